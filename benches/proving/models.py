"""CommonRoad's equations, compiled as they are by numba, with an integrator and outside forces."""

import dataclasses
import functools
import math
from collections.abc import Callable
from typing import Any, cast

import numpy as np
from numba import njit
from vehiclemodels import vehicle_dynamics_mb as mb
from vehiclemodels import vehicle_dynamics_std as std
from vehiclemodels.init_mb import init_mb
from vehiclemodels.init_std import init_std
from vehiclemodels.utils import tire_model
from vehiclemodels.utils import vehicle_dynamics_ks_cog as ks
from vehiclemodels.vehicle_parameters import setup_vehicle_parameters

from .roads import Array

STEP = 0.01  # s, of every loop
MULTI_BODY_STATES = 29
WIND_ARM = 0.3  # m ahead of the centre of gravity
TRUCK = 0

# The package's parameters as a numpy record, which numba reads by attribute.
Parameters = Any

for module in (tire_model, ks, mb, std):
    for name, item in list(vars(module).items()):
        if type(item).__name__ == "function" and item.__module__.startswith("vehiclemodels"):
            setattr(module, name, njit(item))
mb.vehicle_dynamics_ks_cog = std.vehicle_dynamics_ks_cog = ks.vehicle_dynamics_ks_cog
multi_body, drift = mb.vehicle_dynamics_mb, std.vehicle_dynamics_std


def record(values: Parameters) -> Parameters:
    fields = {
        name: record(value) if dataclasses.is_dataclass(value) else np.float64(value or 0)
        for name, value in vars(values).items()
    }
    layout = [(name, value.dtype) for name, value in fields.items()]
    return np.array([tuple(fields.values())], dtype=layout)[0]


@functools.cache
def parameters(number: int, friction: float) -> Parameters:
    """Those of the package's vehicle, or of our truck. A friction of 0 is the tyre's own."""
    p = setup_vehicle_parameters(number or 3)
    if number == TRUCK:
        p.m, p.I_z, p.a, p.b, p.h_s = 12e3, 5.5e4, 2.7, 1.8, 1.2
        p.R_w, p.I_y_w, p.tire.p_ky1 = 0.5, 30.0, -7.0
    if friction:
        p.tire.p_dx1, p.tire.p_dy1 = friction * p.tire.p_dx1 / p.tire.p_dy1, friction
    # These would make the force jump by 2% of the load about straight ahead.
    p.tire.p_hy1 = p.tire.p_vy1 = 0.0
    # Our steering limits the rate.
    p.steering.v_min, p.steering.v_max = -1e3, 1e3
    return record(p)


def straight_ahead(model: str, p: Parameters, speed: float) -> Array:
    """The state of the model `mb` or `std`."""
    start = init_mb if model == "mb" else init_std
    return np.array(start([0, 0, 0, speed, 0, 0, 0], np.array([p]).view(np.recarray)[0]), float)


def integrate(
    x: Array, p: Parameters, wheel: float, acceleration: float, wind: float, slope: float
) -> tuple[float, float, float]:
    """Moves `x` by a step, by the midpoint rule. Returns forward and lateral speed and yaw rate."""
    is_multi_body = len(x) == MULTI_BODY_STATES
    # The wheels' spin is stiff at low speed.
    parts = (5 if x[3] > 15 else 10 if x[3] > 7 else 25) * (1 if is_multi_body else 2)
    inputs = np.array([(wheel - x[2]) / STEP, acceleration])
    for _ in range(parts):
        y = x.copy()
        for share in (0.5, 1.0):
            if is_multi_body:
                rates = multi_body(y, inputs, p)
                rates[10] += wind / p.m_s + slope
                rates[15] += slope
                rates[20] += slope
            else:
                rates = drift(y, inputs, p)
                rates[6] += (wind / p.m + slope) / y[3]
            rates[5] += WIND_ARM * wind / p.I_z
            for i in range(len(x)):
                y[i] = x[i] + share * STEP / parts * rates[i]
        x[:] = y
    if is_multi_body:
        return x[3], x[10], x[5]
    return x[3] * math.cos(x[6]), x[3] * math.sin(x[6]), x[5]


advance = cast(Callable[..., tuple[float, float, float]], njit(integrate))
