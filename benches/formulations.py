"""A planning step as the QPs that general solvers take, and its exact optimum."""

from dataclasses import dataclass
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray
from scipy.linalg import block_diag

Array = NDArray[Any]

# The planner's stand-in for no bound is larger than this.
UNBOUNDED = 1e20
# A soft row without bounds gets these, so that each step of a run has the same rows.
FAR = 100.0


class Answer(NamedTuple):
    """What a solver found. z starts with u."""

    z: Array
    seconds: float
    iterations: int


@dataclass
class Qp:
    """min z'Pz/2 + q'z, with lower <= z <= upper, low <= Az <= high and Ez = e. z starts with u."""

    p: Array
    q: Array
    lower: Array
    upper: Array
    a: Array
    low: Array
    high: Array
    e_matrix: Array
    e: Array


@dataclass
class Rows:
    """Intervals for linear functions of the states. Soft ones cost weight * excess^2."""

    stage: Array
    coefficients: Array
    weight: Array
    low: Array
    high: Array

    def matrix(self, n: int) -> Array:
        """The functions over the states of all n stages."""
        matrix = np.zeros((len(self.stage), n, 4))
        matrix[np.arange(len(self.stage)), self.stage] = self.coefficients
        return matrix.reshape(-1, 4 * n)


def chosen_rows(coefficients: Array, bands: Array, chosen: Array) -> Rows:
    """The `chosen` of each stage's rows. `bands` has weights, lows and highs."""
    weight, low, high = (bands[:, part][chosen] for part in range(3))
    return Rows(np.nonzero(chosen)[0], coefficients[chosen], weight, low, high)


