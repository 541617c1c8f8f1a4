//! Planning in the shadow of a driver.

use fastrand::Rng;
use target_funnel::{Config, Inputs, Status};

use crate::random::between;
use crate::world::World;

/// A driver's world, with the planner of `config` in shadow or only watching.
fn driven(mut config: Config, source: i32, shadow: bool) -> World {
    (config.road_source, config.shadow_enabled) = (source, shadow);
    let mut world = World::new(config, 22.0);
    world.is_driven = true;
    world
}

fn as_is(_: f64, _: &mut Inputs) {}

fn without_sensors(_: f64, inputs: &mut Inputs) {
    (inputs.ego_steering_wheel_feedback, inputs.ego_yaw_rate) = (0.0, 0.0);
}

/// How far the shadow is at worst from the first plan of a true takeover, and from its command 0.5 s
/// later; and how far the driver's wheel is from that. As fractions of the road's largest curvature.
fn misses(mut world: World, wiring: fn(f64, &mut Inputs)) -> [f64; 3] {
    world.drive(5.0, wiring);
    let mut worst = [0.0_f64; 3];
    for _ in 0..30 {
        let mut engaged = world.clone();
        engaged.is_driven = false;
        engaged.drive(0.01, wiring);
        let first = engaged.planner.shadow().kappa;
        engaged.drive(0.49, wiring);
        world.drive(0.01, wiring);
        let [later, wheel] = [&engaged, &world].map(|world| world.command.unwrap().kappa);
        let shadow = world.planner.shadow().kappa;
        for (worst, miss) in worst.iter_mut().zip([shadow - first, shadow - later, wheel - later]) {
            *worst = worst.max(miss.abs() / world.bend);
        }
        world.drive(0.74, wiring);
    }
    worst
}

#[test]
fn the_shadow_is_what_a_takeover_commands() {
    for source in 0..4 {
        let [first, later, wheel] = misses(driven(Config::default(), source, true), as_is);
        assert!(first < 0.06 && later < 0.4 * wheel, "source {source}: {first} {later} {wheel}");
        let [_, blind, _] = misses(driven(Config::default(), source, true), without_sensors);
        assert!(blind < 0.4, "source {source} without gyro and wheel: {blind}");
    }
}

#[test]
fn it_leaves_the_mirrored_command_and_the_estimates_alone() {
    for wiring in [as_is, without_sensors] {
        let [mut watching, mut planning] = [false, true].map(|on| driven(Config::default(), 1, on));
        for _ in 0..200 {
            let seen = [&mut watching, &mut planning].map(|world| {
                world.drive(0.1, wiring);
                let plan = world.planner.plan();
                (world.command.unwrap(), plan.offset(), plan.understeer_gradient())
            });
            assert_eq!(seen[0], seen[1]);
            assert_eq!(seen[1].0.status, Status::Holding);
        }
        assert_eq!(watching.planner.plan().node_count(), 0);
        assert_eq!(watching.planner.shadow().kappa, 0.0);
        assert_eq!(planning.planner.plan().node_count(), 13);
    }
}

#[test]
fn a_driver_who_keeps_aside_winds_nothing_up() {
    for config in [Config::default(), Config::paper()] {
        let mut world = driven(config, 0, true);
        world.bend = 1e-9;
        let mut peaks = [0.0_f64; 4];
        for peak in &mut peaks {
            for _ in 0..140 {
                world.drive(0.1, |_, inputs| inputs.ego_d += 0.5);
                *peak = peak.max(-world.planner.shadow().kappa);
            }
        }
        assert!(peaks[1] > 1e-4 && peaks[3] < 1.2 * peaks[1], "{peaks:?}");
    }
}

#[test]
fn without_a_road_it_mirrors_the_driver_and_says_why() {
    let mut world = driven(Config::default(), 1, true);
    world.drive(3.0, as_is);
    world.drive(0.13, |_, inputs| inputs.camera_range = 0.0);
    assert_eq!(world.planner.shadow().kappa, world.command.unwrap().kappa);
    assert!(world.planner.fault().unwrap().to_string().contains("camera.range"));
}

