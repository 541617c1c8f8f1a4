"""A step from Python: through the package, and through FMPy. The argument is the FMU."""

import math
import sys
import tempfile
import time
from collections.abc import Callable
from pathlib import Path
from statistics import median

import fmpy
from fmpy.fmi2 import FMU2Slave

from target_funnel import Planner

ROUNDS = 5
STEPS = 10_000
COMMAND = "cmd.steering_wheel_angle"
ROW = "preview.pNN.kappa"

#: Speed, offset, heading error and five curvatures.
Sample = tuple[float, float, float, list[float]]
Step = Callable[[Sample], float]


def samples(dt: float) -> list[Sample]:
    """A winding road at 25 m/s."""

    def at(t: float) -> Sample:
        kappa = [0.002 * math.sin(0.4 * t + 0.3 * point) for point in range(5)]
        return 25.0, 0.1 * math.sin(t), 0.004 * math.cos(t), kappa

    return [at(dt * step) for step in range(STEPS)]


def through_package(dt: float) -> Step:
    planner = Planner({"road.source": 2})

    def step(sample: Sample) -> float:
        v, offset, heading, kappa = sample
        inputs = {
            "ego.v": v,
            "preview.offset": offset,
            "preview.heading_error": heading,
            ROW: kappa,
        }
        return planner.step(dt, inputs)[COMMAND]  # type: ignore[no-any-return]

    return step


def through_fmpy(folder: str, dt: float, fetches_all: bool) -> Step:
    """Its value references are looked up beforehand. It fetches all scalar outputs, or one."""
    description = fmpy.read_model_description(folder)
    variables = {variable.name: variable for variable in description.modelVariables}
    rows = [ROW.replace("NN", f"{point:02}") for point in range(5)]
    names = ["ego.v", "preview.offset", "preview.heading_error", *rows]
    inputs, command = (
        [variables[n].valueReference for n in names],
        variables[COMMAND].valueReference,
    )
    scalars = Planner({"road.source": 2}).step(dt, {"preview.offset": 0.1})
    kinds = [
        [name for name in scalars if variables[name].type == kind]
        for kind in ("Real", "Integer", "Boolean")
    ]
    reals, integers, booleans = ([variables[n].valueReference for n in kind] for kind in kinds)
    outputs, now = [name for kind in kinds for name in kind], 0.0

    identifier = description.coSimulation.modelIdentifier
    fmu = FMU2Slave(guid=description.guid, unzipDirectory=folder, modelIdentifier=identifier)
    fmu.instantiate()
    fmu.setInteger([variables["road.source"].valueReference], [2])
    fmu.enterInitializationMode()
    fmu.exitInitializationMode()

    def step(sample: Sample) -> float:
        nonlocal now
        v, offset, heading, kappa = sample
        fmu.setReal(inputs, [v, offset, heading, *kappa])
        fmu.doStep(now, dt)
        now += dt
        if not fetches_all:
            return fmu.getReal([command])[0]  # type: ignore[no-any-return]
        values = fmu.getReal(reals) + fmu.getInteger(integers) + fmu.getBoolean(booleans)
        return dict(zip(outputs, values, strict=True))[COMMAND]  # type: ignore[no-any-return]

    return step


def measure(step: Step, road: list[Sample]) -> tuple[float, list[float]]:
    """The mean time of a step in µs, and the commands."""
    start = time.perf_counter()
    commands = list(map(step, road))
    return 1e6 * (time.perf_counter() - start) / len(road), commands


def main() -> None:
    print("| Step, ms | FMPy fetches | Package, µs | FMPy, µs | FMPy / package | Least | Most |")
    print("|---|---|---|---|---|---|---|")
    with tempfile.TemporaryDirectory() as folder:
        fmpy.extract(Path(sys.argv[1]), folder)
        for dt, fetches_all in [(0.01, True), (0.001, True), (0.01, False), (0.001, False)]:
            road, rounds = samples(dt), []
            for _ in range(ROUNDS):
                ours, commands = measure(through_package(dt), road)
                theirs, expected = measure(through_fmpy(folder, dt, fetches_all), road)
                if commands != expected:
                    sys.exit("error: the package and the FMU command otherwise")
                rounds.append((ours, theirs, theirs / ours))
            ratios = [ratio for *_, ratio in rounds]
            figures = [*map(median, zip(*rounds, strict=True)), min(ratios), max(ratios)]
            fetched = "The same outputs" if fetches_all else "One output"
            cells = [f"{1e3 * dt:g}", fetched, *(f"{figure:.1f}" for figure in figures)]
            print("|", " | ".join(cells), "|")


if __name__ == "__main__":
    main()
