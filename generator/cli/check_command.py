from pathlib import Path

import click

from ..check import check_spec, reports
from ..load import load_spec
from .common import echo_json, echo_lines, spec_options


@click.command("check")
@spec_options
@click.option(
    "--format", "form", type=click.Choice(["text", "json", "junit"]), default="text", show_default=True
)
@click.option(
    "--all", "everything", is_flag=True, help="List every discrepancy or problem, not only the worst."
)
def command(spec: Path | None, overlay: tuple[Path, ...], form: str, everything: bool) -> None:
    """Check the spec, and recompute every cell that has a formula.

    Exits with 1 on a fault of structure, or a discrepancy that is new or no longer there.

    \b
    Example:
      threadspec check --format junit > check.xml
    """
    loaded = load_spec(spec, overlay)
    report = check_spec(loaded)
    if form == "json":
        echo_json(reports.as_data(loaded, report))
    else:
        echo_lines(
            [
                reports.as_junit(loaded, report)
                if form == "junit"
                else reports.as_text(loaded, report, everything)
            ]
        )
    if not report.ok:
        raise SystemExit(1)
