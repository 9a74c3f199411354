"""Opens a parts list of any kind, and looks its rows up."""

from collections.abc import Callable, Iterable, Iterator
from itertools import chain, islice
from typing import NamedTuple

from ..errors import InputError
from ..runtime.messages import ThreadError
from ..runtime.result import Result
from ..runtime.threads import Threads
from . import decoding, delimited, workbook
from .layout import REFUSED, SAMPLE_ROWS, Row, find_layout, thread_score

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
        self._layout = find_layout(sample, threads, hints.column, name, warn)
        self._rows = chain(sample[self._layout.first :], rows)
        self.header = self._layout.header

    def parts(self, extrapolate: bool) -> Iterator[Part]:
        width, column = len(self.header), self._layout.column
        for row in self._rows:
            cells = row.cells[:width] + [""] * (width - len(row.cells))
            outcome: Result | ThreadError
            try:
                if len(row.cells) > min(width, self._layout.usual_cells):
                    self._check_extra_cells(row)
                if not cells[column].strip():
                    raise ThreadError("The designation is empty.", "no_thread")
                outcome = self._threads.lookup(cells[column], extrapolate=extrapolate)
            except ThreadError as refusal:
                outcome = refusal
            yield Part(row.line, cells, cells[column], outcome)

    def _check_extra_cells(self, row: Row) -> None:
        width, column = len(self.header), self._layout.column
        if row.width > width:
            extra = ", ".join(f'"{cell}"' for cell in row.cells[width : row.width])
            raise ThreadError(f"The row has more cells than the first rows. Left over: {extra}.", "bad_row")
        # An unquoted decimal comma would turn M10x1,25 into M10x1.
        if row.split_at_commas and len(row.cells) > self._layout.usual_cells:
            left, right, *_ = *row.cells[column:], "", ""
            joined = f"{left},{right}"
            if left[-1:].isdigit() and right[:1].isdigit() and thread_score(self._threads, joined) > REFUSED:
                raise ThreadError(
                    f'The row has an extra cell. If "{joined}" is one, put it in quotes.', "bad_row"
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
