"""Writes a single file so that it is never seen half-written."""

import os
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import BinaryIO

from .signals import unwinding_first


@contextmanager
def replacing(path: Path) -> Iterator[BinaryIO]:
    """A file that takes the place of `path` once the block has ended without an error."""
    if path.exists() and not path.is_file():  # a device or a pipe must be written to, not replaced
        with path.open("wb") as file:
            yield file
        return
    final = path.resolve()
    final.parent.mkdir(parents=True, exist_ok=True)
    draft = final.with_name(f".{final.name}.{os.getpid()}.draft")
    with unwinding_first():
        try:
            with draft.open("wb") as file:
                yield file
            if final.exists():
                draft.chmod(final.stat().st_mode)
            os.replace(draft, final)
        finally:
            draft.unlink(missing_ok=True)
