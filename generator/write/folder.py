"""Brings an output folder up to date, and touches nothing in it that is not threadspec's."""

import os
import shutil
import sys
from collections.abc import Collection, Iterable, Iterator, Mapping
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import NamedTuple

from ..errors import InputError
from ..version import BANNER_START

_RECORD = ".threadspec-files"
_STAGING = ".threadspec-staging"
_RECORD_HEADING = "# The files that threadspec wrote here. It never removes any other.\n"
_OWN_MARK = BANNER_START.encode()


class Changes(NamedTuple):
    write: list[str]
    remove: list[str]
    recorded: set[str]  # before the changes
    kept: set[str]  # after them


def _recorded(folder: Path, record: str) -> set[str]:
    try:
        lines = (folder / record).read_text(encoding="utf-8-sig", errors="replace").splitlines()
    except (FileNotFoundError, NotADirectoryError):
        return set()
    return {line for line in lines if line and not line.startswith("#") and _is_inside(folder, line)}


def _is_inside(folder: Path, name: str) -> bool:
    if "\0" in name or "\n" in name or ".." in Path(name).parts:
        return False
    return Path(os.path.realpath((folder / name).parent)).is_relative_to(os.path.realpath(folder))


def plan_changes(
    folder: Path, files: Mapping[str, bytes], targets: Collection[str] = (), record: str = _RECORD
) -> Changes:
    """With `targets`, the files of other targets are left alone."""
    recorded = _recorded(folder, record)
    others = {name for name in recorded if targets and name.partition("/")[0] not in targets}
    write = [name for name, content in files.items() if _content(folder / name) != content]
    remove = sorted(name for name in recorded - others - files.keys() if (folder / name).is_file())
    return Changes(write, remove, recorded, others | files.keys())


def _content(path: Path) -> bytes | None:
    return path.read_bytes() if path.is_file() else None


def write_folder(
    folder: Path, files: Mapping[str, bytes], targets: Collection[str] = (), record: str = _RECORD
) -> Changes:
    """`record` names the list of written files, so that output and bundles can share a folder."""
    if folder.exists() and not folder.is_dir():
        raise InputError(f"{folder}: is a file, not a folder")
    try:
        folder.mkdir(parents=True, exist_ok=True)
        with _locked(folder):
            changes = plan_changes(folder, files, targets, record)
            _refuse_clashes(folder, files, changes)
            shutil.rmtree(folder / _STAGING, ignore_errors=True)
            if changes.write or changes.remove or changes.kept != changes.recorded:
                try:
                    _apply(folder, files, changes, record)
                finally:
                    shutil.rmtree(folder / _STAGING, ignore_errors=True)
    except OSError as error:
        raise InputError(f"{folder}: cannot be written, and is as it was: {error}") from None
    return changes


@contextmanager
def _locked(folder: Path) -> Iterator[None]:
    """Parallel builds take turns. The system drops the lock of a killed run."""
    if sys.platform == "win32":
        yield
        return
    import fcntl

    descriptor = os.open(folder, os.O_RDONLY)
    try:
        with suppress(OSError):  # some network file systems have no locks
            fcntl.flock(descriptor, fcntl.LOCK_EX)
        yield
    finally:
        os.close(descriptor)


def _refuse_clashes(folder: Path, files: Mapping[str, bytes], changes: Changes) -> None:
    by_case: dict[str, str] = {}
    for name in files:
        if by_case.setdefault(name.lower(), name) != name:
            raise InputError(
                f"{name} and {by_case[name.lower()]} differ only by case, which many systems ignore"
            )
    for name in changes.write:
        path = folder / name
        if not _is_inside(folder, name):
            raise InputError(f"{path}: leads outside the output folder")
        if path.is_dir():
            raise InputError(f"{path}: is a folder, where a file has to go")
        if name not in changes.recorded and _OWN_MARK not in (_content(path) or _OWN_MARK):
            raise InputError(
                f"{path}: threadspec did not write this file, and will not replace it. Move it away"
            )


def _apply(folder: Path, files: Mapping[str, bytes], changes: Changes, record: str) -> None:
    """Everything that can run out of space comes first; after that there are only renames."""
    staging = folder / _STAGING
    staging.mkdir()
    # Recording the new files before they appear lets the next run clean up after a killed one.
    steps = [
        (record, _listing(changes.recorded | changes.kept)),
        *((name, files[name]) for name in changes.write),
        *((name, None) for name in changes.remove),
        (record, _listing(changes.kept)),
    ]
    for number, (name, content) in enumerate(steps):
        if content is not None:
            (staging / f"{number}.new").write_bytes(content)
        if (folder / name).is_file():
            _keep_copy(folder / name, staging / f"{number}.old")
    for number, (name, content) in enumerate(steps):
        try:
            if content is None:
                (folder / name).unlink()
            else:
                (folder / name).parent.mkdir(parents=True, exist_ok=True)
                os.replace(staging / f"{number}.new", folder / name)
        except OSError:
            _undo(folder, [name for name, _ in steps[:number]])
            raise
    _prune(folder, changes.remove)


def _keep_copy(path: Path, copy: Path) -> None:
    try:
        os.link(path, copy)
    except OSError:  # FAT and some network file systems have no hard links
        shutil.copy2(path, copy)


def _undo(folder: Path, done: list[str]) -> None:
    for number, name in reversed(list(enumerate(done))):
        old = folder / _STAGING / f"{number}.old"
        if old.exists():
            os.replace(old, folder / name)
        else:
            (folder / name).unlink()
    _prune(folder, done)


def _prune(folder: Path, names: Iterable[str]) -> None:
    for name in names:
        with suppress(OSError):  # not empty
            for parent in Path(name).parents[:-1]:
                (folder / parent).rmdir()


def _listing(names: Iterable[str]) -> bytes:
    return (_RECORD_HEADING + "".join(f"{name}\n" for name in sorted(names))).encode()
