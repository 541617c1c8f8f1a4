//! The sensors report what their keys say.

use target_funnel::formats::road::speed::Motion;
use target_funnel::sim::plant::Vehicle;
use target_funnel::sim::scenario::Scenario;
use target_funnel::sim::sensors::{Measurement, Odometry, Perception, Sensor, Signals};

use crate::support::{assert_near, scenario};

const STRAIGHT: &str = "[[0, 0], [9, 0]]";
const CIRCLE: &str = "[[0, 0.02], [9, 0.02]]";
/// m/s.
const SPEED: f64 = 20.0;

/// A road of this `curvature`, seen ten times a second and at once, with these further `keys`.
fn seen(curvature: &str, keys: &str) -> Scenario {
    let family = if keys.contains("family") { "" } else { "family = 'perfect'" };
    scenario(&format!(
        "duration = 9\nspeed.kmh = 72\nroad.curvature = {curvature}\nplant.step = 0.01
         [perception]\nrate = 10\n{family}\n{keys}"
    ))
}

fn sensor(scenario: &Scenario) -> Sensor<'_> {
    let settings = scenario.settings.perception;
    Sensor { scenario, settings, source: settings.source.road(), previews: vec![0.0, 20.0] }
}

/// The first `count` frames of a car that runs `d` metres left of the centre at `speed`.
fn frames(sensor: &Sensor, d: f64, speed: f64, count: u32) -> Vec<Measurement> {
    let mut perception = Perception::of(sensor, &sensor.scenario.settings.events, 1);
    let frame = |index| {
        let time = 0.1 * f64::from(index);
        let station = speed * time;
        let theta = sensor.scenario.course.road.at(station).theta;
        perception
            .update(time, &Vehicle { station, d, theta, ..Vehicle::default() }, speed)
            .unwrap()
    };
    (0..count).map(frame).collect()
}

/// The mean product of `values` that lie `lag` apart.
fn covariance(values: &[f64], lag: usize) -> f64 {
    let products = values.iter().zip(&values[lag..]).map(|(a, b)| a * b);
    products.sum::<f64>() / (values.len() - lag) as f64
}

#[test]
fn the_offsets_noise_lasts_for_its_time_but_for_its_white_share() {
    for white in [0.0, 0.5] {
        let keys = format!(
            "source = 'preview'\noffset_noise = 0.02\nnoise_time = 0.75\nwhite_share = {white}"
        );
        let frames = frames(&sensor(&seen(STRAIGHT, &keys)), 0.0, SPEED, 40_000);
        let errors: Vec<_> = frames.iter().map(|frame| frame.offset_error / 0.02).collect();
        assert_near(covariance(&errors, 0), 1.0, 0.06);
        assert_near(covariance(&errors, 5), (1.0 - white) * 0.51, 0.06);
        assert_near(covariance(&errors, 20), (1.0 - white) * 0.07, 0.06);
    }
}

#[test]
fn the_family_measured_has_its_sizes_and_both_scales_apply() {
    let keys = "source = 'preview'\nfamily = 'measured'\nerror_scale = 2\ndeviation_scale = 1.5";
    let frames = frames(&sensor(&seen(STRAIGHT, keys)), 0.0, SPEED, 40_000);
    for (order, size) in [(0, 2.0 * 2e-3), (1, 2.0 * 1e-4)] {
        let errors: Vec<_> = frames.iter().map(|m| m.frame.points[0].mean[order] / size).collect();
        assert_near(covariance(&errors, 0), 1.0, 0.08);
        assert_near(frames[0].frame.points[0].std[order], 1.5 * size, 1e-12);
    }
}

#[test]
fn an_error_of_a_place_is_the_same_from_anywhere() {
    let scenario = seen(STRAIGHT, "source = 'preview'\nplace_noise = 0.002");
    let frames = frames(&sensor(&scenario), 0.0, SPEED, 40_000);
    // Ten frames on, the car is where the preview of 20 m looked.
    for (early, late) in frames.iter().zip(&frames[10..100]) {
        assert_near(early.frame.points[1].mean[0], late.frame.points[0].mean[0], 1e-9);
    }
    let errors: Vec<_> = frames.iter().map(|m| m.frame.points[0].mean[0] / 0.002).collect();
    assert_near(covariance(&errors, 0), 1.0, 0.15);
    assert_near(frames[0].frame.points[0].std[0], 0.002, 1e-6);
}

#[test]
fn points_are_dense_near_the_car_and_follow_the_speed() {
    let scenario = seen(STRAIGHT, "follow_speed = true\nfamily = 'camera'");
    for (speed, reach) in [(SPEED, 140.0), (10.0, 70.0), (0.0, 30.0)] {
        let frame = frames(&sensor(&scenario), 0.0, speed, 1).remove(0).frame;
        assert_near(frame.reach(), reach, 1e-9);
        assert!(frame.points.len() == 32 && frame.points[1].s < reach / 100.0);
        assert_near(
            frame.points[31].std[0] / frame.points[0].std[0],
            1.0 + reach * 2.8e-5 / 2.2e-3,
            1e-3,
        );
    }
}

#[test]
fn a_mounting_angle_turns_each_source_and_steps_round_it() {
    let keys =
        "mounting_angle = 0.0123\nheading_step = 0.005\noffset_step = 0.05\ncurvature_step = 0.003";
    let scenario = seen(CIRCLE, keys);
    let sensor = sensor(&scenario);
    let frame = &frames(&sensor, 0.33, SPEED, 1)[0];
    let (lane, preview) = (sensor.camera(frame), sensor.preview(frame));
    let pose = sensor.own_pose(&frame.vehicle, Some(frame));
    for found in [
        [-lane.offset, -lane.mean[0], lane.mean[1]],
        [preview.offset, preview.heading_error, preview.curvatures[1]],
        [pose.0, pose.1, 0.021],
    ] {
        found.into_iter().zip([0.35, 0.01, 0.021]).for_each(|(a, b)| assert_near(a, b, 1e-12));
    }
}

