"""The closed loop of bend.toml, written anew, for any importer to drive."""

import tomllib
from collections.abc import Iterator
from pathlib import Path
from typing import Protocol

import numpy as np
from numpy.typing import NDArray

SCENARIO = Path(__file__).with_name("bend.toml")
_KEYS = tomllib.loads(SCENARIO.read_text(encoding="utf-8"))

PARAMETERS: dict[str, float] = {
    f"{group}.{name}": value
    for group, values in _KEYS["parameters"].items()
    for name, value in values.items()
}
SPEED: float = _KEYS["speed"]["kmh"] / 3.6
STEP: float = _KEYS["plant"]["step"]
STEPS: int = round(_KEYS["duration"] / STEP)
STEPS_PER_FRAME: int = round(1 / _KEYS["perception"]["rate"] / STEP)
POINTS = 32
SPACING: float = _KEYS["perception"]["range"] / (POINTS - 1)
_, (CLOTHOID_START, _), (CLOTHOID_END, CURVATURE), _ = _KEYS["road"]["curvature"]

#: What a step yields, by the names in the master's traces.
COLUMNS = ("d", "cmd_kappa", "cmd_kappa_dot", "u", "cmd_steering_angle", "status")
OUTPUTS = ("cmd.kappa", "cmd.kappa_dot", "cmd.u", "cmd.steering_angle", "status")
Rows = NDArray[np.float64]


class Importer(Protocol):
    """An initialised instance of the FMU."""

    def step(self, time: float, inputs: dict[str, float]) -> list[float]:
        """Sets the inputs, steps by STEP and returns OUTPUTS."""


def road(s: float, order: int) -> float:
    """At the station s: the integral of θ (order 3), θ (2), κ (1) or dκ/ds (0)."""

    def ramp(start: float) -> float:
        return (s - start) ** order / (1, 1, 2, 6)[order] if s > start else 0.0

    slope: float = CURVATURE / (CLOTHOID_END - CLOTHOID_START)
    return slope * (ramp(CLOTHOID_START) - ramp(CLOTHOID_END))


def frame(time: float) -> dict[str, float]:
    inputs = {"road.timestamp": time, "road.count": POINTS}
    for i in range(POINTS):
        inputs[f"road.p{i:02}.s"] = i * SPACING
        for order, name in enumerate(["dkappa", "kappa", "theta"]):
            inputs[f"road.p{i:02}.{name}"] = road(SPEED * time + i * SPACING, order)
    return inputs


def drive(importer: Importer, steps: int = STEPS) -> Iterator[list[float]]:
    """Yields COLUMNS for each step. Over a step, the car's curvature is a cubic in time."""
    v, h = SPEED, STEP
    d, theta, kappa, rate = _KEYS["start"]["offset"], 0.0, 0.0, 0.0
    for n in range(steps):
        time = n * h
        inputs = frame(time) if n % STEPS_PER_FRAME == 0 else {}
        inputs |= {"ego.v": v, "ego.d": d, "ego.theta": theta}
        outputs = importer.step(time, inputs | {"ego.kappa": kappa, "ego.kappa_dot": rate})
        yield [d, *outputs]

        end, end_rate = outputs[:2]
        d += v * h * theta - (road(v * (time + h), 3) - road(v * time, 3))
        d += (v * h) ** 2 * ((7 * kappa + 3 * end) / 20 + h * (rate / 20 - end_rate / 30))
        theta += v * h * ((kappa + end) / 2 + h * (rate - end_rate) / 12)
        kappa, rate = end, end_rate
