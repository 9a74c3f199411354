"""Known discrepancies and repairs, which are kept apart from the tables."""

from collections.abc import Mapping
from typing import Any

from .fields import Fields, is_number, show
from .model import Pin, Repair, Table
from .tables import find_columns, find_table, read_key, read_rows

_PIN = "[row, column, against, printed, computed, class]"


def read_pins(known: Fields, prefix: str, tables: Mapping[str, Table]) -> dict[str, tuple[Pin, ...]]:
    """`prefix` completes the keys of `known` to table ids."""
    pins = {}
    for name in known.data:
        table = find_table(known, name, prefix + name, tables)
        entries = enumerate(known.get(name, list), 1)
        pins[table.id] = tuple(
            _read_pin(known, f"{name}[{number}]", entry, table) for number, entry in entries
        )
    return pins


def _read_pin(known: Fields, place: str, entry: Any, table: Table) -> Pin:
    match entry:
        case [row, str(column), str(against), printed, computed, str(kind)] if all(
            isinstance(each, str) or is_number(each) for each in (printed, computed)
        ):
            printed, computed = (None if each == "-" else each for each in (printed, computed))
            return Pin(read_key(known, place, row, table), column, against, printed, computed, kind)
    raise known.error(f"expected {_PIN}, found {show(entry)}", place)


def read_repairs(fields: Fields, prefix: str, tables: Mapping[str, Table]) -> tuple[Repair, ...]:
    repairs = []
    for entry in fields.each("repairs", "table damage evidence columns rows"):
        table = find_table(entry, "table", prefix + entry.text("table"), tables)
        columns = list(find_columns(entry, "columns", entry.get("columns", list, []), table))
        names = tuple(column.name for column in columns)
        rows = read_rows(entry, "rows", table, columns)
        repairs.append(Repair(table.id, entry.text("damage"), entry.text("evidence"), names, rows))
    return tuple(repairs)
