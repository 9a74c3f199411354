"""Runs the examples that stand beside each pattern of the grammar."""

import re

import pytest

from threadspec.resolve.grammar import grammar_file, resolve_grammar
from threadspec.runtime.reading.banded_rules import BANDED_RULES
from threadspec.runtime.reading.patterns import Patterns
from threadspec.runtime.reading.scanner import Scanner
from threadspec.runtime.reading.text import Cleaner

GRAMMAR = resolve_grammar(["M", "Tr", "S"])
PATTERNS = Patterns(GRAMMAR["patterns"])
SCANNER = Scanner(GRAMMAR)
clean = Cleaner(GRAMMAR["look_alikes"], PATTERNS).clean

SEE_THE_TEXT_AS_GIVEN = {"invisible", "space", "wide", "address"}


def marked(example):
    """The text, and the span that must match."""
    text = re.sub("[«»]", "", example)
    return text, (example.index("«"), example.index("»") - 1) if "«" in example else (0, len(text))


@pytest.mark.parametrize("name", grammar_file("patterns"))
def test_pattern(name):
    def span(text):
        found = PATTERNS[name].search(text if name in SEE_THE_TEXT_AS_GIVEN else clean(text).folded)
        return found and found.span()

    entry = grammar_file("patterns")[name]
    assert entry["yes"]
    for text, expected in map(marked, entry["yes"]):
        assert span(text) == expected, text
    assert [text for text in entry.get("no", []) if span(text)] == []


@pytest.mark.parametrize("form", grammar_file("tokens")["token"], ids=lambda form: form["kind"])
def test_token(form):
    def spans(text):
        tokens = SCANNER.cut(clean(text).folded)
        return [(token.start, token.end) for token in tokens if token.kind == form["kind"]]

    assert form["yes"]
    for text, expected in map(marked, form["yes"]):
        assert expected in spans(text), text
    assert [text for text in form.get("no", []) if spans(text)] == []


def test_each_form_of_a_token_has_one_group_and_a_rule():
    assert {re.compile(pattern).groups for _, pattern in GRAMMAR["tokens"]} == {1}
    assert {kind for kind, _ in GRAMMAR["tokens"]} == set(BANDED_RULES)
