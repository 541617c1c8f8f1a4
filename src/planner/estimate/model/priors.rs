//! What is believed of the car and its sensors before anything is measured, and what they can be.

use super::state::*;
use crate::math::kalman::Kalman;
use crate::planner::interface::config::Config;
use crate::planner::settings::{RandomWalk, SETTINGS};

/// Road-wheel angle of about 1 m/s²; at low speed, of a radius of 25 m. In rad.
pub fn unit_angle(config: &Config, v: f64) -> f64 {
    (config.vehicle_wheelbase + 0.0015 * v * v) / (v * v + 25.0)
}

/// The share of the usual disturbances that the stated car has.
pub fn disturbed(config: &Config) -> f64 {
    if config.answers_at_once() { SETTINGS.car.kinematic_share } else { 1.0 }
}

/// Each state that is learnt, with its first mean, for the car that `config` states.
pub fn learnt(config: &Config) -> [(usize, f64, RandomWalk); 17] {
    let (car, lane, signals) = (&SETTINGS.car, &SETTINGS.lane, &SETTINGS.signals);
    let on = f64::from(config.observer_enabled);
    let real = f64::from(!config.answers_at_once());
    let disturbed = on * disturbed(config);
    let (delay, wheelbase) = (config.vehicle_delay, config.vehicle_wheelbase);
    let steering = (delay - car.tyre_delay).max(0.4 * delay);
    let mounting = if config.road_source == 0 { lane.points_mounting } else { 1.0 };
    [
        (
            UNDERSTEER,
            config.vehicle_understeer_gradient,
            car.understeer * (disturbed * libm::pow(wheelbase / 2.8, car.size_power)),
        ),
        (REAR_COMPLIANCE, real * car.usual_rear_compliance, car.rear_compliance * (real * on)),
        (LAG, car.lag_share * steering, car.lag * (real * on)),
        (DEAD_TIME, (1.0 - car.lag_share) * steering, car.dead_time * (real * on)),
        (RATIO, 1.0, car.ratio * disturbed),
        (LEVER, real * 0.5 * wheelbase, car.lever * (real * on * wheelbase)),
        (BACKLASH, 0.0, car.backlash * (real * on)),
        (BIAS, 0.0, car.bias * disturbed),
        (SIDE_FORCE, 0.0, car.side_force * disturbed),
        (MOUNTING, 0.0, lane.mounting * (on * mounting)),
        (THETA_IS_YAW, 0.0, lane.convention * (0.4 * on)),
        (FIT_OVER_X, lane.fit_over_x, lane.convention),
        (FIT_WEIGHT, lane.fit_weight, lane.convention * lane.fit_weight_share),
        (LATENCY, 0.0, lane.latency * (real * on)),
        (GYRO_BIAS, 0.0, signals.gyro_bias),
        (FEEDBACK_BIAS, 0.0, signals.wheel_bias),
        (FEEDBACK_GAIN, 0.0, signals.wheel_gain),
    ]
}

/// Keeps each estimate within what a road vehicle at the speed `v` and its sensors can be.
pub fn keep_plausible(config: &Config, v: f64, kalman: &mut Kalman) {
    let (stated, wheelbase) = (config.vehicle_understeer_gradient, config.vehicle_wheelbase);
    let least_understeer = (-0.2 * wheelbase / (v * v)).max(-0.001).min(stated);
    let longest = 0.6_f64.max(2.0 * config.vehicle_delay);
    let real = f64::from(!config.answers_at_once());
    // States that look alike, such as understeer and bias in a steady bend, move together. Were one
    // clamped alone, the other would run away.
    for (state, low, high) in [
        (REAR_COMPLIANCE, 0.002 * real, 0.03),
        (LAG, 0.01 * real, longest),
        (DEAD_TIME, 0.0, longest),
        (RATIO, 0.6, 1.6),
        (LEVER, -0.5 * wheelbase, 1.5 * wheelbase),
        (UNDERSTEER, least_understeer, stated + SETTINGS.car.most_understeer),
    ] {
        let mean = kalman.x[state].clamp(low, high);
        if SETTINGS.car.project > 0.5 || state == UNDERSTEER {
            kalman.project(state, mean);
        }
    }
    for (state, low, high) in [
        (REAR_COMPLIANCE, 0.002 * real, 0.03),
        (LAG, 0.01 * real, longest),
        (DEAD_TIME, 0.0, longest),
        (RATIO, 0.6, 1.6),
        (LEVER, -0.5 * wheelbase, 1.5 * wheelbase),
        (BACKLASH, 0.0, 0.01),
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
