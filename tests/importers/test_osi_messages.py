"""The OSI FMU as an OSMP model: its description, its pointers, and messages that are not sound."""

from collections.abc import Callable
from pathlib import Path
from xml.etree import ElementTree

import pytest
from fmpy.validation import validate_fmu
from osi3.osi_groundtruth_pb2 import GroundTruth
from osi3.osi_sensorview_pb2 import SensorView

from osmp import (
    DATA,
    HOST_ID,
    INIT,
    VIEW,
    Car,
    Message,
    Osmp,
    Road,
    add_lane,
    map_of,
    put,
    start_on,
)

ROAD = Road([(0, 0), (40, 0), (100, 0.003), (400, 0.003)])
MAP = map_of(ROAD)
OSMP = "{http://xsd.pmsf.net/OSISensorModelPackaging}"


def steer(host: Osmp, car: Car, steps: int, edit: Callable[[Message], object] = id) -> list[float]:
    """Closes the loop on messages without lanes, and returns the commands."""
    commands = []
    for _ in range(steps):
        view = car.view(host.time)
        edit(view)
        host.advance(view)
        commands.append(host.get("cmd.steering_angle"))
        car.move(commands[-1])
    return commands


def test_the_description_is_that_of_an_osmp_model(osi_fmu: Path, osi_folder: Path) -> None:
    assert validate_fmu(str(osi_fmu)) == []
    root = ElementTree.parse(osi_folder / "modelDescription.xml").getroot()
    [mark] = root.findall(f"VendorAnnotations/Tool[@name='net.pmsf.osmp']/{OSMP}osmp")
    assert mark.attrib == {"version": "1.6.0", "osi-version": "3.8.0"}
    for name, kind, causality, variability in [
        (VIEW, "SensorView", "input", "discrete"),
        (DATA, "SensorData", "input", "discrete"),
        (INIT, "GroundTruth", "parameter", "fixed"),
    ]:
        for role in ["base.lo", "base.hi", "size"]:
            [variable] = root.findall(f"ModelVariables/*[@name='{name}.{role}']")
            assert (variable.get("causality"), variable.get("variability")) == (
                causality,
                variability,
            )
            assert variable.findall("Integer[@start='0']")
            [mark] = variable.findall(f"Annotations/Tool/{OSMP}osmp-binary-variable")
            mime = f"application/x-open-simulation-interface; type={kind}; version=3.8.0"
            assert mark.attrib == {"name": name, "role": role, "mime-type": mime}


def oversized(host: Osmp, view: Message) -> None:
    host.send(VIEW, view)
    host.set({f"{VIEW}.size": 2**31 - 1})


def far_away(host: Osmp, view: Message) -> None:
    view.global_ground_truth.moving_object[1].base.position.y = 500
    host.send(VIEW, view)


def not_a_number(host: Osmp, view: Message) -> None:
    view.global_ground_truth.moving_object[1].base.orientation.yaw = float("nan")
    host.send(VIEW, view)


def damaged_map(host: Osmp, view: Message) -> None:
    """The framing is sound, but for a point of the last lane."""
    add_lane(view.global_ground_truth, 1, [0j, 123.0 + 0j])
    host.send(VIEW, view.SerializeToString().replace(b"\x5e\x40\x11", b"\x5e\x40\x17"))


@pytest.mark.parametrize(
    ("send", "words"),
    [
        (lambda host, _: host.send(VIEW, b""), "is empty"),
        (lambda host, _: host.set({f"{VIEW}.base.lo": 0, f"{VIEW}.base.hi": 0}), "is empty"),
        (lambda host, view: host.send(VIEW, view.SerializeToString()[:-9]), "is damaged"),
        (lambda host, _: host.send(VIEW, b"<OpenDRIVE/>"), "is damaged"),
        (damaged_map, "is damaged"),
        (oversized, "above 64 MiB"),
        (lambda host, _: host.set({f"{VIEW}.size": -1}), "negative"),
        (lambda host, view: host.send(VIEW, view.global_ground_truth), "no host vehicle"),
        (far_away, "from any driving lane"),
        (not_a_number, "not finite"),
    ],
)
def test_a_bad_message_is_unusable_input_with_one_warning(
    osi_folder: Path, send: Callable[[Osmp, Message], None], words: str
) -> None:
    host, car = Osmp(osi_folder, init=MAP), start_on(ROAD, 20, left=0.3)
    steer(host, car, 150)
    for _ in range(50):
        send(host, car.view(host.time))
        host.advance()
        car.move(host.get("cmd.steering_angle"))
    assert host.get("status") == 3
    steer(host, car, 150)
    assert (host.get("status"), ROAD.locate(car.place)[1]) == pytest.approx((0, 0), abs=0.05)
    [warning] = host.messages
    assert warning.startswith(f"t = 3.000 s: {VIEW} ")
    assert words in warning


def test_what_is_missing_from_the_start_is_named(osi_folder: Path) -> None:
    idle = Osmp(osi_folder)
    for _ in range(20):
        idle.advance()
    unmapped = Osmp(osi_folder, init=b"\xff")
    steer(unmapped, start_on(ROAD, 20), 20)
    assert (idle.get("status"), idle.get("cmd.kappa"), unmapped.get("status")) == (4, 0, 4)
    assert ["Is it connected?" in text for text in idle.messages] == [True]
    damaged, missing = unmapped.messages
    assert f"{INIT} is damaged" in damaged
    assert "without a map" in missing


