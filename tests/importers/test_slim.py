"""The FMUs of `funnel pack --source`, in FMPy."""

import shutil
from pathlib import Path

import fmpy
import pytest
from fmpy.fmi1 import FMICallException
from fmpy.validation import validate_fmu

from hosts import Fmpy
from loop import STEP
from support import run

#: For each source: its number, its most inputs, and a car that is left of a straight lane.
SOURCES: dict[str, tuple[int, int, dict[str, float]]] = {
    "points": (0, 240, {"road.count": 2, "road.p01.s": 150, "ego.d": 0.5}),
    "camera": (1, 22, {"camera.range": 80, "camera.offset": -0.5}),
    "preview": (2, 24, {"preview.offset": 0.5}),
    "line": (3, 111, {"line.count": 2, "line.p01.x": 80, "line.p00.y": -0.5, "line.p01.y": -0.5}),
}


def packed(funnel: Path, folder: Path, source: str, *options: str) -> Path:
    archive = folder / f"{source}.fmu"
    run(funnel, "pack", "--source", source, *options, "--output", archive)
    assert validate_fmu(str(archive)) == []
    return Path(fmpy.extract(archive, archive.with_suffix("")))


def commands(host: Fmpy, inputs: dict[str, float], **parameters: float) -> list[list[float]]:
    host.initialise(parameters)
    return [host.step(STEP * n, inputs | {"ego.v": 25}) for n in range(30)]


@pytest.mark.parametrize("source", SOURCES)
def test_it_is_the_full_fmu_with_fewer_variables(
    funnel: Path, folder: Path, tmp_path: Path, source: str
) -> None:
    number, count, inputs = SOURCES[source]
    own = packed(funnel, tmp_path, source)
    # It needs no file to know its source.
    shutil.rmtree(own / "resources")
    full, slim = Fmpy(folder), Fmpy(own)
    for name, variable in slim.variables.items():
        other = full.variables[name]
        assert (variable.valueReference, variable.type) == (other.valueReference, other.type)
    roles = [variable.causality for variable in slim.variables.values()]
    assert (roles.count("input"), roles.count("output"), roles.count("local")) == (count, 20, 0)
    assert slim.variables["road.source"].start == str(number)
    found = commands(slim, inputs)
    assert found == commands(full, inputs, **{"road.source": number})
    assert found[-1][0] < 0


def test_each_has_its_own_guid_and_takes_start_values(funnel: Path, tmp_path: Path) -> None:
    guids = set()
    for source in [*SOURCES, "osi"]:
        for options, weight in [([], 100), (["--set=weight.u=0.3"], 0.3)]:
            folder = packed(funnel, tmp_path, source, *options)
            guids.add(fmpy.read_model_description(folder).guid)
            assert Fmpy(folder).get("weight.u") == weight
            shutil.rmtree(folder)
    assert len(guids) == 10


def test_another_source_is_refused(funnel: Path, folder: Path, tmp_path: Path) -> None:
    full = Fmpy(folder)
    full.initialise()
    state = full.fmu.serializeFMUstate(full.fmu.getFMUstate())
    host = Fmpy(packed(funnel, tmp_path, "camera"))
    with pytest.raises(FMICallException):
        host.fmu.deSerializeFMUstate(state)
    with pytest.raises(FMICallException):
        host.set({"road.source": 2})
    assert ["packed with --source camera" in text for text in host.messages] == [True, True]
