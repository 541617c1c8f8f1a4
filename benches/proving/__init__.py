"""A proving ground that shares no code with `funnel`: the FMU through FMPy, on CommonRoad's cars.

The cars' equations and parameters are those of the package commonroad-vehicle-models (BSD-3,
Technical University of Munich). The truck, the steering, the sensors and the roads are our own.
"""

import os

# Each core drives a case of its own, and the matrices are tiny.
os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
