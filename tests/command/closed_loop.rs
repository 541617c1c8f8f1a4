//! The closed loop does what each key of a scenario says.

use target_funnel::sim::Run;
use target_funnel::sim::metrics::Metric;
use target_funnel::sim::settings::event::{self, Event};

use crate::support::{BEND, assert_near, simulate};

const PERFECT: &str = "perception.family = 'perfect'\n";

fn cec(keys: &str) -> Run {
    simulate(&format!("{BEND}{keys}"), "cec")
}

fn largest_difference(a: &Run, b: &Run) -> f64 {
    let pairs = a.trace.samples.iter().zip(&b.trace.samples);
    pairs.map(|(a, b)| (a.vehicle.d - b.vehicle.d).abs()).fold(0.0, f64::max)
}

#[test]
fn the_costs_are_the_papers_means_whatever_the_planners_weights() {
    let run = cec("parameters.weight = { u = 7, d = 3 }");
    let samples = &run.trace.samples;
    assert_eq!(samples.len(), 41);
    let deviation: f64 = samples.iter().flat_map(|x| x.error()).map(|e| e * e).sum();
    let input: f64 = samples[..40].iter().map(|x| 100.0 * x.command.u.powi(2)).sum();
    assert_near(run.metrics[Metric::DeviationCost], deviation / 41.0, 1e-14);
    assert_near(run.metrics[Metric::InputCost], input / 40.0, 1e-14);
}

#[test]
fn all_planners_meet_the_same_noise() {
    let frames = |planner| -> Vec<_> {
        let snapshots = simulate(BEND, planner).trace.snapshots;
        snapshots.into_iter().map(|snapshot| snapshot.frame).collect()
    };
    assert_eq!(frames("cec"), frames("funnel"));
    assert_eq!(frames("cec"), frames("default"));
    assert_ne!(frames("cec"), frames("ideal"));
}

#[test]
fn without_errors_cec_and_funnel_are_ideal() {
    let ideal = simulate(BEND, "ideal");
    assert!(ideal.metrics[Metric::MaxOffset] < 0.01);
    assert_near(ideal.metrics[Metric::MaxLateralAcceleration], 400.0 * 0.004, 0.02);
    assert_eq!(largest_difference(&ideal, &cec(PERFECT)), 0.0);
    let funnel = simulate(&format!("{BEND}{PERFECT}"), "funnel");
    assert!(largest_difference(&ideal, &funnel) < 1e-9);
}

#[test]
fn without_stated_deviations_the_funnel_is_the_cec() {
    let unstated = simulate(&format!("{BEND}perception.deviations = false"), "funnel");
    assert!(largest_difference(&cec(""), &unstated) < 1e-9);
    assert!(largest_difference(&cec(""), &simulate(BEND, "funnel")) > 0.01);
}

#[test]
fn on_the_plant_plan_the_car_moves_to_the_next_node() {
    let trace = cec("plant.kind = 'plan'").trace;
    for (snapshot, next) in trace.snapshots.iter().zip(&trace.samples[1..]) {
        let car = next.vehicle;
        let state = [car.d, car.theta, car.kappa, car.kappa_dot];
        for (found, planned) in state.into_iter().zip(snapshot.nodes[1].state) {
            assert_near(found, planned, 1e-12);
        }
    }
}

#[test]
fn a_circle_given_in_each_way_steers_alike() {
    let circle = "duration = 15\nroad.curvature = [[0, 0.004], [900, 0.004]]\nspeed.kmh = 72
        start.offset = 0.3\nplant.kind = 'single-track'
        [perception]\nfamily = 'perfect'\nlatency = 0\nsensor_distance = 1.5\nsource = ";
    let points = simulate(&format!("{circle}'points'"), "cec");
    for source in ["'camera'", "'preview'"] {
        let other = simulate(&format!("{circle}{source}"), "cec");
        assert!(largest_difference(&points, &other) < 0.005, "{source}");
    }
}

#[test]
fn wrapped_angles_change_nothing() {
    let wrapped = cec("road.heading = 3\nperception.wrap_angles = true");
    assert!(largest_difference(&cec(""), &wrapped) < 1e-9);
}

#[test]
fn errors_of_the_cars_own_measurements_reach_the_planner() {
    let clean = cec(PERFECT);
    for key in ["offset_noise = 0.05", "heading_noise = 0.002", "speed_error = 0.1"] {
        let disturbed = cec(&format!("{PERFECT}perception.{key}"));
        assert!(largest_difference(&clean, &disturbed) > 0.001, "{key}");
    }
    // Drift turns the road's angles and the car's alike, so it shows only in a frame that is held.
    let drift = "perception.heading_drift = 0.005\n";
    assert!(largest_difference(&clean, &cec(&format!("{PERFECT}{drift}"))) < 1e-9);
    let held = cec(&format!("{PERFECT}{drift}perception.rate = 0.5"));
    assert!(largest_difference(&clean, &held) > 0.01);
}

#[test]
fn frames_come_at_their_rate_and_late() {
    let run = cec("plant.kind = 'single-track'\nperception = { rate = 4, latency = 0.3 }");
    for snapshot in &run.trace.snapshots[2..] {
        assert_near(snapshot.sample.time - snapshot.frame.time, 0.5, 1e-9);
    }
}