#[test]
fn a_line_lies_on_the_lanes_centre_in_the_frame_of_the_measuring_point() {
    let scenario = seen(CIRCLE, "source = 'line'\nsensor_distance = 2\nfollow_speed = true");
    let sensor = sensor(&scenario);
    let line = sensor.line(&frames(&sensor, 0.3, SPEED, 4)[3]);
    assert_eq!(line.len(), 32);
    // The circle's centre is 49.7 m to the left of the car, which is 2 m behind the sensor.
    for point in &line {
        assert_near((point.x + 2.0).hypot(point.y - 49.7), 50.0, 0.015);
        assert_eq!(point.y_std, 0.0);
    }
    assert!(line[0].x.abs() < 0.02 && line[31].y > 50.0);
}

#[test]
fn a_line_states_the_deviations_that_it_has() {
    let scenario = seen(STRAIGHT, "source = 'line'\nfamily = 'measured'\noffset_noise = 0.02");
    let sensor = sensor(&scenario);
    let lines: Vec<_> = frames(&sensor, 0.0, SPEED, 5_000).iter().map(|m| sensor.line(m)).collect();
    for index in [0, 10, 31] {
        let scores: Vec<_> = lines.iter().map(|line| line[index].y / line[index].y_std).collect();
        assert_near(covariance(&scores, 0), 1.0, 0.2);
    }
}

#[test]
fn a_cubic_is_the_least_squares_fit_and_not_the_roads_value_at_the_car() {
    let camera = |curvature, keys: &str| {
        let scenario =
            seen(curvature, &format!("source = 'camera'\nfit = 'cubic'\nrange = 40\n{keys}"));
        let sensor = sensor(&scenario);
        let frame = &frames(&sensor, 0.2, SPEED, 1)[0];
        (sensor.camera(frame), sensor.line(frame))
    };
    let (gentle, _) = camera("[[0, 0.001], [100, 0.002]]", "");
    assert_near(gentle.offset, -0.2, 1e-4);
    assert_near(gentle.mean[1], 0.001, 1e-5);
    assert_near(gentle.mean[2], 1e-5, 1e-6);

    // A bend begins at 20 m. The road at the car is straight, but the cubic is not.
    let (lane, line) = camera("[[0, 0], [20, 0], [21, 0.01], [99, 0.01]]", "fit_near_weight = 1");
    assert!(lane.mean[1].abs() > 0.002);
    for point in line {
        let ([b, c, d], x) = (lane.mean, point.x);
        assert_near(lane.offset + x * (b + x * (c / 2.0 + x * d / 6.0)), point.y, 0.07);
    }
    let (corner, _) = camera("[[0, 0.1], [99, 0.1]]", "");
    assert_near(corner.range, 10.0 * 0.6_f64.sin(), 1e-3);
}

#[test]
fn at_a_split_the_seen_lane_slides_aside_and_snaps_back() {
    let event = "[[events]]\nkind = 'split'\ntime = 1\nuntil = 3\nwidth = 1.5\nheading = 0.02";
    let scenario = seen(STRAIGHT, event);
    let sensor = sensor(&scenario);
    let frames = frames(&sensor, 0.0, SPEED, 31);
    for (index, offset, heading) in
        [(9, 0.0, 0.0), (20, 0.75, 0.02), (29, 1.425, 0.02), (30, 0.0, 0.0)]
    {
        let lane = sensor.camera(&frames[index]);
        assert_near(lane.offset, offset, 1e-9);
        assert_near(lane.mean[0], heading, 1e-9);
    }
}

/// The signals at each 10 ms, of a car whose speed, yaw rate and rack all have the value of the time.
fn signals(keys: &str, count: u32) -> Vec<Odometry> {
    let mut signals = Signals::new(seen(STRAIGHT, keys).settings.perception, 15.0, &[], 1);
    let sample = |index| {
        let time = 0.01 * f64::from(index);
        let vehicle = Vehicle { yaw_rate: time, rack: time, ..Vehicle::default() };
        signals.update(time, &vehicle, Motion { speed: time, acceleration: 0.0 })
    };
    (0..count).map(sample).collect()
}

#[test]
fn the_cars_own_signals_are_sampled_late_and_rounded() {
    let slow = signals("signal_rate = 20\nsignal_latency = 0.02", 40);
    for (index, taken) in [(31, 0.25), (32, 0.3), (36, 0.3), (37, 0.35)] {
        let Odometry { motion, yaw_rate, wheel } = slow[index];
        [motion.speed, yaw_rate, wheel / 15.0]
            .into_iter()
            .for_each(|x| assert_near(x, taken, 1e-9));
    }
    let coarse = signals("speed_step = 0.25\ngyro_step = 0.1\nwheel_step = 0.75", 34)[33];
    assert_eq!((coarse.motion.speed, coarse.wheel), (0.25, 5.25));
    assert_near(coarse.yaw_rate, 0.3, 1e-12);
}

#[test]
fn the_gyro_has_its_bias_and_noise() {
    let samples = signals("gyro_bias = 0.003\ngyro_noise = 0.001", 20_000);
    let errors: Vec<_> =
        samples.iter().map(|x| (x.yaw_rate - x.motion.speed - 0.003) / 0.001).collect();
    assert_near(covariance(&errors, 0), 1.0, 0.05);
    assert_near(covariance(&errors, 1), 0.0, 0.05);
}
