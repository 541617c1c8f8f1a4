"""The OSI FMU in closed loop, on maps and detections in each form that writers give them."""

import itertools
import math
from pathlib import Path

import numpy as np
import pytest
from osi3.osi_groundtruth_pb2 import GroundTruth

from osmp import DATA, WIDTH, Message, Osmp, Road, add_lane, drive, map_of, pair, start_on

#: A long straight, a bend that begins abruptly, and an S of clothoids; far from the origin.
WINDING = Road(
    [
        (0, 0),
        (200, 0),
        (200.1, 0.004),
        (280, 0.004),
        (340, -0.008),
        (420, -0.008),
        (470, 0),
        (540, 0),
    ],
    start=500_000 + 5_300_000j,
    heading=2.9,
)
STYLES = [
    "against",
    "alternating",
    "wrong",
    "dangling",
    "boundaries",
    "boundaries alternating",
    "boundaries pieces",
    "logical",
    "logical against pieces",
]


def offsets(host: Osmp, road: Road, truth: Message, speed: float = 17) -> list[float]:
    """The lanes come in the first frame only."""
    car = start_on(road, speed)
    return list(drive(host, car, road, lambda time: car.view(time, None if time else truth)))


@pytest.fixture(scope="module")
def exact(osi_folder: Path) -> list[float]:
    """The drive on a map of dense points."""
    found = offsets(Osmp(osi_folder), WINDING, map_of(WINDING, longest=0.24))
    assert max(map(abs, found)) < 0.1
    return found


@pytest.mark.parametrize("style", STYLES)
def test_each_form_of_map_gives_the_same_drive(
    osi_folder: Path, exact: list[float], style: str
) -> None:
    host = Osmp(osi_folder)
    found = offsets(host, WINDING, map_of(WINDING, style))
    np.testing.assert_allclose(found[:1500], exact[:1500], atol=0.07)
    assert host.messages == []


def test_the_map_may_come_at_initialisation_or_in_every_frame(osi_folder: Path) -> None:
    truth, car = map_of(WINDING), start_on(WINDING, 17)
    first = offsets(Osmp(osi_folder), WINDING, truth)
    assert offsets(Osmp(osi_folder, init=truth), WINDING, None) == first
    assert list(drive(Osmp(osi_folder), car, WINDING, lambda time: car.view(time, truth))) == first


@pytest.mark.parametrize("style", ["", "boundaries"])
def test_a_lane_that_closes_on_itself(osi_folder: Path, style: str) -> None:
    ring = Road([(0, 1 / 60), (120 * math.pi, 1 / 60)])
    host, car = Osmp(osi_folder, init=map_of(ring, style, section=1e3)), start_on(ring, 12, 200)
    for step in range(1500):
        host.advance(car.view(host.time))
        car.move(host.get("cmd.steering_angle"))
        assert step < 400 or abs(abs(car.place - 60j) - 60) < 0.05


def test_a_road_under_a_bridge_is_not_taken(osi_folder: Path) -> None:
    road, truth = Road([(0, 0), (150, 0)]), GroundTruth()
    add_lane(truth, 1, [0.1j, 150 + 6j], z=7)
    add_lane(truth, 2, [-0.3j, 150 - 0.3j])
    assert offsets(Osmp(osi_folder), road, truth)[-1] == pytest.approx(-0.3, abs=0.02)


@pytest.mark.parametrize("step", [0.3, 1.75])
def test_a_step_between_two_lanes_is_no_bend(osi_folder: Path, step: float) -> None:
    """The first lane bends at its end, as the taper of a merge does."""
    first, truth = (
        Road([(0, 0), (100, 0), (115, 0.003), (130, -0.003), (145, -0.003)]),
        GroundTruth(),
    )
    second = Road([(0, 0), (200, 0)], start=first.at(145, step), heading=first.theta[-1])
    add_lane(truth, 1, first.polyline(0, 145, longest=2))
    add_lane(truth, 2, second.polyline(0, 200, longest=2))
    host, car, found = Osmp(osi_folder, init=truth), start_on(first, 22), []
    for _ in range(700):
        host.advance(car.view(host.time))
        car.move(host.get("cmd.steering_angle"))
        found += [offset for station, offset in [second.locate(car.place)] if station > 0]
    assert min(found) > -step - 0.2
    assert found[-1] == pytest.approx(0, abs=0.1)
    assert host.messages == []


@pytest.mark.parametrize(
    ("knots", "subtype"),
    [
        ([(0, 0), (60, -0.005), (200, -0.005)], 2),
        ([(0, -0.005), (60, 0.007), (60.1, 0.001), (200, 0.001)], 2),
        ([(0, 0), (200, 0)], 13),
    ],
)
def test_an_exit_is_not_taken_unasked(
    osi_folder: Path, knots: list[tuple[float, float]], subtype: int
) -> None:
    """It turns off, shifts aside, or runs straight on where the motorway bends."""
    road, truth = Road([(0, 0.001), (300, 0.001)]), GroundTruth()
    ramp = Road(knots, start=road.at(100), heading=0.1)
    add_lane(truth, 1, ramp.polyline(0, 200)).subtype = subtype
    add_lane(truth, 2, road.polyline(0, 100))
    add_lane(truth, 3, road.polyline(100, 300))
    assert max(map(abs, offsets(Osmp(osi_folder), road, truth))) < 0.1


