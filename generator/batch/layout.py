"""Finds the header and the designation column in the first rows of a parts list."""

import re
from collections import Counter
from collections.abc import Callable, Sequence
from typing import NamedTuple

from ..errors import InputError
from ..runtime.messages import ThreadError
from ..runtime.threads import Threads

SAMPLE_ROWS = 200

# Names of a column of threads, the surest first.
_HEADINGS = (
    re.compile(
        r"(screw )?threads?( (designation|size|spec|callout))?|gewinde(bezeichnung|grösse)?"
        r"|filetage|rosca|резьба|ねじ|螺纹"
    ),
    re.compile(r"designation|désignation|bezeichnung|обозначение"),
    re.compile(r"size|grösse|abmessung|description|beschreibung|benennung|наименование"),
)
_UNKNOWN = len(_HEADINGS)
_PARTS_OF_A_THREAD = re.compile(
    r"pitch|lead|starts|hand|tolerance|(tolerance |thread )?class|steigung|toleranz|шаг"
)

# How much of a thread a cell is.
NO_THREAD, REFUSED, AMID_WORDS, THREAD = range(4)


class Row(NamedTuple):
    line: int
    cells: list[str]
    split_at_commas: bool = False

    @property
    def width(self) -> int:
        """Without empty cells at its end."""
        return max((index for index, cell in enumerate(self.cells, 1) if cell.strip()), default=0)

    @property
    def filled(self) -> int:
        return sum(bool(cell.strip()) for cell in self.cells)


class Layout(NamedTuple):
    header: list[str]
    column: int
    usual_cells: int
    first: int  # the index, in the sample, of the first row of data


def _plain(cell: str) -> str:
    return " ".join(cell.replace("_", " ").split()).casefold().rstrip(":")


def _heading_rank(cell: str, wanted: str | None = None) -> int:
    """The lower, the surer the name of a column of threads."""
    if wanted is not None and _plain(cell) == _plain(wanted):
        return -1
    return next((rank for rank, names in enumerate(_HEADINGS) if names.fullmatch(_plain(cell))), _UNKNOWN)


def thread_score(threads: Threads, cell: str) -> int:
    try:
        notes = threads.lookup(cell).notes
    except ThreadError as refusal:
        return NO_THREAD if refusal.code in ("no_thread", "too_long") else REFUSED
    return AMID_WORDS if any(note.startswith("Ignored") for note in notes) else THREAD


def header_index(rows: Sequence[Row], threads: Threads, wanted: str | None) -> int | None:
    """The row above the data that is most like a header. A title block does not fill the columns."""
    usual = Counter(row.filled for row in reversed(rows)).most_common(1)[0][0]
    candidates = []
    for index, row in enumerate(rows):
        rank = min(_heading_rank(cell, wanted) for cell in row.cells)
        with_digits = sum(bool(re.search("[0-9]", cell)) for cell in row.cells)
        is_full = 2 * row.filled > usual
        if rank < _UNKNOWN and is_full:
            candidates.append((False, rank > 0, with_digits, -row.filled, index))
        elif is_full and max(thread_score(threads, cell) for cell in row.cells) > (
            REFUSED if usual > 1 else NO_THREAD
        ):
            # Unless a known heading follows at once, in which case this was a title after all.
            below = (cell for each in rows[index + 1 : index + 4] for cell in each.cells)
            if candidates or all(_heading_rank(cell, wanted) > 0 for cell in below):
                break
        elif (
            is_full and 2 * with_digits < row.filled and not any(cell.strip().isdigit() for cell in row.cells)
        ):
            candidates.append((True, True, with_digits, -min(row.filled, usual), index))
        elif row.filled == usual == 1 and not candidates and " " not in row.cells[0].strip():
            break  # a mistyped thread in a plain list is no title
    return min(candidates)[-1] if candidates else None


def find_layout(
    rows: Sequence[Row], threads: Threads, wanted: str | None, name: str, warn: Callable[[str], None]
) -> Layout:
    """`rows` holds no empty row."""
    if not rows:
        raise InputError(f"{name}: holds no rows")
    at = header_index(rows, threads, wanted)
    first = 0 if at is None else at + 1
    width = max(row.width for row in rows[at or 0 :])
    headings = [] if at is None else [cell.strip() for cell in rows[at].cells[:width]]
    names = headings + [""] * (width - len(headings))
    if at:
        warn(f"{name}: the header is line {rows[at].line}; the lines above are left out.")
    if wanted:
        column = _named_column(names, wanted, name)
    else:
        column = _likeliest_column(names, rows[first:], threads, name, warn)
    if unread := [index for index, each in enumerate(names) if _PARTS_OF_A_THREAD.fullmatch(_plain(each))]:
        warn(f"{name}: read column {_listed(names, [column])} alone, not {_listed(names, unread)}.")
    unnamed = ["input"] if width == 1 else [f"column_{index + 1}" for index in range(width)]
    usual = (
        Counter(len(row.cells) for row in rows).most_common(1)[0][0] if at is None else len(rows[at].cells)
    )
    return Layout(headings + unnamed[len(headings) :], column, usual, first)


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


def _likeliest_column(
    names: Sequence[str], data: Sequence[Row], threads: Threads, name: str, warn: Callable[[str], None]
) -> int:
    columns = range(len(names))
    cells = [[row.cells[index] if index < len(row.cells) else "" for row in data] for index in columns]
    scores = [[thread_score(threads, cell) for cell in column] for column in cells]
    counts = [sum(score > REFUSED for score in column) for column in scores]
    ranks = [_heading_rank(each) for each in names]
    # A column that is called "thread" is the one, even if its threads are all refused.
    candidates = (
        [index for index in columns if ranks[index] == 0 and any(scores[index])]
        or [index for index in columns if counts[index] and counts[index] >= 0.75 * max(counts)]
        or [index for index in columns if any(scores[index])]
        or [index for index in columns if len(names) == 1 or ranks[index] < 2]
    )
    if not candidates:
        listed = _listed(names, columns)
        raise InputError(f"{name}: no column holds a thread. Name one with --column. Columns: {listed}")
    chosen, *rivals = sorted(candidates, key=lambda index: (ranks[index], -sum(scores[index])))

    def disagrees(other: int) -> bool:
        both = zip(cells[chosen], cells[other], scores[chosen], scores[other], strict=True)
        pairs = [pair for *pair, first, second in both if min(first, second) > REFUSED]
        return not pairs or any(
            len({threads.lookup(cell).designation for cell in pair}) > 1 for pair in pairs
        )

    others = [
        index
        for index in columns
        if index != chosen and (counts[index] or index in rivals) and disagrees(index)
    ]
    if tied := [index for index in rivals if index in others and ranks[index] == ranks[chosen]]:
        listed = _listed(names, sorted([chosen, *tied]))
        raise InputError(f"{name}: the columns {listed} all hold threads. Choose one with --column")
    if others:
        warn(f"{name}: took column {_listed(names, [chosen])}, not {_listed(names, others)}; see --column.")
    return chosen
