"""Opens what `diff` compares: a spec, a bundle or an overlay."""

import zipfile
import zlib
from itertools import count, takewhile
from pathlib import Path

from ..errors import InputError
from ..load import load_spec
from ..load.model import Spec
from ..load.overlay import apply_overlays, overlay_name
from ..load.root import read_spec
from ..load.sources import MAX_FILE_BYTES, Source, decode_source
from ..write.bundle import EVERYTHING


def open_version(name: str) -> Spec:
    path = Path(name)
    if name == "packaged" and not path.exists():
        return load_spec()
    if path.is_file():
        if path.name == "spec.toml":
            return load_spec(path.parent)
        return load_spec(overlays=[path]) if path.suffix.lower() == ".toml" else _from_archive(path)
    for folder in (path, path / "spec"):
        if (folder / "spec.toml").is_file():
            overlays = takewhile(Path.is_file, (folder / overlay_name(number) for number in count(1)))
            return load_spec(folder, list(overlays))
    archives = sorted(path.glob(f"threadspec-*-{EVERYTHING}.zip"))
    if len(archives) != 1:
        fault = (
            "holds several bundles: name one archive" if archives else "is no spec folder, bundle or overlay"
        )
        raise InputError(f"{path}: {fault if path.exists() else 'does not exist'}")
    return _from_archive(archives[0])


def _from_archive(path: Path) -> Spec:
    try:
        with zipfile.ZipFile(path) as archive:
            members = {member.partition("/spec/")[2]: member for member in archive.namelist()}
            if "spec.toml" not in members:
                raise InputError(
                    f"{path}: holds no spec. Of a bundle, take the archive that ends in -{EVERYTHING}.zip"
                )

            def open_source(name: str) -> Source | None:
                if name not in members:
                    return None
                with archive.open(members[name]) as file:
                    return decode_source(file.read(MAX_FILE_BYTES + 1), name, f"{path}/{members[name]}")

            overlays = takewhile(bool, (open_source(overlay_name(number)) for number in count(1)))
            return apply_overlays(read_spec(open_source, str(path)), [each for each in overlays if each])
    except (zipfile.BadZipFile, zlib.error, EOFError, RuntimeError) as error:
        raise InputError(f"{path}: is no readable bundle archive: {error}") from None
