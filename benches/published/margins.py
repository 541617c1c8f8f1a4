"""How much dead time, and how wrong a steering gain, the loop takes."""

from collections.abc import Iterable
from itertools import product, takewhile

from .study import Study

SPEEDS = [30, 100, 180]
# The car's dead time while the gain varies, s.
DEAD_TIME = 0.1
MORE_DEAD_TIME = [0.05 * step for step in range(1, 25)]
LOWER_GAINS = [0.7, 0.5, 0.4, 0.3, 0.25, 0.2, 0.15, 0.1]
HIGHER_GAINS = [1.25, 1.5, 1.75, 2, 2.25, 2.5, 2.75, 3, 3.5, 4, 5]
# A larger offset in the last 5 s is a lasting weave, m.
SETTLED = 0.05


def margins(funnel: str) -> str:
    found = []
    for kmh, feedback in product(SPEEDS, ["both", "none"]):
        keys = {"speed.kmh": kmh, "perception.feedback": feedback, "plant.dead_time": DEAD_TIME}
        study = Study(funnel, ["delay-margin"], keys)
        times = (round(DEAD_TIME + more, 2) for more in MORE_DEAD_TIME)
        more = last_held(study, "plant.dead_time", DEAD_TIME, times) - DEAD_TIME
        gains = (last_held(study, "plant.steering_gain", 1, g) for g in (LOWER_GAINS, HIGHER_GAINS))
        found.append((more, *gains))
    delays, lows, highs = zip(*found, strict=True)
    return (
        f"From {SPEEDS[0]} to {SPEEDS[-1]} km/h, the car of the scenario `delay-margin` still "
        f"settles in its lane with {min(delays):.2f} s more dead time, or with {max(lows):g} to "
        f"{min(highs):g} times the steering gain."
    )


def last_held(study: Study, key: str, usual: float, values: Iterable[float]) -> float:
    """The last value of `key` before the first at which the car leaves its lane or weaves on."""

    def holds(value: float) -> bool:
        case = study.setting({key: value})
        stays = case.worst("default", "time_outside_lane") == 0
        return stays and case.worst("default", "final_offset") <= SETTLED

    if not holds(usual):
        raise SystemExit(f"the loop has no margin: it fails with {study.keys}")
    return [usual, *takewhile(holds, values)][-1]
