//! What is believed of the car and its sensors before anything is measured, and what they can be.

use super::state::*;
use crate::math::kalman::Kalman;
use crate::planner::interface::config::Config;
use crate::planner::settings::SETTINGS;

/// Road-wheel angle of about 1 m/s²; at low speed, of a radius of 25 m. In rad.
pub fn unit_angle(config: &Config, v: f64) -> f64 {
    (config.vehicle_wheelbase + 0.0015 * v * v) / (v * v + 25.0)
}

/// The factor on the usual process noise for the stated car.
pub fn disturbed(config: &Config) -> f64 {
    if config.answers_at_once() { SETTINGS.process.kinematic_factor } else { 1.0 }
}

/// From 0 to 1: how much a lateral `acceleration` in m/s² tells of the car.
///
/// A car that hardly turns says nothing of itself, and noise would lead its estimate astray.
pub fn excitation(acceleration: f64) -> f64 {
    let square = acceleration * acceleration;
    square / (square + SETTINGS.car.excitation.powi(2))
}

/// A state that is learnt: a random walk that gains `noise·std` in 1 s.
pub struct Prior {
    pub state: usize,
    pub mean: f64,
    pub std: f64,
    pub noise: f64,
}

/// Those of the car that `config` states.
pub fn learnt(config: &Config) -> [Prior; 17] {
    let (car, lane, signals) = (&SETTINGS.car, &SETTINGS.lane, &SETTINGS.signals);
    let (on, real) = (f64::from(config.observer_enabled), f64::from(!config.answers_at_once()));
    let (disturbed, dynamic) = (on * disturbed(config), on * real);
    let (delay, wheelbase) = (config.vehicle_delay, config.vehicle_wheelbase);
    let steering = (delay - car.tyre_delay).max(0.4 * delay);
    let understeer_std = disturbed * car.understeer_std * wheelbase;
    let mounting_std = lane.mounting_std[usize::from(!config.source().is_on_car())];
    let ([slow, quick, wear], [fit, fit_std]) = (SETTINGS.process.walks, lane.fit);
    [
        (UNDERSTEER, config.vehicle_understeer_gradient, understeer_std, slow),
        (REAR_COMPLIANCE, real * car.compliance[0], dynamic * car.compliance[1], slow),
        (LAG, car.lag_part * steering, dynamic * car.delay_std, quick),
        (DEAD_TIME, (1.0 - car.lag_part) * steering, dynamic * car.delay_std, quick),
        (RATIO, 1.0, disturbed * car.ratio_std, slow),
        (LEVER, real * 0.5 * wheelbase, dynamic * car.lever_std * wheelbase, slow),
        (BACKLASH, 0.0, dynamic * car.backlash_std, wear),
        (BIAS, config.vehicle_steering_bias, disturbed * car.bias_std, slow),
        (SIDE_FORCE, 0.0, disturbed * SETTINGS.process.side_force_noise, slow),
        (MOUNTING, config.sensor_mounting_angle, on * mounting_std, slow),
        match config.source().is_fit() {
            true => (FIT_IS_CLOTHOID, 0.0, lane.clothoid_std, slow),
            false => (THETA_IS_YAW, 0.0, on * fit_std, slow),
        },
        (FIT_OVER_X, fit, fit_std, slow),
        (FIT_WEIGHT, fit, fit_std, slow),
        (LATENCY, 0.0, dynamic * lane.latency_std, slow),
        (GYRO_BIAS, 0.0, signals.gyro_std[1], slow),
        (FEEDBACK_BIAS, 0.0, signals.wheel_std[1], slow),
        (FEEDBACK_GAIN, 0.0, signals.wheel_gain_std, slow),
    ]
    .map(|(state, mean, std, noise)| Prior { state, mean, std, noise })
}

/// Keeps each estimate within what a road vehicle and its sensors can be.
pub fn keep_plausible(config: &Config, kalman: &mut Kalman) {
    let (stated, wheelbase) = (config.vehicle_understeer_gradient, config.vehicle_wheelbase);
    let longest = 0.6_f64.max(2.0 * config.vehicle_delay);
    let real = f64::from(!config.answers_at_once());
    // In a steady bend, understeer looks like a bias. Were it clamped alone, that would run away.
    let most_understeer = stated + SETTINGS.car.most_understeer;
    kalman.project(UNDERSTEER, kalman.x[UNDERSTEER].clamp(stated.min(0.0), most_understeer));
    for (state, low, high) in [
        (REAR_COMPLIANCE, 0.002 * real, 0.03),
        (LAG, 0.01 * real, longest),
        (DEAD_TIME, 0.0, longest),
        (RATIO, 0.6, 1.6),
        (LEVER, -0.5 * wheelbase, 1.5 * wheelbase),
        (BACKLASH, 0.0, 0.005),
        (LATENCY, 0.0, 0.6),
        (THETA_IS_YAW, 0.0, 1.0),
        (FIT_OVER_X, 0.0, 1.0),
        (FIT_WEIGHT, -0.3, 1.1),
        (BIAS, -0.1, 0.1),
        (SIDE_FORCE, -3.0, 3.0),
        (FEEDBACK_GAIN, -0.4, 0.4),
        (FRONT_SLIP, -1.0, 1.0),
        (REAR_SLIP, -1.0, 1.0),
        (WHEEL, -2.0, 2.0),
        (DISTURBANCE, -2.0, 2.0),
        (YAW, -3.2, 3.2),
        (OFFSET, -1e3, 1e3),
    ] {
        kalman.x[state] = kalman.x[state].clamp(low, high);
    }
}
