"""Turns the model into the integer micrometre data that every target is built from."""

from collections.abc import Iterable

from ..load.model import Spec
from ..runtime.shapes import Data
from .family import resolve_family
from .grammar import resolve_grammar


def resolve(spec: Spec, families: Iterable[str] = ()) -> Data:
    """The data of the given families, or of all."""
    wanted = set(families) or set(spec.families)
    return {
        "r40": list(spec.r40),
        "grammar": resolve_grammar(list(spec.families)),
        "families": {
            name: resolve_family(spec, family) for name, family in spec.families.items() if name in wanted
        },
    }