def test_a_first_step_without_a_message_and_zeros_on_the_other_inputs_do_no_harm(
    osi_folder: Path,
) -> None:
    host, car = Osmp(osi_folder, init=MAP), start_on(ROAD, 20, left=0.5)
    inputs = [name for name, v in host.variables.items() if v.causality == "input"]
    zeros = {name: 0.0 if "ego." in name else 0 for name in inputs if name != "engage"}
    host.set(zeros)
    host.advance()
    steer(host, car, 400, lambda _: host.set(zeros))
    assert (host.messages, host.get("ego.v")) == ([], 0)
    assert ROAD.locate(car.place)[1] == pytest.approx(0, abs=0.03)


def test_a_map_too_large_for_a_frame_fits_at_initialisation(osi_folder: Path) -> None:
    truth = GroundTruth()
    add_lane(truth, 1, [complex(x) for x in range(300_000)])
    for init, status, warnings in [(None, 4, [True]), (truth, 0, [])]:
        host = Osmp(osi_folder, init=init)
        host.advance(start_on(ROAD, 20).view(0, truth))
        assert (host.get("status"), [INIT in text for text in host.messages]) == (status, warnings)


def forget_id(view: Message) -> None:
    view.ClearField("host_vehicle_id")


def copy_absent_id(view: Message) -> None:
    view.host_vehicle_id.value = 0


def own_data_alone(view: Message) -> None:
    base = view.global_ground_truth.moving_object.pop().base
    view.host_vehicle_data.location.CopyFrom(base)
    view.ClearField("global_ground_truth")


def another_clock(view: Message) -> None:
    view.timestamp.seconds += 1_700_000_000


@pytest.mark.parametrize("edit", [forget_id, copy_absent_id, own_data_alone, another_clock])
def test_the_host_is_found_however_later_frames_give_it(
    osi_folder: Path, edit: Callable[[Message], None]
) -> None:
    truth = GroundTruth(host_vehicle_id={"value": HOST_ID})
    truth.MergeFrom(MAP)
    usual, edited = (
        steer(Osmp(osi_folder, init=truth), start_on(ROAD, 20, left=0.3), 200, change)
        for change in (id, edit)
    )
    assert edited == pytest.approx(usual, abs=1e-9)


def test_a_vehicles_own_motion_is_in_its_own_frame(osi_folder: Path) -> None:
    host, view = Osmp(osi_folder, init=MAP), SensorView()
    motion, car = view.host_vehicle_data.vehicle_motion, start_on(ROAD, 20, 300, left=0.4)
    put(motion.position, car.place)
    motion.orientation.yaw, motion.velocity.x = car.yaw, 20
    host.advance(view)
    assert host.get("observer.offset") == pytest.approx(0.4, abs=0.02)
    assert host.get("observer.heading_error") == pytest.approx(0, abs=0.02)


def test_an_address_that_is_not_set_again_is_not_read(osi_folder: Path) -> None:
    """The buffers are overwritten after each step, so one that was read would count as damaged."""
    host, car = Osmp(osi_folder, init=MAP), start_on(ROAD, 20, left=0.3)
    for step in range(400):
        host.advance(car.view(host.time) if step % 5 == 0 else None)
        car.move(host.get("cmd.steering_angle"))
    assert host.messages == []
    assert ROAD.locate(car.place)[1] == pytest.approx(0, abs=0.05)


@pytest.mark.parametrize(("gap", "words"), [(None, "no new frame"), (b"", "is empty")])
def test_rare_frames_keep_the_lane_with_one_warning(
    osi_folder: Path, gap: bytes | None, words: str
) -> None:
    host, car = Osmp(osi_folder, init=MAP), start_on(ROAD, 20)
    for step in range(800):
        host.advance(car.view(host.time) if step % 30 == 0 else gap)
        car.move(host.get("cmd.steering_angle"))
        assert abs(ROAD.locate(car.place)[1]) < 0.3
    assert [words in text for text in host.messages] == [True]


def test_a_saved_state_has_the_map_and_no_address(osi_folder: Path) -> None:
    host, car = Osmp(osi_folder, init=MAP), start_on(ROAD, 20, left=0.3)
    steer(host, car, 100)
    view, states = car.view(host.time), []
    for _ in range(2):
        host.send(VIEW, view)
        states.append(host.fmu.serializeFMUstate(host.fmu.getFMUstate()))
    assert states[0] == states[1]

    other, twin = Osmp(osi_folder), Car(**vars(car))
    other.time = host.time
    other.send(VIEW, b"\xff")
    other.fmu.setFMUstate(other.fmu.deSerializeFMUstate(states[0]))
    for instance, driven in [(host, car), (other, twin)]:
        instance.advance()
        driven.move(instance.get("cmd.steering_angle"))
    assert steer(other, twin, 100) == steer(host, car, 100)
    other.advance(twin.view(other.time, map_of(ROAD, "logical")))
    assert other.messages == []
