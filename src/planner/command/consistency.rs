//! The innovations and the errors are as large as the filter says, on a car that it does not know.

use fastrand::Rng;

use super::Planner;
use super::test_car::{Car, STEP, normal};
use crate::planner::estimate::model::state::{OFFSET, YAW};
use crate::planner::interface::config::Config;
use crate::planner::interface::inputs::Inputs;

/// The mean of `ν²/S` for the gyro, the wheel and the pose; and of the squared error over its variance for
/// the offset and the yaw.
fn means(seed: u64) -> [f64; 5] {
    let (mut rng, mut car) = (Rng::with_seed(seed), Car::default());
    let config = Config { road_source: 2, ..Config::default() };
    let (mut planner, mut inputs) = (Planner::new(config.clone()).unwrap(), Inputs::default());
    let (v, mut errors, mut wind) = (15.0 + 20.0 * rng.f64(), [0.0; 3], 0.0);
    let road = |time: f64| 1.5 / (v * v) * libm::sin(0.4 * time);
    let (mut sums, mut count) = ([0.0; 5], 0.0);
    for k in 0..12_000 {
        let time = STEP * f64::from(k);
        if k % 10 == 0 {
            // A camera's errors last for about 0.6 s, and the wind's for longer.
            errors = errors.map(|error| 0.92 * error + 0.39 * normal(&mut rng));
            wind = 0.998 * wind + 0.015 * normal(&mut rng);
            (inputs.ego_v, inputs.road_timestamp) = (v, time);
            inputs.preview_offset = car.offset + 0.02 * errors[0] + 0.005 * normal(&mut rng);
            inputs.preview_heading_error = car.yaw + 0.002 * errors[1] + 5e-4 * normal(&mut rng);
            inputs.preview_kappa = config.preview_s.map(|s| road(time + s / v) + 1e-4 * errors[2]);
        }
        if k % 4 == 0 {
            inputs.ego_yaw_rate = car.yaw_rate + 0.003 * normal(&mut rng);
            inputs.ego_steering_wheel_feedback = 15.0 * (car.wheel + 7e-4 * normal(&mut rng));
        }
        let command = planner.step(time, STEP, &inputs);
        if k % 10 == 0 && time > 10.0 {
            let (filter, kalman) = (&planner.memory.filter, &planner.memory.filter.kalman);
            let records = [filter.gyro.record, filter.wheel.record, filter.lane.pose];
            let innovations = records.map(|record| record.innovation.powi(2) / record.variance);
            let errors = [(OFFSET, car.offset), (YAW, car.yaw)]
                .map(|(i, truth)| (kalman.x[i] - truth).powi(2) / kalman.variance(i));
            sums.iter_mut().zip(innovations.iter().chain(&errors)).for_each(|(sum, x)| *sum += x);
            count += 1.0;
        }
        car.drive(v, road(time), command.steering_angle, wind);
    }
    sums.map(|sum| sum / count)
}

/// A consistent filter has 1 for each, but 1.64 for the pose, whose record is the worse of two numbers.
#[test]
fn innovations_and_errors_have_the_variances_that_the_filter_gives_them() {
    let runs: Vec<_> = (0..6).map(means).collect();
    for (i, expected) in [1.0, 1.0, 1.64, 1.0, 1.0].into_iter().enumerate() {
        let ratio = runs.iter().map(|run| run[i]).sum::<f64>() / 6.0 / expected;
        assert!((0.6..1.8).contains(&ratio), "{i}: {runs:.2?}");
    }
}
