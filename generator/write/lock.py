"""Makes parallel builds into one folder take turns. The system drops the lock of a killed run."""

import os
import sys
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

_WINDOWS_LOCK = ".threadspec-lock"
_RETRY_SECONDS = 0.05


@contextmanager
def locked(folder: Path) -> Iterator[None]:
    if sys.platform == "win32":
        import msvcrt

        # Windows cannot lock a folder. The file stays, since the next run may be waiting on it.
        with (folder / _WINDOWS_LOCK).open("ab") as file:
            with suppress(OSError):  # some network file systems have no locks
                _retry_while_held(lambda: msvcrt.locking(file.fileno(), msvcrt.LK_NBLCK, 1))
            try:
                yield
            finally:
                with suppress(OSError):
                    msvcrt.locking(file.fileno(), msvcrt.LK_UNLCK, 1)
    else:
        import fcntl

        descriptor = os.open(folder, os.O_RDONLY)
        try:
            with suppress(OSError):
                fcntl.flock(descriptor, fcntl.LOCK_EX)
            yield
        finally:
            os.close(descriptor)


def _retry_while_held(take_lock: Callable[[], None]) -> None:
    """The waiting lock of Windows gives up after ten seconds, so this one does not use it."""
    while True:
        try:
            return take_lock()
        except PermissionError:
            time.sleep(_RETRY_SECONDS)
