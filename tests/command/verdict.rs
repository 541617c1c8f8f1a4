//! Time outside the lane, and what `funnel run` says of it.

use target_funnel::sim::metrics::Metric;

use crate::support::{BEND, Folder, assert_near, simulate};

const STRAIGHT: &str = "duration = 30\nroad.curvature = [[0, 0], [9, 0]]\nspeed.kmh = 72
    perception.family = 'perfect'\nplant.kind = 'single-track'\nplant.step = 0.02\n";

fn outside(keys: &str) -> f64 {
    simulate(&format!("{STRAIGHT}{keys}"), "pursuit").metrics[Metric::TimeOutsideLane]
}

#[test]
fn it_counts_the_time_with_a_side_of_the_car_beyond_the_edge() {
    let pushed = "events = [{ kind = 'override', time = 2, until = 15, offset = -1.2 }]\n";
    let run = simulate(&format!("{STRAIGHT}{pushed}"), "pursuit");
    let beyond: Vec<_> = run.trace.samples.iter().filter(|x| x.vehicle.d < -0.85).collect();
    assert!(beyond.len() > 100);
    assert_near(run.metrics[Metric::TimeOutsideLane], 0.02 * beyond.len() as f64, 0.05);
    assert_near(run.departure.unwrap().station, beyond[0].vehicle.station, 0.5);
    for roomy in
        ["road.lane_width = 4.4", "plant.width = 0.9", "road.bounds = [[0, 2, -3], [900, 2, -3]]"]
    {
        assert_eq!(outside(&format!("{pushed}{roomy}")), 0.0, "{roomy}");
    }
    assert_eq!(outside("road.bounds = [[0, 2, -0.5], [900, 2, -0.5]]"), 30.0);
}

#[test]
fn a_lane_change_counts_only_if_the_car_does_not_arrive() {
    let change = "{ kind = 'lane-change', time = 2, width = 3.5 }";
    assert_eq!(outside(&format!("events = [{change}]")), 0.0);
    let stays = "{ kind = 'override', time = 2, until = 99, offset = -3.5 }";
    assert_near(outside(&format!("events = [{change}, {stays}]")), 30.0 - 2.0 - 10.0, 0.05);
    let wrong_way = stays.replace("-3.5", "-6");
    assert!(outside(&format!("events = [{change}, {wrong_way}]")) > 25.0);
}

#[test]
fn the_smoothed_jerk_is_the_change_of_acceleration_over_a_tenth_of_a_second() {
    let run = simulate(&format!("{STRAIGHT}perception.offset_noise = 0.05"), "pursuit");
    let jerks = run
        .trace
        .samples
        .windows(6)
        .map(|w| (w[5].vehicle.lateral_acceleration - w[0].vehicle.lateral_acceleration) / 0.1);
    let squares: Vec<_> = jerks.map(|jerk| jerk * jerk).collect();
    let expected = (squares.iter().sum::<f64>() / squares.len() as f64).sqrt();
    assert_near(run.metrics[Metric::RmsSmoothedJerk], expected, 1e-12);
}

#[test]
fn the_output_leads_with_the_planner_that_ships() {
    let run = "run bend.toml --seeds 2 --set perception.family=polynomial --set funnel:limit.kappa=0.0035";
    let text = Folder::new().funnel(run).exits(0).text;
    assert!(
        text.starts_with("default, the planner that ships, kept its lane in 2 of 2 runs."),
        "{text}"
    );
    let first_rows: Vec<_> = text.lines().filter(|line| line.starts_with("bend ")).collect();
    assert!(
        first_rows.len() == 2 && first_rows.iter().all(|row| row.contains(" default ")),
        "{text}"
    );
}

#[test]
fn leaving_the_lane_is_said_before_any_ratio_and_is_no_failure() {
    let folder = Folder::new();
    let run = "run bend.toml --planners cec,funnel --seeds 2 --set perception.family=polynomial";
    folder.funnel(run).exits(0).says("Every run stayed in its lane");

    let text = folder.funnel(&format!("{run} --set funnel:limit.kappa=0.0035")).exits(0).text;
    let page = folder.read("results/report.html");
    for text in [&text, &page] {
        let verdict =
            text.find("funnel left the lane in 2 of 2 runs; worst in bend, seed ").unwrap();
        assert!(verdict < text.find("against cec").unwrap() && text.contains(" m after "));
    }
    assert!(!page.contains("less input cost") && !text.contains("cec left"));
    let rows = folder.rows("results/summary.csv");
    assert!(rows.iter().all(|row| (row["time_outside_lane"] == "0") == (row["planner"] == "cec")));
}

#[test]
fn a_sweep_says_so_too() {
    let folder = Folder::new();
    folder.write("bend.toml", format!("{BEND}perception.family = 'perfect'"));
    let sweep = "sweep bend.toml --planners cec --vary limit.kappa=0.0035,0.02";
    folder.funnel(sweep).exits(0).says("left the lane in 1 of 2 combinations");
    assert!(folder.read("results/sweep/report.html").contains("left the lane in 1 of 2"));
}

#[test]
fn a_speed_that_no_car_could_drive_on_a_files_road_is_pointed_out() {
    let folder = Folder::new();
    folder.write("ramp.csv", "s,curvature\n0,0\n50,0.05\n100,0.05\n");
    let run = |kmh| folder.funnel(&format!("run ramp.csv --planners ideal --set speed.kmh={kmh}"));
    run(72).says("at 72 km/h its tightest bend needs 20 m/s²");
    assert!(!run(36).text.contains("no car can"));
}
