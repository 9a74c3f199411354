"""Cuts the text around a thread into tokens."""

import re
from dataclasses import dataclass
from functools import cached_property

from .grammar import GrammarData
from .patterns import compiled
from .text import Text

_GAP_GROUP = 1


@dataclass(slots=True)
class Token:
    kind: str
    value: str  # in lower case
    gap: str  # the spaces and punctuation before it
    start: int
    end: int


class Scanner:
    def __init__(self, grammar: GrammarData) -> None:
        self._grammar = grammar
        self._kinds = {group: kind for group, (kind, _) in enumerate(grammar["tokens"], _GAP_GROUP + 1)}

    @cached_property
    def _next_token(self) -> re.Pattern[str]:
        """Every form at once. Each has one group, whose number tells which of them matched."""
        forms = "|".join(pattern for _, pattern in self._grammar["tokens"])
        return compiled(f"({self._grammar['patterns']['gap']})(?:$|{forms})")

    def cut(self, text: Text, start: int, end: int) -> list[Token]:
        tokens = []
        while start < end and (found := self._next_token.match(text.folded, start, end)):
            group, gap = found.lastindex or _GAP_GROUP, found[_GAP_GROUP]
            if group == _GAP_GROUP:
                break
            token = Token(self._kinds[group], found[group], gap, start + len(gap), found.end())
            tokens.append(token)
            start = token.end
        return tokens
