"""Finds the header in the first rows of a parts list."""

import re
from collections import Counter
from collections.abc import Sequence
from typing import NamedTuple

from ..runtime.threads import Threads
from .cells import Row, Score, readable, thread_score
from .words import heading

# The lower, the surer the name of a column of threads.
_RANKS = {"thread": 0, "designation": 1, "size": 2, "description": 2}
_UNKNOWN = 3


class _Candidate(NamedTuple):
    """A row that may be the header. The least is the likeliest."""

    rank: int
    cells_with_digits: int
    missing_cells: int
    place: int


def is_named(cell: str, wanted: str) -> bool:
    def loose(text: str) -> str:
        return " ".join(readable(text).replace("_", " ").split()).casefold().rstrip(":")

    return loose(cell) == loose(wanted)


def heading_rank(cell: str, wanted: str | None = None) -> int:
    if wanted is not None and is_named(cell, wanted):
        return -1
    # "Thread (M10)" is no heading.
    if re.search("[0-9]", cell):
        return _UNKNOWN
    return _RANKS.get(heading(readable(cell)).meaning or "", _UNKNOWN)


def header_index(rows: Sequence[Row], threads: Threads, wanted: str | None) -> int | None:
    """The row above the data that is most like a header. A title block does not fill the columns."""
    if rows[0].is_header:
        return 0
    usual = Counter(row.filled for row in reversed(rows)).most_common(1)[0][0]
    candidates: list[_Candidate] = []
    for index, row in enumerate(rows):
        rank = min(heading_rank(cell, wanted) for cell in row.cells)
        with_digits = sum(bool(re.search("[0-9]", cell)) for cell in row.cells)
        is_full = 2 * row.filled > usual
        has_thread = is_full and max(thread_score(threads, cell) for cell in row.cells) > (
            Score.REFUSED if usual > 1 else Score.NO_THREAD
        )
        # "Diameter | M12" is a row of data, but "Thread | Volume (m3)" a header.
        if is_full and rank < (_RANKS["size"] if has_thread and candidates else _UNKNOWN):
            candidates.append(_Candidate(int(rank > 0), with_digits, usual - row.filled, index))
        elif has_thread:
            # Unless a known heading follows at once, in which case this was a title after all.
            below = (cell for each in rows[index + 1 : index + 4] for cell in each.cells)
            if candidates or all(heading_rank(cell, wanted) > 0 for cell in below):
                break
        elif (
            is_full and 2 * with_digits < row.filled and not any(cell.strip().isdigit() for cell in row.cells)
        ):
            candidates.append(_Candidate(_UNKNOWN, with_digits, max(usual - row.filled, 0), index))
        elif row.filled == usual == 1 and not candidates and " " not in row.cells[0].strip():
            break  # a mistyped thread in a plain list is no title
    return min(candidates).place if candidates else None
