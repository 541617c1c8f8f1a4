"""Checks `funnel`'s car against CommonRoad's.

`funnel` drives a manoeuvre with pure pursuit, on a car with the CommonRoad vehicle's mass, axles,
friction and steady slips. The same commands are then replayed into that vehicle, in open loop.

The slips come from a left and a right circle. The drift model's tyres push to one side when they
roll straight, so its two circles differ. Ours gets that push as a crossfall and a steering offset.
"""

import math
import subprocess
from dataclasses import replace
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import NamedTuple

import numpy as np

from . import models
from .cases import NAMED, NEUTRAL, Case
from .models import STEP
from .roads import Points, Track, as_points
from .vehicles import RACK_DAMPING, Vehicle, datasheet

CIRCLE = 2.0  # m/s²
GRAVITY = 9.81  # m/s²

NAMES = [
    "highway",
    "highway-neutral",
    "highway-van",
    "truck",
    "swerve-points",
    "roundabout-points",
    "ramp-hard",
    "ramp-wet",
    "banked",
    "steering-play",
    "ringing-rack",
    "wrong-ratio",
]
# The compliance that gives a vehicle its understeer takes no account of wind, so that car has none.
MANOEUVRES = {name: NAMED[name] for name in NAMES} | {"gust": replace(NAMED["gust"], car=NEUTRAL)}


class Mismatch(NamedTuple):
    """The RMS of ours less theirs, over the RMS of theirs."""

    yaw_rate: float
    lateral_acceleration: float
    side_slip: float


def scenario(case: Case) -> str:
    car, road = case.car, case.road
    sheet, right = datasheet(car, CIRCLE), datasheet(car, -CIRCLE)
    understeer = (sheet.understeer + right.understeer) / 2
    rear_slip = (sheet.rear_slip + right.rear_slip) / 2
    push = CIRCLE * (sheet.rear_slip - rear_slip) / rear_slip  # m/s², to the right
    pull = understeer * push - CIRCLE * (sheet.understeer - understeer)  # rad, to the left
    p = models.parameters(car.number, car.friction)
    front_load = sheet.to_rear / sheet.wheelbase
    plant = {
        "step": STEP,
        "mass": p["m"],
        "yaw_inertia": p["I_z"],
        "wheelbase": sheet.wheelbase,
        "front_load": front_load,
        "rear_stiffness": (1 - front_load) * p["m"] / rear_slip,
        "understeer_gradient": understeer,
        "friction": p["tire"]["p_dy1"],
        "dead_time": car.dead_time,
        "steering_lag": car.lag,
        "steering_rate_limit": car.rate_limit,
        "steering_play": math.radians(car.play),
        "steering_offset": math.radians(car.offset) + pull,
        "steering_gain": car.gain,
        **({"steering_frequency": car.ring, "steering_damping": RACK_DAMPING} if car.ring else {}),
    }
    profiles = {
        "road.curvature": road.curvature,
        "speed.kmh_by_station": as_points(road.kmh),
        "plant.wind": as_points(road.wind),
        "plant.crossfall": [
            (station, push / GRAVITY - rise) for station, rise in as_points(road.rise)
        ],
    }
    lines = ["compare = ['pursuit']", "plant.kind = 'single-track'"]
    lines += ["perception = { family = 'perfect', follow_speed = true, rate = 100, latency = 0 }"]
    lines += [f"plant.{key} = {float(value)}" for key, value in plant.items()]
    lines += [f"{key} = {as_rows(points)}" for key, points in profiles.items()]
    return "\n".join(lines)


def as_rows(points: Points) -> list[list[float]]:
    return [[float(station), float(value)] for station, value in points]


def mismatch(funnel: Path, case: Case, *options: str) -> Mismatch:
    """`options` go to `funnel run`."""
    with TemporaryDirectory() as folder:
        path = Path(folder, "twin.toml")
        path.write_text(scenario(case))
        command = [str(funnel), "run", str(path), "--out", folder, *options]
        subprocess.run(command, check=True, capture_output=True)
        trace = np.genfromtxt(Path(folder, "traces/twin~pursuit~1.csv"), delimiter=",", names=True)

    times, track = np.arange(0, trace["time"][-1], STEP), Track(case.road)
    commands, stations = (
        np.interp(times, trace["time"], trace[c]) for c in ("cmd_steering_angle", "s")
    )
    vehicle, theirs = Vehicle(case.car, track.row(0)[1]), []
    for angle, station in zip(commands, stations, strict=True):
        slip = math.atan2(vehicle.vy, vehicle.vx)
        theirs.append((vehicle.yaw_rate, vehicle.lateral_acceleration, slip))
        vehicle.step(angle, *track.row(station)[1:])

    ours = trace["kappa"] * trace["speed"], trace["lateral_acceleration"], trace["side_slip"]
    errors = np.transpose([np.interp(times, trace["time"], signal) for signal in ours]) - theirs
    return Mismatch(*(np.linalg.norm(errors, axis=0) / np.linalg.norm(theirs, axis=0)))
