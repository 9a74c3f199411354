"""Holds what was found against what the spec pins."""

import hashlib
import json
from collections.abc import Iterator, Sequence
from decimal import Decimal

from ..load.model import Cell, Overlay, Pin, Spec, Table, cell_text
from .findings import Discrepancy, Problem


def pin_line(pin: Pin) -> str:
    """The pin as discrepancies.toml writes it."""

    def toml(cell: Cell) -> str:
        return str(cell) if isinstance(cell, int | Decimal) else json.dumps(cell_text(cell))

    rest = (pin.column, pin.against, pin.printed, pin.computed, pin.kind)
    return f"[[{', '.join(map(toml, pin.row))}], {', '.join(map(toml, rest))}]"


def match_pins(
    table: Table, found: Sequence[Discrepancy], pins: Sequence[Pin], file: str, pin_file: str
) -> tuple[list[Discrepancy], list[Problem]]:
    """The known discrepancies, and a problem for each new or stale one."""
    waiting = dict.fromkeys(pins)
    known, problems = [], []
    for each in found:
        if each.pin in waiting:
            del waiting[each.pin]
            known.append(each)
        else:
            advice = f"If that is right, pin it under [known] in {pin_file}: {pin_line(each.pin)}"
            problems.append(
                Problem(file, table.id, f"new discrepancy at {each.cell}: {each.describe()}. {advice}")
            )
    for pin in waiting:
        message = f"stale pin for {table.citation}, {table.label(pin.row)}: {pin_line(pin)} no longer holds"
        problems.append(Problem(pin_file, table.id, message))
    return known, problems


def repairs(spec: Spec, table: Table) -> Iterator[Discrepancy | Problem]:
    standard = spec.standards[table.standard]
    columns = {column.name: column for column in table.columns}
    for repair in (each for each in standard.repairs if each.table == table.id):
        remark = f"{repair.damage}. Evidence: {repair.evidence}"
        for key, values in repair.rows.items():
            if key not in table.rows or values != tuple(table.cell(key, name) for name in repair.columns):
                message = f"{table.citation}, {table.label(key)} is not what its repair records"
                yield Problem(standard.pin_file, table.id, message)
                continue
            for name, value in zip(repair.columns or ("",), values or (None,), strict=True):
                yield Discrepancy(
                    table, key, columns.get(name), "repaired", "", "", value, None, None, remark
                )


def checksum(table: Table) -> str:
    def plain(cell: Cell) -> str:
        return f"{cell.normalize():f}" if isinstance(cell, Decimal) else cell_text(cell)

    text = "\n".join("\t".join(map(plain, (*key, *cells))) for key, cells in table.rows.items())
    return hashlib.sha256(text.encode()).hexdigest()[:8]


def checksum_problems(spec: Spec, table: Table) -> Iterator[Problem]:
    """The only guard of a table that has no formula and no twin."""
    standard = spec.standards[table.standard]
    if table.id in standard.checksums and (actual := checksum(table)) != standard.checksums[table.id]:
        advice = f'If that is meant, set its checksum in {standard.pin_file} to "{actual}"'
        yield Problem(table.file, table.id, f"{table.citation} has changed. {advice}")


def overrides(spec: Spec, overlay: Overlay) -> Iterator[Discrepancy]:
    for each in overlay.overrides:
        table = spec.tables[each.table]
        column = table.columns[table.column_names.index(each.column)]
        reference = f'the overlay "{overlay.name}"'
        yield Discrepancy(
            table,
            each.row,
            column,
            "override",
            "overlay",
            reference,
            each.printed,
            each.value,
            each.value,
            each.reason,
        )
