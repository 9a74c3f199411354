"""One thread family: find the row, add integers."""

from bisect import bisect_left
from collections.abc import Iterator
from functools import cached_property
from typing import Any, NamedTuple

from .formulas import Formulas, Undefined, Variables, nearest
from .messages import Messages, ThreadError, mm
from .shapes import FamilyData

SIDES = ("internal", "external")


class ToleranceClass(NamedTuple):
    name: str
    side: str
    position: str
    pitch_grade: int
    crest_grade: int


class Size(NamedTuple):
    diameter_um: int
    pitch_um: int
    starts: int
    band_um: tuple[int, int]
    lines: dict[str, int | None]  # its line in the tables that go by "pitch" and by "row"


class Limits(NamedTuple):
    """The limits of size of one class. None means that the standard sets no limit."""

    tolerance_class: str
    major_min_um: int | None
    major_max_um: int | None
    pitch_min_um: int
    pitch_max_um: int
    minor_min_um: int
    minor_max_um: int

    def to_dict(self) -> dict[str, Any]:
        return dict(zip(("class", *self._fields[1:]), self, strict=True))


Remarks = list[tuple[str, str]]
"""Collects what is special about the figures that were read: (kind, text)."""


class Dash(Undefined):
    """A figure that a class needs does not exist at this size."""

    def __init__(self, symbol: str, column: int) -> None:
        super().__init__(symbol)
        self.symbol = symbol
        self.column = column


