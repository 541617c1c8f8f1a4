//! Requirements with a name and a window, their record, and the bundled standard tests.

use crate::support::{ADRIFT, Folder, assert_near};

/// The car drifts to the left by 1 m in each second and in each 10 m.
fn drifting(requirements: &str) -> Folder {
    let folder = Folder::new();
    folder.write(
        "drift.toml",
        format!("{ADRIFT}start.heading = 0.1\nunder_test = 'stanley'\n{requirements}"),
    );
    folder
}

#[test]
fn a_window_of_time_or_station_limits_what_is_measured() {
    let folder = drifting(
        "require = [
            { name = 'whole', at_most = { max_offset = 0.9 } },
            { name = 'early', time = [0, 0.5], at_most = { max_offset = 0.9, time_outside_lane = 0 } },
            { name = 'near', station = [1, 3.1], at_most = { max_offset = 0.9 } },
            { name = 'both', time = [0.2, inf], station = [-inf, 6.1], at_most = { travel_time = 9 } },
            { name = 'never', time = [5, 6], statuses = [0] },
        ]",
    );
    folder
        .funnel("check drift.toml --out out")
        .exits(1)
        .says("FAIL drift: whole: stanley max_offset");
    let rows = folder.rows("out/record.csv");
    let verdicts: Vec<_> = rows.iter().map(|row| &*row["verdict"]).collect();
    assert_eq!(verdicts, ["FAIL", "pass", "pass", "pass", "pass", "FAIL"]);
    for (row, expected) in rows.iter().zip([1.0, 0.5, 0.0, 0.3, 0.45]) {
        assert_near(row["measured"].split(' ').next().unwrap().parse().unwrap(), expected, 1e-3);
    }
    assert_eq!(rows[4]["limit"], "travel_time at most 9 s from 0.2 s on up to 6.1 m");
    assert!(rows[5]["measured"].contains("no step in that window"));
}

#[test]
fn run_writes_the_record_too_and_a_name_stays_text() {
    let folder = drifting("require = [{ name = '=<b>, \"x\"', at_most = { max_offset = 0.9 } }]");
    folder.funnel("run drift.toml").exits(0).says("0 of 1  FAIL");
    assert_eq!(folder.rows("results/record.csv")[0]["criterion"], "'=<b>, \"x\"");
    let page = folder.read("results/report.html");
    assert!(page.contains("Test record") && page.contains("=&lt;b&gt;") && !page.contains("=<b>"));
    folder.funnel("run bend.toml --seeds 1").exits(0);
    assert!(!folder.path("results/record.csv").exists(), "an earlier run's record is removed");
}

#[test]
fn a_window_or_a_name_that_makes_no_sense_is_refused() {
    for (keys, words) in [
        ("time = [2, 1]", "must end after it begins"),
        ("station = [nan, 1]", "must end after it begins"),
        ("time = [1]", "2 numbers, not 1"),
        ("time = [0, 1], logs = ['x']", "takes no window"),
        ("name = ' '", "its name is empty"),
    ] {
        let folder = drifting(&format!("require = [{{ {keys}, statuses = [0] }}]"));
        folder.funnel("check drift.toml").exits(2).says("drift.toml:10: ").says(words);
    }
}

#[test]
fn a_search_breaks_a_requirement_within_its_window() {
    let folder =
        drifting("require = [{ name = 'early', time = [0, 0.5], at_most = { max_offset = 0.6 } }]");
    let search = "falsify drift.toml --margin 9 --budget 30 --vary start.offset=-0.5:";
    folder.funnel(&format!("{search}0.05")).exits(0);
    folder.funnel(&format!("{search}0.5")).exits(1);
    folder.funnel("check cases/case-1.toml").exits(1).says("early: stanley max_offset");
}

#[test]
fn a_file_that_extends_a_standard_test_takes_the_place_of_what_that_varies() {
    let folder = Folder::new();
    for (keys, count) in [
        ("", 36),
        ("plant.dead_time = 0.05", 36),
        ("plant.preset = 'suv'", 12),
        ("plant.kind = 'single-track'\nvary.speed.kmh = [70, 90]", 8),
        ("speed.kmh = 90\nevents = []", 6),
    ] {
        folder.write("mine.toml", format!("extends = 'r79-lane-change'\nduration = 0.1\n{keys}"));
        folder.funnel("run mine.toml --seeds 1 --summary-only").exits(0);
        assert_eq!(folder.rows("results/summary.csv").len(), count, "{keys}");
    }
}

#[test]
fn the_declared_limits_are_those_of_the_scenario_and_pass_all_three_tests() {
    let folder = Folder::new();
    folder.write("limits.ssv", include_str!("../../scenarios/standards/declared-limits.ssv"));
    let run = "run r79-lane-keeping --set plant.preset=van --set speed.kmh=140 --summary-only";
    let [own, packed] = ["", "--parameters limits.ssv"].map(|options| {
        folder.funnel(&format!("{run} {options}")).exits(0);
        folder.read("results/summary.csv")
    });
    assert_eq!(own, packed);
    let all =
        "run r79-lane-keeping r79-lane-change ncap-s-bend --parameters limits.ssv --summary-only";
    assert!(!folder.funnel(all).exits(0).says("36 of 36  pass").text.contains("FAIL"));
}

#[test]
fn an_exact_camera_passes_at_180_with_the_start_values() {
    let run = "run r79-lane-keeping r79-lane-change --seeds 1 --summary-only --set speed.kmh=180 \
               --set perception.family=perfect --set perception.offset_noise=0 \
               --set limit.lateral_acceleration=0 --set limit.lateral_jerk=0";
    assert!(!Folder::new().funnel(run).exits(0).says("12 of 12  pass").text.contains("FAIL"));
}

#[test]
fn every_cell_of_the_fmus_trace_is_a_number_also_while_a_driver_steers() {
    let folder = Folder::new();
    folder
        .funnel("run highway-slow --planners default --seeds 1 --set start.engage_time=2")
        .exits(0);
    let rows = folder.rows("results/traces/highway-slow~default~1.csv");
    assert!(rows.len() > 100 && rows.iter().flatten().all(|(_, cell)| cell.parse::<f64>().is_ok()));
}
