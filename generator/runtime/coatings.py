"""How thick a coating a class leaves room for, under ISO 965-1:2013 clause 8.5."""

import math
from typing import Any, NamedTuple

from .arguments import length_um
from .family import SIDES, ToleranceClass
from .result import Result


class Coating(NamedTuple):
    side: str
    tolerance_class: str
    max_thickness_um: float
    thickness_um: float | None
    fits: bool | None
    smallest_class: str | None
    """The same grades at the position of least allowance that takes the thickness, if any does."""
    notes: tuple[str, ...]

    def to_dict(self) -> dict[str, Any]:
        return {**self._asdict(), "notes": list(self.notes)}


def coating(result: Result, thickness_um: float | None = None) -> list[Coating]:
    """One answer for each side of the result."""
    thickness = (
        None if thickness_um is None else length_um(thickness_um, "coating thickness", zero_allowed=True)
    )
    family = result.tables
    return [
        _side(result, family.classes[limits.tolerance_class], thickness)
        for limits in map(result.side, SIDES)
        if limits is not None
    ]


def _side(result: Result, own: ToleranceClass, thickness: float | None) -> Coating:
    family = result.tables
    data = family.data["sides"][own.side]
    variables, deviation = result.shop_floor_variables("Coatings", "coating_max"), data["symbols"][0]

    def room(each: ToleranceClass) -> float:
        allowance = abs(family.figures(result.size, each, [])[deviation] or 0)
        return round(family.formulas.exact("coating_max", variables | {"allowance": allowance}), 6)

    notes = []
    if room(own) and not any(f"+{deviation}" in (terms or ()) for terms in data["limits"][:2]):
        notes.append(
            "This holds for the flanks. The major and minor diameters have no allowance for a coating."
        )
    shown = math.floor(room(own) * 100 + 1e-6) / 100
    if thickness is None:
        return Coating(own.side, own.name, shown, None, None, None, tuple(notes))
    grades = own.pitch_grade, own.crest_grade
    alike = [each for each in family.valid_classes(result.size, own.side) if each[3:] == grades]
    smallest = min((each for each in alike if room(each) >= thickness), key=room, default=None)
    name = smallest.name if smallest else None
    return Coating(own.side, own.name, shown, thickness, room(own) >= thickness, name, tuple(notes))
