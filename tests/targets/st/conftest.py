import pytest

from tests.support import OUT
from tests.targets.st.interpreter import interpret
from tests.targets.st.matiec import compile_with_matiec


@pytest.fixture(scope="session", params=["interpreter", "matiec"])
def load(request, tmp_path_factory):
    """Makes the functions of a .st file callable. Only the interpreter is always there."""
    if request.param == "interpreter":
        return interpret
    return lambda path: compile_with_matiec(path, tmp_path_factory.mktemp("matiec"))


@pytest.fixture(scope="session")
def plc(load):
    return load(OUT / "st" / "threadspec.st")
