"""Looks up one row of a parts list, and gives it its status."""

from collections.abc import Sequence
from functools import lru_cache, partial
from typing import NamedTuple

from ..runtime.messages import ThreadError
from ..runtime.reading.designation import Designation
from ..runtime.result import Result
from ..runtime.threads import Threads
from .cells import Row, Score, has_words, listed, readable, thread_score
from .dates import threads_behind
from .details.detail import doubted
from .evidence import CellReader
from .layout import Layout
from .meanings import IDENTIFYING

OK, CHECK, NO_THREAD, ERROR = STATUSES = ("ok", "check", "no thread", "error")

_CACHED_READINGS = 4096


class Part(NamedTuple):
    line: int
    cells: list[str]
    designation: str
    outcome: Result | ThreadError
    status: str
    failed: bool


class _ThreadElsewhereError(ThreadError):
    """The designation's cell has no thread, but another cell has one that may be the part's."""


class PartReader:
    def __init__(self, layout: Layout, threads: Threads, *, extrapolate: bool, mixed: bool) -> None:
        self._layout = layout
        self._threads = threads
        self._mixed = mixed
        self._width = len(layout.header)
        read = partial(threads.read, extrapolate=extrapolate)
        self._cells = CellReader(layout, lru_cache(maxsize=_CACHED_READINGS)(read))
        details = {each.number for each in layout.details}
        others = [
            index
            for index, meaning in enumerate(layout.meanings)
            if index != layout.column and index not in details and meaning != "other"
        ]
        self._other_columns = sorted(others, key=lambda index: layout.meanings[index] not in IDENTIFYING)

    def part(self, row: Row) -> Part:
        cells = row.cells[: self._width] + [""] * (self._width - len(row.cells))
        text = cells[self._layout.column]
        try:
            if len(row.cells) > min(self._width, self._layout.usual_cells):
                self._check_extra_cells(row)
            read = self._designation(cells)
            result = self._threads.result(read)
        except ThreadError as refusal:
            if refusal.code != "no_thread":
                return Part(row.line, cells, text, refusal, status=ERROR, failed=True)
            status = CHECK if isinstance(refusal, _ThreadElsewhereError) else NO_THREAD
            return Part(row.line, cells, text, refusal, status=status, failed=not self._mixed)
        status = CHECK if read.reading == "doubtful" else OK
        return Part(row.line, cells, text, result, status=status, failed=False)

    def _designation(self, cells: Sequence[str]) -> Designation:
        layout = self._layout
        try:
            read = self._cells.read(cells, layout.column)
        except ThreadError as refusal:
            if refusal.code != "no_thread":
                raise
            self._check_date(cells[layout.column])
            return self._elsewhere(cells, refusal)
        if layout.meanings[layout.column] == "other" and not layout.is_named_by_user:
            label = listed(layout.names, layout.column)
            return doubted(read, f"Column {label} may hold dates, marks or the like; --column confirms it.")
        return read

    def _check_date(self, cell: str) -> None:
        typed = threads_behind(cell, self._threads)
        if typed or (typed is not None and self._layout.meanings[self._layout.column] in ("thread", "size")):
            thread = " or ".join(typed) or "an inch size"
            raise ThreadError(
                f"{cell} is a date, which a spreadsheet may have made of {thread}. "
                "Format the column as text, and type the thread again.",
                "bad_row",
            )

    def _elsewhere(self, cells: Sequence[str], refusal: ThreadError) -> Designation:
        """The thread of a row that has none in the designation's column."""
        layout = self._layout
        for column in self._other_columns:
            cell, meaning = readable(cells[column]), layout.meanings[column]
            score = thread_score(self._threads, cell)
            # A mark such as S1 is no mistyped thread.
            is_mark = score == Score.REFUSED and meaning not in ("thread", "size") and not has_words(cell)
            if score == Score.NO_THREAD or is_mark:
                continue
            label = listed(layout.names, column)
            if meaning in IDENTIFYING and not layout.is_named_by_user:
                return self._taken_from(cells, column, label)
            if score > Score.REFUSED or meaning in IDENTIFYING:
                raise _ThreadElsewhereError(f'{refusal} Column {label} has "{cell}".', "no_thread")
        raise refusal

    def _taken_from(self, cells: Sequence[str], column: int, label: str) -> Designation:
        try:
            read = self._cells.read(cells, column)
            self._threads.result(read)
        except ThreadError as refusal:
            raise ThreadError(f"Column {label}: {refusal}", refusal.code) from None
        note = f"Took the thread from column {label}."
        # "Holds the M3 screws" describes a bracket.
        if self._layout.meanings[column] == "description" and read.amid_words and read.reading != "exact":
            return doubted(read, f"{note} It may be that of another part.")
        return read._replace(notes=(note, *read.notes))

    def _check_extra_cells(self, row: Row) -> None:
        if row.width > self._width:
            extra = ", ".join(f'"{cell}"' for cell in row.cells[self._width : row.width])
            raise ThreadError(f"The row has more cells than the first rows. Left over: {extra}.", "bad_row")
        # An unquoted decimal comma would turn M10x1,25 into M10x1, and a pitch of 1,25 into 1.
        if row.split_at_commas and len(row.cells) > self._layout.usual_cells:
            pitches = [each.number for each in self._layout.details if each.meaning == "pitch"]
            for column in (self._layout.column, *pitches):
                left, right = row.cell(column), row.cell(column + 1)
                joined = f"{left},{right}"
                is_whole = column in pitches or thread_score(self._threads, joined) > Score.REFUSED
                if left[-1:].isdigit() and right[:1].isdigit() and is_whole:
                    raise ThreadError(
                        f'The row has an extra cell. If "{joined}" is one, put it in quotes.', "bad_row"
                    )
