"""The packaged spec as checked data, so that `show` starts at once and writes nothing."""

import json
import zlib

from . import paths
from .runtime.shapes import Data

CHECKED_FILE = paths.PACKAGE / "checked.json"


def fingerprint() -> str:
    """Of the spec and of the reader's words and messages, whatever their line ends."""
    checksum = 0
    for folder in (paths.SPEC, paths.PACKAGE / "resolve"):
        for path in sorted(folder.rglob("*.toml"), key=lambda each: each.parts):
            checksum = zlib.crc32(path.read_bytes().replace(b"\r\n", b"\n"), checksum)
    return f"{checksum:08x}"


def shipped_data() -> Data | None:
    """None if the spec was edited since it was checked, or the data cannot be read."""
    try:
        shipped = json.loads(CHECKED_FILE.read_bytes())
    except (OSError, ValueError):
        return None
    data: Data = shipped["data"]
    return data if shipped["fingerprint"] == fingerprint() else None
