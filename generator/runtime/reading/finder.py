"""Finds where a text names its thread, and refuses threads that are not covered."""

import re
from collections.abc import Mapping
from typing import NamedTuple

from ..limits.banded import BandedFamily
from ..messages import Messages, joined
from .patterns import Patterns
from .text import Text

_UNCOVERED_KINDS = ("pipe", "inch", "special")


class Mention(NamedTuple):
    """A family and a diameter, such as "M10" in "Bolt M10x30"."""

    family: BandedFamily
    diameter: str
    fine: bool  # written MF
    start: int
    end: int


class Finder:
    def __init__(self, banded: Mapping[str, BandedFamily], patterns: Patterns, messages: Messages) -> None:
        self.families = {name.lower(): family for name, family in banded.items()}
        self._covered = joined(banded)
        self._patterns = patterns
        self._refusal = messages.refusal

    def find(self, text: Text) -> Mention:
        threads = self._threads(text)
        self._refuse_uncovered(text, threads)
        if len(threads) > 1:
            raise self._refusal("two_threads", *(_plain(text, each) for each in threads[:2]))
        if not threads or threads[0][1] not in self.families:
            raise self._refusal("no_thread", text.typed, self._covered)
        name, series, diameter = threads[0].groups()
        return Mention(self.families[name], diameter, series == "f", *threads[0].span())

    def _threads(self, text: Text) -> list[re.Match[str]]:
        threads = list(self._patterns["thread"].finditer(text.folded))
        if len(threads) < 2:
            return threads
        steel = self._patterns["steel"]
        return [each for each in threads if not steel.match(text.folded, each.start())] or threads

    def _refuse_uncovered(self, text: Text, threads: list[re.Match[str]]) -> None:
        for kind in _UNCOVERED_KINDS:
            for found in self._patterns[kind].finditer(text.folded):
                if any(each.start() == found.start() and each[1] in self.families for each in threads):
                    continue  # the spec has a family of this name
                name = text.typed[found.start() : found.end()]
                if threads and kind != "special":
                    raise self._refusal("two_threads", _plain(text, threads[0]), name)
                raise self._refusal(f"not_covered.{kind}", name, self._covered)


def _plain(text: Text, found: re.Match[str]) -> str:
    return text.plain[found.start() : found.end()]
