"""Runs the peers on the problems that the Rust benchmark wrote."""

import json
from collections.abc import Callable
from functools import partial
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
# As for the own solver, a step's time is its shortest over repeats. The slow peers get fewer.
ROUND_REPEATS = 5
REPEATS = {
    "paper": {
        "DAQP": 3,
        "DAQP with slacks": 3,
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


def compare(problems: Path, rows: list[Row]) -> dict[str, Callable[[], Row]]:
    """Prints the peers beside our `rows`, which start with the own solver's.

    Returns how to measure again those that are quickest, at the median or at the 99.9th percentile.
    """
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
    finals = []
    for peer, count in repeats.items():
        tried = [pair for pair in trials if pair[0].peer == peer]
        tried.sort(key=lambda pair: merit(pair[1]))
        finalists = tried if peer.startswith("DAQP") else tried[:1]
        finals += [(entry, measure(entry, pairs, count)) for entry, _ in finalists]
    best = [min((row for e, row in finals if e.peer == peer), key=merit) for peer in repeats]
    print_table(
        "Each peer's best variant; iterations are median / most", [own, *best, *rows[1:]], own
    )
    quickest = [
        min((row["time"][at], i) for i, (_, row) in enumerate(finals)) for at in ("median", "p999")
    ]
    return {
        finals[i][1]["name"]: partial(measure, finals[i][0], pairs, ROUND_REPEATS)
        for _, i in quickest
    }
