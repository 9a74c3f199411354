"""Looks up one row of a parts list, with all that its columns say."""

from collections.abc import Sequence
from functools import lru_cache, partial
from typing import NamedTuple

from ..runtime.messages import ThreadError
from ..runtime.reading.designation import Designation
from ..runtime.result import Result
from ..runtime.threads import Threads
from .cells import Formula, Row, Score, has_words, listed, readable, thread_score
from .details import Detail, doubted, is_same_thread, read_with
from .layout import IDENTIFYING, Layout
from .words import cell_meaning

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
        self._read = lru_cache(maxsize=_CACHED_READINGS)(partial(threads.read, extrapolate=extrapolate))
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
        try:
            return self._in_column(cells, self._layout.column)
        except ThreadError as refusal:
            if refusal.code != "no_thread":
                raise
            return self._elsewhere(cells, refusal)

    def _in_column(self, cells: Sequence[str], column: int) -> Designation:
        text = self._text(cells, column)
        if not text.strip():
            raise ThreadError("The designation is empty.", "no_thread")
        details = self._details(cells) if self._layout.details else []
        read = read_with(details, text, self._read) if details else self._read(text)
        if read.reading != "exact":
            for rival in self._layout.rival_columns:
                if rival != column and self._says_more(readable(cells[rival]), read):
                    return doubted(read, f'Column {listed(self._layout.names, rival)} has "{cells[rival]}".')
        name = _words(cells, self._layout.naming_columns, but=column)
        is_bare = not read.amid_words
        lacks_evidence = read.reading == "assumed" and is_bare and self._layout.meanings[column] != "thread"
        if name and (lacks_evidence or read.reading == "doubtful"):
            return self._beside_name(read, name, text, details)
        if is_bare and not name:
            name = _words(cells, self._layout.unknown_wordy_columns, but=column)
        if name and self._has_no_thread(name, read):
            return doubted(read, f'"{name}" may be a part without a thread.')
        return read

    def _has_no_thread(self, name: str, read: Designation) -> bool:
        """Whether the name casts doubt even on a size that is written out, as that of a washer does."""
        if any(wanted.name for wanted in read.classes):
            return False
        try:
            return self._read(f"{name} {read.size.name}").reading == "doubtful"
        except ThreadError:
            return False

    def _says_more(self, text: str, read: Designation) -> bool:
        """Whether it gives that diameter another pitch or hand, as M10x1.25 does beside M10."""
        try:
            other = self._read(text)
        except ThreadError:
            return False
        is_written = other.reading == "exact" or other.hand == "left"
        return (
            is_written and other.size.diameter_um == read.size.diameter_um and not is_same_thread(other, read)
        )

    def _text(self, cells: Sequence[str], column: int) -> str:
        cell = cells[column]
        if isinstance(cell, Formula):
            raise ThreadError(
                f"The formula {cell} in column {listed(self._layout.names, column)} was saved without its "
                "value. Open the workbook in a spreadsheet, and save it again.",
                "bad_row",
            )
        return readable(cell)

    def _details(self, cells: Sequence[str]) -> list[Detail]:
        details = (Detail(each, self._text(cells, each.number).strip()) for each in self._layout.details)
        return [each for each in details if cell_meaning(each.cell) != "nothing"]

    def _beside_name(self, read: Designation, name: str, text: str, details: Sequence[Detail]) -> Designation:
        """The M3 of a screw is a thread, and that of a washer is not."""
        try:
            named = read_with(details, f"{name} {text}", self._read)
        except ThreadError as refusal:
            return doubted(read, f'Beside "{name}" it is refused: {refusal}')
        if not is_same_thread(named, read):
            return doubted(read, f'Beside "{name}" it reads as {self._threads.result(named).designation}.')
        is_news = (named.reading == "doubtful") != (read.reading == "doubtful")
        return read._replace(reading=named.reading, notes=named.notes) if is_news else read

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
            read = self._in_column(cells, column)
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


def _words(cells: Sequence[str], columns: Sequence[int], *, but: int) -> str:
    """What those cells say, without numbers and marks."""
    texts = [readable(cells[index]) for index in columns if index != but]
    return ", ".join(filter(has_words, texts)) if texts else ""
