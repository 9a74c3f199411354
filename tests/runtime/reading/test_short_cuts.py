"""Each short cut of the reader gives what the general path gives."""

import random
import string
from itertools import product

from threadspec import ThreadError, load_threads
from threadspec.runtime.reading.reader import Reader


def outcome(threads, text):
    try:
        return threads.read(text)
    except ThreadError as refusal:
        return refusal.code, str(refusal)


def test_the_canonical_spelling(monkeypatch):
    threads = load_threads()
    sizes = ["M2", "m10", "M1.4", "M0", "M8.8", "M0010", "M400", "TR40", "S40", "s235"]
    pitches = ["", "x1", "X1.5", "x7", "x30", "x075", "x8.8", "x1.4301", "x14", "x0", "x2"]
    classes = ["", "-6g", "-7H", "-7e", "-2A", "-1e4a", "-5g6g", "-6H/6g", "-6g/6H", "-4h/2b", "-4H5H/4h6h"]
    texts = list(map("".join, product(sizes, pitches, classes)))
    assert all(threads._reader._cut_canonical(threads._reader._cleaner.clean(text)) for text in texts)
    short = [outcome(threads, text) for text in texts]
    monkeypatch.setattr(Reader, "_cut_canonical", lambda *_: None)
    assert short == [outcome(threads, text) for text in texts]


def test_printable_ascii():
    clean = load_threads()._reader._cleaner.clean
    chance = random.Random(7)
    for _ in range(500):
        text = "".join(chance.choices(string.printable + " " * 30, k=chance.randint(0, 12)))
        assert clean(text) == clean(f"{text}\u200b")  # an invisible character takes the general path
