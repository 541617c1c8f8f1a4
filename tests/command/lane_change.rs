//! Lane changes in closed loop, and the metrics that judge them.

use target_funnel::sim::Run;
use target_funnel::sim::metrics::Metric::{self, *};

use crate::support::{Folder, assert_near, simulate};

const CAR: &str = "duration = 22
road.lateral_acceleration = [[0, 0], [1, 0], [4, 1], [30, 1]]
plant = { preset = 'saloon', step = 0.01, tell_understeer = false }
perception.family = 'perfect'
perception.ego_curvature = false
perception.feedback = 'both'
";
const LEFT: &str = "kind = 'lane-request', time = 7, direction = 'left'";

/// A run at 72 km/h with these further `keys`, and those of a request to the left.
fn change(keys: &str, request: &str, planner: &str) -> Run {
    simulate(&format!("{CAR}speed.kmh = 72\nevents = [{{ {LEFT}{request} }}]\n{keys}"), planner)
}

fn phases(run: &Run) -> Vec<f64> {
    let mut phases: Vec<_> =
        run.trace.samples.iter().filter_map(|s| Some(s.learnt?.phase)).collect();
    phases.dedup();
    phases
}

fn last_offset(run: &Run) -> f64 {
    run.trace.samples.last().unwrap().vehicle.d
}

/// Asserts that `run` is calm and silent, and ends at `offset`.
#[track_caller]
fn assert_sound(run: &Run, offset: f64, case: &str) {
    let after = run.trace.samples.iter().filter(|sample| sample.time > 7.0);
    let excess = after.filter_map(|s| s.peaks.excess_acceleration).fold(0.0, |a, b| b.abs().max(a));
    let is_calm = excess < 1.0 && run.metrics[MaxMeanJerk] < 5.0;
    let is_silent = run.metrics[TimeOutsideLane] + run.metrics[Alerts].max(0.0) == 0.0;
    let has_arrived = (last_offset(run) - offset).abs() < 0.1;
    assert!(is_calm && is_silent && has_arrived, "{case}\n{excess} m/s², {:?}", run.metrics);
}

#[test]
fn it_keeps_the_timing_at_any_speed_in_bends_and_however_the_sensor_switches() {
    let mut chance = fastrand::Rng::with_seed(1);
    let switches =
        ["", ", late = 1.2", ", flicker = 0.8", ", late = 0.3, flicker = 2", ", late = 9"];
    for (source, switch) in
        ["points", "camera", "preview", "line"].into_iter().flat_map(|s| switches.map(|w| (s, w)))
    {
        let (kmh, bend) = ([60, 120, 180][chance.usize(..3)], chance.i32(-2..=2));
        let (side, sign) = [("left", 1.0), ("right", -1.0)][chance.usize(..2)];
        let case = format!(
            "{CAR}perception.source = '{source}'\nspeed.kmh = {kmh}\nroad.scale = {bend}\n\
             events = [{{ kind = 'lane-request', time = 7, direction = '{side}'{switch} }}]"
        );
        let run = simulate(&case, "default");
        assert_sound(&run, 3.5 * sign, &case);
        assert_eq!(phases(&run), [0.0, 1.0, 2.0, 3.0], "{case}");
        let within = |metric: Metric, low, high| (low..high).contains(&run.metrics[metric]);
        let is_timely = within(ChangeStartTime, 1.0, 3.5) && within(ChangeLineTime, 3.6, 4.2);
        let is_fluent = within(ChangeCrossingTime, 1.5, 3.0) && within(ChangeMinSpeed, 0.3, 1.0);
        assert!(is_timely && is_fluent, "{case}\n{:?}", run.metrics);
    }
}

#[test]
fn it_finds_a_lane_of_another_width_whether_or_not_that_is_measured() {
    for width in [2.9, 4.2] {
        for told in ["perception.measures_width = true", "parameters.lane.width = 3.5"] {
            let keys = format!("road.lane_width = {width}\n{told}");
            assert_sound(&change(&keys, ", flicker = 0.4", "default"), width, &keys);
        }
    }
}

#[test]
fn it_is_aborted_before_the_line_and_not_after() {
    for (until, expected, offset) in [
        (7.5, &[0.0, 1.0, 0.0][..], 0.0),
        (9.5, &[0.0, 1.0, 2.0, 4.0, 0.0], 0.0),
        (11.6, &[0.0, 1.0, 2.0, 4.0, 0.0], 0.0),
        (12.3, &[0.0, 1.0, 2.0, 3.0, 0.0], 3.5),
    ] {
        let run = change("", &format!(", until = {until}"), "default");
        assert_sound(&run, offset, &until.to_string());
        assert_eq!(phases(&run), expected, "{until} s");
        assert_eq!(run.metrics[ChangeLineTime].is_nan(), until < 10.0);
    }
}

