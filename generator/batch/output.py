"""Writes looked-up parts as CSV or as JSON Lines."""

import csv
import json
from collections.abc import Callable, Sequence
from functools import lru_cache
from typing import TextIO

from ..runtime.family import SIDES, Limits
from ..runtime.messages import ThreadError
from ..text import spreadsheet_text
from .cells import Number
from .parts import CHECK, OK, Part

Writer = Callable[[Part], None]

_LIMITS = [name.removesuffix("_um") for name in Limits._fields[1:]]
_CACHED_LIMITS = 4096


def csv_writer(stream: TextIO, header: Sequence[str], unit: str, decimal_comma: bool) -> Writer:
    """The user's columns, then ours."""
    writer = csv.writer(
        stream, delimiter=";" if decimal_comma else ",", lineterminator="\r\n" if decimal_comma else "\n"
    )
    limits = [
        f"{side}_{name}" for side in SIDES for name in ("class", *(f"{each}_{unit}" for each in _LIMITS))
    ]
    added = ["designation", "basis", *limits, "notes", "error", "status"]
    writer.writerow([*map(_text, header), *_distinct(added, header)])
    point = "," if decimal_comma else "."

    def length(um: int | None) -> str:
        return "" if um is None else str(um) if unit == "um" else f"{um // 1000}{point}{um % 1000:03}"

    # A parts list names few threads, in many different words.
    @lru_cache(maxsize=_CACHED_LIMITS)
    def side_cells(side: Limits | None) -> list[str]:
        return [side.tolerance_class, *map(length, side[1:])] if side else [""] * len(Limits._fields)

    def users_cell(cell: str) -> str:
        return cell.replace(".", point) if isinstance(cell, Number) else _text(cell)

    def write(part: Part) -> None:
        found = part.outcome
        if isinstance(found, ThreadError):
            message = _text(str(found))
            notes = message if part.status == CHECK and not part.failed else ""
            ours = ["", "", *side_cells(None), *side_cells(None), notes, message if part.failed else ""]
        else:
            ours = [found.designation, found.basis, *side_cells(found.internal), *side_cells(found.external)]
            ours += [_text(" ".join(found.notes)), ""]
        writer.writerow([*map(users_cell, part.cells), *ours, part.status])

    return write


def _text(cell: str) -> str:
    # The csv module quotes a line break only if it is like its own line end.
    text = spreadsheet_text(cell)
    return text.replace("\r\n", "\n").replace("\r", "\n") if "\r" in text else text


def _distinct(names: Sequence[str], taken: Sequence[str]) -> list[str]:
    """A name that the user has too gets a prefix."""
    used = {name.casefold() for name in taken}
    distinct = []
    for name in names:
        while name in used:
            name = f"threadspec_{name}"
        distinct.append(name)
    return distinct


def jsonl_writer(stream: TextIO, header: Sequence[str] | None, mixed: bool) -> Writer:
    """With a header, each line holds the user's cells too."""

    def write(part: Part) -> None:
        found = part.outcome
        data: dict[str, object]
        if isinstance(found, ThreadError):
            message = {"error": str(found)} if part.failed else {"notes": [str(found)]}
            data = {"input": part.designation, **message, "code": found.code}
        else:
            data = found.to_dict()
        if header is not None:
            data["columns"] = [list(pair) for pair in zip(header, part.cells, strict=True)]
        # Without options, a line that is ok is exactly what `show --json` prints.
        if part.status != OK or mixed or header is not None:
            data["status"] = part.status
        stream.write(json.dumps(data) + "\n")

    return write
