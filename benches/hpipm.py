"""HPIPM on the problem's own stages, with the funnel as its soft constraints.

CasADi carries the library, but its wrapper hides the soft constraints. So the library is called
directly, and only `d_ocp_qp_ipm_solve` is timed.
"""

import ctypes
import itertools
import time
from pathlib import Path
from typing import NamedTuple

import casadi
import numpy as np

from formulations import Answer, Array, Step

LIBRARY = ctypes.CDLL(str(Path(casadi.__file__).with_name("libhpipm.so")))
# The two fastest of its modes, in the order of their numbers.
MODES = ["absolute", "speed"]


class Settings(NamedTuple):
    mode: str
    warm: bool
    # The first barrier parameter, and the tolerance on complementarity.
    barrier: float
    tolerance: float

    @property
    def name(self) -> str:
        start = "warm" if self.warm else "cold"
        return f"{self.mode}, {start}, barrier {self.barrier:g} to {self.tolerance:g}"


SETTINGS = list(
    itertools.starmap(
        Settings,
        itertools.product(MODES, [False, True], [1e-2, 1.0], [1e-6, 1e-8, 1e-10]),
    )
)


def call(name: str, *arguments: object) -> int:
    """Calls `d_ocp_qp_NAME`. Arrays go as pointers, matrices by columns."""
    kept = [np.asfortranarray(a) if isinstance(a, np.ndarray) else a for a in arguments]
    raw = [ctypes.c_void_p(a.ctypes.data) if isinstance(a, np.ndarray) else a for a in kept]
    return int(getattr(LIBRARY, f"d_ocp_qp_{name}")(*raw))


class Hpipm:
    """Stage 0 has no state, since the start is known. Stage i has the rows of node i."""

    def __init__(self, settings: Settings) -> None:
        self.settings = settings
        self.memory: list[Array] = []

    def create(self, kind: str, *arguments: object) -> Array:
        """One of the library's objects, with its memory."""
        sizes = call(f"{kind}strsize"), call(f"{kind}memsize", *arguments)
        struct, memory = (np.zeros(size + 64, dtype=np.uint8) for size in sizes)
        call(f"{kind}create", *arguments, struct, memory)
        self.memory.append(memory)
        return struct

    def set_up(self, n: int, counts: list[dict[str, int]]) -> None:
        self.dimensions = dimensions = self.create("dim_", n)
        for stage, sizes in enumerate(counts):
            for name, size in sizes.items():
                call("dim_set", name.encode(), stage, size, dimensions)
        self.qp, self.solution = self.create("", dimensions), self.create("sol_", dimensions)
        self.options = self.create("ipm_arg_", dimensions)
        call("ipm_arg_set_default", MODES.index(self.settings.mode), self.options)
        self.set_option("iter_max", np.intc(100))
        self.set_option("mu0", self.settings.barrier)
        self.set_option("tol_comp", self.settings.tolerance)
        self.workspace = self.create("ipm_ws_", dimensions, self.options)

    def set_option(self, name: str, value: float | np.intc) -> None:
        call("ipm_arg_set", name.encode(), np.array([value]), self.options)

    def __call__(self, step: Step) -> Answer:
        stages = [fields(step, stage) for stage in range(step.n + 1)]
        if not self.memory:
            self.set_up(step.n, [counts for counts, _ in stages])
        elif self.settings.warm:
            self.set_option("warm_start", np.intc(1))
            self.shift(step)
        for stage, (_, values) in enumerate(stages):
            for name, value in values.items():
                if value.size:
                    call("set", name.encode(), stage, value, self.qp)

        objects = self.qp, self.solution, self.options, self.workspace
        solve, pointers = (
            LIBRARY.d_ocp_qp_ipm_solve,
            [ctypes.c_void_p(o.ctypes.data) for o in objects],
        )
        start = time.perf_counter()
        solve(*pointers)
        seconds = time.perf_counter() - start
        iterations = np.zeros(1, dtype=np.intc)
        call("ipm_get", b"iter", self.workspace, iterations)
        inputs = [self.get(b"u", stage)[0] for stage in range(step.n)]
        return Answer(np.array(inputs), seconds, int(iterations[0]))

    def get(self, name: bytes, stage: int) -> Array:
        value = np.zeros(4)
        call("sol_get", name, stage, self.solution, value)
        return value

    def shift(self, step: Step) -> None:
        """Starts from the last inputs, moved with the horizon, and the states that they give."""
        later = [min(stage + (step.shift or 0), step.n - 1) for stage in range(step.n)]
        inputs = np.array([self.get(b"u", stage)[0] for stage in later])
        states = (step.free + step.gain @ inputs).astype(float).reshape(-1, 4)
        for stage in range(step.n):
            call("sol_set", b"u", stage, inputs[stage : stage + 1], self.solution)
            call("sol_set", b"x", stage + 1, states[stage], self.solution)


def fields(step: Step, stage: int) -> tuple[dict[str, int], dict[str, Array]]:
    """The sizes and the data of one stage. A row on a single state is a box, if it is the first."""
    counts = {"nx": 4 * (stage > 0), "nu": int(stage < step.n)}
    values: dict[str, Array] = {}
    if stage < step.n:
        this = slice(stage, stage + 1)
        values |= {"B": step.b[stage], "R": step.input_weight[this], "b": step.drift[stage]}
        values |= {"idxbu": np.zeros(1, np.intc), "lbu": step.u_low[this], "ubu": step.u_high[this]}
        values |= {"A": step.a[stage]} if stage else {"b": step.a[0] @ step.start + step.drift[0]}
    counts["nbu"] = counts["nu"]
    if stage == 0:
        return counts, values

    node = slice(4 * stage - 4, 4 * stage)
    values |= {"Q": np.diag(step.pull[node]), "q": -step.pull[node] * step.centre[node]}
    c, weight, low, high = (
        np.concatenate(
            [getattr(rows, name)[rows.stage == stage - 1] for rows in (step.soft, step.hard)]
        )
        for name in ("coefficients", "weight", "low", "high")
    )
    slots = np.where(np.count_nonzero(c, axis=1) == 1, c.argmax(axis=1), -1)
    is_box = np.array([slot >= 0 and slot not in slots[:i] for i, slot in enumerate(slots)])
    weight = np.r_[weight[is_box], weight[~is_box]]
    soft = np.flatnonzero(weight)
    counts |= {"nbx": int(is_box.sum()), "ng": int((~is_box).sum()), "ns": len(soft)}
    values |= {"idxbx": slots[is_box].astype(np.intc), "lbx": low[is_box], "ubx": high[is_box]}
    values |= {"C": c[~is_box], "lg": low[~is_box], "ug": high[~is_box]}
    values |= {
        "idxs": (counts["nbu"] + soft).astype(np.intc),
        "Zl": weight[soft],
        "Zu": weight[soft],
    }
    # A quadratic cost keeps the slacks positive by itself, so their bounds are left out.
    return counts, values | {"lls_mask": np.zeros(len(soft)), "lus_mask": np.zeros(len(soft))}
