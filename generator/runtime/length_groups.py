"""The length group of an engagement, and the classes recommended for it."""

from typing import Any, NamedTuple

from .arguments import length_um as checked_length
from .family import SIDES
from .messages import ThreadError, mm
from .result import Result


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
    length, family = checked_length(length_um, "length of engagement"), result.tables
    if result.normal_length_um is None:
        raise ThreadError(f"The formulas give no length groups for {result.designation}.")
    shortest, longest = result.normal_length_um
    short = length < shortest if family.data["includes_from"] else length <= shortest
    group: str | None = "S" if short else "N" if length <= longest else "L"
    notes = []
    if group == "S" and group not in family.data["groups"]:
        group = None
        cause = f"{family.data['standard']} has no group short of N, which starts at {mm(shortest)} mm"
        notes.append(f"{cause}. The classes are those of N.")
    elif group != result.engagement:
        notes.append(f"The designation says group {result.engagement}, but this length is in {group}.")
    recommended = [
        Recommendation(name, side, quality, choice)
        for side in SIDES
        for name, quality, each, choice in family.data["sides"][side]["recommended"]
        if each == (group or "N") and family.has(result.size, family.classes[name])
    ]
    return Engagement(length, group, tuple(recommended), tuple(notes))
