"""A result as a sheet that a machinist can read, in millimetres."""

from collections.abc import Iterator, Sequence
from typing import Any

from ..runtime.family import SIDES
from ..runtime.messages import mm
from ..runtime.result import Result
from ..runtime.shop.coatings import Coating
from ..runtime.shop.length_groups import Engagement
from ..text import columns
from .common import mm3

_CHOICES = {1: "first choice", 2: "second choice", 3: "third choice"}
_CONTOURS = {
    "minor_max_rounded_um": "Minor max with a root rounded to Rmin",
    "minor_max_stress_um": "Minor for stress (H/6 truncation)",
    "radius_min_um": "Root radius Rmin",
    "truncation_min_um": "Root truncation Cmin",
    "truncation_max_um": "Root truncation Cmax",
    "crest_clearance_um": "Crest clearance ac",
    "crest_radius_max_um": "Largest crest radius R1",
    "root_radius_max_um": "Largest root radius R2",
    "rolled_minor_um": "Minor of a rolled screw, basic",
    "rolled_minor_min_um": "Minor of a rolled screw, min",
}
_BASES = {"formula": "  [EXTRAPOLATED]", "overlay": "  [NON-STANDARD]"}


def choice_text(choice: int) -> str:
    return _CHOICES.get(choice, f"choice {choice}")


def limits_sheet(result: Result) -> list[str]:
    data, family = result.to_dict(), result.tables
    starts = f"lead {mm(result.lead_um)}, {result.starts} starts" if result.starts > 1 else "single start"
    lines = [
        f"{result.designation}  {family.title}, {family.standard}{_BASES.get(result.basis, '')}",
        f"Pitch {mm(result.pitch_um)}, {starts}, {result.hand} hand. All lengths in mm.",
        _plan_line(data["plan"], family.plan_source),
    ]
    for side in SIDES:
        if data[side]:
            lines += ["", *_side_lines(result, side, data[side], data["details"][side])]
    facts = list(_facts(result, data))
    return [*lines, "", *columns(facts, "<<")] if facts else lines


def _plan_line(plan: dict[str, Any] | None, source: str) -> str:
    if plan is None or plan["evidence"] == "overlay":
        return f"Size: not in the general plan ({source})."
    parts: list[Any] = [
        plan["choice"] and f"{choice_text(plan['choice'])} diameter",
        plan["series"] and f"{'not the preferred' if plan['series'] == 'other' else plan['series']} pitch",
        plan["evidence"] in ("inferred", "disputed") and f"this row of the plan is {plan['evidence']}",
    ]
    return ", ".join([f"Size: in the general plan ({source})", *filter(None, parts)]) + "."


def _standing(details: dict[str, Any], group: str) -> str:
    if choice := details["class_choice"]:
        return f"recommended for length group {group}" + (
            f", {choice_text(choice)}" if details["class_ranked"] else ""
        )
    if groups := details["class_groups"]:
        return f"recommended for length group {' and '.join(groups)}, not for {group}"
    return "not a recommended class"


def _side_lines(result: Result, side: str, limits: dict[str, Any], details: dict[str, Any]) -> list[str]:
    rows: list[tuple[str, ...]] = [("", "basic", "min", "max", "tolerance")]
    for name in ("major", "pitch", "minor"):
        low, high = limits[f"{name}_min_um"], limits[f"{name}_max_um"]
        tolerance = None if low is None or high is None else high - low
        rows.append(
            (f"{name.title()} diameter", *map(mm3, (details[f"basic_{name}_um"], low, high, tolerance)))
        )
    deviation, widened = (each["symbol"] for each in details["figures"][:2])
    figures = [
        (
            each["symbol"],
            mm3(each["value_um"], signed=each["symbol"] == deviation),
            each["source"]
            + (
                f", widened for {result.starts} starts"
                if each["symbol"] == widened and result.starts > 1
                else ""
            ),
        )
        for each in details["figures"]
    ]
    heading = f"{side.title()} thread {limits['class']} ({_standing(details, result.engagement)})"
    return [heading, *columns(rows, "<>>>>", "  "), "", *columns(figures, "<><", "    ")]


def _facts(result: Result, data: dict[str, Any]) -> Iterator[tuple[str, str]]:
    family = result.tables
    if clearance := data["clearance"]:
        yield "Clearance on the pitch diameter", f"{mm3(clearance['min_um'])} to {mm3(clearance['max_um'])}"
    if length := data["normal_length"]:
        shortest, longest = mm(length["from_um"]), mm(length["to_um"])
        groups = [
            *([f"S up to {shortest}"] if "S" in family.groups else []),
            f"N {'from' if family.includes_from else 'over'} {shortest} up to {longest}",
            f"L over {longest}",
        ]
        yield "Length of engagement", f"{', '.join(groups)} ({length['source']})"
    for name, value in ((data["root"] or {}) | (data["profile"] or {})).items():
        if value is not None:
            yield _CONTOURS.get(name, name), mm3(value)
    if data["stress_area_mm2"]:
        yield (
            "Stress area",
            f"{data['stress_area_mm2']:{'.1f' if 10 <= data['stress_area_mm2'] < 100 else 'g'}} mm2",
        )


def engagement_lines(found: Engagement, ranked: bool) -> list[str]:
    group = f"is in group {found.group}" if found.group else "is shorter than group N"
    by_kind: dict[tuple[str, str], list[str]] = {}
    for each in sorted(found.recommended, key=lambda each: each.choice):
        by_kind.setdefault((each.side, each.quality), []).append(
            f"{each.name} ({choice_text(each.choice)})" if ranked else each.name
        )
    rows = [
        (*kind, ", ".join(by_kind[kind])) for kind in dict.fromkeys(each[1:3] for each in found.recommended)
    ]
    return [
        "",
        f"An engagement of {found.length_um / 1000:g} mm {group}. Recommended:",
        *columns(rows, "<<<", "  "),
    ]


def coating_lines(coatings: Sequence[Coating]) -> list[str]:
    lines = ["", "Coating (ISO 965-1:2013 clause 8.5)"]
    for each in coatings:
        line = f"  {each.tolerance_class} allows up to {each.max_thickness_um:g} um."
        if each.thickness_um is not None:
            line += f" {each.thickness_um:g} um {'fits' if each.fits else 'does not fit'}."
            if not each.fits:
                line += (
                    f" {each.smallest_class} would take it."
                    if each.smallest_class
                    else " No position takes it."
                )
        lines.append(line)
    return lines
