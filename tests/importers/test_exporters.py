"""FMUs that other tools export, in `funnel`; and our example FMUs in another importer."""

import csv
import os
import shutil
import subprocess
import sys
from pathlib import Path

import fmpy
import pytest
from fmpy.validation import validate_fmu

from support import ROOT, run

SOURCES = Path(__file__).with_name("exporters")
#: What makes team.toml drive with another car, and with another controller.
MODELICA_CAR = ["--set=plant.fmu=modelica/Car.fmu"]
PYTHON_KEEPER = ["--set=planners.keeper.fmu=python/Keeper.fmu"]


@pytest.fixture
def team(tmp_path: Path) -> Path:
    """A folder with the examples, built."""
    shutil.copytree(ROOT / "examples/fmus", tmp_path, dirs_exist_ok=True)
    run("bash", "build", "car", "keeper", cwd=tmp_path)
    return tmp_path


def offsets(funnel: Path, team: Path, *options: str, file: str = "team.toml") -> list[float]:
    run(funnel, "run", file, "--summary-only", *options, cwd=team)
    rows = csv.DictReader((team / "results/summary.csv").read_text().splitlines())
    return [float(row["max_offset"]) for row in rows]


def failure(funnel: Path, team: Path, *arguments: str) -> str:
    """All that a `funnel run` prints, in which an FMU must fail."""
    command = [str(funnel), "run", *arguments]
    done = subprocess.run(command, cwd=team, capture_output=True, encoding="utf-8", check=False)
    assert done.returncode == 1, done.stderr
    return done.stdout + done.stderr


@pytest.mark.parametrize(("name", "output"), [("car", "r"), ("keeper", "delta")])
def test_fmpy_runs_our_examples(team: Path, name: str, output: str) -> None:
    fmu = str(team / f"{name}.fmu")
    assert validate_fmu(fmu) == []
    inputs = {"vx": 20, "delta" if name == "car" else "kappa": 0.01}
    result = fmpy.simulate_fmu(fmu, stop_time=2, output_interval=0.002, start_values=inputs)
    assert result[output][-1] > 0.03


def test_a_pythonfmu_steers_as_its_twin_in_c(funnel: Path, team: Path) -> None:
    script = SOURCES / "keeper.py"
    run(sys.executable, "-m", "pythonfmu", "build", "-f", script, "-d", team / "python", cwd=team)
    expected = offsets(funnel, team)
    assert offsets(funnel, team, *PYTHON_KEEPER, "--jobs=2") == pytest.approx(expected, abs=1e-9)
    said = failure(funnel, team, "team.toml", *PYTHON_KEEPER, "--set=keeper:look_ahead=-1")
    assert "4 of 4 runs of keeper" in said
    assert "it cannot look back" in said


@pytest.mark.slow
def test_an_openmodelica_car_runs_on_several_jobs(funnel: Path, team: Path) -> None:
    if "FUNNEL_OPENMODELICA" not in os.environ:
        pytest.skip("FUNNEL_OPENMODELICA does not name a conda environment with omcompiler")
    folder = team / "modelica"
    folder.mkdir()
    shutil.copy(SOURCES / "Car.mo", folder)
    script = 'loadFile("Car.mo"); buildModelFMU(Car, version="2.0", fmuType="cs");'
    (folder / "export.mos").write_text(script)
    prefix = Path(os.environ["FUNNEL_OPENMODELICA"]).resolve()
    run("micromamba", "run", "--prefix", prefix, "omc", "export.mos", cwd=folder)
    text = (team / "team.toml").read_text()
    wheel = text.replace('delta = "steering_angle"', 'wheel = "steering_wheel_angle"')
    (team / "wheel.toml").write_text(wheel)

    alone = offsets(funnel, team, *MODELICA_CAR, "--jobs=1", file="wheel.toml")
    assert alone == pytest.approx(offsets(funnel, team), rel=0.05)
    for _ in range(20):
        assert offsets(funnel, team, *MODELICA_CAR, "--jobs=4", file="wheel.toml") == alone
    said = failure(funnel, team, "wheel.toml", *MODELICA_CAR, "--set=speed.kmh=230")
    assert "seed 1: at the start, modelica/Car.fmu" in said
    assert "not rated for this speed" in said
