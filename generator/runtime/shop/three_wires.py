"""Measuring the pitch diameter of an external thread over three wires."""

import math
from typing import Any, NamedTuple

from ..family import Limits
from ..formulas import nearest
from ..messages import ThreadError
from ..result import Result
from .arguments import in_mm, length_um
from .geometry import shop_floor_variables

_BISECTIONS = 48


class Wires(NamedTuple):
    designation: str
    wire_um: float
    best_wire_um: int
    wire_min_um: int
    wire_max_um: int
    lead_angle_deg: float
    reading_min_um: int
    reading_max_um: int
    lead_correction_um: float
    """How much of each reading is due to the lead angle."""
    notes: tuple[str, ...]

    def to_dict(self) -> dict[str, Any]:
        return {**self._asdict(), "notes": list(self.notes)}


class _Groove:
    """The groove of one external thread, in the millimetres of the formulas."""

    def __init__(self, result: Result) -> None:
        if result.external is None:
            raise ThreadError(f"Wires measure external threads, and {result.designation} is internal.")
        self.limits: Limits = result.external
        self._formulas = result.tables.shop_floor
        basic = result.size.basic("external")
        self._variables = shop_floor_variables(result, "Wire readings", "reading") | {
            "lead": result.size.exact_pitch_um * result.starts / 1000,
            "flank": basic.pitch_um / 1000,
            "depth": (basic.major_um - basic.pitch_um) / 1000,
        }
        self.lead_angle = self.value("lead_angle")
        # The handbook range holds for one start. A steeper groove is narrower across the wire.
        self.helix = self.lead_angle if result.starts > 1 else 0.0

    def value(self, symbol: str, **variables: float) -> float:
        return self._formulas.exact(symbol, self._variables | variables)

    def reading_um(self, flank_um: float, wire_um: float) -> float:
        at = {"flank": flank_um / 1000, "wire": wire_um / 1000}
        low, high = self.limits.minor_max_um / 2000, (self.limits.major_max_um or 0) / 2000
        if not self.value("seat_gap", r=low, **at) < 0 < self.value("seat_gap", r=high, **at):
            wire = f"A wire of {in_mm(wire_um)} mm would not sit on the flanks"
            raise ThreadError(
                f"{wire} at both limits of the pitch diameter. Take one nearer the best.", "bad_wire"
            )
        for _ in range(_BISECTIONS):
            middle = (low + high) / 2
            low, high = (middle, high) if self.value("seat_gap", r=middle, **at) < 0 else (low, middle)
        return self.value("reading", r=low, **at) * 1000


def wires(result: Result, wire_um: float | None = None) -> Wires:
    """The limits of the reading over three wires of the given size, or of the best size."""
    groove, notes = _Groove(result), list(result.notes)
    smallest, largest = (
        nearest(groove.value(each, helix=groove.helix) * 1000) for each in ("wire_min", "wire_max")
    )
    best = nearest(groove.value("wire_best", helix=0) * 1000)
    steep_best = nearest(groove.value("wire_best", helix=groove.helix) * 1000)
    # Wires are sold in the handbook's size, which serves until the groove is much steeper.
    if best - steep_best > (largest - steep_best) / 4:
        notes.append(f"The lead angle narrows the groove: the best wire is under the usual {in_mm(best)} mm.")
        best = steep_best
    wire = best if wire_um is None else length_um(wire_um, "wire size")
    if not smallest <= wire <= largest:
        fault = "sink below the crests" if wire < smallest else "ride on the crests, not sit on the flanks"
        usable = f"Use {in_mm(smallest)} to {in_mm(largest)} mm; the best is {in_mm(best)} mm."
        raise ThreadError(f"A wire of {in_mm(wire)} mm would {fault}. {usable}", "bad_wire")
    limits = groove.limits
    pitch_min, pitch_max = limits.exact_pitch_um()
    low, high = groove.reading_um(pitch_min, wire), groove.reading_um(pitch_max, wire)
    if low <= (limits.major_max_um or 0):
        notes.append("The wires may lie below the crests: use anvils that clear them, or a larger wire.")
    plain = groove.value("reading_plain", flank=pitch_max / 1000, wire=wire / 1000) * 1000
    return Wires(
        designation=result.designation,
        wire_um=wire,
        best_wire_um=best,
        wire_min_um=smallest,
        wire_max_um=largest,
        lead_angle_deg=round(math.degrees(groove.lead_angle), 2),
        reading_min_um=nearest(low),
        reading_max_um=nearest(high),
        lead_correction_um=round(high - plain, 1),
        notes=tuple(notes),
    )
