"""The peers, each timed by its own clock. A solver object lasts for one closed-loop run."""

import contextlib
import io
from collections.abc import Callable
from functools import partial
from typing import Any, NamedTuple

import casadi
import clarabel
import daqp
import numpy as np
import osqp
import piqp
from scipy import sparse

from formulations import Answer, Array, Qp, Step
from hpipm import SETTINGS, Hpipm

# The sense of a soft constraint.
DAQP_SOFT = 8


def stacked(qp: Qp) -> tuple[Array, Array, Array]:
    """All constraints as low <= Az <= high."""
    bounded = np.isfinite(qp.upper)
    return (
        np.vstack([qp.e_matrix, np.eye(len(qp.q))[bounded], qp.a]),
        np.r_[qp.e, qp.lower[bounded], qp.low],
        np.r_[qp.e, qp.upper[bounded], qp.high],
    )


class Daqp:
    """Set-up and solve, since the matrices change with the speed."""

    def __init__(self, warm: bool) -> None:
        self.warm = warm
        self.multipliers: Array | None = None

    def __call__(self, qp: Qp) -> Answer:
        bounded = np.isfinite(qp.upper)
        high, low = np.r_[qp.upper[bounded], qp.high], np.r_[qp.lower[bounded], qp.low]
        sense = np.zeros(len(high), dtype=np.intc)
        settings: dict[str, Any] = {"primal_tol": 1e-9}
        if self.warm and self.multipliers is not None:
            settings["dual_start"] = self.multipliers
        z, _, _, info = daqp.solve(qp.p, qp.q, qp.a, high, low, sense, **settings)
        self.multipliers = info["lam"]
        return Answer(z, info["setup_time"] + info["solve_time"], info["iterations"])


class SoftDaqp(Daqp):
    """The same with the inputs as the only variables, and the excesses as its soft constraints."""

    def solve(self, step: Step) -> Answer:
        qp, n, m = step.condensed(), step.n, len(step.soft.weight)
        hessian, a = np.ascontiguousarray(qp.p[:n, :n]), np.ascontiguousarray(qp.a[:, :n])
        sense, softness = np.zeros(n + len(a), dtype=np.intc), np.ones(n + len(a))
        sense[n : n + m], softness[n : n + m] = DAQP_SOFT, 1 / step.soft.weight
        model = daqp.Model()
        model.settings = model.settings | {"primal_tol": 1e-9}
        high, low = np.r_[step.u_high, qp.high], np.r_[step.u_low, qp.low]
        start = self.multipliers if self.warm else None
        _, seconds = model.setup(hessian, qp.q[:n].copy(), a, high, low, sense, dual_start=start)
        model.soft_weights(rho_l=softness, rho_u=softness)
        z, _, _, info = model.solve()
        self.multipliers = info["lam"]
        return Answer(z, seconds + info["solve_time"], info["iterations"])


class Osqp:
    """Update and solve at the tolerance 1e-6, warm from the step before."""

    def __init__(self) -> None:
        self.solver: Any = None

    def __call__(self, qp: Qp) -> Answer:
        dense, low, high = stacked(qp)
        a = sparse.csc_matrix(dense)
        if self.solver is None:
            self.solver = osqp.OSQP()
            tolerances = {"eps_abs": 1e-6, "eps_rel": 1e-6, "max_iter": 200_000}
            self.solver.setup(sparse.csc_matrix(qp.p), qp.q, a, low, high, verbose=0, **tolerances)
        else:
            self.solver.update(Ax=a.data, l=low, u=high)
        result = self.solver.solve(raise_error=False)
        return Answer(result.x, result.info.run_time, result.info.iter)


class Piqp:
    """Update and solve, in a workspace that is kept."""

    def __init__(self, dense: bool) -> None:
        self.solver: Any = piqp.DenseSolver() if dense else piqp.SparseSolver()
        self.solver.settings.compute_timings = True
        self.matrix: Callable[[Array], Any] = np.asfortranarray if dense else sparse.csc_matrix
        self.load = self.solver.setup

    def __call__(self, qp: Qp) -> Answer:
        p, e_matrix, a = self.matrix(qp.p), self.matrix(qp.e_matrix), self.matrix(qp.a)
        self.load(p, qp.q, e_matrix, qp.e, a, qp.low, qp.high, qp.lower, qp.upper)
        self.load = self.solver.update
        self.solver.solve()
        info = self.solver.result.info
        return Answer(self.solver.result.x.copy(), info.update_time + info.solve_time, info.iter)


