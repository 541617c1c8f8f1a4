//! Seeded random planning steps.

use fastrand::Rng;
use target_funnel::{Config, Inputs, Planner};

pub fn between(rng: &mut Rng, low: f64, high: f64) -> f64 {
    low + (high - low) * rng.f64()
}

fn one_of(rng: &mut Rng, values: &[f64]) -> f64 {
    values[rng.usize(..values.len())]
}

/// The paper's planner with other numbers, and half of the time with limits and costs of its
/// extensions. Each plan starts from the inputs alone.
pub fn config(rng: &mut Rng, steps: i32) -> Config {
    let mut config = Config::paper();
    config.horizon_steps = steps;
    config.horizon_dt = one_of(rng, &[0.1, 0.2, 0.5, 0.5]);
    config.weight_theta = one_of(rng, &[0.0, 1.0, 30.0]);
    config.weight_u = one_of(rng, &[10.0, 100.0, 1000.0]);
    config.funnel_rho = one_of(rng, &[0.0, 0.3, 0.6, 0.9]);
    config.limit_u = one_of(rng, &[0.002, 0.01, 0.425, 0.425]);
    config.belief_correlation_length = one_of(rng, &[0.0, 40.0, 100.0]);
    config.model_hold_tangent = rng.bool();
    if rng.bool() {
        config.funnel_center_weight = one_of(rng, &[0.0, 0.1]);
        config.limit_between_nodes = rng.bool();
        config.limit_lateral_acceleration = one_of(rng, &[0.0, 3.0]);
        config.limit_lateral_jerk = one_of(rng, &[0.0, 2.5]);
        config.limit_steering_rate = one_of(rng, &[0.0, 0.05]);
        config.lane_keep = rng.bool();
        config.comfort_damping = one_of(rng, &[0.0, 0.02]);
        config.comfort_jerk = one_of(rng, &[0.0, 3.0]);
        config.comfort_acceleration = one_of(rng, &[0.0, 2.0]);
    }
    config
}

/// A winding road at 0.5 to 70 m/s, with the car somewhat off it.
pub fn inputs(rng: &mut Rng, config: &Config) -> Inputs {
    let mut inputs = Inputs::default();
    let v = between(rng, 0.5, 70.0);
    let horizon = f64::from(config.horizon_steps) * config.horizon_dt;
    inputs.ego_v = v;
    inputs.ego_a = between(rng, -0.3, 0.3) * v / horizon.max(10.0);
    // Up to 3 m/s², and at low speed a little beyond the paper's limit.
    let size = (3.0 / (v * v)).min(0.024);
    let (mean, swing) = (between(rng, -0.6, 0.6) * size, between(rng, 0.0, 0.6) * size);
    let (wave, phase) = (between(rng, 0.1, 0.6) / v, between(rng, 0.0, 6.3));
    let (noise, heading) = (between(rng, 0.0, 2.0), between(rng, -3.0, 3.0));
    inputs.road_count = 32;
    for i in 0..32 {
        let s = i as f64 / 31.0 * 1.2 * v * horizon;
        let (sin, cos) = (wave * s + phase).sin_cos();
        inputs.road_s[i] = s;
        inputs.road_theta[i] = heading + mean * s + swing / wave * sin;
        inputs.road_kappa[i] = mean + swing * cos;
        inputs.road_dkappa[i] = -swing * wave * sin;
        inputs.road_theta_std[i] = noise * (2e-3 + 3e-5 * s.min(300.0));
        inputs.road_kappa_std[i] = inputs.road_theta_std[i] / 50.0;
        inputs.road_dkappa_std[i] = inputs.road_theta_std[i] / 1500.0;
    }
    inputs.ego_d = between(rng, -1.0, 1.0);
    inputs.ego_theta = inputs.road_theta[0] + between(rng, -0.02, 0.02);
    inputs.ego_kappa = inputs.road_kappa[0] + between(rng, -0.3, 0.3) * size;
    inputs.ego_kappa_dot = between(rng, -0.2, 0.2) * size;
    inputs
}

/// A planner after one step.
pub fn planned(config: &Config, inputs: &Inputs) -> Planner {
    let mut planner = Planner::new(config.clone()).unwrap();
    planner.step(0.0, config.horizon_dt, inputs);
    planner
}

/// The inputs of the last plan.
pub fn plan_inputs(planner: &Planner) -> Vec<f64> {
    let plan = planner.plan();
    (0..plan.node_count() - 1).map(|i| plan.node(i).unwrap().u).collect()
}

/// The largest difference, as a share of the largest size plus 1e-5.
pub fn difference(a: &[f64], b: &[f64]) -> f64 {
    assert_eq!(a.len(), b.len());
    let size = a.iter().fold(0.0, |size: f64, u| size.max(u.abs()));
    a.iter().zip(b).fold(0.0, |most: f64, (a, b)| most.max((a - b).abs())) / (size + 1e-5)
}
