"""Recomputes each table with formulas typed in a second time, and compares with what the spec pins."""

import math
from decimal import ROUND_HALF_EVEN, ROUND_HALF_UP, Decimal

import pytest

from tests import reference
from threadspec.load import load_spec

R40 = [
    100, 106, 112, 118, 125, 132, 140, 150, 160, 170, 180, 190, 200, 212, 224, 236, 250, 265, 280, 300,
    315, 335, 355, 375, 400, 425, 450, 475, 500, 530, 560, 600, 630, 670, 710, 750, 800, 850, 900, 950,
]  # fmt: skip
SERIES = [Decimal(number).scaleb(shift) for shift in (2, 1, 0, -1, -2, -3) for number in reversed(R40)]


def r40(value):
    if value == 0:
        return 0
    preferred = min(SERIES, key=lambda each: abs(each - abs(Decimal(f"{value:.8f}"))))
    return math.copysign(
        preferred.quantize(Decimal("0.1" if preferred < 10 else "1"), ROUND_HALF_EVEN), value
    )


def to_step(value, step):
    return float(Decimal(f"{value:.8f}").quantize(Decimal(step), ROUND_HALF_UP))


def td2(row):
    return 90 * row["pitch_mm"] ** 0.4 * (row["over_mm"] * row["up_to_mm"]) ** 0.05


def td(p):
    return 180 * p ** (2 / 3) - 3.15 / p**0.5


def graded(symbol, factors, base):
    return {f"{symbol}_{grade}_um": r40(factor * base) for grade, factor in factors.items()}


def lengths(p, d):
    low, high = r40(2.24 * p * d**0.2), r40(6.7 * p * d**0.2)
    return {"S_up_to_mm": low, "N_over_mm": low, "N_from_mm": low, "N_up_to_mm": high, "L_over_mm": high}


def metric_deviations(row, p):
    terms = {
        "a": (270, 19),
        "b": (185, 19),
        "c": (115, 19),
        "d": (65, 19),
        "e": (50, 11),
        "f": (30, 11),
        "g": (15, 11),
    }
    return {"EI_G_um": r40(15 + 11 * p), "EI_H_um": 0, "es_h_um": 0} | {
        f"es_{x}_um": r40(-a - b * p) for x, (a, b) in terms.items()
    }


def metric_lengths(row, p):
    plan = reference.rows("iso-261", "plan")
    inside = [
        each["diameter_mm"] for each in plan if each["pitch_mm"] == p and each["diameter_mm"] > row["over_mm"]
    ]
    return lengths(p, min(inside))


def deviations(linear_up_to, factor):
    return lambda row, p: {
        "EI_H_um": 0,
        "es_c_um": r40(-(125 + 11 * p) if p <= 2 else -(5 + 94.12 * p**0.5)),
        "es_e_um": r40(-(50 + 11 * p) if p <= linear_up_to else -factor * p**0.5),
    }


def td3(standard, es_table, td2_table):
    def compute(row, p):
        es = next(each for each in reference.rows(standard, es_table) if each["pitch_mm"] == p)
        own = next(
            each
            for each in reference.rows(standard, td2_table)
            if (each["over_mm"], each["pitch_mm"]) == (row["over_mm"], p)
        )
        return {
            f"Td3_{x}_{g}_um": to_step(1.25 * own[f"Td2_{g}_um"] - es[f"es_{x}_um"], "1")
            for x in "ce"
            for g in (7, 8, 9)
        }

    return compute


def clearance(p):
    return 0.15 if p < 2 else 0.25 if p < 6 else 0.5 if p < 14 else 1


def design_profile(step):
    def compute(row, p):
        ac = clearance(p)
        values = {"ac_mm": ac, "h3_mm": p / 2 + ac, "H1_mm": p / 2, "R1_max_mm": ac / 2, "R2_max_mm": ac}
        return {name: to_step(value, step) for name, value in values.items()}

    return compute


def basic_profile(row, p):
    values = {"H_mm": 1.866025404, "H_half_mm": 0.933012702, "H2_mm": 0.5, "w_mm": 0.366025404}
    return {name: to_step(share * p, "0.001") for name, share in values.items()}


