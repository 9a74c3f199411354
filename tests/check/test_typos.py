"""A slip in any one cell fails the check, though hundreds of cells rightly differ from their formulas."""

from decimal import Decimal

import pytest

from threadspec.check import check_cells, check_spec
from threadspec.check.structure import structure_faults
from threadspec.errors import InputError
from threadspec.load import load_spec
from threadspec.load.tables import parse_column

TABLES = load_spec().tables


def mistyped(cell, column, neighbour):
    """The smallest slip: one in the last digit. A dash becomes its neighbour."""
    if column.unit == "text":
        return "6g" if cell is None else cell + "x"
    if cell is None:
        return neighbour or 1
    return cell + (Decimal(1).scaleb(cell.as_tuple().exponent) if isinstance(cell, Decimal) else 1)


def typos(table):
    columns, split = [*map(parse_column, table.keys), *table.columns], len(table.keys)
    rows = [(*key, *cells) for key, cells in table.rows.items()]
    for line, row in enumerate(rows):
        for place, column in enumerate(columns):
            neighbour = next((each[place] for each in rows[line:] if each[place] is not None), None)
            changed = (*row[:place], mistyped(row[place], column, neighbour), *row[place + 1 :])
            # The loader refuses a repeated key outright, so slip further to give the check something to do.
            while place < split and changed[:split] in table.rows:
                changed = (*row[:place], mistyped(changed[place], column, neighbour), *row[place + 1 :])
            edited = {each[:split]: each[split:] for each in (*rows[:line], changed, *rows[line + 1 :])}
            yield f"{table.label(row[:split])}, {column.name}", table._replace(rows=edited)


def is_caught(spec, table):
    tables = {**spec.tables, table.id: table}
    changed = spec._replace(tables=tables, printed_tables=tables)
    try:
        # The first two are the parts of check_spec that concern this table, and save time.
        return any(structure_faults(changed, table)) or not (
            check_cells(changed, table).ok and check_spec(changed).ok
        )
    except InputError:
        return True


def test_the_spec_as_it_stands_is_not_caught(spec):
    assert not is_caught(spec, spec.tables["iso-965-1/table-5"])


@pytest.mark.parametrize("name", TABLES)
def test_a_typo_in_any_cell_is_caught(spec, name):
    table = spec.tables[name]
    caught = {cell: is_caught(spec, changed) for cell, changed in typos(table)}
    assert len(caught) == len(table.rows) * (len(table.keys) + len(table.columns))
    assert [cell for cell in caught if not caught[cell]] == []
