"""The template filters. Each makes text safe for one kind of place, or lays data out."""

import json
import re
import unicodedata
from collections.abc import Callable, Iterable, Mapping, Sequence
from typing import Any

from jinja2 import Undefined

from ..errors import InputError
from ..text import markdown_text, spreadsheet_text

_WIDTH = 110
_INTEGER_TYPES = {
    f"{'' if signed else 'u'}int{bits}": range(-(1 << bits - 1), 1 << bits - 1)
    if signed
    else range(1 << bits)
    for bits in (8, 16, 32, 64)
    for signed in (True, False)
}


def _not_data(value: object) -> None:
    # An undefined name reports itself when it is turned into text.
    raise TypeError(str(value) if isinstance(value, Undefined) else f"a {type(value).__name__} is not data")


_ENCODER = json.JSONEncoder(separators=(",", ":"), default=_not_data, allow_nan=False)


def comment(text: object) -> str:
    """One line of ASCII that can end no comment of C, Structured Text, XML, JavaScript or a shell."""
    ascii_only = unicodedata.normalize("NFKD", " ".join(str(text).split())).encode("ascii", "ignore").decode()
    return re.sub(r"(?<=[*/(?\]-])(?=[*/)?\]-])", " ", re.sub(r"[\\{}<>\x00-\x1f\x7f]", " ", ascii_only))


def to_json(value: object) -> str:
    """JSON on one line, also safe inside a script element."""
    return _ENCODER.encode(value).replace("<", "\\u003c")


def to_javascript(value: object) -> str:
    """Like JSON but smaller: plain keys go unquoted, and printable characters stay as they are."""
    if isinstance(value, Mapping):
        keys = [key if re.fullmatch("[A-Za-z][A-Za-z0-9_]*", key) else to_javascript(key) for key in value]
        pairs = zip(keys, map(to_javascript, value.values()), strict=True)
        return "{" + ",".join(map(":".join, pairs)) + "}"
    if isinstance(value, list | tuple):
        return "[" + ",".join(map(to_javascript, value)) + "]"
    if (
        isinstance(value, str)
        and value.isprintable()
        and not re.search("<(/|!--|script)", value, re.IGNORECASE)
    ):
        return json.dumps(value, ensure_ascii=False)
    return to_json(value)


def _layout(value: Any, scalar: Callable[[Any], str], indent: int, step: int, used: int, python: bool) -> str:
    flat = scalar(value)
    if not (value and isinstance(value, dict | list | tuple)) or used + len(flat) < _WIDTH:
        return flat
    inner = " " * (indent + step)
    if isinstance(value, dict):
        keys = [f"{scalar(key)}: " for key in value]
        lines = [
            key + _layout(each, scalar, indent + step, step, len(inner + key), python)
            for key, each in zip(keys, value.values(), strict=True)
        ]
    elif (widest := max(map(len, map(scalar, value)), default=0)) < _WIDTH // 3:
        count = max((_WIDTH - len(inner)) // (widest + 2), 1)
        lines = [
            ", ".join(map(scalar, value[start : start + count])) for start in range(0, len(value), count)
        ]
    else:
        lines = [_layout(each, scalar, indent + step, step, len(inner), python) for each in value]
    body = f",\n{inner}".join(lines) + "," * python
    return f"{flat[0]}\n{inner}{body}\n{' ' * indent}{flat[-1]}"


def pretty_json(value: object, indent: int = 0) -> str:
    return _layout(
        value,
        lambda each: json.dumps(each, default=_not_data).replace("<", "\\u003c"),
        indent,
        2,
        indent,
        False,
    )


def to_python(value: object, indent: int = 0) -> str:
    to_json(value)  # refuses anything that is not plain data
    return _layout(value, ascii, indent, 4, indent, True)


def json_lines(values: Iterable[object], indent: int = 0) -> str:
    """A JSON array with one entry on each line, which keeps a long list readable in a diff."""
    lines = f",\n{' ' * (indent + 1)}".join(map(to_json, values))
    return f"[\n{' ' * (indent + 1)}{lines}\n{' ' * indent}]" if lines else "[]"


def csv_row(cells: Iterable[object]) -> str:
    def field(cell: object) -> str:
        if not isinstance(cell, str):
            return "" if cell is None else str(cell).lower()
        text = spreadsheet_text(cell)
        return '"' + text.replace('"', '""') + '"' if re.search('[",;\r\n]', text) else text

    return ",".join(map(field, cells))


def csv_records(records: Iterable[Mapping[str, object]], names: Sequence[str]) -> str:
    return "\n".join([csv_row(names), *(csv_row([record[name] for name in names]) for record in records)])


def fits(value: int, integer_type: str) -> int:
    """The value, unless that type ("int16", "uint32", ...) would wrap it."""
    if value not in _INTEGER_TYPES[integer_type]:
        raise InputError(f"the value {value} is too large for {integer_type}")
    return value


def aligned(rows: Sequence[Sequence[object]], dash: str = "-") -> list[str]:
    """Each row as comma-separated cells, in right-aligned columns."""
    texts = [[dash if cell is None else str(cell) for cell in row] for row in rows]
    widths = [max(map(len, column)) for column in zip(*texts, strict=True)]
    return [", ".join(map(str.rjust, row, widths)) for row in texts]


FILTERS: dict[str, Callable[..., Any]] = {
    "aligned": aligned,
    "comment": comment,
    "csv_records": csv_records,
    "csv_row": csv_row,
    "fits": fits,
    "javascript": to_javascript,
    "json": to_json,
    "json_lines": json_lines,
    "markdown": markdown_text,
    "pretty_json": pretty_json,
    "python": to_python,
}
