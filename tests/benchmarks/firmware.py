"""The generated C: against a flat table, and on controllers."""

from pathlib import Path

from tests.support import THREADSPEC, run
from tests.targets.firmware import SOURCES, linked_size, run_on, write_cases

HERE = Path(__file__).parent


def against_bsearch(folder):
    rows, size, flat, ours = map(float, run_on("host", HERE / "flat_table.c", folder).split())
    yield f"bsearch in {rows:,.0f} rows ({size / 1e6:.1f} MB)", f"{flat:.0f} ns"
    yield "threadspec_get_limits", f"{ours:.0f} ns", ours / flat, 1


def on_controllers(folder):
    write_cases(folder)
    for label, options in (("all families", []), ("M alone", ["--family", "M"])):
        run(*THREADSPEC, "generate", "--target", "c", *options, cwd=folder)
        for platform in ("cortex-m0", "avr"):
            flash, ram = linked_size(platform, folder / "out" / "c", folder)
            printed = run_on(
                platform, HERE / "worst_case.c", folder, "-I", SOURCES, generated=folder / "out" / "c"
            )
            stack, cycles = map(int, printed.split())
            timing = f", at most {cycles} cycles" if platform == "avr" else ""
            yield f"{platform}, {label}", f"flash {flash} B, static RAM {ram} B, stack {stack} B{timing}"
