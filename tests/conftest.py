import pickle
import shutil
from functools import cache

import jinja2
import pytest
import tomli
from click.testing import CliRunner
from hypothesis import settings

from tests.support import ROOT, missing, need_module
from threadspec.cli import cli as commands
from threadspec.load import load_spec

settings.register_profile("seeded", derandomize=True, deadline=None, max_examples=300, database=None)
settings.load_profile("seeded")


@pytest.fixture(scope="session", autouse=True)
def parsed_once():
    """Hundreds of commands in this process read the same spec files and templates."""
    compiled, compile_template = {}, jinja2.Environment.compile

    def compile_once(environment, *source_and_names, **options):
        key = (*source_and_names, *options.items(), *environment.filters)
        if key not in compiled:
            compiled[key] = compile_template(environment, *source_and_names, **options)
        return compiled[key]

    # Pickled, so that each caller gets a copy of its own.
    parse = cache(lambda text, loads=tomli.loads, **options: pickle.dumps(loads(text, **options)))

    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(jinja2.Environment, "compile", compile_once)
        patch.setattr(tomli, "loads", lambda text, **options: pickle.loads(parse(text, **options)))
        yield


@pytest.fixture(scope="session")
def spec():
    return load_spec()


@pytest.fixture
def spec_copy(tmp_path):
    return shutil.copytree(ROOT / "spec", tmp_path / "spec")


@pytest.fixture
def cli(tmp_path, monkeypatch):
    """Runs a command in an empty folder, and insists on its exit status."""
    monkeypatch.chdir(tmp_path)

    def invoke(*arguments, status=0, stdin=None):
        result = CliRunner().invoke(commands, list(map(str, arguments)), input=stdin, catch_exceptions=False)
        assert result.exit_code == status, result.output
        return result

    return invoke


@pytest.fixture(scope="session")
def browser():
    api = need_module("playwright.sync_api")
    executable = shutil.which("chromium") or shutil.which("chromium-browser") or missing("chromium")
    with api.sync_playwright() as playwright:
        yield playwright.chromium.launch(
            executable_path=executable, args=["--disable-background-networking", "--disable-component-update"]
        )
