"""The ways in which exported FMUs are known to fail, a test for each."""

import ctypes
import shutil
import zipfile
from collections.abc import Callable
from pathlib import Path
from typing import cast
from xml.etree import ElementTree

import fmpy
import numpy as np
import pytest
from fmpy.fmi1 import FMICallException
from fmpy.fmi2 import fmi2CoSimulation
from fmpy.validation import validate_fmu

import binaries
import loop
from hosts import Fmpy
from loop import Rows
from support import assert_equal, run

#: What most importers pass for 0.01 s.
ROUNDED_STEP = 0.0099999999999999985


def test_the_archive_has_forward_slashes_and_no_top_folder(fmu: Path) -> None:
    with zipfile.ZipFile(fmu) as archive:
        assert archive.testzip() is None
        entries = archive.infolist()
    names = [entry.orig_filename for entry in entries]
    top = {name.split("/")[0] for name in names}
    assert top == {"modelDescription.xml", "binaries", "documentation", "resources"}
    assert not any("\\" in name for name in names)
    assert {entry.compress_type for entry in entries} == {zipfile.ZIP_DEFLATED}


def test_all_of_co_simulation_is_exported(library: Path) -> None:
    assert len(binaries.FMI_FUNCTIONS) == 34
    assert binaries.read(library).exports >= binaries.FMI_FUNCTIONS


@pytest.mark.parametrize(
    "uri", [b"file:///no%20where/resources", b"file:/no where/resources/", b"", None]
)
def test_no_resources_are_needed(
    folder: Path, tmp_path: Path, expected: Rows, uri: bytes | None
) -> None:
    bare = shutil.copytree(folder, tmp_path / "bare", ignore=shutil.ignore_patterns("resources"))
    instance = Fmpy(bare)
    fmu = instance.fmu
    fmu.fmi2FreeInstance(fmu.component)
    fmu.component = fmu.fmi2Instantiate(
        b"bare", fmi2CoSimulation, fmu.guid.encode(), uri, ctypes.byref(fmu.callbacks), 0, 0
    )
    instance.initialise()
    assert_equal(loop.drive(instance, 20), expected[:20])
    fmu.freeInstance()


def test_tuned_start_values_are_found_under_each_form_of_uri(funnel: Path, tmp_path: Path) -> None:
    archive, folder = tmp_path / "tuned.fmu", tmp_path / "a bé 100%"
    run(funnel, "pack", "--set", "weight.u=7.5", "--output", archive)
    assert validate_fmu(str(archive)) == []
    shutil.unpack_archive(archive, folder, "zip")
    instance, resources = Fmpy(folder), folder / "resources"
    fmu, uri = instance.fmu, resources.as_uri()
    fmu.fmi2FreeInstance(fmu.component)

    def instantiate(uri: str | None) -> int | None:
        location, callbacks = uri and uri.encode(), ctypes.byref(fmu.callbacks)
        fmu.component = fmu.fmi2Instantiate(
            b"tuned", fmi2CoSimulation, fmu.guid.encode(), location, callbacks, 0, 0
        )
        return cast(int | None, fmu.component)

    slashes = [uri + "/", uri.replace("///", "/"), uri.replace("///", "//localhost/")]
    for form in [uri, *slashes, f"file://{resources}", str(resources), folder.as_uri()]:
        assert instantiate(form), form
        assert fmu.getReal([7000]) == [7.5]
        fmu.fmi2FreeInstance(fmu.component)
    for lost in [None, "file:///nowhere"]:
        assert not instantiate(lost)
        assert "cannot be applied" in instance.messages.pop()


def test_log_messages_pass_through_printf(instantiate: Callable[[], Fmpy]) -> None:
    instance = instantiate()
    with pytest.raises(FMICallException):
        instance.fmu.setDebugLogging(True, ["100%d %x #r3#"])
    # FMPy expands the escaped %, and leaves the escaped # as it is.
    [message] = instance.messages
    assert "100%d %x ##r3##" in message


def test_initial_unknowns_and_units_are_declared(folder: Path) -> None:
    root = ElementTree.parse(folder / "modelDescription.xml").getroot()
    variables = enumerate(root.iter("ScalarVariable"), 1)
    outputs = [str(index) for index, v in variables if v.get("causality") == "output"]
    assert outputs
    for listing in ["Outputs", "InitialUnknowns"]:
        assert [u.get("index") for u in root.findall(f"ModelStructure/{listing}/*")] == outputs
    defined = {unit.get("name") for unit in root.findall("UnitDefinitions/Unit[BaseUnit]")}
    assert {real.get("unit") for real in root.iter("Real")} <= defined


