from pathlib import Path

import click

from .. import load_threads, wires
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


@click.command("wires")
@designation_argument
@click.option("--wire", type=from_mm, metavar="MM", help="The size of your wires. [default: the best size]")
@json_option
@extrapolate_option
@spec_options
def command(
    designation: str,
    wire: float | None,
    as_json: bool,
    extrapolate: bool,
    spec: Path | None,
    overlay: tuple[Path, ...],
) -> None:
    """Give the limits of the reading over three wires, for an external M or Tr thread.

    \b
    Example:
      threadspec wires M10x1.5-6g --wire 0.895
    """
    found = wires(load_threads(spec, overlay).lookup(designation, extrapolate=extrapolate), wire)
    if as_json:
        echo_json(found.to_dict())
        return
    rows = [
        ("Reading over wires", f"{mm3(found.reading_min_um)} to {mm3(found.reading_max_um)}"),
        (
            "Best wire",
            f"{mm3(found.best_wire_um)} (usable: {mm3(found.wire_min_um)} to {mm3(found.wire_max_um)})",
        ),
        (
            "Lead angle",
            f"{found.lead_angle_deg:g} degrees; the reading includes {mm3(found.lead_correction_um)} for it",
        ),
    ]
    heading = f"{found.designation} over three wires of {mm3(found.wire_um)}. All lengths in mm."
    echo_lines([heading, *columns(rows, "<<", "  ")], found.notes)
