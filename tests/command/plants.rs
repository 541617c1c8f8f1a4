//! The cars against the paper's matrices and against the textbook.

use target_funnel::sim::plant::{Command, Plant, Vehicle};
use target_funnel::sim::road::Road;
use target_funnel::sim::scenario::{Motion, PlantKind, PlantSettings, StartSettings};

use crate::support::assert_near;

fn single_track() -> PlantSettings {
    PlantSettings { kind: PlantKind::SingleTrack, ..PlantSettings::default() }
}

/// The car after `seconds` on a road of curvature `kappa`, under a constant steering angle.
fn steer(settings: PlantSettings, kappa: f64, speed: f64, angle: f64, seconds: f64) -> Vehicle {
    let road = Road::from_curvature(&[(0.0, kappa), (100.0, kappa)], 0.0).unwrap();
    let mut plant = Plant::new(&settings, &StartSettings::default(), &road, speed, 0.001);
    let command = Command { steering_angle: angle, ..Command::default() };
    for _ in 0..(seconds * 1000.0).round() as usize {
        plant.advance(&command, Motion { speed, acceleration: 0.0 });
    }
    plant.vehicle
}

#[test]
fn the_steady_yaw_gain_is_the_textbooks() {
    for understeer_gradient in [0.0, 0.002, 0.005] {
        for v in [1.0, 10.0, 30.0, 50.0] {
            let settings = PlantSettings { understeer_gradient, ..single_track() };
            let car = steer(settings, 0.0, v, 0.002, 10.0);
            let gain = v / (2.8 + understeer_gradient * v * v);
            assert_near(car.kappa * v / 0.002, gain, 1e-6 * gain);
            assert_near(car.lateral_acceleration, v * v * car.kappa, 1e-6);
        }
    }
}

#[test]
fn side_slip_points_inwards_when_slow_and_outwards_when_fast() {
    assert!(steer(single_track(), 0.0, 5.0, 0.01, 5.0).side_slip > 0.0);
    assert!(steer(single_track(), 0.0, 35.0, 0.01, 5.0).side_slip < 0.0);
}

#[test]
fn the_steering_has_its_dead_time_lag_and_rate_limit() {
    // At a standstill the curvature is the wheels' angle over the wheelbase.
    let wheels = |angle, seconds| 2.8 * steer(single_track(), 0.0, 0.0, angle, seconds).kappa;
    assert_eq!(wheels(0.01, 0.1), 0.0);
    assert_near(wheels(0.01, 0.2), 0.01 * (1.0 - (-1.0_f64).exp()), 1e-9);
    assert_near(wheels(0.5, 0.3), 0.5 * 0.2, 1e-9);
}

#[test]
fn the_right_angle_holds_a_circle() {
    let angle = single_track().steering_angle(0.01, 15.0);
    let car = steer(single_track(), 0.01, 15.0, angle, 20.0);
    assert_near(car.d, 0.0, 0.005);
    assert_near(car.station, 300.0, 0.05);
}

#[test]
fn reversing_with_the_wheels_left_turns_the_nose_right() {
    let car = steer(single_track(), 0.0, -2.0, 0.1, 3.0);
    assert!(car.station < -5.0 && car.theta < -0.1 && car.d > 0.0, "{car:?}");
}

#[test]
fn crossfall_and_a_steering_offset_turn_the_car() {
    let sloped = PlantSettings { crossfall: 0.025, ..single_track() };
    let expected = -0.002 * 9.81 * 0.025 / (2.8 + 0.002 * 400.0);
    assert_near(steer(sloped, 0.0, 20.0, 0.0, 10.0).kappa, expected, 1e-9);
    let bent = PlantSettings { steering_offset: 0.005, ..single_track() };
    assert_near(steer(bent, 0.0, 20.0, -0.005, 10.0).kappa, 0.0, 1e-9);
}

#[test]
fn the_linear_plant_is_the_papers_model_with_the_mean_tangent() {
    let road = Road::from_curvature(&[(0.0, 0.002), (100.0, 0.006)], 0.3).unwrap();
    let start = StartSettings { offset: 0.4, heading: 0.01, engage_time: 0.0 };
    let (v, t, u) = (20.0, 0.5, 0.03);
    let mut plant = Plant::new(&PlantSettings::default(), &start, &road, v, t);
    let Vehicle { d, theta, kappa, kappa_dot, .. } = plant.vehicle;
    let command = Command {
        kappa: kappa + t * kappa_dot + t * t / 2.0 * u,
        kappa_dot: kappa_dot + t * u,
        ..Command::default()
    };
    plant.advance(&command, Motion { speed: v, acceleration: 0.0 });

    let w = 0.3 + 0.002 * 10.0 / 2.0 + 4e-5 * 100.0 / 6.0;
    let bend = v * v * t * t * (kappa / 2.0 + t * kappa_dot / 6.0 + t * t * u / 24.0);
    assert_near(plant.vehicle.d, d + v * t * (theta - w) + bend, 1e-12);
    let turn = v * t * (kappa + t * kappa_dot / 2.0 + t * t * u / 6.0);
    assert_near(plant.vehicle.theta, theta + turn, 1e-12);
}
