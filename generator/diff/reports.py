"""Changes as text, Markdown or JSON data."""

from collections.abc import Sequence
from decimal import Decimal
from typing import Any

from ..load.model import cell_text
from ..text import columns, markdown_text, plain
from . import Changes
from .limits import LimitChange
from .printed import CellChange

_SHOWN_DESIGNATIONS = 40


def _difference(old: object, new: object) -> int | Decimal | None:
    return new - old if isinstance(old, int | Decimal) and isinstance(new, int | Decimal) else None


def as_data(changes: Changes) -> dict[str, Any]:
    return {
        "changed": changes.any,
        "old_spec_hash": changes.old_hash,
        "new_spec_hash": changes.new_hash,
        "cells": [
            cell._asdict()
            | {
                "old": plain(cell.old),
                "new": plain(cell.new),
                "difference": plain(_difference(cell.old, cell.new)),
            }
            for cell in changes.cells
        ],
        "other": changes.others,
        "limits": [
            {
                "designation": each.designation,
                "recommended": each.recommended,
                "change": each.change,
                "old": each.old and each.old.to_dict(),
                "new": each.new and each.new.to_dict(),
                "differences": {name: _difference(*values) for name, values in each.moves().items()},
            }
            for each in changes.limits
        ],
    }


def _move(old: Any, new: Any) -> str:
    difference = _difference(old, new)
    return f"{cell_text(old)} -> {cell_text(new)}" + ("" if difference is None else f" ({difference:+})")


def _cell_row(cell: CellChange) -> tuple[str, ...]:
    value = cell.new if cell.change == "added" else cell.old
    change = _move(cell.old, cell.new) if cell.change == "changed" else f"{cell.change}: {cell_text(value)}"
    return cell.citation, cell.row, cell.column, change


def _limit_row(change: LimitChange) -> tuple[str, ...]:
    moves = [
        f"{name.removesuffix('_um').replace('_', ' ')} {_move(*values)}"
        for name, values in change.moves().items()
    ]
    return change.designation, "; ".join(moves) or {"added": "now defined", "removed": "now refused"}[
        change.change
    ]


def as_lines(changes: Changes, markdown: bool, everything: bool) -> list[str]:
    def section(title: str, heading: Sequence[str], rows: Sequence[Sequence[str]]) -> list[str]:
        if not rows:
            return []
        if not markdown:
            return ["", f"{title}:", *columns(rows, "<" * len(heading), "  ")]
        cells = [[markdown_text(cell.replace(" -> ", " to ")) for cell in row] for row in rows]
        return [
            "",
            f"## {title}",
            "",
            *(f"| {' | '.join(row)} |" for row in (heading, ["---"] * len(heading), *cells)),
        ]

    shown = changes.limits if everything else changes.limits[:_SHOWN_DESIGNATIONS]
    lines = [
        f"{'# ' * markdown}Spec {changes.old_hash} to {changes.new_hash}",
        *[""] * markdown,
        _summary(changes),
        *section("Cells", ("Table", "Row", "Column", "Change"), list(map(_cell_row, changes.cells))),
        *section("Formulas and rules", ("Change",), [(each,) for each in changes.others]),
        *section(
            "Limits of size in um, recommended classes first",
            ("Designation", "Change"),
            list(map(_limit_row, shown)),
        ),
    ]
    if len(shown) < len(changes.limits):
        lines += ["", f"... and {len(changes.limits) - len(shown)} more; --all lists them."]
    return lines


def _summary(changes: Changes) -> str:
    if not changes.any:
        return "No cell, formula or limit of size has changed."
    moves = [abs(new - old) for each in changes.limits for old, new in each.moves().values() if old and new]
    largest = f" The largest move is {max(moves)} um." if moves else ""
    counts = f"Changed cells: {len(changes.cells)}. Formulas and rules: {len(changes.others)}."
    return f"{counts} Affected designations: {len(changes.limits)}.{largest}"
