"""What a controller is told about the lane and the car."""

import math
from collections import deque
from dataclasses import dataclass
from enum import IntEnum
from typing import NamedTuple

import numpy as np

from .models import STEP
from .roads import Array, Track

PREVIEWS = np.array([0.0, 15, 30, 60, 100])  # m
ROAD_POINTS = 32
# Of a camera's offset, heading, curvature and curvature rate. Half of the noise's variance is
# white, and half lasts for NOISE_TIME.
NOISE = np.array([0.02, 0.002, 1e-4, 3e-6])
RESOLUTION = np.array([8.0, 0.7, 0.04, 1e-3]) / 1024
NOISE_TIME = 0.5  # s
LATENCY, PERIOD = 8, 4  # steps: 80 ms, 25 Hz

# The camera's least squares, over shares of its reach. Near markings count more.
SHARES = np.linspace(0, 1, 16)
WEIGHTS = 1 / (0.1 + SHARES)
TERMS = np.c_[SHARES**0, SHARES, SHARES**2 / 2, SHARES**3 / 6]
FIT = np.linalg.pinv(WEIGHTS[:, None] * TERMS) * WEIGHTS


class Source(IntEnum):
    """The FMU's `road.source`."""

    POINTS = 0
    CAMERA = 1
    PREVIEW = 2


@dataclass(frozen=True)
class Sensor:
    source: Source = Source.PREVIEW
    mounting: float = 0.0  # degrees
    noise: float = 0.0  # of a camera: a factor on NOISE; above 0 it also rounds
    steps: tuple[float, float] | None = None  # of a preview: resolution of offset and heading
    seed: int = 1


class Frame(NamedTuple):
    time: float
    offset: float
    heading: float  # yaw minus the road's tangent
    stations: Array
    kappas: Array  # linear between the stations
    extra: Array  # a camera's coefficients, or the points' tangents and curvature rates


class Motion(NamedTuple):
    speed: float
    acceleration: float
    yaw_rate: float  # with noise and bias
    wheel: float  # the steering wheel's angle, before any play
    side_slip: float  # only for the direction of travel that goes with points


class Perception:
    def __init__(self, sensor: Sensor, track: Track) -> None:
        self.sensor, self.track = sensor, track
        self.chance = np.random.default_rng(sensor.seed)
        self.lasting = self.chance.normal(size=4)
        # The camera's frames with the step at which each arrives; the first is the newest there.
        self.frames: deque[tuple[int, Frame]] = deque()

    def see(self, step: int, s: float, d: float, heading: float, v: float) -> Frame:
        track, sensor, time = self.track, self.sensor, step * STEP
        heading += math.radians(sensor.mounting)
        if sensor.source == Source.PREVIEW:
            if sensor.steps:
                d = round(d / sensor.steps[0]) * sensor.steps[0]
                heading = round(heading / sensor.steps[1]) * sensor.steps[1]
            kappas = track.at(track.kappa, s + PREVIEWS)
            return Frame(time, d, heading, PREVIEWS, kappas, np.empty(0))
        if sensor.source == Source.POINTS:
            ahead = np.linspace(0, 7 * v, ROAD_POINTS)
            extra = np.array([track.at(table, s + ahead) for table in (track.theta, track.dkappa)])
            return Frame(time, d, heading, ahead, track.at(track.kappa, s + ahead), extra)
        if step % PERIOD == 0:
            self.frames.append((step + LATENCY, self.cubic(time, s, d, heading, v)))
        if len(self.frames) > 1 and self.frames[1][0] <= step:
            self.frames.popleft()
        return self.frames[0][1]

    def cubic(self, time: float, s: float, d: float, heading: float, v: float) -> Frame:
        """The least-squares cubic over 2 s of road, as a lane camera gives it."""
        track, reach = self.track, max(12.0, 2 * v)
        x = SHARES * reach
        y = track.at(track.area, s + x)
        aside = y - y[0] - (track.at(track.theta, s) + heading) * x - d
        c = FIT @ aside / reach ** np.arange(4)
        if self.sensor.noise:
            kept = math.exp(-PERIOD * STEP / NOISE_TIME)
            self.lasting = kept * self.lasting + math.sqrt(1 - kept**2) * self.chance.normal(size=4)
            noise = NOISE * (self.lasting + self.chance.normal(size=4)) / math.sqrt(2)
            c = np.round((c + self.sensor.noise * noise) / RESOLUTION) * RESOLUTION
        kappas = np.array([c[2], c[2] + c[3] * reach])
        return Frame(time, -c[0], -c[1], np.array([0, reach]), kappas, c)