class Family:
    def __init__(self, name: str, data: FamilyData, r40: list[int], messages: Messages) -> None:
        self.name = name
        self.data = data
        self.messages = messages
        self.formulas = Formulas(data["formulas"] | data["shop_floor"], r40, self._tabulated)
        self._figures = data["figures"]
        self._upper_edges = [up_to for _, up_to, _ in data["bands"]]
        self._pitch_lines = {pitch: line for line, pitch in enumerate(data["pitches"])}
        self.rows = [(over, up_to, pitch) for over, up_to, pitches in data["bands"] for pitch in pitches]
        self._row_lines = {(over, pitch): line for line, (over, _, pitch) in enumerate(self.rows)}
        self.plan = {(row[0], row[1]): row for row in data["plan"]}
        self.coarse_pitches = {row[0]: row[1] for row in data["plan"] if row[3] == "coarse"}
        self.classes = {each.name: each for side in SIDES for each in self._classes_of(side)}
        self._recipes = {
            name: [
                None if terms is None else [(int(f"{term[0]}1"), term[1:]) for term in terms]
                for terms in side["limits"]
            ]
            for name, side in data["sides"].items()
        }
        self._columns: dict[str, list[tuple[str, int, int]]] = {}

    def _classes_of(self, side: str) -> Iterator[ToleranceClass]:
        data = self.data["sides"][side]
        for position in data["positions"]:
            for grade in data["pitch_grades"]:
                for crest in data["crest_grades"]:
                    plain = crest == grade or len(data["crest_grades"]) == 1
                    name = f"{grade}{position}" if plain else f"{grade}{position}{crest}{position}"
                    yield ToleranceClass(name, side, position, grade, crest)

    @cached_property
    def choices(self) -> dict[str, int]:
        """The recommended classes, each with its best place in the order of preference."""
        best: dict[str, int] = {}
        for side in SIDES:
            for name, _, _, choice in self.data["sides"][side]["recommended"]:
                best[name] = min(choice, best.get(name, choice))
        return best

    @cached_property
    def own_edges(self) -> list[int]:
        """The band edges of the tables that have bands of their own."""
        return sorted({edge for figure in self._figures.values() for edge in figure["edges"]})

    def band(self, diameter_um: int) -> tuple[int, int, list[int]] | None:
        bands = self.data["bands"]
        index = bisect_left(self._upper_edges, diameter_um)
        return bands[index] if index < len(bands) and diameter_um > bands[0][0] else None

    def pitches(self, diameter_um: int) -> list[int]:
        band = self.band(diameter_um)
        return band[2] if band else []

    def coarse_note(self, pitch_um: int) -> str:
        return self.messages.say("coarse", mm(pitch_um), self.data["plan_source"])

    def spell(self, diameter_um: int, pitch_um: int, starts: int = 1) -> str:
        lead = f"{self.data['lead_mark']}{mm(pitch_um * starts)}P" if starts > 1 else ""
        return f"{self.name}{mm(diameter_um)}x{lead}{mm(pitch_um)}"

    def size(self, diameter_um: int, pitch_um: int, starts: int = 1, extrapolate: bool = False) -> Size:
        band = self.band(diameter_um)
        row = self._row_lines.get((band[0], pitch_um)) if band else None
        if row is None and not extrapolate:
            raise self.untabulated(diameter_um, pitch_um)
        # Outside the bands, a formula takes the diameter itself for the band's mean.
        edges = (band[0], band[1]) if band else (diameter_um, diameter_um)
        return Size(
            diameter_um, pitch_um, starts, edges, {"pitch": self._pitch_lines.get(pitch_um), "row": row}
        )

    def untabulated(self, diameter_um: int, pitch_um: int) -> ThreadError:
        say, refusal, standard = self.messages.say, self.messages.refusal, self.data["standard"]
        band = self.band(diameter_um)
        if band is None:
            covered = mm(self.data["bands"][0][0]), mm(self._upper_edges[-1])
            return refusal("size_out_of_range", standard, *covered, mm(diameter_um), hint=say("extrapolate"))
        hint = f"{self._lead_hint(diameter_um, pitch_um)} {say('extrapolate')}".lstrip()
        pitches = ", ".join(map(mm, band[2]))
        return refusal(
            "pitch_not_tabulated", standard, mm(pitch_um), mm(band[0]), mm(band[1]), pitches, hint=hint
        )

    def _lead_hint(self, diameter_um: int, pitch_um: int) -> str:
        """Lead screws are sold by their lead: Tr8x8 is Tr8x8P2."""
        forms = [
            self.spell(diameter_um, pitch, pitch_um // pitch)
            for pitch in self.pitches(diameter_um)
            if pitch_um > pitch and pitch_um % pitch == 0
        ]
        return self.messages.say("maybe_lead", mm(pitch_um), " or ".join(forms)) if forms else ""

    def variables(self, size: Size, position: str = "", grade: int = 0) -> dict[str, Any]:
        diameter = size.diameter_um / 1000
        return {
            "d": diameter,
            "d_plan": diameter,
            "P": size.pitch_um / 1000,
            "over": size.band_um[0] / 1000,
            "up_to": size.band_um[1] / 1000,
            "position": position,
            "grade": grade,
            "size": size,
        }

    def line(self, symbol: str, size: Size) -> int | None:
        """The size's line in a figure's table."""
        figure = self._figures[symbol]
        if figure["by"] != "band":
            return size.lines[figure["by"]]
        index = bisect_left(figure["edges"], size.diameter_um)
        return index - 1 if 0 < index < len(figure["edges"]) else None

    def column(self, symbol: str, position: str, grade: int) -> int:
        columns = self._figures[symbol]["columns"]
        for name in (f"{position}{grade}", str(grade), position):
            if name in columns:
                return columns.index(name)
        return 0

    def _tabulated(self, symbol: str, variables: Variables) -> float | None:
        size: Size = variables["size"]
        line = self.line(symbol, size) if symbol in self._figures else None
        if line is None:
            return None
        figure = self._figures[symbol]
        value = figure["values"][line][self.column(symbol, variables["position"], variables["grade"])]
        if value is None:
            raise Undefined(symbol)
        return (value + figure["offset"] * size.diameter_um) / figure["scale"]

    def read(
        self, symbol: str, size: Size, remarks: Remarks, column: int = 0, position: str = "", grade: int = 0
    ) -> int | None:
        """One figure. None when its table has bands of its own that miss this diameter."""
        figure = self._figures[symbol]
        line = self.line(symbol, size)
        if line is not None:
            value = figure["values"][line][column]
            if value is None:
                raise Dash(symbol, column)
            for kind, text, lines, marked in figure["remarks"]:
                if line in lines and marked in (-1, column):
                    remarks.append((kind, text))
            return value
        if figure["by"] == "band":
            remarks.append(("no_row", self.messages.say("no_row", figure["source"], symbol)))
            return None
        try:
            computed = self.formulas.rounded(symbol, self.variables(size, position, grade))
        except (ValueError, ArithmeticError):
            raise Dash(symbol, column) from None
        remarks.append(("formula", symbol))
        return nearest(computed * figure["scale"]) - figure["offset"] * size.diameter_um

    def columns_of(self, wanted: ToleranceClass) -> list[tuple[str, int, int]]:
        """The symbol, column and grade of each figure that a class reads."""
        columns = self._columns.get(wanted.name)
        if columns is None:
            symbols = self.data["sides"][wanted.side]["symbols"]
            grades = [
                wanted.crest_grade if symbol == symbols[2] else wanted.pitch_grade for symbol in symbols
            ]
            columns = self._columns[wanted.name] = [
                (symbol, self.column(symbol, wanted.position, grade), grade)
                for symbol, grade in zip(symbols, grades, strict=True)
            ]
        return columns

    def starts_percent(self, starts: int) -> int:
        """What the pitch diameter tolerance grows to. The table's last line holds for any more starts."""
        percents = self.data["starts_percent"]
        return percents[min(starts, len(percents)) - 1]

    def figures(self, size: Size, wanted: ToleranceClass, remarks: Remarks) -> dict[str, int | None]:
        """Every figure that the limits of a class are made of."""
        values = {}
        for symbol, column, grade in self.columns_of(wanted):
            # Nearly every figure is a plain cell with no remark, which needs no call to `read`.
            figure = self._figures[symbol]
            line = size.lines.get(figure["by"])
            value = None if line is None or figure["remarks"] else figure["values"][line][column]
            values[symbol] = (
                self.read(symbol, size, remarks, column, wanted.position, grade) if value is None else value
            )
        if size.starts > 1:
            widened = self.data["sides"][wanted.side]["symbols"][1]
            values[widened] = ((values[widened] or 0) * self.starts_percent(size.starts) + 50) // 100
        return values

    def limits(self, size: Size, wanted: ToleranceClass, remarks: Remarks) -> Limits:
        """Raises Dash where the class does not exist, and ThreadError where the size cannot be made."""
        values = self.figures(size, wanted, remarks)
        found: list[Any] = [wanted.name]
        for terms in self._recipes[wanted.side]:
            total = size.diameter_um
            for sign, symbol in terms or ():
                value = values[symbol]
                if value is None:
                    found.append(None)
                    break
                total += sign * value
            else:
                found.append(None if terms is None else total)
        limits = Limits._make(found)
        if limits.minor_min_um <= 0:
            raise self._unmakeable("no_core", size, wanted)
        if size.lines["row"] is None and not in_order(limits):
            raise self._unmakeable("out_of_order", size, wanted)
        return limits

    def limits_or_none(self, size: Size, wanted: ToleranceClass, remarks: Remarks) -> Limits | None:
        try:
            return self.limits(size, wanted, remarks)
        except (Dash, ThreadError):
            return None

    def _unmakeable(self, code: str, size: Size, wanted: ToleranceClass) -> ThreadError:
        diameter, pitch = size.diameter_um, size.pitch_um
        spelled = f"{self.spell(diameter, pitch, size.starts)}-{wanted.name}"
        finer = ", ".join(mm(each) for each in self.pitches(diameter) if each < pitch)
        hint = f"{self._lead_hint(diameter, pitch)} {self.messages.say('finer', finer)}" if finer else ""
        return self.messages.refusal(code, spelled, hint=hint.lstrip())

    def valid_classes(self, size: Size, side: str) -> list[ToleranceClass]:
        return [each for each in self.classes.values() if each.side == side and self.has(size, each)]

    def has(self, size: Size, wanted: ToleranceClass) -> bool:
        return self.limits_or_none(size, wanted, []) is not None


def in_order(limits: Limits) -> bool:
    """Whether the minor, pitch and major diameters rise without overlapping."""
    _, major_min, major_max, pitch_min, pitch_max, minor_min, minor_max = limits
    rising = [minor_min, minor_max, pitch_min, pitch_max, major_min, major_max]
    known = [each for each in rising if each is not None]
    return known == sorted(set(known))
