"""Prints the tables of docs/results.md, and draws its trade-off curves.

python benches/results.py FUNNEL DRIVES PICTURE
"""

import csv
import subprocess
import sys
import tempfile
from collections import defaultdict
from dataclasses import dataclass
from pathlib import Path
from statistics import geometric_mean, mean

from matplotlib.figure import Figure

FAMILIES = ["camera", "wiggly", "overconfident", "polynomial"]
# The start values were tuned on the first three drives.
TUNING_DRIVES = ["highway-gentle", "highway-lane-change", "loop-ramp"]
OTHER_DRIVES = ["arterial-bends", "highway-fast"]
CEC_WEIGHTS = [30, 100, 300, 1000, 3000, 1e4, 3e4, 1e5]
RHOS = [0, 0.2, 0.4, 0.6, 0.8, 0.9]
DEFAULT_WEIGHTS = [10, 100, 1000, 1e4]

Values = dict[str, object]
Costs = tuple[float, float]

# Each extension's start values; false or 0 switches it off.
EXTENSIONS: dict[str, Values] = {
    "fusion": {"belief.fusion": "true"},
    "centre weight": {"funnel.center_weight": 0.2},
    "observer": {"observer.enabled": "true"},
    "comfort": {
        "comfort.damping": 0.022,
        "comfort.distance": 6,
        "comfort.acceleration": 1.8,
        "comfort.jerk": 3,
    },
}


@dataclass
class Study:
    """Inputs of `funnel run`, and the scenario keys set on them."""

    funnel: str
    inputs: list[str]
    keys: Values

    def metrics(self, planner: str, values: Values | None = None) -> dict[str, list[list[float]]]:
        """By metric: for each scenario, the value of each seed."""
        settings = [f"--set={k}={v}" for k, v in {**self.keys, **(values or {})}.items()]
        with tempfile.TemporaryDirectory() as out:
            options = ["--planners", planner, "--summary-only", "--out", out]
            command = [self.funnel, "run", *self.inputs, *settings, *options]
            subprocess.run(command, check=True, capture_output=True)
            rows = list(csv.DictReader((Path(out) / "summary.csv").read_text().splitlines()))
        found: dict[str, dict[str, list[float]]] = defaultdict(lambda: defaultdict(list))
        for row in rows:
            for name, cell in row.items():
                if cell and name not in ("scenario", "planner"):
                    found[name][row["scenario"]].append(float(cell))
        return {name: list(scenarios.values()) for name, scenarios in found.items()}

    def costs(self, planner: str, values: Values | None = None) -> Costs:
        """Input and deviation cost: the mean over scenarios, or the geometric one over drives."""
        found = self.metrics(planner, values)
        over = geometric_mean if self.inputs else mean
        inputs, deviation = (over(map(mean, found[k])) for k in ("input_cost", "deviation_cost"))
        return inputs, deviation

    def ratios(self, planner: str, values: Values | None = None) -> Costs:
        own, cec = self.costs(planner, values), self.costs("cec")
        return own[0] / cec[0], own[1] / cec[1]


def cell(ratios: Costs) -> str:
    return " / ".join(f"{ratio:.3f}" if ratio < 0.1 else f"{ratio:.2f}" for ratio in ratios)


def table(header: list[str], rows: list[list[str]]) -> None:
    print()
    for cells in [header, ["---"] * len(header), *rows]:
        print(f"| {' | '.join(cells)} |")


def compare(title: str, studies: dict[str, Study]) -> None:
    planners = ["funnel", "default"]
    rows = [[name, *(cell(s.ratios(p)) for p in planners)] for name, s in studies.items()]
    table([title, *planners], rows)


def ablate(studies: dict[str, Study]) -> None:
    rows = []
    for name, values in EXTENSIONS.items():
        off: Values = {key: "false" if value == "true" else 0 for key, value in values.items()}
        rows.append(
            [f"funnel + {name}", *(cell(s.ratios("funnel", values)) for s in studies.values())]
        )
        rows.append(
            [f"default - {name}", *(cell(s.ratios("default", off)) for s in studies.values())]
        )
    no_funnel: Values = {"funnel.rho": 0}
    rows.append(
        ["default, rho 0", *(cell(s.ratios("default", no_funnel)) for s in studies.values())]
    )
    table(["Planner", *studies], rows[0:-1:2] + rows[1::2] + rows[-1:])


def vehicle(funnel: str) -> None:
    rows = []
    for family in ["perfect", *FAMILIES]:
        study = Study(funnel, [], {"plant.kind": "single-track", "perception.family": family})
        row = [family]
        for planner in ["cec", "funnel", "default"]:
            found = study.metrics(planner)
            jerk = mean(map(mean, found["rms_lateral_jerk"]))
            row.append(f"{jerk:.2f} / {max(map(max, found['max_offset'])):.2f}")
        rows.append(row)
    table(["RMS jerk, m/s³ / largest offset, m", "cec", "funnel", "default"], rows)


def draw(studies: dict[str, Study], path: str) -> None:
    curves: list[tuple[str, str, str, list[float], float, str]] = [
        ("CEC over weight.u", "cec", "weight.u", CEC_WEIGHTS, 100, "#d55e00"),
        ("funnel over rho", "funnel", "funnel.rho", RHOS, 0.6, "#0072b2"),
        ("default over weight.u", "default", "weight.u", DEFAULT_WEIGHTS, 100, "#009e73"),
    ]
    figure = Figure(figsize=(11, 6.4), layout="constrained")
    *panels, corner = figure.subplots(2, 3).flat
    for axes, (name, study) in zip(panels, studies.items(), strict=True):
        for label, planner, key, values, usual, colour in curves:
            points = [study.ratios(planner, {key: value}) for value in values]
            axes.loglog(*zip(*points, strict=True), ".-", color=colour, label=label)
            axes.plot(*points[values.index(usual)], "o", color=colour, markersize=9)
            for end in (0, -1):
                text = f" {values[end]:g}"
                axes.annotate(text, points[end], color=colour, fontsize=8, va="bottom")
        axes.set(title=name, xlabel="input cost / CEC's", ylabel="deviation cost / CEC's")
        axes.grid(alpha=0.3)
        axes.margins(0.12)
    corner.axis("off")
    title = "Lower left is better.\nLarge dots: the paper's\nvalues and the start values."
    corner.legend(*panels[0].get_legend_handles_labels(), loc="center", title=title, frameon=False)
    figure.savefig(path, dpi=90)


def main(funnel: str, drives: str, picture: str) -> None:
    def on(names: list[str]) -> Study:
        return Study(funnel, [str(Path(drives) / name) for name in names], {})

    def families(plant: str) -> dict[str, Study]:
        keys = {f: {"perception.family": f, "plant.kind": plant} for f in FAMILIES}
        return {family: Study(funnel, [], dict(keys[family])) for family in FAMILIES}

    studies = {**families("linear"), "five drives": on(TUNING_DRIVES + OTHER_DRIVES)}
    compare("linear plant", studies)
    noisy = families("linear")
    for study in noisy.values():
        study.keys["perception.offset_noise"] = 0.02
    compare("2 cm of noise on the offset", noisy)
    compare("plan plant", families("plan"))
    each = {name: on([name]) for name in [*TUNING_DRIVES, *OTHER_DRIVES, "town-with-stops"]}
    compare("Drive", {**each, "the two not tuned on": on(OTHER_DRIVES)})
    ablate(studies)
    vehicle(funnel)
    draw(studies, picture)


if __name__ == "__main__":
    main(*sys.argv[1:])
