"""Adds the pitch, class and hand from columns of their own to a designation."""

import re
import unicodedata
from collections.abc import Callable, Sequence
from typing import NamedTuple

from ..runtime.family import Size
from ..runtime.limits.answer import Wanted
from ..runtime.messages import ThreadError
from ..runtime.reading.designation import Designation
from .words import cell_meaning, unit_meaning

Read = Callable[[str], Designation]

_NUMBER = re.compile(
    r"(?:[Px×] ?=? ?)?([0-9]{0,4}[.,]?[0-9]{1,17}(?:e[+-]?[0-9]{1,2})?) ?([^\W\d]*)", re.IGNORECASE
)
# Not 8.8, A2-70 or 45H, which say how strong a fastener is.
_CLASS = re.compile(r"(?<![\w.,])[1-9] ?[a-z]{1,2}(?:[1-9][a-z])?(?![a-z0-9])", re.IGNORECASE)
# H7 is the tolerance of a plain bore, or a slip for 7H.
_REVERSED_CLASS = re.compile(r"[e-h][0-9]{1,2}", re.IGNORECASE)
_CYRILLIC_CLASS_LETTERS = str.maketrans("НЕСеас", "HECeac")
_MOST_STARTS = 12


class DetailColumn(NamedTuple):
    number: int
    """Its index in a row."""
    label: str
    meaning: str
    """ "pitch", "class", "hand", "lead" or "starts"."""
    unit: str | None = None
    is_guess: bool = False
    """Only its cells look like it, so it is not read, but casts doubt on a row that it would change."""
    is_foreign: bool = False
    """Its first rows are about something else, so a cell that cannot be used casts no doubt."""


class Detail(NamedTuple):
    column: DetailColumn
    cell: str

    @property
    def quoted(self) -> str:
        return f'Column {self.column.label} says "{self.cell}"'

    @property
    def unread(self) -> str:
        return f"{self.quoted}, which was not read as the {self.column.meaning}."

    def contradiction(self, text: str) -> ThreadError:
        return ThreadError(f'{self.quoted}, which contradicts "{text}".', "ambiguous")


class UnusableError(Exception):
    """A cell is not what its column's heading promises."""


def doubted(read: Designation, note: str) -> Designation:
    return read._replace(reading="doubtful", notes=(*read.notes, note))


def is_same_thread(first: Designation, second: Designation) -> bool:
    """Whatever their classes."""
    return (first.size.name, first.hand) == (second.size.name, second.hand)


def read_with(details: Sequence[Detail], text: str, read: Read) -> Designation:
    """The designation in `text`, with all that its row's other columns say."""
    found: Designation | None = None
    unused = []
    for detail in _in_order(details):
        try:
            found = add(detail, text, found, read)
        except UnusableError:
            found = found or _without(detail, text, read)
            unused.append(detail)
    found = found or read(text)
    unused += [each for each in details if each.column.is_guess and _would_change(each, text, found, read)]
    for detail in unused:
        if not detail.column.is_foreign:
            found = doubted(found, detail.unread)
    return found


def add(detail: Detail, text: str, found: Designation | None, read: Read) -> Designation:
    """`found` is the reading so far. There is none before the pitch, without which Tr40 is refused."""
    if detail.column.meaning == "pitch":
        return _with_pitch(detail, text, found, read)
    return _RULES[detail.column.meaning](detail, text, found or read(text), read)


def holds_class(cell: str) -> bool:
    return _CLASS.search(cell.translate(_CYRILLIC_CLASS_LETTERS)) is not None


def number_in(cell: str) -> float | None:
    found = _NUMBER.fullmatch(unicodedata.normalize("NFKC", cell))
    return float(found[1].replace(",", ".")) if found and (not found[2] or unit_meaning(found[2])) else None


def _in_order(details: Sequence[Detail]) -> list[Detail]:
    """The pitch comes first. A column for each side makes one fit."""
    certain = [each for each in details if not each.column.is_guess]
    classes = [each for each in certain if each.column.meaning == "class" and holds_class(each.cell)]
    if len(classes) == 2 and classes[0].cell.isupper() != classes[1].cell.isupper():
        fit = Detail(classes[0].column, "/".join(sorted((each.cell for each in classes), key=str.islower)))
        certain = [fit, *(each for each in certain if each not in classes)]
    return sorted(certain, key=lambda each: each.column.meaning != "pitch")


