"""The OSI FMU on traces that other tools wrote, in the folder that FUNNEL_SHARED names."""

import math
import os
import struct
from collections.abc import Iterator
from pathlib import Path

import numpy as np
import pytest
from mcap.reader import make_reader
from osi3.osi_groundtruth_pb2 import GroundTruth
from osi3.osi_sensordata_pb2 import SensorData
from osi3.osi_sensorview_pb2 import SensorView

from loop import Rows
from osmp import Message, Osmp
from support import read_trace

pytestmark = pytest.mark.skipif("FUNNEL_SHARED" not in os.environ, reason="needs FUNNEL_SHARED")

TRACES = Path(os.environ.get("FUNNEL_SHARED", ""), "osi")
ESMINI = (
    "curves against_s motorway_merge junction_left left_hand lead_vehicle lane_change wrong_way"
)


def views(path: Path) -> Iterator[Message]:
    data, start = path.read_bytes(), 0
    while start < len(data):
        [size] = struct.unpack_from("<I", data, start)
        truth = GroundTruth.FromString(data[start + 4 : start + 4 + size])
        yield SensorView(global_ground_truth=truth)
        start += 4 + size


def recorded(path: Path, kind: Message) -> list[Message]:
    with path.open("rb") as file:
        messages = make_reader(file).iter_messages()
        name = kind.DESCRIPTOR.full_name
        return [kind.FromString(m.data) for type_, _, m in messages if type_ and type_.name == name]


def errors(osi_folder: Path, name: str, lever: float) -> Rows:
    """Those of observer.offset, for a reference point `lever` metres ahead of the rear axle.

    Frames are left out from 0.3 s before the lane or the branch changes until 0.4 s after.
    """
    columns = ["offset", "heading_error", "curvature"]
    offset, heading, kappa = read_trace(TRACES / f"esmini/{name}.csv", columns).T
    host, estimates = Osmp(osi_folder, sensor__distance=1.4 - lever, limit__kappa=0.2), []
    for view in views(TRACES / f"esmini/{name}.osi"):
        host.advance(view, 0.05)
        estimates.append(host.get("observer.offset"))
        assert host.get("status") == 0, host.messages
    truth = offset + lever * np.sin(heading) - lever**2 * kappa / 2
    changes = np.flatnonzero((abs(np.diff(offset)) > 1) | (abs(np.diff(kappa)) > 0.05))
    is_kept = [all(not -6 < i - change < 8 for change in changes) for i in range(len(truth))]
    assert np.mean(is_kept) > 0.88
    return np.array(estimates - truth)[is_kept]


@pytest.mark.parametrize("lever", [0, 1.4])
@pytest.mark.parametrize("name", ESMINI.split())
def test_the_offset_is_within_7_cm_of_the_truth(osi_folder: Path, name: str, lever: float) -> None:
    assert max(abs(errors(osi_folder, name, lever))) < 0.07


def test_a_trace_without_a_host_id(osi_folder: Path) -> None:
    host = Osmp(osi_folder)
    for view in views(TRACES / "others/alks_cut-in.osi"):
        host.advance(view, 0.033)
        assert host.get("status") in (0, 2)
        assert host.get("observer.offset") == pytest.approx(0, abs=0.01)
    assert host.get("plan.count") > 0


@pytest.mark.parametrize("dropped", ["lane", "logical_lane"])
def test_a_straight_of_two_points(osi_folder: Path, dropped: str) -> None:
    host = Osmp(osi_folder)
    for view in recorded(TRACES / "others/MovingHostWithStopLine.mcap", SensorView):
        view.global_ground_truth.ClearField(dropped)
        host.advance(view, 0.04)
        assert host.get("status") in (0, 2)
        assert host.get("observer.offset") == pytest.approx(0, abs=0.01)
    assert host.get("plan.count") > 0


@pytest.mark.parametrize(("kind", "limit"), [(SensorView, 0.01), (SensorData, 0.1)])
def test_lanes_of_boundaries_alone(osi_folder: Path, kind: Message, limit: float) -> None:
    """The car weaves over straight lanes of 3 m, the first of which lies along the x axis."""
    path = TRACES / "others/sensorDataDetectedLaneBoundaries.mcap"
    host, misses = Osmp(osi_folder), []
    for i, (message, view) in enumerate(
        zip(recorded(path, kind), recorded(path, SensorView), strict=True)
    ):
        host.advance(message, 0.02)
        y = view.global_ground_truth.moving_object[0].base.position.y
        if i % 5 == 0 and host.get("status") == 0:
            misses.append(abs(math.remainder(host.get("observer.offset") - y, 3)))
    assert len(misses) > 75
    assert np.median(misses) < limit
