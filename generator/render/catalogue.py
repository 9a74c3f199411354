"""The catalogue of limits: the plan's sizes times the recommended classes, or all classes."""

from collections.abc import Iterator
from typing import Any

from ..runtime.family import Family, Remarks
from ..runtime.threads import Threads

_EXAMPLE_DIAMETER_UM = 10_000


def catalogue(family: Family, all_classes: bool) -> list[dict[str, Any]]:
    return [
        {
            "size": family.spell(diameter, pitch),
            "diameter_um": diameter,
            "pitch_um": pitch,
            "choice": choice,
            "series": series,
            "evidence": evidence,
            "limits": list(_limits(family, diameter, pitch, all_classes, evidence == "overlay")),
        }
        for diameter, pitch, choice, series, evidence in family.data["plan"]
    ]


def _limits(
    family: Family, diameter: int, pitch: int, all_classes: bool, own_size: bool
) -> Iterator[dict[str, Any]]:
    size, spelled = family.size(diameter, pitch), family.spell(diameter, pitch)
    for name, wanted in family.classes.items():
        if all_classes or name in family.choices:
            remarks: Remarks = []
            limits = family.limits_or_none(size, wanted, remarks)
            if limits is None:
                continue
            entry = {"designation": f"{spelled}-{name}", **limits.to_dict()}
            # Only where it is news: on every entry it would add 200 kB to the JSON.
            if own_size or any(kind == "overlay" for kind, _ in remarks):
                entry["basis"] = "overlay"
            yield entry


def flat(family: Family, sizes: list[dict[str, Any]]) -> list[dict[str, Any]]:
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
    diameter, pitch, *_ = min(family.data["plan"], key=lambda row: abs(row[0] - _EXAMPLE_DIAMETER_UM))
    size = family.spell(diameter, pitch)
    limits = threads.lookup(f"{size} external").external
    assert limits is not None
    middle = (limits.pitch_min_um + limits.pitch_max_um) // 2
    return {"size": size, "designation": f"{size}-{limits.tolerance_class}", "pitch_diameter_um": middle}
