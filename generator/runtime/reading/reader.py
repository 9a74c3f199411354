"""Reads a text as the designation of one thread."""

from collections.abc import Mapping

from ..limits.banded import BandedFamily
from ..messages import Messages
from .banded import read_banded
from .banded_facts import BandedFacts
from .designation import Designation
from .finder import Finder, Mention
from .grammar import GrammarData
from .patterns import Patterns
from .scanner import Scanner, Token
from .text import Cleaner, Text

Pieces = tuple[Mention, list[Token], list[Token]]
"""A thread, with the tokens before and after it."""


class Reader:
    def __init__(self, grammar: GrammarData, banded: Mapping[str, BandedFamily], messages: Messages) -> None:
        self._grammar = grammar
        self._messages = messages
        self._patterns = Patterns(grammar["patterns"])
        self._cleaner = Cleaner(grammar["look_alikes"], self._patterns)
        self._finder = Finder(banded, self._patterns, messages)
        self._scanner = Scanner(grammar)

    def read(self, given: str, extrapolate: bool) -> Designation:
        if not isinstance(given, str):
            raise self._messages.refusal("bad_argument")
        if len(given) > self._grammar["max_length"]:
            raise self._messages.refusal("too_long", self._grammar["max_length"])
        text = self._cleaner.clean(given)
        mention, before, after = self._cut_canonical(text) or self._cut(text)
        facts = BandedFacts(text, mention, before, after, self._grammar, self._patterns)
        return read_banded(facts, extrapolate)

    def _cut(self, text: Text) -> Pieces:
        mention = self._finder.find(text)
        before = self._scanner.cut(text, 0, mention.start)
        return mention, before, self._scanner.cut(text, mention.end, len(text.folded))

    def _cut_canonical(self, text: Text) -> Pieces | None:
        """A short cut, which spares most programs the time to compile the scanner."""
        found = self._patterns["canonical"].match(text.folded)
        if found is None or found[1] not in self._finder.families:
            return None
        name, diameter, pitch, written_class = found.groups()
        after = [Token("times", pitch, "", found.end(2), found.end(3))] if pitch else []
        if written_class:
            after.append(Token("class", written_class, "-", *found.span(4)))
        return Mention(self._finder.families[name], diameter, False, 0, found.end(2)), [], after
