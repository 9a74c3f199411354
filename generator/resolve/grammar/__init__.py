"""Expands the reader's words and patterns, in the files beside this one, into plain data.

parts.toml says how a pattern is written.
"""

import re
from collections.abc import Iterable
from functools import cache
from pathlib import Path
from typing import Any

import tomli

from ...runtime.reading.grammar import GrammarData

FOLDER = Path(__file__).parent


@cache
def grammar_file(name: str) -> dict[str, Any]:
    return tomli.loads((FOLDER / f"{name}.toml").read_text(encoding="utf-8"))


def resolve_grammar(families: list[str]) -> GrammarData:
    text, numbers = grammar_file("text"), grammar_file("numbers")
    words = {meaning: _in_any_language(each) for meaning, each in grammar_file("words").items()}
    expander = _Expander(words | {"families": families, "numbers": list(numbers)})
    return {
        "max_length": text["max_length"],
        "max_starts": text["max_starts"],
        "look_alikes": text["look_alikes"],
        "numbers": numbers,
        "patterns": {
            name: expander.expand(each["pattern"]) for name, each in grammar_file("patterns").items()
        },
        "tokens": [
            (each["kind"], _with_a_value(expander.expand(each["pattern"])))
            for each in grammar_file("tokens")["token"]
        ],
        "messages": grammar_file("messages"),
    }


def _in_any_language(by_language: dict[str, list[str]]) -> list[str]:
    return list(dict.fromkeys(word for words in by_language.values() for word in words))


def _with_a_value(pattern: str) -> str:
    """Each form of a token has one group, so that the scanner can tell the form by the group's number."""
    return pattern if re.search(r"(?<!\\)\((?!\?)", pattern) else f"({pattern})"


class _Expander:
    def __init__(self, words: dict[str, list[str]]) -> None:
        self._words = words
        self._parts: dict[str, str] = grammar_file("parts")
        self._look_alikes = {
            ord(each): plain
            for plain, others in grammar_file("text")["look_alikes"].items()
            for each in others
            if "А" <= each <= "я"
        }

    def expand(self, pattern: str) -> str:
        """On one line and in lower case, like the text that it will see."""
        bare = re.sub(r"  # .*|\s", "", pattern).replace("␣", " ")
        return re.sub(r"<(\w+)>", lambda name: self._named(name[1]), bare).lower()

    def _named(self, name: str) -> str:
        return self.expand(self._parts[name]) if name.isupper() else self._any_of(self._words[name])

    def _any_of(self, words: Iterable[str]) -> str:
        longest_first = sorted(words, key=len, reverse=True)
        return f"(?:{'|'.join(map(self._word, longest_first))})"

    def _word(self, word: str) -> str:
        special = {" ": "[ -]?", ".": r"\.", "*": self.expand("[<LETTERS>]*")}
        return "".join(special.get(each, each) for each in word.translate(self._look_alikes))
