"""The same thread twice is one thread: "M3 nut (M3x4x5)"."""

from .designation import Designation
from .sides import BOTH_DEFAULTS


def as_one(first: Designation, second: Designation) -> Designation | None:
    """None if they are two threads. A class that is written out holds for both."""
    if (first.size.name, first.hand) != (second.size.name, second.hand):
        return None
    written = [each for each in (first, second) if each.classes[0].name]
    if len({(each.classes, each.engagement) for each in written}) > 1:
        return None
    defaults = first.classes if first.classes == second.classes else BOTH_DEFAULTS
    readings = (first.reading, second.reading)
    return first._replace(
        classes=written[0].classes if written else defaults,
        engagement=second.engagement if first.engagement == "N" else first.engagement,
        notes=tuple(dict.fromkeys(first.notes + second.notes)),
        reading=next(each for each in ("doubtful", "exact", "assumed") if each in readings),
        amid_words=first.amid_words or second.amid_words,
    )
