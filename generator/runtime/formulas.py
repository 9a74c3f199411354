"""Evaluates the spec's formulas, and rounds as the standards do."""

import math
import operator
from bisect import bisect_left
from collections.abc import Callable, Mapping, Sequence
from typing import Any, NamedTuple

from .shapes import Piece, Tree

Variables = Mapping[str, Any]
TableReader = Callable[[str, Variables], float | None]
"""Gives a symbol's tabulated value, None when there is no such cell; raises Undefined on a dash."""

# Absorbs binary rounding error, so that an exact tie falls the same way on every machine.
_SLACK = 1e-9

OPERATORS: dict[str, Callable[..., float]] = {
    "+": operator.add,
    "-": operator.sub,
    "*": operator.mul,
    "/": operator.truediv,
    "**": math.pow,
    "<": lambda left, right: left < right - _SLACK,
    "<=": lambda left, right: left <= right + _SLACK,
    "==": lambda left, right: abs(left - right) <= _SLACK,
    "and": lambda left, right: bool(left and right),
    "or": lambda left, right: bool(left or right),
    "min": min,
    "max": max,
}
FUNCTIONS: dict[str, Callable[..., float]] = {
    "abs": abs,
    "sqrt": math.sqrt,
    "cbrt": lambda value: math.pow(value, 1 / 3),
    "sin": math.sin,
    "cos": math.cos,
    "tan": math.tan,
    "acos": math.acos,
    "atan": math.atan,
    "radians": math.radians,
}
_OPERATIONS = OPERATORS | FUNCTIONS


class Formula(NamedTuple):
    position: str  # "" for any
    valid: Tree
    expression: Tree
    rounding: str | float


class Undefined(ValueError):
    """The standard gives this symbol no value here."""


def nearest(value: float) -> int:
    """The nearest whole number, halves away from zero."""
    whole = math.floor(abs(value) + 0.5 + _SLACK)
    return -whole if value < 0 else whole


class Formulas:
    """The formulas of one standard, over its tables."""

    def __init__(
        self, pieces: Mapping[str, Sequence[Piece]], r40: Sequence[int], read: TableReader = lambda *_: None
    ) -> None:
        self._pieces = {symbol: [Formula(*piece) for piece in each] for symbol, each in pieces.items()}
        self._r40 = [*r40, r40[0] * 10]
        self._read = read

    def __contains__(self, symbol: str) -> bool:
        return symbol in self._pieces

    def piece(self, symbol: str, variables: Variables) -> Formula | None:
        """The formula that holds here."""
        for piece in self._pieces.get(symbol, ()):
            if piece.position in ("", variables.get("position")) and self._value(piece.valid, variables):
                return piece
        return None

    def exact(self, symbol: str, variables: Variables) -> float:
        """The formula's value before rounding."""
        piece = self.piece(symbol, variables)
        if piece is None:
            raise Undefined(symbol)
        return self._value(piece.expression, variables)

    def is_dash(self, symbol: str, variables: Variables) -> bool:
        """Whether the standard's rules leave this cell out."""
        if self.piece(symbol, variables) is None:
            return True
        rule = self.piece(f"{symbol}_dash", variables)
        try:
            return rule is not None and bool(self._value(rule.expression, variables))
        except Undefined:
            return True

    def rounded(self, symbol: str, variables: Variables) -> float:
        """What a table made from the formula would print."""
        piece = self.piece(symbol, variables)
        if piece is None or self.is_dash(symbol, variables):
            raise Undefined(symbol)
        return self.round(self._value(piece.expression, variables), piece.rounding)

    def round(self, value: float, rule: str | float) -> float:
        if not isinstance(rule, str):
            return round(nearest(value / rule) * rule, 9)
        if rule == "none" or value == 0:
            return value
        if rule == "3 digits":
            return float(f"{value:.3g}")
        return self.r40(value)

    def r40(self, value: float, steps: int = 0) -> float:
        """The nearest R40 number, or one some steps further from zero, as the tables print it."""
        decade = math.floor(math.log10(abs(value) / self._r40[0]))
        scaled = abs(value) / 10**decade
        index = min(max(bisect_left(self._r40, scaled), 1), len(self._r40) - 1)
        if scaled - self._r40[index - 1] < self._r40[index] - scaled - _SLACK:
            index -= 1
        carry, index = divmod(index + steps, len(self._r40) - 1)
        preferred = self._r40[index] * 10.0 ** (decade + carry)
        # The tables drop decimals from 10 on, and take 42.5 to 42 but 47.5 to 48.
        per_unit = 10 if preferred < 10 else 1
        return math.copysign(round(round(preferred * per_unit, 6)) / per_unit, value)

    def _value(self, tree: Tree, variables: Variables) -> float:
        if isinstance(tree, str):
            return float(variables[tree]) if tree in variables else self.exact(tree, variables)
        if not isinstance(tree, list):
            return float(tree)
        if tree[0] == "printed":
            at = {**variables, "grade": tree[2]} if len(tree) > 2 else variables
            tabulated = self._read(tree[1], at)
            return self.rounded(tree[1], at) if tabulated is None else tabulated
        if len(tree) == 2:
            return _OPERATIONS[tree[0]](self._value(tree[1], variables))
        return _OPERATIONS[tree[0]](self._value(tree[1], variables), self._value(tree[2], variables))
