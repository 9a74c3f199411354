"""Looks threads up in resolved data."""

import re
from functools import lru_cache
from typing import NamedTuple

from .classes import default_limits, named_limits
from .designation import Designation, Reading
from .family import SIDES, Dash, Family, Limits, Remarks
from .messages import Messages
from .result import Result
from .scanner import Scanner
from .shapes import Data

_CACHED_RESULTS = 4096
_NUMBER = r"([0-9]{1,3}(?:[.,][0-9]{1,3})?)"
_PLAIN = re.compile(
    rf"([A-Z][a-z]*) ?{_NUMBER}(?: ?[x×] ?{_NUMBER})?(?: ?[-–] ?([0-9A-Ha-h]+)(?:/([0-9a-h]+))?)?"
)


class PlanSize(NamedTuple):
    designation: str
    diameter_um: int
    pitch_um: int
    choice: int | None
    series: str | None
    evidence: str | None


class ClassEntry(NamedTuple):
    name: str
    side: str
    choice: int | None
    """Its place in the order of preference; None if it is not recommended."""


class Threads:
    """Every family of one spec."""

    def __init__(self, data: Data) -> None:
        self._grammar = data["grammar"]
        self._messages = Messages(data["grammar"]["messages"])
        self.families = {
            name: Family(name, family, data["r40"], self._messages)
            for name, family in data["families"].items()
        }
        self._scanner = Scanner(self._grammar, list(self.families), self._messages)
        self.lookup = lru_cache(maxsize=_CACHED_RESULTS)(self._lookup)

    def _lookup(self, text: str, *, extrapolate: bool = False) -> Result:
        """The limits of size of a designation such as "M10x1.5-6g". A refusal is a ThreadError.

        With `extrapolate`, figures that the tables lack come from the standard's formulas.
        """
        return self._result(self.read(text), extrapolate)

    def sizes(self, family: str) -> list[PlanSize]:
        """The general plan of "M", "Tr" or "S"."""
        tables = self.families.get(family)
        if tables is None:
            raise self._messages.refusal("bad_argument.family", family, ", ".join(self.families))
        return [PlanSize(tables.spell(row[0], row[1]), *row) for row in tables.data["plan"]]

    def classes(self, text: str, *, extrapolate: bool = False) -> list[ClassEntry]:
        """Every tolerance class that exists for a size such as "M10"."""
        read = self.read(text)
        family = read.family
        size = family.size(read.diameter_um, read.pitch_um, read.starts, extrapolate)
        return [
            ClassEntry(each.name, side, family.choices.get(each.name))
            for side in SIDES
            for each in family.valid_classes(size, side)
        ]

    def read(self, text: str) -> Designation:
        if not isinstance(text, str):
            raise self._messages.refusal("bad_argument")
        if len(text) > self._grammar["max_length"]:
            raise self._messages.refusal("too_long", self._grammar["max_length"])
        if plain := self._read_plain(text):
            return plain
        scan = self._scanner.scan(text)
        return Reading(scan, self.families[scan.family], self._scanner, self._grammar).designation()

    def _read_plain(self, text: str) -> Designation | None:
        """A short cut past the scanner, for a tabulated size and class that leave nothing to interpret."""
        found = _PLAIN.fullmatch(text)
        family = self.families.get(found[1]) if found else None
        if found is None or family is None:
            return None
        _, diameter, pitch, first, second = found.groups()
        diameter_um = round(float(diameter.replace(",", ".")) * 1000)
        pitch_um = (
            round(float(pitch.replace(",", ".")) * 1000) if pitch else family.coarse_pitches.get(diameter_um)
        )
        if pitch_um is None or pitch_um not in family.pitches(diameter_um):
            return None
        classes: dict[str, str | None] = {"internal": None, "external": None}
        if first:
            one, other = family.classes.get(first), family.classes.get(second)
            if one is None or (second and (other is None or one.side != "internal")):
                return None
            classes = {"internal": first, "external": second} if second else {one.side: first}
        notes = [] if pitch else [family.coarse_note(pitch_um)]
        return Designation(family, diameter_um, pitch_um, 1, classes, "N", "right", notes)

    def _result(self, read: Designation, extrapolate: bool) -> Result:
        family, diameter_um, pitch_um, starts, classes, group, hand, notes = read
        size = family.size(diameter_um, pitch_um, starts, extrapolate)
        remarks: Remarks = []
        limits: dict[str, Limits] = {}
        for side, name in classes.items():
            limits[side] = (
                named_limits(family, size, side, name, remarks)
                if name
                else default_limits(family, size, side, remarks)
            )
        spelled = "/".join([each.tolerance_class for each in limits.values()])
        if None in classes.values():
            notes.append(self._messages.say("default", spelled))
        planned = family.plan.get((diameter_um, pitch_um))
        if planned and planned[4] == "overlay":
            remarks.append(("overlay", self._messages.say("overlay_size")))
        kinds = [kind for kind, _ in remarks]
        basis = "formula" if "formula" in kinds else "overlay" if "overlay" in kinds else "table"
        try:
            shortest, longest = family.data["lengths"]
            lengths = (family.read(shortest, size, remarks) or 0, family.read(longest, size, remarks) or 0)
        except Dash:
            lengths = None
        if remarks:
            notes += self._notes(remarks)
        designation = f"{family.spell(diameter_um, pitch_um, starts)}-{spelled}"
        designation += ("" if group == "N" else f"-{group}") + ("-LH" if hand == "left" else "")
        return Result(
            designation, family.name, diameter_um, pitch_um, pitch_um * starts, starts, hand, group, basis,
            limits.get("internal"), limits.get("external"), lengths, tuple(notes), family, size,
        )  # fmt: skip

    def _notes(self, remarks: Remarks) -> list[str]:
        distinct = dict.fromkeys(remarks)
        notes = [text for kind, text in distinct if kind != "formula"]
        if computed := [symbol for kind, symbol in distinct if kind == "formula"]:
            notes.append(self._messages.say("computed", ", ".join(computed)))
        return notes
