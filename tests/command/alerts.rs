//! Alerts and the FMU's messages: in the results, and in requirements.

use std::fs::File;

use target_funnel::master::pack::{DESCRIPTION, Package};
use zip::ZipArchive;

use crate::support::{BEND, Folder};

const CAR: &str = "compare = ['default']\nperception.family = 'perfect'
    plant = { kind = 'single-track', step = 0.01 }\n";
/// The bend needs more, so flags 16 and 1 rise and the car leaves the road.
const STIFF: &str = "parameters.limit.kappa = 1e-4\n";
const JUMP: &str = "events = [{ kind = 'clock', time = 2, jump = -10 }]\n";

fn bend(keys: &str) -> Folder {
    let folder = Folder::new();
    folder.write("bend.toml", format!("{BEND}{CAR}{keys}"));
    folder
}

#[test]
fn the_terminal_the_summary_and_the_trace_agree() {
    let folder = bend(STIFF);
    let outcome = folder.funnel("run bend.toml").exits(0).says("16 (beyond a limit) in 1");
    let text = outcome.says("an alert came before 1 of 1 departure").text;
    let row = &folder.rows("results/summary.csv")[0];
    let trace = folder.rows("results/traces/bend~default~1.csv");
    let flags = trace.iter().fold(0, |all, x| all | x["alert"].parse::<i32>().unwrap());
    assert_eq!((flags & 17, flags.to_string()), (17, row["alerts"].clone()));

    let number = |cell: &String| cell.parse::<f64>().unwrap();
    let raised = trace.iter().find(|x| x["alert"] != "0").unwrap();
    let left = trace.iter().find(|x| number(&x["d"]) < -0.851).unwrap();
    for (sample, column) in [(raised, "first_alert_time"), (left, "departure_time")] {
        assert!((0.0..0.02).contains(&(number(&sample["time"]) - number(&row[column]))));
    }
    assert!(row["max_right_offset"] == row["max_offset"] && number(&row["max_left_offset"]) < 0.85);
    let message = &row["first_message"];
    assert!(message.contains("alert 16: ") && text.contains(message), "{text}");
}

#[test]
fn alerts_and_messages_count_in_standby() {
    let folder = bend(&format!("{JUMP}start.engage_time = 15"));
    folder.funnel("run bend.toml").exits(0).says("tie engage to true").says("alert 8: ");
    let time: f64 = folder.rows("results/summary.csv")[0]["first_alert_time"].parse().unwrap();
    assert!((2.0..15.0).contains(&time));
}

#[test]
fn many_runs_stay_short_and_the_papers_planners_share_a_line() {
    let folder = Folder::new();
    let run = "run bend.toml --seeds 100 --summary-only --set limit.kappa=0.003";
    let text = folder.funnel(run).exits(0).says("100 runs of cec").text;
    let log: Vec<_> = text.lines().filter(|line| line.starts_with("FMU log (")).collect();
    assert!(!log.is_empty() && log.iter().all(|line| line.contains(", default, ")), "{text}");
    assert!(text.contains("99 more runs") && text.lines().count() < 30, "{text}");
}

#[test]
fn a_fleet_gives_the_shares_apart_for_the_runs_in_lane() {
    let folder = Folder::new();
    folder.write("own.toml", format!("extends = 'fleet'\n{JUMP}"));
    let run = "run own.toml --seeds 8 --planners default --summary-only --set limit.kappa=0.004";
    let text = folder.funnel(run).exits(0).says("false-alarm rate").text;
    let rows = folder.rows("results/summary.csv");
    for (name, in_lane) in [("in lane", true), ("left it", false)] {
        let group = rows.iter().filter(|row| row["departure_time"].is_empty() == in_lane);
        let flags: Vec<i32> = group.map(|row| row["alerts"].parse().unwrap()).collect();
        let start = format!("default  {} {name}", flags.len());
        let line = text.lines().find_map(|line| line.strip_prefix(&start)).expect(&text);
        for (mask, cell) in [31, 1, 2, 4, 8, 16].into_iter().zip(line.split_whitespace()) {
            let count = flags.iter().filter(|&flags| flags & mask != 0).count();
            let share: f64 = cell.trim_end_matches('%').parse().unwrap();
            assert!((share - 100.0 * count as f64 / flags.len() as f64).abs() < 0.1, "{text}");
        }
    }
}

