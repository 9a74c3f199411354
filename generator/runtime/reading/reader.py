"""Reads a text as the designation of one thread."""

from collections.abc import Mapping

from ..limits.banded import BandedFamily
from ..messages import Messages
from .banded import Reading
from .designation import Designation
from .grammar import GrammarData
from .scanner import Scanner


class Reader:
    def __init__(self, grammar: GrammarData, banded: Mapping[str, BandedFamily], messages: Messages) -> None:
        self._grammar = grammar
        self._banded = banded
        self._messages = messages
        self._scanner = Scanner(grammar, list(banded), messages)

    def read(self, text: str, extrapolate: bool) -> Designation:
        if not isinstance(text, str):
            raise self._messages.refusal("bad_argument")
        if len(text) > self._grammar["max_length"]:
            raise self._messages.refusal("too_long", self._grammar["max_length"])
        scan = self._scanner.scan(text)
        return Reading(scan, self._banded[scan.family], self._scanner, self._grammar).designation(extrapolate)
