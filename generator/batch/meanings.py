"""What a column is about: by its heading, unless its cells say otherwise."""

import re
from collections.abc import Sequence
from string import digits

from ..runtime.threads import Threads
from .cells import readable
from .dates import is_month_and_day
from .words import heading

# These say which part a row is. Other columns only speak of it.
NAMING = ("designation", "description", "name")
IDENTIFYING = ("thread", "size", *NAMING)

_MARKS = re.compile(r"(?:[A-Z]{1,3}[0-9]{1,3}(?:[ ,;-]+|$))+")
_MOST = 0.75


def series_names(threads: Threads) -> frozenset[str]:
    """Of the spec that is loaded, in capitals: its families, their series and their other names."""
    others = (name for family in threads.listed.values() for name in (*family.series, *family.other_names))
    return frozenset(name.upper() for name in (*threads.families, *others))


def column_meanings(
    names: Sequence[str], columns: Sequence[Sequence[str]], threads: Threads
) -> list[str | None]:
    meanings = [heading(readable(name)).meaning for name in names]
    if len(columns) == 1:
        return meanings
    series = series_names(threads)
    for index, column in enumerate(columns):
        cells = [cell.strip() for cell in column if cell.strip()]
        if meanings[index] in (None, "name", "thread") and _are_series(cells, series):
            meanings[index] = "series"
        elif meanings[index] in (None, "name") and (_are_marks(cells) or _are_dates(cells)):
            meanings[index] = "other"
    return meanings


def _are_series(cells: Sequence[str], series: frozenset[str]) -> bool:
    """A lone letter could be anything: S and M are sizes, R is a hand."""
    named = [cell for cell in cells if cell.upper() in series]
    return any(len(cell) > 1 for cell in named) and len(named) >= _MOST * len(cells)


def _are_marks(cells: Sequence[str]) -> bool:
    """Such as R1, R2 and C1 on a circuit board. Unlike sizes, they count from 1."""
    marks = [cell for cell in cells if _MARKS.fullmatch(cell)]
    single = set(re.findall(r"\w+", " ".join(marks)))
    kinds = {mark.rstrip(digits) for mark in single}
    is_counted = any({f"{kind}1", f"{kind}2"} <= single for kind in kinds)
    return is_counted and len(marks) >= _MOST * len(cells)


def _are_dates(cells: Sequence[str]) -> bool:
    return bool(cells) and all(map(is_month_and_day, cells))
