"""An OSMP host on FMPy, with roads and a car for the messages that pip's osi-python encodes."""

import ctypes
import math
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np
from osi3.osi_groundtruth_pb2 import GroundTruth
from osi3.osi_sensordata_pb2 import SensorData
from osi3.osi_sensorview_pb2 import SensorView

from hosts import Fmpy
from loop import Rows

VIEW, DATA, INIT = "OSMPSensorViewIn", "OSMPSensorDataIn", "OSMPGroundTruthInit"
STEP = 0.02
WIDTH = 3.5
#: From the car's centre to each axle, in m.
AXLE = 1.4
HOST_ID = 7

#: A message of osi-python, which comes without types.
Message = Any


class Osmp(Fmpy):
    """An initialised instance. Each buffer is overwritten as soon as its lifetime ends."""

    def __init__(self, folder: Path, init: Message = None, **parameters: float) -> None:
        super().__init__(folder)
        self.time = 0.0
        self.buffers: list[ctypes.Array[ctypes.c_char]] = []
        if init is not None:
            self.send(INIT, init)
        self.initialise({name.replace("__", "."): value for name, value in parameters.items()})
        self.spoil()

    def send(self, port: str, message: Message) -> None:
        data = message if isinstance(message, bytes) else message.SerializeToString()
        self.buffers.append(ctypes.create_string_buffer(data, len(data)))
        high, low = divmod(ctypes.addressof(self.buffers[-1]), 1 << 32)
        low = ctypes.c_int32(low).value
        self.set({f"{port}.base.lo": low, f"{port}.base.hi": high, f"{port}.size": len(data)})

    def spoil(self) -> None:
        for buffer in self.buffers:
            ctypes.memset(buffer, 0xFF, len(buffer))
        self.buffers = self.buffers[-4:]

    def advance(self, message: Message = None, step: float = STEP) -> None:
        if message is not None:
            self.send(DATA if isinstance(message, SensorData) else VIEW, message)
        self.fmu.doStep(self.time, step)
        self.time += step
        self.spoil()


class Road:
    """A line whose curvature is linear between pairs of station and curvature."""

    def __init__(
        self, knots: Sequence[tuple[float, float]], start: complex = 0, heading: float = 0
    ) -> None:
        self.length = knots[-1][0]
        self.s = np.linspace(0, self.length, round(self.length / 0.05) + 1)
        self.kappa = np.interp(self.s, [s for s, _ in knots], [kappa for _, kappa in knots])
        self.theta = heading + self._integral(self.kappa)
        self.place = start + self._integral(np.exp(1j * self.theta))

    def _integral(self, values: Rows) -> Rows:
        return np.concatenate([[0], np.cumsum((values[1:] + values[:-1]) / 2 * np.diff(self.s))])

    def at(self, s: float, left: float = 0) -> complex:
        along = np.exp(1j * np.interp(s, self.s, self.theta))
        return complex(np.interp(s, self.s, self.place) + 1j * left * along)

    def locate(self, place: complex) -> tuple[float, float]:
        """The station and the offset of a place."""
        i = int(np.argmin(abs(self.place - place)))
        way = (place - self.place[i]) * np.exp(-1j * self.theta[i])
        return float(self.s[i] + way.real), float(way.imag)

    def polyline(
        self, start: float, end: float, left: float = 0, longest: float = 1e4
    ) -> list[complex]:
        """Chords that err by as much as OSI allows."""
        stations = [start]
        while stations[-1] < end:
            ahead = self.s > stations[-1]
            lengths = self.s[ahead] - stations[-1]
            sag = np.maximum.accumulate(abs(self.kappa[ahead])) * lengths**2 / 8
            stations.append(min(stations[-1] + min(lengths[sag <= 0.05][-1], longest), end))
        return [self.at(s, left) for s in stations]


def put(vector: Message, value: complex, z: float = 0) -> None:
    vector.x, vector.y, vector.z = value.real, value.imag, z


def add_lane(
    truth: Message, number: int, points: Sequence[complex], kind: int = 2, z: float = 0
) -> Message:
    """Returns the new lane's classification."""
    lane = truth.lane.add()
    lane.id.value, lane.classification.type = number, kind
    for point in points:
        put(lane.classification.centerline.add(), point, z)
    return lane.classification


def add_boundary(boundaries: Message, number: int, points: Sequence[complex]) -> None:
    boundary = boundaries.add()
    boundary.id.value = number
    for point in points:
        put(boundary.boundary_line.add().position, point)


def pair(lane: Message, before: int | None, after: int | None) -> None:
    pairing = lane.lane_pairing.add()
    if before is not None:
        pairing.antecessor_lane_id.value = before
    if after is not None:
        pairing.successor_lane_id.value = after


