import re
from pathlib import Path
from typing import Any

import click

from ..write.depfile import write_depfile
from ..write.folder import plan_changes, write_folder
from .common import echo_lines
from .rendering import render_from_options, render_options


@click.command("generate")
@click.option(
    "--out", type=Path, metavar="DIR", default="out", show_default=True, help="Gets a folder for each target."
)
@render_options
@click.option(
    "--check",
    "only_check",
    is_flag=True,
    help="Write nothing; name the stale files and exit with 1 if there are any.",
)
@click.option(
    "--depfile", type=Path, metavar="FILE", help="Write the inputs as a Make rule, for a build system."
)
def command(out: Path, only_check: bool, depfile: Path | None, **options: Any) -> None:
    """Check the spec, then write the targets.

    \b
    Example:
      threadspec generate --target c --family M --prefix acme --out generated
    """
    _, rendered = render_from_options(**options)
    only = rendered.targets if options["target"] else ()
    if only_check:
        changes = plan_changes(out, rendered.files, only)
        stale = [f"{'stale' if (out / name).exists() else 'missing'}: {out / name}" for name in changes.write]
        stale += [f"obsolete: {out / name}" for name in changes.remove]
        echo_lines(stale or [f"{out}: {len(rendered.files)} files are up to date."])
        raise SystemExit(1 if stale else 0)
    changes = write_folder(out, rendered.files, only)
    if depfile:
        # Ninja rejects a rule that names a file which the build has not declared, such as the example.
        library = [name for name in rendered.files if re.fullmatch(r"c/\w+\.[ch]", name)]
        names = library or list(rendered.files)
        write_depfile(depfile, [out / name for name in names], rendered.inputs)
    written, removed = len(changes.write), len(changes.remove)
    counts = f"{written} written, {len(rendered.files) - written} unchanged, {removed} removed"
    echo_lines([f"{out}: {counts} ({', '.join(rendered.targets)})"])