@pytest.mark.parametrize("summed", [False, True])
def test_no_plan_is_skipped_as_rounding_errors_grow(
    instantiate: Callable[[], Fmpy], summed: bool
) -> None:
    """Runs past t = 255.96 s. The speed differs at each step, and a plan's stations show it."""
    instance = instantiate()
    instance.initialise({"replan.period": 0.04})
    instance.set({"road.count": 2, "road.p01.s": 200.0})
    time, stations = 0.0, []
    for n in range(26_000):
        instance.set({"ego.v": 20 + 1e-4 * n})
        instance.fmu.doStep(time, ROUNDED_STEP)
        stations.append(instance.get("plan.n005.s"))
        time = time + ROUNDED_STEP if summed else (n + 1) * ROUNDED_STEP
    plans = np.flatnonzero(np.diff(stations, prepend=0))
    assert plans.tolist() == list(range(0, len(stations), 4))


@pytest.mark.parametrize("ending", ["running", "terminated", "failed"])
def test_a_reset_instance_equals_a_new_one(
    instantiate: Callable[[], Fmpy], expected: Rows, ending: str
) -> None:
    instance, new = instantiate(), instantiate()
    instance.initialise(loop.PARAMETERS | {"weight.u": 5.0})
    list(loop.drive(instance))
    if ending == "terminated":
        instance.fmu.terminate()
    elif ending == "failed":
        with pytest.raises(FMICallException):
            instance.fmu.doStep(0.0, -1.0)
    instance.fmu.reset()
    assert [instance.get(name) for name in new.variables] == list(map(new.get, new.variables))
    instance.initialise()
    assert_equal(loop.drive(instance), expected)


@pytest.fixture
def cycles(folder: Path, library: Path, tmp_path: Path) -> list[str | Path]:
    """The command of cycles.c, less the count."""
    program = tmp_path / "cycles"
    source = Path(__file__).with_name("cycles.c")
    run("cc", "-Wall", "-Wextra", "-Werror", "-pthread", source, "-ldl", "-o", program)
    description = fmpy.read_model_description(folder, validate=False)
    references = {v.name: str(v.valueReference) for v in description.modelVariables}
    names = ["road.count", "road.p01.s", "ego.v", "ego.d", "cmd.kappa"]
    return [program, library, description.guid, *(references[name] for name in names)]


def test_the_library_unloads_while_its_callers_thread_lives(cycles: list[str | Path]) -> None:
    assert run(*cycles, "1000") == "1000 cycles\n"


@pytest.mark.slow
def test_loading_and_unloading_leaks_nothing(cycles: list[str | Path]) -> None:
    options = ["--error-exitcode=1", "--leak-check=full", "--errors-for-leak-kinds=all"]
    assert run("valgrind", *options, "--show-leak-kinds=all", *cycles, "100") == "100 cycles\n"


@pytest.mark.slow
@pytest.mark.usefixtures("release")
@pytest.mark.parametrize(
    "name", ["linux64/TargetFunnel.so", "aarch64-linux/TargetFunnel.so", "win64/TargetFunnel.dll"]
)
def test_released_binaries_need_only_an_old_system(folder: Path, name: str) -> None:
    assert binaries.faults(binaries.read(folder / "binaries" / name), glibc=(2, 17)) == []


def test_the_check_of_binaries_sees_each_fault(tmp_path: Path) -> None:
    source, library = tmp_path / "bad.c", tmp_path / "bad.so"
    source.write_text(
        "#include <sys/random.h>\n"
        "char big[1000000] = {1};\n"
        "long fmi2DoStep(void) { return getrandom(big, 1, 0); }\n"
    )
    run("cc", "-shared", "-fPIC", source, "-Wl,--no-as-needed", "-lresolv", "-o", library)
    *found, size = binaries.faults(binaries.read(library), glibc=(2, 17))
    assert {"does not export fmi2Reset", "exports big", "imports libresolv.so.2"} <= set(found)
    assert "does not export fmi2DoStep" not in found
    assert "needs glibc 2.25" in found
    assert size.endswith("expected under 1000000")
