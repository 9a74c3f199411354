"""Brings a text into the form that the patterns expect."""

from collections.abc import Mapping
from typing import NamedTuple

from .patterns import Patterns

_WIDE_OFFSET = ord("Ａ") - ord("A")


class Text(NamedTuple):
    """Three forms of one text, position for position alike."""

    typed: str  # for messages: only its spaces are tidied
    plain: str  # with look-alikes replaced
    folded: str  # and in lower case, for the patterns


class Cleaner:
    def __init__(self, look_alikes: Mapping[str, str], patterns: Patterns) -> None:
        self._patterns = patterns
        self._plain = {ord(each): plain for plain, others in look_alikes.items() for each in others}

    def clean(self, given: str) -> Text:
        if given.isascii() and given.isprintable():  # a short cut: nothing is invisible or wide
            typed = narrow = " ".join(given.split())
        else:
            patterns = self._patterns
            typed = patterns["space"].sub(" ", patterns["invisible"].sub("", given)).strip(" ")
            narrow = patterns["wide"].sub(lambda wide: chr(ord(wide[0]) - _WIDE_OFFSET), typed)
        plain = narrow.translate(self._plain)
        return Text(typed, plain, plain.lower())
