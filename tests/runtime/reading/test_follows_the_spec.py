"""What is read and what is refused follows from the families of the spec."""

import pytest

from threadspec import ThreadError
from threadspec.packaged import shipped_data
from threadspec.resolve.grammar import resolve_grammar
from threadspec.runtime.threads import Threads


def with_a_copy_of_m(name):
    data = shipped_data()
    families = {**data["families"], name: data["families"]["M"]}
    return Threads({**data, "families": families, "reader": resolve_grammar(list(families))})


@pytest.mark.parametrize("name", ["Rd", "MJ", "MK", "PG", "MF", "Abcd"])
def test_a_family_of_the_spec_is_read(name):
    result = with_a_copy_of_m(name).lookup(f"Screw {name.upper()} 40 x 3 - 6h LH")
    assert (result.family, result.designation) == (name, f"{name}40x3-6h-LH")


def test_a_family_that_the_spec_lacks_is_refused_by_name():
    with pytest.raises(ThreadError, match=r'"MJ10" is a special thread\. Covered: .*Rd') as refusal:
        with_a_copy_of_m("Rd").lookup("MJ10x1.25")
    assert refusal.value.code == "not_covered"
