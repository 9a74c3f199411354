"""Options and output that several commands share."""

import json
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


def echo_json(data: object) -> None:
    click.echo(json.dumps(data, indent=2))


def echo_lines(lines: Iterable[str], notes: Iterable[str] = ()) -> None:
    noted = [f"Note: {note}" for note in notes]
    click.echo(printable("\n".join([*lines, *([""] if noted else []), *noted])))
