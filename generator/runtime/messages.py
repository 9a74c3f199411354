"""Refusals and notes, worded from the resolved messages."""

from collections.abc import Iterable, Mapping


class ThreadError(ValueError):
    """A refusal. `code` names its kind, and stays the same when the wording changes."""

    def __init__(self, message: str, code: str = "bad_argument") -> None:
        super().__init__(message)
        self.code = code


class Messages:
    def __init__(self, wording: Mapping[str, str]) -> None:
        self._wording = wording

    def say(self, key: str, *values: object) -> str:
        return self._wording[key].format(*values)

    def refusal(self, key: str, *values: object, hint: str = "") -> ThreadError:
        """A key is the refusal's code, with an optional variant after a dot."""
        return ThreadError(f"{self.say(key, *values)} {hint}".rstrip(), key.partition(".")[0])


def mm(micrometres: int) -> str:
    """Millimetres as a designation writes them: 1500 is "1.5"."""
    return str(micrometres / 1000).removesuffix(".0")


def joined(items: Iterable[object]) -> str:
    return ", ".join(map(str, items))
