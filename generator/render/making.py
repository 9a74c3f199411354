"""Tap drills and cutting data as integers for C and Structured Text.

Lengths here are in nanometres where they are no whole micrometres. Every drill, and every limit with up to
five decimals of an inch, is a whole number of those.
"""

import math
from collections.abc import Iterable
from typing import Any, NamedTuple

from ..errors import InputError
from ..runtime.drills.stock import Stock
from ..runtime.family import Family
from ..runtime.formulas import nearest
from ..runtime.limits.banded import BandedFamily
from ..runtime.units import UM_PER_UNIT
from .columns import narrowest_type

_NM_PER_UM = 1000
_RATIO_SCALE = 10**7
# With this, a tip of up to 2**17 um falls short of the groove's point by less than 2**31 nm.
_LARGEST_RATIO = 16
_MOST_PLACES = {"mm": 3, "in": 5}
_LONGEST_NAME = 17


class _Pitch(NamedTuple):
    label: str
    um: float


def making_context(families: Iterable[Family]) -> dict[str, Any]:
    """`drills` and `cutting` go by the family's name, and have a row for each pitch, the finest first."""
    stocks: list[dict[str, Any]] = []
    drills, cutting = {}, {}
    for family in families:
        try:
            if family.tap_rule:
                drills[family.name] = _drills(family, stocks)
            if family.cutting:
                cutting[family.name] = _cutting(family, family.cutting["passes"])
        except (ValueError, ArithmeticError):
            raise InputError(
                f"{family.name}: a formula for drills or cutting fails for one of its pitches"
            ) from None
    return {"stocks": stocks, "drills": drills, "cutting": cutting}


def _pitches(family: Family) -> list[_Pitch]:
    if isinstance(family, BandedFamily):
        return [_Pitch(f"P {each / 1000:g}", each) for each in family.rows.pitches_um]
    pitches = {_Pitch(f"{size.threads_per_inch:g} tpi", size.exact_pitch_um) for size in family.sizes()}
    return sorted(pitches, key=lambda each: each.um)


def _nm(length_um: float) -> int:
    return nearest(length_um * _NM_PER_UM)


def _table(family: Family, rows: list[list[int]]) -> dict[str, Any]:
    narrowest_type((cell for row in rows for cell in row), f"the drills and cutting data of {family.name}")
    return {"labels": [each.label for each in _pitches(family)], "rows": rows}


def _stock(stock: Stock) -> dict[str, Any]:
    """`steps` are (from, step), and `named` are (diameter, name)."""
    steps = [[_nm(each * UM_PER_UNIT[stock.unit]) for each in row] for row in stock.steps]
    named = [(_nm(drill.diameter_um), drill.name) for drill in stock.named]
    narrowest_type([start for start, _ in steps] + [size for size, _ in named], "the stock of drills")
    for _, name in named:
        if len(name.encode()) > _LONGEST_NAME:
            raise InputError(
                f"the drill {name!r} has a longer name than the {_LONGEST_NAME} bytes that C allows"
            )
    return {"unit": stock.unit, "steps": steps, "named": named}


def _drills(family: Family, known: list[dict[str, Any]]) -> dict[str, Any]:
    """A row is how far the cutting and the forming hole lie under the major diameter, then full thread."""
    rule = family.tap_rule
    assert rule
    stocks = list(map(_stock, rule.stocks))
    known += [each for each in stocks if each not in known]
    places = min(family.places, _MOST_PLACES[family.unit])
    rows = [
        [_nm(rule.cutting_under_um(um)), _nm(rule.forming_under_um(um)), _nm(rule.full_um(um))]
        for _, um in _pitches(family)
    ]
    return {
        **_table(family, rows),
        "stocks": list(map(known.index, stocks)),
        "rounds_down": rule.rounds_down,
        "unit": family.unit,
        "bore_places": places,
        "bore_step": _nm(UM_PER_UNIT[family.unit] / 10**places),
    }


def _cutting(family: Family, passes_symbol: str) -> dict[str, Any]:
    """A row is the sharp groove's height in nm, the passes, the smallest cut in um and the spring passes.

    `ratios` say, in ten-millionths, how far a tip of size 1 stays short of the point, on the diameter.
    """
    angles = {"A": math.radians(family.flanks.load), "B": math.radians(family.flanks.back)}

    def value(symbol: str, pitch_um: float) -> float:
        return family.shop_floor.exact(symbol, {**angles, "P": pitch_um / 1000, "lead": pitch_um / 1000})

    pitches = _pitches(family)
    ratios = {form: 2 * value(f"{form}_ratio", pitches[0].um) for form in ("radius", "flat")}
    if not all(0 < each < _LARGEST_RATIO for each in ratios.values()):
        raise InputError(
            f"the flanks of {family.name} are too steep for the cutting data of C and Structured Text"
        )
    rows = [
        [
            _nm(value("height_ratio", um) * um),
            nearest(value(passes_symbol, um)),
            max(nearest(value("smallest_cut", um) * 1000), 1),
            nearest(value("spring_passes", um)),
        ]
        for _, um in pitches
    ]
    return {
        **_table(family, rows),
        "ratios": {form: nearest(each * _RATIO_SCALE) for form, each in ratios.items()},
    }