#[test]
fn it_yields_to_the_bounds() {
    let (own, both) = ("1.75, -1.75", "5.25, -1.75");
    for (near, station, far, expected, offset) in [
        (own, 200, own, &[0.0, 1.0][..], 0.0),
        (own, 240, both, &[0.0, 1.0, 2.0, 3.0], 3.5),
        // The next lane is seen to end when the car has begun to move.
        (both, 255, own, &[0.0, 1.0, 2.0, 4.0, 1.0], 0.0),
        // Its own lane ends, which is no reason to stay.
        (both, 290, "5.25, 1.75", &[0.0, 1.0, 2.0, 3.0], 3.5),
    ] {
        let keys = format!(
            "perception.range = 65\n\
             road.bounds = [[0, {near}], [{station}, {near}], [{station}.5, {far}], [900, {far}]]"
        );
        let run = change(&keys, "", "default");
        assert_sound(&run, offset, &keys);
        assert!(run.metrics[MinClearance] >= 0.0 && phases(&run) == expected, "{:?}", phases(&run));
    }
}

#[test]
fn a_hand_that_holds_the_car_in_its_lane_ends_the_change() {
    let run = change("road.scale = 0", " }, { kind = 'override', time = 8, until = 14", "default");
    assert_eq!(phases(&run), [0.0, 1.0, 2.0, 4.0, 0.0]);
    assert!(run.metrics[ChangeLineTime].is_nan() && last_offset(&run).abs() < 0.1);
}

#[test]
fn a_car_that_stops_halfway_goes_on_from_there() {
    let keys = format!(
        "duration = 40\nroad.curvature = [[0, 0], [900, 0]]\nplant = {{ preset = 'van', step = 0.01 }}\n\
         speed.kmh_by_time = [[0, 50], [9, 50], [14, 0], [20, 0], [28, 50]]\n\
         perception.family = 'perfect'\nevents = [{{ {LEFT} }}]"
    );
    let run = simulate(&keys, "default");
    assert_sound(&run, 3.5, &keys);
    assert!(run.metrics[ChangeCrossingTime] > 8.0);
}

#[test]
fn the_papers_planner_and_the_baselines_change_lane_too() {
    for planner in ["funnel", "pursuit", "stanley", "lqr"] {
        let run =
            change("road.scale = 0\nperception.source = 'camera'", ", flicker = 0.5", planner);
        assert_sound(&run, 3.5, planner);
        assert_near(run.metrics[ChangeLineTime], 4.0, 0.5);
    }
}

/// The metrics once more, from the trace of a run at 100 Hz on a straight road.
#[test]
fn the_metrics_are_what_the_trace_shows() {
    let folder = Folder::new();
    let keys = "speed.kmh = 72\nroad.scale = 0\nperception.offset_noise = 0.05\ntrace_rate = 100";
    folder.write("change.toml", format!("{CAR}{keys}\nevents = [{{ {LEFT} }}]"));
    folder.funnel("run change.toml --planners pursuit --seeds 1").exits(0);
    let (summary, trace) = (
        &folder.rows("results/summary.csv")[0],
        folder.rows("results/traces/change~pursuit~1.csv"),
    );
    let metric = |name: &str| summary[name].parse::<f64>().unwrap();
    let column =
        |name: &str| -> Vec<f64> { trace.iter().map(|row| row[name].parse().unwrap()).collect() };
    let [time, d, theta, slip, ay, angle] =
        ["time", "d", "theta", "side_slip", "lateral_acceleration", "cmd_steering_angle"]
            .map(column);
    assert_eq!((time.len(), time[1], metric("travel_time")), (2201, 0.01, 22.0));

    let jerk = (50..ay.len()).map(|i| (ay[i] - ay[i - 50]).abs() / 0.5).fold(0.0, f64::max);
    assert_near(metric("max_mean_jerk"), jerk, 1e-9);
    assert_near(column("mean_jerk").iter().fold(0.0, |most, x| x.abs().max(most)), jerk, 1e-9);
    assert_near(metric("max_excess_acceleration"), metric("max_lateral_acceleration"), 1e-12);

    // The saloon's axles lie 1.363 m ahead and 1.537 m behind, and it is 1.85 m wide.
    let axle = |i: usize, ahead: f64| d[i] + ahead * (theta[i] - slip[i]).sin();
    let first = |is_so: &dyn Fn(usize) -> bool| time[(0..d.len()).find(|&i| is_so(i)).unwrap()];
    let (line, across) = (first(&|i| axle(i, 1.363) > 0.825), first(&|i| axle(i, -1.537) > 2.675));
    assert_near(
        metric("change_start_time"),
        first(&|i| i > 700 && d[i] > d[700] + 0.2) - 7.0,
        1e-6,
    );
    assert_near(metric("change_line_time"), line - 7.0, 1e-6);
    assert_near(metric("change_crossing_time"), across - line, 1e-6);
    let before = (0..700).map(|i| 0.825 - axle(i, 1.363).abs()).fold(1.0, f64::min);
    assert!((0.5..=before + 1e-9).contains(&metric("min_line_distance")));

    let (gap, mut reversals) = (1_f64.to_radians() / 15.0, 0.0);
    let (mut low, mut high, mut way) = (angle[0], angle[0], 0.0);
    for &angle in &angle[..2200] {
        (low, high) = (low.min(angle), high.max(angle));
        for (now, back) in [(1.0, angle - low), (-1.0, high - angle)] {
            if way != now && back > gap {
                reversals += f64::from(way != 0.0);
                (low, high, way) = (angle, angle, now);
            }
        }
    }
    assert!(reversals > 10.0);
    assert_near(metric("steering_reversals"), reversals * 60.0 / 22.0, 60.0 / 22.0 + 1e-9);
}
