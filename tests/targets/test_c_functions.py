"""Each function of the generated C, on the host."""

from ctypes import c_char, c_int32, c_size_t, create_string_buffer
from itertools import count

import pytest

from tests.cases import FAMILY_NUMBERS, tabulated_sizes
from tests.support import OUT, WORKED, spellings
from tests.targets.c_library import Library, Limits, Size, Thread, Verdict
from tests.targets.firmware import STATUS


@pytest.fixture(scope="module")
def c(tmp_path_factory):
    return Library(OUT / "c", tmp_path_factory.mktemp("c"))


@pytest.mark.parametrize("designation", WORKED)
def test_worked_rows(c, designation):
    assert c.limits(designation).values() == WORKED[designation]
    assert c.limits(designation).non_standard == 0


def test_the_parser_never_reads_a_spelling_differently_from_python(c):
    accepted = []
    for typed, expected, _ in spellings():
        status, read = c.parse(typed)
        if status == 0:
            assert c.format(read) == (0, expected), typed
            accepted.append(typed)
    assert {"M10", "M2x0.25", "M16 × 3P1,5 - 6H", "M6 × 0,75 - 5h6h - S - LH", "M8 × 1 - LH", "M1x0.2"} < set(
        accepted
    )
    assert {"M14 × Ph6P2 (three starts) - 7H - L - LH", "Tr 40 × 14P7 – 7H/7e – L – LH"} < set(accepted)


@pytest.mark.parametrize(
    ("text", "status"),
    [
        ("", "bad_designation"),
        ("G1/2", "bad_designation"),
        ("M10-", "bad_designation"),
        ("M10-6g junk", "bad_designation"),
        ("M10-6g/6H", "bad_designation"),
        ("M10-6H/6G", "bad_designation"),
        ("M10\n-6g", "bad_designation"),
        ("Tr40x14(P7-7e", "bad_designation"),
        ("M10xPh3", "bad_designation"),
        ("M10x1.2345", "bad_designation"),
        ("M15", "no_pitch"),
        ("M400", "size_out_of_range"),
        ("M8x30", "pitch_not_tabulated"),
        ("Tr40x15P7", "bad_starts"),
        ("Tr40x14P7 (three starts)", "bad_starts"),
        ("M10-6q", "class_not_defined"),
        ("Tr40x7-7e4e", "class_not_defined"),
        ("Tr40x7-7e-S", "bad_group"),
        ("S12x8", "no_core"),
    ],
)
def test_parser_refusals(c, text, status):
    assert c.parse(text)[0] == STATUS[status]


@pytest.mark.parametrize("end", ["\n", "\r", "\r\n", " \r\n"])
def test_a_line_may_end_in_cr_or_lf(c, end):
    for text in ("M10", "M10x1", "M10-6g", "M10-6g-L", "M10-LH", "Tr40x14P7"):
        assert c.format(c.parse(text + end)[1]) == (0, c.format(c.parse(text)[1])[1])


def test_the_pitch_may_stand_in_brackets(c):
    assert c.format(c.parse("Tr40x14(P7)-7e")[1]) == (0, "Tr40x14P7-7e")
    assert c.format(c.parse("Tr 40 x 14 (P7) (two starts) - 7H")[1]) == (0, "Tr40x14P7-7H")


def test_assumptions_are_flagged(c):
    flags = [(read.assumed_pitch, read.assumed_class) for _, read in map(c.parse, ["M10", "M10x1", "M10-6g"])]
    assert flags == [(1, 1), (0, 1), (1, 0)]


def test_a_buffer_needs_room_for_the_nul(c):
    _, read = c.parse("M10-6g")
    assert c.format(read, 11) == (0, "M10x1.5-6g")
    assert c.format(read, 10) == (STATUS["buffer_too_small"], "")


