"""Offset, jerk and alerts on cars with tyres: the fleet, CommonRoad's, and the recorded drives."""

import subprocess
import tempfile
from dataclasses import replace
from pathlib import Path

import numpy as np

from proving.cases import random_case
from proving.fmu import unpacked
from proving.study import drive_all, summarise

from .costs import drive_groups, noisy
from .study import BARE, FIRST_FLEET_SEED, ROUGH, Study, Table, Values

FLEET = ["fleet", "--seeds=1000", f"--first-seed={FIRST_FLEET_SEED}"]
# Seeds that nothing is tuned on.
COMMONROAD_SEEDS = range(5000, 5300)
# Each row's planner and keys in `funnel`, and its controller on the CommonRoad cars.
PLANNERS: dict[str, tuple[str, Values, str]] = {
    "`default`": ("default", {}, "wired"),
    "`default` without gyro and wheel": ("default", BARE, "bare"),
    "Pure pursuit": ("pursuit", {}, "pursuit"),
    "Stanley": ("stanley", {}, "stanley"),
    "LQR": ("lqr", {}, "lqr"),
}


def lane(funnel: str) -> Table:
    offsets = ["Offset, median, m", "Offset, 99th percentile, m"]
    table = [["Planner", "In lane, %", *offsets, "Jerk, median, m/s³", "CommonRoad: in lane, %"]]
    theirs = commonroad(funnel)
    for name, (planner, keys, controller) in PLANNERS.items():
        metrics = "time_outside_lane", "max_offset", "rms_smoothed_jerk"
        outside, offset, jerk = (Study(funnel, FLEET, keys).values(planner, m)[0] for m in metrics)
        figures = (f"{x:.2f}" for x in (*np.quantile(offset, [0.5, 0.99]), np.median(jerk)))
        in_lane = 100 * outside.count(0) / len(outside)
        table.append([name, f"{in_lane:.1f}", *figures, f"{theirs[controller]:.1f}"])
    return table


def commonroad(funnel: str) -> dict[str, float]:
    """The percentage of the random cases that each controller keeps in lane."""
    cases = [random_case(seed) for seed in COMMONROAD_SEEDS]
    controllers = [controller for _, _, controller in PLANNERS.values()]
    with tempfile.TemporaryDirectory() as folder:
        fmu = Path(folder, "TargetFunnel.fmu")
        subprocess.run([funnel, "pack", "--output", fmu], check=True, capture_output=True)
        with unpacked(fmu) as archive:
            rows = list(drive_all(cases, controllers, archive))
    return {one: 100 * summarise(cases, rows, one).in_lane / len(cases) for one in controllers}


def drives_with_tyres(funnel: str, drives: list[Path]) -> str:
    *_, study = noisy(drive_groups(funnel, drives)).values()
    study = replace(study, inputs=[*study.inputs, "--seeds=2"])
    study = study.setting({"plant.kind": "single-track"})
    own, other = (
        (study.in_lane(planner), study.worst(planner, "max_offset"))
        for planner in ("default", "pursuit")
    )
    return (
        f"With tyres, `default` keeps the lane in {own[0]} runs and is up to "
        f"{own[1]:.1f} m off. Pure pursuit keeps it in {other[0]}, and is up to "
        f"{other[1]:.1f} m off."
    )


def false_alarms(funnel: str) -> str:
    def share(study: Study) -> float:
        runs = [run for run in study.run("default")[1] if float(run["time_outside_lane"]) == 0]
        return sum(int(run["alerts"]) > 0 for run in runs) / len(runs)

    fleet, rough = share(Study(funnel, FLEET)), share(Study(funnel, ROUGH, {"troubles": "[]"}))
    return (
        f"Of the sound runs that stay in lane, {fleet:.1%} of the fleet's raise an alert, "
        f"and {rough:.1%} of `rough`'s."
    )
