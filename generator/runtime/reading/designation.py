"""What a text was read as."""

from typing import NamedTuple

from ..family import Size
from ..limits.answer import Wanted


class Designation(NamedTuple):
    size: Size
    classes: tuple[Wanted, ...]  # one side, or the internal and then the external one
    engagement: str
    hand: str
    notes: tuple[str, ...]