def basic_dimensions(row, p):
    d, ac = row["diameter_mm"], clearance(p)
    values = {"d2_mm": d - p / 2, "D4_mm": d + 2 * ac, "d3_mm": d - p - 2 * ac, "D1_mm": d - p}
    return {name: round(value, 3) for name, value in values.items()}


def internal_crest(row, p):
    return graded(
        "TD1", {4: 0.63, 5: 0.8, 6: 1, 7: 1.25, 8: 1.6}, 433 * p - 190 * p**1.22 if p <= 0.8 else 230 * p**0.7
    )


def external_crest(row, p):
    return graded("Td", {4: 0.63, 6: 1, 8: 1.6}, td(p))


def internal_pitch(row, p):
    return graded("TD2", {4: 0.85, 5: 1.06, 6: 1.32, 7: 1.7, 8: 2.12, 9: 2.65}, td2(row))


def external_pitch(row, p):
    return graded("Td2", {3: 0.5, 4: 0.63, 5: 0.8, 6: 1, 7: 1.25, 8: 1.6, 9: 2}, td2(row))


def band_lengths(row, p):
    return lengths(p, row["over_mm"])


FORMULAS = {
    "iso-965-1/table-1": metric_deviations,
    "iso-965-1/table-2": internal_crest,
    "iso-965-1/table-3": external_crest,
    "iso-965-1/table-4": internal_pitch,
    "iso-965-1/table-5": external_pitch,
    "iso-965-1/table-6": metric_lengths,
    "iso-965-1/table-14": lambda row, p: {"Rmin_um": to_step(125 * p, "1")},
    "iso-2901/table-1": basic_profile,
    "iso-2901/table-2": design_profile("0.001"),
    "iso-2903/table-1": deviations(3, 47.49),
    "iso-2903/table-2": internal_crest,
    "iso-2903/table-3": external_crest,
    "iso-2903/table-4": internal_pitch,
    "iso-2903/table-5": external_pitch,
    "iso-2903/table-6": td3("iso-2903", "table-1", "table-5"),
    "iso-2903/table-7": band_lengths,
    "iso-2904/table-1": design_profile("0.01"),
    "iso-2904/table-2": basic_dimensions,
    "din-513-3/table-2": deviations(6, 47.48),
    "din-513-3/table-3": band_lengths,
    "din-513-3/table-4": internal_crest,
    "din-513-3/table-7": td3("din-513-3", "table-2", "table-9"),
    "din-513-3/table-8": internal_pitch,
    "din-513-3/table-9": external_pitch,
}


def departures(table):
    found = set()
    for row in reference.rows(*table.split("/")):
        key = tuple(row[name] for name in ("diameter_mm", "over_mm", "up_to_mm", "pitch_mm") if name in row)
        computed = FORMULAS[table](row, row["pitch_mm"])
        found |= {
            (key, column)
            for column in row.keys() & computed.keys()
            if row[column] not in ("-", computed[column])
        }
    return found


def pinned(spec, table):
    pins = spec.standards[table.split("/")[0]].pins.get(table, ())
    return {
        (tuple(map(float, pin.row)), pin.column)
        for pin in pins
        if pin.against == "formula" and pin.printed is not None
    }


# Printed although they exceed 0.25 P, where clause 10.4.2 asks for a dash. These three round as usual.
AGAINST_THE_RULE = {
    ((2.8, 5.6, 0.35), "TD2_6_um"),
    ((2.8, 5.6, 0.8), "TD2_8_um"),
    ((11.2, 22.4, 1), "TD2_8_um"),
}


@pytest.mark.parametrize("table", FORMULAS)
def test_the_pins_are_exactly_the_cells_that_differ(spec, table):
    assert departures(table) == pinned(spec, table) - (
        AGAINST_THE_RULE if table == "iso-965-1/table-4" else set()
    )


def with_known_discrepancies():
    spec = load_spec()
    for table in FORMULAS:
        count = len(pinned(spec, table))
        yield pytest.param(
            table, marks=pytest.mark.xfail(count > 0, reason=f"{count} known discrepancies", strict=True)
        )


@pytest.mark.parametrize("table", list(with_known_discrepancies()))
def test_the_table_follows_its_formula(table):
    assert departures(table) == set()
