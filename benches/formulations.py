"""A planning step as the QPs that general solvers take, and its exact optimum."""

from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import NDArray

Array = NDArray[Any]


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


class Step:
    """The paper's problem: states x = free + gain u, a funnel around them, and two limits."""

    def __init__(self, data: dict[str, Any]) -> None:
        self.first: bool = data["first"]
        self.own = np.array(data["own"])
        self.n = n = len(self.own)
        self.input_weight: float = data["input_weight"]
        self.limit_u: float = data["limit_u"]
        self.limit_kappa: float = data["limit_kappa"]
        self.weight, self.low, self.high = (np.ravel(data[k]) for k in ("weight", "low", "high"))
        # The dynamics as `dynamics [u, x] = known`, and solved for x in extended precision.
        self.dynamics = np.hstack([np.zeros((4 * n, n)), np.eye(4 * n)])
        self.known = np.zeros(4 * n)
        x = np.array(data["start"], dtype=np.longdouble)
        gain = np.zeros((4, n), dtype=np.longdouble)
        free, gains = [], []
        stages = zip(data["a"], data["b"], data["drift"], strict=True)
        for i, (columns, column, drift) in enumerate(stages):
            matrix = np.eye(4) + np.column_stack([np.zeros(4), *columns])
            rows = slice(4 * i, 4 * i + 4)
            x = matrix @ x + drift
            gain = matrix @ gain
            gain[:, i] = column
            free.append(x)
            gains.append(gain)
            self.dynamics[rows, i] = np.negative(column)
            self.known[rows] = x if i == 0 else drift
            if i > 0:
                self.dynamics[rows, n + 4 * i - 4 : n + 4 * i] = -matrix
        self.free, self.gain = np.concatenate(free), np.vstack(gains)

    def condensed(self) -> Qp:
        """The inputs, and for each funnel row the excess over it. The Hessian is diagonal."""
        n, gain, free = self.n, self.gain.astype(float), self.free.astype(float)
        upper = np.r_[np.full(n, self.limit_u), np.full(4 * n, np.inf)]
        return Qp(
            p=np.diag(np.r_[np.full(n, self.input_weight), self.weight]),
            q=np.zeros(5 * n),
            lower=-upper,
            upper=upper,
            a=np.block([[gain, -np.eye(4 * n)], [gain[2::4], np.zeros((n, 4 * n))]]),
            low=np.r_[self.low - free, -self.limit_kappa - free[2::4]],
            high=np.r_[self.high - free, self.limit_kappa - free[2::4]],
            e_matrix=np.zeros((0, 5 * n)),
            e=np.zeros(0),
        )

    def sparse(self) -> Qp:
        """The paper's variables: inputs, states and a target r in the funnel."""
        n, weight = self.n, np.diag(self.weight)
        p = np.zeros((9 * n, 9 * n))
        p[:n, :n] = self.input_weight * np.eye(n)
        p[n:, n:] = np.block([[weight, -weight], [-weight, weight]])
        states = np.tile([np.inf, np.inf, self.limit_kappa, np.inf], n)
        limits = np.r_[np.full(n, self.limit_u), states]
        return Qp(
            p=p,
            q=np.zeros(9 * n),
            lower=np.r_[-limits, self.low],
            upper=np.r_[limits, self.high],
            a=np.zeros((0, 9 * n)),
            low=np.zeros(0),
            high=np.zeros(0),
            e_matrix=np.hstack([self.dynamics, np.zeros((4 * n, 4 * n))]),
            e=self.known,
        )

    def optimum(self) -> tuple[Array, bool]:
        """The exact inputs, and whether a limit is active.

        The own solution only suggests the active set. Its equations are solved in extended
        precision, and the result is checked against all the conditions of optimality.
        """
        n, x = self.n, self.free + self.gain @ self.own
        target = np.clip(x, self.low, self.high)
        weight = self.weight * (target != x)
        rows = np.vstack([np.eye(n), self.gain[2::4]])
        offsets = np.r_[np.zeros(n), self.free[2::4]]
        limits = np.r_[np.full(n, self.limit_u), np.full(n, self.limit_kappa)]
        values = rows @ self.own + offsets
        held = np.abs(values) > limits * (1 - 1e-10)
        sides = np.sign(values[held])
        hessian = self.input_weight * np.eye(n) + self.gain.T @ (weight[:, None] * self.gain)
        kkt = np.block([[hessian, rows[held].T], [rows[held], np.zeros((len(sides),) * 2)]])
        right = np.r_[
            self.gain.T @ (weight * (target - self.free)), sides * limits[held] - offsets[held]
        ]
        z = np.zeros(len(right), dtype=np.longdouble)
        for _ in range(4):
            z += np.linalg.solve(kkt.astype(float), (right - kkt @ z).astype(float))
        u, x = z[:n], self.free + self.gain @ z[:n]
        forces = self.weight * (x - np.clip(x, self.low, self.high))
        optimal = (
            np.abs(forces - weight * (x - target)).max() < 1e-10
            and (np.abs(rows @ u + offsets) <= limits * (1 + 1e-9)).all()
            and (sides * z[n:] > -1e-9).all()
        )
        if not optimal:
            raise ArithmeticError("the own solver's active set is not the optimal one")
        return u.astype(float), bool(held.any())
