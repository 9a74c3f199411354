"""Keeps the resolved packaged spec beside Python's own bytecode, so that `show` starts at once."""

import marshal
import sys
import zlib
from contextlib import suppress
from pathlib import Path
from typing import Any, cast

from . import paths
from .runtime.shapes import Data
from .write.atomic import replacing

CACHE_FILE = paths.PACKAGE / "__pycache__" / f"resolved.{sys.implementation.cache_tag}.bin"


def _fingerprint() -> bytes:
    """Of the spec, and of the code that resolves it."""
    code = (
        path for folder in ("load", "resolve", "runtime") for path in (paths.PACKAGE / folder).glob("*.*")
    )
    crc = 0
    for path in sorted([*paths.SPEC.rglob("*.toml"), *code], key=str):
        crc = zlib.crc32(path.read_bytes(), crc)
    return crc.to_bytes(4, "big")


def _seal(fingerprint: bytes, content: bytes) -> bytes:
    return fingerprint + zlib.crc32(content).to_bytes(4, "big")


def packaged_data(cache_file: Path = CACHE_FILE) -> Data:
    """A cache that is stale, damaged or cannot be written only costs time."""
    fingerprint = _fingerprint()
    with suppress(OSError):
        stored = cache_file.read_bytes()
        if stored[:8] == _seal(fingerprint, stored[8:]):
            cached: Data = marshal.loads(stored[8:])
            return cached

    from .load import load_spec
    from .resolve import resolve

    data = resolve(load_spec())
    content = marshal.dumps(cast(Any, data))
    with suppress(OSError), replacing(cache_file) as file:
        file.write(_seal(fingerprint, content) + content)
    return data
