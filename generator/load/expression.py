"""Turns a formula's text into a tree. Only arithmetic gets through, and nothing is executed."""

import ast
import math
from collections.abc import Iterator

from ..errors import did_you_mean
from ..runtime import decimals
from ..runtime.formulas import FUNCTIONS
from ..runtime.shapes import Tree

MAX_LENGTH = 300
_MAX_DEPTH = 30
_BINARY = {ast.Add: "+", ast.Sub: "-", ast.Mult: "*", ast.Div: "/", ast.Pow: "**"}
_COMPARISONS = {ast.Lt: "<", ast.LtE: "<=", ast.Eq: "=="}
_OF_TWO = ("min", "max")
_MAX_EXPONENT = 9
_MIRRORED = {ast.Gt: "<", ast.GtE: "<="}


def parse_expression(text: str) -> Tree:
    """Raises ValueError, with a message that lacks only the place."""
    if len(text) > MAX_LENGTH:
        raise ValueError(f"longer than {MAX_LENGTH} characters")
    try:
        node = ast.parse(text, mode="eval").body
    except (SyntaxError, RecursionError, MemoryError) as error:
        raise ValueError(f"{text!r} is no expression: {getattr(error, 'msg', 'nested too deeply')}") from None
    return _convert(node, 0)


def _convert(node: ast.expr, depth: int) -> Tree:
    if depth > _MAX_DEPTH:
        raise ValueError(f"nested more than {_MAX_DEPTH} deep")

    def inner(child: ast.expr) -> Tree:
        return _convert(child, depth + 1)

    match node:
        case ast.Constant(value=int() | float() as value) if type(value) is not bool and abs(value) < 1e12:
            return value
        case ast.Name(id=name):
            return math.pi if name == "pi" else name
        case ast.UnaryOp(op=ast.USub()):
            return ["-", 0, inner(node.operand)]
        case ast.BinOp() if type(node.op) in _BINARY:
            return [_BINARY[type(node.op)], inner(node.left), inner(node.right)]
        case ast.BoolOp():
            return _chain("and" if isinstance(node.op, ast.And) else "or", list(map(inner, node.values)))
        case ast.Compare() if all(type(op) in _COMPARISONS | _MIRRORED for op in node.ops):
            operands = list(map(inner, [node.left, *node.comparators]))
            return _chain("and", list(map(_comparison, node.ops, operands, operands[1:])))
        case ast.Call(func=ast.Name(id="printed"), args=[ast.Name(id=symbol)], keywords=[]):
            return ["printed", symbol]
        case ast.Call(
            func=ast.Name(id="printed"),
            args=[ast.Name(id=symbol), ast.Constant(value=int(grade))],
            keywords=[],
        ):
            return ["printed", symbol, grade]
        case ast.Call(func=ast.Name(id=name), args=[first, second], keywords=[]) if name in _OF_TWO:
            return [name, inner(first), inner(second)]
        case ast.Call(func=ast.Name(id=name), args=[argument], keywords=[]) if name not in (
            "printed",
            *_OF_TWO,
        ):
            if name not in FUNCTIONS:
                raise ValueError(f"unknown function {name!r}; {did_you_mean(name, FUNCTIONS)}")
            return [name, inner(argument)]
    raise ValueError(f"{ast.unparse(node)!r} is not allowed in a formula")


def _comparison(op: ast.cmpop, left: Tree, right: Tree) -> Tree:
    if type(op) in _MIRRORED:
        return [_MIRRORED[type(op)], right, left]
    return [_COMPARISONS[type(op)], left, right]


def _chain(operator: str, operands: list[Tree]) -> Tree:
    tree = operands[0]
    for operand in operands[1:]:
        tree = [operator, tree, operand]
    return tree


def require_exact(tree: Tree) -> None:
    """Raises ValueError for what cannot be worked in exact decimals."""
    if isinstance(tree, list):
        operator, *operands = tree
        if operator not in decimals.OPERATIONS:
            raise ValueError(f"{operator} is not allowed in an exact formula")
        if operator == "**" and not (isinstance(operands[1], int) and operands[1] <= _MAX_EXPONENT):
            raise ValueError(f"an exact formula has whole exponents up to {_MAX_EXPONENT}; use sqrt and cbrt")
        for operand in operands:
            require_exact(operand)


def names_in(tree: Tree) -> Iterator[str]:
    if isinstance(tree, str):
        yield tree
    elif isinstance(tree, list):
        for operand in tree[1:]:
            yield from names_in(operand)
