"""Drives many cases on all cores, and sums them up."""

import multiprocessing
from collections.abc import Iterator, Sequence
from concurrent.futures import ProcessPoolExecutor
from typing import NamedTuple

import numpy as np

from .cases import CAR, Case
from .fmu import Archive
from .loop import IN_LANE, LOST, Result, drive
from .vehicles import datasheet

# In a ratio, a smaller offset or jerk counts as this.
FLOOR = Result(0.05, 0.1)

Row = dict[str, Result]


class Summary(NamedTuple):
    in_lane: int
    lost: int
    worst: float  # m
    # Against pursuit, as geometric means; None where there is no such case.
    exact: Result | None
    noisy: Result | None


def drive_all(cases: Sequence[Case], controllers: list[str], archive: Archive) -> Iterator[Row]:
    """The result of each controller in each case, in order."""
    # Compiles the models, which the workers then inherit.
    datasheet(CAR)
    context = multiprocessing.get_context("fork")
    with ProcessPoolExecutor(None, context, Worker.start, (controllers, archive)) as pool:
        yield from pool.map(Worker.drive, cases)


class Worker:
    controllers: list[str]
    archive: Archive

    @classmethod
    def start(cls, controllers: list[str], archive: Archive) -> None:
        cls.controllers, cls.archive = controllers, archive

    @classmethod
    def drive(cls, case: Case) -> Row:
        return {name: drive(case, name, cls.archive) for name in cls.controllers}


def summarise(cases: Sequence[Case], rows: Sequence[Row], controller: str) -> Summary:
    """`rows` must hold pursuit's results too."""
    own, pursuit = (np.array([row[name] for row in rows]) for name in (controller, "pursuit"))
    logarithms = np.log(np.maximum(own, FLOOR) / np.maximum(pursuit, FLOOR))
    is_noisy = np.array([case.sensor.noise > 0 for case in cases])
    exact, noisy = (
        Result(*np.exp(logarithms[chosen].mean(axis=0))) if chosen.any() else None
        for chosen in (~is_noisy, is_noisy)
    )
    offsets = own[:, 0]
    in_lane, lost = int((offsets < IN_LANE).sum()), int((offsets >= LOST).sum())
    return Summary(in_lane, lost, float(offsets.max()), exact, noisy)


def cell(result: Result | None) -> str:
    return f"{result.offset:.2f} / {result.jerk:.2f}" if result else ""
