"""Textbook controllers. Each is told the car's true understeer, slip and centre of gravity."""

import math

import numpy as np

from .sensors import Frame, Motion
from .vehicles import Datasheet

SHARES = (np.arange(12) + 0.5) / 12  # of the look-ahead


def stanley(car: Datasheet, frame: Frame, motion: Motion) -> float:
    """With the curvature fed forward, and a gain on the heading that falls with speed."""
    offset_gain, heading_gain, preview = 1.27, 1.78, 0.217
    v = motion.speed
    here, ahead = np.interp([0, v * preview], frame.stations, frame.kappas)
    course = frame.heading + (car.to_rear - car.rear_slip * v * v) * here
    error = frame.offset + (car.wheelbase - car.to_rear) * course
    feedback = course + math.atan(offset_gain * error / (v + 1))
    gain = car.angle_per_curvature(v)
    return float(gain * ahead - min(1.0, heading_gain * gain / v) * feedback)


def pursuit(car: Datasheet, frame: Frame, motion: Motion) -> float:
    """Pure pursuit from the rear axle, with a look-ahead that grows with speed."""
    v = motion.speed
    reach = 1.69 + 0.887 * v
    kappas = np.interp(SHARES * reach - car.to_rear, frame.stations, frame.kappas)
    course = frame.heading + (car.to_rear - car.rear_slip * v * v) * frame.kappas[0]
    bend = reach**2 * (kappas @ (1 - SHARES)) / len(SHARES)
    aside = bend - (frame.offset - car.to_rear * frame.heading) - reach * course
    return float(car.angle_per_curvature(v) * 2 * aside / reach**2)
