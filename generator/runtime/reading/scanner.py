"""Cuts a designation as people write it into tokens. The patterns come from the grammar."""

import re
from functools import cached_property
from typing import NamedTuple

from ..messages import Messages
from .grammar import GrammarData


def _compiled(pattern: str) -> re.Pattern[str]:
    """As JavaScript reads it: case is ignored in every script, but digits are ASCII."""
    return re.compile(pattern.replace(r"\d", "[0-9]"), re.IGNORECASE)


class Token(NamedTuple):
    kind: str
    value: str
    gap: str  # the spaces and punctuation before it
    start: int
    end: int


class Scan(NamedTuple):
    typed: str  # the text as given, position for position like the one that was scanned
    family: str
    fine: bool  # written MF
    diameter: str
    before: list[Token]
    after: list[Token]


class Scanner:
    def __init__(self, grammar: GrammarData, families: list[str], messages: Messages) -> None:
        self._grammar = grammar
        self._families = {name.lower(): name for name in families}
        self._messages = messages
        self._plain = {
            ord(each): plain for plain, others in grammar["look_alikes"].items() for each in others
        }

    # Compiled on first use: most programs only ever pass the standards' own spelling.
    @cached_property
    def patterns(self) -> dict[str, re.Pattern[str]]:
        return {name: _compiled(pattern) for name, pattern in self._grammar["patterns"].items()}

    @cached_property
    def _tokens(self) -> list[tuple[str, re.Pattern[str]]]:
        return [(kind, _compiled(pattern)) for kind, pattern in self._grammar["tokens"]]

    def scan(self, text: str) -> Scan:
        patterns, refusal = self.patterns, self._messages.refusal
        typed = patterns["space"].sub(" ", patterns["invisible"].sub("", text)).strip(" ")
        plain = patterns["wide"].sub(lambda wide: chr(ord(wide[0]) - 0xFEE0), typed).translate(self._plain)
        threads = list(patterns["thread"].finditer(plain))
        if len(threads) > 1:
            threads = [
                each for each in threads if not patterns["steel"].match(plain, each.start())
            ] or threads
        covered = ", ".join(self._families.values())
        for kind in ("pipe", "inch", "special"):
            if found := patterns[kind].search(plain):
                foreign = typed[found.start() : found.end()]
                if threads and kind != "special":
                    raise refusal("two_threads", threads[0][0], foreign)
                raise refusal(f"not_covered.{kind}", foreign, covered)
        if len(threads) > 1:
            raise refusal("two_threads", threads[0][0], threads[1][0])
        family = self._families.get(threads[0][1].lower()) if threads else None
        if family is None:
            raise refusal("no_thread", typed, covered)
        thread = threads[0]
        before = self._cut(plain[: thread.start()], 0)
        return Scan(
            typed, family, thread[0][:2].upper() == "MF", thread[2], before, self._cut(plain, thread.end())
        )

    def _cut(self, text: str, position: int) -> list[Token]:
        tokens = []
        while True:
            gap = self.patterns["gap"].match(text, position)
            start = gap.end() if gap else position
            for kind, pattern in self._tokens:
                if found := pattern.match(text, start):
                    value = next((group for group in found.groups() if group), found[0])
                    tokens.append(Token(kind, value, text[position:start], start, found.end()))
                    position = found.end()
                    break
            else:
                return tokens
