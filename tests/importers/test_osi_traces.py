"""The OSI FMU on traces that other tools wrote, in the folder that FUNNEL_SHARED names."""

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

from osmp import Message, Osmp
from support import read_trace

pytestmark = pytest.mark.skipif("FUNNEL_SHARED" not in os.environ, reason="needs FUNNEL_SHARED")

TRACES = Path(os.environ.get("FUNNEL_SHARED", ""), "osi")
ESMINI = "curves against_s motorway_merge junction_left left_hand lead_vehicle lane_change wrong_way"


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
        return [kind.FromString(m.data) for schema, _, m in messages if schema.name == name]


def errors(osi_folder: Path, name: str, engage: bool, lever: float) -> np.ndarray:
    """Those of observer.offset, for a reference point `lever` metres ahead of the rear axle."""
    columns = ["offset", "heading_error", "curvature"]
    offset, heading, kappa = read_trace(TRACES / f"esmini/{name}.csv", columns).T
    host, estimates = Osmp(osi_folder, sensor__distance=1.4 - lever, limit__kappa=0.2), []
    host.set({"engage": engage})
    for view in views(TRACES / f"esmini/{name}.osi"):
        host.advance(view, 0.05)
        estimates.append(host.get("observer.offset"))
        assert host.get("status") == (0 if engage else 2), host.messages
    return np.array(estimates) - (offset + lever * np.sin(heading) - lever**2 * kappa / 2)
