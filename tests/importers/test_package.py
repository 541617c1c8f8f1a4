"""The Python package, from the checkout."""

import copy
import logging
import math
import os
import pickle
import subprocess
import sys
from collections.abc import Callable, Mapping
from pathlib import Path

import numpy as np
import pandas as pd
import pytest
from asammdf import MDF, Signal

import target_funnel
from hosts import Fmpy
from loop import OUTPUTS, PARAMETERS, SCENARIO, STEP, Rows, drive
from support import ROOT, assert_equal, run
from target_funnel import FunnelError, Planner, replay
from target_funnel.examples import replay_mdf

ROW = "preview.pNN.kappa"
BEND = {"ego.v": 25, "preview.offset": 0.3, ROW: [0, 0, 0.001, 0.002, 0.002]}
PREVIEW = {"road.source": 2}


@pytest.fixture(autouse=True)
def program_on_path(funnel: Path, monkeypatch: pytest.MonkeyPatch) -> None:
    monkeypatch.setenv("PATH", f"{funnel.parent}{os.pathsep}{os.environ['PATH']}")


def test_a_closed_loop_gives_the_results_of_the_master(expected: Rows) -> None:
    class Host:
        planner = Planner(PARAMETERS)

        def step(self, time: float, inputs: dict[str, float]) -> list[float]:
            assert self.planner.time == pytest.approx(time)
            outputs = self.planner.step(STEP, inputs)
            return [outputs[name] for name in OUTPUTS]

    assert_equal(drive(Host()), expected)


def test_every_output_has_the_bits_of_the_fmu(instantiate: Callable[[], Fmpy]) -> None:
    fmu, planner = instantiate(), Planner(PREVIEW)
    fmu.initialise({"road.source": 2})
    for step in range(12):
        inputs = {"ego.v": 25.0, "preview.offset": 0.01 * step, "preview.p03.kappa": 0.002}
        fmu.step(planner.time, inputs)
        outputs = planner.step(STEP, inputs)
    names = [name for name, variable in fmu.variables.items() if variable.causality == "output"]
    assert {name: outputs[name] for name in names} == {name: fmu.get(name) for name in names}
    assert set(outputs) == {name for name in names if ".n0" not in name and ".n1" not in name}


def test_outputs_are_a_mapping_that_later_steps_leave_alone() -> None:
    planner = Planner(PREVIEW)
    first = planner.step(0.05, BEND)
    before, path = dict(first), first["plan.nNNN.d"]
    later = planner.step(0.05, {"preview.offset": 0.35})
    assert isinstance(first, Mapping)
    assert (dict(first), first["plan.nNNN.d"]) == (before, path)
    assert later != first
    assert later["plan.nNNN.d"] != path
    assert (len(path), path[1]) == (first["plan.count"], first["plan.n001.d"])
    assert [type(first[name]) for name in ("status", "plan.optimal")] == [int, bool]
    assert (first.get("nothing", 7), "status" in first, 3 in first) == (7, True, False)  # type: ignore[comparison-overlap]
    assert pd.DataFrame([first, later]).shape == (2, len(first))
    assert pickle.loads(pickle.dumps(first))["plan.nNNN.d"] == path


def test_a_numbered_row_takes_any_sequence() -> None:
    kappa = [0.0, 0.0, 0.001, 0.002, 0.002]
    singly = {f"preview.p{i:02}.kappa": value for i, value in enumerate(kappa)}
    expected = Planner(PREVIEW).step(0.1, {"ego.v": 25.0} | singly)
    assert expected["cmd.kappa"] != 0
    for row in [kappa, tuple(kappa), np.array(kappa), pd.Series(kappa), iter(kappa)]:
        assert Planner(PREVIEW).step(0.1, {"ego.v": np.float32(25), ROW: row}) == expected


