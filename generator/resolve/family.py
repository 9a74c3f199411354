"""Everything that a target needs to know about one family."""

from collections.abc import Iterator, Mapping
from decimal import Decimal

from ..errors import InputError
from ..load.model import Family, Spec, micrometres
from ..load.scope import Scope
from ..runtime.limits.tables import read_side
from ..runtime.shapes import FamilyData, FitsData, Piece, SideData
from .figures import Figures
from .side import resolve_side


def resolve_family(spec: Spec, family: Family) -> FamilyData:
    figures = Figures(spec, family)
    sides = {name: resolve_side(spec, family, name, figures) for name in family.sides}
    for symbol in family.lengths:
        if (figures.get(symbol)["by"], figures.get(symbol)["columns"]) != ("row", [""]):
            raise figures.error(f"engagement: {symbol} must be one column by band and pitch")
    root, profile = _result_fields(family.root, figures), _result_fields(family.profile, figures)
    if family.stress_area and family.stress_area not in figures.scope.definitions:
        raise figures.error(f"stress_area: no formula gives {family.stress_area!r}")
    bands: dict[tuple[int, int], list[int]] = {}
    for over, up_to, pitch in figures.rows:
        bands.setdefault((micrometres(over), micrometres(up_to)), []).append(micrometres(pitch))
    return {
        "title": family.title,
        "standard": spec.standards[family.standard].citation,
        "plan_source": spec.standards[spec.tables[family.plan].standard].citation,
        "lead_mark": family.lead_mark,
        "flanks": [_flank(figures, "flank_load"), _flank(figures, "flank_back")],
        "pitches": [micrometres(key[0]) for key in figures.pitches],
        "bands": [(over, up_to, pitches) for (over, up_to), pitches in bands.items()],
        "figures": figures.resolved,
        "sides": sides,
        "starts_percent": _starts_percent(spec, family),
        "groups": family.groups,
        "lengths": list(family.lengths),
        "includes_from": family.includes_from,
        "defaults": [
            (micrometres(up_to) if up_to else None, nut, screw) for up_to, nut, screw in family.defaults
        ],
        "plan": list(_plan(spec, family)),
        "root": root,
        "profile": profile,
        "ranked": family.ranked,
        "fits": _fits(spec, family, sides),
        "stress_area": family.stress_area or None,
        "formulas": figures.scope.reachable(
            [*figures.resolved, *family.root.values(), *family.profile.values(), family.stress_area]
        ),
        "shop_floor": _shop_floor(spec, family),
    }


def _result_fields(symbols: Mapping[str, str], figures: Figures) -> dict[str, tuple[str, int]]:
    fields = {name: (symbol, figures.scale(symbol)) for name, symbol in symbols.items()}
    for symbol in symbols.values():
        if symbol in figures.scope.tables:
            figures.get(symbol)
    return fields


def _fits(spec: Spec, family: Family, sides: Mapping[str, SideData]) -> FitsData | None:
    if family.fits is None:
        return None
    source = f"{spec.standards[family.standard].citation} {family.fits.source}"
    fits: FitsData = {"source": source, "preferred": list(family.fits.preferred), "small": None}
    if family.fits.small:
        up_to, internal, external = family.fits.small
        for side, name in (("internal", internal), ("external", external)):
            if name not in (each.name for each in read_side(side, sides[side]).classes()):
                raise InputError(f"{family.file}: fits.small: {name} is no {side} class of {family.name}")
        fits["small"] = {"up_to_um": micrometres(up_to), "internal": internal, "external": external}
    return fits


def _flank(figures: Figures, symbol: str) -> float:
    try:
        return figures.scope.formulas.exact(symbol, {})
    except (ValueError, ArithmeticError, KeyError):
        raise figures.error(f"its profile needs a constant formula for {symbol}, in degrees") from None


def _shop_floor(spec: Spec, family: Family) -> dict[str, list[Piece]]:
    return Scope(spec, family.shop_floor).pieces if family.shop_floor else {}


def _starts_percent(spec: Spec, family: Family) -> list[int]:
    table = spec.tables[family.starts]
    factors = {(1,): 1} | {key: cells[0] for key, cells in table.rows.items()}
    percents = [int(factor * 100) for factor in factors.values() if isinstance(factor, int | Decimal)]
    in_turn = list(factors) == [(starts,) for starts in range(1, len(percents) + 1)]
    if not in_turn or percents[0] != 100 or percents != sorted(percents):
        raise InputError(
            f"{table.file}: {table.citation} needs rising factors for 2, 3, ... starts, from 1 for one"
        )
    return percents


def _plan(spec: Spec, family: Family) -> Iterator[tuple[int, int, int | None, str | None, str | None]]:
    table = spec.tables[family.plan]
    overlaid = {key for overlay in spec.overlays for key in overlay.rows.get(table.id, ())}
    overlaid |= {
        each.row for overlay in spec.overlays for each in overlay.overrides if each.table == table.id
    }
    names = table.column_names
    for key, cells in table.rows.items():
        row = dict(zip(names, cells, strict=True))
        choice, series, evidence = row.get("choice"), row.get("series"), row.get("evidence")
        yield (
            micrometres(key[0]),
            micrometres(key[1]),
            choice if isinstance(choice, int) else None,
            None if series is None else str(series),
            "overlay" if key in overlaid else None if evidence is None else str(evidence),
        )
