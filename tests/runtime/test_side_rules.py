"""Rules that the standards give in words, beside their tables."""

import pytest

from threadspec import ThreadError, classes, inspect, lookup


@pytest.mark.parametrize(
    ("text", "choice", "groups"),
    [  # ISO 965-1:2013 Tables 7 and 8
        ("M10-6g", 1, ["N"]),
        ("M10-6g-L", None, ["N"]),
        ("M10-5H", 2, ["S", "N"]),
        ("M10-5H-S", 1, ["S", "N"]),
        ("M10-6H-L", 2, ["N", "L"]),
        ("M10-6a", None, []),
    ],
)
def test_a_class_is_recommended_for_a_length_group(text, choice, groups):
    (details,) = filter(None, lookup(text).to_dict()["details"].values())
    assert (details["class_choice"], details["class_groups"]) == (choice, groups)
    assert {each.name: each.choice for each in classes(text)}[text.split("-")[1]] == choice


@pytest.mark.parametrize("command", ["show Tr40x7 --length 50", "show S40x7 --length 50", "list Tr40x7"])
def test_tr_and_s_do_not_rank_their_classes(cli, command):
    lines = [line for line in cli(*command.split()).stdout.splitlines() if "7H" in line or "7e" in line]
    assert any("recommended" in line for line in lines)
    assert not any("choice" in line for line in lines)


@pytest.mark.parametrize(
    ("text", "says"),
    [
        ("M10x1.5-6H/6g", None),
        ("M10x1.5-6G/6h", None),
        ("M10x1.5-6e", None),
        ("M10x1.5-6G/6g", "prefers the fits H/g, H/h, G/h"),
        ("M10x1.5-6H/6e", "This is H/e"),
        ("M1.4x0.3-5H/6h", None),
        ("M1.4x0.3-4H/4h", None),
        ("M1.4x0.3-6H/6h", "requires 5H/6h or finer for diameters up to 1.4 mm"),
        ("M1.2x0.25-6g", "requires 5H/6h or finer"),
        ("M1.6x0.35-6H/6g", None),
    ],
)
def test_preferred_and_required_fits(text, says):
    notes = [note for note in lookup(text).notes if "ISO 965-1:2013 clause 8.4" in note]
    assert [says in note for note in notes] == ([True] if says else [])


def test_the_root_contour_binds_only_strong_fasteners():
    def says_so(text, **measured):
        return any("property class 8.8" in note for note in inspect(lookup(text), **measured).notes)

    assert says_so("M10-6g", minor_um=7900)
    assert not says_so("M10-6g", major_um=9900)
    assert not says_so("M10-6H", minor_um=8500)


def test_the_trapezoidal_design_profile():
    # ISO 2901:2016 Table 2 at P 7; d3 is 32 and its smallest 31.431, each less 0.15 P.
    assert lookup("Tr40x7-7e").to_dict()["profile"] == {
        "crest_clearance_um": 500,
        "crest_radius_max_um": 250,
        "root_radius_max_um": 500,
        "rolled_minor_um": 30950,
        "rolled_minor_min_um": 30381,
    }


@pytest.mark.parametrize(
    ("minor", "cut", "rolled"), [(31431, True, True), (30381, False, True), (30380, False, False)]
)
def test_a_rolled_screw_may_have_a_smaller_minor_diameter(minor, cut, rolled):
    as_cut = inspect(lookup("Tr40x7-7e"), minor_um=minor)
    assert (as_cut.passed, inspect(lookup("Tr40x7-7e"), minor_um=minor, rolled=True).passed) == (cut, rolled)
    assert any("--rolled" in note for note in as_cut.notes) == (rolled and not cut)


@pytest.mark.parametrize("text", ["Tr40x7-7H", "M10-6g"])
def test_other_threads_have_no_such_allowance(text):
    with pytest.raises(ThreadError, match="no allowance for rolling"):
        inspect(lookup(text), minor_um=9000, rolled=True)