@pytest.mark.parametrize(
    ("inputs", "error", "words"),
    [
        ({"ego.vv": 1}, KeyError, "unknown input `ego.vv`; did you mean `ego.v`"),
        ({"preview.kappa": [0]}, KeyError, "did you mean `preview.pNN.kappa`"),
        ({"weight.u": 1}, KeyError, "`weight.u` is a parameter"),
        ({"cmd.kappa": 1}, KeyError, "`cmd.kappa` is an output"),
        ({"ego.v": "25"}, TypeError, "`ego.v` is '25'; expected a number"),
        ({ROW: 0.001}, TypeError, "expected a sequence of numbers"),
        ({ROW: {0: 0.001, 1: 0.002}}, TypeError, "expected a sequence of numbers"),
        ({ROW: {0.001, 0.002}}, TypeError, "expected a sequence of numbers"),
        ({ROW: [0] * 99}, ValueError, "takes at most"),
        ({"line.count": 2.5}, ValueError, "expected a whole number"),
        ({"engage": 2}, ValueError, "expected True or False"),
    ],
)
def test_a_bad_input_is_named_and_changes_nothing(
    inputs: dict[str, float], error: type[Exception], words: str
) -> None:
    planner, twin = Planner(PREVIEW), Planner(PREVIEW)
    with pytest.raises(error, match=words):
        planner.step(0.1, {"preview.heading_error": 0.1} | inputs)
    assert planner.step(0.1, BEND) == twin.step(0.1, BEND)


def test_bad_parameters_steps_and_outputs_are_named() -> None:
    with pytest.raises(KeyError, match="did you mean `road.source`"):
        Planner({"road.sorce": 2})
    with pytest.raises(ValueError, match="road.source is 9"):
        Planner({"road.source": 9})
    with pytest.raises(TypeError, match="expected a mapping"):
        Planner("learnt.ssv")  # type: ignore[arg-type]
    with pytest.raises(ValueError, match="a size above 0"):
        Planner().step(math.nan)
    with pytest.raises(KeyError, match="did you mean `cmd.steering_wheel_angle`"):
        Planner().step(0.1)["cmd.steering_wheel"]


def test_tuning_is_all_or_nothing() -> None:
    planners = [Planner(PREVIEW) for _ in range(3)]
    planners[1].tune({"weight.u": 1e4})
    with pytest.raises(ValueError, match="horizon.steps"):
        planners[2].tune({"weight.u": 1e4, "horizon.steps": 20})
    plain, tuned, refused = (planner.step(0.1, BEND) for planner in planners)
    assert plain == refused != tuned


@pytest.mark.parametrize(
    "duplicate", [copy.copy, copy.deepcopy, lambda planner: pickle.loads(pickle.dumps(planner))]
)
def test_a_copy_goes_on_by_itself_as_the_original(duplicate: Callable[[Planner], Planner]) -> None:
    planner = Planner(PREVIEW, start_time=5)
    for _ in range(13):
        planner.step(0.01, BEND)
    twin = duplicate(planner)
    ahead = [planner.step(0.01, {"preview.offset": 0.3 - 0.01 * step}) for step in range(20)]
    assert twin.time == pytest.approx(5.13)
    assert ahead == [twin.step(0.01, {"preview.offset": 0.3 - 0.01 * step}) for step in range(20)]