class Step:
    """The planner's problem: x = free + gain u, pulled to a centre, with soft and hard rows."""

    def __init__(self, data: dict[str, Any]) -> None:
        # By how many stages the horizon has moved since the last step; None in a run's first.
        self.shift: int | None = data["shift"]
        self.own = np.array(data["own"])
        self.n = n = len(self.own)
        self.start, self.b, self.drift = (np.array(data[k]) for k in ("start", "b", "drift"))
        self.a = np.array([np.eye(4) + np.column_stack([np.zeros(4), *a]) for a in data["a"]])
        self.input_weight = np.array(data["input_weight"])
        self.pull, self.centre = np.ravel(data["pull"]), np.ravel(data["centre"])

        plain = np.tile(np.eye(4), (n, 1, 1))
        leading = plain.copy()
        leading[:, 2, 3] = data["lead"]
        bands = np.concatenate([data["funnel"], data["guard"]], axis=2)
        bands[:, 1:] = np.clip(bands[:, 1:], -FAR, FAR)
        self.soft = chosen_rows(np.concatenate([plain, leading], axis=1), bands, bands[:, 0] > 0)
        limits = np.concatenate([np.zeros((n, 1, 4)), data["limits"]], axis=1)
        self.u_low, self.u_high = limits[:, 1, 0], limits[:, 2, 0]
        self.hard = chosen_rows(leading, limits, (limits[:, 2] < UNBOUNDED) & (np.arange(4) > 1))

        # The dynamics solved for x, in extended precision.
        x, gain = self.start.astype(np.longdouble), np.zeros((4, n), dtype=np.longdouble)
        free, gains = [], []
        for i in range(n):
            x, gain = self.a[i] @ x + self.drift[i], self.a[i] @ gain
            gain[:, i] = self.b[i]
            free.append(x)
            gains.append(gain)
        self.free, self.gain = np.concatenate(free), np.vstack(gains)

    def in_inputs(self, rows: Rows) -> tuple[Array, Array, Array]:
        """The rows as low <= matrix u <= high, in extended precision."""
        matrix = rows.matrix(self.n)
        return matrix @ self.gain, rows.low - matrix @ self.free, rows.high - matrix @ self.free

    def pulled(self) -> tuple[Array, Array]:
        """Hessian and gradient, in u, of the costs that have no dead zone."""
        weighted = self.gain.T * self.pull
        return np.diag(self.input_weight) + weighted @ self.gain, weighted @ (
            self.free - self.centre
        )

    def condensed(self) -> Qp:
        """The inputs, and for each soft row the excess over it."""
        (soft, low, high), (hard, least, most) = (
            self.in_inputs(self.soft),
            self.in_inputs(self.hard),
        )
        (hessian, gradient), m = self.pulled(), len(low)
        parts = [
            block_diag(hessian, np.diag(self.soft.weight)),
            np.r_[gradient, np.zeros(m)],
            np.r_[self.u_low, np.full(m, -np.inf)],
            np.r_[self.u_high, np.full(m, np.inf)],
            np.block([[soft, -np.eye(m)], [hard, np.zeros((len(hard), m))]]),
            np.r_[low, least],
            np.r_[high, most],
            np.zeros((0, self.n + m)),
            np.zeros(0),
        ]
        return Qp(*(np.ascontiguousarray(part, dtype=float) for part in parts))

    def targeted(self) -> Qp:
        """The inputs, and for each soft row a target inside it. Only the hard rows are no boxes."""
        qp, n, weight = self.condensed(), self.n, self.soft.weight
        m = len(weight)
        excess = np.hstack([qp.a[:m, :n], -np.eye(m)])
        p = block_diag(qp.p[:n, :n], np.zeros((m, m))) + excess.T @ (weight[:, None] * excess)
        lower, upper = np.r_[self.u_low, qp.low[:m]], np.r_[self.u_high, qp.high[:m]]
        return Qp(p, qp.q, lower, upper, qp.a[m:], qp.low[m:], qp.high[m:], qp.e_matrix, qp.e)

    def sparse(self) -> Qp:
        """The paper's variables: inputs, states and a target inside each soft row."""
        n, m = self.n, len(self.soft.weight)
        excess = np.hstack([np.zeros((m, n)), self.soft.matrix(n), -np.eye(m)])
        p = np.diag(np.r_[self.input_weight, self.pull, np.zeros(m)])
        dynamics = np.hstack(
            [-block_diag(*self.b[:, :, None]), np.eye(4 * n), np.zeros((4 * n, m))]
        )
        dynamics[4:, n : 5 * n - 4] -= block_diag(*self.a[1:])
        hard, most = self.hard.matrix(n), np.full((2, 4 * n), np.inf)
        is_box = np.count_nonzero(hard, axis=1) == 1
        most[:, hard[is_box].argmax(axis=1)] = -self.hard.low[is_box], self.hard.high[is_box]
        return Qp(
            p=p + excess.T @ (self.soft.weight[:, None] * excess),
            q=np.r_[np.zeros(n), -self.pull * self.centre, np.zeros(m)],
            lower=np.r_[self.u_low, -most[0], self.soft.low],
            upper=np.r_[self.u_high, most[1], self.soft.high],
            a=np.pad(hard[~is_box], ((0, 0), (n, m))),
            low=self.hard.low[~is_box],
            high=self.hard.high[~is_box],
            e_matrix=dynamics,
            e=self.drift.ravel() + np.r_[self.a[0] @ self.start, np.zeros(4 * n - 4)],
        )

    def optimum(self) -> tuple[Array, bool]:
        """The exact inputs, and whether a limit is active.

        The own solution only suggests the active set. Its equations are solved in extended
        precision, and the result is checked against all the conditions of optimality.
        """
        n, (soft, low, high), (hessian, gradient) = self.n, self.in_inputs(self.soft), self.pulled()
        target = np.clip(soft @ self.own, low, high)
        weight = self.soft.weight * (target != soft @ self.own)
        boxes = np.eye(n), self.u_low, self.u_high
        rows, least, most = map(np.concatenate, zip(boxes, self.in_inputs(self.hard), strict=True))
        values, margin = rows @ self.own, 1e-10 * (most - least)
        sides = 1.0 * (values > most - margin) - (values < least + margin)
        held = sides != 0
        hessian = hessian + soft.T @ (weight[:, None] * soft)
        kkt = np.block([[hessian, rows[held].T], [rows[held], np.zeros((held.sum(),) * 2)]])
        right = np.r_[soft.T @ (weight * target) - gradient, np.where(sides > 0, most, least)[held]]
        scale = np.r_[np.diag(hessian) ** -0.5, np.ones(held.sum())]
        scale[n:] /= np.abs(rows[held] * scale[:n]).max(axis=1)
        scaled, z = (scale[:, None] * kkt * scale).astype(float), np.zeros_like(right)
        for _ in range(6):
            z += scale * np.linalg.solve(scaled, (scale * (right - kkt @ z)).astype(float))
        u = z[:n]
        forces = self.soft.weight * (soft @ u - np.clip(soft @ u, low, high))
        optimal = (
            np.abs(forces - weight * (soft @ u - target)).max() < 1e-8 * (1 + np.abs(forces).max())
            and (np.abs(rows @ u - np.clip(rows @ u, least, most)) <= 10 * margin).all()
            and (sides[held] * z[n:] / scale[n:] > -1e-7).all()
        )
        if not optimal:
            raise ArithmeticError("the own solver's active set is not the optimal one")
        return u.astype(float), bool(held.any())
