"""The catalogue of limits: the plan's sizes times the recommended classes, or all classes."""

from collections.abc import Iterator
from typing import Any

from ..runtime.family import Remarks, Size
from ..runtime.limits.banded import BandedFamily
from ..runtime.threads import Threads

_EXAMPLE_DIAMETER_UM = 10_000


def catalogue(family: BandedFamily, all_classes: bool) -> list[dict[str, Any]]:
    names = [name for name in family.classes if all_classes or name in family.choices]
    return [
        {
            "size": size.name,
            "diameter_um": size.diameter_um,
            "pitch_um": size.pitch_um,
            **family.plan[size.diameter_um, size.pitch_um]._asdict(),
            "limits": list(_limits(size, names)),
        }
        for size in family.sizes()
    ]


def _limits(size: Size, names: list[str]) -> Iterator[dict[str, Any]]:
    is_own_size = size.plan is not None and size.plan.evidence == "overlay"
    for name in names:
        remarks: Remarks = []
        if limits := size.limits_or_none(name, remarks):
            entry = {"designation": f"{size.name}-{name}", **limits.to_dict()}
            # Only where it is news: on every entry it would add 200 kB to the JSON.
            if is_own_size or any(remark.kind == "overlay" for remark in remarks):
                entry["basis"] = "overlay"
            yield entry


def flat(family: BandedFamily, sizes: list[dict[str, Any]]) -> list[dict[str, Any]]:
    """One record for each size and class."""
    return [
        {
            "diameter_um": size["diameter_um"],
            "pitch_um": size["pitch_um"],
            "side": family.classes[limits["class"]].side,
            "basis": "table",
            **limits,
        }
        for size in sizes
        for limits in size["limits"]
    ]


def example(threads: Threads) -> dict[str, Any]:
    """An everyday screw of the first family, and a pitch diameter that passes."""
    family = next(iter(threads.families.values()))
    size = min(family.sizes(), key=lambda each: abs(each.diameter_um - _EXAMPLE_DIAMETER_UM))
    limits = size.limits("external", None, [])
    middle = (limits.pitch_min_um + limits.pitch_max_um) // 2
    return {"size": size.name, "designation": size.designation(None, limits), "pitch_diameter_um": middle}
