"""The generated C on real compilers and instruction sets."""

import re

import pytest

from tests.support import OUT, OVERLAY, ROOT, missing, need, run
from tests.targets import firmware
from tests.targets.firmware import AVR, CORTEX_M0, SOURCES, WARNINGS

C99, CXX11 = ["-std=c99"], ["-x", "c++", "-std=c++11"]
COMPILERS = {"gcc": ["-O2"], "clang": ["-O2"], "avr-gcc": AVR, "arm-none-eabi-gcc": CORTEX_M0}
PLATFORMS = ["host", "avr", "arduino", "cortex-m0"]


@pytest.mark.parametrize("compiler", COMPILERS)
@pytest.mark.parametrize(
    "options",
    [
        [],
        ["--family", "M"],
        ["--family", "S", "--prefix", "Acme"],
        ["--family", "Tr"],
        ["--overlay", OVERLAY],
    ],
)
def test_no_warnings(cli, tmp_path, compiler, options):
    need(compiler)
    cli("generate", "--target", "c", *options)
    (source,) = (tmp_path / "out" / "c").glob("*.c")
    for language in (C99, CXX11):
        assert run(compiler, *language, *COMPILERS[compiler], *WARNINGS, "-c", source).stderr == ""


def test_misra_findings_are_the_documented_deviations(tmp_path):
    need("cppcheck")
    if run("cppcheck", "--version").stdout.strip() != "Cppcheck 2.10":
        missing("cppcheck 2.10, whose findings the docs list,")
    options = [
        "-q",
        "--std=c99",
        "--enable=style",
        "--addon=misra",
        "--template={id}",
        f"--cppcheck-build-dir={tmp_path}",
    ]
    found = set(run("cppcheck", *options, OUT / "c" / "threadspec.c", cwd=tmp_path).stderr.split())
    documented = re.findall(
        r"^\| (\d+\.\d+) \|", (ROOT / "docs" / "firmware.md").read_text(encoding="utf-8"), re.MULTILINE
    )
    assert found == {f"misra-c2012-{rule}" for rule in documented}


def test_every_case_equals_python(answers, tmp_path):
    firmware.write_cases(tmp_path)
    lines = firmware.run_on("host", "sweep.c", tmp_path, "-DVERBOSE").splitlines()[:-1]
    for (case, answer), line in zip(answers.items(), lines, strict=True):
        assert tuple(map(int, line.split())) == firmware.as_numbers(answer), case
    refusals = {answer for answer in answers.values() if isinstance(answer, str)}
    assert refusals == {"size_out_of_range", "pitch_not_tabulated", "class_not_defined", "no_core"}


@pytest.mark.parametrize("platform", PLATFORMS[1:])
def test_every_case_on_a_controller(answers, tmp_path, platform):
    firmware.write_cases(tmp_path)
    printed = firmware.run_on(platform, "sweep.c", tmp_path)
    assert printed.split() == [str(len(answers)), str(firmware.checksum(answers.values()))]


@pytest.mark.parametrize("platform", PLATFORMS)
def test_the_operator_panel(tmp_path, platform, thread_tables):
    def last_size(family):
        return "{} {}".format(*thread_tables.sizes(family)[178][1:3])

    assert firmware.run_on(platform, "panel.c", tmp_path).splitlines() == [
        f"M1.2x0.25-5H/6h 929 L 5H {len(thread_tables.classes('M1.2'))} {last_size('M')}",
        f"Tr300x132P44-8H/8c-L-LH 254000 ? 8H 9 {last_size('Tr')}",
        f"S40x7-7e 27851 L 8H 9 {last_size('S')}",
        "pitch not tabulated for this diameter",
    ]


@pytest.mark.parametrize(("options", "budget"), [([], 8192), (["--family", "M"], 4096)])
def test_flash_and_ram(cli, tmp_path, options, budget):
    cli("generate", "--target", "c", *options)
    flash, ram = firmware.linked_size("cortex-m0", tmp_path / "out" / "c", tmp_path)
    assert budget / 2 < flash <= budget
    assert ram == 0
    assert firmware.linked_size("avr", tmp_path / "out" / "c", tmp_path)[1] == 0


@pytest.mark.parametrize("platform", ["avr", "cortex-m0"])
def test_no_function_needs_libc_or_ram_and_unused_tables_go(tmp_path, platform):
    header = (OUT / "c" / "threadspec.h").read_text()
    functions = set(re.findall(r"^threadspec_status (\w+)\(", header, re.MULTILINE))
    sizes = {name: firmware.linked_size(platform, OUT / "c", tmp_path, name) for name in functions}
    assert {ram for _, ram in sizes.values()} == {0}
    assert sizes["threadspec_judge"][0] < 512
    assert sizes["threadspec_get_coarse_pitch"][0] < 1024


def test_a_seeded_fuzz_run_under_sanitizers(tmp_path):
    need("gcc")
    flags = ["-std=c99", "-O1", "-fsanitize=address,undefined", "-fno-sanitize-recover=all", "-I", OUT / "c"]
    if run(
        "gcc", *flags, "-x", "c", "-", "-o", tmp_path / "probe", input="int main(void){}", status=None
    ).returncode:
        missing("gcc's sanitizer library")
    run("gcc", *flags, SOURCES / "fuzz.c", OUT / "c" / "threadspec.c", "-o", tmp_path / "fuzz")
    parsed, found = map(int, run(tmp_path / "fuzz", 100_000).stdout.split())
    assert parsed > 1000
    assert found > 100
