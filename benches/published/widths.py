"""Whether the funnel holds the share of errors that it claims, and what it is worth."""

import math
from itertools import pairwise
from pathlib import Path
from statistics import geometric_mean

from .costs import drive_groups, families, noisy
from .search import troubles
from .study import FIRST_FLEET_SEED, ROUGH, Costs, Row, Study, Table, Values

FLEET = ["fleet", "--seeds=200", f"--first-seed={FIRST_FLEET_SEED}"]
RHOS = [0.6, 0.9]
# The nodes of the first 2 s of the horizon, and the rest.
NODES = {"near": range(5), "far": range(5, 13)}
OFFSET_WEIGHTS = [1, 0.3, 0.1, 0.03, 0.01]


def calibration(funnel: str) -> Table:
    fleet = Study(funnel, FLEET)
    studies = {name: (study, "") for name, study in noisy(families(funnel)).items()}
    studies["Fleet"] = fleet, ""
    studies |= {f"Fleet, {kind} signals": (fleet, kind) for kind in ("exact", "coarse", "noisy")}
    parts = {
        f"{symbol} {name}": (column, nodes)
        for symbol, column in [("θ", "theta"), ("κ", "kappa")]
        for name, nodes in NODES.items()
    }
    table = [["Perception", *parts]]
    for name, (study, signals) in studies.items():
        counts = [study.setting({"funnel.rho": rho}).coverage() for rho in RHOS]
        counts = [[row for row in rows if signals in ("", row["signals"])] for rows in counts]
        cells = (" / ".join(inside(rows, *part) for rows in counts) for part in parts.values())
        table.append([name, *cells])
    return table


def inside(rows: list[Row], column: str, nodes: range) -> str:
    chosen = [row for row in rows if int(row["node"]) in nodes]
    held, plans = (sum(int(row[name]) for row in chosen) for name in (column, "plans"))
    return f"{held / plans:.0%}"


def worth(funnel: str, drives: list[Path]) -> Table:
    """The funnel against ρ = 0, with `weight.d` lowered until that tracks no better."""
    variants: list[Values] = [{"funnel.rho": 0, "weight.d": weight} for weight in OFFSET_WEIGHTS]
    curves = {
        name: [study.ratios("default", values) for values in [{}, *variants]]
        for name, study in noisy(families(funnel) | drive_groups(funnel, drives)).items()
    }
    curves["Fleet, noisy camera"] = [noisy_fleet(funnel, values) for values in [{}, *variants[:3]]]
    curves["`rough`"] = [rough(funnel, values) for values in [{}, *variants[:3]]]
    table = [["Perception", "Effort, ρ = 0", "Error, ρ = 0", "Effort, ρ = 0 at equal error"]]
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
    drawn = fleet.setting({"funnel.rho": RHOS[0]}).coverage()
    seeds = {row["seed"] for row in drawn if row["signals"] == "noisy"}
    runs = [run for run in fleet.setting(values).run("default")[1] if run["seed"] in seeds]
    return jerk_and_offset(runs)


def rivals(funnel: str) -> Table:
    """Under the troubles that give the filter a rival hypothesis."""
    rhos = RHOS[0], 0
    table = [["Trouble", *(f"{what}, ρ = {rho}" for what in ("Fails", "Worst, m") for rho in rhos)]]
    own, without = (troubles(Study(funnel, ROUGH, {"funnel.rho": rho}), "default") for rho in rhos)
    return table + [
        [f"`{a[1]}`", a[5], b[5], a[6], b[6]]
        for a, b in zip(own, without, strict=True)
        if a[1] in ("all", "slide", "false-bend", "jump")
    ]


def at_equal_error(curve: list[Costs]) -> str:
    """The effort where the error first passes 1, on logarithmic axes."""
    for (effort, error), (next_effort, next_error) in pairwise(curve):
        if (error < 1) != (next_error < 1):
            share = math.log(error) / math.log(error / next_error)
            return f"{effort * (next_effort / effort) ** share:.2f}"
    return "never equal"
