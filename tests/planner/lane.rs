//! Keeping the lane: through each source, at a creep, off the centre, and where the lane moves.

use target_funnel::{Config, Inputs};

use crate::rig::{Rig, instant, largest, show};
use crate::world::World;

#[test]
fn every_source_keeps_the_lane_with_either_half_of_the_filter() {
    for source in 0..4 {
        for (fusion, observer, most) in [(true, true, 0.12), (false, true, 0.2), (true, false, 0.5)]
        {
            let mut config = Config::default();
            (config.road_source, config.belief_fusion, config.observer_enabled) =
                (source, fusion, observer);
            let mut world = World::new(config, 25.0);
            let largest = world.drive(20.0, |_, _| ());
            assert!(
                largest < most && world.said.is_empty(),
                "{source} {fusion} {observer}: {largest} m {:?}",
                world.said
            );
        }
    }
}

#[test]
fn it_steers_while_creeping() {
    let mut rig = Rig::new(instant(), 0.15, 0.01);
    (rig.inputs.ego_d, rig.inputs.ego_kappa) = (0.1, 0.002);
    rig.drive(120.0);
    assert!(rig.inputs.ego_d.abs() < 0.05, "{}", rig.inputs.ego_d);
}

#[test]
fn the_target_offset_is_reached_and_yields_to_the_lane_by_the_confidence_asked_for() {
    let settled = |target: f64, confidence: f64| {
        let mut config = instant();
        config.bounds_confidence = confidence;
        let mut rig = Rig::new(config, 20.0, 0.0);
        show(&mut rig.inputs, 0.0, 0.0, 3.0);
        rig.inputs.lane_target_offset = target;
        rig.drive(20.0);
        rig.inputs.ego_d
    };
    let (inside, edge, wary) = (settled(-0.5, 0.5), settled(2.0, 0.5), settled(2.0, 0.99));
    assert!((inside + 0.5).abs() < 0.01 && (0.8..0.86).contains(&edge), "{inside} {edge}");
    assert!((0.3..edge - 0.02).contains(&wary), "{wary} {edge}");
}

#[test]
fn a_frame_that_is_held_is_read_to_its_end() {
    let mut world = World::through(0, 10.0);
    let mut frame: Option<Inputs> = None;
    let (bend, length) = (world.bend, world.length);
    // The frame reaches 186 m, which is three times as far as the filter's knots.
    let largest = world.drive(15.0, |time, inputs| {
        let first = frame.get_or_insert_with(|| {
            let mut first = inputs.clone();
            for i in 0..32 {
                let (s, (sin, cos)) = (6.0 * i as f64, (6.0 * i as f64 / length).sin_cos());
                (first.road_s[i], first.road_theta[i]) = (s, bend * length * (1.0 - cos));
                (first.road_kappa[i], first.road_dkappa[i]) = (bend * sin, bend * cos / length);
            }
            first
        });
        (inputs.road_s, inputs.road_theta) = (first.road_s, first.road_theta);
        (inputs.road_kappa, inputs.road_dkappa) = (first.road_kappa, first.road_dkappa);
        inputs.ego_theta += bend * length * (1.0 - (10.0 * time / length).cos());
        inputs.road_timestamp = 1e-6;
    });
    assert!(largest < 0.15, "{largest}");
}

#[test]
fn a_lane_that_slides_aside_is_ignored_for_a_while_and_followed_if_it_stays() {
    let slid = |time: f64| 0.75 * (time - 8.0).clamp(0.0, 2.0);
    let mut world = World::through(1, 25.0);
    let during = world.drive(10.0, |time, inputs| inputs.camera_offset += slid(time));
    let after = world.drive(10.0, |time, inputs| inputs.camera_offset += slid(time));
    assert!(
        during < 0.45 && after < 1.9 && (world.offset - 1.5).abs() < 0.15,
        "{during} {after} {}",
        world.offset
    );
}

#[test]
fn a_heading_that_is_wrong_for_long_is_put_right_by_the_offset() {
    let mut world = World::through(0, 25.0);
    let wrong = |time: f64| 0.01 * (time - 5.0).clamp(0.0, 3.0);
    let largest = world.drive(25.0, |time, inputs| inputs.ego_theta += wrong(time));
    assert!(largest < 1.25 && world.offset.abs() < 0.05, "{largest} {}", world.offset);
}

#[test]
fn a_far_bend_beyond_the_limit_is_announced_and_not_swerved_for() {
    let mut rig = Rig::new(instant(), 8.0, 0.0);
    for i in 5..32 {
        (rig.inputs.road_kappa[i], rig.inputs.road_theta[i]) = (0.07, 0.42 * (i as f64 - 4.5));
    }
    let commands = rig.drive(0.3);
    assert!(largest(&commands, |c| c.kappa) < 5e-4, "{}", largest(&commands, |c| c.kappa));
    assert_eq!(commands[299].alert, 16);
}
