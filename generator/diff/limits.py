"""Which designations' limits a change moves, and by how much."""

from collections.abc import Iterator
from itertools import pairwise, product
from typing import NamedTuple

from ..load.model import Spec
from ..resolve import resolve
from ..runtime.family import Limits
from ..runtime.limits.banded import BandedFamily
from ..runtime.limits.banded_size import BandedSize
from ..runtime.threads import Threads


class LimitChange(NamedTuple):
    designation: str
    recommended: bool
    old: Limits | None  # None: refused
    new: Limits | None

    @property
    def change(self) -> str:
        return "added" if self.old is None else "removed" if self.new is None else "changed"

    def moves(self) -> dict[str, tuple[int | None, int | None]]:
        if self.old is None or self.new is None:
            return {}
        return {
            name: (was, now)
            for name, was, now in zip(Limits._fields[1:], self.old[1:], self.new[1:], strict=True)
            if was != now
        }


def limit_changes(old: Spec, new: Spec) -> list[LimitChange]:
    """Of every class of every plan size, recommended classes first."""
    was, now = resolve(old), resolve(new)
    before, after = Threads(was).banded, Threads(now).banded
    changes = [
        change
        for name in after
        if name in before and was["families"][name] != now["families"][name]
        for change in _family_changes(before[name], after[name])
    ]
    return sorted(changes, key=lambda change: not change.recommended)


def _sizes(old: BandedFamily, new: BandedFamily) -> list[tuple[int, int]]:
    """The plans' sizes, and the top of each band that they leave out."""
    sizes = {*old.plan, *new.plan}
    for family in (old, new):
        for over, up_to, pitches in family.rows.bands:
            edges = [over, *(edge for edge in family.own_edges if over < edge < up_to), up_to]
            for (low, high), pitch in product(pairwise(edges), pitches):
                if not any(each == pitch and low < diameter <= high for diameter, each in sizes):
                    sizes.add((high, pitch))
    return sorted(sizes)


def _family_changes(old: BandedFamily, new: BandedFamily) -> Iterator[LimitChange]:
    most = max(len(family.starts_percents) for family in (old, new))
    all_starts = [1, *(n for n in range(2, most + 1) if old.starts_percent(n) != new.starts_percent(n))]
    for (diameter, pitch), starts in product(_sizes(old, new), all_starts):
        was, now = _size(old, diameter, pitch, starts), _size(new, diameter, pitch, starts)
        if starts == 1 and was and now and _inputs(was) == _inputs(now):
            continue
        for name in old.classes | new.classes:
            before, after = (size.limits_or_none(name, []) if size else None for size in (was, now))
            if before != after:
                yield LimitChange(
                    f"{new.spell(diameter, pitch, starts)}-{name}", name in new.choices, before, after
                )


def _size(family: BandedFamily, diameter: int, pitch: int, starts: int) -> BandedSize | None:
    return family.size(diameter, pitch, starts) if pitch in family.rows.pitches(diameter) else None


def _inputs(size: BandedSize) -> object:
    """All that the limits of a size are made from."""
    cells = {}
    for symbol, table in size.family.tables.items():
        line = size.place.line_in(table)
        cells[symbol] = table.columns, None if line is None else table.values[line]
    return size.family.sides, cells
