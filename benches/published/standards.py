"""The standard tests on seeds that are not theirs, and what the advised speed costs."""

import subprocess
import tempfile
from pathlib import Path
from xml.etree import ElementTree

from .study import FIRST_FLEET_SEED, Study, Table

SEEDS = range(FIRST_FLEET_SEED, FIRST_FLEET_SEED + 20)
SPEEDS = {
    "r79-lane-keeping": [100, 140, 180],
    "r79-lane-change": [100, 140, 180],
    "ncap-s-bend": [120],
}
HALF_THE_NOISE = "perception = { error_scale = 0.5, offset_noise = 0.01 }"
# The start value of `advice.lateral_acceleration` in m/s², and 15% more.
MOST = 1.15 * 2.5


def passed(funnel: str, scenario: str) -> str:
    """The percentage of a `scenario`'s runs that meet every requirement."""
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
    return f"{100 * sum(verdicts) / len(verdicts):.0f}"


def standards(funnel: str) -> Table:
    variants = {
        "`default` passes, %": "",
        "LQR, %": "under_test = 'lqr'",
        "`default` with half the noise, %": HALF_THE_NOISE,
    }
    table = [["Test", "km/h", *variants]]
    for test, speeds in SPEEDS.items():
        for kmh in speeds:
            scenario = f"extends = '{test}'\nspeed.kmh = {kmh}\n"
            shares = (passed(funnel, scenario + keys) for keys in variants.values())
            table.append([f"`{test}`", str(kmh), *shares])
    return table


def advice(funnel: str) -> str:
    seeds = ["fleet", "--seeds=300", f"--first-seed={FIRST_FLEET_SEED}"]
    study = Study(funnel, seeds, {"speed.scale": 1.3, "speed.follow_advice": "true"})
    [peaks] = study.values("default", "max_lateral_acceleration")
    # A baseline gives no advice, so its car gets that of the true road.
    own, least = (study.values(planner, "travel_time")[0] for planner in ("default", "lqr"))
    worst = max(a / b for a, b in zip(own, least, strict=True))
    return (
        f"Of {len(peaks)} cars of the fleet that are set 30% too fast and follow it, "
        f"{sum(peak <= MOST for peak in peaks)} stay within 15% of that acceleration. They take "
        f"{sum(own) / sum(least) - 1:.0%} longer than with advice from the true road, "
        f"and the worst {worst:.1f} times as long."
    )
