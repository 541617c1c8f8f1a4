"""Runs the peers on the problems that the Rust benchmark wrote, and prints all results.

python benches/peers.py FOLDER
"""

import json
import sys
from pathlib import Path
from typing import Any

import numpy as np

from formulations import Array, Step
from solvers import ENTRIES, Entry

# Every variant runs on this many steps; each peer's fastest accurate one then runs on all.
TRIAL_STEPS = 480
# A variant is accurate if its error in u stays below this, in 1/(m s^2).
ACCURATE = 1e-5
# As for the own solver, a step's time is its shortest over repeats that span a second or more.
REPEATS = {"DAQP": 5, "OSQP": 2, "PIQP": 3, "Clarabel": 2}

Row = dict[str, Any]


def spread(values: Array) -> dict[str, float]:
    median, p999, most = np.quantile(values, [0.5, 0.999, 1], method="nearest")
    return {"median": median, "p999": p999, "max": most}


def measure(entry: Entry, steps: list[Step], exact: list[Array], repeats: int) -> Row:
    seconds, iterations, errors = np.full((3, len(steps)), np.inf)
    solver = entry.make()
    for _ in range(repeats):
        for i, step in enumerate(steps):
            solver = entry.make() if step.first else solver
            answer = solver(entry.formulate(step))
            seconds[i] = min(seconds[i], answer.seconds)
            iterations[i], errors[i] = (
                answer.iterations,
                np.abs(answer.z[: step.n] - exact[i]).max(),
            )
    return {
        "name": f"{entry.peer}, {entry.variant}",
        "time": spread(1e6 * seconds),
        "iterations": spread(iterations),
        "error": errors.max(),
    }


def print_table(title: str, rows: list[Row], own: Row) -> None:
    print(f"\n{title}\n")
    print("| Solver | Median, µs | 99.9%, µs | Largest, µs | Median / own | Iterations | Error |")
    print("|---|---|---|---|---|---|---|")
    for row in rows:
        time, count = row["time"], row["iterations"]
        print(
            f"| {row['name']} | {time['median']:.2f} | {time['p999']:.1f} | {time['max']:.1f} "
            f"| {time['median'] / own['time']['median']:.1f} "
            f"| {count['median']:.0f} / {count['max']:.0f} | {row['error']:.0e} |"
        )


def print_steps(results: Row, daqp: float) -> None:
    steps, idle = results["steps"], results["idle_step"]
    paper = steps["paper"]["do_step"]["median"]
    print("\n| fmi2DoStep that plans | Median, µs | 99.9%, µs | Largest, µs | Median / paper's |")
    print("|---|---|---|---|---|")
    for name, step in steps.items():
        time = step["do_step"]
        print(
            f"| {name} | {time['median']:.2f} | {time['p999']:.1f} | {time['max']:.1f} "
            f"| {time['median'] / paper:.2f} |"
        )
    setting, iteration = steps["paper"]["set_road"]["median"], results["iteration"]
    print(f"\nDAQP / step with the paper's values: {daqp / paper:.1f}")
    print(f"Step between plans: {1e3 * idle:.1f} ns, 1/{paper / idle:.0f} of that step")
    print(f"Setting all road inputs: {setting:.2f} µs, {setting / paper:.2f} of that step")
    short, long = iteration["12"], iteration["120"]
    print(f"Iteration: {short:.2f} µs at N = 12, {long:.2f} µs at N = 120: {long / short:.1f}")
    print(f"Instance: {results['instance_bytes']} bytes; library: {results['library_bytes']} bytes")
    print("\n| Steps | Count | Most iterations | Bound | Stopped at it |\n|---|---|---|---|---|")
    for tally in results["worst_case"]:
        print("| {name} | {steps} | {most} | {bound} | {stopped} |".format(**tally))


def main(folder: Path) -> None:
    results = json.loads((folder / "results.json").read_text())
    steps = [Step(data) for data in json.loads((folder / "problems.json").read_text())]
    optima = [step.optimum() for step in steps]
    exact = [inputs for inputs, _ in optima]
    own = results["solvers"][0]
    own["error"] = max(np.abs(step.own - u).max() for step, u in zip(steps, exact, strict=True))
    print(f"{len(steps)} steps, {sum(held for _, held in optima)} of them with an active limit")

    trials = [measure(entry, steps[:TRIAL_STEPS], exact, 1) for entry in ENTRIES]
    print_table(f"All variants, on the first {TRIAL_STEPS} steps", trials, own)
    best = {}
    for peer, repeats in REPEATS.items():
        tried = [pair for pair in zip(ENTRIES, trials, strict=True) if pair[0].peer == peer]
        entry, _ = min(tried, key=lambda t: (max(t[1]["error"], ACCURATE), t[1]["time"]["median"]))
        best[peer] = measure(entry, steps, exact, repeats)
    rows = [own, *best.values(), *results["solvers"][1:]]
    print_table("Each peer's best variant; iterations are median / most", rows, own)
    print_steps(results, best["DAQP"]["time"]["median"])


if __name__ == "__main__":
    main(Path(sys.argv[1]))
