"""Rules for the words that may set the hand. "Left" does so only where it speaks of the thread."""

from .facts import Facts, Previous, Rule, ignore
from .scanner import Token
from .vocabulary import EVIDENCE

_DESIGNATION = "designation"
_NO_WORD = (_DESIGNATION, "edge", "number", "clause", "purpose", "and")


def _take_right(facts: Facts, token: Token) -> Previous:
    facts.hand = facts.agreed("hand", facts.hand, "right")
    return facts.after_setting()


def _take_left(facts: Facts, token: Token) -> Previous:
    facts.hand = facts.agreed("hand", facts.hand, "left")
    if token.value != "lh":
        facts.note("left", facts.typed(token))
    return facts.after_setting()


def _take_left_hand(facts: Facts, token: Token) -> Previous:
    """In "LH bracket screw M3" it may be the bracket's."""
    if not facts.follows_designation() and _is_other_word(_meaning_after(facts, token)):
        facts.doubt("unclear_hand", facts.typed(token))
    return _take_left(facts, token)


def _take_left_word(facts: Facts, token: Token) -> Previous:
    before, after = _meaning_before(facts, token), _meaning_after(facts, token)
    describes_next = token.kind == "left_adjective" and _is_other_word(after)
    if facts.follows_designation():
        is_sure = not _is_other_word(after)
    elif describes_next or _speaks_of_another_part(facts, token, before, after):
        return ignore(facts, token)
    else:
        is_sure = not any(each.kind == "word" for each in (*facts.before, *facts.after))
    if not is_sure:
        facts.doubt("unclear_hand", facts.typed(token))
    touches_thread = facts.follows_designation() or bool({before, after} & {_DESIGNATION, *EVIDENCE})
    takes_it = is_sure or (touches_thread and not describes_next)
    return _take_left(facts, token) if takes_it else ignore(facts, token)


def _speaks_of_another_part(facts: Facts, token: Token, before: str, after: str) -> bool:
    """As in "Halter links, Schraube M3" and "M3 screw for the links"."""
    if facts.previous == "nothing" and (_is_other_word(before) or _is_other_word(after)):
        return True
    return facts.language.vocabulary.clues(facts.text.prose(0, token.start)).ends_in_purpose


def _is_other_word(meaning: str) -> bool:
    return meaning not in _NO_WORD and meaning not in EVIDENCE


def _meaning_before(facts: Facts, token: Token) -> str:
    terms = facts.language.vocabulary.terms(facts.text.prose(0, token.start))
    return terms[-1].meaning if terms else "edge"


def _meaning_after(facts: Facts, token: Token) -> str:
    is_before = facts.previous == "nothing"
    terms = facts.language.vocabulary.terms(
        facts.text.prose(token.end, facts.mention.start if is_before else None)
    )
    if terms:
        return terms[0].meaning
    return _DESIGNATION if is_before else "edge"


HAND_RULES: dict[str, Rule] = {
    "left": _take_left,
    "left_hand": _take_left_hand,
    "left_adjective": _take_left_word,
    "left_word": _take_left_word,
    "right": _take_right,
}
