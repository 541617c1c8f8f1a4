"""Measures the figures of the manual, prints them, and writes them there.

python benches/results.py FUNNEL DRIVES [NAME]...

DRIVES is searched for recorded drives. A page holds a table or a sentence between `<!-- NAME -->`
and `<!-- end -->`. With no NAME, all are measured.
"""

import re
import sys
from collections.abc import Callable
from pathlib import Path

from published import cars, costs, faults, margins, standards, troubles, widths
from published.study import Table

PAGES = sorted((Path(__file__).parent.parent / "docs").glob("*.md"))


def figures(funnel: str, drives: list[Path]) -> dict[str, Callable[[], Table | str]]:
    return {
        "lane": lambda: cars.lane(funnel),
        "drives": lambda: cars.drives_with_tyres(funnel, drives),
        "rough": lambda: troubles.rough(funnel),
        "one-sample": lambda: faults.one_sample(funnel),
        "failed-sensors": lambda: faults.failed_sensors(funnel),
        "false-alarms": lambda: cars.false_alarms(funnel),
        "calm": lambda: costs.calm(funnel, drives),
        "funnel-worth": lambda: widths.worth(funnel, drives),
        "calibration": lambda: widths.calibration(funnel),
        "standards": lambda: standards.standards(funnel),
        "advice": lambda: standards.advice(funnel),
        "margins": lambda: margins.margins(funnel),
    }


def publish(name: str, figure: Table | str) -> None:
    if isinstance(figure, str):
        text = figure
    else:
        rows = [figure[0], ["---"] * len(figure[0]), *figure[1:]]
        text = "\n\n" + "".join(f"| {' | '.join(cells)} |\n" for cells in rows) + "\n"
    print(f"{name}: {text}", flush=True)
    place = re.compile(f"(<!-- {name} -->).*?(<!-- end -->)", re.DOTALL)
    for page in PAGES:
        page.write_text(place.sub(lambda marks: marks[1] + text + marks[2], page.read_text()))


def main(funnel: str, folder: str, *names: str) -> None:
    drives = sorted((path.parent for path in Path(folder).rglob("ego.csv")), key=lambda d: d.name)
    if not drives:
        raise SystemExit(f"{folder}: holds no recorded drive")
    known = figures(funnel, drives)
    for name in set(names) - set(known):
        raise SystemExit(f"unknown name `{name}`; expected one of {', '.join(known)}")
    for name in names or known:
        publish(name, known[name]())


if __name__ == "__main__":
    main(*sys.argv[1:])
