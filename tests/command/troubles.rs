//! The events that spoil a sensor, the steering or the grip, and that they spare no controller.

use target_funnel::formats::road::speed::Motion;
use target_funnel::sim::metrics::Metric;
use target_funnel::sim::plant::Vehicle;
use target_funnel::sim::sensors::noise::Tails;
use target_funnel::sim::sensors::{Measurement, Odometry, Perception, Signals};

use crate::support::{BEND, Folder, assert_near, scenario, simulate};

/// A saloon with exact signals, in the bend from 10 s on.
fn saloon(source: &str, events: &str) -> String {
    format!(
        "{BEND}plant = {{ preset = 'saloon', step = 0.01 }}
        perception = {{ family = 'perfect', source = '{source}', feedback = 'both' }}
        events = [{events}]"
    )
}

/// The frames of each tenth of a second on a straight road, of a car that drifts left at 1 m/s.
fn frames(events: &str) -> Vec<Measurement> {
    let scenario = scenario(&format!(
        "road.curvature = [[0, 0], [999, 0]]\nspeed.kmh = 36\nplant.step = 0.1\nevents = [{events}]
        perception = {{ family = 'perfect', rate = 10 }}"
    ));
    let (settings, distances) = (&scenario.settings, vec![0.0, 10.0, 20.0]);
    let mut perception =
        Perception::new(&scenario, settings.perception, &settings.events, distances, 1);
    let frame = |k: u8| {
        let time = 0.1 * f64::from(k);
        perception.update(
            time,
            &Vehicle { station: 10.0 * time, d: time, ..Vehicle::default() },
            10.0,
        )
    };
    (0..10).filter_map(frame).collect()
}

#[track_caller]
fn assert_all_near(found: impl IntoIterator<Item = f64>, expected: &[f64]) {
    let found: Vec<_> = found.into_iter().take(expected.len()).collect();
    assert_eq!(found.len(), expected.len());
    found.iter().zip(expected).for_each(|(&found, &expected)| assert_near(found, expected, 1e-12));
}

#[test]
fn each_signal_spikes_jumps_freezes_and_reads_zero() {
    let failures = [
        ("kind = 'spike', time = 0.15, size = 5", [0.0, 0.1, 5.2, 0.3, 0.4, 0.5]),
        ("kind = 'bias', time = 0.2, until = 0.4, size = -1", [0.0, 0.1, -0.8, -0.7, 0.4, 0.5]),
        ("kind = 'bias', size = 1", [1.0, 1.1, 1.2, 1.3, 1.4, 1.5]),
        ("kind = 'stuck', time = 0.2, until = 0.5", [0.0, 0.1, 0.2, 0.2, 0.2, 0.5]),
        ("kind = 'stuck', time = 0.3, value = 0", [0.0, 0.1, 0.2, 0.0, 0.0, 0.0]),
    ];
    for (keys, expected) in failures {
        let seen = |signal| frames(&format!("{{ {keys}, signal = '{signal}' }}")).into_iter();
        assert_all_near(seen("offset").map(|m| m.vehicle.d + m.offset_error), &expected);
        assert_all_near(seen("timestamp").map(|m| m.time + m.timestamp_error), &expected);

        for (index, signal) in ["speed", "acceleration", "gyro", "wheel"].into_iter().enumerate() {
            let settings =
                scenario(&format!("{BEND}events = [{{ {keys}, signal = '{signal}' }}]")).settings;
            let mut signals = Signals::new(settings.perception, 1.0, &settings.events, 1);
            let sample = |k: u8| {
                let time = 0.1 * f64::from(k);
                let vehicle = Vehicle { yaw_rate: time, rack: time, ..Vehicle::default() };
                let Odometry { motion, yaw_rate, wheel } =
                    signals.update(time, &vehicle, Motion { speed: time, acceleration: time });
                let all = [motion.speed, motion.acceleration, yaw_rate, wheel];
                assert!(all.iter().enumerate().all(|(i, &value)| i == index || value == time));
                all[index]
            };
            assert_all_near((0..6).map(sample), &expected);
        }
    }
}

#[test]
fn an_error_of_the_curvature_bends_the_whole_frame() {
    let spike = |signal| {
        frames(&format!("{{ kind = 'spike', signal = '{signal}', time = 0, size = 0.01 }}"))
    };
    assert_all_near(spike("curvature")[0].frame.points[2].mean, &[0.2, 0.01, 0.0]);
    assert_all_near(spike("curvature-rate")[0].frame.points[2].mean, &[2.0, 0.2, 0.01]);
    assert_all_near(spike("heading").iter().map(|m| m.heading_error), &[0.01, 0.0]);
}

#[test]
fn a_false_bend_stays_at_its_place_and_takes_the_seen_lane_along() {
    let seen =
        frames("{ kind = 'false-bend', time = 0.1, until = 0.9, distance = 5, curvature = 0.01 }");
    let tangents = |k: usize| seen[k].frame.points.iter().map(|point| point.mean[0]);
    assert_all_near(tangents(0).chain(tangents(9)), &[0.0; 6]);
    assert_all_near(tangents(1).chain(tangents(8)), &[0.0, 0.05, 0.15, 0.02, 0.12, 0.22]);
    assert_all_near([5, 8, 9].map(|k| seen[k].offset_error), &[0.0, -0.02, 0.0]);
}

