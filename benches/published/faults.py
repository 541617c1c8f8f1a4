"""What one bad sample or one failed sensor does to the sound runs of `rough`."""

import csv
import math
import random
import subprocess
import tempfile
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

from .study import FIRST_FLEET_SEED, Study, Table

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
# For each sensor the one that is left without it, and a small and a large error of its zero.
SENSORS = {"gyro": ("wheel", "rad/s", 0.02, 0.2), "wheel": ("gyro", "rad", 0.1, 0.8)}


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


def one_sample(funnel: str) -> Table:
    with ThreadPoolExecutor() as pool:
        found = [move for run in pool.map(lambda seed: moves(funnel, seed), SEEDS) for move in run]
    table = [["The bad sample is", "Runs", "Within 0.1 m", "Worst, m"]]
    for name, first in {"In mid-run": False, "The very first": True}.items():
        own = [moved for is_first, moved in found if is_first == first]
        within = sum(moved <= 0.1 for moved in own) / len(own)
        table.append([name, str(len(own)), f"{within:.1%}", f"{max(own):.2f}"])
    return table


def failed_sensors(funnel: str) -> Table:
    study = Study(funnel, ["rough", f"--seeds={len(SEEDS)}", f"--first-seed={SEEDS[0]}"])
    table = [["Sensor", "Fault", "Within 0.25 m", "Worst, m", "Flag 4"]]
    for sensor, (other, unit, small, large) in SENSORS.items():
        sound = study.setting({"troubles": "[]", "perception.feedback": other})
        [without] = sound.values("default", "max_offset")
        faults = {
            "Freezes": 'kind="stuck", time=8',
            "Drops to 0": 'kind="stuck", time=8, value=0',
            f"Jumps by {large} {unit}": f'kind="bias", time=8, size={large}',
            f"Is {small} {unit} off from the start": f'kind="bias", size={small}',
        }
        for name, keys in faults.items():
            _, rows = study.setting({"events": f'[{{signal="{sensor}", {keys}}}]'}).run("default")
            runs = [pair for pair in zip(rows, without, strict=True) if pair[1] <= DRIVABLE]
            excess = [float(row["max_offset"]) - offset for row, offset in runs]
            within = sum(more <= 0.25 for more in excess) / len(runs)
            named = sum(int(row["alerts"]) & 4 > 0 for row, _ in runs) / len(runs)
            table.append([sensor, name, f"{within:.1%}", f"{max(excess):.2f}", f"{named:.0%}"])
    return table
