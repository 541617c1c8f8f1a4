"""The release's DLL and `funnel.exe` from its wheel, under Wine."""

import contextlib
import filecmp
import gzip
import os
import shutil
import sys
import time
import zipfile
from collections.abc import Callable, Iterator
from pathlib import Path

import pytest

from hosts import Fmpy
from support import ROOT, assert_equal, read_trace, run, traces
from test_c_library import assert_is_the_fmus

pytestmark = pytest.mark.slow

Windows = Callable[..., str]
MINGW = "x86_64-w64-mingw32-gcc-win32"


@pytest.fixture(scope="module")
def home(tmp_path_factory: pytest.TempPathFactory) -> Path:
    return tmp_path_factory.mktemp("wine")


@pytest.fixture(scope="module")
def windows(dist: Path, home: Path) -> Iterator[Windows]:
    """Runs funnel.exe, or a `program` beside it, with arguments and the options of `run`."""
    [wheel] = dist.glob("target_funnel-*win_amd64.whl")
    for_windows = ["--platform=win_amd64", "--only-binary=:all:", f"--target={home}"]
    run(sys.executable, "-m", "pip", "install", "--no-index", *for_windows, wheel)
    stand_in = Path(__file__).with_name("process_prng.c")
    run(MINGW, "-shared", stand_in, "-o", home / "bin/bcryptprimitives.dll")
    environment = os.environ | {
        "WINEPREFIX": str(home / "prefix"),
        "WINEDEBUG": "-all",
        "LC_ALL": "C.UTF-8",
        # Else a new prefix offers to download .NET and a browser, and writes menu entries.
        "WINEDLLOVERRIDES": "mscoree,mshtml,winemenubuilder.exe=",
    }
    yield lambda *arguments, program="funnel.exe", **options: run(
        "wine", home / "bin" / program, *arguments, env=environment, **options
    )
    run("wineserver", "--wait", env=environment)
    shutil.rmtree(home)


def assert_same_traces(folder: Path, other: Path) -> None:
    pairs = list(zip(traces(folder), traces(other), strict=True))
    assert pairs
    for found, expected in pairs:
        assert found.name == expected.name
        assert_equal(read_trace(found), read_trace(expected))


@pytest.mark.parametrize("scenario", ["tight-highway-entry", "parked-obstacle", "road-sources"])
def test_the_dll_gives_the_results_of_linux(
    release: Path, funnel: Path, windows: Windows, tmp_path: Path, scenario: str
) -> None:
    shutil.copy(release, tmp_path / "Target Funnel.fmu")
    command = ["run", scenario, "--fmu", "Target Funnel.fmu", "--seeds", "1", "--out"]
    run(funnel, *command, "linux", cwd=tmp_path)
    windows(*command, "windows", cwd=tmp_path)
    assert_same_traces(tmp_path / "windows", tmp_path / "linux")


def test_funnel_for_windows_packs_the_release(dist: Path, windows: Windows, tmp_path: Path) -> None:
    windows("pack", cwd=tmp_path)
    assert filecmp.cmp(tmp_path / "TargetFunnel.fmu", dist / "TargetFunnel.fmu", shallow=False)
    windows("check", "--fmu", "TargetFunnel.fmu", cwd=tmp_path)


@pytest.mark.parametrize("library", ["libtarget_funnel.a", "libtarget_funnel.dll.a"])
def test_the_c_example_gives_the_bits_of_the_fmu_on_linux(
    dist: Path, home: Path, windows: Windows, instantiate: Callable[[], Fmpy], library: str
) -> None:
    shutil.copy(dist / "c/win64/target_funnel.dll", home / "bin")
    sources = [f"-I{dist}/c/include", dist / "c/closed_loop.c", dist / "c/win64" / library]
    run(MINGW, *map(str, sources), "-lws2_32", "-luserenv", "-lntdll", "-o", home / "bin/loop.exe")
    assert_is_the_fmus(windows(program="loop.exe"), instantiate())


