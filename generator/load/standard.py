"""One standard's folder: tables.toml, and optionally formulas.toml and discrepancies.toml."""

import re

from ..errors import did_you_mean
from ..runtime.shapes import Tree
from .expression import parse_expression
from .fields import SLUG, SYMBOL, Fields
from .model import Formula, Standard, Table
from .pins import read_pins, read_repairs
from .tables import find_table, read_table

POSITION = re.compile("[A-Ha-h]?"), "one letter from A to H or a to h"
_UNITS = ("um", "mm", "mm2", "deg", "rad", "ratio", "flag")
_ROUNDINGS = ("R40", "3 digits", "none")


def read_standard(
    name: str, printed: Fields, formulas: Fields, known: Fields
) -> tuple[Standard, dict[str, Table]]:
    header = printed.table("standard", "name edition title secondary certainty uses plan")
    edition, secondary = header.text("edition", ""), header.get("secondary", bool, False)
    if not edition and not secondary:
        raise header.error("'edition' is missing; only a secondary source may go without")
    citation = ":".join(filter(None, [header.text("name"), edition]))
    listed = printed.table("tables", required=False)
    tables = {f"{name}/{each}": read_table(listed, each, name, citation) for each in listed.data}
    variables = formulas.table("variables", required=False)
    checksums = known.table("checksums", required=False)
    entries = formulas.each("formulas", "source gives position expression unit valid rounding within_percent")
    standard = Standard(
        id=name,
        name=header.text("name"),
        edition=edition,
        citation=citation,
        title=header.text("title"),
        secondary=secondary,
        certainty=header.text("certainty"),
        uses=header.names("uses", SLUG, required=False),
        plan=header.text("plan", ""),
        variables={variables.name(each, SYMBOL): variables.text(each) for each in variables.data},
        formulas=tuple(_read_formula(entry, citation) for entry in entries),
        pin_file=known.file,
        pins=read_pins(known.table("known", required=False), f"{name}/", tables),
        repairs=read_repairs(known, f"{name}/", tables),
        checksums={
            find_table(checksums, each, f"{name}/{each}", tables).id: checksums.text(each)
            for each in checksums.data
        },
    )
    return standard, tables


def _read_formula(fields: Fields, citation: str) -> Formula:
    def choice(key: str, choices: tuple[str, ...]) -> str:
        value = fields.text(key)
        if value not in choices:
            raise fields.error(f"{value!r} is unknown; {did_you_mean(value, choices)}", key)
        return value

    def tree(key: str, default: str | None = None) -> Tree:
        text = fields.text(key, default)
        try:
            return parse_expression(text)
        except ValueError as error:
            raise fields.error(str(error), key) from None

    source = fields.text("source")
    fields.place += f" ({source})"
    named = isinstance(fields.data.get("rounding", ""), str)
    within = fields.number("within_percent")
    return Formula(
        place=fields.where(),
        source=source,
        citation=f"{citation} {source}",
        gives=fields.names("gives", SYMBOL),
        position=fields.name(fields.text("position", ""), POSITION, "position"),
        expression=fields.text("expression"),
        tree=tree("expression"),
        valid=fields.text("valid", ""),
        valid_tree=tree("valid", "1"),
        unit=choice("unit", _UNITS),
        rounding=choice("rounding", _ROUNDINGS) if named else float(fields.number("rounding") or 1),
        within_percent=float(within) if within else None,
    )
