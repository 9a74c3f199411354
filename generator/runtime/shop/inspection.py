"""Judges measured diameters against their limits."""

from typing import Any, NamedTuple

from ..family import SIDES
from ..messages import ThreadError
from ..result import Result
from .arguments import length_um
from .three_wires import wires


class Measurement(NamedTuple):
    name: str
    measured_um: float
    min_um: int | None
    max_um: int | None
    margin_um: float
    """The distance to the nearer limit; negative outside."""
    passed: bool


class Inspection(NamedTuple):
    designation: str
    side: str
    passed: bool
    measurements: tuple[Measurement, ...]
    notes: tuple[str, ...]

    def to_dict(self) -> dict[str, Any]:
        measurements = [each._asdict() for each in self.measurements]
        return {**self._asdict(), "measurements": measurements, "notes": list(self.notes)}


def inspect(
    result: Result,
    *,
    major_um: float | None = None,
    pitch_diameter_um: float | None = None,
    minor_um: float | None = None,
    over_wires_um: float | None = None,
    wire_um: float | None = None,
    side: str | None = None,
) -> Inspection:
    """A value on a limit passes. `side` says which part of a fit was measured."""
    if (over_wires_um is None) != (wire_um is None):
        raise ThreadError("A reading over wires and the size of the wires go together: give both.")
    if over_wires_um is not None:
        if side == "internal":
            raise ThreadError("Wires measure external threads.")
        side = "external"
    present = [each for each in SIDES if result.side(each) and side in (None, each)]
    limits = result.side(present[0]) if len(present) == 1 else None
    if limits is None:
        fault = (
            "is a fit: give one class, or the side that was measured" if present else f"has no {side} thread"
        )
        raise ThreadError(f"{result.designation} {fault}.")
    given = [
        ("major diameter", major_um, limits.major_min_um, limits.major_max_um),
        ("pitch diameter", pitch_diameter_um, limits.pitch_min_um, limits.pitch_max_um),
        ("minor diameter", minor_um, limits.minor_min_um, limits.minor_max_um),
    ]
    notes = result.notes
    if over_wires_um is not None:
        setting = wires(result, wire_um)
        given.append(("reading over wires", over_wires_um, setting.reading_min_um, setting.reading_max_um))
        notes = setting.notes
    measurements = tuple(
        _judge(name, value, low, high) for name, value, low, high in given if value is not None
    )
    if not measurements:
        raise ThreadError("Give a measured major, pitch or minor diameter, or a reading over wires.")
    return Inspection(
        result.designation, present[0], all(each.passed for each in measurements), measurements, notes
    )


def _judge(name: str, value_um: float, low: int | None, high: int | None) -> Measurement:
    measured = length_um(value_um, name)
    margins = ([] if low is None else [measured - low]) + ([] if high is None else [high - measured])
    margin = round(min(margins), 3)
    return Measurement(name, measured, low, high, margin, margin >= 0)
