"""Which combinations of classes a standard prefers or requires."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from ..messages import Messages, joined, mm
from ..shapes import FitsData
from .tables import ToleranceClass


class SmallSizes(NamedTuple):
    """Up to this diameter, each side needs this class or a finer one."""

    up_to_um: int
    internal: ToleranceClass
    external: ToleranceClass


class Fits:
    def __init__(self, data: FitsData, classes: dict[str, ToleranceClass], messages: Messages) -> None:
        self._source = data["source"]
        self._preferred = data["preferred"]
        self._messages = messages
        small = data["small"]
        self._small = small and SmallSizes(
            small["up_to_um"], classes[small["internal"]], classes[small["external"]]
        )

    def notes(self, diameter_um: int, classes: Sequence[ToleranceClass]) -> Iterator[str]:
        """`classes` are those of one side or of both."""
        say, small = self._messages.say, self._small
        positions = "/".join(each.position for each in classes)
        if small and diameter_um <= small.up_to_um:
            if not all(_is_as_fine(each, getattr(small, each.side)) for each in classes):
                coarsest = f"{small.internal.name}/{small.external.name}"
                yield say("small_fit", self._source, coarsest, mm(small.up_to_um))
        elif len(classes) == 2 and positions not in self._preferred:
            yield say("preferred_fit", self._source, joined(self._preferred), positions)


def _is_as_fine(one: ToleranceClass, other: ToleranceClass) -> bool:
    grades_are = one.pitch_grade <= other.pitch_grade and one.crest_grade <= other.crest_grade
    return one.position == other.position and grades_are
