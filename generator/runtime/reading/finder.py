"""Finds where a text names its thread, and refuses threads that are not covered."""

import re
from collections.abc import Mapping

from ..limits.banded import BandedFamily
from ..messages import ThreadError, joined
from .banded_facts import exact_um
from .language import Language
from .mention import Mention
from .text import Text

_UNCOVERED_KINDS = ("pipe", "inch", "special")


class Finder:
    def __init__(self, banded: Mapping[str, BandedFamily], language: Language) -> None:
        self.families = {name.lower(): family for name, family in banded.items()}
        self._covered = joined(banded)
        self._language = language
        self._patterns = language.patterns
        self._refusal = language.messages.refusal

    def find(self, text: Text) -> list[Mention]:
        """One mention, or several of the same diameter."""
        threads = list(self._patterns["thread"].finditer(text.folded))
        if len(threads) > 1:
            threads = [each for each in threads if not self._gives_way(text, each, threads)] or threads
        self._refuse_uncovered(text, threads)
        for other in threads[1:]:
            if not _is_same_diameter(threads[0], other):
                raise self._refusal("two_threads", _plain(text, threads[0]), _plain(text, other))
        if threads and threads[0][1] in self.families:
            family = self.families[threads[0][1]]
            return [Mention(family, each[3], *each.span(), each[2] == "f") for each in threads]
        if not threads and (mention := self._named_in_words(text)):
            return [mention]
        raise self._trade_name(text) or self._refusal("no_thread.any", text.typed, self._covered)

    def _gives_way(self, text: Text, thread: re.Match[str], threads: list[re.Match[str]]) -> bool:
        """A steel's name does, and so does the first half of "Tr8 lead screw, Tr8x2"."""
        if self._patterns["namesake"].match(text.folded, thread.start()):
            return True
        family = self.families.get(thread[1])
        if (
            family is None
            or family.coarse_pitches
            or self._patterns["times"].match(text.folded, thread.end())
        ):
            return False
        return any(each is not thread and _is_same_diameter(each, thread) for each in threads)

    def _refuse_uncovered(self, text: Text, threads: list[re.Match[str]]) -> None:
        for kind in _UNCOVERED_KINDS:
            for found in self._patterns[kind].finditer(text.folded):
                if any(each.start() == found.start() and each[1] in self.families for each in threads):
                    continue  # the spec has a family of this name
                if threads and kind != "special":
                    raise self._refusal("two_threads", _plain(text, threads[0]), _typed(text, found))
                raise self._refusal(f"not_covered.{kind}", _typed(text, found), self._covered)
        if threads and (modifier := self._patterns["modifier"].search(text.folded)):
            raise self._refusal("not_covered.special", _typed(text, modifier), self._covered)

    def _named_in_words(self, text: Text) -> Mention | None:
        """As in "Trapezoidal nut 10x2"."""
        size = self._patterns["bare_diameter"].search(text.folded)
        if size is None or not self._language.vocabulary.clues(text.prose()).evidence:
            return None
        for name, pattern in self._language.grammar["family_words"].items():
            if name.lower() in self.families and (word := re.search(pattern, text.folded)):
                return Mention(
                    self.families[name.lower()], size[1], *size.span(), family_word=_typed(text, word)
                )
        return None

    def _trade_name(self, text: Text) -> ThreadError | None:
        for found in self._patterns["trade_name"].finditer(text.folded):
            name = self._language.grammar["trade_letters"].get(found[1], "")
            if name.lower() in self.families and self._patterns["lead_screw"].search(text.folded):
                return self._refusal("no_pitch.trade_name", _typed(text, found), name + found[2])
        return None


def _is_same_diameter(first: re.Match[str], second: re.Match[str]) -> bool:
    return first[1] == second[1] and exact_um(first[3]) == exact_um(second[3])


def _plain(text: Text, found: re.Match[str]) -> str:
    return text.plain[found.start() : found.end()]


def _typed(text: Text, found: re.Match[str]) -> str:
    return text.typed[found.start() : found.end()]
