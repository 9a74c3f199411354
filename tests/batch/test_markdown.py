from tests.batch.printed import found, rows

PAGE = """\
# Parts for the M8 fixture

| Screws | Qty |
|:-------|----:|
| **M3x8** screw | 4 |
| `M4` nut \\| locking | 2 |

Also buy one M5 nut.

Qty | Other parts | Shop
--- | --- | ---
1 | M6&nbsp;nut | <https://example.com/M8>

| Bearings | Qty |
| --- | --- |
| 608 | - |
"""


def test_a_table_reads_like_a_csv(cli):
    table = "| Part | Qty |\n|---|---|\n| [M3 nut](parts/m4_nut.md) | 4 |\n| M4x10 screw | 2 |\n"
    result = cli("batch", stdin=table)
    assert found(result) == ["M3x0.5-6H/6g", "M4x0.7-6H/6g"]
    assert (
        result.output == cli("batch", stdin="Part,Qty\n[M3 nut](parts/m4_nut.md),4\nM4x10 screw,2\n").output
    )


def test_the_tables_of_a_page_become_one(cli):
    result = cli("batch", "--mixed", stdin=PAGE)
    assert [list(row.values())[:3] for row in rows(result)] == [
        ["**M3x8** screw", "4", ""],
        ["`M4` nut | locking", "2", ""],
        ["", "1", "M6&nbsp;nut"],
        ["608", "-", ""],
    ]
    assert found(result)[:2] == ["M3x0.5-6H/6g", "M4x0.7-6H/6g"]
    assert "These lines outside them name a thread: 8." in result.stderr
    assert [row["status"] for row in rows(result)][2:] == ["check", "no thread"]


def test_a_row_of_dashes_does_not_make_a_table(cli):
    assert found(cli("batch", "--mixed", stdin="No|Thread\n1|M8\n-|-\n2|M6\n")) == [
        "M8x1.25-6H/6g",
        "",
        "M6x1-6H/6g",
    ]
