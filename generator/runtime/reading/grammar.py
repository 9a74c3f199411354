"""The shape of the resolved grammar."""

from typing import TypedDict


class GrammarData(TypedDict):
    """The files in resolve/grammar/ describe each of these."""

    max_length: int
    max_starts: int
    look_alikes: dict[str, str]
    numbers: dict[str, int]
    patterns: dict[str, str]
    tokens: list[tuple[str, str]]  # kind, pattern
    messages: dict[str, str]
