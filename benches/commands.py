"""The time and the memory of the long commands, at their usual size and at ten times it.

python benches/commands.py FUNNEL
"""

import subprocess
import sys
import time
from collections.abc import Sequence
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import NamedTuple


class Cost(NamedTuple):
    seconds: float
    # The peak of the largest process, be it the command or one of its workers.
    megabytes: float


def cost(funnel: Path, *commands: Sequence[str]) -> Cost:
    """That of the last of `commands`, which run one after another in an empty folder."""
    timer = ["/usr/bin/time", "--quiet", "--format=%M", "--output=memory", str(funnel.resolve())]
    with TemporaryDirectory() as folder:
        for words in commands:
            start = time.perf_counter()
            done = subprocess.run([*timer, *words, "--quiet"], cwd=folder, capture_output=True)
            seconds = time.perf_counter() - start
            # 1 says that a run failed, as some of `rough` do.
            if done.returncode not in (0, 1):
                sys.exit(done.stderr.decode())
        return Cost(seconds, 1024e-6 * int(Path(folder, "memory").read_text()))


def main(funnel: Path) -> None:
    print("\n| Command | Time, s | Memory, MB |\n|---|---|---|")

    def show(*commands: str) -> None:
        seconds, megabytes = cost(funnel, *map(str.split, commands))
        print(f"| {commands[-1]} | {seconds:.1f} | {megabytes:.0f} |", flush=True)

    for jobs in (1, 2):
        show(f"sweep --vary funnel.rho=0:0.9:10 --seeds 10 --jobs {jobs}")
    for size in (1, 10):
        check = f"check fleet --seeds {200 * size} --baseline fleet.csv"
        show(f"{check} --update", check)
    for size in (1, 10):
        show(f"falsify rough --budget {2000 * size} --cases {100 * size}")


if __name__ == "__main__":
    main(Path(sys.argv[1]))
