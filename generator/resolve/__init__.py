"""Turns the model into the integer micrometre data that every target is built from."""

from collections.abc import Iterable
from pathlib import Path

import tomli

from ..load.model import Spec
from ..runtime.shapes import Data
from .family import resolve_family
from .grammar import resolve_grammar

MESSAGES_FILE = Path(__file__).with_name("messages.toml")


def resolve(spec: Spec, families: Iterable[str] = ()) -> Data:
    """The data of the given families, or of all."""
    wanted = set(families) or set(spec.families)
    return {
        "r40": list(spec.r40),
        "messages": tomli.loads(MESSAGES_FILE.read_text(encoding="utf-8")),
        "reader": resolve_grammar(list(spec.families)),
        "families": {
            name: resolve_family(spec, family) for name, family in spec.families.items() if name in wanted
        },
    }
