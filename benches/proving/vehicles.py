"""A CommonRoad vehicle behind a steering and a speed control."""

import functools
import math
from collections import deque
from dataclasses import dataclass, replace

from . import models
from .models import STEP

STEERING_RATIO = 15.0
RACK_DAMPING = 0.4
COMPLIANCE_LAG = 0.05  # s
SPEED_GAIN = 1.5  # 1/s


@dataclass(frozen=True)
class Car:
    """Angles are at the road wheels."""

    model: str = "mb"  # mb: multi-body; std: single-track drift
    number: int = 2  # 1 Ford Escort, 2 BMW 320i, 3 VW Vanagon; 0: our truck of 12 t
    dead_time: float = 0.08  # s
    lag: float = 0.10  # s
    rate_limit: float = 0.4  # rad/s, the package's own
    play: float = 0.0  # degrees, the whole width
    offset: float = 0.0  # degrees
    compliance: float = 0.0  # rad/(m/s²) of understeer; the package's cars are almost neutral
    friction: float = 0.0  # 0: the tyre's own 1.05
    ring: float = 0.0  # Hz; above 0 the rack rings in place of the lag
    gain: float = 1.0  # the true angle over the nominal one, as from a wrong ratio
    stop: float = 45.0  # degrees


@dataclass(frozen=True)
class Datasheet:
    wheelbase: float  # m
    to_rear: float  # m, from the centre of gravity
    understeer: float  # rad/(m/s²)
    rear_slip: float  # rad/(m/s²)

    def angle_per_curvature(self, v: float) -> float:
        return self.wheelbase + self.understeer * v * v


class Vehicle:
    def __init__(self, car: Car, speed: float, kappa: float = 0.0) -> None:
        """A vehicle that corners steadily on the curvature `kappa`."""
        self.car, self.p = car, models.parameters(car.number, car.friction)
        self.wheelbase = float(self.p["a"] + self.p["b"])
        self.state = models.straight_ahead(car.model, self.p, speed)
        self.pending = deque([0.0] * round(car.dead_time / STEP))
        self.command = self.rack = self.rack_rate = self.linkage = self.load = 0.0
        self.vx, self.vy, self.yaw_rate, self.lateral_acceleration = speed, 0.0, 0.0, 0.0
        for _ in range(1500 if kappa else 0):
            error = kappa - self.yaw_rate / self.vx
            self.step(self.command + 0.8 * STEP * self.wheelbase * error, speed)

    def step(
        self, command: float, v: float, a: float = 0.0, wind: float = 0.0, slope: float = 0.0
    ) -> None:
        """Takes a road-wheel angle, the wanted speed and acceleration, and the outside forces."""
        self.load += (self.lateral_acceleration - slope - self.load) * STEP / COMPLIANCE_LAG
        wheel = self.steer(command) - self.car.compliance * self.load
        before, pedal = self.vy, a + SPEED_GAIN * (v - self.vx)
        motion = models.advance(self.state, self.p, wheel, pedal, wind, slope)
        self.vx, self.vy, self.yaw_rate = motion
        self.lateral_acceleration = (self.vy - before) / STEP + self.vx * self.yaw_rate

    def steer(self, command: float) -> float:
        car, self.command = self.car, command
        self.pending.append(clamp(command, math.radians(car.stop)))
        error, omega = self.pending.popleft() - self.rack, 2 * math.pi * car.ring
        self.rack_rate += STEP * omega * (omega * error - 2 * RACK_DAMPING * self.rack_rate)
        move = STEP * self.rack_rate if car.ring else error * (1 - math.exp(-STEP / car.lag))
        self.rack += clamp(move, car.rate_limit * STEP)
        gap = math.radians(car.play) / 2
        self.linkage = max(self.rack - gap, min(self.rack + gap, self.linkage))
        return car.gain * self.linkage + math.radians(car.offset)


def clamp(value: float, most: float) -> float:
    return max(-most, min(most, value))


def datasheet(car: Car, ay: float = 2.0) -> Datasheet:
    """What a steady circle at 25 m/s and `ay` tells of `car`, on a dry road and steered well."""
    return measure(replace(Car(car.model, car.number, 0), compliance=car.compliance), ay)


@functools.cache
def measure(car: Car, ay: float) -> Datasheet:
    vehicle = Vehicle(car, 25.0, ay / 25**2)
    to_rear, kappa = float(vehicle.p["b"]), vehicle.yaw_rate / vehicle.vx
    understeer = vehicle.command - vehicle.wheelbase * kappa
    slip = to_rear * kappa - vehicle.vy / vehicle.vx
    per = vehicle.lateral_acceleration
    return Datasheet(vehicle.wheelbase, to_rear, understeer / per, slip / per)
