"""Runs `funnel`, and reads what it measured."""

import csv
import functools
import subprocess
import tempfile
from collections import defaultdict
from dataclasses import dataclass, field, replace
from pathlib import Path
from statistics import geometric_mean, mean

Values = dict[str, object]
Costs = tuple[float, float]
Row = dict[str, str]
# Rows of cells, the first of them the headings.
Table = list[list[str]]

# Nothing is tuned on the fleet's seeds from here on.
FIRST_FLEET_SEED = 100001
ROUGH = ["rough", "--seeds=2000", f"--first-seed={FIRST_FLEET_SEED}"]
BARE: Values = {"perception.feedback": "none"}


@functools.cache
def run(file: str, *command: str) -> tuple[str, list[Row]]:
    """What a `funnel run` prints, and the rows of a `file` that it writes."""
    with tempfile.TemporaryDirectory() as out:
        options = ["--summary-only", "--out", out]
        done = subprocess.run([*command, *options], capture_output=True, text=True, check=False)
        if done.returncode:
            raise SystemExit(done.stderr)
        rows = csv.DictReader((Path(out) / file).read_text().splitlines())
        return done.stdout, list(rows)


@dataclass(frozen=True)
class Study:
    """Arguments of `funnel run`, and the keys set on them."""

    funnel: str
    inputs: list[str] = field(default_factory=list)
    keys: Values = field(default_factory=dict)
    are_drives: bool = False

    def setting(self, keys: Values) -> "Study":
        return replace(self, keys=self.keys | keys)

    def command(self, planners: str) -> list[str]:
        settings = [f"--set={key}={value}" for key, value in self.keys.items()]
        return [self.funnel, "run", *self.inputs, *settings, "--planners", planners]

    def run(self, planners: str) -> tuple[str, list[Row]]:
        return run("summary.csv", *self.command(planners))

    def coverage(self) -> list[Row]:
        return run("coverage.csv", *self.command("default"), "--coverage")[1]

    def values(self, planner: str, metric: str) -> list[list[float]]:
        """For each scenario, the value of each seed."""
        scenarios = defaultdict(list)
        for row in self.run(planner)[1]:
            scenarios[row["scenario"]].append(float(row[metric]))
        return list(scenarios.values())

    def worst(self, planner: str, metric: str) -> float:
        return max(map(max, self.values(planner, metric)))

    def mean(self, planner: str, metric: str) -> float:
        """Over the seeds; then over the scenarios, or geometrically over the drives."""
        over = geometric_mean if self.are_drives else mean
        return over(map(mean, self.values(planner, metric)))

    def ratios(self, planner: str, values: Values | None = None) -> Costs:
        """The input and the deviation cost with these parameter `values`, over those of the CEC."""
        own = self.setting(values or {})
        costs = "input_cost", "deviation_cost"
        inputs, deviation = (own.mean(planner, cost) / self.mean("cec", cost) for cost in costs)
        return inputs, deviation

    def in_lane(self, planner: str) -> str:
        times = [time for seeds in self.values(planner, "time_outside_lane") for time in seeds]
        return f"{times.count(0)} of {len(times)}"
