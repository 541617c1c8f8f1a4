"""The standard tests on seeds that are not theirs, and what the advised speed costs."""

import subprocess
import tempfile
from pathlib import Path
from xml.etree import ElementTree

from .study import FIRST_FLEET_SEED, Study, Table, Values

SEEDS = range(FIRST_FLEET_SEED, FIRST_FLEET_SEED + 20)
SPEEDS = {
    "r79-lane-keeping": [60, 100, 140, 180],
    "r79-lane-change": [60, 100, 140, 180],
    "ncap-s-bend": [80, 100, 120],
}
HALF_THE_NOISE = "perception = { error_scale = 0.5, offset_noise = 0.01 }"
# The start value of `advice.lateral_acceleration` in m/s², and 15% more.
MOST = 1.15 * 2.5


def passed(funnel: str, scenario: str) -> str:
    """The share of a `scenario`'s runs that meet every requirement."""
    verdicts: list[bool] = []
    with tempfile.TemporaryDirectory() as folder:
        file, findings = Path(folder, "test.toml"), Path(folder, "findings.xml")
        file.write_text(scenario)
        for seed in SEEDS:
            options = ["--seeds=1", f"--first-seed={seed}", f"--junit={findings}"]
            command = [funnel, "check", str(file), *options]
            done = subprocess.run(command, capture_output=True, text=True, check=False)
            if done.returncode > 1:
                raise SystemExit(done.stderr)
            suites = ElementTree.parse(findings).iter("testsuite")
            verdicts += (suite.get("failures") == "0" for suite in suites)
    return f"{sum(verdicts)} of {len(verdicts)}"


def standards(funnel: str) -> Table:
    variants = {
        "The FMU passes": "",
        "`lqr`": "under_test = 'lqr'",
        "The FMU, half the noise": HALF_THE_NOISE,
    }
    table = [["Test", "km/h", *variants]]
    for test, speeds in SPEEDS.items():
        for kmh in speeds:
            scenario = f"extends = '{test}'\nspeed.kmh = {kmh}\n"
            shares = (passed(funnel, scenario + keys) for keys in variants.values())
            table.append([f"`{test}`", str(kmh), *shares])
    return table


def advice(funnel: str, maps: list[Path]) -> Table:
    car: Values = {"plant.kind": "single-track", "plant.step": 0.01, "speed.kmh": 50}
    seeds = f"--first-seed={FIRST_FLEET_SEED}"
    studies = {
        "Towns": Study(funnel, [*map(str, maps), "--seeds=8", seeds], car),
        "Fleet": Study(funnel, ["fleet", "--seeds=300", seeds], {"speed.scale": 1.3}),
    }
    headings = ["In lane", "Within 15%", "Worst, m/s²", "Time lost", "Worst"]
    table = [["Roads", "In lane without advice", *headings]]
    for name, unadvised in studies.items():
        study = unadvised.setting({"speed.follow_advice": "true"})

        def each(planner: str, metric: str, study: Study = study) -> list[float]:
            return [value for seeds in study.values(planner, metric) for value in seeds]

        peaks = each("default", "max_lateral_acceleration")
        # A baseline gives no advice, so its car gets that of the true road.
        own, least = (each(planner, "travel_time") for planner in ("default", "lqr"))
        lost = sum(own) / sum(least), max(a / b for a, b in zip(own, least, strict=True))
        counts = [unadvised.in_lane("default"), study.in_lane("default")]
        within = f"{sum(peak <= MOST for peak in peaks)} of {len(peaks)}"
        shares = (f"{ratio - 1:.1%}" for ratio in lost)
        table.append([name, *counts, within, f"{max(peaks):.2f}", *shares])
    return table
