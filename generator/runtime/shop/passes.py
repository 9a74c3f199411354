"""Shares the depth of a thread out among passes."""

import math
from typing import NamedTuple

from ..formulas import nearest
from .arguments import checked_count, checked_length, spoken
from .tool import Groove

_MOST_PASSES = 999
_MOST_SPRING_PASSES = 20


class Passes(NamedTuple):
    depths_um: tuple[int, ...]
    smallest_cut_um: int
    spring_passes: int


def pass_depths(depth_um: int, count: int, smallest_cut_um: int) -> tuple[int, ...]:
    """Equal chip areas, except that each pass leaves the smallest cut for every later one."""
    return tuple(
        min(nearest(depth_um * math.sqrt(number / count)), depth_um - (count - number) * smallest_cut_um)
        for number in range(1, count + 1)
    )


def plan_passes(
    groove: Groove,
    depth_um: int,
    *,
    count: int | None,
    smallest_cut_um: float | None,
    spring_passes: int | None,
) -> Passes:
    """What is None takes its default."""
    result = groove.result
    if smallest_cut_um is None:
        smallest_cut_um = groove.value("smallest_cut") * 1000
    smallest = max(nearest(checked_length(result, smallest_cut_um, "smallest cut")), 1)
    if count is None:
        usual = nearest(groove.value(groove.cutting["passes"]))
        count = max(min(usual, depth_um // smallest, _MOST_PASSES), 1)
    if checked_count(result, count, "passes", 1, _MOST_PASSES) * smallest > depth_um:
        raise result.tables.messages.refusal(
            "bad_argument.passes", spoken(result, depth_um), count, spoken(result, smallest)
        )
    if spring_passes is None:
        spring_passes = nearest(groove.value("spring_passes"))
    return Passes(
        depths_um=pass_depths(depth_um, count, smallest),
        smallest_cut_um=smallest,
        spring_passes=checked_count(result, spring_passes, "spring passes", 0, _MOST_SPRING_PASSES),
    )


def infeed_angle(groove: Groove, given_deg: float | None) -> float:
    """In degrees from the perpendicular to the axis."""
    if given_deg is None:
        return round(math.degrees(groove.value("infeed_angle")), 2)
    family = groove.result.tables
    is_number = isinstance(given_deg, int | float) and not isinstance(given_deg, bool)
    if not (is_number and 0 <= given_deg <= min(family.flanks)):
        raise family.messages.refusal("bad_argument.infeed", f"{min(family.flanks):g}")
    return given_deg
