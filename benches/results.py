"""Measures the tables of the README and docs/results.md, prints them, and writes them there.

python benches/results.py FUNNEL DRIVES [TABLE]...

DRIVES is searched for recorded drives, and its folder `files` for town maps. A page holds a table
between `<!-- TABLE -->` and `<!-- end -->`. With no TABLE named, all are measured, and
docs/trade-off.png is drawn.
"""

import functools
import re
import subprocess
import sys
import tempfile
from collections.abc import Callable
from pathlib import Path

from published import cars, costs, faults, margins, search, standards, widths
from published.study import Table

ROOT = Path(__file__).parent.parent
PAGES = [ROOT / "README.md", ROOT / "docs/results.md"]


def tables(funnel: str, drives: list[Path], maps: list[Path]) -> dict[str, Callable[[], Table]]:
    @functools.cache
    def commonroad() -> Table:
        with tempfile.TemporaryDirectory() as folder:
            fmu = Path(folder, "TargetFunnel.fmu")
            subprocess.run([funnel, "pack", "--output", fmu], check=True, capture_output=True)
            return cars.commonroad(fmu)

    studies = costs.everywhere(funnel, drives)
    return {
        "cost-headlines": lambda: costs.headlines(funnel, drives),
        "perception": lambda: costs.compare("Perception", studies),
        "algorithm-1": lambda: costs.algorithm_1(funnel),
        "drives": lambda: costs.each_drive(funnel, drives),
        "extensions": lambda: costs.ablate(costs.noisy(studies)),
        "calm": lambda: costs.calm(funnel, drives),
        "calibration": lambda: widths.calibration(funnel),
        "funnel-worth": lambda: widths.worth(funnel, drives),
        "rivals": lambda: widths.rivals(funnel),
        "standards": lambda: standards.standards(funnel),
        "advice": lambda: standards.advice(funnel, maps),
        "margins": lambda: margins.margins(funnel),
        "false-alarms": lambda: cars.false_alarms(funnel),
        "drives-tyres": lambda: cars.drives_with_tyres(funnel, drives),
        "tyres": lambda: cars.with_tyres(funnel),
        "requirements": lambda: cars.requirements(funnel),
        "fleet": lambda: cars.fleet(funnel),
        "rough": lambda: search.rough(funnel),
        "one-sample": lambda: faults.one_sample(funnel),
        "failed-sensors": lambda: faults.failed_sensors(funnel),
        "planted": lambda: search.planted(funnel),
        "twins": lambda: cars.twins(funnel),
        "commonroad": commonroad,
        "lane-headlines": lambda: cars.headlines(cars.fleet(funnel), commonroad()),
    }


def publish(name: str, table: Table) -> None:
    rows = [table[0], ["---"] * len(table[0]), *table[1:]]
    text = "".join(f"| {' | '.join(cells)} |\n" for cells in rows)
    print(f"{name}\n\n{text}", flush=True)
    place = re.compile(f"(<!-- {name} -->).*?(<!-- end -->)", re.DOTALL)
    for page in PAGES:
        page.write_text(
            place.sub(lambda marks: f"{marks[1]}\n\n{text}\n{marks[2]}", page.read_text())
        )


def main(funnel: str, folder: str, *names: str) -> None:
    drives = sorted((path.parent for path in Path(folder).rglob("ego.csv")), key=lambda d: d.name)
    if not drives:
        raise SystemExit(f"{folder}: holds no recorded drive")
    known = tables(funnel, drives, sorted(Path(folder).glob("files/*.xodr")))
    for name in set(names) - set(known):
        raise SystemExit(f"unknown table `{name}`; expected one of {', '.join(known)}")
    for name in names or known:
        publish(name, known[name]())
    if not names:
        costs.draw(costs.noisy(costs.everywhere(funnel, drives)), ROOT / "docs/trade-off.png")


if __name__ == "__main__":
    main(*sys.argv[1:])
