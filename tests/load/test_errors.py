"""A broken spec gets a message with file and place, and the output stays as it was."""

import pytest

from tests.support import edit, tree
from threadspec.load import load_spec
from threadspec.load.expression import parse_expression

TABLES, FORMULAS, FAMILY = "iso-965-1/tables.toml", "iso-965-1/formulas.toml", "families/m.toml"
ROW, FORMULA = '[ 0.2,  36,  56,  "-"]', "15 + 11 * P"


@pytest.mark.parametrize(
    ("file", "old", "new", "message"),
    [
        (TABLES, "[standard]", "[standard", "line 1"),
        (
            TABLES,
            'title = "Fund',
            'titel = "Fund',
            "tables.table-1: unknown key 'titel'; did you mean 'title'?",
        ),
        (TABLES, ROW, "[0.2, 36, 56]", "tables.table-3.rows: row 1 has 3 cells, but needs 4"),
        (TABLES, ROW, '[0.2, 36, "5b", "-"]', "row 1, column Td_6_um: expected a whole number"),
        (TABLES, ROW, '[0.2, 36, 56.5, "-"]', "column Td_6_um"),
        (TABLES, ROW, '[nan, 36, 56, "-"]', "column pitch_mm"),
        (TABLES, ROW, '[1e999999, 36, 56, "-"]', "column pitch_mm"),
        (TABLES, ROW, '[0.2, true, 56, "-"]', "column Td_4_um"),
        (TABLES, ROW, '[0.25, 36, 56, "-"]', "row 2 repeats P 0.25"),
        (TABLES, ROW, "[" * 2000 + "]" * 2000, "not valid TOML"),
        (TABLES, '"iso-68-1"', '"iso-68"', "standard.uses: there is no standard 'iso-68'"),
        (TABLES, "[standard]", "#" * 2**20 + "\n[standard]", "limit of 1 MiB"),
        (FORMULAS, FORMULA, "15 + 11 * Q", "formulas[1] (Formula (1)): unknown name 'Q'"),
        (FORMULAS, FORMULA, "15 +", "formulas[1] (Formula (1)).expression"),
        (FORMULAS, FORMULA, "1 + EI", "would run for ever, as it depends on itself: EI -> EI"),
        (FORMULAS, FORMULA, "9**9**9**9", "cannot be computed for ISO 965-1:2013 Table 1, P 0.2, EI_G_um"),
        (FORMULAS, FORMULA, "1 / (P - 1)", "P 1, EI_G_um"),
        (FORMULAS, FORMULA, "d", "d has no value"),
        (FAMILY, '"major_max - Td"', '"major_max * Td"', "external.major_min"),
        (FAMILY, '"major_max - Td"', '"major_max - Tx"', "no formula gives 'Tx'"),
        (FAMILY, 'name = "M"', 'name = "M*/"', "no valid name"),
        ("spec.toml", "format_version = 1", "format_version = 2\nnew = 1", "format_version is 2"),
        ("spec.toml", '"iso-261",', '"../iso-261",', "no valid name"),
        ("iso-965-1/discrepancies.toml", ', "formula",', ",", "known.table-1[1]: expected [row, column"),
    ],
    ids=lambda value: value[:30],
)
def test_a_broken_spec(cli, spec_copy, tmp_path, file, old, new, message):
    (tmp_path / "out").mkdir()
    (tmp_path / "out" / "earlier.txt").write_text("earlier")
    edit(spec_copy / file, old, new)
    error = cli("generate", "--spec", spec_copy, status=2).stderr
    assert str(spec_copy / file) in error
    assert message in error
    assert tree(tmp_path / "out") == {"earlier.txt": b"earlier"}


def test_formulas_that_multiply_their_work(cli, spec_copy):
    with (spec_copy / FORMULAS).open("a") as file:
        for level in range(8):
            expression = " + ".join([f"f{level - 1}" if level else "P"] * 20)
            file.write(f'[[formulas]]\nsource = "x"\ngives = ["f{level}"]\nexpression = "{expression}"\n')
            file.write('unit = "um"\nrounding = "none"\n')
    assert "would take more than 2000 steps" in cli("check", "--spec", spec_copy, status=2).stderr


@pytest.mark.parametrize(
    "text", ["__import__('os')", "P.real", "[P]", "lambda: 1", "'a'", "P if P else 1", "1 << 9", "True"]
)
def test_only_arithmetic_is_a_formula(text):
    with pytest.raises(ValueError, match=r"not allowed|unknown function"):
        parse_expression(text)


def test_a_missing_spec(cli):
    assert "nowhere: spec.toml is missing" in cli("check", "--spec", "nowhere", status=2).stderr


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16"])
def test_a_spec_saved_by_notepad_is_the_same_spec(spec, spec_copy, encoding):
    for path in spec_copy.rglob("*.toml"):
        path.write_bytes(path.read_text(encoding="utf-8").replace("\n", "\r\n").encode(encoding))
    assert load_spec(spec_copy).hash == spec.hash
