"""The shape of the resolved grammar."""

from typing import TypedDict


class StandardsData(TypedDict):
    publishers: list[str]  # the spellings of one
    numbers: dict[str, list[float]]  # by meaning


class GrammarData(TypedDict):
    """The files in resolve/grammar/ describe each of these."""

    max_length: int
    max_starts: int
    look_alikes: dict[str, str]
    numbers: dict[str, int]
    patterns: dict[str, str]
    tokens: list[tuple[str, str]]  # kind, pattern
    vocabulary: dict[str, list[str]]  # by meaning
    standards: list[StandardsData]
    family_words: dict[str, str]  # family: pattern
    trade_letters: dict[str, str]  # letter: family
    messages: dict[str, str]
