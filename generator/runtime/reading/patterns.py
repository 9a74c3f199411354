"""The grammar's patterns, each compiled when it is first needed."""

import re
from collections.abc import Mapping


def compiled(source: str) -> re.Pattern[str]:
    """As JavaScript reads it, where digits are ASCII."""
    return re.compile(source, re.ASCII)


class Patterns(dict[str, re.Pattern[str]]):
    def __init__(self, sources: Mapping[str, str]) -> None:
        self.sources = sources

    def __missing__(self, name: str) -> re.Pattern[str]:
        self[name] = compiled(self.sources[name])
        return self[name]
