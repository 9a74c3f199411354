"""Reads the designation of a banded family."""

from ..messages import joined
from .banded_facts import BandedFacts
from .banded_rules import BANDED_RULES
from .designation import Designation
from .pitch import pitch_and_starts
from .sides import wanted_classes


def read_banded(facts: BandedFacts, extrapolate: bool) -> Designation:
    family = facts.family
    if facts.mention.family_word:
        facts.note("named", facts.mention.family_word, family.name)
    facts.gather(BANDED_RULES)
    pitch_um, starts = pitch_and_starts(facts, extrapolate)
    classes = wanted_classes(facts)
    group = facts.group or "N"
    if group not in family.groups:
        raise facts.messages.refusal("bad_group", family.standard, group, joined(family.groups))
    size = family.size(facts.diameter_um, pitch_um, starts, extrapolate)
    return facts.designation(size, classes, group)
