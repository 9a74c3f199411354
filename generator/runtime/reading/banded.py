"""Reads the designation of a banded family."""

from ..messages import joined
from .banded_facts import BandedFacts
from .banded_rules import BANDED_RULES
from .designation import Designation
from .pitch import pitch_and_starts
from .sides import wanted_classes


def read_banded(facts: BandedFacts, extrapolate: bool) -> Designation:
    facts.gather(BANDED_RULES)
    pitch_um, starts = pitch_and_starts(facts)
    classes = wanted_classes(facts)
    family, group = facts.family, facts.group or "N"
    if group not in family.groups:
        raise facts.messages.refusal("bad_group", family.standard, group, joined(family.groups))
    facts.note_ignored()
    return Designation(
        size=family.size(facts.diameter_um, pitch_um, starts, extrapolate),
        classes=classes,
        engagement=group,
        hand=facts.hand or "right",
        notes=tuple(facts.notes),
        reading="exact" if facts.pitch_um else "doubtful" if facts.ignored else "assumed",
        amid_words=bool(facts.ignored),
    )
