"""Opens a parts list of any kind, and looks its rows up."""

from collections.abc import Callable, Iterable, Iterator
from itertools import chain, islice
from typing import NamedTuple

from ..errors import InputError
from ..runtime.messages import ThreadError
from ..runtime.result import Result
from ..runtime.threads import Threads
from . import decoding, delimited, workbook
from .layout import SAMPLE_ROWS, Row, find_layout

_ZIP = b"PK\x03\x04"
_OLD_EXCEL = b"\xd0\xcf\x11\xe0"


class Hints(NamedTuple):
    """What the user says about the file. None is detected."""

    column: str | None = None
    encoding: str | None = None
    delimiter: str | None = None
    sheet: str | None = None


class Part(NamedTuple):
    line: int
    cells: list[str]
    designation: str
    outcome: Result | ThreadError


class PartsList:
    def __init__(
        self, chunks: Iterable[bytes], name: str, hints: Hints, threads: Threads, warn: Callable[[str], None]
    ) -> None:
        self._threads = threads
        rows = _open(iter(chunks), name, hints, threads, warn)
        sample = list(islice(rows, SAMPLE_ROWS))
        self._layout = layout = find_layout(sample, threads, hints.column, name)
        self._rows = chain(sample[layout.first :], rows)
        if layout.titles:
            warn(f"{name}: the header is line {sample[layout.titles].line}; the lines above are left out.")
        unnamed = ["input"] if layout.width == 1 else [f"column_{index + 1}" for index in range(layout.width)]
        self.header = layout.header or unnamed

    def parts(self, extrapolate: bool) -> Iterator[Part]:
        width, column = self._layout.width, self._layout.column
        for row in self._rows:
            cells = row.cells[:width] + [""] * (width - len(row.cells))
            outcome: Result | ThreadError
            try:
                if len(row.cells) > width and row.width > width:
                    raise _too_wide(row, width)
                if not cells[column].strip():
                    raise ThreadError("The designation is empty.", "no_thread")
                outcome = self._threads.lookup(cells[column], extrapolate=extrapolate)
            except ThreadError as refusal:
                outcome = refusal
            yield Part(row.line, cells, cells[column], outcome)


def _too_wide(row: Row, width: int) -> ThreadError:
    """An unquoted decimal comma would otherwise turn M10x1,25 into M10x1."""
    extra = ", ".join(f'"{cell}"' for cell in row.cells[width : row.width])
    return ThreadError(
        f"The row has {row.width} cells, not {width}: is a separator unquoted? Left over: {extra}.", "bad_row"
    )


def _open(
    chunks: Iterator[bytes], name: str, hints: Hints, threads: Threads, warn: Callable[[str], None]
) -> Iterator[Row]:
    first = next(chunks, b"")
    whole = chain([first], chunks)
    if first.startswith(_OLD_EXCEL):
        raise InputError(f"{name}: is an xls or a password-protected workbook. Save it as plain xlsx or CSV")
    if first.startswith(_ZIP):
        return workbook.read_rows(whole, name, hints.sheet, threads, warn)
    lines = decoding.split_lines(decoding.decode(whole, name, hints.encoding, warn), name)
    return delimited.read_rows(lines, name, hints.delimiter, threads, hints.column)
