"""FMPy and libcosim accept the FMU, and get from it what our own master gets."""

import json
import sys
from collections.abc import Callable
from pathlib import Path

import fmpy
import numpy as np
import pytest
from fmpy.ssp.ssd import read_ssv
from fmpy.validation import validate_fmu

import loop
from hosts import Fmpy, Libcosim
from loop import Rows
from support import ROOT, assert_equal, run


def test_fmpy_finds_no_fault(fmu: Path) -> None:
    assert validate_fmu(str(fmu)) == []


def test_fmpy_simulates_an_fmu_with_nothing_wired(
    fmu: Path, capfd: pytest.CaptureFixture[str]
) -> None:
    result = fmpy.simulate_fmu(fmu, start_values={"ego.v": 20}, output=["cmd.kappa", "status"])
    assert (result["time"][-1], result["status"][-1]) == (10, 4)
    assert not result["cmd.kappa"].any()
    assert capfd.readouterr().out.count("wired") == 1


def test_fmpy_simulates_with_a_shortened_last_step(fmu: Path) -> None:
    straight = {"road.count": 2, "road.p01.s": 150, "ego.v": 20, "ego.d": 0.5}
    result = fmpy.simulate_fmu(
        fmu, stop_time=0.205, output_interval=0.01, start_values=straight, output=loop.OUTPUTS
    )
    assert result["time"][-1] == pytest.approx(0.205)
    assert not result["status"][1:].any()
    assert (result["cmd.kappa"][1:] < 0).all()


def test_fmpy_reads_and_sets_the_papers_values(
    folder: Path, instantiate: Callable[[], Fmpy]
) -> None:
    preset = read_ssv(str(folder / "resources/paper.ssv"))
    instance = instantiate()
    assert {parameter.name for parameter in preset.parameters} <= instance.variables.keys()
    instance.initialise({p.name: json.loads(p.value) for p in preset.parameters})
    assert (instance.get("weight.u"), instance.get("replan.period")) == (100, 0.5)


def test_closed_loop_from_fmpy(instantiate: Callable[[], Fmpy], expected: Rows) -> None:
    instance = instantiate()
    instance.initialise()
    assert_equal(loop.drive(instance), expected)
    assert instance.get("funnel.n005.d") > 0
    assert instance.messages == []
    instance.fmu.terminate()


def test_two_instances_in_fmpy_keep_apart(instantiate: Callable[[], Fmpy], expected: Rows) -> None:
    instance, other = instantiate(), instantiate()
    instance.initialise()
    other.initialise(loop.PARAMETERS | {"weight.u": 5.0})
    in_turn = np.array(list(zip(loop.drive(instance), loop.drive(other), strict=True)))
    assert_equal(in_turn[:, 0], expected)
    assert np.abs(in_turn[:, 1] - expected).max() > 1e-3


@pytest.mark.parametrize("instances", [1, 2])
def test_closed_loop_from_libcosim(fmu: Path, expected: Rows, instances: int) -> None:
    assert_equal(loop.drive(Libcosim(fmu, instances)), expected)


def test_the_fmpy_example_ends_near_the_centre(fmu: Path) -> None:
    _, *rows, last = run(sys.executable, ROOT / "examples/closed_loop.py", fmu).splitlines()
    assert {row.split()[-1] for row in rows} == {"0"}
    assert abs(float(last.removeprefix("final offset:").removesuffix("m"))) < 0.1
