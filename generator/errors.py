"""The errors for input that cannot be used, and help in wording it."""

from collections.abc import Iterable


class InputError(ValueError):
    """A spec, overlay, template, setting or parts list cannot be used. The message says where and why."""


class CheckFailed(InputError):
    """The spec loads, but does not pass the check."""


class InputWarning(UserWarning):
    """Input can be used, but will not do what its author is likely to expect."""


def did_you_mean(word: str, choices: Iterable[str]) -> str:
    """The tail of a message: the closest choice, or else all of them."""
    import difflib  # slow to import, and needed only on the way to an error

    known = list(choices)
    close = difflib.get_close_matches(word, known, n=1)
    return f"did you mean {close[0]!r}?" if close else f"known: {', '.join(known) or 'none'}"
