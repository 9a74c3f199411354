"""What the tokens around a thread have said so far, and the rules that hold for every family."""

from collections.abc import Callable, Mapping
from typing import Any, Literal, TypeVar

from ..messages import Messages
from .scanner import Token
from .text import Text

Previous = Literal["nothing", "diameter", "size", "class", "setting", "ignored"]
"""What a token follows. It is "nothing" for every token before the thread, and "size" after a pitch, a
lead or a length."""

Rule = Callable[[Any, Token], Previous]
"""Notes down what one token says, and returns what the next one follows."""

_Value = TypeVar("_Value")


class Facts:
    previous: Previous = "nothing"
    hand: str | None = None
    side: str | None = None
    written_class: str | None = None

    def __init__(self, text: Text, before: list[Token], after: list[Token], messages: Messages) -> None:
        self.text = text
        self.before = before
        self.after = after
        self.messages = messages
        self.ignored: list[Token] = []
        self.notes: list[str] = []

    def gather(self, rules: Mapping[str, Rule]) -> None:
        for token in self.before:
            rules[token.kind](self, token)
        self.previous = "diameter"
        for token in self.after:
            self.previous = rules[token.kind](self, token)

    def typed(self, token: Token) -> str:
        return self.text.typed[token.start : token.end]

    def agreed(self, what: str, old: _Value | None, new: _Value) -> _Value:
        """A thing may be said twice, but not in two ways."""
        if old is not None and old != new:
            raise self.messages.refusal("ambiguous", f"{what} {old}", f"{what} {new}")
        return new

    def follows_size(self) -> bool:
        return self.previous in ("diameter", "size")

    def is_dashed(self, token: Token) -> bool:
        return self.previous != "nothing" and ("-" in token.gap or "/" in token.gap)

    def after_setting(self) -> Previous:
        """A setting may stand between the diameter and the pitch: "M10 LH 1.25"."""
        return self.previous if self.follows_size() else "setting"

    def note_ignored(self) -> None:
        """Tokens that follow one another are quoted together."""
        quotes: list[str] = []
        start, end = 0, -1
        for token in self.ignored:
            if end + len(token.gap) == token.start:
                quotes.pop()
            else:
                start = token.start
            end = token.end
            quotes.append(f'"{self.text.typed[start:end]}"')
        if quotes:
            self.notes.append(self.messages.say("ignored", ", ".join(quotes)))


def take_hand(facts: Facts, token: Token) -> Previous:
    facts.hand = facts.agreed("hand", facts.hand, token.kind)
    if token.kind == "left" and token.value != "lh":
        facts.notes.append(facts.messages.say("left", facts.typed(token)))
    return facts.after_setting()


def take_side(facts: Facts, token: Token) -> Previous:
    facts.side = facts.agreed("side", facts.side, token.kind)
    return facts.after_setting()


def take_class(facts: Facts, token: Token) -> Previous:
    written = facts.text.plain[token.start : token.end].replace(" ", "").replace("-", "")
    facts.written_class = facts.agreed("class", facts.written_class, written)
    return "class"


def refuse_unread(facts: Facts, token: Token) -> Previous:
    raise facts.messages.refusal("unreadable", facts.typed(token))


def ignore(facts: Facts, token: Token) -> Previous:
    facts.ignored.append(token)
    return "ignored"
