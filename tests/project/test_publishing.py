import os
import re
import sys
from pathlib import Path

import pytest

from tests.support import ROOT, need, need_module, run

WORKFLOW = ROOT / ".github" / "workflows" / "publish.yml"


def test_the_workflow_and_its_gitlab_twin_fit_their_schemas(tmp_path):
    need_module("check_jsonschema")
    gitlab = re.search(
        r"```yaml\n(.*?)```", (ROOT / "docs" / "ci.md").read_text(encoding="utf-8"), re.DOTALL
    )[1]
    (tmp_path / "gitlab.yml").write_text(gitlab)
    for schema, path in (("github-workflows", WORKFLOW), ("gitlab-ci", tmp_path / "gitlab.yml")):
        assert (
            "ok"
            in run(
                sys.executable, "-m", "check_jsonschema", "--builtin-schema", f"vendor.{schema}", path
            ).stdout
        )


def test_the_workflows_steps_are_make_targets():
    used = {target for line in re.findall(r"run: make (.*)", WORKFLOW.read_text()) for target in line.split()}
    assert {"test", "verify", "bundle", "release"} < used
    assert used <= set(re.findall(r"^(\w+):", (ROOT / "Makefile").read_text(), re.MULTILINE))


def test_the_publishing_targets(tmp_path):
    need("make")
    (tmp_path / "gh").write_text('#!/bin/sh\necho "gh got $*"\n')
    (tmp_path / "gh").chmod(0o755)
    surroundings = os.environ | {
        "PATH": f"{tmp_path}:{os.environ['PATH']}",
        "TAG": "v9",
        "SOURCE_DATE_EPOCH": "1",
    }
    # --old-file keeps make from installing anything: the tests' own environment serves.
    places = [
        f"BIN={Path(sys.executable).parent}",
        f"BUILD={tmp_path}",
        f"DIST={tmp_path}/dist",
        "--old-file=.venv/.installed",
    ]
    printed = run(
        "make", *places, "verify", "report", "bundle", "site", "release", cwd=ROOT, env=surroundings
    ).stdout
    attached = re.search(r"gh got release create v9 --verify-tag --generate-notes (.*)", printed)[1].split()
    assert set(map(Path, attached)) == set(tmp_path.glob("dist/[!.]*"))
    assert "<testsuites" in (tmp_path / "check.xml").read_text()
    assert (tmp_path / "web" / "index.html").read_bytes() == (
        ROOT / "out" / "web" / "index.html"
    ).read_bytes()


@pytest.mark.parametrize("source", ["wheel", "git"])
def test_installed_it_works_from_an_empty_folder(tmp_path, source):
    need_module("build")
    if source == "wheel":
        run(sys.executable, "-m", "build", "--outdir", tmp_path, ROOT)
        (wanted,) = tmp_path.glob("*.whl")
    else:
        need("git")
        wanted = f"git+{ROOT.as_uri()}"
    run(sys.executable, "-m", "venv", tmp_path / "venv")
    run(tmp_path / "venv" / "bin" / "pip", "install", "--quiet", wanted)
    (tmp_path / "empty").mkdir()

    def threadspec(*arguments):
        return run(tmp_path / "venv" / "bin" / "threadspec", *arguments, cwd=tmp_path / "empty").stdout

    assert "8.862" in threadspec("show", "M10-6g")
    assert threadspec("check").startswith("OK")
    threadspec("generate")
    assert (tmp_path / "empty" / "out" / "python" / "thread_tables" / "py.typed").exists()
    # A git URL installs the last commit, which the work tree may be ahead of.
    assert "up to date" in threadspec(
        "generate", "--check", "--out", ROOT / "out" if source == "wheel" else "out"
    )
