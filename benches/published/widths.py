"""Whether the funnel holds the share of errors that it claims, and what it is worth."""

import math
from itertools import pairwise
from pathlib import Path
from statistics import geometric_mean

from .costs import drive_groups, families, noisy
from .study import FIRST_FLEET_SEED, ROUGH, Costs, Row, Study, Table, Values

FLEET = ["fleet", "--seeds=200", f"--first-seed={FIRST_FLEET_SEED}"]
OFFSET_WEIGHTS = [1, 0.3, 0.1, 0.03, 0.01]


def calibration(funnel: str) -> str:
    rows = Study(funnel, FLEET).coverage()
    theta, kappa, plans = (
        sum(int(row[name]) for row in rows) for name in ("theta", "kappa", "plans")
    )
    return (
        f"On the fleet it holds the true road's tangent at {theta / plans:.0%} of the nodes and "
        f"its curvature at {kappa / plans:.0%}, where ρ = 0.6 asks for 60%."
    )


def worth(funnel: str, drives: list[Path]) -> Table:
    """The funnel against ρ = 0, with `weight.d` lowered until that tracks no better."""
    variants: list[Values] = [{"funnel.rho": 0, "weight.d": weight} for weight in OFFSET_WEIGHTS]
    curves = {
        name: [study.ratios("default", values) for values in [{}, *variants]]
        for name, study in noisy(families(funnel) | drive_groups(funnel, drives)).items()
    }
    curves["Fleet, noisy camera"] = [noisy_fleet(funnel, values) for values in [{}, *variants[:3]]]
    curves["`rough`"] = [rough(funnel, values) for values in [{}, *variants[:3]]]
    table = [["Perception", "Effort without", "Error without", "Effort without, at equal error"]]
    for name, ((effort, error), *without) in curves.items():
        curve = [(other / effort, other_error / error) for other, other_error in without]
        table.append([name, *(f"{ratio:.2f}" for ratio in curve[0]), at_equal_error(curve)])
    return table


def jerk_and_offset(runs: list[Row]) -> Costs:
    """The geometric means of the jerk and of the largest offset."""
    metrics = "rms_smoothed_jerk", "max_offset"
    jerk, offset = (geometric_mean(float(run[metric]) for run in runs) for metric in metrics)
    return jerk, offset


def rough(funnel: str, values: Values) -> Costs:
    return jerk_and_offset(Study(funnel, ROUGH, values).run("default")[1])


def noisy_fleet(funnel: str, values: Values) -> Costs:
    fleet = Study(funnel, FLEET)
    drawn = fleet.coverage()
    seeds = {row["seed"] for row in drawn if row["signals"] == "noisy"}
    runs = [run for run in fleet.setting(values).run("default")[1] if run["seed"] in seeds]
    return jerk_and_offset(runs)


def at_equal_error(curve: list[Costs]) -> str:
    """The effort where the error first passes 1, on logarithmic axes."""
    for (effort, error), (next_effort, next_error) in pairwise(curve):
        if (error < 1) != (next_error < 1):
            share = math.log(error) / math.log(error / next_error)
            return f"{effort * (next_effort / effort) ** share:.2f}"
    return "never equal"
