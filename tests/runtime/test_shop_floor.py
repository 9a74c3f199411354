import pytest

from threadspec import ThreadError, coating, engagement, inspect, lookup


@pytest.mark.parametrize(
    ("measured", "margin"), [(8861.5, -0.5), (8862, 0), (8900, 38), (8990, 4), (8994, 0), (8995, -1)]
)
def test_a_value_on_a_limit_passes(measured, margin):
    found = inspect(lookup("M10-6g"), pitch_diameter_um=measured)
    assert (found.passed, found.measurements[0].margin_um) == (margin >= 0, margin)


def test_one_bad_diameter_fails_the_part():
    found = inspect(lookup("M10-6H/6g"), major_um=10500, minor_um=8700, side="internal")
    assert [(each.passed, each.margin_um) for each in found.measurements] == [(True, 500), (False, -24)]
    assert not found.passed


@pytest.mark.parametrize(
    ("designation", "measured", "cause"),
    [
        ("M10", {"major_um": 9900}, "is a fit"),
        ("M10-6g", {"major_um": 9900, "side": "internal"}, "no internal thread"),
        ("M10-6g", {}, "Give a measured"),
        ("M10-6g", {"over_wires_um": 10300}, "give both"),
        ("M10-6g", {"major_um": -1}, "over 0"),
    ],
)
def test_inspection_refusals(designation, measured, cause):
    with pytest.raises(ThreadError, match=cause):
        inspect(lookup(designation), **measured)


@pytest.mark.parametrize(
    ("designation", "thickness", "most", "fits", "smallest"),
    [
        ("M10-6g", 8, 32 / 4, True, "6g"),
        ("M10-6g", 12, 32 / 4, False, "6e"),  # f gives 45 / 4
        ("M10-5h6h", 5, 0, False, "5g6g"),
        ("M10-6H", 5, 0, False, "6G"),
        ("M10-6g", 76, 32 / 4, False, None),  # a gives 300 / 4
        ("Tr40x7-7e", 20, 16.17, False, "7c"),  # 125 / 7.727
    ],
)
def test_coatings(designation, thickness, most, fits, smallest):
    (found,) = coating(lookup(designation), thickness)
    assert (found.max_thickness_um, found.fits, found.smallest_class) == (most, fits, smallest)


def test_a_trapezoidal_crest_has_no_allowance():
    assert "flanks" in coating(lookup("Tr40x7-7e"))[0].notes[0]
    assert coating(lookup("M10-6g"))[0].notes == ()


@pytest.mark.parametrize(
    ("size", "length", "group"),
    [
        ("M10", 5000, "S"),
        ("M10", 5001, "N"),
        ("M10", 15000, "N"),
        ("M10", 15001, "L"),
        ("Tr40x7", 30000, None),  # ISO 2903 says "over 30", DIN 513-3 "from 30"
        ("S40x7", 30000, "N"),
        ("S40x7", 85001, "L"),
    ],
)
def test_length_groups(size, length, group):
    assert engagement(lookup(size), length).group == group


def test_classes_recommended_for_a_length():
    assert [each.name for each in engagement(lookup("Tr40x7"), 100000).recommended] == [
        "8H",
        "9H",
        "8e",
        "9c",
    ]
    assert [each.name for each in engagement(lookup("M1x0.2"), 5000).recommended] == ["5g4g", "5h4h"]
