"""The classes and limit recipes of a family's internal or external thread."""

import re
from collections.abc import Iterator

from ..errors import InputError
from ..load.model import LIMIT_NAMES, Family, Spec
from ..runtime.shapes import SideData
from .figures import Figures

_RECOMMENDED = re.compile(r"(\*\*|\(|)((?:[1-9][A-Ha-h]){1,2})(?:\*\*|\))?")
_CHOICES = {"**": 1, "": 2, "(": 3}


def resolve_side(spec: Spec, family: Family, name: str, figures: Figures) -> SideData:
    side = family.sides[name]
    roles = [side.deviation, side.pitch_tolerance, side.crest_tolerance, side.root_tolerance]
    positions = "".join(figures.get(side.deviation)["columns"])
    if not re.fullmatch("[A-H]+" if name == "internal" else "[a-h]+", positions):
        raise figures.error(f"{name}.deviation: {side.deviation} needs a column or formula for each position")
    limits = [
        None if terms is None else _terms(f"{name}.{limit}", terms, figures)
        for limit, terms in zip(LIMIT_NAMES, side.limits, strict=True)
    ]
    basic = ["d" if figures.is_nominal(symbol) else symbol for symbol in side.basic]
    others = [*basic, *(term[1:] for terms in limits for term in terms or ())]
    symbols = [symbol for symbol in dict.fromkeys(roles + others) if symbol not in ("", "d")]
    for symbol in symbols:
        figure = figures.get(symbol)
        if symbol not in roles and (figure["by"], len(figure["columns"])) != ("pitch", 1):
            raise figures.error(
                f"{name}: {symbol} is no deviation or tolerance, so it must go by pitch alone"
            )
        if symbol in basic and not figure["offset"]:
            raise figures.error(f"{name}.basic: {symbol} is no diameter")
    data: SideData = {
        "positions": positions,
        "pitch_grades": _grades(spec, family, side.pitch_tolerance),
        "crest_grades": _grades(spec, family, side.crest_tolerance),
        "symbols": symbols,
        "basic": basic,
        "limits": limits,
        "recommended": list(_recommended(spec, family, side.recommended)),
        "minor_note": side.minor_note,
    }
    _require_columns(data, side.root_tolerance, figures)
    return data


def _terms(place: str, terms: tuple[str, ...], figures: Figures) -> list[str]:
    first, *rest = terms
    nominal = figures.is_nominal(first[1:])
    if not (nominal or figures.get(first[1:])["offset"]) or any(
        figures.get(term[1:])["offset"] for term in rest
    ):
        raise figures.error(f"{place}: must be one diameter, then lengths to add or subtract")
    if not place.partition(".")[2].startswith("major") and any(
        figures.get(t[1:])["by"] == "band" for t in rest
    ):
        raise figures.error(f"{place}: only a major diameter may use a table that goes by band alone")
    return rest if nominal else [first, *rest]


def _grades(spec: Spec, family: Family, symbol: str) -> list[int]:
    table = spec.tables[family.grades]
    listed = str(table.rows.get((symbol,), ("",))[0])
    if not re.fullmatch("[1-9]( [1-9])*", listed):
        raise InputError(f'{table.file}: {table.citation} needs a row for {symbol} with grades like "4 6 8"')
    return sorted(set(map(int, listed.split())))


def _require_columns(side: SideData, root: str, figures: Figures) -> None:
    wanted = {
        side["symbols"][1]: list(map(str, side["pitch_grades"])),
        side["symbols"][2]: list(map(str, side["crest_grades"])),
    }
    if root and figures.get(root)["columns"] != [""]:
        wanted[root] = [
            f"{position}{grade}" for position in side["positions"] for grade in side["pitch_grades"]
        ]
    for symbol, columns in wanted.items():
        figure = figures.get(symbol)
        if missing := [column for column in columns if column not in figure["columns"]]:
            raise figures.error(f"{figure['source']} has no column of {symbol} for {', '.join(missing)}")


def _recommended(spec: Spec, family: Family, name: str) -> Iterator[tuple[str, str, str, int]]:
    table = spec.tables[name]
    for key, cells in table.rows.items():
        for column, cell in zip(table.columns, cells, strict=True):
            if cell is None:
                continue
            found = _RECOMMENDED.fullmatch(str(cell))
            if found is None or column.symbol not in tuple(family.groups):
                place = f"{table.file}: {table.citation}, {table.label(key)}, {column.name}"
                raise InputError(f"{place}: expected a class like 6g, (6g) or **6g** under a length group")
            yield found[2], str(key[0]), column.symbol, _CHOICES[found[1]] if family.ranked else 1
