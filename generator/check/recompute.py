"""Every cell against its formula, and against the same cell of another table."""

from collections.abc import Iterable, Iterator
from decimal import Decimal
from typing import Any

from ..errors import InputError
from ..load.model import BY_ROW, Cell, Column, Formula, Key, Spec, Table
from ..load.scope import Scope, row_variables
from ..runtime.formulas import Undefined
from .findings import Discrepancy

_DECIMALS = {"um": 1, "mm": 4}
_SLACK = 1e-6


class Recomputation:
    """The formulas' view of one table."""

    def __init__(self, spec: Spec, table: Table) -> None:
        self._table = table
        self._scope = Scope(spec, table.standard)
        self._formulas = self._scope.formulas
        plan = spec.printed_tables.get(spec.standards[table.standard].plan)
        self._plan: list[Any] = list(plan.rows) if plan and table.keys == BY_ROW else []
        self.columns = [
            (index, column)
            for index, column in enumerate(table.columns)
            if column.unit in _DECIMALS and column.symbol in self._scope.definitions
        ]

    def count(self, rows: Iterable[Key]) -> int:
        return len(list(rows)) * len(self.columns)

    def discrepancies(self, rows: Iterable[Key]) -> Iterator[Discrepancy]:
        for key in rows if self.columns else ():
            variables = self._variables(key)
            for index, column in self.columns:
                variables |= {"position": column.position, "grade": column.grade or 0}
                try:
                    found = self._cell(key, column, self._table.rows[key][index], variables)
                except (ValueError, ArithmeticError) as error:
                    place = self._scope.definitions[column.symbol][0].place
                    cause = f"{error} has no value" if isinstance(error, Undefined) else error
                    cell = f"{self._table.citation}, {self._table.label(key)}, {column.name}"
                    raise InputError(f"{place}: cannot be computed for {cell}: {cause}") from None
                if found:
                    yield found

    def _variables(self, key: Key) -> dict[str, Any]:
        variables = row_variables(self._table.keys, key)
        if self._table.keys == BY_ROW:
            over, up_to, pitch = key
            planned = (
                diameter for diameter, each in self._plan if each == pitch and over < diameter <= up_to
            )
            variables["d_plan"] = float(min(planned, default=variables["over"]))
        return variables

    def _cell(self, key: Key, column: Column, printed: Cell, variables: dict[str, Any]) -> Discrepancy | None:
        def found(
            kind: str, formula: Formula, computed: Cell, expected: Cell, remark: str = ""
        ) -> Discrepancy:
            reference = formula.citation
            return Discrepancy(
                self._table, key, column, kind, "formula", reference, printed, computed, expected, remark
            )

        def exactly(value: float) -> Decimal:
            return Decimal(f"{round(value, 9) + 0:.{_DECIMALS[column.unit]}f}")

        symbol, scope = column.symbol, self._scope
        formula = scope.formula(symbol, variables)
        try:
            exact = self._formulas.exact(symbol, variables)
        except Undefined as undefined:
            if str(undefined) not in (*scope.pieces, *scope.tables):
                raise
            formula = None
        if formula is None:
            unfounded = found("departure", scope.definitions[symbol][0], None, None, "no formula holds here")
            return None if printed is None else unfounded
        expected = self._formulas.round(exact, formula.rounding)
        shown = exactly(exact), Decimal(f"{expected:.6f}").normalize() + 0
        if self._formulas.is_dash(symbol, variables):
            rule = scope.formula(f"{symbol}_dash", variables) or formula
            return (
                None
                if printed is None
                else found("departure", rule, shown[0], None, "the rule asks for a dash")
            )
        if not isinstance(printed, int | Decimal):
            return found("departure", formula, *shown, "no rule asks for a dash")
        value, within = float(printed), formula.within_percent
        if within and abs(value - exact) * 100 > within * abs(exact):
            return found("departure", formula, *shown, f"outside the stated {within:g} %")
        if abs(value - expected) < _SLACK:
            return None
        return found(self._classify(value, exact, expected, formula.rounding), formula, *shown)

    def _classify(self, printed: float, exact: float, expected: float, rounding: str | float) -> str:
        if not isinstance(rounding, str):
            return "rounding" if abs(printed - expected) < rounding + _SLACK else "departure"
        if rounding != "R40" or exact == 0:
            return "departure"
        below, above = self._formulas.r40(exact, -1), self._formulas.r40(exact, 1)
        if min(abs(printed - below), abs(printed - above)) < _SLACK:
            return "r40-step"
        return "rounding" if min(below, above) < printed < max(below, above) else "departure"


def shared_cells(
    spec: Spec, table: Table, rows: Iterable[Key]
) -> Iterator[tuple[Table, Key, Column, Cell, Cell]]:
    """The cells that another table prints too: that table, the place, and the two values."""
    for other in (spec.tables[name] for name in table.compare):
        places = {name: place for place, name in enumerate(other.column_names)}
        pairs = [
            (column, index, places[name])
            for index, column in enumerate(table.columns)
            if (name := table.compare_as.get(column.name, column.name)) in places
        ]
        for key in rows:
            for column, index, place in pairs if key in other.rows else ():
                yield other, key, column, table.rows[key][index], other.rows[key][place]