#[test]
fn a_stated_mounting_angle_and_bias_count_from_the_start() {
    let offset = |mounting: f64| {
        let mut config = Config::default();
        (config.road_source, config.sensor_mounting_angle) = (2, mounting);
        let mut world = World::new(config, 30.0);
        world.bend = 1e-9;
        world.drive(6.0, |_, inputs| inputs.preview_heading_error += 0.01)
    };
    assert!(offset(0.01) < 0.01 && offset(0.0) > 0.05, "{} {}", offset(0.01), offset(0.0));

    let mut config = Config::default();
    config.vehicle_steering_bias = 0.002;
    let mut world = World::new(config, 20.0);
    world.drive(0.01, as_is);
    assert!((world.planner.plan().steering_bias() - 0.002 / 3.6).abs() < 1e-5);
}

#[test]
fn a_smooth_driver_is_not_taken_for_a_slow_actuator() {
    let mut world = driven(Config::default(), 1, true);
    world.drive(60.0, as_is);
    let delay = world.planner.plan().delay();
    assert!((delay - 0.3).abs() < 0.12, "{delay}");
}

/// A camera at 20 Hz with so many times the usual `noise`, whose frames are `late` steps old and say so if `is_stamped`.
fn camera(noise: f64, late: usize, is_stamped: bool) -> impl FnMut(f64, &mut Inputs) {
    let (mut dice, mut seen, mut frame) = (Rng::with_seed(1), Vec::new(), [0.0; 5]);
    move |time, inputs| {
        let Inputs {
            camera_offset, camera_heading, camera_curvature, camera_curvature_rate, ..
        } = inputs;
        seen.push([
            *camera_offset,
            *camera_heading,
            *camera_curvature,
            *camera_curvature_rate,
            time,
        ]);
        if seen.len() % 5 == 1 {
            frame = seen[seen.len().saturating_sub(1 + late)];
            frame[0] += noise * between(&mut dice, -0.035, 0.035);
            frame[1] += noise * between(&mut dice, -0.0017, 0.0017);
        }
        [*camera_offset, *camera_heading, *camera_curvature, *camera_curvature_rate, _] = frame;
        inputs.road_timestamp = if is_stamped { frame[4] } else { -1.0 };
    }
}

/// The most lateral acceleration that the shadow asks for in 90 s, and then the command after a takeover; in
/// m/s². The road needs 1.6.
fn hardest(mut world: World, mut wiring: impl FnMut(f64, &mut Inputs)) -> [f64; 2] {
    [(true, 900), (false, 60)].map(|(is_driven, steps)| {
        world.is_driven = is_driven;
        let mut most = 0.0_f64;
        for _ in 0..steps {
            world.drive(0.1, &mut wiring);
            let command = if is_driven { world.planner.shadow() } else { world.command.unwrap() };
            most = most.max(command.kappa.abs() * world.speed.powi(2));
        }
        most
    })
}

#[test]
fn a_long_drive_with_only_a_camera_keeps_the_shadow_and_the_takeover_calm() {
    for (noise, late, is_stamped) in
        [(0.0, 30, true), (1.0, 0, false), (1.0, 15, false), (1.0, 10, true), (1.0, 30, true)]
    {
        let mut camera = camera(noise, late, is_stamped);
        let most = hardest(driven(Config::default(), 1, true), |time, inputs| {
            without_sensors(time, inputs);
            camera(time, inputs);
        });
        assert!(most[0].max(most[1]) < 4.0, "noise {noise}, {late} steps late: {most:?}");
    }
}

#[test]
fn one_sample_that_says_not_available_is_no_wiring_mistake() {
    for step in 1000..1005 {
        let mut world = driven(Config::default(), 1, true);
        world.drive(40.0, |time, inputs| {
            if (100.0 * time).round() == f64::from(step) {
                inputs.ego_steering_wheel_feedback = 3276.7_f64.to_radians();
            }
        });
        assert_eq!(world.said, [""; 0]);
    }
}