def solve_clarabel(qp: Qp) -> Answer:
    """Set-up and solve; Clarabel has no warm start."""
    a, low, high = stacked(qp)
    equalities = len(qp.e)
    matrix = sparse.csc_matrix(np.vstack([a, -a[equalities:]]))
    cones = [clarabel.ZeroConeT(equalities), clarabel.NonnegativeConeT(2 * (len(a) - equalities))]
    settings = clarabel.DefaultSettings()
    settings.verbose = False
    p, b = sparse.triu(qp.p, format="csc"), np.r_[high, -low[equalities:]]
    result = clarabel.DefaultSolver(p, qp.q, matrix, b, cones, settings).solve()
    return Answer(np.array(result.x), result.solve_time, result.iterations)


class Qpoases:
    """Through CasADi, whose own clock has the solver's call apart from the wrapper's work.

    It hot-starts from the step before, with the new matrices.
    """

    def __init__(self, warm: bool) -> None:
        self.warm = warm
        self.solver: Any = None

    def __call__(self, qp: Qp) -> Answer:
        if self.solver is None or not self.warm:
            shapes = {
                "h": casadi.Sparsity.dense(*qp.p.shape),
                "a": casadi.Sparsity.dense(*qp.a.shape),
            }
            # These are the options that qpOASES recommends for MPC.
            options: dict[str, Any] = {
                "printLevel": "none",
                "error_on_fail": False,
                "record_time": True,
                "enableRamping": False,
                "enableFarBounds": True,
                "enableFlippingBounds": False,
                "enableNZCTests": False,
                "enableDriftCorrection": 0,
                "enableEqualities": True,
                "initialStatusBounds": "inactive",
                "numRefinementSteps": 0,
                "terminationTolerance": 2.221e-7,
            }
            with contextlib.redirect_stdout(io.StringIO()):
                self.solver = casadi.conic("peer", "qpoases", shapes, options)
        with contextlib.redirect_stdout(io.StringIO()):
            result = self.solver(
                h=qp.p, g=qp.q, a=qp.a, lba=qp.low, uba=qp.high, lbx=qp.lower, ubx=qp.upper
            )
        stats = self.solver.stats()
        return Answer(result["x"].full().ravel(), stats["t_wall_solver"], stats["iter_count"])


class Entry(NamedTuple):
    peer: str
    variant: str
    formulate: Callable[[Step], Any]
    make: Callable[[], Callable[[Any], Answer]]


ENTRIES = [
    Entry("DAQP", "soft", lambda step: step, lambda: SoftDaqp(warm=False).solve),
    Entry("DAQP", "soft, warm", lambda step: step, lambda: SoftDaqp(warm=True).solve),
    Entry("DAQP with slacks", "condensed", Step.condensed, lambda: Daqp(warm=False)),
    Entry("DAQP with slacks", "condensed, warm", Step.condensed, lambda: Daqp(warm=True)),
    *(
        Entry("HPIPM", settings.name, lambda step: step, partial(Hpipm, settings))
        for settings in SETTINGS
    ),
    Entry("qpOASES", "condensed, warm", Step.condensed, lambda: Qpoases(warm=True)),
    Entry("qpOASES", "with targets", Step.targeted, lambda: Qpoases(warm=False)),
    Entry("qpOASES", "with targets, warm", Step.targeted, lambda: Qpoases(warm=True)),
    Entry("OSQP", "condensed", Step.condensed, Osqp),
    Entry("OSQP", "sparse", Step.sparse, Osqp),
    Entry("PIQP", "condensed, dense", Step.condensed, lambda: Piqp(dense=True)),
    Entry("PIQP", "condensed", Step.condensed, lambda: Piqp(dense=False)),
    Entry("PIQP", "sparse", Step.sparse, lambda: Piqp(dense=False)),
    Entry("Clarabel", "condensed", Step.condensed, lambda: solve_clarabel),
    Entry("Clarabel", "sparse", Step.sparse, lambda: solve_clarabel),
]