def _without(detail: Detail, text: str, read: Read) -> Designation:
    try:
        return read(text)
    except ThreadError as refusal:
        if refusal.code == "no_pitch":
            raise ThreadError(f"{detail.unread} {refusal}", refusal.code) from None
        raise


def _would_change(detail: Detail, text: str, found: Designation, read: Read) -> bool:
    try:
        changed = add(detail, text, found, read)
    except UnusableError:
        return False
    except ThreadError:
        return True
    return not is_same_thread(changed, found) or changed.classes != found.classes


def _with_pitch(detail: Detail, text: str, found: Designation | None, read: Read) -> Designation:
    if (series := cell_meaning(detail.cell)) in ("coarse", "fine"):
        return _with_series(detail, series, text, found or read(text), read)
    pitch = number_in(detail.cell)
    if pitch is None:
        raise UnusableError
    # In front, it cannot be taken for the pitch of a lead, as in M14x6P2.
    with_pitch = f"P{pitch:g}, {text}"
    try:
        found = found or read(text)
    except ThreadError as refusal:
        if refusal.code != "no_pitch":
            raise
        return read(with_pitch)
    is_written = found.reading == "exact"
    if is_written and _has_pitch(found.size, pitch):
        return found
    # Such as the pitch of a belt, or of a row of holes.
    if pitch * 1000 * (1 if is_written else 3) > found.size.diameter_um:
        raise UnusableError
    if is_written:
        raise detail.contradiction(text)
    try:
        found = read(with_pitch)
    except ThreadError as refusal:
        raise detail.contradiction(text) if refusal.code == "ambiguous" else refusal from None
    return found


def _has_pitch(size: Size, pitch: float) -> bool:
    return round(pitch * 1000) == size.pitch_um


def _with_series(detail: Detail, series: str, text: str, found: Designation, read: Read) -> Designation:
    planned = found.size.plan.series if found.size.plan else None
    if planned not in ("coarse", "fine") or planned == series:
        return found
    if found.reading == "exact":
        raise detail.contradiction(text)
    return read(f"{series}, {text}")


def _with_class(detail: Detail, text: str, found: Designation, read: Read) -> Designation:
    cell = detail.cell.translate(_CYRILLIC_CLASS_LETTERS)
    written = _CLASS.search(cell)
    if written is None:
        if _REVERSED_CLASS.fullmatch(cell):
            raise UnusableError
        return found
    # What follows the class may be a length group or a hand.
    said = read(f"{found.size.name}-{cell[written.start() :]}")
    if not any(wanted.name for wanted in said.classes):
        raise UnusableError
    classes = _merged(found.classes, said.classes)
    groups = {found.engagement, said.engagement} - {"N"}
    if not classes or len(groups) > 1:
        raise detail.contradiction(text)
    found = found._replace(
        classes=classes, engagement=min(groups, default="N"), notes=found.notes + said.notes
    )
    return _left_handed(detail, text, found, read) if said.hand == "left" else found


def _merged(own: Sequence[Wanted], said: Sequence[Wanted]) -> tuple[Wanted, ...]:
    """Empty if they contradict each other."""
    sides = {wanted.side for wanted in own}
    shared = tuple(wanted for wanted in said if wanted.side in sides)
    if not any(wanted.name for wanted in own):
        return shared
    return tuple(own) if shared and set(shared) <= set(own) else ()


def _with_hand(detail: Detail, text: str, found: Designation, read: Read) -> Designation:
    hand = cell_meaning(detail.cell)
    if hand not in ("left", "right"):
        raise UnusableError
    if hand == "right" and found.hand == "left":
        raise detail.contradiction(text)
    return _left_handed(detail, text, found, read) if hand == "left" else found


def _left_handed(detail: Detail, text: str, found: Designation, read: Read) -> Designation:
    # Only the reader knows whether the right hand was written or assumed.
    try:
        read(f"LH, {text}")
    except ThreadError as refusal:
        if refusal.code == "ambiguous":
            raise detail.contradiction(text) from None
    return found._replace(hand="left")


def _with_lead(detail: Detail, text: str, found: Designation, read: Read) -> Designation:
    """Never read, since "Lead" may be a time. One that the thread could have casts doubt."""
    size, number = found.size, number_in(detail.cell) or 0
    starts = number if detail.column.meaning == "starts" else number * 1000 / size.pitch_um
    if starts != size.starts and starts in range(1, _MOST_STARTS + 1):
        raise UnusableError
    return found


_RULES = {"class": _with_class, "hand": _with_hand, "lead": _with_lead, "starts": _with_lead}
