import pytest

from tests.support import OPTICS, limits_of
from threadspec import ThreadError, lookup


def test_only_the_missing_figure_is_computed():
    # Td2 = 90 * 0.75**0.4 * sqrt(22.4 * 45)**0.1 = 113.4, and the nearest R40 number is 112.
    result = lookup(OPTICS[0], extrapolate=True)
    assert limits_of(result.to_dict()) == OPTICS[1]
    assert result.basis == "formula"
    assert "computed Td2, N_over, N_up_to from" in result.notes[0]


def test_a_tabulated_value_beats_its_formula():
    # Table 1 prints -180 for position d at P 8, where the formula gives -217.
    assert lookup("M80x8-6d", extrapolate=True).external.major_max_um == 80000 - 180


def test_a_pitch_that_no_table_has():
    # es = -(15 + 11 * 0.55) = -21; Td = 180 * 0.55**(2/3) - 3.15 / sqrt(0.55) = 116.6, so 118.
    limits = lookup("M20x0.55-6g", extrapolate=True).external
    assert (limits.major_min_um, limits.major_max_um, limits.pitch_max_um) == (19861, 19979, 19979 - 357)


def test_td3_follows_from_the_computed_td2():
    # Td2 = 1.25 * 90 * 4**0.4 * sqrt(22.4 * 45)**0.1 = 276.8, so 280; Td3 = 1.25 * 280 + 95.
    assert lookup("Tr40x4-7e", extrapolate=True).external.minor_min_um == 35500 - 445


def test_a_tabulated_size_is_unaffected():
    assert lookup("M10", extrapolate=True).to_dict() == lookup("M10").to_dict()


@pytest.mark.parametrize(
    ("text", "code"),
    [
        ("M28.5x0.6-6a", "class_not_defined"),  # position a starts at P 1
        ("M42x0.75-7H", "class_not_defined"),  # TD2 would exceed 0.25 P
        ("M300x0.2-6g", "class_not_defined"),  # Td2 would exceed Td
        ("M10x0.9-6H", "class_not_defined"),  # no formula for TD1 between P 0.8 and 1
        ("Tr40x13", "class_not_defined"),  # ISO 2901 has no crest clearance there
        ("Tr8x8", "no_core"),
        ("M90xPh5P1-9g8g", "out_of_order"),
    ],
)
def test_what_the_rules_exclude_is_refused(text, code):
    with pytest.raises(ThreadError) as refusal:
        lookup(text, extrapolate=True)
    assert refusal.value.code == code
