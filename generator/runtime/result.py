"""The answer to one designation."""

import math
from dataclasses import dataclass, field
from typing import Any

from .family import SIDES, Family, Limits, Size
from .formulas import nearest
from .messages import ThreadError


@dataclass(frozen=True)
class Result:
    """A thread and its limits of size. Lengths are in whole micrometres."""

    designation: str
    family: str
    diameter_um: int
    pitch_um: int
    lead_um: int
    starts: int
    hand: str
    engagement: str
    basis: str
    """ "table"; "formula" if a figure was extrapolated; "overlay" if one is not the standard's."""
    internal: Limits | None
    external: Limits | None
    normal_length_um: tuple[int, int] | None
    """The bounds of length group N."""
    notes: tuple[str, ...]
    tables: Family = field(repr=False, compare=False)
    size: Size = field(repr=False, compare=False)

    def side(self, name: str) -> Limits | None:
        return self.internal if name == "internal" else self.external

    def to_dict(self) -> dict[str, Any]:
        """The result as plain JSON data, with everything that docs/results.md lists."""
        planned = self.tables.plan.get((self.diameter_um, self.pitch_um))
        return {
            "designation": self.designation,
            "family": self.family,
            "diameter_um": self.diameter_um,
            "pitch_um": self.pitch_um,
            "lead_um": self.lead_um,
            "starts": self.starts,
            "hand": self.hand,
            "engagement": self.engagement,
            "basis": self.basis,
            "internal": self.internal and self.internal.to_dict(),
            "external": self.external and self.external.to_dict(),
            "clearance": self._clearance(),
            "normal_length": self._normal_length(),
            "plan": planned and dict(zip(("choice", "series", "evidence"), planned[2:], strict=True)),
            "details": {side: self._details(side) for side in SIDES},
            "root": self._root(),
            "stress_area_mm2": self._stress_area(),
            "notes": list(self.notes),
        }

    def shop_floor_variables(self, subject: str, symbol: str) -> dict[str, Any]:
        """What the formulas for wires and coatings start from, if the family has one for `symbol`."""
        data = self.tables.data
        if symbol not in data["shop_floor"]:
            raise ThreadError(f"{subject} are not covered for {self.family} threads.", "not_covered")
        return {"P": self.pitch_um / 1000, "A": math.radians(data["flanks"][0])}

    def _source(self, symbol: str) -> str:
        data = self.tables.data
        if self.tables.line(symbol, self.size) is None and data["figures"][symbol]["by"] != "band":
            return self.tables.messages.say("computed_source")
        return data["figures"][symbol]["source"]

    def _clearance(self) -> dict[str, int] | None:
        if self.internal is None or self.external is None:
            return None
        return {
            "min_um": self.internal.pitch_min_um - self.external.pitch_max_um,
            "max_um": self.internal.pitch_max_um - self.external.pitch_min_um,
        }

    def _normal_length(self) -> dict[str, Any] | None:
        if self.normal_length_um is None:
            return None
        shortest, longest = self.normal_length_um
        return {"from_um": shortest, "to_um": longest, "source": self._source(self.tables.data["lengths"][0])}

    def _details(self, side: str) -> dict[str, Any] | None:
        limits = self.side(side)
        if limits is None:
            return None
        data = self.tables.data
        values = self.tables.figures(self.size, self.tables.classes[limits.tolerance_class], [])
        for symbol, value in values.items():
            if value is not None and data["figures"][symbol]["offset"]:
                values[symbol] = value + self.diameter_um
        major, pitch, minor = (values.get(each, self.diameter_um) for each in data["sides"][side]["basic"])
        return {
            "basic_major_um": major,
            "basic_pitch_um": pitch,
            "basic_minor_um": minor,
            "class_choice": self.tables.choices.get(limits.tolerance_class),
            "figures": [
                {"symbol": symbol, "value_um": value, "source": self._source(symbol)}
                for symbol, value in values.items()
            ],
        }

    def _root(self) -> dict[str, int | None] | None:
        tables, limits = self.tables, self.external
        if limits is None or not tables.data["root"]:
            return None
        wanted = tables.classes[limits.tolerance_class]
        variables = tables.variables(self.size, wanted.position, wanted.pitch_grade)
        variables["pitch_min"] = limits.pitch_min_um / 1000
        variables["T2"] = (limits.pitch_max_um - limits.pitch_min_um) / 1000

        def value(symbol: str, scale: int) -> int | None:
            try:
                if symbol in tables.data["figures"]:
                    return tables.read(symbol, self.size, [])
                return nearest(tables.formulas.exact(symbol, variables) * scale)
            except (ValueError, ArithmeticError):
                return None

        return {name: value(symbol, scale) for name, (symbol, scale) in tables.data["root"].items()}

    def _stress_area(self) -> float | None:
        symbol = self.tables.data["stress_area"]
        try:
            return self.tables.formulas.rounded(symbol, self.tables.variables(self.size)) if symbol else None
        except (ValueError, ArithmeticError):
            return None
