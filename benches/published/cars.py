"""Offset and jerk on cars with tyres: our own, the fleet, and CommonRoad's."""

import re
from collections.abc import Sequence
from dataclasses import replace
from itertools import product
from pathlib import Path
from statistics import median

from proving import twin
from proving.cases import NAMED, Case, random_case
from proving.fmu import unpacked
from proving.study import cell, drive_all, summarise

from .costs import drive_groups, families, noisy
from .study import BARE, FIRST_FLEET_SEED, ROUGH, Study, Table, Values

FLEET = ["fleet", "--seeds=1000", f"--first-seed={FIRST_FLEET_SEED}"]
FLAGS = [1, 2, 4, 8, 16]
# Seeds that nothing is tuned on.
COMMONROAD_SEEDS = range(5000, 5300)
PEERS = {"Pure pursuit": "pursuit", "Stanley": "stanley", "LQR": "lqr"}


def with_tyres(funnel: str) -> Table:
    planners = ["cec", "funnel", "default", "pursuit"]

    def figures(study: Study, planner: str) -> str:
        jerk = study.mean(planner, "rms_smoothed_jerk")
        return f"{study.worst(planner, 'max_offset'):.2f} / {jerk:.2f}"

    return [["Perception", *(f"`{planner}`" for planner in planners)]] + [
        [name, *(figures(study, planner) for planner in planners)]
        for name, study in noisy(families(funnel, "single-track")).items()
    ]


def drives_with_tyres(funnel: str, drives: list[Path]) -> Table:
    table = [["Drives", "Planner", "In lane", "Largest offset, median", "Worst", "Jerk"]]
    for group, study in noisy(drive_groups(funnel, drives)).items():
        for planner in ("default", "pursuit"):
            case = replace(study, inputs=[*study.inputs, "--seeds=2"])
            case = case.setting({"plant.kind": "single-track"})
            offsets = [max(seeds) for seeds in case.values(planner, "max_offset")]
            figures = median(offsets), max(offsets), case.mean(planner, "rms_smoothed_jerk")
            table.append(
                [group, f"`{planner}`", case.in_lane(planner), *(f"{x:.2f}" for x in figures)]
            )
    return table


def requirements(funnel: str) -> Table:
    def worst(names: str, metric: str, digits: int = 2) -> str:
        found = (Study(funnel, [name]).worst("default", metric) for name in names.split())
        return ", ".join(f"{value:.{digits}f}" for value in found)

    rows = [
        ("dead-time-perfect dead-time-camera", "Dead time 0.03 to 0.2 s", "max_offset", 2),
        ("oscillation", "A 0.5 m offset at 10 to 180 km/h", "max_lateral_jerk", 2),
        ("steering-offset crossfall wrong-understeer", "0.3°, 2.5%, ±30%", "final_offset", 3),
        ("steering-offset", "0.3° from the start", "max_offset", 2),
        ("road-sources", "Each way of giving the road", "max_offset", 2),
        ("frame-rates", "0.5 to 50 Hz", "max_offset", 2),
        ("late-bend exit", "A bend that is seen late", "follow_time", 2),
        ("lane-change", "3.5 m at 100 km/h", "max_lateral_acceleration", 2),
    ]
    return [["Scenarios", "Conditions", "Metric", "Worst run"]] + [
        [
            ", ".join(f"`{n}`" for n in names.split()),
            what,
            f"`{metric}`",
            worst(names, metric, digits),
        ]
        for names, what, metric, digits in rows
    ]


