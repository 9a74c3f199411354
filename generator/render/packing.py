"""Packs the data for JavaScript, where every byte is downloaded. unpack.js is the inverse.

The packing is lossless and in integers: each column is stored as its distance from a guess that is
usually right, which leaves gzip long runs of the same character.
"""

from collections.abc import Sequence
from itertools import pairwise
from typing import Any

from ..runtime.family import Family
from ..runtime.shapes import FigureData

_DECADES = 5
_ZERO = ord("O")  # the character for "no step"
_ASIDE = "!"  # a dash, or a value off the series, which is then listed as it is
_STEPS = range(ord("#") - _ZERO, ord("~") - _ZERO + 1)
_UNCHANGED = (
    "standard", "plan_source", "lead_mark", "pitches", "starts_percent", "groups", "lengths", "defaults",
    "root", "stress_area", "formulas", "bands",
)  # fmt: skip

Cells = Sequence[int | None]


def pack_family(family: Family, r40: Sequence[int]) -> dict[str, Any]:
    data: Any = family.data
    diameters, pitches, *rest = zip(*data["plan"], strict=True)
    figures: dict[str, Any] = {}
    for symbol, figure in family.data["figures"].items():
        kept = {key: value for key, value in figure.items() if value and key != "values"}
        columns = [
            _column(family, symbol, index, r40, list(figures)) for index in range(len(figure["columns"]))
        ]
        figures[symbol] = kept | {"values": columns}
    return {
        **{key: data[key] for key in _UNCHANGED},
        "sides": {
            name: {k: v for k, v in side.items() if k != "recommended"}
            for name, side in data["sides"].items()
        },
        "choices": family.choices,
        "figures": figures,
        "plan": [
            _differences(diameters),
            _differences([data["pitches"].index(each) for each in pitches]),
            *rest,
        ],
    }


def _differences(values: Sequence[int]) -> list[int]:
    return [later - earlier for earlier, later in pairwise([0, *values])]


def _column(family: Family, symbol: str, index: int, r40: Sequence[int], earlier: Sequence[str]) -> Any:
    figure = family.data["figures"][symbol]
    cells = [line[index] for line in figure["values"]]
    if steps := _r40_steps(family, figure, cells, r40):
        return steps
    values = [cell for cell in cells if cell is not None]
    if len(values) == len(cells):
        if figure["by"] == "pitch" and len(figure["columns"]) == 1:
            return {"linear": _in_proportion(values, family.data["pitches"])}
        if figure["by"] == "row" and (derived := _from_tolerance(family, symbol, index, values, earlier)):
            return derived
    return cells


def _r40_steps(family: Family, figure: FigureData, cells: Cells, r40: Sequence[int]) -> dict[str, Any] | None:
    """A sign, then for each cell its number of R40 steps from the cell above. None if few are R40 numbers."""
    sign = -1 if any(cell and cell < 0 for cell in cells) else 1
    ladder = [each * 10.0 ** (decade - 3) for decade in range(_DECADES) for each in r40]
    rungs = {
        sign * round(family.formulas.r40(each) * figure["scale"]): rung for rung, each in enumerate(ladder)
    }
    text, last = "-" if sign < 0 else "+", len(ladder) // 2
    aside = []
    for cell in cells:
        if cell is not None and cell in rungs and rungs[cell] - last in _STEPS:
            text += chr(_ZERO + rungs[cell] - last)
            last = rungs[cell]
        else:
            text += _ASIDE
            aside.append(cell)
    return (
        {"steps": text, "rest": aside}
        if 4 * len([each for each in aside if each is not None]) < len(cells)
        else None
    )


def _in_proportion(values: Sequence[int], pitches: Sequence[int]) -> list[int]:
    """The guess is the cell above, scaled with the pitch."""
    above = zip([0, *values], [1, *pitches], strict=False)
    return [
        value - last * pitch // before
        for value, pitch, (last, before) in zip(values, pitches, above, strict=False)
    ]


def _from_tolerance(
    family: Family, symbol: str, index: int, values: Sequence[int], earlier: Sequence[str]
) -> dict[str, Any] | None:
    """A root tolerance: the guess is a share of the pitch diameter tolerance, less the deviation."""
    figures, name = family.data["figures"], family.data["figures"][symbol]["columns"][index]
    deviation, tolerance, _, *others = family.data["sides"]["external"]["symbols"]
    if (
        symbol not in others
        or not {deviation, tolerance} <= set(earlier)
        or figures[deviation]["by"] != "pitch"
    ):
        return None
    columns = [family.column(each, name[:1], int(name[1:] or 0)) for each in (tolerance, deviation)]
    lines = [
        family.data["pitches"].index(pitch) for _, _, pitches in family.data["bands"] for pitch in pitches
    ]
    tolerances = [line[columns[0]] or 1 for line in figures[tolerance]["values"]]
    sums = [
        value + (figures[deviation]["values"][line][columns[1]] or 0)
        for value, line in zip(values, lines, strict=True)
    ]
    percent = round(100 * sum(sums) / sum(tolerances))
    rest = [total - each * percent // 100 for total, each in zip(sums, tolerances, strict=True)]
    return {"from": columns, "percent": percent, "rest": rest}
