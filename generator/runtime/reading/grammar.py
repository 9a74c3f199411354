"""The shape of the resolved grammar."""

from typing import TypedDict


class GrammarData(TypedDict):
    """docs/designations.md describes what these patterns and messages do."""

    max_length: int
    max_starts: int
    look_alikes: dict[str, str]
    numbers: dict[str, int]
    patterns: dict[str, str]
    tokens: list[tuple[str, str]]
    messages: dict[str, str]
