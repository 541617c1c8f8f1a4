"""The FMU through FMPy. Of the car it is told the wheelbase and the steering ratio, and no more."""

from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from pathlib import Path
from tempfile import TemporaryDirectory

import fmpy
from fmpy.fmi2 import FMU2Slave

from .models import STEP
from .sensors import NOISE, PREVIEWS, ROAD_POINTS, Frame, Motion, Sensor, Source
from .vehicles import STEERING_RATIO

SPEED = ["ego.v", "ego.a"]
FEEDBACK = ["ego.yaw_rate", "ego.steering_wheel_feedback"]
CAMERA = ["offset", "heading", "curvature", "curvature_rate", "range"]
LANE = {
    Source.PREVIEW: ["preview.offset", "preview.heading_error"]
    + [f"preview.p{i:02}.kappa" for i in range(len(PREVIEWS))],
    Source.CAMERA: [f"camera.{name}" for name in CAMERA] + ["road.timestamp"],
    Source.POINTS: ["ego.d", "ego.theta"]
    + [f"road.p{i:02}.{n}" for n in ("s", "kappa", "theta", "dkappa") for i in range(ROAD_POINTS)],
}


class Archive:
    """An unpacked FMU, and the values that its parameters are to have."""

    def __init__(self, folder: str, values: Mapping[str, float]) -> None:
        self.folder, self.values = folder, values
        self.description = fmpy.read_model_description(folder)
        self.variables = {v.name: v for v in self.description.modelVariables}
        for name in values:
            if name not in self.variables or self.variables[name].causality != "parameter":
                raise ValueError(f"the FMU has no parameter `{name}`")

    def has_feedback(self) -> bool:
        return all(name in self.variables for name in FEEDBACK)


@contextmanager
def unpacked(path: Path, values: Mapping[str, float] | None = None) -> Iterator[Archive]:
    with TemporaryDirectory() as folder:
        yield Archive(fmpy.extract(path, folder), values or {})


class Planner:
    """An instance. With `feedback` it gets gyro and steering wheel too, if the FMU takes them."""

    def __init__(self, archive: Archive, wheelbase: float, sensor: Sensor, feedback: bool) -> None:
        description, variables = archive.description, archive.variables
        self.fmu = FMU2Slave(
            guid=description.guid,
            unzipDirectory=archive.folder,
            modelIdentifier=description.coSimulation.modelIdentifier,
            instanceName="car",
        )
        self.fmu.instantiate()
        self.fmu.setupExperiment(startTime=0.0)
        for name, value in {**start_values(wheelbase, sensor), **archive.values}.items():
            variable = variables[name]
            cast = {"Real": float, "Integer": int, "Boolean": bool}[variable.type]
            getattr(self.fmu, f"set{variable.type}")([variable.valueReference], [cast(value)])
        self.fmu.enterInitializationMode()
        self.fmu.exitInitializationMode()

        self.source, self.steps = sensor.source, 0
        self.own = SPEED + (FEEDBACK if feedback and archive.has_feedback() else [])
        self.inputs = [variables[name].valueReference for name in self.own + LANE[self.source]]
        self.output = [variables["cmd.steering_wheel_angle"].valueReference]

    def steer(self, frame: Frame, motion: Motion) -> float:
        """Takes a step, and returns the road-wheel angle."""
        if self.source == Source.PREVIEW:
            lane = [frame.offset, frame.heading, *frame.kappas]
        elif self.source == Source.CAMERA:
            lane = [*frame.extra, frame.stations[-1], frame.time]
        else:
            direction = frame.extra[0][0] + frame.heading + motion.side_slip
            lane = [frame.offset, direction, *frame.stations, *frame.kappas, *frame.extra.flat]
        self.fmu.setReal(self.inputs, [*motion[: len(self.own)], *lane])
        self.fmu.doStep(self.steps * STEP, STEP)
        self.steps += 1
        return float(self.fmu.getReal(self.output)[0]) / STEERING_RATIO

    def close(self) -> None:
        self.fmu.terminate()
        self.fmu.freeInstance()


def start_values(wheelbase: float, sensor: Sensor) -> dict[str, float]:
    values = {
        "road.source": sensor.source,
        "vehicle.wheelbase": wheelbase,
        "vehicle.steering_ratio": STEERING_RATIO,
        "limit.kappa": 0.25,
    }
    if sensor.source == Source.PREVIEW:
        values["preview.count"] = len(PREVIEWS)
        values |= {f"preview.p{i:02}.s": s for i, s in enumerate(PREVIEWS)}
    elif sensor.source == Source.CAMERA:
        stated = zip(CAMERA[1:4], NOISE[1:] * sensor.noise, strict=True)
        values |= {f"camera.{name}_std": std for name, std in stated}
    else:
        values["road.count"] = ROAD_POINTS
    return values