#[test]
fn heavy_tails_are_students() {
    // The inverse square of the factor is χ² over its degrees of freedom, whose variance is 2/ν.
    let mut tails = Tails::new(Some(4.0), 1, 0);
    let draw = |_| {
        tails.advance();
        (tails.factor.powi(-2) - 1.0).powi(2) / 1e5
    };
    assert_near((0..100_000).map(draw).sum(), 0.5, 0.02);
    let jerk = |keys| simulate(&format!("{BEND}{keys}"), "pursuit").metrics[Metric::RmsLateralJerk];
    assert!(jerk("perception.degrees_of_freedom = 1") > 1.5 * jerk(""));
}

#[test]
fn the_rack_gets_what_a_steering_event_leaves_of_the_command() {
    type Effect = fn(f64) -> f64;
    let effects: [(_, Effect); 4] = [
        ("gain = 0.5", |angle| 0.5 * angle),
        ("gain = 0", |_| 0.0),
        ("limit = 0.005", |angle| angle.min(0.005)),
        ("offset = -0.01", |angle| angle - 0.01),
    ];
    for (keys, effect) in effects {
        let text = format!(
            "{BEND}plant = {{ preset = 'bmw', step = 0.02 }}\nperception.family = 'perfect'
            events = [{{ kind = 'steering', time = 12, until = 13, {keys} }}]"
        );
        let samples = simulate(&text, "pursuit").trace.samples;
        let pair = |k: usize| (samples[k].command.steering_angle, samples[k + 1].vehicle.rack);
        let ((before, sound), (during, spoilt)) = (pair(599), pair(620));
        assert_near(sound, before, 1e-12);
        assert_near(spoilt, effect(during), 1e-12);
    }
}

#[test]
fn a_loss_of_grip_caps_the_lateral_acceleration() {
    let run = simulate(&saloon("preview", "{ kind = 'grip', time = 12, factor = 0.1 }"), "lqr");
    let late = run.trace.samples.iter().filter(|sample| sample.time > 12.1);
    let most = late.map(|sample| sample.vehicle.lateral_acceleration).fold(0.0, f64::max);
    assert_near(most, 0.1 * 9.81, 0.03);
}

#[test]
fn a_trouble_moves_every_controller_with_every_source() {
    let events = [
        "kind = 'miswire', signal = 'cmd.steering_angle', time = 12, gain = 0.6",
        "kind = 'miswire', signal = 'heading', time = 12, gain = 3",
        "kind = 'miswire', signal = 'offset', time = 12, value = 0.3",
        "kind = 'miswire', signal = 'ego.v', time = 12, gain = 2",
        "kind = 'steering', time = 12, gain = 0.6",
        "kind = 'bias', signal = 'offset', time = 12, size = 0.5",
        "kind = 'false-bend', time = 12, until = 14, curvature = 0.003",
    ];
    for source in ["points", "camera", "preview", "line"] {
        for planner in ["default", "pursuit", "stanley", "lqr"] {
            let course = |events: &str| simulate(&saloon(source, events), planner).trace.samples;
            let sound = course("");
            // The FMU sees through some miswired inputs.
            let is_felt = |event: &&str| {
                planner != "default" || !event.contains("miswire") || event.contains("cmd.")
            };
            for event in events.into_iter().filter(is_felt) {
                let spoilt = course(&format!("{{ {event} }}"));
                let moved =
                    || sound.iter().zip(&spoilt).map(|(a, b)| (a.vehicle.d - b.vehicle.d).abs());
                assert!(moved().take(600).all(|by| by == 0.0), "{planner}, {source}, {event}");
                assert!(moved().any(|by| by > 0.02), "{planner}, {source}, {event}");
            }
        }
    }
}

#[test]
fn a_miswired_curvature_reaches_the_baselines() {
    for source in ["points", "camera", "preview", "line"] {
        let text =
            saloon(source, "{ kind = 'miswire', signal = 'curvature', time = 12, gain = 0 }");
        let samples = simulate(&text, "stanley").trace.samples;
        assert_near(samples[595].command.kappa, 0.004, 2e-4);
        assert_near(samples[603].command.kappa, 0.0, 6e-4);
    }
}

#[test]
fn an_event_that_cannot_happen_is_refused_with_its_line() {
    let folder = Folder::new();
    for (event, words) in [
        ("kind = 'steering', time = 1, gain = 0", "needs a car with tyres"),
        ("kind = 'grip', time = 1, factor = 0.5", "plant.friction"),
        ("kind = 'spike', signal = 'giro', time = 1, size = 1", "did you mean `gyro`?"),
        ("kind = 'bias', signal = 'gyro', size = nan", "events.0.size is NaN"),
        ("kind = 'stuck', signal = 'gyro', time = 2, until = 1", "events.0.until is 1"),
    ] {
        folder.write("bad.toml", format!("{BEND}events = [{{ {event} }}]"));
        folder.funnel("run bad.toml").exits(2).says("bad.toml:5").says(words);
    }
}
