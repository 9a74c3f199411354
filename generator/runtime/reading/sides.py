"""Which side each class of a designation belongs to."""

from ..family import SIDES
from ..limits.banded import BandedFamily


def assign_sides(
    family: BandedFamily, written: str, hint: str, text: str, notes: list[str]
) -> dict[str, str]:
    """The class of each side, in the right case.

    `hint` is the side that a word beside the class names. Where the whole `text` is in one case,
    the case of the class tells nothing.
    """
    refusal = family.messages.refusal
    parts = written.split("/")
    for part in parts:
        if len({letter.lower() for letter in part[1::2]}) > 1:
            raise refusal("bad_class.mixed", part, f"{part[:2]}/{part[2:]}")

    def exists(part: str, side: str) -> bool:
        return _cased(part, side)[1] in family.sides[side].positions

    if len(parts) == 2:
        first, second = parts
        straight = exists(first, "internal") and exists(second, "external")
        swapped = exists(second, "internal") and exists(first, "external")
        if straight and swapped and first.islower() and second.isupper():
            raise refusal("ambiguous", f"{first.upper()}/{second.lower()}", f"{second}/{first}")
        chosen = dict(zip(SIDES, parts[::-1] if swapped and not straight else parts, strict=True))
    else:
        typed, other = SIDES if written[1].isupper() else SIDES[::-1]
        # Older standards have a screw Tr40x7-7h, so that is a nut only in a text without capitals.
        doubtful = typed == "internal" or text == text.lower()
        side = other if doubtful and exists(written, other) and not exists(written, typed) else typed
        if hint and hint != side:
            if not (text == text.upper() and exists(written, hint)):
                raise refusal("ambiguous", f"{written} ({side})", hint)
            side = hint
        chosen = {side: written}
    classes = {side: _cased(part, side) for side, part in chosen.items()}
    if (spelled := "/".join(classes.values())) != written:
        notes.append(family.messages.say("recased", written, spelled))
    return classes


def _cased(written: str, side: str) -> str:
    return written.upper() if side == "internal" else written.lower()
