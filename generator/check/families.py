"""Checks of a family as a whole, on the resolved data."""

from collections import Counter
from collections.abc import Iterator

from ..runtime.family import SIDES, Family, in_order
from ..runtime.messages import mm


def family_faults(family: Family) -> Iterator[str]:
    yield from _plan(family)
    yield from _named_classes(family)
    yield from _signs(family)
    yield from _limits_in_order(family)


def _plan(family: Family) -> Iterator[str]:
    for diameter, pitch in family.plan:
        if pitch not in family.pitches(diameter):
            yield f"the plan's size {family.spell(diameter, pitch)} has no row in {family.data['standard']}"
    for diameter, count in Counter(row[0] for row in family.data["plan"] if row[3] == "coarse").items():
        if count > 1:
            yield f"{family.name}{mm(diameter)} has {count} coarse pitches"


def _named_classes(family: Family) -> Iterator[str]:
    for index, side in enumerate(SIDES, 1):
        defaults = [str(row[index]) for row in family.data["defaults"]]
        for name in [*defaults, *(row[0] for row in family.data["sides"][side]["recommended"])]:
            if name not in family.classes or family.classes[name].side != side:
                yield f"{name} is a default or recommended class, but no {side} class of {family.name}"


def _signs(family: Family) -> Iterator[str]:
    for side, sign in zip(SIDES, (1, -1), strict=True):
        symbol = family.data["sides"][side]["symbols"][0]
        figure = family.data["figures"][symbol]
        if any(value and value * sign < 0 for line in figure["values"] for value in line):
            yield f"{figure['source']}: {symbol} cannot be {'negative' if sign > 0 else 'positive'}"
    for symbol in family.data["lengths"]:
        figure = family.data["figures"][symbol]
        if any(not value or value < 0 for line in figure["values"] for value in line):
            yield f"{figure['source']}: every {symbol} must be over 0"


def _limits_in_order(family: Family) -> Iterator[str]:
    recommended = [family.classes[name] for name in family.choices if name in family.classes]
    for _, up_to, pitch in family.rows:
        size = family.size(up_to, pitch)
        for wanted in recommended:
            limits = family.limits_or_none(size, wanted, [])
            if limits and not in_order(limits):
                yield f"the diameters of {family.spell(up_to, pitch)}-{wanted.name} are out of order"
                break
