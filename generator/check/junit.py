"""A report as JUnit XML, for pipelines."""

from collections import Counter
from collections.abc import Mapping, Sequence
from typing import Literal, NamedTuple
from xml.etree import ElementTree

from ..errors import InputError
from ..load.model import Spec
from ..text import printable
from .findings import Report


class _Case(NamedTuple):
    name: str
    outcome: Literal["failure", "error", "skipped"] | None = None
    message: str = ""


def as_junit(spec: Spec, report: Report) -> str:
    """A suite for each table and family: a known discrepancy is skipped, a problem fails."""
    suites: dict[str, list[_Case]] = {name: [] for name in (*spec.tables, *spec.all_families)}
    for number, problem in enumerate(report.problems, 1):
        case = _Case(f"problem {number}", "failure", f"{problem.file}: {problem.message}")
        suites.setdefault(problem.subject, []).append(case)
    for each in report.discrepancies:
        suites[each.table.id].append(_Case(f"{each.cell} ({each.kind})", "skipped", each.describe()))
    for cases in suites.values():
        if all(case.outcome != "failure" for case in cases):
            cases.append(_Case("nothing new"))
    return _document(suites)


def unusable(error: InputError) -> str:
    return _document({"spec": [_Case("can be read", "error", str(error))]})


def _document(suites: Mapping[str, Sequence[_Case]]) -> str:
    everything = [case for cases in suites.values() for case in cases]
    root = ElementTree.Element("testsuites", {"name": "threadspec check", **_totals(everything)})
    for subject, cases in suites.items():
        suite = ElementTree.SubElement(root, "testsuite", _totals(cases), name=subject)
        for case in cases:
            element = ElementTree.SubElement(suite, "testcase", classname=subject, name=printable(case.name))
            if case.outcome:
                # GitLab shows an element's text, and other readers its message.
                message = printable(case.message)
                ElementTree.SubElement(element, case.outcome, message=message).text = message
    ElementTree.indent(root)
    return '<?xml version="1.0" encoding="UTF-8"?>\n' + ElementTree.tostring(root).decode("ascii")


def _totals(cases: Sequence[_Case]) -> dict[str, str]:
    outcomes = Counter(case.outcome for case in cases)
    return {
        "tests": str(len(cases)),
        "failures": str(outcomes["failure"]),
        "errors": str(outcomes["error"]),
        "skipped": str(outcomes["skipped"]),
    }
