"""The `funnel` and the FMU under test.

FUNNEL names the program. The FMU is the one that it packs, or the one named by FUNNEL_RELEASE.
FUNNEL_DIST names a folder from fmu-build/dist.
"""

import ctypes
import os
import shutil
from collections.abc import Callable, Iterator
from pathlib import Path

import fmpy
import pytest
from fmpy.fmi1 import printLogMessage
from fmpy.fmi2 import fmi2CallbackFunctions, fmi2CallbackLoggerTYPE
from fmpy.logging import addLoggerProxy

from hosts import Fmpy
from loop import COLUMNS, SCENARIO, STEPS, Rows
from support import ROOT, read_trace, run, traces

PRINT = fmi2CallbackLoggerTYPE(printLogMessage)


@pytest.fixture(autouse=True)
def usual_logger() -> None:
    """FMPy has one logger for all instances, which an earlier test may have replaced."""
    addLoggerProxy(ctypes.byref(fmi2CallbackFunctions(logger=PRINT)))


@pytest.fixture(scope="session")
def funnel() -> Path:
    return Path(os.environ.get("FUNNEL", ROOT / "target/debug/funnel")).resolve()


@pytest.fixture(scope="session")
def release() -> Path:
    if "FUNNEL_RELEASE" not in os.environ:
        pytest.skip("FUNNEL_RELEASE does not name an FMU from fmu-build/release")
    return Path(os.environ["FUNNEL_RELEASE"]).resolve()


@pytest.fixture(scope="session")
def dist() -> Path:
    if "FUNNEL_DIST" not in os.environ:
        pytest.skip("FUNNEL_DIST does not name a folder from fmu-build/dist")
    return Path(os.environ["FUNNEL_DIST"]).resolve()


@pytest.fixture(scope="session")
def fmu(funnel: Path, tmp_path_factory: pytest.TempPathFactory) -> Path:
    """The archive. Its path has spaces, so all tests meet them."""
    path = tmp_path_factory.mktemp("fmu") / "with spaces" / "Target Funnel.fmu"
    path.parent.mkdir()
    if "FUNNEL_RELEASE" in os.environ:
        shutil.copy(os.environ["FUNNEL_RELEASE"], path)
    else:
        run(funnel, "pack", "--output", path)
    return path


@pytest.fixture(scope="session")
def folder(fmu: Path) -> Path:
    """The unpacked archive."""
    return Path(fmpy.extract(fmu, fmu.with_name("unpacked 100% grün")))


@pytest.fixture(scope="session")
def library(folder: Path) -> Path:
    return folder / f"binaries/{fmpy.platform}/TargetFunnel{fmpy.sharedLibraryExtension}"


@pytest.fixture(scope="session")
def expected(funnel: Path, fmu: Path) -> Rows:
    """The closed loop of bend.toml, from our own master."""
    results = fmu.with_name("results")
    run(funnel, "run", SCENARIO, "--fmu", fmu, "--out", results)
    [trace] = traces(results)
    rows = read_trace(trace, COLUMNS)[:STEPS]
    assert rows[-1, COLUMNS.index("cmd_kappa")] == pytest.approx(0.004, rel=0.1)
    return rows


@pytest.fixture
def instantiate(folder: Path) -> Iterator[Callable[[], Fmpy]]:
    """Makes instances in FMPy, and frees them after the test."""
    made: list[Fmpy] = []

    def make() -> Fmpy:
        made.append(Fmpy(folder))
        return made[-1]

    yield make
    for instance in made:
        instance.fmu.freeInstance()


@pytest.fixture(scope="session")
def osi_fmu(funnel: Path, library: Path, tmp_path_factory: pytest.TempPathFactory) -> Path:
    """The OSMP model around the library under test."""
    path = tmp_path_factory.mktemp("osi") / "osi.fmu"
    run(funnel, "pack", "--source=osi", f"--binary={fmpy.platform}={library}", "--output", path)
    return path


@pytest.fixture(scope="session")
def osi_folder(osi_fmu: Path) -> Path:
    return Path(fmpy.extract(osi_fmu, osi_fmu.with_suffix("")))
