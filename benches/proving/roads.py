"""Roads with their speeds and disturbances. Left is positive."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from numpy.typing import NDArray

Array = NDArray[np.float64]
Points = Sequence[tuple[float, float]]
# A number, or points of (station in m, value).
Profile = float | Points

SPACING = 0.1  # m, of a road's tables
RUN_OUT = 400.0  # m of road past the end, for the sensors to look at
GRAVITY = 9.81


@dataclass(frozen=True)
class Road:
    kmh: Profile
    pieces: Points  # (length in m, curvature at its end), linear in between
    first_curvature: float = 0.0
    wind: Profile = 0.0  # N
    rise: Profile = 0.0  # the slope towards the right, which pushes the car to the left

    @cached_property
    def curvature(self) -> Points:
        """Points of (station, curvature)."""
        stations = np.cumsum([0.0] + [length for length, _ in self.pieces]).tolist()
        values = [self.first_curvature] + [kappa for _, kappa in self.pieces]
        return list(zip(stations, values, strict=True))

    @property
    def length(self) -> float:
        return self.curvature[-1][0]


class Track:
    """A road as tables over the station."""

    def __init__(self, road: Road) -> None:
        self.stations = np.arange(0, road.length + RUN_OUT, SPACING)
        self.kappa = self.along(road.curvature)
        self.dkappa = np.gradient(self.kappa, SPACING)
        self.theta = integral(self.kappa)
        self.area = integral(self.theta)
        squared = self.along([(at, (kmh / 3.6) ** 2) for at, kmh in as_points(road.kmh)])
        speed, acceleration = np.sqrt(squared), np.gradient(squared, SPACING) / 2
        forces = self.along(road.wind), GRAVITY * self.along(road.rise)
        self.rows: list[list[float]] = np.c_[self.kappa, speed, acceleration, *forces].tolist()

    def along(self, profile: Profile) -> Array:
        stations, values = np.transpose(as_points(profile))
        return np.asarray(np.interp(self.stations, stations, values))

    def at(self, table: Array, stations: Array | float) -> Array:
        return np.asarray(np.interp(stations, self.stations, table))

    def row(self, station: float) -> list[float]:
        """Curvature, speed, acceleration, the wind's force and the slope's acceleration."""
        return self.rows[round(station / SPACING)]


def as_points(profile: Profile) -> Points:
    return profile if isinstance(profile, Sequence) else [(0.0, profile)]


def integral(table: Array) -> Array:
    return np.concatenate([[0.0], np.cumsum(table[1:] + table[:-1]) * SPACING / 2])


def bend(radius: float, spiral: float, arc: float, after: float = 0) -> list[tuple[float, float]]:
    return [(spiral, 1 / radius), (arc, 1 / radius), (spiral, 0), (after + 1e-6, 0)]


def shift(width: float, length: float) -> list[tuple[float, float]]:
    """A move to the side, on one period of sinusoidal curvature."""
    peak = 2 * math.pi * width / length**2
    return [(length / 24, peak * math.sin(2 * math.pi * i / 24)) for i in range(1, 25)]