#[test]
fn a_sweep_keeps_the_message_and_joins_the_flags() {
    let folder = bend(JUMP);
    folder.funnel("sweep bend.toml --seeds 2 --vary events.0.jump=0,-10").exits(0);
    let means = folder.rows("results/sweep/means.csv");
    assert_eq!([&means[0]["alerts"], &means[1]["alerts"]], ["0", "8"]);
    let rows = folder.rows("results/sweep/summary.csv");
    assert!(rows[0]["first_message"].is_empty() && rows[3]["first_message"].contains(", alert 8"));
}

#[test]
fn requirements_demand_and_forbid() {
    let pushed = "start.offset = 1.2\n";
    for (keys, wish, code, words) in [
        (JUMP, "alerts = [8]\nno_alerts = [1, 16]\nlogs = ['timestamp']", 0, "3 passed"),
        (JUMP, "alerts = [8, 16]", 1, "FAIL bend: default raises alert 16"),
        (JUMP, "no_alerts = [4, 8]", 1, "8 from 2."),
        (JUMP, "logs = ['limit.kappa']", 1, "not logged"),
        (JUMP, "alert_before = 5", 0, "1 passed"),
        (JUMP, "alert_before = 2", 1, "raised after 2."),
        ("", "alert_before = 'departure'", 1, "not raised, in lane"),
        (pushed, "alert_before = 'departure'", 1, "out of lane after 0 s"),
        (STIFF, "alerts = [16]\nalert_before = 'departure'", 0, "default left the road"),
        (STIFF, "alerts = [16]\nat_most.max_offset = 99", 1, "1 passed, 1 failed"),
    ] {
        let folder = bend(&format!("{keys}[[require]]\n{wish}"));
        folder.funnel("check bend.toml").exits(code).says(words);
    }
}

#[test]
fn bad_demands_name_their_line() {
    for (wish, line, cause) in [
        ("alerts = [3]", 9, "3 is not one of the flags [1, 2, 4, 8, 16]"),
        ("no_alerts = ['clock']", 9, "is not one of the flags"),
        ("alert_before = 'lane'", 9, "neither \"departure\" nor a time"),
        ("alert_before = nan", 9, "neither"),
        ("alerts = [2]\nno_alerts = [2]", 8, "in both"),
        ("logs = ['']", 8, "is empty"),
        ("alerts = []", 8, "states no limit"),
    ] {
        let outcome = bend(&format!("[[require]]\n{wish}")).funnel("check bend.toml");
        outcome.exits(2).says(&format!("bend.toml:{line}: ")).says(cause);
    }
}

#[test]
fn an_fmu_without_the_output_runs_and_meets_no_demand_on_it() {
    let folder = bend(JUMP);
    folder.funnel("pack").exits(0);
    let mut archive =
        ZipArchive::new(File::open(folder.path("TargetFunnel.fmu")).unwrap()).unwrap();
    let xml = std::io::read_to_string(archive.by_name(DESCRIPTION).unwrap()).unwrap();
    let mut package = Package::for_host();
    package.add(DESCRIPTION, xml.replace("name=\"alert\"", "name=\"other\"").into()).unwrap();
    folder.write("old.fmu", package.to_archive());

    folder.funnel("run bend.toml --fmu old.fmu").exits(0);
    assert_eq!(folder.rows("results/summary.csv")[0]["alerts"], "");
    folder.funnel("check bend.toml --update").exits(0);
    folder.funnel("check bend.toml --fmu old.fmu").exits(0);
    folder.write("bend.toml", folder.read("bend.toml") + "[[require]]\nno_alerts = [1]");
    folder.funnel("check bend.toml --fmu old.fmu").exits(1).says("there is no output `alert`");
}
