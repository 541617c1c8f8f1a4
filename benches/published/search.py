"""How the FMU does under troubles, and how soon `funnel falsify` finds a rare failure."""

import re
import subprocess
import tempfile
from statistics import mean

from .study import BARE, FIRST_FLEET_SEED, ROUGH, Study, Table

# A limit on each of these is planted where this many of so many random seeds break it.
PLANTED = ["max_offset", "final_offset", "max_lateral_acceleration", "rms_smoothed_jerk"]
BREAKING, RANDOM_SEEDS = 20, 20_000
# Search seeds that nothing is tuned on.
SEARCH_SEEDS = range(101, 121)
BUDGET = 5000


def troubles(study: Study, planner: str) -> list[list[str]]:
    """The rows of a `planner` in the table of troubles that `funnel run rough` prints."""
    printed, _ = study.run(f"{planner},pursuit")
    block = next(block for block in printed.split("\n\n") if block.startswith("troubles"))
    return [cells for cells in map(str.split, block.splitlines()) if cells[0] == planner]


def rough(funnel: str) -> Table:
    study = Study(funnel, ROUGH)
    runs = (study, "default"), (study.setting(BARE), "default"), (study, "lqr")
    headings = ["The FMU fails", "Worst excess, m", "Without gyro and wheel", "Worst excess, m"]
    return [["Trouble", "Judged", *headings, "`lqr` fails"]] + [
        [f"`{own[1]}`", own[3], own[5], "".join(own[6:7]), bare[5], "".join(bare[6:7]), lqr[5]]
        for own, bare, lqr in zip(*(troubles(*run) for run in runs), strict=True)
    ]


def planted(funnel: str) -> Table:
    seeds = ["fleet", f"--seeds={RANDOM_SEEDS}", f"--first-seed={FIRST_FLEET_SEED}"]
    random = RANDOM_SEEDS / BREAKING
    table = [["Planted limit", "Random seeds", "Search, mean", "Search, worst", "Mean over random"]]
    for metric in PLANTED:
        [values] = Study(funnel, seeds).values("default", metric)
        limit = sorted(values)[-BREAKING - 1]
        runs = [runs_to_break(funnel, metric, limit, seed) for seed in SEARCH_SEEDS]
        counts = (f"{count:.0f}" for count in (random, mean(runs), max(runs)))
        table.append([f"`{metric}` at most {limit:.2f}", *counts, f"{mean(runs) / random:.2f}"])
    return table


def runs_to_break(funnel: str, metric: str, limit: float, seed: int) -> int:
    """The runs that a search of the fleet takes. With its wide margin only the limit fails."""
    requirement = f"--set=require=[{{ at_most = {{ {metric} = {limit} }} }}]"
    options = ["--margin=100", "--cases=1", f"--budget={BUDGET}", f"--search-seed={seed}"]
    with tempfile.TemporaryDirectory() as out:
        command = [funnel, "falsify", "fleet", requirement, *options, "--out", out]
        done = subprocess.run(command, capture_output=True, text=True, check=False)
    found = re.search(r"from run (\d+)", done.stdout)
    if not found:
        raise SystemExit(f"search seed {seed} did not break {metric}: {done.stderr}")
    return int(found[1])
