"""The release's DLL and `funnel.exe` from its wheel, under Wine."""

import filecmp
import gzip
import os
import shutil
import sys
from collections.abc import Callable, Iterator
from pathlib import Path

import pytest

from support import assert_equal, read_trace, run, traces

pytestmark = pytest.mark.slow

Windows = Callable[..., str]


@pytest.fixture(scope="module")
def windows(dist: Path, tmp_path_factory: pytest.TempPathFactory) -> Iterator[Windows]:
    """Runs funnel.exe with the given arguments, in the folder `cwd`."""
    home = tmp_path_factory.mktemp("wine")
    [wheel] = dist.glob("target_funnel-*win_amd64.whl")
    for_windows = ["--platform=win_amd64", "--only-binary=:all:", f"--target={home}"]
    run(sys.executable, "-m", "pip", "install", "--no-index", *for_windows, wheel)
    program = home / "bin/funnel.exe"
    stand_in = Path(__file__).with_name("process_prng.c")
    library = program.with_name("bcryptprimitives.dll")
    run("x86_64-w64-mingw32-gcc-win32", "-shared", stand_in, "-o", library)
    environment = os.environ | {
        "WINEPREFIX": str(home / "prefix"),
        "WINEDEBUG": "-all",
        "LC_ALL": "C.UTF-8",
        # Else a new prefix offers to download .NET and a browser, and writes menu entries.
        "WINEDLLOVERRIDES": "mscoree,mshtml,winemenubuilder.exe=",
    }
    yield lambda *arguments, cwd: run("wine", program, *arguments, cwd=cwd, env=environment)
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
