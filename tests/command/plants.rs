//! The cars against the paper's matrices and against the textbook.

use target_funnel::formats::road::Road;
use target_funnel::formats::road::speed::Motion;
use target_funnel::sim::metrics::Metric;
use target_funnel::sim::plant::{Command, Plant, Vehicle};
use target_funnel::sim::settings::{PlantKind, PlantSettings, StartSettings};

use crate::support::{BEND, assert_near, scenario, simulate};

fn single_track() -> PlantSettings {
    PlantSettings { kind: PlantKind::SingleTrack, ..PlantSettings::default() }
}

/// The car of these keys under `[plant]`.
fn car(keys: &str) -> PlantSettings {
    scenario(&format!("{BEND}[plant]\nkind = 'single-track'\n{keys}")).settings.plant
}

/// The road wheels' angle of a standing car, `seconds` after a step of the command to `angle`.
fn wheels(keys: &str, angle: f64, seconds: f64) -> f64 {
    2.8 * steer(car(keys), 0.0, 0.0, angle, seconds).kappa
}

/// The car after `seconds` on a road of curvature `kappa`, under a constant steering angle.
fn steer(settings: PlantSettings, kappa: f64, speed: f64, angle: f64, seconds: f64) -> Vehicle {
    let road = Road::from_curvature(&[(0.0, kappa), (100.0, kappa)], 0.0).unwrap();
    let mut plant = Plant::new(&settings, &StartSettings::default(), &road, speed, 0.001);
    let command = Command { steering_angle: angle, ..Command::default() };
    for _ in 0..(seconds * 1000.0).round() as usize {
        plant.advance(&command, Motion { speed, acceleration: 0.0 }).unwrap();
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
    let wheels = |angle, seconds| wheels("", angle, seconds);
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
    let sloped = PlantSettings { crossfall: 0.025.into(), ..single_track() };
    let expected = -0.002 * 9.81 * 0.025 / (2.8 + 0.002 * 400.0);
    assert_near(steer(sloped, 0.0, 20.0, 0.0, 10.0).kappa, expected, 1e-9);
    let bent = PlantSettings { steering_offset: 0.005, ..single_track() };
    assert_near(steer(bent, 0.0, 20.0, -0.005, 10.0).kappa, 0.0, 1e-9);
}

#[test]
fn the_linear_plant_is_the_papers_model_with_the_mean_tangent() {
    let road = Road::from_curvature(&[(0.0, 0.002), (100.0, 0.006)], 0.3).unwrap();
    let start = StartSettings { offset: 0.4, heading: 0.01, ..StartSettings::default() };
    let (v, t, u) = (20.0, 0.5, 0.03);
    let mut plant = Plant::new(&PlantSettings::default(), &start, &road, v, t);
    let Vehicle { d, theta, kappa, kappa_dot, .. } = plant.vehicle;
    let command = Command {
        kappa: kappa + t * kappa_dot + t * t / 2.0 * u,
        kappa_dot: kappa_dot + t * u,
        ..Command::default()
    };
    plant.advance(&command, Motion { speed: v, acceleration: 0.0 }).unwrap();

    let w = 0.3 + 0.002 * 10.0 / 2.0 + 4e-5 * 100.0 / 6.0;
    let bend = v * v * t * t * (kappa / 2.0 + t * kappa_dot / 6.0 + t * t * u / 24.0);
    assert_near(plant.vehicle.d, d + v * t * (theta - w) + bend, 1e-12);
    let turn = v * t * (kappa + t * kappa_dot / 2.0 + t * t * u / 6.0);
    assert_near(plant.vehicle.theta, theta + turn, 1e-12);
}

#[test]
fn tyres_are_linear_at_first_and_give_no_more_than_their_friction() {
    let acceleration = |keys, angle| steer(car(keys), 0.0, 20.0, angle, 6.0).lateral_acceleration;
    assert_near(acceleration("friction = 0.5", 0.001), acceleration("", 0.001), 1e-4);
    let limit = 0.5 * 9.81;
    assert!(acceleration("", 0.1) > 2.0 * limit);
    assert!((0.85 * limit..limit).contains(&acceleration("friction = 0.5", 0.1)));
}

#[test]
fn with_friction_the_wheels_angle_is_exact() {
    let kappa = steer(car("friction = 1"), 0.0, 0.2, 0.5, 5.0).kappa;
    assert_near(kappa, 0.5_f64.tan() / 2.8, 1e-4);
}

#[test]
fn a_car_starts_steadily_in_a_bend_near_its_limit() {
    let road = Road::from_curvature(&[(0.0, 0.01), (100.0, 0.01)], 0.0).unwrap();
    let settings = car("friction = 0.5\nsteering_gain = 1.1");
    let mut plant = Plant::new(&settings, &StartSettings::default(), &road, 20.0, 0.01);
    let command = Command { steering_angle: plant.vehicle.rack, ..Command::default() };
    (0..200)
        .for_each(|_| plant.advance(&command, Motion { speed: 20.0, acceleration: 0.0 }).unwrap());
    assert_near(plant.vehicle.lateral_acceleration, 4.0, 0.02);
}

#[test]
fn mass_axles_and_stiffnesses_give_the_textbooks_turn() {
    let keys = "mass = 2000\nwheelbase = 3\nfront_axle = 1.2\nfront_stiffness = 9e4\nrear_stiffness = 12e4";
    let found = steer(car(keys), 0.0, 25.0, 0.01, 10.0);
    let (front, rear) = (2000.0 * 0.6 / 9e4, 2000.0 * 0.4 / 12e4);
    let kappa = 0.01 / (3.0 + (front - rear) * 625.0);
    assert_near(found.kappa, kappa, 1e-9);
    assert_near(found.side_slip.tan(), kappa * (1.8 - rear * 625.0), 1e-9);
    let early = |keys: &str| steer(car(keys), 0.0, 25.0, 0.01, 0.25).kappa;
    assert!(early(&format!("{keys}\nyaw_inertia = 9000")) < 0.7 * early(keys));
}

#[test]
fn a_preset_gives_the_keys_that_are_unset() {
    let truck =
        scenario(&format!("{BEND}plant = {{ preset = 'truck', width = 2.4 }}")).settings.plant;
    assert_eq!((truck.kind, truck.mass, truck.width), (PlantKind::SingleTrack, 12_000.0, 2.4));
    assert_near(
        steer(car("preset = 'sports-car'"), 0.0, 40.0, 1e-4, 10.0).kappa,
        1e-4 / 2.45,
        1e-8,
    );
    assert!(car("preset = 'van'\nfront_stiffness = 1e5").understeer_gradient > 0.007);
}

#[test]
fn the_steering_has_its_play_ratio_and_end_stop() {
    assert_eq!(wheels("steering_play = 0.004", 0.0019, 3.0), 0.0);
    assert_near(wheels("steering_play = 0.004", -0.01, 3.0), -0.008, 1e-9);
    assert_near(wheels("steering_gain = 1.15", 0.01, 3.0), 0.0115, 1e-9);
    assert_near(wheels("steering_stop = 0.02", 0.1, 3.0), 0.02, 1e-12);
    assert_near(
        steer(car("steering_play = 0.004\nsteering_gain = 2"), 0.0, 0.0, 0.01, 3.0).rack,
        0.01,
        1e-9,
    );
}

#[test]
fn a_rack_that_rings_overshoots_as_the_textbook_says() {
    let damped = (1.0 - 0.2_f64.powi(2)).sqrt();
    let peak = wheels("steering_frequency = 2\nsteering_damping = 0.2", 0.01, 0.1 + 0.25 / damped);
    assert_near(peak, 0.01 * (1.0 + (-std::f64::consts::PI * 0.2 / damped).exp()), 1e-6);
}

#[test]
fn wind_and_crossfall_act_where_the_road_has_them() {
    for (keys, side) in
        [("wind = [[100, 0], [110, 500]]", 1.0), ("crossfall = [[100, 0], [110, 0.03]]", -1.0)]
    {
        assert_eq!(steer(car(keys), 0.0, 20.0, 0.0, 4.9).d, 0.0);
        assert!(side * steer(car(keys), 0.0, 20.0, 0.0, 9.0).d > 0.5, "{keys}");
    }
}

#[test]
fn a_driver_overrides_the_command_for_a_while() {
    let keys = "plant.kind = 'single-track'\nperception.family = 'perfect'
        events = [{ kind = 'override', time = 1, until = 14, offset = 0.6 }]";
    let samples = simulate(&format!("{BEND}{keys}"), "pursuit").trace.samples;
    let held = samples.iter().find(|sample| sample.time > 13.9).unwrap();
    assert_near(held.vehicle.d, 0.6, 0.05);
    assert!(held.command.kappa < held.vehicle.kappa - 0.001, "the planner pulls against it");
    assert_near(samples.last().unwrap().vehicle.d, 0.0, 0.05);
}

#[test]
fn driving_off_in_a_bend_is_no_jerk() {
    let text = "duration = 20\nplant.kind = 'single-track'\nparameters.limit.kappa = 0.25
        road.curvature = [[0, 0.0667], [25, 0.0667], [30, 0], [200, 0]]
        speed.kmh_by_time = [[0, 0], [2, 0], [6, 18]]";
    let run = simulate(text, "cec");
    assert!(run.metrics[Metric::MaxLateralJerk] < 5.0, "{:?}", run.metrics);
}

#[test]
fn braking_moves_grip_to_the_front_axle() {
    let settings = car("load_transfer = 0.04");
    let road = Road::from_curvature(&[(0.0, 0.0), (100.0, 0.0)], 0.0).unwrap();
    let mut plant = Plant::new(&settings, &StartSettings::default(), &road, 20.0, 0.001);
    let command = Command { steering_angle: 0.01, ..Command::default() };
    for _ in 0..5000 {
        plant.advance(&command, Motion { speed: 20.0, acceleration: -3.0 }).unwrap();
    }
    let gradient = settings.front_slip() / 1.12 - settings.rear_slip() / 0.88;
    assert_near(plant.vehicle.kappa, 0.01 / (2.8 + gradient * 400.0), 1e-9);
}

#[test]
fn a_steering_without_lag_answers_in_a_step_and_its_ratio_changes_with_the_angle() {
    let keys =
        "dead_time = 0\nsteering_lag = 0\nsteering_rate_limit = 100\nsteering_progression = 0.5";
    assert_near(wheels(keys, 0.05, 0.001), 0.05 * 1.00125, 1e-12);
    assert_near(wheels(keys, -0.4, 0.01), -0.4 * 1.08, 1e-12);
}

#[test]
fn a_weak_front_axle_caps_the_lateral_acceleration() {
    let most = |angle| {
        steer(car("friction = 1\nfront_grip = 0.5"), 0.0, 30.0, angle, 10.0).lateral_acceleration
    };
    let peak = (1..20).map(|step| most(0.01 * f64::from(step))).fold(0.0, f64::max);
    assert_near(peak, 0.5 * 9.81, 0.06);
}

#[test]
fn a_car_starts_in_the_steady_turn_unless_it_starts_straight() {
    let road = Road::from_curvature(&[(0.0, 0.008), (100.0, 0.008)], 0.0).unwrap();
    let settings = car("preset = 'small-van'\nsteering_progression = 0.6");
    let start = |straight| {
        Plant::new(
            &settings,
            &StartSettings { straight, ..StartSettings::default() },
            &road,
            20.0,
            0.001,
        )
        .vehicle
    };
    assert_eq!(start(true), Vehicle::default());
    assert_near(steer(settings.clone(), 0.008, 20.0, start(false).rack, 5.0).kappa, 0.008, 3e-5);
}
