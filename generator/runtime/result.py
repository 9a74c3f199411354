"""The answer to one designation."""

from dataclasses import dataclass, field
from typing import Any

from .family import SIDES, Family, Limits, Size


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
        size = self.size
        normal_length = size.normal_length([])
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
            "normal_length": normal_length and normal_length._asdict(),
            "plan": size.plan and size.plan._asdict(),
            "details": {side: self._details(side) for side in SIDES},
            "root": self.external and size.root(self.external, []),
            "stress_area_mm2": size.stress_area_mm2(),
            "notes": list(self.notes),
            "profile": size.profile(self.external, []),
        }

    def _clearance(self) -> dict[str, int] | None:
        if self.internal is None or self.external is None:
            return None
        return {
            "min_um": self.internal.pitch_min_um - self.external.pitch_max_um,
            "max_um": self.internal.pitch_max_um - self.external.pitch_min_um,
        }

    def _details(self, side: str) -> dict[str, Any] | None:
        limits = self.side(side)
        if limits is None:
            return None
        basic = self.size.basic(side)
        return {
            "basic_major_um": basic.major_um,
            "basic_pitch_um": basic.pitch_um,
            "basic_minor_um": basic.minor_um,
            "class_choice": self.tables.choice(limits.tolerance_class, self.engagement),
            "figures": [figure._asdict() for figure in self.size.figures(limits.tolerance_class)],
            "class_groups": self.tables.groups_of(limits.tolerance_class),
            "class_ranked": self.tables.ranked,
        }
