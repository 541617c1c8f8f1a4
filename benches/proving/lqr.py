"""The baseline `lqr` of `funnel`, with its tuning, on these cars. It is told their delays too."""

import math
from collections import deque
from typing import NamedTuple

import numpy as np

from .models import STEP
from .roads import Array
from .sensors import Frame, Motion
from .vehicles import RACK_DAMPING, Car, Datasheet

# The rack, its rate and the command count in curvatures of a steady turn.
D, HEADING, INTEGRAL, LATERAL, YAW_RATE, RACK, RACK_RATE, COMMAND = range(8)
# The reach in m and s, and the weights of the course and of the integral: see docs/fleet.md.
DISTANCE, TIME, COURSE, INTEGRAL_WEIGHT = 1.6, 0.3, 1.3, 0.3
SPEED_BAND = 0.02  # the gains are worked out anew when the speed has changed by this part
PREVIEW_REACHES = 5
MAX_WINDUP = 1.0  # m
PAST = 100  # steps of the model that are kept
DOUBLINGS = 15  # of the Riccati equation's horizon


class Design(NamedTuple):
    speed: float
    a: Array
    b: Array
    feedback: Array
    preview: Array  # the gain on the curvature of each step ahead


class Lqr:
    """A Smith predictor runs the model without the frame's age and the dead time."""

    def __init__(self, car: Car, sheet: Datasheet, kappa: float) -> None:
        self.car, self.sheet, self.time = car, sheet, 0.0
        self.design: Design | None = None
        self.state = kappa * np.eye(8)[COMMAND]
        # The model's station, lateral position, yaw and side slip, the newest first.
        self.past = deque([(0.0, 0.0, 0.0, 0.0)], PAST)

    def steer(self, frame: Frame, motion: Motion) -> float:
        v, state, dead_time = motion.speed, self.state, self.car.dead_time
        if not self.design or abs(self.design.speed - v) > SPEED_BAND * v:
            self.design = design(self.car, self.sheet, v)
        while len(self.past) < PAST:
            self.advance(self.design, 0.0, v)

        then, now = self.past[round((self.time - frame.time + dead_time) / STEP)], self.past[0]
        length, parts = now[0] - then[0], (np.arange(4) + 0.5) / 4
        turns = np.interp(parts * length, frame.stations, frame.kappas) * length / len(parts)
        aside = (frame.heading - then[2] - turns @ (1 - parts)) * length + now[1] - then[1]
        state[D] = frame.offset + aside
        state[HEADING] = frame.heading + now[2] - then[2] - turns.sum()
        most = MAX_WINDUP / INTEGRAL_WEIGHT
        state[INTEGRAL] = np.clip(state[INTEGRAL] + STEP * frame.offset, -most, most)

        ahead = length + v * STEP * (np.arange(len(self.design.preview)) + 0.5)
        kappas = np.interp(ahead, frame.stations, frame.kappas)
        rate = self.design.preview @ kappas - self.design.feedback @ state
        gain = self.sheet.angle_per_curvature(v)
        fastest = self.car.rate_limit / gain
        self.advance(self.design, np.clip(rate, -fastest, fastest), v)
        self.time += STEP
        return float(gain * state[COMMAND])

    def advance(self, design: Design, rate: float, v: float) -> None:
        self.state[LATERAL:] = (design.a @ self.state + design.b * rate)[LATERAL:]
        station, y, yaw, _ = self.past[0]
        yaw += STEP * v * self.state[YAW_RATE] / design.speed
        slip = self.state[LATERAL] / design.speed
        self.past.appendleft((station + STEP * v, y + STEP * v * (yaw + slip), yaw, slip))


def design(car: Car, sheet: Datasheet, v: float) -> Design:
    (a, b, e), unit, reach = model(car, sheet, v), np.eye(8), DISTANCE + v * TIME
    course = COURSE * reach * (unit[HEADING] + unit[LATERAL] / v)
    p = np.outer(course, course) + np.diag(unit[D] + INTEGRAL_WEIGHT**2 * unit[INTEGRAL])
    r = (reach**3 / v) ** 2
    power, g = a, np.outer(b, b) / r
    for _ in range(DOUBLINGS):
        w = np.linalg.inv(unit + g @ p)
        power, g, p = power @ w @ power, g + power @ w @ g @ power.T, p + power.T @ p @ w @ power

    into_input = b / (r + b @ p @ b)
    feedback = a.T @ p @ into_input
    closed, costate, preview = (a - np.outer(b, feedback)).T, p @ e, []
    for _ in range(round(PREVIEW_REACHES * reach / (v * STEP))):
        preview.append(-into_input @ costate)
        costate = closed @ costate
    # The last curvature is taken to hold for ever.
    preview.append(-into_input @ np.linalg.solve(unit - closed, costate))
    return Design(v, a, b, feedback, np.array(preview))


def model(car: Car, sheet: Datasheet, v: float) -> tuple[Array, Array, Array]:
    """A, B and E of a single track of unit mass, by an implicit Euler step of M ẋ = F x + …."""
    m, f = np.eye(8), np.zeros((8, 8))
    f[D, HEADING], f[LATERAL, YAW_RATE], f[RACK_RATE, RACK] = v, -v, -1
    f[D, LATERAL] = f[HEADING, YAW_RATE] = f[INTEGRAL, D] = 1
    f[RACK, RACK_RATE] = f[RACK_RATE, COMMAND] = 1
    to_front, to_rear = sheet.wheelbase - sheet.to_rear, sheet.to_rear
    for load, slip, arm, steered in (
        (to_rear, sheet.rear_slip + sheet.understeer, to_front, sheet.angle_per_curvature(v)),
        (to_front, sheet.rear_slip, -to_rear, 0.0),
    ):
        force = np.array([-1 / v, -arm / v, steered]) * load / (sheet.wheelbase * slip)
        f[LATERAL : YAW_RATE + 1, LATERAL : RACK + 1] += np.outer([1, arm], force)
    m[YAW_RATE, YAW_RATE] = to_front * to_rear
    m[RACK_RATE, RACK_RATE] = (2 * math.pi * car.ring) ** -2 if car.ring else 0
    f[RACK_RATE, RACK_RATE] = -RACK_DAMPING / (math.pi * car.ring) if car.ring else -car.lag
    step = np.linalg.inv(m - STEP * f).astype(np.float64)
    return step @ m, STEP * step[:, COMMAND], -STEP * v * step[:, HEADING]
