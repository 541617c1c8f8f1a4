//! The planner as a library: a car starts half a metre off centre and drives into a bend.
//!
//!     cargo run --no-default-features --example lane_keeping

use target_funnel::{Config, ConfigError, Inputs, Planner};

/// m/s.
const SPEED: f64 = 25.0;
/// s.
const STEP: f64 = 0.01;
const STEPS_PER_SECOND: usize = 100;
const SECONDS: usize = 20;
/// Between the road points that the planner is given, m.
const SPACING: f64 = 5.0;

/// The tangent angle (rad), curvature (1/m) and its change (1/m²) at the station `s` (m): straight
/// for 150 m, then a clothoid into a left bend of 400 m radius.
fn road(s: f64) -> [f64; 3] {
    let (start, length, bend) = (150.0, 100.0, 1.0 / 400.0);
    let along = (s - start).clamp(0.0, length);
    let kappa = bend * along / length;
    let theta = kappa * along / 2.0 + bend * (s - start - length).max(0.0);
    let is_clothoid = (start..start + length).contains(&s);
    [theta, kappa, if is_clothoid { bend / length } else { 0.0 }]
}

/// Gives the road ahead of `station`, with a tangent that grows less certain with distance.
fn perceive(inputs: &mut Inputs, station: f64) {
    inputs.road_count = inputs.road_s.len() as i32;
    for i in 0..inputs.road_s.len() {
        let ahead = i as f64 * SPACING;
        let [theta, kappa, dkappa] = road(station + ahead);
        inputs.road_s[i] = ahead;
        inputs.road_theta[i] = theta;
        inputs.road_kappa[i] = kappa;
        inputs.road_dkappa[i] = dkappa;
        inputs.road_theta_std[i] = 1e-3 + 2e-5 * ahead;
    }
}

/// Drives the car, and returns its offset at the end, m.
fn drive() -> Result<f64, ConfigError> {
    let mut config = Config::default();
    // This car steers at once.
    config.vehicle_delay = 0.0;
    let mut planner = Planner::new(config)?;
    let mut inputs = Inputs::default();
    inputs.ego_v = SPEED;
    inputs.ego_d = 0.5;

    println!("time/s  offset/m  curvature/(1/m)  status");
    for n in 0..SECONDS * STEPS_PER_SECOND {
        let time = n as f64 * STEP;
        perceive(&mut inputs, SPEED * time);
        let command = planner.step(time, STEP, &inputs);
        if n % STEPS_PER_SECOND == 0 {
            let (d, kappa, status) = (inputs.ego_d, command.kappa, command.status);
            println!("{time:6.0}  {d:8.3}  {kappa:15.5}  {status:?}");
        }

        let [tangent, ..] = road(SPEED * time);
        inputs.ego_d += SPEED * STEP * (inputs.ego_theta - tangent).sin();
        inputs.ego_theta += SPEED * STEP * command.kappa;
        inputs.ego_kappa = command.kappa;
    }
    Ok(inputs.ego_d)
}

fn main() -> Result<(), ConfigError> {
    println!("final offset: {:.3} m", drive()?);
    Ok(())
}

#[test]
fn the_car_ends_near_the_centre() {
    assert!(drive().unwrap().abs() < 0.1);
}