def map_of(road: Road, style: str = "", longest: float = 1e4, section: float = 130) -> Message:
    """Three lanes in sections. `style` is some of the words that are tested for below."""
    truth = GroundTruth()
    starts = np.arange(0, road.length - 1, section)
    for index, start in enumerate(starts):
        end = min(start + section, road.length)
        way = -1 if "against" in style or ("alternating" in style and index % 2) else 1
        first = 100 * (index + 1)
        boundaries = truth.logical_lane_boundary if "logical" in style else truth.lane_boundary
        for k in range(4):
            left, middle = (k - 1.5) * WIDTH, start + (0.2 + 0.15 * k) * (end - start)
            cuts = [(middle, end), (start, middle)] if "pieces" in style else [(start, end)]
            for piece, (a, b) in enumerate(cuts):
                order = -way if "pieces" in style and k % 2 else way
                points = road.polyline(a, b, left, longest)[::order]
                add_boundary(boundaries, first + 10 * (piece + 1) + k, points)
        for k in range(3):
            if "logical" in style:
                lane = truth.logical_lane.add(type=2)
                lane.id.value = first + k
                sides = [lane.right_boundary_id, lane.left_boundary_id]
            else:
                centre = road.polyline(start, end, (k - 1) * WIDTH, longest)[::way]
                lane = add_lane(truth, first + k, [] if "boundaries" in style else centre)
                sides = [lane.right_lane_boundary_id, lane.left_lane_boundary_id]
                after = {"wrong": first + 100 + (k + 1) % 3, "dangling": 99999}
                pair(lane, *[first - 100 + k, after.get(style, first + 100 + k)][::way])
            for side, boundary in zip(sides[::way], [k, k + 1], strict=True):
                for piece in range(2 if "pieces" in style else 1):
                    side.add(value=first + 10 * (piece + 1) + boundary)
    return truth


@dataclass
class Car:
    """A kinematic single-track car whose steering lags. `place` is its centre's."""

    place: complex
    yaw: float
    speed: float
    angle: float = 0.0

    @property
    def kappa(self) -> float:
        return self.angle / (2 * AXLE + 0.002 * self.speed**2)

    @property
    def course(self) -> float:
        return self.yaw + math.atan(AXLE * self.kappa)

    @property
    def velocity(self) -> complex:
        return complex(self.speed * np.exp(1j * self.course))

    def move(self, command: float) -> None:
        for _ in range(4):
            self.angle += STEP / 4 / 0.2 * (command - self.angle)
            self.yaw += STEP / 8 * self.speed * self.kappa
            self.place += STEP / 4 * self.velocity
            self.yaw += STEP / 8 * self.speed * self.kappa

    def view(self, time: float, truth: Message = None) -> Message:
        """A SensorView of it behind another car, with the lanes of `truth`."""
        view = SensorView()
        if truth is not None:
            view.global_ground_truth.CopyFrom(truth)
        view.timestamp.seconds, view.timestamp.nanos = divmod(round(time * 1e9), 10**9)
        view.host_vehicle_id.value = HOST_ID
        other, host = (view.global_ground_truth.moving_object.add() for _ in range(2))
        other.id.value, host.id.value = 3, HOST_ID
        put(other.base.position, self.place + 30)
        put(host.base.position, self.place, 0.7)
        put(host.base.velocity, self.velocity)
        put(host.base.acceleration, 1j * self.velocity * self.speed * self.kappa)
        host.base.orientation.yaw = math.remainder(self.yaw, math.tau)
        host.base.orientation_rate.yaw = self.speed * self.kappa
        host.vehicle_attributes.bbcenter_to_rear.x = -AXLE
        return view

    def detections(
        self, time: float, road: Road, lefts: Sequence[float], noise: float = 0, rmse: float = 0
    ) -> Message:
        """A SensorData of the lines at `lefts`, from a sensor that is mounted askew."""
        data, mount, turn = SensorData(), 2.1 + 0.3j, 0.05
        data.timestamp.seconds, data.timestamp.nanos = divmod(round(time * 1e9), 10**9)
        put(data.mounting_position.position, mount)
        data.mounting_position.orientation.yaw = turn
        data.sensor_view.append(self.view(time))
        station, random = road.locate(self.place)[0], np.random.default_rng(round(time * 1e3))
        for left in lefts:
            boundary = data.lane_boundary.add()
            for s in np.arange(math.ceil(station / 3) * 3 + 3, min(station + 90, road.length), 3):
                own = (road.at(s, left) - self.place) * np.exp(-1j * self.yaw) + AXLE - mount
                own = own * np.exp(-1j * turn) + 1j * noise * random.normal()
                put(boundary.boundary_line.add().position, own)
                if rmse:
                    put(boundary.boundary_line_rmse.add().position, rmse + rmse * 1j)
        return data


def start_on(road: Road, speed: float, station: float = 5, left: float = 0) -> Car:
    return Car(road.at(station, left), float(np.interp(station, road.s, road.theta)), speed)


def drive(
    host: Osmp, car: Car, road: Road, message: Callable[[float], Message], margin: float = 10
) -> Iterator[float]:
    """Closes the loop until the car is `margin` metres from the end, and yields each offset."""
    while (place := road.locate(car.place))[0] < road.length - margin and abs(place[1]) < 20:
        host.advance(message(host.time))
        car.move(host.get("cmd.steering_angle"))
        yield place[1]
