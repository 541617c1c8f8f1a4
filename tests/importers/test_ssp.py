"""The example SSP, in both importers that run one."""

import os
from pathlib import Path

import numpy as np
import pytest
from fmpy.ssp.simulation import simulate_ssp
from libcosimpy.CosimExecution import CosimExecution
from libcosimpy.CosimObserver import CosimObserver

from loop import Rows
from support import ROOT, run

STEP, STEPS = 0.01, 2000


@pytest.fixture(scope="module")
def ssp(funnel: Path, tmp_path_factory: pytest.TempPathFactory) -> Path:
    folder = tmp_path_factory.mktemp("ssp")
    run(ROOT / "examples/ssp/build", cwd=folder, env=os.environ | {"FUNNEL": str(funnel)})
    return folder / "LaneKeeping.ssp"


def assert_keeps_the_lane(offsets: Rows) -> None:
    assert offsets[0] == pytest.approx(0.5, abs=0.01)
    assert max(abs(offsets[500:])) < 0.15
    assert abs(offsets[-1]) < 0.02


def test_it_runs_in_fmpy(ssp: Path) -> None:
    result = simulate_ssp(str(ssp), stop_time=STEP * STEPS, step_size=STEP)
    assert_keeps_the_lane(result["road.offset"])
    assert result["car.r"][-1] == pytest.approx(25 / 400, rel=0.02)
    assert not any(result["planner.status"][10:] | result["planner.alert"][10:])


def test_it_runs_in_libcosim(ssp: Path) -> None:
    execution = CosimExecution.from_ssp_file(str(ssp), round(STEP * 1e9))
    observer = CosimObserver.create_last_value()
    assert execution.add_observer(observer)
    road = execution.slave_index_from_instance_name("road")
    [offset] = [v.reference for v in execution.slave_variables(road) if v.name == b"offset"]
    offsets = []
    for _ in range(STEPS):
        assert execution.step()
        offsets += observer.last_real_values(road, [offset])
    assert_keeps_the_lane(np.array(offsets))
