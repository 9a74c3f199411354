"""The symbols that a standard's formulas can name: its own, then those of the standards it uses."""

from collections.abc import Iterable, Iterator
from decimal import Decimal
from typing import Any

from ..errors import InputError, did_you_mean
from ..runtime.formulas import Formulas, Undefined, Variables
from ..runtime.shapes import Piece
from .expression import names_in
from .model import BY_CONSTANT, BY_GRADE, Column, Formula, Key, Spec, Table

VARIABLES = ("P", "d", "over", "up_to", "d_plan", "grade", "pitch_min", "T2")
_EXACT_VARIABLES = ("tpi", "grade", "internal", "external")
_KEY_VARIABLES = {"pitch_mm": "P", "diameter_mm": "d", "over_mm": "over", "up_to_mm": "up_to"}
# Bounds on one evaluation, so that no formula runs for ever.
_MAX_STEPS = 2000
_MAX_NESTING = 12


def row_variables(keys: tuple[str, ...], key: Key) -> dict[str, Any]:
    row = dict(zip(keys, key, strict=True))
    named = {_KEY_VARIABLES[name]: float(cell or 0) for name, cell in row.items() if name in _KEY_VARIABLES}
    return {**named, "row": row, "position": "", "grade": 0}


def _constants(table: Table) -> dict[str, list[Piece]]:
    """Each row of a table by constant acts as a formula, so that a checksum can guard the figure."""
    rows = table.rows.items() if table.keys == BY_CONSTANT else ()
    return {
        str(key[0]): [("", 1, float(cells[0]), "none")]
        for key, cells in rows
        if isinstance(cells[0], int | Decimal)
    }


class Scope:
    def __init__(self, spec: Spec, standard: str) -> None:
        self._standard = spec.standards[standard]
        self.declared = [
            name for each in (standard, *self._standard.uses) for name in spec.standards[each].variables
        ]
        self.definitions: dict[str, list[Formula]] = {}
        self.tables: dict[str, Table] = {}
        constants: dict[str, list[Piece]] = {}
        for name in reversed([standard, *self._standard.uses]):
            own: dict[str, list[Formula]] = {}
            for formula in spec.standards[name].formulas:
                for symbol in formula.gives:
                    own.setdefault(symbol, []).append(formula)
            self.definitions |= own
            for table in spec.tables.values():
                if table.standard == name:
                    self.tables |= {column.symbol: table for column in table.columns if column.unit != "text"}
                    constants |= _constants(table)
        self.pieces: dict[str, list[Piece]] = constants | dict(self._factors())
        self.pieces |= {
            symbol: [(each.position, each.valid_tree, each.tree, each.rounding) for each in formulas]
            for symbol, formulas in self.definitions.items()
        }
        self.formulas = Formulas(self.pieces, spec.r40, self._tabulated)
        self.cells_read: list[tuple[Table, Key, Column]] = []

    def _factors(self) -> Iterator[tuple[str, list[Piece]]]:
        """A table by grade acts as a formula with one piece for each grade."""
        for symbol, table in self.tables.items():
            if table.keys == BY_GRADE:
                index = [column.symbol for column in table.columns].index(symbol)
                factors = [(key[0], cells[index]) for key, cells in table.rows.items()]
                yield symbol, [("", ["==", "grade", grade], float(x), "none") for grade, x in factors if x]

    def formula(self, symbol: str, variables: Variables) -> Formula | None:
        """The formula that holds here."""
        piece = self.formulas.piece(symbol, variables)
        if piece is None or symbol not in self.definitions:
            return None
        return self.definitions[symbol][self.pieces[symbol].index(piece)]

    def _tabulated(self, symbol: str, variables: Variables) -> float | None:
        table = self.tables.get(symbol)
        key = tuple(map(variables["row"].get, table.keys)) if table else ()
        if table is None or key not in table.rows:
            return None
        for column, cell in zip(table.columns, table.rows[key], strict=True):
            wanted = column.position in ("", variables["position"]) and column.grade in (
                None,
                variables["grade"],
            )
            if column.symbol == symbol and wanted:
                self.cells_read.append((table, key, column))
                if not isinstance(cell, int | Decimal):
                    raise Undefined(symbol)
                return float(cell)
        return None

    def _names(self, symbol: str) -> list[str]:
        return [
            name for piece in self.pieces.get(symbol, ()) for tree in piece[1:3] for name in names_in(tree)
        ]

    def reachable(self, symbols: Iterable[str]) -> dict[str, list[Piece]]:
        """The formulas that these symbols need, with their rules for dashes."""
        found: dict[str, list[Piece]] = {}
        waiting = list(symbols)
        for symbol in waiting:
            if symbol in self.pieces and symbol not in found:
                found[symbol] = self.pieces[symbol]
                waiting += [f"{symbol}_dash", *self._names(symbol)]
        return found

    def validate(self) -> None:
        """Refuses unknown names, circles and formulas that would take too long."""
        variables = (
            [*_EXACT_VARIABLES, *self.declared]
            if self._standard.exact
            else [*VARIABLES, *self._standard.variables]
        )
        known = [*variables, *self.pieces, *self.tables]
        for formula in self._standard.formulas:
            for name in (*names_in(formula.tree), *names_in(formula.valid_tree)):
                if name not in known:
                    raise InputError(f"{formula.place}: unknown name {name!r}; {did_you_mean(name, known)}")
            for symbol in formula.gives:
                if symbol in (*variables, "row", "size", "position"):
                    raise InputError(f"{formula.place}: {symbol!r} is a variable, and cannot have a formula")
        costs: dict[str, tuple[int, int]] = {}
        for symbol in self.definitions:
            self._cost(symbol, (), costs)

    def _cost(self, symbol: str, path: tuple[str, ...], costs: dict[str, tuple[int, int]]) -> tuple[int, int]:
        """The steps of an evaluation, and how deep it nests."""
        if symbol not in self.definitions:
            return 1, 0
        place = self.definitions[symbol][0].place
        if symbol in path:
            circle = " -> ".join((*path[path.index(symbol) :], symbol))
            raise InputError(f"{place}: would run for ever, as it depends on itself: {circle}")
        if symbol not in costs and len(path) <= _MAX_NESTING:
            inner = [self._cost(name, (*path, symbol), costs) for name in self._names(symbol)]
            costs[symbol] = (
                1 + sum(steps for steps, _ in inner),
                1 + max((deep for _, deep in inner), default=0),
            )
        if symbol not in costs or costs[symbol][0] > _MAX_STEPS or costs[symbol][1] > _MAX_NESTING:
            limits = f"{_MAX_STEPS} steps or {_MAX_NESTING} levels of formulas"
            raise InputError(f"{place}: {symbol} would take more than {limits}")
        return costs[symbol]
