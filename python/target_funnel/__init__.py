"""A lateral trajectory planner that tracks a target funnel.

`Planner` steps the FMU's own code. `run` and `replay` call the program `funnel`, and need pandas.
Messages go to the logger `target_funnel`.
"""

import sys
import sysconfig
from collections.abc import Mapping

# The wheel installs for any Python, for the sake of its program.
if sys.implementation.name != "cpython" or sysconfig.get_config_var("Py_GIL_DISABLED"):
    raise ImportError("target_funnel needs CPython with its global interpreter lock")

from ._commands import replay, run
from ._native import Outputs, Planner
from ._program import FunnelError

__all__ = ["FunnelError", "Outputs", "Planner", "replay", "run"]

Mapping.register(Outputs)