def test_every_argument_is_checked(c):
    good = Thread(10000, 1500, 1, 1, b"g", 6, 0)
    assert c.call("get_limits", None, Limits()) == c.call("get_limits", good, None) == STATUS["bad_argument"]
    assert c.call("get_limits", Thread(10000, 1500, 0, 1, b"g", 6, 0), Limits()) == STATUS["bad_family"]
    assert c.call("get_limits", Thread(10000, 1500, 1, 0, b"g", 6, 0), Limits()) == STATUS["bad_starts"]
    assert (
        c.call("get_limits", Thread(10000, 1500 + 65536, 1, 1, b"g", 6, 0), Limits())
        == STATUS["pitch_not_tabulated"]
    )
    for name, arguments in {
        "get_basic": (good, None),
        "get_coarse_pitch": (1, 10000, None),
        "get_length_group": (good, 0, c_char()),
        "get_size": (1, 0, None),
        "get_class": (None, 0),
        "get_recommended": (good, 0, None),
        "judge": (Limits(), 3, 1, Verdict()),
        "parse": (None, c_size_t(0), None),
        "format": (None, None, c_size_t(0)),
        "status_text": (len(STATUS), create_string_buffer(64), c_size_t(64)),
    }.items():
        assert c.call(name, *arguments) == STATUS["bad_argument"], name


@pytest.mark.parametrize("family", FAMILY_NUMBERS)
def test_plans_and_coarse_pitches(c, thread_tables, family):
    plan, size, pitch = thread_tables.sizes(family), Size(), c_int32()
    for index, expected in enumerate(plan):
        assert c.call("get_size", FAMILY_NUMBERS[family], index, size) == 0
        assert (size.diameter_um, size.pitch_um, size.choice) == (*expected[1:3], expected.choice or 0)
        assert size.preferred == (expected.series in ("coarse", "preferred"))
        if expected.series == "coarse":
            assert (c.call("get_coarse_pitch", 1, size.diameter_um, pitch), pitch.value) == (0, size.pitch_um)
    assert c.call("get_size", FAMILY_NUMBERS[family], len(plan), size) == STATUS["end_of_list"]


@pytest.mark.parametrize("size", ["M1x0.2", "M3x0.5", "M10x1.5", "Tr40x7", "S13x8"])
def test_class_menus(c, thread_tables, size):
    read = c.parse(f"{size}-{thread_tables.classes(size)[0].name}")[1]
    thread, names = Thread.from_buffer_copy(read.internal), []
    for index in count():
        if c.call("get_class", thread, index) == STATUS["end_of_list"]:
            break
        read.internal, read.external = (thread, Thread()) if thread.position.isupper() else (Thread(), thread)
        names.append(c.format(read)[1].split("-")[1])
    assert names == [each.name for each in thread_tables.classes(size)]


def test_recommended_classes(c):
    found, listed = create_string_buffer(6), []
    while c.call("get_recommended", c.thread("M1x0.2"), len(listed), found) == 0:
        listed.append(found.raw)
    assert listed[:2] == [b"H\4\4fS\2", b"g\4\4fN\3"]
    assert b"g\6\6mN\1" in listed
    assert not any(each.startswith(b"e") for each in listed)


@pytest.mark.parametrize("family", FAMILY_NUMBERS)
def test_length_groups_and_basic_sizes(c, thread_tables, family):
    group, basic = c_char(), (c_int32 * 3)()
    for diameter, pitch in list(tabulated_sizes(family))[1::2]:
        result = thread_tables.lookup(f"{family}{diameter / 1000}x{pitch / 1000}")
        read = c.parse(result.designation)[1]
        for side, details in result.to_dict()["details"].items():
            assert c.call("get_basic", getattr(read, side), basic) == 0
            assert list(basic) == [details[f"basic_{name}_um"] for name in ("major", "pitch", "minor")]
        for length in (edge + step for edge in result.normal_length_um for step in (-1, 0, 1)):
            status = c.call("get_length_group", read.internal, length, group)
            expected = thread_tables.engagement(result, length).group
            assert (group.value.decode() if status == 0 else status) == (
                expected or STATUS["length_too_short"]
            )


@pytest.mark.parametrize(
    ("diameter", "measured", "side", "margin"),
    [
        (1, 9025, -1, -1),
        (1, 9026, 0, 0),
        (1, 9200, 0, 6),
        (1, 9207, 1, -1),
        (0, 2**31 - 1, 0, 2**31 - 1 - 10000),
        (2, 8400, 0, 24),
    ],
)
def test_judging(c, diameter, measured, side, margin):
    verdict = Verdict()
    assert c.call("judge", c.limits("M10-6H"), diameter, measured, verdict) == 0
    assert (verdict.side, verdict.margin_um) == (side, margin)
