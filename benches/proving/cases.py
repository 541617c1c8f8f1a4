"""Named manoeuvres, and a fleet of random cars, roads and sensors."""

from dataclasses import dataclass, replace

import numpy as np

from . import models
from .roads import Road, bend, shift
from .sensors import Sensor, Source
from .vehicles import Car

PREVIEW, POINTS, CAMERA = Sensor(), Sensor(Source.POINTS), Sensor(Source.CAMERA)
NOISY = replace(CAMERA, noise=1)


@dataclass(frozen=True)
class Case:
    road: Road
    car: Car
    sensor: Sensor = PREVIEW
    override: tuple[float, float] = (0, 0)  # s; in between, a driver holds the car to the left
    side: int = 0  # 1 or -1: only offsets to that side count, since those to the other are forced


# The package's BMW, and the same with a usual understeer.
NEUTRAL, CAR = Car(), Car(compliance=0.003)
VAN = Car("mb", 3, dead_time=0.2, lag=0.25, compliance=0.002)
TRUCK = Car("std", models.TRUCK, dead_time=0.15, lag=0.2, rate_limit=0.25, compliance=0.004)

HIGHWAY = Road(130, [(150, 0), *bend(650, 120, 250, 100), *bend(-650, 120, 250, 400)])
STRAIGHT = Road(130, [(900, 0)])
RAMP = Road(72, [(80, 0), *bend(100, 50, 160, 240)])
S_BENDS = Road(80, [(80, 0), *2 * (bend(165, 30, 30) + bend(-165, 30, 30)), (260, 0)])
ROUNDABOUT = Road(22, [(25, 0), *bend(-18, 5, 7), *bend(15, 5, 55), *bend(-18, 5, 7, 70)])
SWERVE = Road(60, [(60, 0), *shift(3.5, 40), (20, 0), *shift(-3.5, 40), (200, 0)])
TRUCK_ROAD = Road(80, [(100, 0), *bend(300, 70, 150, 50), *bend(-300, 70, 150, 350)])
BRAKING = [(330, 100), (426, 50), (470, 50), (663, 100)]
GUST = [(200, 0), (210, 600), (280, 600), (290, 0)]
CROSSFALL = [(100, 0), (160, 0.025), (400, 0.025), (460, -0.025)]
BANK = [(300, 0), (400, 0.155), (800, 0.155), (900, 0)]

NAMED = {
    "highway": Case(HIGHWAY, CAR),
    "highway-neutral": Case(HIGHWAY, NEUTRAL),
    "highway-van": Case(HIGHWAY, VAN),
    "highway-no-delay": Case(HIGHWAY, replace(CAR, dead_time=0, lag=0.01)),
    "highway-noisy": Case(HIGHWAY, CAR, NOISY),
    "highway-coarse-bus": Case(HIGHWAY, CAR, Sensor(steps=(0.05, 0.0035))),
    "truck": Case(TRUCK_ROAD, TRUCK),
    "ramp-hard": Case(Road(72, [(80, 0), *bend(61.5, 50, 160, 240)]), CAR),
    "ramp-wet": Case(RAMP, replace(CAR, friction=0.5)),
    "ramp-noisy": Case(RAMP, CAR, NOISY),
    "s-bends": Case(S_BENDS, CAR),
    "s-bends-camera": Case(S_BENDS, CAR, CAMERA),
    "town-corner": Case(Road(18, [(25, 0), *bend(-12, 4, 15, 60)]), CAR),
    "roundabout": Case(ROUNDABOUT, CAR),
    "roundabout-points": Case(ROUNDABOUT, CAR, POINTS),
    "roundabout-noisy": Case(ROUNDABOUT, CAR, NOISY),
    "swerve-points": Case(SWERVE, CAR, POINTS),
    "swerve-camera": Case(SWERVE, CAR, CAMERA),
    "braking": Case(Road(BRAKING, [(80, 0), *bend(250, 80, 540, 300)]), CAR),
    "start-in-bend": Case(Road(100, [(500, 1 / 300)], first_curvature=1 / 300), CAR),
    "gust": Case(Road(130, [(800, 0)], wind=GUST), CAR),
    "crossfall": Case(replace(STRAIGHT, rise=CROSSFALL), CAR),
    "banked": Case(Road(140, [(300, 0), *bend(300, 100, 400, 400)], rise=BANK), CAR),
    "steering-offset": Case(STRAIGHT, replace(CAR, offset=0.3)),
    "steering-play": Case(HIGHWAY, replace(CAR, play=0.2)),
    "ringing-rack": Case(HIGHWAY, replace(NEUTRAL, dead_time=0.12, ring=1.0)),
    "wrong-ratio": Case(S_BENDS, replace(CAR, gain=1.15)),
    "camera-yaw": Case(STRAIGHT, CAR, replace(CAMERA, mounting=1.0)),
    "override": Case(Road(100, [(900, 0)]), CAR, override=(5, 15), side=-1),
    "saturation": Case(
        Road(90, [(200, 0), *bend(300, 60, 80, 450)]), replace(CAR, stop=0.77), side=1
    ),
}


def random_case(seed: int) -> Case:
    """A car or a truck on about 25 s of town, country road or motorway."""
    chance = np.random.default_rng(seed)
    between = chance.uniform

    def half_the_time() -> bool:
        return chance.random() < 0.5

    is_truck = chance.random() < 0.1
    car = replace(
        TRUCK if is_truck else Car(str(chance.choice(["mb", "std"])), int(chance.integers(1, 4))),
        dead_time=between(0.01, 0.18),
        lag=between(0.03, 0.2),
        compliance=between(0, 0.005),
        play=between(0, 0.15) * half_the_time(),
        offset=between(-0.15, 0.15) * half_the_time(),
        friction=between(0.6, 1) * half_the_time(),
    )
    slowest, fastest = [(15, 40), (50, 100), (100, 150)][chance.integers(3)]
    kmh = min(between(slowest, fastest), 85 if is_truck else fastest)
    v, pieces = kmh / 3.6, [(kmh, 0.0)]
    while sum(length for length, _ in pieces) < 20 * v:
        radius = max(10, v * v / between(0.8, 2 if is_truck or kmh > 100 else 3.2))
        radius *= chance.choice([-1, 1])
        spiral = v * between(0.8, 2) * (1 + kmh / 100)
        pieces += bend(radius, spiral, v * between(1, 4), v * between(0, 3))

    marks = np.arange(1, 7) * 4 * v
    speeds = zip(marks, kmh * between(0.88, 1, 6), strict=True)
    wind = zip(marks, between(-400, 400, 6) * half_the_time(), strict=True)
    rise = zip(marks, between(-0.03, 0.03, 6) * half_the_time(), strict=True)
    road = Road([(0, kmh), *speeds], pieces, wind=[(0, 0), *wind], rise=[(0, 0), *rise])
    camera = replace(CAMERA, mounting=between(-0.3, 0.3), noise=between(0.5, 1.5))
    sensor = replace([PREVIEW, POINTS, camera, camera][chance.integers(4)], seed=seed)
    gain = 1 + between(-0.1, 0.1) * half_the_time()
    ring = between(1.2, 3) * half_the_time() * half_the_time()
    return Case(road, replace(car, gain=gain, ring=ring), sensor)
