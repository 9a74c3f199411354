"""Works formulas in exact decimals, rounding each symbol before another uses it."""

import operator
from collections.abc import Callable, Mapping, Sequence
from decimal import ROUND_HALF_DOWN, ROUND_HALF_EVEN, ROUND_HALF_UP, Context, Decimal
from functools import lru_cache
from typing import Any, NamedTuple

from .formulas import Undefined
from .shapes import ExactPiece, Tree

# Its own context, so that a caller's precision changes nothing.
_EXACT = Context(prec=40)
# A third has no last digit, so a tie that was reached through one is off by this little at most.
_NOISE = Decimal("1e-20")
_WHOLE = Decimal(1)
TIES = {"up": ROUND_HALF_UP, "down": ROUND_HALF_DOWN, "even": ROUND_HALF_EVEN}


@lru_cache(maxsize=1024)
def _cube_root(value: Decimal) -> Decimal:
    return _EXACT.power(value, _EXACT.divide(1, 3))


OPERATIONS: dict[str, Callable[..., Any]] = {
    "+": _EXACT.add,
    "-": _EXACT.subtract,
    "*": _EXACT.multiply,
    "/": _EXACT.divide,
    "**": _EXACT.power,
    "<": operator.lt,
    "<=": operator.le,
    "==": operator.eq,
    "and": lambda left, right: bool(left and right),
    "or": lambda left, right: bool(left or right),
    "abs": _EXACT.abs,
    "sqrt": _EXACT.sqrt,
    "cbrt": _cube_root,
    "min": min,
    "max": max,
}

Expression = Callable[[Mapping[str, Decimal]], Decimal]


def exactly(number: float) -> Decimal:
    """The decimal that the number was written as."""
    return Decimal(repr(number))


def compiled(tree: Tree) -> Expression:
    if isinstance(tree, str):
        return operator.itemgetter(tree)
    if not isinstance(tree, list):
        constant = exactly(tree)
        return lambda _: constant
    name, *operands = tree
    operate, first = OPERATIONS[name], compiled(operands[0])
    if len(operands) == 1:
        return lambda values: operate(first(values))
    second = compiled(operands[1])
    return lambda values: operate(first(values), second(values))


class ExactFormula(NamedTuple):
    position: str  # "" for any
    valid: Expression
    expression: Expression
    step: Decimal | None
    ties: str

    def rounded(self, value: Decimal) -> Decimal:
        if self.step is None:
            return value
        steps = _EXACT.quantize(_EXACT.divide(value, self.step), _NOISE)
        return _EXACT.multiply(steps.quantize(_WHOLE, TIES[self.ties], _EXACT), self.step)


ExactFormulas = Mapping[str, Sequence[ExactFormula]]


def exact_formulas(pieces: Mapping[str, Sequence[ExactPiece]]) -> ExactFormulas:
    return {
        symbol: [
            ExactFormula(
                position, compiled(valid), compiled(expression), exactly(step) if step else None, ties
            )
            for position, valid, expression, step, ties in each
        ]
        for symbol, each in pieces.items()
    }


class Worksheet(dict[str, Decimal]):
    """The values of one size and class. One that was not given is worked out when it is first asked for."""

    def __init__(self, formulas: ExactFormulas, given: Mapping[str, Decimal], position: str = "") -> None:
        super().__init__(given)
        self._formulas = formulas
        self._position = position

    def formula(self, symbol: str) -> ExactFormula | None:
        """The first that holds here."""
        for formula in self._formulas.get(symbol, ()):
            if formula.position in ("", self._position) and formula.valid(self):
                return formula
        return None

    def __missing__(self, symbol: str) -> Decimal:
        formula = self.formula(symbol)
        if formula is None:
            raise Undefined(symbol)
        value = self[symbol] = formula.rounded(formula.expression(self))
        return value
