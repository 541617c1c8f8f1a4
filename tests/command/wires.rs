//! What a scenario wires reaches the FMU.

use crate::support::{BEND, FUNNEL, Folder, assert_near, shared};

/// The row of `summary.csv` for `default` on the car with tyres, with these further `keys`.
fn run(keys: &str) -> impl Fn(&str) -> String + use<> {
    let folder = Folder::new();
    let car = "perception.family = 'perfect'\nplant = { kind = 'single-track', step = 0.01 }";
    folder.write("bend.toml", format!("{BEND}{car}\n{keys}"));
    let text = folder.funnel("run bend.toml --planners default --summary-only").exits(0).text;
    assert!(!text.contains("runs without"), "{text}");
    let row = folder.rows("results/summary.csv").remove(0);
    move |column| row[column].clone()
}

fn number(cell: String) -> f64 {
    cell.parse().unwrap()
}

fn inverted(signal: &str) -> String {
    format!("events = [{{ kind = 'miswire', signal = '{signal}', gain = -1 }}]")
}

#[test]
fn gyro_and_wheel_reach_the_fmu_where_they_are_wired_and_nowhere_else() {
    let (gyro, wheel) = ("ego.yaw_rate", "ego.steering_wheel_feedback");
    for (feedback, wired) in
        [("none", &[][..]), ("gyro", &[gyro]), ("wheel", &[wheel]), ("both", &[gyro, wheel])]
    {
        let keys = format!("perception.feedback = '{feedback}'\n");
        let sound = run(&keys);
        assert_eq!(sound("alerts"), "0", "{feedback}");
        for signal in [gyro, wheel] {
            let spoilt = run(&format!("{keys}{}", inverted(signal)));
            let matters = spoilt("input_cost") != sound("input_cost");
            assert_eq!(matters, wired.contains(&signal), "{feedback}, {signal}");
        }
    }
}

#[test]
fn the_source_line_steers_by_its_points() {
    let line = "perception.source = 'line'\n";
    let sound = run(line);
    assert!(number(sound("max_offset")) < 0.2 && sound("worst_status") == "0");
    assert!(number(run(&format!("{line}{}", inverted("line.pNN.y")))("max_offset")) > 1.0);
    let unread = run(&format!("{line}{}", inverted("road.pNN.kappa")));
    assert_eq!(unread("input_cost"), sound("input_cost"));
}

#[test]
fn the_car_drives_at_the_target_offset() {
    for (target, side) in [(0.4, "max_left_offset"), (-0.4, "max_right_offset")] {
        let row = run(&format!("road.target_offset = {target}"));
        assert_near(number(row("final_offset")), 0.4, 0.05);
        assert_near(number(row(side)), 0.4, 0.15);
    }
}

#[test]
fn a_role_names_the_input_of_the_source_in_use() {
    for (source, input) in [("points", "ego.theta"), ("camera", "camera.heading")] {
        let cost =
            |events: &str| run(&format!("perception.source = '{source}'\n{events}"))("input_cost");
        assert!(cost(&inverted("heading")) == cost(&inverted(input)));
        assert!(cost(&inverted("heading")) != cost(""));
    }
}

#[test]
fn an_unwired_timestamp_is_0_only_where_zeros_are_written() {
    assert_eq!(run("perception.timestamp = false")("first_message"), "");
    let zeros = run("perception.timestamp = false\nperception.zero_unwired = true");
    assert!(zeros("first_message").contains("road.timestamp stays at 0"));
}

#[test]
fn a_miswire_holds_a_value_or_has_a_gain() {
    let stuck = "events = [{ kind = 'miswire', signal = 'ego.v', time = 3, value = nan }]";
    let message = run(stuck)("first_message");
    assert!(message.starts_with("t = 3.000 s") && message.contains("ego.v"), "{message}");
    let folder = Folder::new();
    folder.write("bend.toml", format!("{BEND}{}", stuck.replace("time", "gain")));
    folder.funnel("run bend.toml").exits(2).says("bend.toml:5: ").says("not both");
}

/// Their frames come every 2 s, and those of the second show a lane change that the offset does not.
#[test]
#[cfg_attr(not(shared_data), ignore = "FUNNEL_SHARED is unset")]
fn rare_frames_with_a_wrong_heading_do_not_set_the_papers_car_swinging() {
    let drives = shared("drives");
    let drives = ["arterial-bends", "highway-lane-change"].map(|name| drives.join(name));
    let (folder, drives) = (Folder::new(), drives.map(|drive| drive.canonicalize().unwrap()));
    let run = "run --planners default --seeds 1 --summary-only";
    assert!(folder.command(FUNNEL, run).args(drives).output().unwrap().status.success());
    let rows = folder.rows("results/summary.csv");
    assert_eq!(rows.len(), 2);
    for row in rows {
        let [offset, acceleration] =
            ["max_offset", "max_lateral_acceleration"].map(|key| number(row[key].clone()));
        assert!(offset < 1.0 && acceleration < 3.0, "{row:?}");
    }
}

#[test]
#[cfg_attr(not(shared_data), ignore = "FUNNEL_SHARED is unset")]
fn the_car_with_tyres_drives_the_carla_towns_within_half_a_metre() {
    let files = shared("files");
    let towns = ["carla-Town01.xodr", "carla-Town03.xodr"];
    let towns = towns.map(|town| files.join(town).canonicalize().unwrap());
    let folder = Folder::new();
    let run = "run --planners default --summary-only --set plant.kind=single-track";
    assert!(folder.command(FUNNEL, run).args(towns).output().unwrap().status.success());
    let rows = folder.rows("results/summary.csv");
    assert_eq!(rows.len(), 16);
    for row in rows {
        assert!(number(row["max_offset"].clone()) <= 0.5, "{row:?}");
    }
}
