"""`funnel replay` on traces that osi-python and the mcap package write."""

import struct
import subprocess
from pathlib import Path

import numpy as np
import pytest
from mcap.writer import CompressionType, Writer

from osmp import STEP, Message, Road, map_of, start_on
from support import read_trace

ROAD = Road([(0, 0), (200, 0)])
COUNT = 50


def views(left: float) -> list[Message]:
    """A car that keeps so far to the left of its lane's centre, in m."""
    car, truth, messages = start_on(ROAD, 20, left=left), map_of(ROAD), []
    for index in range(COUNT):
        messages.append(car.view(STEP * index, truth))
        car.move(0)
    return messages


def plain(messages: list[Message]) -> bytes:
    encoded = (message.SerializeToString() for message in messages)
    return b"".join(struct.pack("<I", len(data)) + data for data in encoded)


def replay(funnel: Path, log: Path, *options: str, status: int = 0) -> str:
    command = [str(funnel), "replay", log.name, *options]
    done = subprocess.run(command, cwd=log.parent, capture_output=True, encoding="utf-8")
    assert done.returncode == status, done.stderr
    return done.stdout + done.stderr


def offsets(log: Path) -> np.ndarray:
    return read_trace(log.with_name("replay") / "replay.csv", ["observer.offset"])[:, 0]


@pytest.mark.parametrize("compression", CompressionType)
def test_a_topic_can_be_chosen(funnel: Path, tmp_path: Path, compression: CompressionType) -> None:
    log, topics = tmp_path / "drive.mcap", {"left": views(0.4), "right": views(-0.3)}
    with log.open("wb") as file:
        writer = Writer(file, compression=compression)
        writer.start()
        schema = writer.register_schema("osi3.SensorView", "protobuf", b"")
        channels = [writer.register_channel(topic, "protobuf", schema) for topic in topics]
        for index, messages in enumerate(zip(*topics.values(), strict=True)):
            for channel, message in zip(channels, messages, strict=True):
                writer.add_message(channel, index, message.SerializeToString(), index)
        writer.finish()  # type: ignore[no-untyped-call]

    assert "--topic also takes `right`" in replay(funnel, log)
    assert offsets(log) == pytest.approx([0.4] * COUNT, abs=0.01)
    replay(funnel, log, "--topic=right")
    assert offsets(log) == pytest.approx([-0.3] * COUNT, abs=0.01)
    assert "no OSI topic `rear`, but `left`" in replay(funnel, log, "--topic=rear", status=2)


def test_a_trace_that_is_cut_off_ends_at_its_last_message(funnel: Path, tmp_path: Path) -> None:
    log = tmp_path / "drive.osi"
    log.write_bytes(plain(views(0.4))[:-10])
    assert f"cut off after {COUNT - 1} whole messages" in replay(funnel, log)
    assert offsets(log) == pytest.approx([0.4] * (COUNT - 1), abs=0.01)


def test_a_time_that_goes_back_is_refused_at_its_message(funnel: Path, tmp_path: Path) -> None:
    log = tmp_path / "drive.osi"
    log.write_bytes(2 * plain(views(0.4)))
    refusal = replay(funnel, log, status=2)
    assert f"drive.osi: message {COUNT + 1}: the time goes back from 0.98 to 0;" in refusal
