"""Opens a PLCopen XML file in Beremiz's own loader, and has Beremiz write the program for its compiler."""

import os
import sys

import pytest

from tests.support import run

PROGRAM = """
import sys
from unittest.mock import Mock

import fake_wx  # Beremiz's own stand-in for its windows

sys.modules["controls"] = sys.modules["controls.CustomToolTip"] = Mock()
from PLCControler import PLCControler

controller = PLCControler()
fault = controller.OpenXMLFile(sys.argv[1])
assert fault is None, fault
_, errors, warnings = controller.GenerateProgram(sys.argv[2])
assert not errors + warnings, errors + warnings
"""


def program_from(xml, folder):
    if "BEREMIZ_HOME" not in os.environ:
        pytest.skip("BEREMIZ_HOME does not name a copy of Beremiz")
    run(sys.executable, "-B", "-c", PROGRAM, xml, folder / "beremiz.st", cwd=os.environ["BEREMIZ_HOME"])
    return folder / "beremiz.st"
