from pathlib import Path

import click

from .. import Threads, load_threads
from ..runtime.family import SIDES
from ..text import columns
from .common import echo_json, echo_lines, extrapolate_option, json_option, spec_options
from .sheet import choice_text

_CLASSES_PER_LINE = 14


@click.command("list")
@click.argument("what", nargs=-1, metavar="[FAMILY | SIZE]")
@json_option
@extrapolate_option
@spec_options
def command(
    what: tuple[str, ...], as_json: bool, extrapolate: bool, spec: Path | None, overlay: tuple[Path, ...]
) -> None:
    """List the general plan's sizes, or the classes of one size.

    \b
    Examples:
      threadspec list Tr
      threadspec list M10x1.25
    """
    threads, text = load_threads(spec, overlay), " ".join(what)
    families = [name for name in threads.families if text.lower() in ("", name.lower())]
    if families:
        _list_sizes(threads, families, as_json)
    else:
        _list_classes(threads, text, extrapolate, as_json)


def _list_sizes(threads: Threads, families: list[str], as_json: bool) -> None:
    sizes = [size for family in families for size in threads.sizes(family)]
    if as_json:
        echo_json([size._asdict() for size in sizes])
        return
    rows = [(size.designation, size.choice or "-", size.series or "-", size.evidence or "") for size in sizes]
    echo_lines(
        columns(
            [("size", "choice", "series", "evidence" if any(row[3] for row in rows) else ""), *rows], "<<<<"
        )
    )


def _list_classes(threads: Threads, text: str, extrapolate: bool, as_json: bool) -> None:
    classes = threads.classes(text, extrapolate=extrapolate)
    if as_json:
        echo_json([each._asdict() for each in classes])
        return
    read, rows = threads.read(text, extrapolate=extrapolate), []
    for side in SIDES:
        for choice in (*sorted({each.choice for each in classes if each.choice}), None):
            names = [each.name for each in classes if (each.side, each.choice) == (side, choice)]
            for start in range(0, len(names), _CLASSES_PER_LINE):
                label = ("", "") if start else (side, choice_text(choice) if choice else "other")
                rows.append((*label, " ".join(names[start : start + _CLASSES_PER_LINE])))
    heading = f"{read.size.name} has {len(classes)} classes"
    echo_lines([heading, *columns(rows, "<<<", "  ")], read.notes)
