"""A handful of cases on the CommonRoad cars. `scripts/proving` drives all of them."""

from collections.abc import Iterator
from pathlib import Path

import pytest

from proving import twin
from proving.cases import NAMED, random_case
from proving.fmu import Archive, unpacked
from proving.loop import IN_LANE, LOST, drive
from proving.study import drive_all, summarise


@pytest.fixture(scope="module")
def archive(fmu: Path) -> Iterator[Archive]:
    with unpacked(fmu) as archive:
        yield archive


@pytest.mark.parametrize(
    ("name", "limit"),
    [
        ("highway-neutral", 0.02),
        ("ringing-rack", 0.02),
        ("roundabout-points", 0.02),
        ("steering-play", 0.04),
        ("banked", 0.04),
        ("gust", 0.1),
        ("ramp-hard", 0.06),
        ("truck", 0.03),
    ],
)
def test_our_car_answers_like_theirs(funnel: Path, name: str, limit: float) -> None:
    found = twin.mismatch(funnel, twin.MANOEUVRES[name])
    assert max(found.yaw_rate, found.lateral_acceleration) < limit


def test_our_truck_slips_like_theirs(funnel: Path) -> None:
    assert twin.mismatch(funnel, twin.MANOEUVRES["truck"]).side_slip < 0.05


def test_that_comparison_notices_another_car(funnel: Path) -> None:
    softer = "--set=plant.understeer_gradient=0.001"
    assert twin.mismatch(funnel, NAMED["highway-neutral"], softer).yaw_rate > 0.2


def test_a_cubic_along_the_lane_is_not_taken_for_one_over_x(archive: Archive) -> None:
    """Both cases are town bends under a noisy camera."""
    for seed in (65, 66):
        assert drive(random_case(seed), "wired", archive).offset < 0.2


def test_the_textbook_controllers_keep_the_lane(archive: Archive) -> None:
    cases = [NAMED["highway-neutral"], NAMED["roundabout-noisy"], NAMED["truck"], random_case(0)]
    rows = list(drive_all(cases, ["pursuit", "stanley", "lqr"], archive))
    for name in ("pursuit", "stanley", "lqr"):
        assert summarise(cases, rows, name).in_lane == len(cases)
    assert rows[0]["pursuit"] == drive(cases[0], "pursuit", archive)


@pytest.mark.parametrize(("controller", "limit"), [("wired", 0.4), ("bare", IN_LANE)])
@pytest.mark.parametrize(
    "name",
    ["highway-neutral", "highway-noisy", "swerve-points", "town-corner", "truck", "steering-play"],
)
def test_the_fmu_stays_near_the_centre(
    archive: Archive, name: str, controller: str, limit: float
) -> None:
    assert drive(NAMED[name], controller, archive).offset < limit


def test_an_fmu_that_cannot_steer_enough_is_lost(fmu: Path) -> None:
    with unpacked(fmu, {"limit.kappa": 1e-4}) as stiff:
        assert drive(NAMED["highway"], "bare", stiff).offset == LOST
