"""The packaged spec as checked data, so that `show` starts at once and writes nothing."""

import json
import os
import zlib

from . import paths
from .runtime.shapes import Data

CHECKED_FILE = paths.PACKAGE / "checked.json"


def fingerprint() -> str:
    """Of the spec and of the reader's words and messages, whatever their line ends."""
    checksum = 0
    for root in (paths.SPEC, paths.PACKAGE / "resolve"):
        for folder, subfolders, names in os.walk(root):
            subfolders.sort()
            for name in sorted(name for name in names if name.endswith(".toml")):
                with open(os.path.join(folder, name), "rb") as file:
                    checksum = zlib.crc32(file.read().replace(b"\r\n", b"\n"), checksum)
    return f"{checksum:08x}"


def shipped_data() -> Data | None:
    """None if the spec was edited since it was checked, or the data cannot be read."""
    try:
        shipped = json.loads(CHECKED_FILE.read_bytes())
    except (OSError, ValueError):
        return None
    data: Data = shipped["data"]
    return data if shipped["fingerprint"] == fingerprint() else None