def crossroads(pairs: bool) -> Message:
    """Four arms of two lanes, which end 12 m from the origin. The junction has no centre line."""
    truth = GroundTruth()
    junction = add_lane(truth, 50, [], kind=4)
    for arm in range(4):
        for number, left in [(arm, -1.75j), (10 + arm, 1.75j)]:
            lane = add_lane(truth, number, [1j**arm * (x + left) for x in (-80, -12)])
            lane.centerline_is_driving_direction = number < 10
            pair(lane, None, 50)
    for a, b in itertools.permutations(range(4) if pairs else [], 2):
        pair(junction, a, 10 + b)
    return truth


@pytest.mark.parametrize("pairs", [True, False])
@pytest.mark.parametrize(("indicator", "turn"), [(2, 0), (3, 1), (4, -1)])
def test_a_junction_is_crossed_straight_on_or_as_indicated(
    osi_folder: Path, pairs: bool, indicator: int, turn: int
) -> None:
    radius = 12 + 1.75 * turn
    end = 68 + radius * math.pi / 2
    knots = [(0, 0), (68, 0), (68.001, turn / radius), (end, turn / radius), (end + 0.001, 0)]
    road = Road([*knots, (end + 50, 0)], start=-80 - 1.75j)
    host, car = Osmp(osi_folder, init=crossroads(pairs), limit__kappa=0.2), start_on(road, 4, 30)

    def view(time: float) -> Message:
        view = car.view(time)
        lights = view.global_ground_truth.moving_object[1].vehicle_classification.light_state
        lights.indicator_state = indicator
        return view

    assert max(map(abs, drive(host, car, road, view))) < 0.2
    assert host.messages == []


@pytest.mark.parametrize("direction", [1, -1])
@pytest.mark.parametrize("style", ["against", "logical", "detections"])
def test_a_lane_change(osi_folder: Path, style: str, direction: int) -> None:
    road = Road([(0, 0), (60, 0), (120, 0.002), (500, 0.002)])
    host = Osmp(osi_folder, init=None if style == "detections" else map_of(road, style))
    car, lines = start_on(road, 25), [k * WIDTH for k in (-1.5, -0.5, 0.5, 1.5)]

    def message(time: float) -> Message:
        host.set({"lane.change": direction * (time > 3)})
        return car.detections(time, road, lines) if style == "detections" else car.view(time)

    found = direction * np.array(list(drive(host, car, road, message, margin=60)))
    assert found[-1] == pytest.approx(WIDTH, abs=0.05)
    assert max(found) < WIDTH + 0.1
    assert (host.get("lane.change_phase"), host.messages) == (3, [])
    assert host.get("observer.offset") == pytest.approx(0, abs=0.05)


@pytest.mark.parametrize(
    ("lines", "noise", "limit"),
    [
        ([1.75, -1.75, 5.25, -2.5], 0, 0.15),
        ([1.75, -1.75], 0.05, 0.25),
        ([-1.75], 0, 0.15),
        ([1.75, -5.25], 0, 0.15),
    ],
)
def test_detected_boundaries(
    osi_folder: Path, lines: list[float], noise: float, limit: float
) -> None:
    host, car = Osmp(osi_folder), start_on(WINDING, 17)
    found = drive(host, car, WINDING, lambda t: car.detections(t, WINDING, lines, noise), 40)
    assert max(map(abs, found)) < limit
    assert host.messages == []


def test_the_stated_error_becomes_the_belief(osi_folder: Path) -> None:
    car, advice = start_on(WINDING, 17, 300), []
    for rmse in [0.02, 0.5]:
        host = Osmp(osi_folder)
        host.advance(car.detections(0, WINDING, [1.75, -1.75], rmse=rmse))
        #: The value reference of line.p05.y_std, which the library has in every form of the FMU.
        assert host.fmu.getReal([163005]) == pytest.approx([rmse])
        advice.append(host.get("advice.speed"))
    assert advice[1] < advice[0]


def test_detections_take_the_speed_from_elsewhere(osi_folder: Path) -> None:
    car, seen = start_on(WINDING, 17, 100, left=0.4), []
    data = car.detections(0, WINDING, [1.75, -1.75])
    data.ClearField("sensor_view")
    for source in ["nothing", "input", "view"]:
        host = Osmp(osi_folder)
        host.set({"ego.v": 17 * (source == "input")})
        host.send(DATA, data)
        host.advance(car.view(0) if source == "view" else None)
        seen.append((host.get("status"), host.get("observer.offset")))
        assert ["velocity" in text for text in host.messages] == [True] * (source == "nothing")
    np.testing.assert_allclose(seen, [(2, 0), (0, 0.4), (0, 0.4)], atol=0.02)
