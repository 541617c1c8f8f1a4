"""The C interface: that of FUNNEL_DIST, or else one that is built here."""

import csv
import os
from collections.abc import Callable
from pathlib import Path

import pytest

from hosts import Fmpy
from support import ROOT, run

EXAMPLE = ROOT / "examples/c/closed_loop.c"
STRICT = [f"-I{ROOT}/include", "-O2", "-Wall", "-Wextra", "-Werror", "-pedantic"]
SYSTEM = ["-lpthread", "-ldl", "-lm"]
WRAPPED = [f"-Wl,--wrap={name}" for name in ["malloc", "calloc", "realloc", "posix_memalign"]]
QEMU = ["qemu-aarch64", "-L", "/usr/aarch64-linux-gnu"]
#: For each platform, its compiler and what runs its programs.
PLATFORMS = {"linux64": ("cc", []), "aarch64-linux": ("aarch64-linux-gnu-gcc", QEMU)}

Runner = Callable[..., str]


@pytest.fixture(params=["linux64", pytest.param("aarch64-linux", marks=pytest.mark.slow)])
def platform(request: pytest.FixtureRequest) -> str:
    return str(request.param)


@pytest.fixture
def libraries(platform: str, request: pytest.FixtureRequest) -> Path:
    if "FUNNEL_DIST" in os.environ or platform != "linux64":
        return Path(request.getfixturevalue("dist"), "c", platform)
    options = ["--profile=fmu", "--no-default-features", "--features=capi", "--target-dir=target/c"]
    run("cargo", "rustc", "--locked", "--lib", "--crate-type=cdylib,staticlib", *options)
    return ROOT / "target/c/fmu"


@pytest.fixture
def build_and_run(platform: str, tmp_path: Path) -> Runner:
    compiler, emulator = PLATFORMS[platform]

    def both(*arguments: str | Path) -> str:
        run(compiler, *STRICT, *arguments, *SYSTEM, "-o", tmp_path / "program")
        return run(*emulator, tmp_path / "program")

    return both


def assert_is_the_fmus(table: str, host: Fmpy) -> None:
    """The example keeps its lane, and the FMU answers its inputs with the same bits."""
    rows = [{k: float(v) for k, v in row.items()} for row in csv.DictReader(table.splitlines())]
    assert len(rows) == 2000
    assert abs(rows[-1]["camera.offset"]) < 0.02
    assert rows[-1]["cmd.kappa"] == pytest.approx(1 / 400, rel=0.02)
    host.initialise({"road.source": 1, "vehicle.delay": 0.2})
    for row in rows:
        time = row.pop("time")
        inputs = {name: row.pop(name) for name in list(row) if name.startswith(("ego", "camera"))}
        host.set(inputs)
        host.fmu.doStep(time, 0.01)
        assert {name: host.get(name) for name in row} == row


@pytest.mark.parametrize("kind", ["a", "so"])
def test_the_example_gives_the_bits_of_the_fmu(
    libraries: Path, build_and_run: Runner, instantiate: Callable[[], Fmpy], kind: str
) -> None:
    library = libraries / f"libtarget_funnel.{kind}"
    table = build_and_run("-std=c99", EXAMPLE, library, f"-Wl,-rpath,{libraries}")
    assert_is_the_fmus(table, instantiate())


def test_the_header_keeps_its_promises(libraries: Path, build_and_run: Runner) -> None:
    source = Path(__file__).with_name("contract.c")
    assert build_and_run(source, libraries / "libtarget_funnel.a", *WRAPPED) == "kept\n"


def test_the_header_is_cpp_too() -> None:
    run("c++", *STRICT, "-std=c++11", "-fsyntax-only", "-xc++", ROOT / "include/target_funnel.h")
