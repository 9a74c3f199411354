"""Release archives that are the same bytes wherever and whenever they are made."""

import hashlib
import io
import json
import os
import time
import zipfile
from collections.abc import Mapping

from ..errors import InputError
from ..load.model import Spec
from ..version import __version__

MANIFEST = "manifest.json"
EVERYTHING = "all"
_ZIP_EPOCHS = range(315_532_800, 4_354_819_200)  # 1980 to 2107


def source_date_epoch() -> int | None:
    value = os.environ.get("SOURCE_DATE_EPOCH", "")
    if value and not (
        value.isascii() and value.isdigit() and len(value) < 11 and int(value) < _ZIP_EPOCHS.stop
    ):
        raise InputError(f"SOURCE_DATE_EPOCH must be seconds since 1970, before the year 2108, not {value!r}")
    return int(value) if value else None


def bundle_files(spec: Spec, files: Mapping[str, bytes], epoch: int | None) -> dict[str, bytes]:
    """An archive for each target, one of everything with the spec, a manifest and checksums."""
    targets = sorted({name.partition("/")[0] for name in files})
    if {EVERYTHING, "spec"} & set(targets):
        raise InputError(f"a bundle keeps the names {EVERYTHING!r} and 'spec' for itself: rename that target")
    contents = {target: {n: c for n, c in files.items() if n.startswith(f"{target}/")} for target in targets}
    contents[EVERYTHING] = {
        **files,
        **{f"spec/{source.name}": source.text.encode() for source in spec.sources},
    }
    bundle = {}
    for label, content in contents.items():
        stem = f"threadspec-{__version__}-{label}"
        members = {**content, MANIFEST: _manifest(spec, content, epoch)}
        bundle[f"{stem}.zip"] = _zip({f"{stem}/{name}": data for name, data in members.items()}, epoch)
    bundle[MANIFEST] = _manifest(spec, contents[EVERYTHING], epoch, archives=bundle)
    bundle["SHA256SUMS"] = "".join(f"{_sha256(bundle[name])}  {name}\n" for name in sorted(bundle)).encode()
    return bundle


def _sha256(content: bytes) -> str:
    return hashlib.sha256(content).hexdigest()


def _manifest(
    spec: Spec, files: Mapping[str, bytes], epoch: int | None, archives: Mapping[str, bytes] | None = None
) -> bytes:
    def listing(entries: Mapping[str, bytes]) -> list[dict[str, object]]:
        return [
            {"path": name, "bytes": len(entries[name]), "sha256": _sha256(entries[name])}
            for name in sorted(entries)
        ]

    manifest = {
        "manifest_version": 1,
        "version": __version__,
        "spec_hash": spec.hash,
        "source_date_epoch": epoch,
        "editions": {each.name: each.edition for each in spec.standards.values() if each.edition},
        "overlays": [overlay.name for overlay in spec.overlays],
        "archives": listing(archives or {}),
        "files": listing(files),
    }
    return (json.dumps(manifest, indent=2) + "\n").encode()


def _zip(members: Mapping[str, bytes], epoch: int | None) -> bytes:
    stamp = time.gmtime(max(epoch or 0, _ZIP_EPOCHS.start))[:6]
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w") as archive:
        for name in sorted(members):
            entry = zipfile.ZipInfo(name, stamp)
            entry.create_system = 3  # Unix, also when made on Windows
            entry.external_attr = 0o100644 << 16
            archive.writestr(entry, members[name], zipfile.ZIP_DEFLATED, 6)
    return buffer.getvalue()
