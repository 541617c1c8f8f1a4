"""The paper's two costs against the CEC, on its four roads and on recorded drives."""

from pathlib import Path

from matplotlib.figure import Figure

from .study import Study, Table, Values, cell

FAMILIES = ["camera", "wiggly", "overconfident", "polynomial"]
NOISY: Values = {"perception.offset_noise": 0.02}
LASTING: Values = NOISY | {"perception.noise_time": 0.75}
# The drives that the start values were tuned on.
TUNING_DRIVES = [
    "arterial-bends",
    "highway-fast",
    "highway-gentle",
    "highway-lane-change",
    "loop-ramp",
    "town-with-stops",
]
CEC_WEIGHTS = [30, 100, 300, 1000, 3000, 1e4, 3e4, 1e5]
RHOS = [0, 0.2, 0.4, 0.6, 0.8, 0.9]
DEFAULT_WEIGHTS = [1, 10, 100, 1000, 1e4]

# Each extension's start values; false or 0 switches it off. The filter runs if either of its
# two switches is on.
EXTENSIONS: dict[str, Values] = {
    "filter": {"belief.fusion": "true", "observer.enabled": "true"},
    "fusion": {"belief.fusion": "true"},
    "observer": {"observer.enabled": "true"},
    "centre weight": {"funnel.center_weight": 0.7},
    "comfort": {
        "comfort.damping": 0.022,
        "comfort.distance": 6,
        "comfort.acceleration": 1.8,
        "comfort.jerk": 3,
    },
}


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


def everywhere(funnel: str, drives: list[Path]) -> dict[str, Study]:
    """Each family and the drives, with an exact offset."""
    return families(funnel) | {f"{len(drives)} recorded drives": on_drives(funnel, drives)}


def noisy(studies: dict[str, Study]) -> dict[str, Study]:
    return {name: study.setting(NOISY) for name, study in studies.items()}


def headlines(funnel: str, drives: list[Path]) -> Table:
    studies = {
        "Synthetic camera": families(funnel)["`camera`"],
        f"{len(drives)} recorded drives": on_drives(funnel, drives),
        "Synthetic camera, on the car with tyres": families(funnel, "single-track")["`camera`"],
    }
    return [["Perception", "The paper's planner", "The FMU's start values"]] + [
        [name, cell(study.ratios("funnel")), cell(study.ratios("default"))]
        for name, study in noisy(studies).items()
    ]


def compare(title: str, studies: dict[str, Study]) -> Table:
    columns: dict[str, tuple[str, Values]] = {
        "`funnel`": ("funnel", NOISY),
        "`default`": ("default", NOISY),
        "`default`, lasting noise": ("default", LASTING),
        "`funnel`, exact offset": ("funnel", {}),
        "`default`, exact offset": ("default", {}),
    }
    return [[title, *columns, "`default` in lane"]] + [
        [
            name,
            *(cell(study.setting(keys).ratios(planner)) for planner, keys in columns.values()),
            study.setting(NOISY).in_lane("default"),
        ]
        for name, study in studies.items()
    ]


def each_drive(funnel: str, drives: list[Path]) -> Table:
    others = [drive for drive in drives if drive.name not in TUNING_DRIVES]
    groups = {f"`{d.name}`{'' if d in others else ', tuned on'}": [d] for d in drives}
    groups[f"The {len(others)} not tuned on"] = others
    return compare("Drive", {name: on_drives(funnel, group) for name, group in groups.items()})


def algorithm_1(funnel: str) -> Table:
    return [["Perception", "`funnel`", "`default`"]] + [
        [name, cell(study.ratios("funnel")), cell(study.ratios("default"))]
        for name, study in families(funnel, "plan").items()
    ]


def calm(funnel: str, drives: list[Path]) -> Table:
    overconfident = {"`overconfident`": families(funnel)["`overconfident`"]}
    studies = noisy(overconfident | drive_groups(funnel, drives))
    return [["`weight.u`", *studies]] + [
        [
            f"{weight:g}",
            *(cell(s.ratios("default", {"weight.u": weight})) for s in studies.values()),
        ]
        for weight in DEFAULT_WEIGHTS
    ]


def ablate(studies: dict[str, Study]) -> Table:
    variants = {f"`funnel` + {name}": ("funnel", values) for name, values in EXTENSIONS.items()}
    for name, values in EXTENSIONS.items():
        off: Values = {key: "false" if value == "true" else 0 for key, value in values.items()}
        variants[f"`default` − {name}"] = ("default", off)
    variants["`default` with ρ = 0"] = ("default", {"funnel.rho": 0})
    return [["Planner", *studies]] + [
        [name, *(cell(study.ratios(*variant)) for study in studies.values())]
        for name, variant in variants.items()
    ]


def draw(studies: dict[str, Study], path: Path) -> None:
    curves: list[tuple[str, str, str, list[float], float, str]] = [
        ("CEC over weight.u", "cec", "weight.u", CEC_WEIGHTS, 100, "#d55e00"),
        ("funnel over rho", "funnel", "funnel.rho", RHOS, 0.6, "#0072b2"),
        ("default over weight.u", "default", "weight.u", DEFAULT_WEIGHTS, 100, "#009e73"),
    ]
    figure = Figure(figsize=(11, 6.4), layout="constrained")
    *panels, corner = figure.subplots(2, 3).flat
    for axes, (name, study) in zip(panels, studies.items(), strict=True):
        for label, planner, key, values, usual, colour in curves:
            points = [study.ratios(planner, {key: value}) for value in values]
            axes.loglog(*zip(*points, strict=True), ".-", color=colour, label=label)
            axes.plot(*points[values.index(usual)], "o", color=colour, markersize=9)
            for end in (0, -1):
                text = f" {values[end]:g}"
                axes.annotate(text, points[end], color=colour, fontsize=8, va="bottom")
        axes.set(
            title=name.strip("`"), xlabel="input cost / CEC's", ylabel="deviation cost / CEC's"
        )
        axes.grid(alpha=0.3)
        axes.margins(0.12)
    corner.axis("off")
    title = "Lower left is better.\nLarge dots: the paper's\nvalues and the start values."
    corner.legend(*panels[0].get_legend_handles_labels(), loc="center", title=title, frameon=False)
    figure.savefig(path, dpi=90)
