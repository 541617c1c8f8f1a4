//! No input makes the filter's covariance lose finiteness or definiteness.

use fastrand::Rng;

use super::Planner;
use crate::planner::interface::config::Config;
use crate::planner::interface::inputs::Inputs;

/// Mostly a value of the usual `size`; else one up to a million times off, or none.
fn value(rng: &mut Rng, size: f64) -> f64 {
    let sign = if rng.bool() { 1.0 } else { -1.0 };
    match rng.u8(..40) {
        0 => f64::NAN,
        1 => 0.0,
        2 | 3 => sign * size * 10f64.powf(12.0 * rng.f64() - 6.0),
        _ => sign * size * rng.f64(),
    }
}

/// A frame for every source, exact or with deviations.
fn show(rng: &mut Rng, inputs: &mut Inputs) {
    let [offset, heading, kappa, std] = [1.0, 0.05, 0.01, 0.01].map(|size| value(rng, size));
    let (std, spacing) = (if rng.bool() { std.abs() } else { 0.0 }, value(rng, 10.0).abs());
    (inputs.ego_d, inputs.ego_theta) = (offset, heading);
    (inputs.preview_offset, inputs.preview_heading_error) = (offset, heading);
    (inputs.camera_offset, inputs.camera_heading, inputs.camera_curvature) =
        (offset, heading, kappa);
    (inputs.camera_range, inputs.camera_heading_std) = (10.0 * spacing, std);
    inputs.preview_kappa.fill(kappa);
    (inputs.road_count, inputs.line_count) = (rng.i32(1..=32), rng.i32(2..=32));
    for i in 0..32 {
        let s = spacing * i as f64;
        (inputs.road_s[i], inputs.road_theta[i], inputs.road_kappa[i]) = (s, kappa * s, kappa);
        (inputs.line_x[i], inputs.line_y[i]) = (s, offset + s * (heading + 0.5 * kappa * s));
        (inputs.road_theta_std[i], inputs.line_y_std[i]) = (std, std * s);
    }
}

#[test]
fn the_covariance_stays_finite_and_definite() {
    let mut plans = 0;
    for seed in 0..120 {
        let mut rng = Rng::with_seed(seed);
        let config = Config {
            road_source: rng.i32(0..4),
            vehicle_delay: [0.0, 0.1, 0.3, 1.0][rng.usize(..4)],
            belief_fusion: rng.u8(..4) > 0,
            ..Config::default()
        };
        let (mut planner, mut inputs) = (Planner::new(config).unwrap(), Inputs::default());
        let mut time = 0.0;
        for step in 0..80 {
            match rng.u8(..8) {
                _ if step == 0 => inputs.ego_v = 20.0,
                0 => {
                    (inputs.ego_v, inputs.ego_a) =
                        (value(&mut rng, 60.0).abs(), value(&mut rng, 5.0))
                }
                1 => inputs.ego_yaw_rate = value(&mut rng, 0.3),
                2 => inputs.ego_steering_wheel_feedback = value(&mut rng, 1.0),
                3 => inputs.road_timestamp = time + value(&mut rng, 0.3),
                4 => inputs.engage = rng.u8(..4) > 0,
                _ => show(&mut rng, &mut inputs),
            }
            let h = 10f64.powf(2.0 * rng.f64() - 2.0);
            plans += usize::from(planner.step(time, h, &inputs).status as u8 == 0);
            time += h;
            let kalman = &planner.memory.filter.kalman;
            assert!(kalman.is_sound() && kalman.is_definite(), "seed {seed}, step {step}");
        }
    }
    assert!(plans > 3000, "{plans}");
}
