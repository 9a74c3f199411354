"""Builds and runs the programs in c/ on the host and on simulated controllers."""

import re
from pathlib import Path

from tests.cases import FAMILY_NUMBERS, classes, sizes
from tests.support import OUT, need, run

SOURCES = Path(__file__).parent / "c"
WARNINGS = ["-Wall", "-Wextra", "-Wpedantic", "-Wconversion", "-Wshadow", "-Wcast-qual", "-Werror"]
SECTIONS = ["-ffunction-sections", "-fdata-sections", "-Wl,--gc-sections"]
AVR = ["-mmcu=atmega328p", "-Os"]
CORTEX_M0 = ["-mcpu=cortex-m0", "-mthumb", "-Os", "-ffreestanding", "-nostdlib"]

# As documented, and fixed for good.
STATUS = {
    "ok": 0, "bad_argument": 1, "bad_family": 2, "size_out_of_range": 3, "pitch_not_tabulated": 4,
    "bad_starts": 5, "class_not_defined": 6, "no_core": 7, "no_pitch": 8, "length_too_short": 9,
    "bad_group": 10, "bad_designation": 11, "buffer_too_small": 12, "end_of_list": 13,
}  # fmt: skip
NO_LIMIT = -(2**31)


def as_numbers(answer, no_limit=NO_LIMIT):
    """Status and limits, as sweep.c reports them."""
    if isinstance(answer, str):
        return (STATUS[answer], 0, 0, 0, 0, 0, 0)
    return (0, *(no_limit if each is None else each for each in answer))


def checksum(answers):
    total = 0
    for answer in answers:
        for number in as_numbers(answer):
            total = (total * 31 + number) % 2**32
    return total


def write_cases(folder):
    """cases.h: the sizes and classes of tests/cases.py."""
    lines = ["static const int32_t SIZES[][4] IN_FLASH = {"]
    lines += [
        f"{{{number}, {d}, {p}, {n}}},"
        for family, number in FAMILY_NUMBERS.items()
        for d, p, n in sizes(family)
    ]
    lines += ["};", "static const int32_t CLASSES[][4] IN_FLASH = {"]
    lines += [
        f"{{{number}, '{x}', {g}, {c}}},"
        for family, number in FAMILY_NUMBERS.items()
        for x, g, c in classes(family)
    ]
    (folder / "cases.h").write_text("\n".join([*lines, "};", ""]))


def run_on(platform, program, folder, *flags, generated=OUT / "c"):
    """What the program prints. "arduino" is AVR with everything compiled as C++."""
    image = folder / f"{platform}.elf"
    build = [
        *flags,
        "-I",
        folder,
        "-I",
        generated,
        SOURCES / program,
        generated / "threadspec.c",
        "-o",
        image,
    ]
    if platform == "host":
        need("cc")
        run("cc", "-std=c99", "-O2", *build)
        return run(image).stdout
    if platform == "cortex-m0":
        need("arm-none-eabi-gcc", "qemu-system-arm")
        run("arm-none-eabi-gcc", "-std=c99", *CORTEX_M0, *SECTIONS, "-T", SOURCES / "m0.ld", *build, "-lgcc")
        quiet = ["-display", "none", "-monitor", "none", "-serial", "none"]
        semihosting = ["-semihosting-config", "enable=on,target=native"]
        return run("qemu-system-arm", "-M", "microbit", *quiet, *semihosting, "-kernel", image).stderr
    need("avr-gcc", "simavr")
    language = ["-x", "c++", "-std=c++11"] if platform == "arduino" else ["-std=c99"]
    run("avr-gcc", *language, *AVR, *SECTIONS, *build)
    printed = run("simavr", "-m", "atmega328p", "-f", "16000000", image).stderr
    # simavr colours each line, and shows its line feed as a dot.
    return re.sub(r"\x1b\[[0-9;]*m", "", printed).replace(".\n", "\n")


def linked_size(platform, generated, folder, entry="threadspec_get_limits"):
    """(flash, static RAM) in bytes of one function and all that it needs."""
    compiler = "avr-gcc" if platform == "avr" else "arm-none-eabi-gcc"
    need(compiler)
    flags = [*AVR, "-nostartfiles", "-nodefaultlibs"] if platform == "avr" else CORTEX_M0
    image = folder / "size.elf"
    run(
        compiler,
        "-std=c99",
        *flags,
        *SECTIONS,
        f"-Wl,-e,{entry}",
        generated / "threadspec.c",
        "-lgcc",
        "-o",
        image,
    )
    text, data, bss = map(int, run(compiler.replace("gcc", "size"), image).stdout.splitlines()[1].split()[:3])
    return text + data, data + bss
