"""Finds where a size stands in the tables of a banded family."""

from bisect import bisect_left
from typing import NamedTuple

from .tables import Band, Row, Table


class Place(NamedTuple):
    diameter_um: int
    pitch_um: int
    band: Band | None
    pitch_line: int | None  # in the tables that go by pitch
    row_line: int | None  # in those that go by band and pitch

    def line_in(self, table: Table) -> int | None:
        if table.by == "pitch":
            return self.pitch_line
        if table.by == "row":
            return self.row_line
        edge = bisect_left(table.edges, self.diameter_um)
        return edge - 1 if 0 < edge < len(table.edges) else None


class Rows:
    def __init__(self, bands: list[Band], pitches_um: list[int]) -> None:
        self.bands = bands
        self.pitches_um = pitches_um
        self.all = [Row(band.over_um, band.up_to_um, pitch) for band in bands for pitch in band.pitches_um]
        self._upper_edges = [band.up_to_um for band in bands]
        self._pitch_lines = {pitch: line for line, pitch in enumerate(pitches_um)}
        self._row_lines = {(row.over_um, row.pitch_um): line for line, row in enumerate(self.all)}

    def band(self, diameter_um: int) -> Band | None:
        index = bisect_left(self._upper_edges, diameter_um)
        return self.bands[index] if index < len(self.bands) and diameter_um > self.bands[0].over_um else None

    def pitches(self, diameter_um: int) -> list[int]:
        """Those that are tabulated for the diameter."""
        band = self.band(diameter_um)
        return band.pitches_um if band else []

    def place(self, diameter_um: int, pitch_um: int) -> Place:
        band = self.band(diameter_um)
        return Place(
            diameter_um=diameter_um,
            pitch_um=pitch_um,
            band=band,
            pitch_line=self._pitch_lines.get(pitch_um),
            row_line=self._row_lines.get((band.over_um, pitch_um)) if band else None,
        )
