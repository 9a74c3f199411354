"""Which designations' limits a change moves, and by how much."""

from collections.abc import Iterator
from itertools import pairwise, product
from typing import NamedTuple

from ..load.model import Spec
from ..resolve import resolve
from ..runtime.family import Family, Limits, Size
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
    before, after = Threads(resolve(old)).families, Threads(resolve(new)).families
    changes = [
        change
        for name in after
        if name in before and before[name].data != after[name].data
        for change in _family_changes(before[name], after[name])
    ]
    return sorted(changes, key=lambda change: not change.recommended)


def _sizes(old: Family, new: Family) -> list[tuple[int, int]]:
    """The plans' sizes, and the top of each band that they leave out."""
    sizes = {*old.plan, *new.plan}
    for family in (old, new):
        for over, up_to, pitches in family.data["bands"]:
            edges = [over, *(edge for edge in family.own_edges if over < edge < up_to), up_to]
            for (low, high), pitch in product(pairwise(edges), pitches):
                if not any(each == pitch and low < diameter <= high for diameter, each in sizes):
                    sizes.add((high, pitch))
    return sorted(sizes)


def _family_changes(old: Family, new: Family) -> Iterator[LimitChange]:
    most = max(len(family.data["starts_percent"]) for family in (old, new))
    all_starts = [1, *(n for n in range(2, most + 1) if old.starts_percent(n) != new.starts_percent(n))]
    for (diameter, pitch), starts in product(_sizes(old, new), all_starts):
        was, now = _size(old, diameter, pitch, starts), _size(new, diameter, pitch, starts)
        if starts == 1 and was and now and _inputs(old, was) == _inputs(new, now):
            continue
        for name in old.classes | new.classes:
            before, after = _limits(old, was, name), _limits(new, now, name)
            if before != after:
                yield LimitChange(
                    f"{new.spell(diameter, pitch, starts)}-{name}", name in new.choices, before, after
                )


def _size(family: Family, diameter: int, pitch: int, starts: int) -> Size | None:
    return family.size(diameter, pitch, starts) if pitch in family.pitches(diameter) else None


def _inputs(family: Family, size: Size) -> object:
    """All that the limits of a size are made from."""
    figures = family.data["figures"]
    lines = {symbol: family.line(symbol, size) for symbol in figures}
    cells = {
        s: (figures[s]["columns"], None if line is None else figures[s]["values"][line])
        for s, line in lines.items()
    }
    return family.data["sides"], cells


def _limits(family: Family, size: Size | None, name: str) -> Limits | None:
    return family.limits_or_none(size, family.classes[name], []) if size and name in family.classes else None
