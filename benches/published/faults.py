"""What one bad sample or one failed sensor does to the sound runs of `rough`."""

import csv
import math
import random
import subprocess
import tempfile
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

from .study import FIRST_FLEET_SEED, Study

SEEDS = range(FIRST_FLEET_SEED, FIRST_FLEET_SEED + 300)
# A run counts if it stays this near the centre without the fault, in m.
DRIVABLE = 1.0
# The least and the largest error of a sample, in the signal's unit.
SPIKES = {
    "gyro": (0.01, 10),
    "wheel": (0.03, 10),
    "speed": (0.3, 50),
    "acceleration": (1, 50),
    "offset": (0.05, 10),
    "heading": (0.003, 0.5),
    "curvature": (2e-4, 0.05),
    "curvature-rate": (3e-6, 3e-3),
    "timestamp": (0.02, 100),
}
# For each sensor the one that is left without it, and a small and a large error of its zero, in SI.
SENSORS = {"gyro": ("wheel", 0.02, 0.2), "wheel": ("gyro", 0.1, 0.8)}


def path(funnel: str, seed: int, *settings: str) -> list[float]:
    """The offsets of the first 15 s. Odd seeds have no gyro and no wheel."""
    keys = ["duration=15", f"perception.feedback={'none' if seed % 2 else 'both'}", *settings]
    with tempfile.TemporaryDirectory() as out:
        options = ["--planners=default", "--seeds=1", f"--first-seed={seed}", f"--out={out}", "-q"]
        command = [funnel, "run", "rough", *options, *(f"--set={key}" for key in keys)]
        subprocess.run(command, capture_output=True, check=True)
        [trace] = Path(out, "traces").iterdir()
        return [float(row["d"]) for row in csv.DictReader(trace.read_text().splitlines())]


def moves(funnel: str, seed: int) -> list[tuple[bool, float]]:
    """For five spikes: whether it is the run's first sample, and how far it moves the car."""
    sound, dice, found = path(funnel, seed, "troubles=[]"), random.Random(seed), []
    signals = list(SPIKES)[2 * (seed % 2) :] if max(map(abs, sound)) <= DRIVABLE else []
    for index, signal in enumerate(dice.sample(signals, min(5, len(signals)))):
        size = math.exp(dice.uniform(*map(math.log, SPIKES[signal]))) * dice.choice([-1, 1])
        time = dice.uniform(0, 10) if index else 0
        event = f'events=[{{kind="spike", signal="{signal}", time={time}, size={size}}}]'
        apart = (abs(a - b) for a, b in zip(sound, path(funnel, seed, event), strict=False))
        found.append((index == 0, max(apart)))
    return found


def one_sample(funnel: str) -> str:
    with ThreadPoolExecutor() as pool:
        found = [move for run in pool.map(lambda seed: moves(funnel, seed), SEEDS) for move in run]

    def figures(first: bool) -> str:
        own = [moved for is_first, moved in found if is_first == first]
        beyond = sum(moved > 0.1 for moved in own) / len(own)
        return f"{beyond:.1%} of {len(own):,} runs, and by {max(own):.1f} m at worst"

    return (
        f"One in mid-run moves the car by over 0.1 m in {figures(False)}. "
        f"A run's very first sample does so in {figures(True)}."
    )


def failed_sensors(funnel: str) -> str:
    study = Study(funnel, ["rough", f"--seeds={len(SEEDS)}", f"--first-seed={SEEDS[0]}"])
    found = []
    for sensor, (other, small, large) in SENSORS.items():
        sound = study.setting({"troubles": "[]", "perception.feedback": other})
        [without] = sound.values("default", "max_offset")
        stuck = ['kind="stuck", time=8', 'kind="stuck", time=8, value=0']
        for keys in [*stuck, f'kind="bias", time=8, size={large}', f'kind="bias", size={small}']:
            _, rows = study.setting({"events": f'[{{signal="{sensor}", {keys}}}]'}).run("default")
            found += [
                (float(row["max_offset"]) - offset, int(row["alerts"]) & 4 > 0)
                for row, offset in zip(rows, without, strict=True)
                if offset <= DRIVABLE
            ]
    excess, named = zip(*found, strict=True)
    return (
        f"It costs over 0.25 m more than doing without that sensor in "
        f"{sum(more > 0.25 for more in excess) / len(found):.1%} of {len(found):,} runs, and "
        f"{max(excess):.1f} m at worst. An alert names it in {sum(named) / len(found):.0%}."
    )
