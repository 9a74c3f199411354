import json

import pytest

from tests.released import survey


@pytest.fixture(scope="session")
def record():
    return json.loads((survey.FROZEN / "record.json").read_bytes())
