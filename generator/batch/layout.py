"""Finds the header and the designation column in the first rows of a parts list."""

import re
from collections import Counter
from collections.abc import Sequence
from typing import NamedTuple

from ..errors import InputError
from ..runtime.messages import ThreadError
from ..runtime.threads import Threads

SAMPLE_ROWS = 200

# Names of a column of threads, the surest first.
_HEADINGS = (
    re.compile(
        r"(screw )?threads?( (designation|size|spec|callout))?"
        r"|gewinde(bezeichnung|größe)?|filetage|rosca|резьба"
    ),
    re.compile(r"designation|désignation|bezeichnung|обозначение"),
    re.compile(r"size|größe|abmessung|description|beschreibung|benennung|наименование"),
)


class Row(NamedTuple):
    line: int
    cells: list[str]

    @property
    def width(self) -> int:
        """Without empty cells at its end."""
        return max((index for index, cell in enumerate(self.cells, 1) if cell.strip()), default=0)


class Layout(NamedTuple):
    header: list[str] | None
    column: int
    width: int
    first: int  # the index, in the sample, of the first row of data
    titles: int  # rows above the header


def _plain(cell: str) -> str:
    return " ".join(cell.replace("_", " ").split()).casefold().rstrip(":").replace("ss", "ß")


def heading_rank(cell: str) -> int:
    """0 for the surest name of a column of threads; len(_HEADINGS) for any other text."""
    forms = _plain(cell), _plain(cell).replace("ß", "ss")
    return next(
        (rank for rank, names in enumerate(_HEADINGS) if any(map(names.fullmatch, forms))), len(_HEADINGS)
    )


def is_heading(cell: str, wanted: str | None) -> bool:
    return (wanted is not None and _plain(cell) == _plain(wanted)) or heading_rank(cell) < len(_HEADINGS)


def thread_score(threads: Threads, cell: str) -> int:
    """0: no thread. 1: a thread that is refused. 2: one amid other words. 3: a thread and no more."""
    try:
        notes = threads.lookup(cell).notes
    except ThreadError as refusal:
        return 0 if refusal.code in ("no_thread", "too_long") else 1
    return 2 if any(note.startswith("Ignored") for note in notes) else 3


def header_index(rows: Sequence[Row], threads: Threads, wanted: str | None) -> int | None:
    """A row with a known heading, or else the last full row of words above the first thread."""
    filled = [sum(bool(cell.strip()) for cell in row.cells) for row in rows]
    usual = Counter(filled[::-1]).most_common(1)[0][0]
    found: int | None = None
    named = False
    for index, row in enumerate(rows):
        has_heading = any(is_heading(cell, wanted) for cell in row.cells)
        best = max(thread_score(threads, cell) for cell in row.cells)
        # A title may well mention a thread, but it does not fill the columns.
        is_full = filled[index] >= min(usual, 2)
        if has_heading and best < 3 and (found is None or not named or filled[index] > filled[found]):
            found, named = index, True
        elif best and (is_full or best == 3 or named):
            return found
        elif (
            not named
            and is_full
            and (found is None or filled[index] >= filled[found])
            and not _has_number(row)
        ):
            found = index
    return found if named else None


def _has_number(row: Row) -> bool:
    return any(re.fullmatch(r"[0-9][0-9.,]*", cell.strip()) for cell in row.cells)


def find_layout(rows: Sequence[Row], threads: Threads, wanted: str | None, name: str) -> Layout:
    """`rows` holds no empty row."""
    if not rows:
        raise InputError(f"{name}: holds no rows")
    at = header_index(rows, threads, wanted)
    first = 0 if at is None else at + 1
    data = rows[first:]
    if at is None:
        header, width = None, Counter(len(row.cells) for row in data).most_common(1)[0][0]
        width = min(width, max(row.width for row in data))
    else:
        # A column with no heading still counts, if the header's line has room for it.
        width = min(len(rows[at].cells), max(row.width for row in rows[at:]))
        header = [cell.strip() for cell in rows[at].cells[:width]]
    names = header or [""] * width
    column = _named_column(names, wanted, name) if wanted else _likeliest_column(names, data, threads, name)
    return Layout(header, column, width, first, at or 0)


def _listed(names: Sequence[str], indices: Sequence[int]) -> str:
    return ", ".join(f"{index + 1} ({names[index]})" if names[index] else str(index + 1) for index in indices)


def _named_column(names: Sequence[str], wanted: str, name: str) -> int:
    matches = [index for index, each in enumerate(names) if each == wanted]
    matches = matches or [index for index, each in enumerate(names) if _plain(each) == _plain(wanted)]
    if len(matches) > 1:
        raise InputError(
            f"{name}: the columns {_listed(names, matches)} have the same name; give --column a number"
        )
    if matches:
        return matches[0]
    if re.fullmatch("[0-9]{1,5}", wanted) and 1 <= int(wanted) <= len(names):
        return int(wanted) - 1
    raise InputError(f"{name}: there is no column {wanted!r}. Columns: {_listed(names, range(len(names)))}")


def _likeliest_column(names: Sequence[str], data: Sequence[Row], threads: Threads, name: str) -> int:
    columns = range(len(names))
    scores = [
        [thread_score(threads, row.cells[index]) for row in data if index < len(row.cells)]
        for index in columns
    ]
    ranks = [heading_rank(each) for each in names]
    good = [index for index in columns if max(scores[index], default=0) > 1]
    some = good or [index for index in columns if any(scores[index])]
    # A column that is called "thread" is the one, even if every row of it is refused.
    candidates = [index for index in columns if ranks[index] == 0] or some
    candidates = candidates or [
        index for index in columns if len(names) == 1 or (ranks[index] == 1 and not data)
    ]
    if not candidates:
        listed = _listed(names, columns)
        raise InputError(f"{name}: no column holds a thread. Name one with --column. Columns: {listed}")
    most = max(sum(scores[index]) for index in candidates)
    close = [index for index in candidates if sum(scores[index]) >= 0.75 * most]
    best = [index for index in close if ranks[index] == min(ranks[each] for each in close)]
    if len(best) > 1:
        raise InputError(
            f"{name}: the columns {_listed(names, best)} all hold threads. Choose one with --column"
        )
    return best[0]
