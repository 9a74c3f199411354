"""The Structured Text for the banded families, run."""

from tests.cases import FAMILY_NUMBERS
from tests.support import OPTICS, OVERLAY
from tests.targets.firmware import STATUS, as_numbers


def test_limits_equal_python(plc, answers):
    for case, answer in answers.items():
        found = plc.get_limits(FAMILY_NUMBERS[case.family], *case[1:])
        assert found == (*as_numbers(answer, no_limit=-1), False), case


def test_length_groups_equal_python(plc, answers, thread_tables):
    sizes = {case[:3]: case for case, answer in answers.items() if not isinstance(answer, str)}
    for (family, *size), case in sizes.items():
        result = thread_tables.lookup(case.text)
        for length in (end + step for end in result.normal_length_um for step in (-1, 0, 1)):
            group = thread_tables.engagement(result, length).group
            expected = (0, group) if group else (STATUS["length_too_short"], "")
            assert plc.get_length_group(FAMILY_NUMBERS[family], *size, length) == expected, case


def test_refusals(plc):
    assert plc.get_limits(4, 42000, 3000, 1, "g", 6, 0).status == STATUS["bad_family"]
    assert plc.get_length_group(4, 42000, 3000, 5000).status == STATUS["bad_family"]
    assert plc.get_limits(1, 42000, 3000, 0, "g", 6, 0).status == STATUS["bad_starts"]
    assert plc.get_length_group(1, 42000, 3000, 0).status == STATUS["bad_argument"]


def test_an_overlay(cli, load, tmp_path):
    cli("generate", "--target", "st", "--family", "M", "--overlay", OVERLAY)
    plc = load(tmp_path / "out" / "st" / "threadspec.st")
    assert plc.get_limits(1, 42000, 750, 1, "g", 6, 0) == (0, *OPTICS[1], True)
    assert plc.get_length_group(1, 42000, 750, 5000) == (0, "N")
