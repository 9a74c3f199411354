"""The checked data that ships with the package."""

import pytest

from tests.support import edit
from threadspec import load_threads, packaged, paths
from threadspec.check.ship import checked_text


def test_the_shipped_data_is_that_of_the_spec():
    assert packaged.CHECKED_FILE.read_text(encoding="utf-8") == checked_text(), "run `make`"


def test_an_unedited_spec_is_not_loaded(spec_copy, monkeypatch):
    monkeypatch.setattr(paths, "SPEC", spec_copy)
    (spec_copy / "spec.toml").write_bytes((spec_copy / "spec.toml").read_bytes().replace(b"\n", b"\r\n"))
    monkeypatch.delattr("threadspec.load.load_spec")
    assert load_threads().lookup("M10-6g").external.pitch_min_um == 8862


def test_a_sound_edit_is_served(cli, spec_copy, monkeypatch):
    monkeypatch.setattr(paths, "SPEC", spec_copy)
    edit(spec_copy / "families" / "m.toml", "ISO metric thread", "Edited")
    assert "Edited" in cli("show", "M10").stdout


def test_a_mistyped_cell_is_refused(cli, spec_copy, monkeypatch):
    monkeypatch.setattr(paths, "SPEC", spec_copy)
    edit(spec_copy / "iso-965-1" / "tables.toml", "1.5,  67,  85, 106, 132", "1.5,  67,  85, 106, 123")
    assert "Td2_6_um: printed 123" in cli("show", "M10-6g", status=1).stderr


@pytest.mark.parametrize("content", [None, '{"fingerprint": "cut sh'])
def test_missing_or_damaged_data_only_costs_time(tmp_path, monkeypatch, content):
    monkeypatch.setattr(packaged, "CHECKED_FILE", tmp_path / "checked.json")
    if content:
        packaged.CHECKED_FILE.write_text(content)
    assert load_threads().lookup("M10-6g").external.pitch_min_um == 8862


def test_generate_checks_an_edited_spec_too(cli, spec_copy, monkeypatch):
    monkeypatch.setattr(paths, "SPEC", spec_copy)
    edit(spec_copy / "iso-965-1" / "tables.toml", "1.5,  67,  85, 106, 132", "1.5,  67,  85, 106, 123")
    assert "Td2_6_um: printed 123" in cli("generate", "--target", "c", status=1).stderr


def test_skipping_the_check_changes_no_byte(cli, spec_copy):
    targets = ["--target", "python", "--target", "markdown"]
    cli("generate", *targets)
    assert "up to date" in cli("generate", *targets, "--spec", spec_copy, "--check").stdout
