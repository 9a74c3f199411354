from pathlib import Path
from typing import Any

import click

from .. import inspect, load_threads
from ..runtime.family import SIDES
from ..text import columns
from .common import (
    designation_argument,
    echo_json,
    echo_lines,
    extrapolate_option,
    from_mm,
    json_option,
    mm3,
    spec_options,
)


@click.command("inspect")
@designation_argument
@click.option("--major", "major_um", type=from_mm, metavar="MM", help="The measured major diameter.")
@click.option("--pitch", "pitch_diameter_um", type=from_mm, metavar="MM", help="The measured pitch diameter.")
@click.option("--minor", "minor_um", type=from_mm, metavar="MM", help="The measured minor diameter.")
@click.option(
    "--over-wires", "over_wires_um", type=from_mm, metavar="MM", help="The reading over three wires."
)
@click.option("--wire", "wire_um", type=from_mm, metavar="MM", help="The size of those wires.")
@click.option("--side", type=click.Choice(SIDES), help="Which part of a fit was measured.")
@click.option("--rolled", is_flag=True, help="Allow for the smaller minor diameter of a rolled screw.")
@json_option
@extrapolate_option
@spec_options
def command(
    designation: str,
    as_json: bool,
    extrapolate: bool,
    spec: Path | None,
    overlay: tuple[Path, ...],
    **measured: Any,
) -> None:
    """Judge measured diameters against a designation. Exits with 1 on a fail.

    \b
    Examples:
      threadspec inspect M10x1.5-6g --major 9.90 --pitch 8.95
      threadspec inspect M10x1.5-6g --over-wires 10.31 --wire 0.895
    """
    found = inspect(load_threads(spec, overlay).lookup(designation, extrapolate=extrapolate), **measured)
    if as_json:
        echo_json(found.to_dict())
    else:
        rows = [("", "measured", "min", "max", "margin", "")]
        for each in found.measurements:
            under = each.min_um is not None and each.measured_um < each.min_um
            verdict = "pass" if each.passed else "FAIL: undersize" if under else "FAIL: oversize"
            limits = mm3(each.min_um), mm3(each.max_um)
            rows.append(
                (each.name.capitalize(), mm3(each.measured_um), *limits, mm3(each.margin_um, True), verdict)
            )
        outcome = "PASS" if found.passed else "FAIL"
        heading = f"{outcome}: {found.designation}, {found.side} thread. All lengths in mm."
        echo_lines([heading, *columns(rows, "<>>>><", "  ")], found.notes)
    if not found.passed:
        raise SystemExit(1)
