"""One closed loop."""

import math
from collections.abc import Callable
from contextlib import closing
from functools import partial
from typing import NamedTuple

import numpy as np

from . import peers
from .cases import Case
from .fmu import Archive, Planner
from .lqr import Lqr
from .models import STEP
from .roads import Track
from .sensors import Frame, Motion, Perception
from .vehicles import STEERING_RATIO, Vehicle, datasheet

# `wired` and `bare` are the FMU, with and without gyro and steering wheel.
CONTROLLERS = ["wired", "bare", "pursuit", "stanley", "lqr"]
LOST = 5.0  # m; a spin counts as this too
IN_LANE = 0.85  # m: a car of 1.8 m in a lane of 3.5 m
GYRO_ERROR = 0.001  # rad/s: the deviation of its noise, and of its bias
DRIVER_OFFSET = 0.6  # m
JERK_STEPS = 10


class Result(NamedTuple):
    offset: float  # the largest, m
    jerk: float  # the RMS over JERK_STEPS, m/s³


def drive(case: Case, controller: str, archive: Archive) -> Result:
    sheet = datasheet(case.car)
    if controller in ("pursuit", "stanley"):
        return close_loop(case, partial(getattr(peers, controller), sheet))
    if controller == "lqr":
        return close_loop(case, Lqr(case.car, sheet, case.road.first_curvature).steer)
    with closing(Planner(archive, sheet.wheelbase, case.sensor, controller == "wired")) as planner:
        return close_loop(case, planner.steer)


def close_loop(case: Case, steer: Callable[[Frame, Motion], float]) -> Result:
    track, sheet = Track(case.road), datasheet(case.car)
    car = Vehicle(case.car, track.row(0)[1], track.row(0)[0])
    perception, chance = Perception(case.sensor, track), np.random.default_rng(case.sensor.seed)
    gyro_bias = GYRO_ERROR * chance.normal()
    s, d, heading = 0.0, 0.0, -math.atan2(car.vy, car.vx)
    log: list[tuple[float, float]] = []
    while s < case.road.length and abs(d) < LOST and not spins(car):
        kappa, wanted, a, wind, slope = track.row(s)
        vx, vy, r, v = car.vx, car.vy, car.yaw_rate, math.hypot(car.vx, car.vy)
        wheel = math.radians(round(math.degrees(car.rack) * STEERING_RATIO, 1))
        gyro = r + gyro_bias + GYRO_ERROR * chance.normal()
        frame = perception.see(len(log), s, d, heading, v)
        command = steer(frame, Motion(v, a, gyro, wheel, math.atan2(vy, vx)))
        if case.override[0] <= len(log) * STEP < case.override[1]:
            correction = (DRIVER_OFFSET - d - 1.8 * v * heading) / v**2
            command = sheet.angle_per_curvature(v) * (kappa + correction)
        try:
            car.step(command, wanted, a, wind, slope)
        except ZeroDivisionError:  # a wheel of a spinning car stands still
            break
        vx, vy, r = (vx + car.vx) / 2, (vy + car.vy) / 2, (r + car.yaw_rate) / 2
        ds = STEP * (vx * math.cos(heading) - vy * math.sin(heading)) / (1 - kappa * d)
        turn = STEP * r - ds * track.row(s + ds / 2)[0]
        d += STEP * (vx * math.sin(heading + turn / 2) + vy * math.cos(heading + turn / 2))
        s, heading = s + ds, heading + turn
        log.append((d, car.lateral_acceleration))

    offsets, accelerations = np.transpose(log)
    offset = max(0.0, (case.side * offsets).max()) if case.side else abs(offsets).max()
    jerks = (accelerations[JERK_STEPS:] - accelerations[:-JERK_STEPS]) / (JERK_STEPS * STEP)
    return Result(float(offset) if s >= case.road.length else LOST, math.sqrt(np.mean(jerks**2)))


def spins(car: Vehicle) -> bool:
    return not (abs(car.vy) < 0.4 * car.vx and abs(car.lateral_acceleration) < 11)
