//! Nothing that the planner remembers fades into the subnormal numbers, on which some CPUs are a hundred
//! times slower.

use fastrand::Rng;

use super::Planner;
use super::test_car::{Car, STEP, normal};
use crate::planner::interface::config::Config;
use crate::planner::interface::inputs::Inputs;

/// The square of a number above this is still far from subnormal.
const LEAST: f64 = 1e-120;

/// What happens from 10 s on, when the road has turned straight.
#[derive(Clone, Copy, Debug, PartialEq)]
enum Then {
    Nothing,
    SensorsFreeze,
    SensorsGo,
    LaneFreezes,
    DriverSteers,
}

/// The keys of the memory that ever hold too small a number in ten minutes.
fn fading(then: Then, noise: f64, road_source: i32) -> Vec<String> {
    let (mut rng, mut car, mut found) = (Rng::with_seed(1), Car::default(), Vec::new());
    let config = Config { road_source, ..Config::default() };
    let (mut planner, mut inputs) = (Planner::new(config).unwrap(), Inputs::default());
    (inputs.ego_v, inputs.camera_range) = (20.0, 60.0);
    for k in 0..12_000 {
        let time = 0.05 * f64::from(k);
        let (road, now) = if time < 10.0 { (0.002, Then::Nothing) } else { (0.0, then) };
        let mut read = |value: f64, std: f64| value + noise * std * normal(&mut rng);
        if now != Then::LaneFreezes {
            let (offset, heading, kappa) =
                (read(car.offset, 0.02), read(car.yaw, 0.002), read(road, 1e-4));
            (inputs.preview_offset, inputs.preview_heading_error) = (offset, heading);
            (inputs.camera_offset, inputs.camera_heading) = (-offset, -heading);
            inputs.camera_curvature = kappa;
            inputs.preview_kappa.fill(kappa);
        }
        [inputs.ego_yaw_rate, inputs.ego_steering_wheel_feedback] = match now {
            Then::SensorsFreeze => [inputs.ego_yaw_rate, inputs.ego_steering_wheel_feedback],
            Then::SensorsGo => [f64::NAN; 2],
            _ => [read(car.yaw_rate, 0.003), 15.0 * read(car.wheel, 7e-4)],
        };
        inputs.engage = now != Then::DriverSteers;
        let command = planner.step(time, 10.0 * STEP, &inputs).steering_angle;
        let steered = if inputs.engage { command } else { -0.005 * car.offset - 0.2 * car.yaw };
        (0..10).for_each(|_| car.drive(inputs.ego_v, road, steered, 0.0));
        if k % 500 == 499 {
            let fields = crate::stored::save(&mut planner.memory);
            let is_small = |name: &&str| {
                fields.get(name).unwrap().iter().any(|x| *x != 0.0 && x.abs() < LEAST)
            };
            found.extend(fields.names().filter(is_small).map(String::from));
        }
    }
    found.sort();
    found.dedup();
    found
}

#[test]
fn what_fades_ends_at_zero() {
    use Then::*;
    let mut found = Vec::new();
    for then in [SensorsFreeze, SensorsGo, LaneFreezes, DriverSteers] {
        for (noise, source) in [(0.0, 2), (1.0, 1)] {
            found.extend(
                fading(then, noise, source).iter().map(|key| format!("{then:?}, {noise}: {key}")),
            );
        }
    }
    assert!(found.is_empty(), "{found:#?}");
}
