"""The solver, the FMU and the program, taking turns with what they are compared with.

python benches/speed.py FUNNEL FOLDER
"""

import json
import subprocess
import sys
from pathlib import Path
from statistics import median

from commands import cost
from peers import REPEATS, Row, compare

ROUNDS = 5
OURS = ["cargo", "bench", "--locked", "--features", "osqp", "--bench", "speed"]


def ratios(ours: Row, peers: dict[str, Row], seconds: list[float]) -> dict[str, float]:
    """Those of one round. `seconds` are of `default` and `pursuit` on `rough`."""
    solver, steps = ours["solver"]["time"], ours["steps"]
    best = {at: min(row["time"][at] for row in peers.values()) for at in solver}
    bounded, rough = steps["bounded"], steps["rough"]
    return {
        "The best peer / our solver, median": best["median"] / solver["median"],
        "The best peer / our solver, 99.9%": best["p999"] / solver["p999"],
        "The best peer / a whole step with 32 points": best["median"] / steps["points"]["median"],
        "The best peer / a whole step on the fleet": best["median"] / steps["fleet"]["median"],
        "A step with bounds and limits, 99.9% / median": bounded["p999"] / bounded["median"],
        "A step on rough, slowest / median": rough["max"] / rough["median"],
        "funnel run rough, default / pursuit": seconds[0] / seconds[1],
    }


def print_once(results: Row) -> None:
    print(f"\nA step between plans: {1e3 * results['between_plans']:.1f} ns")
    print(f"Setting all road inputs: {results['setting_road']:.2f} µs")
    for frame in results["osi"]:
        print("OSI, {name}, {bytes} bytes: {median:.1f} µs".format(**frame, **frame["time"]))
    short, long = results["iteration"]["12"], results["iteration"]["120"]
    print(f"An iteration: {short:.2f} µs at N = 12, and {long / short:.1f} times that at N = 120")
    print(f"An instance: {results['instance_bytes']} bytes")
    print("\n| Steps | Count | Most iterations | Bound | Stopped at it |\n|---|---|---|---|---|")
    for tally in results["worst_case"]:
        print("| {name} | {steps} | {most} | {bound} | {stopped} |".format(**tally))


def print_rounds(steps: list[Row], found: list[dict[str, float]]) -> None:
    print("\n| fmi2DoStep that plans | Median, µs | 99.9%, µs | Slowest, µs |\n|---|---|---|---|")
    for name in steps[0]:
        times = [median(one[name][at] for one in steps) for at in ("median", "p999", "max")]
        print("| {} | {:.1f} | {:.1f} | {:.1f} |".format(name, *times))
    print(f"\n| Ratio | Median of {ROUNDS} rounds | Least | Most |\n|---|---|---|---|")
    for name in found[0]:
        values = [one[name] for one in found]
        print(f"| {name} | {median(values):.2f} | {min(values):.2f} | {max(values):.2f} |")


def main(funnel: Path, folder: Path) -> None:
    with subprocess.Popen(OURS, stdin=subprocess.PIPE, stdout=subprocess.PIPE, text=True) as ours:
        assert ours.stdin
        assert ours.stdout
        once = json.loads(ours.stdout.readline() or sys.exit("The Rust benchmark has failed."))
        rivals = {
            name: compare(folder / f"{name}.jsonl", once["solvers"][name]) for name in REPEATS
        }
        print_once(once)
        print(f"\nThe best peer in the rounds: {' or '.join(rivals['paper'])}")
        steps, found = [], []
        for _ in range(ROUNDS):
            print(file=ours.stdin, flush=True)
            own = json.loads(ours.stdout.readline())
            peers = {name: again() for name, again in rivals["paper"].items()}
            runs = [["run", "rough", "--planners", planner] for planner in ("default", "pursuit")]
            found.append(ratios(own, peers, [cost(funnel, run).seconds for run in runs]))
            steps.append(own["steps"])
    print_rounds(steps, found)


if __name__ == "__main__":
    main(Path(sys.argv[1]), Path(sys.argv[2]))
