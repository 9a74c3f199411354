"""Writes looked-up parts as CSV or as JSON Lines."""

import csv
import json
from collections.abc import Callable, Sequence
from functools import lru_cache
from typing import TextIO

from ..runtime.family import SIDES, Limits
from ..runtime.messages import ThreadError
from ..text import spreadsheet_text
from .parts_list import Part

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
    added = ["designation", "basis", *limits, "notes", "error"]
    writer.writerow([*map(_text, header), *_distinct(added, header)])
    point = "," if decimal_comma else "."

    def length(um: int | None) -> str:
        return "" if um is None else str(um) if unit == "um" else f"{um // 1000}{point}{um % 1000:03}"

    # A parts list names few threads, in many different words.
    @lru_cache(maxsize=_CACHED_LIMITS)
    def side_cells(side: Limits | None) -> list[str]:
        return [side.tolerance_class, *map(length, side[1:])] if side else [""] * len(Limits._fields)

    def write(part: Part) -> None:
        found = part.outcome
        if isinstance(found, ThreadError):
            ours = [""] * (len(added) - 1) + [_text(str(found))]
        else:
            ours = [found.designation, found.basis, *side_cells(found.internal), *side_cells(found.external)]
            ours += [_text(" ".join(found.notes)), ""]
        writer.writerow([*map(_text, part.cells), *ours])

    return write


def _text(cell: str) -> str:
    # The csv module quotes a line break only if it is like its own line end.
    return spreadsheet_text(cell).replace("\r\n", "\n").replace("\r", "\n")


def _distinct(names: Sequence[str], taken: Sequence[str]) -> list[str]:
    """A name that the user has too gets a prefix."""
    used = {name.casefold() for name in taken}
    distinct = []
    for name in names:
        while name in used:
            name = f"threadspec_{name}"
        distinct.append(name)
    return distinct


def jsonl_writer(stream: TextIO, header: Sequence[str] | None) -> Writer:
    """With a header, each line holds the user's cells too."""

    def write(part: Part) -> None:
        found = part.outcome
        data: dict[str, object]
        if isinstance(found, ThreadError):
            data = {"input": part.designation, "error": str(found), "code": found.code}
        else:
            data = found.to_dict()
        if header is not None:
            data["columns"] = [list(pair) for pair in zip(header, part.cells, strict=True)]
        stream.write(json.dumps(data) + "\n")

    return write
