"""The release's library for aarch64, under qemu-user."""

import subprocess
from pathlib import Path

import fmpy
import pytest

from hosts import Fmpy
from loop import PARAMETERS, STEP, drive
from osmp import VIEW, Road, map_of, start_on
from support import run
from test_c_library import PLATFORMS

pytestmark = [pytest.mark.slow, pytest.mark.usefixtures("release")]


class Taped(Fmpy):
    """Writes down its calls for replay.c."""

    def __init__(self, folder: Path) -> None:
        super().__init__(folder)
        self.guid = fmpy.read_model_description(folder).guid
        self.tape: list[str] = []

    def note(self, call: str, name: str, value: object = 0) -> None:
        self.tape.append(f"{call} {self.variables[name].valueReference} {value}")

    def set(self, values: dict[str, float]) -> None:
        super().set(values)
        for name, value in values.items():
            self.note(self.variables[name].type[0].lower(), name, value)

    def step(self, time: float, inputs: dict[str, float]) -> list[float]:
        outputs = super().step(time, inputs)
        self.note("s", "status", STEP)
        self.note("g", "cmd.kappa")
        return outputs

    def assert_alike_on_both(self, folder: Path, work: Path) -> None:
        answers = []
        for platform, (compiler, emulator) in PLATFORMS.items():
            library, program = folder / f"binaries/{platform}/TargetFunnel.so", work / platform
            run(compiler, Path(__file__).with_name("replay.c"), library, "-o", program)
            command, tape = [*emulator, str(program), self.guid], "\n".join(self.tape)
            answers.append(subprocess.check_output(command, input=tape, encoding="utf-8").split())
        assert answers[0] == answers[1]
        assert len(set(answers[0])) > 300


def test_a_closed_loop_gives_the_bits_of_x86(folder: Path, tmp_path: Path) -> None:
    host = Taped(folder)
    host.initialise(PARAMETERS)
    host.note("b", "status")
    list(drive(host))
    host.assert_alike_on_both(folder, tmp_path)


def test_osi_gives_the_bits_of_x86(folder: Path, osi_folder: Path, tmp_path: Path) -> None:
    host, road = Taped(osi_folder), Road([(0, 0), (80, 0.005), (400, 0.005)])
    host.note("b", "status")
    for n in range(500):
        car = start_on(road, 20, 5 + 0.4 * n, left=0.2)
        view = car.view(0.02 * n, None if n else map_of(road, "boundaries")).SerializeToString()
        host.note("m", f"{VIEW}.base.lo", f"{len(view)} {view.hex()}")
        host.note("s", "status", 0.02)
        host.note("g", "cmd.kappa")
    host.assert_alike_on_both(folder, tmp_path)
