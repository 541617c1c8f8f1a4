"""Drives the FMU in closed loop from FMPy: a car starts off centre and enters a bend.

Needs `pip install fmpy` and the FMU, which `funnel pack` writes.
"""

import math
import sys
import tempfile

import fmpy

SPEED = 25.0  # m/s
STEP = 0.01  # s
STEPS = 2500
STEERING_LAG = 0.2  # s
PREVIEWS = [0.0, 15.0, 30.0, 60.0, 100.0]  # m ahead of the car


def curvature(station: float) -> float:
    """Straight for 150 m, then a clothoid into a left bend of 400 m radius; in 1/m."""
    return min(max((station - 150) / 100, 0), 1) / 400


def drive(folder: str) -> float:
    """Drives the FMU that is unpacked in `folder`, and returns the last offset in m."""
    description = fmpy.read_model_description(folder)
    reference = {v.name: v.valueReference for v in description.modelVariables}
    fmu = fmpy.instantiate_fmu(folder, description)

    def set_reals(values: dict[str, float]) -> None:
        fmu.setReal([reference[name] for name in values], list(values.values()))

    # Parameters come before initialisation. Source 2 takes the road as curvatures ahead.
    fmu.setInteger([reference["road.source"], reference["preview.count"]], [2, len(PREVIEWS)])
    set_reals({f"preview.p{i:02}.s": ahead for i, ahead in enumerate(PREVIEWS)})
    set_reals({"vehicle.delay": STEERING_LAG})
    fmu.setupExperiment(startTime=0.0)
    fmu.enterInitializationMode()
    fmu.exitInitializationMode()

    offset, heading_error, kappa = 0.5, 0.0, 0.0
    print("time/s  offset/m  curvature/(1/m)  status")
    for n in range(STEPS):
        time = n * STEP
        station = SPEED * time
        set_reals({"ego.v": SPEED, "ego.kappa": kappa})
        set_reals({"preview.offset": offset, "preview.heading_error": heading_error})
        set_reals(
            {f"preview.p{i:02}.kappa": curvature(station + s) for i, s in enumerate(PREVIEWS)}
        )
        fmu.doStep(time, STEP)
        [command] = fmu.getReal([reference["cmd.kappa"]])
        [status] = fmu.getInteger([reference["status"]])
        if n % 100 == 0:
            print(f"{time:6.0f}  {offset:8.3f}  {command:15.5f}  {status:6}")

        offset += SPEED * STEP * math.sin(heading_error)
        heading_error += SPEED * STEP * (kappa - curvature(station))
        kappa += STEP / STEERING_LAG * (command - kappa)

    fmu.terminate()
    fmu.freeInstance()
    return offset


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as unpacked:
        fmpy.extract(sys.argv[1] if len(sys.argv) > 1 else "TargetFunnel.fmu", unpacked)
        print(f"final offset: {drive(unpacked):.3f} m")