def test_a_damaged_pickle_is_refused() -> None:
    state = bytearray(pickle.dumps(Planner()))
    state[len(state) // 2] ^= 1
    with pytest.raises(ValueError, match="state"):
        pickle.loads(state)


def test_the_planner_speaks_through_logging(caplog: pytest.LogCaptureFixture) -> None:
    Planner().step(0.1, {"ego.v": 20})
    [(name, level, text)] = caplog.record_tuples
    assert (name, level) == ("target_funnel", logging.WARNING)
    assert "no road has been given" in text


def test_run_returns_the_summary(funnel: Path, tmp_path: Path) -> None:
    keys = {"perception.family": "camera", "duration": 2, "start.straight": True}
    wind = {"speed.kmh": np.float64(60), "road.curvature": [(0, 0), (200, 0.002)]}
    summary = target_funnel.run(SCENARIO, seeds=3, planners=["default"], set=keys | wind)
    options = ["perception.family=camera", "duration=2", "start.straight=true", "speed.kmh=60"]
    options = [f"--set={key}" for key in [*options, "road.curvature=[[0,0],[200,0.002]]"]]
    run(funnel, "run", SCENARIO, "--seeds=3", "--planners=default", *options, cwd=tmp_path)
    pd.testing.assert_frame_equal(summary, pd.read_csv(tmp_path / "results/summary.csv"))
    assert list(summary["seed"]) == [1, 2, 3]
    with pytest.raises(FunnelError, match="did you mean `weight.u`"):
        target_funnel.run(SCENARIO, set={"weight.uu": 1})


def recording(rate: int = 20) -> pd.DataFrame:
    """Half a minute of a car with the start values on a winding road, as a logger names it."""
    t = np.arange(30 * rate) / rate
    kappa = 0.004 * np.sin(0.4 * t)
    signals = {
        "Tacho [km/h]": np.full_like(t, 72),
        "ESP_YawRate [deg/s]": np.degrees(20 * kappa),
        "SWA [deg]": np.degrees(54 * 0.004 * np.sin(0.4 * t + 0.04)),
        "Cam_c0 [m]": 1e-3 * np.sin(t),
        "Cam_c1 [rad]": 5e-5 * np.cos(t),
        "Cam_c2 [1/m]": kappa / 2,
    }
    return pd.DataFrame(signals, index=t)


def test_replay_takes_a_frame_with_its_times_anywhere(tmp_path: Path) -> None:
    log, columns = recording(), {"ego.v": "Tacho"}
    shadow = replay(log, columns=columns, out=tmp_path)
    assert list(shadow["time"]) == list(log.index)
    assert shadow["shadow.kappa"].max() == pytest.approx(0.004, rel=0.25)
    assert shadow.attrs["learnt"]["vehicle.understeer_gradient"] == pytest.approx(0.002, abs=5e-4)
    assert Planner(shadow.attrs["learnt"]).time == 0
    assert (tmp_path / "report.html").is_file()

    spans = pd.to_timedelta(np.rint(1e3 * log.index), unit="ms")
    for other in [
        log.rename_axis("time").reset_index().assign(engage=False),
        log.set_axis(spans.rename("stamp")),
        log.set_axis(pd.Timestamp("2024-05-01", tz="UTC") + spans),
    ]:
        pd.testing.assert_frame_equal(replay(other, columns=columns), shadow)


def test_replay_advises_in_keywords(caplog: pytest.LogCaptureFixture) -> None:
    with pytest.raises(FunnelError, match=r"^frame:1: no column `ego.v`.*columns=\{'ego.v': 'Tach"):
        replay(recording())
    replay(recording(), columns={"ego.v": "Tacho", "ego.yaw_rate": "-ESP_YawRate"})
    assert "wrong sign; left is positive. Add --column" in caplog.text
    assert "(in Python, columns={'ego.yaw_rate': 'ESP_YawRate" in caplog.text


def test_the_example_that_a_refusal_names_replays_an_mf4(funnel: Path, tmp_path: Path) -> None:
    with MDF(version="4.10") as file:
        for log in [recording(50).iloc[:, :3], recording(20).iloc[:, 3:]]:
            titles = [title.rstrip("]").split(" [") for title in log.columns]
            columns = zip(titles, log.to_numpy().T, strict=True)
            times = log.index.to_numpy()
            file.append([Signal(x, times, name=name, unit=unit) for (name, unit), x in columns])
        file.save(tmp_path / "drive.mf4")
    refused = subprocess.run([funnel, "replay", "drive.mf4"], cwd=tmp_path, capture_output=True)
    module = refused.stderr.decode().split("python -m ")[1].split()[0]

    environment = os.environ | {"PYTHONPATH": str(ROOT / "python")}
    command = [sys.executable, "-m", module, "drive.mf4", "--column", "ego.v=Tacho"]
    assert run(*command, cwd=tmp_path, env=environment).startswith("With plans for 30 of 30 s")
    shadow = pd.read_csv(tmp_path / "replay/replay.csv")
    assert shadow["shadow.kappa"].max() == pytest.approx(0.004, rel=0.25)
    assert not shadow["alert"].any()


def test_two_channels_of_one_name_are_not_mixed_up(tmp_path: Path) -> None:
    with MDF(version="4.10") as file:
        for speed in (20.0, 30.0):
            times = np.arange(9.0) / 10
            names = ["ego.v", "camera.offset", "camera.curvature"][: 3 if speed == 20 else 1]
            file.append([Signal(np.full(9, speed), times, name=name) for name in names])
        file.save(tmp_path / "twice.mf4")
    with pytest.raises(FunnelError, match="twice|both|two columns"):
        replay(replay_mdf.read(tmp_path / "twice.mf4"))
