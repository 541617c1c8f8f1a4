//! Taking over a car with tyres, after a minute of watching a calm driver.

use fastrand::Rng;
use target_funnel::{Config, Inputs, Planner};

use crate::random::between;

const STEP: f64 = 0.01;
const WATCHED: f64 = 60.0;
/// The road wheels' angle with the steering centred, in rad.
const BIAS: f64 = 0.003;
/// The slip angle per lateral acceleration at the front axle and at the rear one, in rad per m/s².
const COMPLIANCE: [f64; 2] = [0.0085, 0.0055];

/// The most lateral acceleration beyond the road's in the 6 s after the takeover, in m/s².
fn roughness(seed: u64) -> f64 {
    let (mut dice, mut config, mut inputs) =
        (Rng::with_seed(seed), Config::default(), Inputs::default());
    let v = between(&mut dice, 15.0, 35.0);
    let (bend, length) = (1.0 / (v * v), v * between(&mut dice, 3.0, 6.0));
    (config.road_source, inputs.ego_v, inputs.camera_range) = (1, v, 80.0);
    let mut planner = Planner::new(config).unwrap();
    let [mut offset, mut yaw, mut slip, mut rate, mut angle, mut most] = [0.0_f64; 6];
    for step in 0..((WATCHED + 6.0) / STEP) as u32 {
        let time = STEP * f64::from(step);
        let road = |ahead: f64| bend * (v * (time + ahead) / length).sin();
        if step % 5 == 0 {
            inputs.camera_offset = between(&mut dice, -0.035, 0.035) - offset;
            inputs.camera_heading = between(&mut dice, -0.0017, 0.0017) - yaw;
            inputs.camera_curvature = road(0.0);
            inputs.camera_curvature_rate = bend / length * (v * time / length).cos();
        }
        (inputs.engage, inputs.ego_steering_wheel_feedback) = (time >= WATCHED, 15.0 * angle);
        let command = planner.step(time, STEP, &inputs).steering_angle;
        let aim = road(0.3) - 2.0 * (offset + 1.6 * v * (yaw + slip)) / (1.6 * v).powi(2);
        let driver = (2.8 + (COMPLIANCE[0] - COMPLIANCE[1]) * v * v) * aim - BIAS;
        angle += STEP / 0.12 * (if inputs.engage { command } else { driver } - angle);

        let front = (angle + BIAS - slip - 1.4 * rate / v) / COMPLIANCE[0];
        let rear = (1.4 * rate / v - slip) / COMPLIANCE[1];
        slip += STEP * (0.5 * (front + rear) / v - rate);
        rate += STEP * (front - rear) / 2.8;
        offset += STEP * v * (yaw + slip);
        yaw += STEP * (rate - v * road(0.0));
        most = most.max(f64::from(inputs.engage) * v * (rate - v * road(0.0)).abs());
    }
    most
}

#[test]
fn a_steering_that_is_off_centre_teaches_no_backlash_under_a_driver() {
    let all: Vec<_> = (0..12).map(roughness).collect();
    assert!(all.iter().all(|&most| most < 0.6), "{all:.2?}");
}
