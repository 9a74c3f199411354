import importlib
import sys

import pytest

from tests.cases import all_cases
from tests.support import OUT


@pytest.fixture(scope="session")
def thread_tables():
    """The generated Python package."""
    sys.path.insert(0, str(OUT / "python"))
    try:
        return importlib.import_module("thread_tables")
    finally:
        sys.path.pop(0)


@pytest.fixture(scope="session")
def answers(thread_tables):
    """For every case: the six limits, or the code of the refusal."""

    def answer(case):
        try:
            result = thread_tables.lookup(case.text)
        except thread_tables.ThreadError as refusal:
            return refusal.code
        return tuple((result.internal or result.external)[1:])

    return {case: answer(case) for case in all_cases()}
