"""Plain values and columns as text."""

import re
from collections.abc import Iterable, Sequence
from decimal import Decimal

_FORMULA_START = re.compile(r"[\t\r]|\s*[-=+@]")
_PLAIN_NUMBER = re.compile(r"[+-]?[0-9]*[.,]?[0-9]+|-")
_CONTROL = re.compile(r"[\x00-\x08\x0b-\x1f\x7f-\x9f\ud800-\udfff]")


def plain(cell: object) -> object:
    """A cell as JSON has it: an exact decimal becomes the float that prints the same."""
    if isinstance(cell, Decimal):
        return int(cell) if cell == cell.to_integral_value() else float(cell)
    return cell


def spreadsheet_text(cell: str) -> str:
    """Keeps a spreadsheet from running the cell as a formula."""
    return f"'{cell}" if _FORMULA_START.match(cell) and not _PLAIN_NUMBER.fullmatch(cell.strip()) else cell


def markdown_text(text: object) -> str:
    return re.sub(r"[\\`*|<>\[\]&]|(?<!\w)_|_(?!\w)", r"\\\g<0>", " ".join(str(text).split()))


def printable(text: str) -> str:
    """Keeps a user's text from steering the terminal."""
    return _CONTROL.sub("?", text)


def columns(rows: Iterable[Sequence[object]], align: str, indent: str = "") -> list[str]:
    """Aligned lines. `align` has "<" or ">" for each column."""
    texts = [[str(cell) for cell in row] for row in rows]
    widths = [max(map(len, column)) for column in zip(*texts, strict=True)]
    return [
        (
            indent
            + "  ".join(f"{cell:{side}{width}}" for cell, side, width in zip(row, align, widths, strict=True))
        ).rstrip()
        for row in texts
    ]
