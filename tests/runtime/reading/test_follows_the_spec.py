"""What is read and what is refused follows from the families of the spec."""

from pathlib import Path

import pytest

from tests.targets.test_js import assert_same
from threadspec import ThreadError, load_threads
from threadspec.packaged import shipped_data
from threadspec.resolve.grammar import resolve_grammar
from threadspec.runtime.threads import Threads

RELEASED_SPEC = Path(__file__).parents[2] / "released" / "frozen" / "spec"
INCH_AND_PIPE = [
    "1/4-20",
    "#10-32 UNF",
    "1/2 UNC",
    "G1/2",
    "Rc 1/2",
    "PT1/8",
    "1/2 NPT",
    "1/4 MNPT",
    "1/2 BSPP",
]


def with_more(banded=(), listed=()):
    data = shipped_data()
    banded, listed = data["families"] | dict(banded), data["listed"] | dict(listed)
    grammar = resolve_grammar(list(banded), banded.values(), listed)
    return Threads({**data, "families": banded, "listed": listed, "reader": grammar})


def refusal_of(threads, text):
    with pytest.raises(ThreadError) as refusal:
        threads.lookup(text)
    return refusal.value


@pytest.mark.parametrize("name", ["Rd", "MJ", "MK", "PG", "MF", "Abcd"])
def test_a_banded_family_of_the_spec_is_read(name):
    result = with_more(banded={name: shipped_data()["families"]["M"]}).lookup(
        f"Screw {name.upper()} 40 x 3 - 6h LH"
    )
    assert (result.family, result.designation) == (name, f"{name}40x3-6h-LH")


def test_a_family_that_the_spec_lacks_is_refused_by_name():
    refusal = refusal_of(with_more(banded={"Rd": shipped_data()["families"]["M"]}), "MJ10x1.25")
    assert refusal.code == "not_covered"
    assert '"MJ10" is a special thread. Covered: M, Tr, S, Rd' in str(refusal)


@pytest.mark.parametrize(
    ("name", "spelling", "typed", "expected"),
    [
        ("BSW", "{size}-{tpi} BSW", 'Bolt 1-1/4" bsw, class B', "1 1/4-11 BSWB"),
        ("BSW", "{size}-{tpi} BSW", "Whitworth 1/2 male", "1/2-14 BSWA"),
        ("Acme", "{size}-{tpi} Acme", "Nut, ACME, 1/2-14", "1/2-14 Acme"),
        ("Pg", "Pg{size}", "PG 2 A", "Pg2A"),
        ("W", "W{size}x{tpi}", "W1/2x14B-LH", "W1/2x14B-LH"),
    ],
)
def test_a_listed_family_of_the_spec_is_read(name, spelling, typed, expected):
    """Each has the sizes and classes of G."""
    family = shipped_data()["listed"]["G"] | {"spelling": spelling, "other_names": {"Whitworth": {}}}
    threads = with_more(listed={name: family})
    assert threads.lookup(typed).designation == threads.lookup(expected).designation == expected


def test_every_listed_size_and_class_is_read_as_it_is_spelled():
    threads = load_threads()
    for size in (size for family in threads.listed.values() for size in family.sizes()):
        for each in size.classes("N"):
            read = threads.read(size.spell(each.name))
            assert (read.size, read.classes[0].side, read.amid_words) == (size, each.side, False)
            assert (read.classes[0].name or size.family.sides[each.side].default) == each.name
            assert read.reading != "doubtful"


def test_a_spec_of_release_1_0_covers_no_more_than_it_did():
    threads = load_threads(RELEASED_SPEC)
    texts = [*INCH_AND_PIPE, "M12-6az", "M12-6AZ", "M12-6AX", "M12-6H/6az"]
    assert {refusal_of(threads, text).code for text in texts} == {"not_covered"}


def test_javascript_for_one_banded_family_has_no_code_for_listed_ones(cli, tmp_path):
    cli("generate", "--target", "js", "--family", "M")
    module = tmp_path / "out" / "js" / "index.js"
    assert "class Listed" not in module.read_text(encoding="utf-8")
    data = shipped_data()
    banded = {"M": data["families"]["M"]}
    grammar = resolve_grammar(list(data["families"]), banded.values(), {})
    threads = Threads({**data, "families": banded, "listed": {}, "reader": grammar})
    assert {refusal_of(threads, text).code for text in INCH_AND_PIPE} == {"not_covered"}
    assert_same(threads.lookup, [(text, False) for text in [*INCH_AND_PIPE, "M8 nut", "Tr8x2", "R1"]], module)
