"""Running commands, and comparing their results."""

import csv
import subprocess
from collections.abc import Iterable, Sequence
from pathlib import Path

import numpy as np

from loop import Rows

ROOT = Path(__file__).resolve().parents[2]
#: In SI units.
TOLERANCE = 1e-9
#: Ends a command that hangs; in s.
TIMEOUT = 3600


def run(
    *command: str | Path, cwd: Path = ROOT, env: dict[str, str] | None = None, status: int = 0
) -> str:
    """The output of a command that must end with this `status`."""
    done = subprocess.run(
        command, cwd=cwd, env=env, capture_output=True, encoding="utf-8", timeout=TIMEOUT
    )
    assert done.returncode == status, f"{command} failed:\n{done.stdout}\n{done.stderr}"
    return done.stdout


def traces(results: Path) -> list[Path]:
    """The trace files of a `funnel run`."""
    return sorted(path for path in results.rglob("*.csv") if path.parent != results)


def read_trace(path: Path, columns: Sequence[str] | None = None) -> Rows:
    with path.open(encoding="utf-8", newline="") as file:
        return np.array([[float(row[c]) for c in columns or row] for row in csv.DictReader(file)])


def assert_equal(rows: Iterable[Sequence[float]] | Rows, expected: Rows) -> None:
    np.testing.assert_allclose(np.array(list(rows)), expected, rtol=0, atol=TOLERANCE)
