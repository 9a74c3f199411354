"""Specs, overlays, settings, templates and programs that were written for release 1.0."""

import json
import os
import shutil
import sys

import pytest

from tests.released.survey import FROZEN, OWN_DATA, answer
from tests.support import OUT, ROOT, WORKED, limits_of, need, need_module, need_npm, run
from threadspec import load_threads

PROGRAMS = FROZEN / "programs"
SPECS = pytest.mark.parametrize("spec", [FROZEN / "spec", ROOT / "spec"], ids=["frozen", "packaged"])


def run_c_program(library, folder):
    need("gcc")
    sources = [PROGRAMS / "program.c", library / "threadspec.c"]
    run("gcc", "-std=c99", "-Wall", "-Wextra", "-Werror", "-I", library, *sources, "-o", folder / "program")
    run(folder / "program")


def program_for_thread_tables(folder):
    source = (PROGRAMS / "program.py").read_text(encoding="utf-8")
    path = folder / "standalone.py"
    path.write_text(source.replace("threadspec", "thread_tables"), encoding="utf-8")
    return path


def run_python(program, generated=OUT):
    run(sys.executable, "-B", program, env=os.environ | {"PYTHONPATH": str(generated / "python")})


def test_the_spec_gives_the_same_results():
    frozen = load_threads(FROZEN / "spec")
    for designation, expected in WORKED.items():
        assert limits_of(frozen.lookup(designation).to_dict()) == expected
        assert answer(designation, frozen.lookup) == answer(designation)


def test_the_spec_fills_every_target(cli, tmp_path):
    cli("generate", "--spec", FROZEN / "spec", *OWN_DATA)
    run_c_program(tmp_path / "out" / "c", tmp_path)
    run_python(program_for_thread_tables(tmp_path), tmp_path / "out")
    assert 'designation: "M42x0.75-6g"' in (tmp_path / "out" / "rust" / "threads.rs").read_text()


@SPECS
def test_the_overlay_adds_rows_and_overrides_a_cell(spec):
    threads = load_threads(spec, [FROZEN / "overlay.toml"])
    added, overridden = threads.lookup("M42x0.75-6g"), threads.lookup("Tr70x12-7e")
    assert (added.basis, added.external.pitch_max_um - added.external.pitch_min_um) == ("overlay", 114)
    assert (overridden.basis, overridden.external.pitch_max_um) == ("overlay", 70_000 - 6000 - 170)


@pytest.mark.parametrize("name", ["threadspec.toml", "pyproject.toml"])
def test_the_settings_apply(cli, tmp_path, monkeypatch, name):
    project = (
        shutil.copytree(FROZEN, tmp_path / "user", ignore=shutil.ignore_patterns("settings")) / "project"
    )
    project.mkdir()
    shutil.copy(FROZEN / "settings" / name, project)
    monkeypatch.chdir(project)
    cli("generate")
    cli("bundle", "--target", "c")
    assert sorted(path.name for path in project.glob("generated/[!.]*")) == ["c", "rust"]
    assert "#define ACME_HAS_TR 0" in (project / "generated" / "c" / "acme.h").read_text()
    assert json.loads((project / "bundles" / "manifest.json").read_text())["overlays"] == ["Works standard"]


@SPECS
def test_copies_of_the_packaged_templates_replace_them(cli, tmp_path, spec):
    targets = [f"--target={folder.name}" for folder in (FROZEN / "replacements").iterdir()]
    cli("generate", "--spec", spec, "--templates", FROZEN / "replacements", *targets)
    out = tmp_path / "out"
    run_c_program(out / "c", tmp_path)
    run_python(program_for_thread_tables(tmp_path), out)
    assert "FUNCTION THREADSPEC_GET_LIMITS" in (out / "st" / "threadspec.st").read_text()
    assert "M10x1.5-6g,10000,1500,external,6g,9732," in (out / "csv" / "limits" / "m.csv").read_text()
    assert all(json.loads(path.read_bytes()) for path in out.rglob("*.json"))


def test_the_c_program(tmp_path):
    run_c_program(OUT / "c", tmp_path)


def test_the_python_programs_run(tmp_path):
    for program in (PROGRAMS / "program.py", PROGRAMS / "own_data.py", program_for_thread_tables(tmp_path)):
        run_python(program)


def test_the_python_programs_pass_mypy(tmp_path):
    need_module("mypy")
    shutil.copytree(ROOT / "generator", tmp_path / "threadspec")
    shutil.copytree(OUT / "python" / "thread_tables", tmp_path / "thread_tables")
    programs = [PROGRAMS / "program.py", PROGRAMS / "own_data.py", program_for_thread_tables(tmp_path)]
    run(sys.executable, "-m", "mypy", "--strict", "--follow-imports=silent", *programs, cwd=tmp_path)


def test_the_typescript_program(tmp_path):
    compiler = need_npm("typescript") / "bin" / "tsc"
    shutil.copytree(OUT / "js", tmp_path / "node_modules" / "threadspec")
    shutil.copy(PROGRAMS / "program.ts", tmp_path)
    (tmp_path / "package.json").write_text('{"type": "module"}')
    run(
        "node", compiler, "--strict", "--module", "nodenext", "--target", "es2022", "program.ts", cwd=tmp_path
    )
    run("node", "program.js", cwd=tmp_path)
