"""What templates see. Every name here is public, under CONTEXT_VERSION."""

from collections.abc import Callable, Iterable
from functools import cache, partial
from typing import Any, TypeVar

from ..check import Sound
from ..check.findings import KINDS
from ..check.reports import record
from ..errors import InputError
from ..load.model import Spec
from ..resolve import resolve
from ..runtime.family import Family
from ..runtime.threads import Threads
from ..version import BANNER_START, __version__
from . import catalogue, vectors
from .context1.catalogue import released_catalogue, released_limits
from .context1.grammar import released_grammar
from .context1.packed import pack_family
from .documents import standard_document, standards_of
from .everyday import everyday_limits
from .families import family_document
from .firmware import firmware_context
from .listed_vectors import listed_vectors
from .options import Options, checked_prefix

CONTEXT_VERSION = 1
SCHEMA_VERSION = 1

AnyFamily = TypeVar("AnyFamily", bound=Family)


class Lazy:
    """A value that is worked out when a template first asks for it."""

    def __init__(self, compute: Callable[[], object]) -> None:
        self.get = cache(compute)


def _require_context(version: int) -> str:
    if version > CONTEXT_VERSION:
        raise InputError(f"needs context version {version}, but this threadspec has {CONTEXT_VERSION}")
    return ""


def _joined(
    records_of: Callable[[AnyFamily], Iterable[catalogue.Record]], families: Iterable[AnyFamily]
) -> list[catalogue.Record]:
    return [record for family in families for record in records_of(family)]


def build_context(spec: Spec, sound: Sound, options: Options) -> dict[str, Any]:
    data = resolve(spec, options.families) if options.families else sound.data()
    threads = Threads(data)
    families = threads.banded
    standards = [standard_document(spec, each) for each in standards_of(spec, threads.families)]
    tables = [table for standard in standards for table in standard["tables"]]
    shown = {table["id"] for table in tables}
    columns = {name: catalogue.more_columns(spec, each) for name, each in threads.families.items()}
    sizes = cache(
        lambda: {
            name: catalogue.catalogue(spec, each, options.all_classes)
            for name, each in threads.families.items()
        }
    )

    return {
        "context_version": CONTEXT_VERSION,
        "require_context": _require_context,
        "schema_version": SCHEMA_VERSION,
        "version": __version__,
        "spec_hash": spec.hash,
        "banner": f"{BANNER_START} {__version__} from spec {spec.hash}. Do not edit.",
        "prefix": checked_prefix(options.prefix),
        "overlays": [overlay.name for overlay in spec.overlays],
        "all_classes": options.all_classes,
        "standards": standards,
        "tables": tables,
        "families": [
            {
                "name": name,
                "slug": name.lower(),
                "title": each.title,
                "standard": each.standard,
                "plan_source": each.plan_source,
            }
            for name, each in families.items()
        ],
        "discrepancy_classes": KINDS,
        "discrepancies": Lazy(
            lambda: [record(each) for each in sound.discrepancies() if each.table.id in shown]
        ),
        "example": Lazy(lambda: catalogue.example(threads)),
        "catalogue": Lazy(
            lambda: {name: released_catalogue(each, sizes()[name]) for name, each in families.items()}
        ),
        "limits": Lazy(
            lambda: {name: released_limits(each, sizes()[name]) for name, each in families.items()}
        ),
        "vectors": Lazy(
            lambda: {
                "limits": _joined(vectors.limit_vectors, families.values()),
                "spellings": list(vectors.spelling_vectors(threads, vectors.SPELLINGS)),
            }
        ),
        "all_families": [
            family_document(spec, each) | {"more_columns": columns[name]}
            for name, each in threads.families.items()
        ],
        "all_catalogues": Lazy(sizes),
        "all_limits": Lazy(
            lambda: {name: catalogue.flat(each, columns[name]) for name, each in sizes().items()}
        ),
        "everyday": Lazy(lambda: _joined(partial(everyday_limits, spec), threads.families.values())),
        "further_vectors": Lazy(
            lambda: {
                "shifted": _joined(vectors.shifted_vectors, families.values()),
                "listed": _joined(listed_vectors, threads.listed.values()),
                "spellings": list(vectors.spelling_vectors(threads, vectors.FURTHER_SPELLINGS)),
            }
        ),
        "resolved": data,
        "runtime": Lazy(lambda: {**data, "grammar": released_grammar(list(spec.families))}),
        "packed": Lazy(
            lambda: {
                name: pack_family(each, data["families"][name], data["r40"])
                for name, each in families.items()
            }
        ),
        "firmware": Lazy(lambda: firmware_context(spec, threads)),
    }
