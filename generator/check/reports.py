"""A report as a summary and as JSON data."""

from collections import Counter
from collections.abc import Sequence
from typing import Any

from ..load.model import Spec, cell_text
from ..text import columns, plain
from .findings import KINDS, Discrepancy, Problem, Report

_SHOWN_PROBLEMS = 8
_SHOWN_WORST = {"conflict": 3, "departure": 5}


def problem_lines(problems: Sequence[Problem], everything: bool = False) -> str:
    shown = problems if everything else problems[:_SHOWN_PROBLEMS]
    lines = [f"  {problem.file}: {problem.message}" for problem in shown]
    if len(shown) < len(problems):
        lines.append(f"  ... and {len(problems) - len(shown)} more; `threadspec check --all` lists them")
    return "\n".join(lines)


def as_text(spec: Spec, report: Report, everything: bool = False) -> str:
    if not report.ok:
        count = len(report.problems)
        return f"FAILED: {count} problem{'s' * (count > 1)}\n{problem_lines(report.problems, everything)}"
    counts = Counter(each.kind for each in report.discrepancies)
    shown = report.discrepancies if everything else _worst(report.discrepancies)
    rows = [
        (each.kind, each.cell, cell_text(each.printed), cell_text(each.computed), _size(each))
        + (each.remark,) * everything
        for each in shown
    ]
    heading = ("class", "cell", "printed", "computed", "size") + ("remark",) * everything
    return "\n".join(
        [
            f"OK: {len(spec.tables)} tables, {report.recomputed} cells recomputed, "
            f"{report.compared} compared with another table.",
            f"{len(report.discrepancies)} known discrepancies, none new. The printed tables stand.",
            "",
            *columns(
                ((counts[kind], kind, text) for kind, text in KINDS.items() if counts[kind]), "><<", "  "
            ),
            "",
            "All, worst first:" if everything else "The worst tolerances and deviations (see --all):",
            *columns([heading, *rows], "<<>>><"[: len(heading)], "  "),
        ]
    )


def _worst(discrepancies: Sequence[Discrepancy]) -> list[Discrepancy]:
    def most(kind: str) -> list[Discrepancy]:
        # Ranked in micrometres, which leaves out lengths and radii: they set no limit of size.
        chosen = [each for each in discrepancies if each.kind == kind and each.column_name.endswith("_um")]
        return chosen[: _SHOWN_WORST[kind]]

    return [each for kind in _SHOWN_WORST for each in most(kind)]


def _size(each: Discrepancy) -> str:
    if each.difference is None:
        return ""
    return f"{each.difference:+}" + ("" if each.percent is None else f" ({abs(each.percent)} %)")


def record(each: Discrepancy) -> dict[str, Any]:
    unit = each.column.unit if each.column else None
    return {
        "class": each.kind,
        "table": each.table.id,
        "citation": each.table.citation,
        "row": each.table.label(each.row),
        "key": [plain(cell) for cell in each.row],
        "column": each.column_name or None,
        "unit": unit if unit in ("um", "mm", "in") else None,
        "printed": plain(each.printed),
        "computed": plain(each.computed),
        "expected": plain(each.expected),
        "difference": plain(each.difference),
        "difference_percent": plain(each.percent),
        "compared_with": each.reference or None,
        "remark": each.remark or None,
    }


def as_data(spec: Spec, report: Report) -> dict[str, Any]:
    return {
        "ok": report.ok,
        "spec_hash": spec.hash,
        "cells_recomputed": report.recomputed,
        "cells_compared": report.compared,
        "problems": [problem._asdict() for problem in report.problems],
        "discrepancies": list(map(record, report.discrepancies)),
    }
