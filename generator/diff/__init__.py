"""What changed between two specs, in engineering terms."""

from typing import NamedTuple

from ..load.model import Spec
from .limits import LimitChange, limit_changes
from .printed import CellChange, cell_changes, other_changes


class Changes(NamedTuple):
    old_hash: str
    new_hash: str
    cells: list[CellChange]
    others: list[str]
    limits: list[LimitChange]

    @property
    def any(self) -> bool:
        return bool(self.cells or self.others or self.limits)


def compare(old: Spec, new: Spec) -> Changes:
    return Changes(
        old.hash,
        new.hash,
        list(cell_changes(old, new)),
        list(other_changes(old, new)),
        limit_changes(old, new),
    )
