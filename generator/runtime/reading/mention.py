"""Where a text names a thread."""

from typing import NamedTuple

from ..limits.banded import BandedFamily
from .scanner import Token
from .text import Text


class Mention(NamedTuple):
    """A family and a diameter, such as "M10" in "Bolt M10x30"."""

    family: BandedFamily
    diameter: str
    start: int
    end: int
    fine: bool = False  # written MF
    family_word: str | None = None  # what names the family, if not its own name


class Passage(NamedTuple):
    """A mention with the tokens that speak of it."""

    text: Text
    mention: Mention
    before: list[Token]
    after: list[Token]

    def name(self) -> str:
        return self.text.plain[self.mention.start : self.mention.end]
