"""Drives an FMU beside pure pursuit. A cell is the largest offset in m / the RMS jerk in m/s³."""

import argparse
from contextlib import ExitStack
from pathlib import Path
from zipfile import BadZipFile

from fmpy.fmi1 import FMICallException

from .cases import NAMED, Case, random_case
from .fmu import Archive, Planner, unpacked
from .loop import CONTROLLERS, LOST
from .sensors import Sensor
from .study import cell, drive_all, summarise


def seeds(text: str) -> range:
    first, end = map(int, text.split(":"))
    if not 0 <= first < end:
        raise argparse.ArgumentTypeError("expected FROM:TO with 0 <= FROM < TO")
    return range(first, end)


def setting(text: str) -> tuple[str, float]:
    name, value = text.split("=")
    return name, float({"true": "1", "false": "0"}.get(value, value))


def compare(cases: dict[str, Case], controllers: list[str], archive: Archive) -> None:
    if "wired" in controllers and not archive.has_feedback():
        print("This FMU takes no gyro or steering wheel, so `wired` is `bare`.")
    print(f"{'':20}", *(f"{name:13}" for name in controllers))
    listed, rows = list(cases.values()), []
    for label, row in zip(cases, drive_all(listed, controllers, archive), strict=True):
        cells = ("lost" if result.offset >= LOST else cell(result) for result in row.values())
        print(f"{label:20}", *(f"{text:13}" for text in cells), flush=True)
        rows.append(row)
    for name in controllers:
        found = summarise(listed, rows, name)
        ratios = [("exact", found.exact), ("noisy", found.noisy)]
        print(
            f"{name:8} in lane {found.in_lane} of {len(rows)}, lost {found.lost},",
            f"worst {found.worst:.2f} m; against pursuit:",
            ", ".join(f"{label} {cell(ratio)}" for label, ratio in ratios if ratio),
        )


def main() -> None:
    parser = argparse.ArgumentParser("scripts/proving", description=__doc__)
    add = parser.add_argument
    add("fmu", type=Path)
    add("cases", nargs="*", help=f"all unless named: {' '.join(NAMED)}")
    add("--fleet", type=seeds, metavar="FROM:TO", help="random cases, with seeds from FROM to TO-1")
    add("--with", dest="names", default="wired,bare,stanley", help="the controllers beside pursuit")
    add(
        "--set", type=setting, action="append", default=[], metavar="NAME=VALUE", help="for the FMU"
    )
    options = parser.parse_args()

    controllers = list(dict.fromkeys([*options.names.split(","), "pursuit"]))
    for names, known in [(controllers, CONTROLLERS), (options.cases, list(NAMED))]:
        for name in set(names) - set(known):
            parser.error(f"unknown name `{name}`; expected one of {', '.join(known)}")
    cases = {name: NAMED[name] for name in options.cases or ([] if options.fleet else NAMED)}
    cases |= {str(seed): random_case(seed) for seed in options.fleet or []}
    with ExitStack() as stack:
        try:
            archive = stack.enter_context(unpacked(options.fmu, dict(options.set)))
            # The FMU refuses a value out of range here, and not in a worker.
            Planner(archive, wheelbase=2.8, sensor=Sensor(), feedback=False).close()
        except (OSError, BadZipFile, ValueError, FMICallException) as error:
            parser.error(f"{options.fmu}: {error}")
        compare(cases, controllers, archive)


main()