def test_values_tuned_on_windows_hold_on_both_platforms(
    funnel: Path, windows: Windows, tmp_path: Path
) -> None:
    windows("pack", "--set", "weight.u=321", "--output", "tuned.fmu", cwd=tmp_path)
    command = ["run", "highway-slow", "--planners", "default", "--seeds", "1", "--out"]
    run(funnel, *command, "set", "--set", "weight.u=321", cwd=tmp_path)
    run(funnel, *command, "linux", "--fmu", "tuned.fmu", cwd=tmp_path)
    windows(*command, "windows", "--fmu", "tuned.fmu", cwd=tmp_path)
    assert_same_traces(tmp_path / "linux", tmp_path / "set")
    assert_same_traces(tmp_path / "windows", tmp_path / "set")


def test_funnel_for_windows_reads_a_users_file(
    funnel: Path, windows: Windows, tmp_path: Path
) -> None:
    table = "Breite;Länge;Tempo\r\n48,0;11,0;36\r\n48,0;11,002;72\r\n".encode("cp1252")
    (tmp_path / "Meine Straße").mkdir()
    (tmp_path / "Meine Straße/fahrt.csv.gz").write_bytes(gzip.compress(table))
    names = ["latitude=Breite", "longitude=2", "speed=Tempo [km/h]"]
    options = [f"--set=road.columns.{name}" for name in names]
    options += ["--planners=default", "--seeds=1", "--out"]
    windows("run", "Meine Straße\\fahrt.csv.gz", *options, "windows", cwd=tmp_path)
    run(funnel, "run", "Meine Straße/fahrt.csv.gz", *options, "linux", cwd=tmp_path)
    assert_same_traces(tmp_path / "windows", tmp_path / "linux")


@pytest.fixture
def rogue(tmp_path: Path) -> Path:
    """A folder with an FMU that misbehaves, and whose DLL needs another beside it."""
    sources, sleeper = ROOT / "tests/command/fmus", Path(__file__).with_name("sleeper.c")
    shutil.copy(sources / "rogue.toml", tmp_path)
    run(MINGW, sleeper, "-o", "sleeper.exe", cwd=tmp_path)
    run(MINGW, "-shared", sleeper, "-o", "neighbour.dll", cwd=tmp_path)
    (tmp_path / "needs.c").write_text("int neighbour(void); int need(void) { return neighbour(); }")
    parts: list[str | Path] = [
        sources / "rogue.c",
        "needs.c",
        "neighbour.dll",
        f"-I{ROOT}/examples/fmus",
    ]
    run(MINGW, "-shared", *parts, "-o", "rogue.dll", cwd=tmp_path)
    with zipfile.ZipFile(tmp_path / "rogue.fmu", "w") as archive:
        archive.write(sources / "rogue.xml", "modelDescription.xml")
        archive.writestr("resources/log 12:30.txt", "")
        for name in ["rogue.dll", "neighbour.dll"]:
            archive.write(tmp_path / name, f"binaries/win64/{name}")
            (tmp_path / name).unlink()
    return tmp_path


def programs_in(folder: Path) -> list[str]:
    """The workers and the sleepers that run in `folder`."""
    found = []
    for process in Path("/proc").glob("[0-9]*"):
        with contextlib.suppress(OSError):
            command = (process / "cmdline").read_text(errors="replace")
            is_ours = "funnel.exe" in command or "sleeper.exe" in command
            if is_ours and (process / "cwd").samefile(folder):
                found.append(command)
    return found


def test_on_windows_a_lost_worker_ends_one_run(windows: Windows, rogue: Path) -> None:
    assert "rogue reads" not in windows("run", "rogue.toml", "--set=rogue:deed=7", cwd=rogue)
    for deed, cause in [
        (1, "crashed with exception 0xC0000005"),
        (2, "ended its process with exit status 0"),
        (3, "ended its process with exit status 3"),
        (5, "ran into --timeout 8"),
        (6, "crashed with exception 0xC0000005"),
    ]:
        options = [f"--set=rogue:deed={deed}", "--seeds=2", "--timeout=8"]
        said = windows("run", "rogue.toml", *options, cwd=rogue, status=1)
        assert f"seed 1: at 1 s, rogue.fmu: it {cause} in fmi2DoStep" in said
        assert (rogue / "results/summary.csv").read_text().count("rogue.fmu") == 2
    assert "-1" not in (rogue / "processes").read_text()
    for _ in range(100):
        if programs_in(rogue):
            time.sleep(0.1)
    assert programs_in(rogue) == []
    assert not list((rogue / "results").rglob(".*"))
