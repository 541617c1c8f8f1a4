"""The paper's two costs against the CEC, on its four roads and on recorded drives."""

from pathlib import Path

from .study import Study, Table, Values

FAMILIES = ["camera", "wiggly", "overconfident", "polynomial"]
NOISY: Values = {"perception.offset_noise": 0.02}
# The drives that the start values were tuned on.
TUNING_DRIVES = [
    "arterial-bends",
    "highway-fast",
    "highway-gentle",
    "highway-lane-change",
    "loop-ramp",
    "town-with-stops",
]


def families(funnel: str, plant: str = "linear") -> dict[str, Study]:
    study = Study(funnel, keys={"plant.kind": plant})
    return {f"`{name}`": study.setting({"perception.family": name}) for name in FAMILIES}


def on_drives(funnel: str, drives: list[Path]) -> Study:
    return Study(funnel, [str(drive) for drive in drives], are_drives=True)


def drive_groups(funnel: str, drives: list[Path]) -> dict[str, Study]:
    """The drives that were tuned on, and the others."""
    tuned = [drive for drive in drives if drive.name in TUNING_DRIVES]
    groups = {"drives, tuned on": tuned, "other drives": [d for d in drives if d not in tuned]}
    return {f"{len(some)} {name}": on_drives(funnel, some) for name, some in groups.items() if some}


def noisy(studies: dict[str, Study]) -> dict[str, Study]:
    return {name: study.setting(NOISY) for name, study in studies.items()}


def calm(funnel: str, drives: list[Path]) -> Table:
    studies = families(funnel) | {
        f"{len(drives)} recorded drives": on_drives(funnel, drives),
        "`camera`, on a car with tyres": families(funnel, "single-track")["`camera`"],
    }
    planners = "default", "funnel"
    headings = (f"`{planner}`: {cost}" for planner in planners for cost in ("effort", "error"))
    return [["Perception", *headings]] + [
        [name, *(f"{ratio:.2f}" for planner in planners for ratio in study.ratios(planner))]
        for name, study in noisy(studies).items()
    ]
