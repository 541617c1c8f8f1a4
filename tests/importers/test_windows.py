"""The release's DLL and a Windows build of `funnel`, under Wine."""

import os
import shutil
import zipfile
from collections.abc import Callable, Iterator
from pathlib import Path

import pytest

from support import ROOT, assert_equal, read_trace, run, traces

pytestmark = pytest.mark.slow

Windows = Callable[..., str]
BUILD = 'source fmu-build/windows.sh && cargo build --locked --target=$WINDOWS --target-dir="$0"'


@pytest.fixture(scope="module")
def windows(tmp_path_factory: pytest.TempPathFactory) -> Iterator[Windows]:
    """Runs funnel.exe with the given arguments, in the folder `cwd`."""
    home, target = tmp_path_factory.mktemp("wine"), ROOT / "target/windows"
    run("bash", "-c", BUILD, target)
    program = shutil.copy(target / "x86_64-pc-windows-gnu/debug/funnel.exe", home)
    stand_in = Path(__file__).with_name("process_prng.c")
    run("x86_64-w64-mingw32-gcc-win32", "-shared", stand_in, "-o", home / "bcryptprimitives.dll")
    environment = os.environ | {
        "WINEPREFIX": str(home / "prefix"),
        "WINEDEBUG": "-all",
        # Else a new prefix offers to download .NET and a browser, and writes menu entries.
        "WINEDLLOVERRIDES": "mscoree,mshtml,winemenubuilder.exe=",
    }
    yield lambda *arguments, cwd: run("wine", program, *arguments, cwd=cwd, env=environment)
    run("wineserver", "--wait", env=environment)
    shutil.rmtree(home)


@pytest.mark.parametrize("scenario", ["tight-highway-entry", "parked-obstacle", "road-sources"])
def test_the_dll_gives_the_results_of_linux(
    release: Path, funnel: Path, windows: Windows, tmp_path: Path, scenario: str
) -> None:
    shutil.copy(release, tmp_path / "Target Funnel.fmu")
    command = ["run", scenario, "--fmu", "Target Funnel.fmu", "--seeds", "1", "--out"]
    run(funnel, *command, "linux", cwd=tmp_path)
    windows(*command, "windows", cwd=tmp_path)
    pairs = list(zip(traces(tmp_path / "windows"), traces(tmp_path / "linux"), strict=True))
    assert pairs
    for found, expected in pairs:
        assert found.name == expected.name
        assert_equal(read_trace(found), read_trace(expected))


def test_funnel_for_windows_packs_its_own_platform(windows: Windows, tmp_path: Path) -> None:
    windows("pack", cwd=tmp_path)
    with zipfile.ZipFile(tmp_path / "TargetFunnel.fmu") as archive:
        packed = [name for name in archive.namelist() if name.startswith("binaries/")]
    assert packed == ["binaries/win64/TargetFunnel.dll"]
    windows("check", "--fmu", "TargetFunnel.fmu", cwd=tmp_path)
