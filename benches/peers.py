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

# Every variant runs on so many steps from the start of two runs, one of them with tight limits.
# Each peer's fastest accurate variant then runs on all, and so does each variant of DAQP.
TRIAL_STEPS = 60
# A variant is accurate if its error in u stays below this, in 1/(m s^2).
ACCURATE = 1e-5
# As for the own solver, a step's time is its shortest over repeats that span a second or more.
REPEATS = {
    "paper": {
        "DAQP": 5,
        "DAQP with slacks": 5,
        "HPIPM": 3,
        "qpOASES": 2,
        "PIQP": 2,
        "OSQP": 2,
        "Clarabel": 2,
    },
    "fleet": {"DAQP": 3, "HPIPM": 2, "qpOASES": 2, "PIQP": 2},
}

Row = dict[str, Any]


def spread(values: Array) -> dict[str, float]:
    median, p999, most = np.quantile(values, [0.5, 0.999, 1], method="nearest")
    return {"median": median, "p999": p999, "max": most}


def measure(entry: Entry, steps: list[tuple[Step, Array]], repeats: int) -> Row:
    """`steps` come with their exact inputs."""
    seconds, iterations, errors = np.full((3, len(steps)), np.inf)
    solver = entry.make()
    for _ in range(repeats):
        for i, (step, exact) in enumerate(steps):
            solver = entry.make() if step.shift is None else solver
            answer = solver(entry.formulate(step))
            seconds[i] = min(seconds[i], answer.seconds)
            iterations[i], errors[i] = (
                answer.iterations,
                np.abs(answer.z[: step.n] - exact).max(),
            )
    return {
        "name": f"{entry.peer}, {entry.variant}",
        "time": spread(1e6 * seconds),
        "iterations": spread(iterations),
        "error": np.nan_to_num(errors, nan=np.inf).max(),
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


def merit(row: Row) -> tuple[float, float]:
    """Orders the accurate variants by their time, and puts the others last."""
    return max(row["error"], ACCURATE), row["time"]["median"]


def compare(problems: Path, rows: list[Row]) -> dict[str, Row]:
    """Prints the peers beside our `rows`, which start with the own solver's. Returns theirs."""
    with problems.open() as lines:
        steps = [Step(json.loads(line)) for line in lines]
    exact, held = zip(*(step.optimum() for step in steps), strict=True)
    own, pairs = rows[0], list(zip(steps, exact, strict=True))
    own["error"] = max(np.abs(step.own - u).max() for step, u in pairs)
    print(f"\n{problems.stem}: {len(steps)} steps, {sum(held)} of them with an active limit")

    starts = [i for i, step in enumerate(steps) if step.shift is None]
    limited = max(starts, key=lambda start: sum(held[start : start + TRIAL_STEPS]))
    trial = pairs[:TRIAL_STEPS] + pairs[limited : limited + TRIAL_STEPS]
    repeats = REPEATS[problems.stem]
    trials = [(entry, measure(entry, trial, 2)) for entry in ENTRIES if entry.peer in repeats]
    print_table("All variants, on the trial's steps", [row for _, row in trials], own)
    best = {}
    for peer, count in repeats.items():
        tried = [pair for pair in trials if pair[0].peer == peer]
        tried.sort(key=lambda pair: merit(pair[1]))
        finalists = tried if peer.startswith("DAQP") else tried[:1]
        best[peer] = min((measure(entry, pairs, count) for entry, _ in finalists), key=merit)
    table = [own, *best.values(), *rows[1:]]
    print_table("Each peer's best variant; iterations are median / most", table, own)
    return best


def print_steps(results: Row) -> None:
    print(
        "\n| fmi2DoStep that plans | Plans | Median, µs | 99.9%, µs | Largest, µs | With a frame |"
    )
    print("|---|---|---|---|---|---|")
    for name, step in results["steps"].items():
        print(
            "| {name} | {plans} | {median:.2f} | {p999:.1f} | {max:.1f} | {new:.2f} |".format(
                name=name, plans=step["plans"], new=step["with_frame"]["median"], **step["planning"]
            )
        )
    print(f"\nA step between plans: {1e3 * results['between_plans']:.1f} ns")
    print(f"Setting all road inputs: {results['setting_road']:.2f} µs")
    for frame in results["osi"]:
        print(
            "OSI, {name}, {bytes} bytes: {median:.1f} µs, at most {max:.1f}".format(
                **frame, **frame["time"]
            )
        )
    short, long = results["iteration"]["12"], results["iteration"]["120"]
    print(f"An iteration: {short:.2f} µs at N = 12, and {long / short:.1f} times that at N = 120")
    print(f"An instance: {results['instance_bytes']} bytes")
    print("\n| Steps | Count | Most iterations | Bound | Stopped at it |\n|---|---|---|---|---|")
    for tally in results["worst_case"]:
        print("| {name} | {steps} | {most} | {bound} | {stopped} |".format(**tally))


def print_ratios(results: Row, peers: dict[str, Row]) -> None:
    own, steps = results["solvers"]["paper"][0]["time"], results["steps"]
    step, fleet = steps["points"]["with_frame"], steps["fleet"]["planning"]
    ratios = {}
    for name, peer in peers.items():
        time = peer["time"]
        ratios[f"{name} / our solver, median"] = time["median"] / own["median"]
        ratios[f"{name} / our solver, 99.9%"] = time["p999"] / own["p999"]
        if name.startswith("DAQP"):
            ratios[f"{name} / a whole step with 32 points, median"] = (
                time["median"] / step["median"]
            )
            ratios[f"{name} / that step, 99.9%"] = time["p999"] / step["p999"]
    ratios["A whole step on the fleet, 99.9% / median"] = fleet["p999"] / fleet["median"]
    ratios["That median / a step between plans"] = fleet["median"] / results["between_plans"]
    print("\n| Ratio | Measured |\n|---|---|")
    for name, ratio in ratios.items():
        print(f"| {name} | {ratio:.1f} |")


def main(folder: Path) -> None:
    results = json.loads((folder / "results.json").read_text())
    peers = {name: compare(folder / f"{name}.jsonl", results["solvers"][name]) for name in REPEATS}
    print_steps(results)
    print_ratios(results, peers["paper"])


if __name__ == "__main__":
    main(Path(sys.argv[1]))
