"""Options and output that several commands share."""

import json
import re
import warnings
from collections.abc import Callable, Iterable
from pathlib import Path
from typing import Any, TypeVar

import click

from ..errors import InputWarning
from ..text import printable

Command = TypeVar("Command", bound=Callable[..., Any])


def combined(*options: Callable[[Command], Command]) -> Callable[[Command], Command]:
    def apply(command: Command) -> Command:
        for option in reversed(options):
            command = option(command)
        return command

    return apply


def _print_warnings(
    context: click.Context, _: click.Parameter, overlays: tuple[Path, ...]
) -> tuple[Path, ...]:
    """For as long as the command runs, a warning is one plain line."""
    context.with_resource(warnings.catch_warnings())
    warnings.simplefilter("always", InputWarning)
    warnings.showwarning = lambda message, *_, **__: click.echo(
        f"Warning: {printable(str(message))}", err=True
    )
    return overlays


spec_options: Callable[[Any], Any] = combined(
    click.option("--spec", type=Path, metavar="DIR", help="Your own spec, instead of the packaged one."),
    click.option(
        "--overlay",
        type=Path,
        metavar="FILE",
        multiple=True,
        callback=_print_warnings,
        help="Your own rows on top of the spec.",
    ),
)
extrapolate_option = click.option(
    "--extrapolate", is_flag=True, help="Compute what the tables lack from the formulas."
)
json_option = click.option("--json", "as_json", is_flag=True, help="Print JSON, with lengths in micrometres.")
# Several words, so that `threadspec show M10 x 1.5` needs no quotes.
designation_argument = click.argument(
    "designation", nargs=-1, required=True, callback=lambda _, __, words: " ".join(words)
)


def _length(text: str, unit: str) -> float:
    """A number with a decimal point or comma."""
    found = re.fullmatch(rf"([0-9]{{0,6}}[.,]?[0-9]{{1,9}}) ?(?:{unit})?", text.replace("µ", "u").strip())
    if found is None:
        raise click.BadParameter(f"{text!r} is no length in {unit}.")
    return float(found[1].replace(",", "."))


def from_mm(text: str) -> float:
    """An option in millimetres, as micrometres."""
    return round(_length(text, "mm") * 1000, 3)


def from_um(text: str) -> float:
    return _length(text, "um")


def mm3(micrometres: float | None, signed: bool = False) -> str:
    """Millimetres to three decimals, or four where a measurement has them."""
    if micrometres is None:
        return "-"
    sign = "+" if signed and micrometres else ""
    return f"{micrometres / 1000:{sign}.{3 if micrometres == round(micrometres) else 4}f}"


def echo_json(data: object) -> None:
    click.echo(json.dumps(data, indent=2))


def echo_lines(lines: Iterable[str], notes: Iterable[str] = ()) -> None:
    noted = [f"Note: {note}" for note in notes]
    click.echo(printable("\n".join([*lines, *([""] if noted else []), *noted])))
