"""From a measurement to the change of the tool offset."""

from typing import NamedTuple

from ..formulas import nearest
from .arguments import checked_length, spoken
from .three_wires import pitch_diameter_under
from .tool import Groove


class Correction(NamedTuple):
    measured_um: float
    """The pitch diameter that was measured, or that follows from the reading over wires."""
    diameter_um: float
    """To add to an X offset that counts in diameters. Plus is away from the axis, inside and outside."""
    radius_um: float
    """The same for an offset or a dial that counts in radii."""
    deeper: bool
    """Whether it takes more metal off."""
    within_limits: bool
    """Whether the part is good as it is, at the pitch diameter and at the root."""


def measured_pitch_diameter(
    groove: Groove, *, measured_um: float | None, over_wires_um: float | None, wire_um: float | None
) -> float | None:
    result = groove.result
    if over_wires_um is None or wire_um is None:
        return None if measured_um is None else checked_length(result, measured_um, "measured pitch diameter")
    if measured_um is not None:
        raise result.tables.messages.refusal("bad_argument.two_measurements")
    return nearest(pitch_diameter_under(result, over_wires_um, wire_um) * 10) / 10


def correct(
    groove: Groove, measured_um: float, *, aim_um: int, window: tuple[int, int], ends: tuple[int, int]
) -> Correction:
    """`ends` are the diameters of the blank and of the tip."""
    result, (inner, outer) = groove.result, sorted(ends)
    if not inner < measured_um < outer:
        raise result.tables.messages.refusal(
            "bad_argument.measured",
            spoken(result, measured_um),
            result.designation,
            spoken(result, inner, outer),
        )
    change = round(aim_um - measured_um, 3)
    # The window is in whole micrometres, so it is judged by only where it is narrower than the limits.
    smallest, largest = (
        exact if end == whole else end
        for end, whole, exact in zip(window, groove.pitch_range, groove.limits.exact_pitch_um(), strict=True)
    )
    return Correction(
        measured_um=measured_um,
        diameter_um=change,
        radius_um=change / 2,
        deeper=change * groove.outward > 0,
        within_limits=smallest <= measured_um <= largest,
    )