def fleet(funnel: str) -> Table:
    """From the two tables that `funnel run fleet` prints."""
    variants: dict[str, tuple[str, Values]] = {"The FMU": ("default", {})}
    if "runs without" not in Study(funnel, FLEET).run("default,pursuit")[0]:
        variants["Without gyro and wheel"] = ("default", BARE)
    variants |= {name: (planner, {}) for name, planner in PEERS.items()}
    ratios = ["Exact signals", "Coarse signals", "Noisy camera"]
    table = [["Planner", "In lane", "Lost", "Offset 50%", "90%", "99%", "Jerk 50%", *ratios]]
    for name, (planner, keys) in variants.items():
        printed, _ = Study(funnel, FLEET, keys).run(f"{planner},pursuit")
        lines = (re.split(" {2,}", line) for line in printed.splitlines())
        spread, *against = (cells[1:] for cells in lines if cells[0] == planner)
        values = [" / ".join(cell.split()[0] for cell in row[2:]) for row in against[: len(ratios)]]
        own = values or ["1 / 1"] * len(ratios)
        table.append([name, spread[0].split()[0], *spread[1:5], spread[6], *own])
    return table


def false_alarms(funnel: str) -> Table:
    """From the same runs as `fleet`, and from those of `rough` without their troubles."""
    fleets = {"`fleet`": Study(funnel, FLEET), "`rough`": Study(funnel, ROUGH, {"troubles": "[]"})}
    wirings: dict[str, Values] = {"With": {}, "Without": BARE}
    flags = (f"Flag {flag}" for flag in FLAGS)
    table = [["Cars", "Gyro and wheel", "Runs in lane", "Any alert", *flags]]
    for (cars, study), (wiring, keys) in product(fleets.items(), wirings.items()):
        _, runs = study.setting(keys).run("default,pursuit")
        own = (run for run in runs if run["planner"] == "default")
        alerts = [int(run["alerts"]) for run in own if float(run["time_outside_lane"]) == 0]
        counts = (sum(bool(raised & mask) for raised in alerts) for mask in [sum(FLAGS), *FLAGS])
        parts = (f"{count / len(alerts):.1%}" for count in counts)
        table.append([cars, wiring, str(len(alerts)), *parts])
    return table


def commonroad(fmu: Path) -> Table:
    random = [random_case(seed) for seed in COMMONROAD_SEEDS]
    sets: list[Sequence[Case]] = [list(NAMED.values()), random]
    with unpacked(fmu) as archive:
        without = {"Without gyro and wheel": "bare"} if archive.has_feedback() else {}
        controllers = {"The FMU": "wired"} | without | PEERS
        rows = [list(drive_all(cases, list(controllers.values()), archive)) for cases in sets]
    headings = ["Manoeuvres in lane", "Worst, m", "Random cases in lane", "Lost"]
    table = [["Planner", *headings, "Exact signals", "Noisy camera"]]
    for name, controller in controllers.items():
        named, drawn = (summarise(c, r, controller) for c, r in zip(sets, rows, strict=True))
        worst = "lost" if named.lost else f"{named.worst:.2f}"
        counts = [f"{named.in_lane} of {len(NAMED)}", worst, f"{drawn.in_lane} of {len(random)}"]
        table.append([name, *counts, str(drawn.lost), cell(drawn.exact), cell(drawn.noisy)])
    return table


def headlines(own: Table, theirs: Table) -> Table:
    """From the tables of `fleet` and `commonroad`."""
    cars = [(own, "In lane", "Our random cars"), (theirs, "Random cases in lane", "CommonRoad's")]
    table = [["Cars", "The FMU in lane", "Pure pursuit in lane", "Offset / jerk, noisy camera"]]
    for (headings, *rows), column, name in cars:
        cells = {row[0]: dict(zip(headings, row, strict=True)) for row in rows}
        fmu, pursuit = cells["The FMU"], cells["Pure pursuit"]
        table.append([name, fmu[column], pursuit[column], fmu["Noisy camera"]])
    return table


def twins(funnel: str) -> Table:
    return [["Manoeuvre", "Yaw rate", "Lateral acceleration", "Side slip"]] + [
        [f"`{name}`", *(f"{share:.1%}" for share in twin.mismatch(Path(funnel), case))]
        for name, case in twin.MANOEUVRES.items()
    ]
