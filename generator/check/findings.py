"""What the check finds."""

from decimal import Decimal
from typing import NamedTuple

from ..load.model import Cell, Column, Key, Pin, Table, cell_text

KINDS = {
    "conflict": "two tables print different values",
    "departure": "a real departure from the formula or the rule for dashes",
    "r40-step": "the R40 number next to the one that the formula gives",
    "rounding": "off the R40 series by less than a step, or off in the last digit",
    "revision": "a limit that a later edition of the standard rounds otherwise",
    "repaired": "restored where the source was damaged",
    "override": "changed by an overlay",
}
"""The classes of discrepancy, worst first."""


class Problem(NamedTuple):
    """Something that fails the check."""

    file: str
    subject: str  # a table's id or a family's name
    message: str


class Discrepancy(NamedTuple):
    table: Table
    row: Key
    column: Column | None  # None: the row as a whole
    kind: str
    against: str  # "formula", another table's id, or nothing
    reference: str  # the citation of what it was compared with
    printed: Cell
    computed: Cell  # before rounding
    expected: Cell  # after
    remark: str = ""

    @property
    def column_name(self) -> str:
        return self.column.name if self.column else ""

    @property
    def difference(self) -> Decimal | None:
        if isinstance(self.printed, int | Decimal) and isinstance(self.computed, int | Decimal):
            return Decimal(self.printed - self.computed)
        return None

    @property
    def percent(self) -> Decimal | None:
        if self.difference is None or not isinstance(self.computed, int | Decimal) or not self.computed:
            return None
        return round(self.difference * 100 / abs(Decimal(self.computed)), 1)

    @property
    def cell(self) -> str:
        return ", ".join(filter(None, [self.table.citation, self.table.label(self.row), self.column_name]))

    @property
    def pin(self) -> Pin:
        return Pin(self.row, self.column_name, self.against, self.printed, self.computed, self.kind)

    def describe(self) -> str:
        if not self.against:
            return self.remark
        size = "" if self.difference is None else f" ({self.difference:+})"
        text = f"printed {cell_text(self.printed)}, {self.reference} gives {cell_text(self.computed)}{size}"
        return f"{text}; {self.remark}" if self.remark else text


class Report(NamedTuple):
    problems: list[Problem]
    discrepancies: list[Discrepancy]  # the known ones, worst first
    recomputed: int
    compared: int

    @property
    def ok(self) -> bool:
        return not self.problems


def worst_first(discrepancy: Discrepancy) -> tuple[int, Decimal]:
    return list(KINDS).index(discrepancy.kind), -abs(discrepancy.percent or Decimal(0))
