"""The Structured Text for the banded families, run."""

from itertools import product

import pytest

from tests.cases import FAMILY_NUMBERS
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


def test_the_names_have_the_numbers_of_c(names):
    assert {name: getattr(names, name) for name in STATUS} == STATUS
    families = [getattr(names, f"family_{name}") for name in ("m", "tr", "s", "un", "g", "r", "npt")]
    assert families == [1, 2, 3, 4, 5, 6, 7]


def test_galvanizing_as_published(plc):
    assert plc.get_limits(1, 12000, 1750, 1, "az", 6, 0)[:5] == (0, 11400, 11665, 10378, 10528)
    assert plc.get_limits(1, 12000, 1750, 1, "AZ", 6, 0)[3:7] == (11198, 11398, 10441, 10776)


def test_galvanizing_equals_python_on_every_size(plc, thread_tables):
    answered = 0
    for size, position in product(thread_tables.sizes("M"), ("az", "AZ", "AX")):
        found = plc.get_limits(1, size.diameter_um, size.pitch_um, 1, position, 6, 0)
        try:
            result = thread_tables.lookup(f"{size.designation}-6{position}")
        except thread_tables.ThreadError:
            assert found.status != 0, size
            continue
        assert found == (*as_numbers((result.internal or result.external)[1:], no_limit=-1), False), size
        answered += 1
    assert answered == 3 * 20


@pytest.mark.parametrize(
    "thread",
    [
        (1, 12000, 1750, 2, "az", 6, 0),
        (1, 12000, 1750, 1, "az", 5, 6),
        (1, 12000, 1750, 1, "az", 6, 8),
        (1, 12000, 1750, 1, "ax", 6, 0),
        (1, 12000, 1500, 1, "AZ", 6, 0),
        (2, 12000, 3000, 1, "AZ", 6, 0),
    ],
)
def test_galvanizing_has_no_other_starts_grades_or_sizes(plc, thread):
    assert plc.get_limits(*thread).status == STATUS["class_not_defined"]


def test_basic_diameters_and_leads_equal_python(plc, answers, thread_tables):
    one_for_each_side = {(*case[:4], case.position.isupper()): case for case in answers if case.grade == 7}
    for case in one_for_each_side.values():
        family = FAMILY_NUMBERS[case.family]
        basic = plc.get_basic_diameters(family, *case[1:])
        if isinstance(answers[case], str):
            assert basic == (STATUS[answers[case]], 0, 0, 0), case
            continue
        result = thread_tables.lookup(case.text)
        assert basic == (0, *result.size.basic("internal" if result.internal else "external")), case
        assert plc.get_lead(family, *case[1:4]) == (0, result.lead_um, 1), case
    assert plc.get_basic_diameters(1, 12000, 1750, 1, "AZ", 6, 0) == (0, 12000, 10863, 10106)
    refused = [(9, 10000, 1500, 1), (1, 10000, 1100, 1), (1, 10000, 1500, 0), (1, 10000, 1500, 2**31 - 1)]
    assert [plc.get_lead(*each).status for each in refused] == [2, 4, 5, 5]


@pytest.mark.parametrize("family", FAMILY_NUMBERS)
def test_coarse_pitches_equal_python(plc, thread_tables, family):
    for diameter in {size.diameter_um for size in thread_tables.sizes(family)}:
        try:
            expected = (0, thread_tables.lookup(f"{family}{diameter / 1000:g}").pitch_um)
        except thread_tables.ThreadError as refusal:
            expected = (STATUS[refusal.code], 0)
        assert plc.get_coarse_pitch(FAMILY_NUMBERS[family], diameter) == expected, diameter
    assert plc.get_coarse_pitch(FAMILY_NUMBERS[family], 900) == (STATUS["size_out_of_range"], 0)
    assert plc.get_coarse_pitch(0, 10000) == (STATUS["bad_family"], 0)


@pytest.mark.parametrize(
    ("position", "diameter", "measured", "verdict"),
    [
        ("g", "pitch", 8862, (0, True, 0, 0)),
        ("g", "pitch", 8861, (0, False, -1, -1)),
        ("g", "pitch", 8990, (0, True, 0, 4)),
        ("g", "major", 9970, (0, False, 1, -2)),
        ("g", "minor", 2**31 - 1, (0, False, 1, 8344 - (2**31 - 1))),
        ("H", "major", 10500, (0, True, 0, 500)),
        ("H", "major", 9999, (0, False, -1, -1)),
        ("g", "pitch", 0, (STATUS["bad_argument"], False, 0, 0)),
        ("q", "pitch", 8900, (STATUS["class_not_defined"], False, 0, 0)),
    ],
)
def test_the_verdict_on_m10(plc, names, position, diameter, measured, verdict):
    limits = plc.get_limits(names.family_m, 10000, 1500, 1, position, 6, 0)
    assert plc.judge(limits, getattr(names, f"{diameter}_diameter"), measured) == verdict


def test_nothing_passes_without_limits_or_a_diameter(plc):
    refusal = (STATUS["bad_argument"], False, 0, 0)
    assert plc.judge(plc.limits(), 1, 8900) == refusal
    assert plc.judge(plc.get_limits(1, 10000, 1500, 1, "g", 6, 0), 3, 8900) == refusal
