import pytest

from tests.support import edit
from threadspec import paths
from threadspec.cache import packaged_data
from threadspec.resolve import resolve


@pytest.fixture
def cache_file(tmp_path):
    packaged_data(tmp_path / "cache")
    return tmp_path / "cache"


def test_the_cache_is_used_and_holds_the_same_data(spec, cache_file, monkeypatch):
    monkeypatch.delattr("threadspec.load.load_spec")
    assert packaged_data(cache_file) == resolve(spec)


def test_an_edited_spec_is_noticed(cache_file, spec_copy, monkeypatch):
    monkeypatch.setattr(paths, "SPEC", spec_copy)
    edit(spec_copy / "families" / "m.toml", "ISO metric thread", "Edited")
    assert packaged_data(cache_file)["families"]["M"]["title"] == "Edited"


def test_a_damaged_or_unwritable_cache_does_no_harm(spec, cache_file):
    cache_file.write_bytes(cache_file.read_bytes().replace(b"Table 5", b"Table 9"))
    assert packaged_data(cache_file) == resolve(spec)
    assert packaged_data(cache_file / "below a file") == resolve(spec)
