"""How the FMU does under troubles, and how soon `funnel falsify` finds a rare failure."""

import re
import subprocess
import tempfile
from statistics import mean

from .study import FIRST_FLEET_SEED, Study, Table

ROUGH = ["rough", "--seeds=2000", f"--first-seed={FIRST_FLEET_SEED}"]
# A limit on each of these is planted where this many of so many random seeds break it.
PLANTED = ["max_offset", "final_offset", "max_lateral_acceleration", "rms_smoothed_jerk"]
BREAKING, RANDOM_SEEDS = 20, 20_000
# Search seeds that nothing is tuned on.
SEARCH_SEEDS = range(101, 121)
BUDGET = 5000


def rough(funnel: str) -> Table:
    """From the table of troubles that `funnel run rough` prints."""
    printed, _ = Study(funnel, ROUGH).run("default,pursuit,lqr")
    block = next(block for block in printed.split("\n\n") if block.startswith("troubles"))
    lines = [line.split() for line in block.splitlines()]
    own, lqr = ([cells for cells in lines if cells[0] == name] for name in ("default", "lqr"))
    headings = ["Trouble", "Runs", "Judged", "The FMU fails", "Worst excess, m", "`lqr` fails"]
    return [headings] + [
        [f"`{ours[1]}`", *ours[2:4], ours[5], "".join(ours[6:7]), theirs[5]]
        for ours, theirs in zip(own, lqr, strict=True)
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