#[test]
fn a_late_frame_misleads_unless_it_has_a_timestamp() {
    let late = format!("{PERFECT}perception.latency = 0.5\n");
    assert!(cec(&late).metrics[Metric::MaxOffset] < 0.01);
    assert!(cec(&format!("{late}perception.timestamp = false")).metrics[Metric::MaxOffset] > 0.2);
}

#[test]
fn a_lane_change_moves_the_centre_and_is_timed() {
    let run = cec(&format!("{PERFECT}events = [{{ kind = 'lane-change', time = 2, width = 3 }}]"));
    let samples = &run.trace.samples;
    assert_near(samples[4].vehicle.d - samples[3].vehicle.d, -3.0, 0.01);
    let halfway = samples[4..].iter().find(|x| x.vehicle.d > -1.5).unwrap().time - 2.0;
    assert_near(run.metrics[Metric::FollowTime], halfway - 0.25, 0.25);
}

#[test]
fn a_misread_road_is_shown_until_its_time() {
    let run = cec(&format!("{PERFECT}events = [{{ kind = 'misread', station = 100, until = 6 }}]"));
    for snapshot in &run.trace.snapshots {
        let sees_bend = snapshot.frame.points.iter().any(|point| point.mean[1] != 0.0);
        assert_eq!(sees_bend, snapshot.sample.time >= 6.0);
    }
    let halfway = run.trace.samples.iter().find(|x| x.vehicle.kappa > 0.002);
    let halfway = halfway.unwrap().time - 6.0;
    assert_near(run.metrics[Metric::FollowTime], halfway - 0.25, 0.25);
}

#[test]
fn a_fault_lasts_from_its_time_to_its_end_and_is_logged() {
    for fault in ["nan-road", "nan-ego", "empty-road", "negative-std", "bad-count", "unordered"] {
        let run =
            cec(&format!("[[events]]\nkind = 'fault'\ntime = 3\nuntil = 4\nfault = '{fault}'"));
        let faulty = run.trace.samples.iter().filter(|x| x.status == 3);
        assert_eq!(faulty.map(|x| x.time).collect::<Vec<_>>(), [3.0, 3.5], "{fault}");
        assert!(run.statuses.iter().eq(&[0, 3]) && !run.messages.is_empty());
    }
}

#[test]
fn the_driver_holds_the_offset_until_the_planner_engages() {
    let run = cec(&format!("{PERFECT}start = {{ offset = 0.4, engage_time = 4 }}"));
    for sample in &run.trace.samples[..8] {
        assert_eq!((sample.status, sample.vehicle.d), (2, 0.4));
    }
    assert!(run.statuses.iter().eq(&[0]) && run.metrics[Metric::FinalOffset] < 0.01);
}

#[test]
fn bounds_reach_the_planner_and_clearance_is_from_the_cars_side() {
    let wide = cec(&format!("{PERFECT}road.bounds = [[0, 2, -3], [900, 2, -3]]"));
    assert_near(wide.metrics[Metric::MinClearance], 2.0 - 0.9, 0.01);
    let narrow = cec(&format!("{PERFECT}road.bounds = [[200, 3, -0.4], [300, 3, -0.4]]"));
    assert_near(narrow.trace.samples[25].vehicle.d, 0.5, 0.05);
    assert!(cec("").metrics[Metric::MinClearance].is_nan());
}

#[test]
fn a_car_that_leaves_the_road_ends_its_run() {
    let run = cec("parameters.limit.kappa = 0.0001");
    assert_eq!(run.metrics[Metric::Completed], 0.0);
    assert!(run.trace.samples.last().unwrap().time < 20.0);
}

#[test]
fn the_frames_clock_reaches_the_planner() {
    let clock =
        |keys: &str| cec(&format!("{PERFECT}events = [{{ kind = 'clock', time = 3, {keys} }}]"));
    assert_eq!(largest_difference(&cec(PERFECT), &clock("jump = 0")), 0.0);
    for keys in ["jump = -1", "rate = 0"] {
        let wrong = clock(keys);
        assert!(
            largest_difference(&cec(PERFECT), &wrong) > 0.0 || !wrong.messages.is_empty(),
            "{keys}"
        );
    }
    let events = [Event::Clock { time: 2.0, jump: 5.0, rate: Some(0.0) }];
    assert_eq!([1.0, 2.0, 9.0].map(|now| event::clock(&events, now)), [1.0, 7.0, 7.0]);
}

#[test]
fn a_miswired_signal_is_scaled_or_frozen_on_its_wire() {
    let keys = format!("{PERFECT}plant.kind = 'single-track'\nperception.source = 'preview'\n");
    let sound = cec(&keys);
    let miswired = |more: &str, event: &str| {
        cec(&format!("{keys}{more}\nevents = [{{ kind = 'miswire', {event} }}]"))
    };
    // The FMU's own sign undoes it, also in the steps between two frames.
    let mirrored = "signal = 'preview.pNN.kappa', gain = -1";
    let undone = miswired("parameters.sensor.curvature_sign = -1", mirrored);
    assert_eq!(largest_difference(&sound, &undone), 0.0);
    assert!(largest_difference(&sound, &miswired("", mirrored)) > 1.0);

    let frozen = miswired("", "signal = 'cmd.steering_angle', time = 7").trace.samples;
    let angles =
        |range: std::ops::Range<usize>| frozen[range].iter().map(|x| x.command.steering_angle);
    assert!(angles(0..350).eq(sound.trace.samples[..350].iter().map(|x| x.command.steering_angle)));
    assert!(angles(350..500).all(|angle| angle == sound.trace.samples[350].command.steering_angle));
}
