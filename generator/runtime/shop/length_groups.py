"""The length group of an engagement, and the classes recommended for it."""

from typing import Any, NamedTuple

from ..messages import mm
from ..result import Result
from .arguments import checked_length


class Recommendation(NamedTuple):
    name: str
    side: str
    quality: str
    choice: int


class Engagement(NamedTuple):
    length_um: float
    group: str | None
    """None when the length is under group N and the standard has no group S."""
    recommended: tuple[Recommendation, ...]
    notes: tuple[str, ...]

    def to_dict(self) -> dict[str, Any]:
        recommended = [each._asdict() for each in self.recommended]
        return {**self._asdict(), "recommended": recommended, "notes": list(self.notes)}


def engagement(result: Result, length_um: float) -> Engagement:
    """Only classes that exist at this size are recommended."""
    length, family = checked_length(result, length_um, "length of engagement"), result.tables
    if not family.recommended:
        raise family.messages.refusal("not_covered.shop_floor", "Length groups", result.family)
    if result.normal_length_um is None:
        raise family.messages.refusal("bad_argument.no_groups", result.designation)
    shortest, longest = result.normal_length_um
    short = length < shortest if family.includes_from else length <= shortest
    group: str | None = "S" if short else "N" if length <= longest else "L"
    notes = []
    if group == "S" and group not in family.groups:
        group = None
        notes.append(family.messages.say("no_short_group", family.standard, mm(shortest)))
    elif group != result.engagement:
        notes.append(family.messages.say("other_group", result.engagement, group))
    recommended = [
        Recommendation(name=each.name, side=each.side, quality=each.quality, choice=each.choice)
        for each in family.recommended
        if each.group == (group or "N") and result.size.limits_or_none(each.name, [])
    ]
    return Engagement(length, group, tuple(recommended), tuple(notes))
