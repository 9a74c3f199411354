"""Classes that are another class moved by a deviation of their own, as those for galvanizing are."""

from collections.abc import Iterator, Mapping
from typing import NamedTuple

from ..messages import Messages, joined
from ..shapes import ShiftedData
from .tables import ToleranceClass


class Shifted(NamedTuple):
    name: str
    like: ToleranceClass
    source: str
    deviations: dict[tuple[int, int], int]  # by diameter and pitch
    overlaid: set[tuple[int, int]]
    mates: list[str]  # the positions that it is made for
    forbidden: list[str]  # classes
    reason: str
    notes: list[str]

    @property
    def tolerance_class(self) -> ToleranceClass:
        return self.like._replace(name=self.name, position=self.name[1:])


def read_shifted(data: ShiftedData, classes: Mapping[str, ToleranceClass]) -> Shifted:
    return Shifted(
        name=data["name"],
        like=classes[data["like"]],
        source=data["source"],
        deviations={(diameter, pitch): deviation for diameter, pitch, deviation in data["deviations"]},
        overlaid={(diameter, pitch) for diameter, pitch in data["overlaid"]},
        mates=data["mates"],
        forbidden=data["forbidden"],
        reason=data["reason"],
        notes=data["notes"],
    )


def mating_notes(shifted: Shifted, classes: list[ToleranceClass], messages: Messages) -> Iterator[str]:
    """`classes` are those of the designation. A forbidden pair is a ThreadError."""
    for other in (each for each in classes if each.side != shifted.like.side):
        if other.name in shifted.forbidden:
            fit = "/".join(each.name for each in classes)
            raise messages.refusal("class_not_defined.pair", fit, shifted.source, shifted.reason)
        if other.position not in shifted.mates:
            yield messages.say("mates", shifted.source, shifted.name, joined(shifted.mates), other.name)
    yield from shifted.notes
