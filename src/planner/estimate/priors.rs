//! What the filter believes of cars, roads and sensors before it has measured anything.

use super::kalman::Kalman;
use super::state::*;
use crate::planner::interface::config::{Config, Source};

/// Something that is learnt: its standard deviation at first, and how far it wanders in one second.
#[derive(Clone, Copy)]
pub struct Learnt {
    pub std: f64,
    pub drift: f64,
}

/// A sensor's error: its standard deviation unless one is stated or learnt, and for how long it lasts in s.
#[derive(Clone, Copy)]
pub struct Noise {
    pub usual: f64,
    pub memory: f64,
}

/// The filter's settings. Each state has its meaning and unit in [`super::state`].
pub struct Priors {
    pub understeer: Learnt,
    /// That of a usual car, and the spread about it.
    pub usual_rear_compliance: f64,
    pub rear_compliance: Learnt,
    pub usual_load_transfer: f64,
    pub load_transfer: Learnt,
    /// The part of `vehicle.delay` that is the tyres', in s; and the lag's share of the rest.
    pub tyre_delay: f64,
    pub lag_share: f64,
    pub lag: Learnt,
    pub dead_time: Learnt,
    pub ratio: Learnt,
    /// As a share of the wheelbase.
    pub lever: Learnt,
    pub play: Learnt,
    /// Its drift is in units of [`unit`].
    pub bias: Learnt,
    /// What is added to its spread where a gyro will soon show it, in rad.
    pub bias_with_gyro: f64,
    pub side_force: Learnt,
    /// A side force, play that no longer shows, and a hand fade over these times, in s.
    pub side_force_memory: f64,
    pub play_memory: f64,
    pub hand_memory: f64,
    /// The least hand that counts as one, and its drift per size and √s; in units of [`unit`].
    pub least_hand: f64,
    pub hand_drift: f64,
    /// Unless the steering is measured, no larger size counts there. The estimate could run away else.
    pub unseen_hand: f64,
    /// While the offset lingers, a hand drifts by this if the steering is measured, and else the bias; in
    /// units of [`unit`] per √s.
    pub lingering_hand: f64,
    pub lingering_bias: f64,
    /// The share of all disturbances that is left for a car which is stated to answer at once.
    pub instant_share: f64,

    /// Of a sensor; and of a tangent that comes with road points, as from a map.
    pub mounting: Learnt,
    pub points_mounting_std: f64,
    /// The two meanings of [`CONVENTION`].
    pub usual_fit_over_x: f64,
    pub fit_over_x: Learnt,
    pub theta_is_yaw: Learnt,
    pub gyro_bias: Learnt,
    pub feedback_bias: Learnt,
    pub feedback_gain: Learnt,
    /// The least noise of the yaw rate (rad/s), the road-wheel angle (rad) and the side slip (rad); and
    /// how late the first two may be, in s.
    pub gyro_std: f64,
    pub wheel_std: f64,
    pub side_slip_std: f64,
    pub signal_delay: f64,
    /// The noise of `ego.kappa` times the speed, in rad/s. That is the yaw rate plus the side slip's rate.
    pub path_std: f64,
    /// Of the offset (m), the heading (rad), and a camera's curvature (1/m) and its change (1/m²).
    pub pose_noise: [Noise; 4],
    /// Of the tangent ahead (rad), with its growth in rad/m.
    pub shape_noise: Noise,
    pub shape_noise_growth: f64,
    /// Of the curvature of road points, as a lateral acceleration in m/s².
    pub bend_noise: Noise,

    /// The direction of travel on the first frame, in rad.
    pub first_course_std: f64,
    /// What the model misses in one second: of the offset (m), the yaw (rad) and the yaw rate (rad/s).
    pub offset_drift: f64,
    pub yaw_drift: f64,
    pub yaw_rate_drift: f64,
    /// The shares that it misses of the steering's way to go, and of the change of curvature; per √s.
    pub steering_misfit: f64,
    pub tyre_misfit: f64,
    /// The share by which the odometer errs.
    pub odometer_error: f64,

    /// The change of a road's lateral jerk from knot to knot at 20 m/s, in m/s³. A camera's cubic tells
    /// so little of the road that it needs the larger one.
    pub road_jerk: f64,
    pub camera_road_jerk: f64,
    /// It falls with this power of the speed.
    pub road_jerk_power: f64,
    /// The share of the curvature's change that goes on to the next knot.
    pub clothoid_persistence: f64,
}

pub const PRIORS: Priors = Priors {
    understeer: Learnt { std: 0.002, drift: 2e-4 },
    usual_rear_compliance: 0.0055,
    rear_compliance: Learnt { std: 0.0032, drift: 2e-4 },
    usual_load_transfer: 0.02,
    load_transfer: Learnt { std: 0.02, drift: 4e-4 },
    tyre_delay: 0.1,
    lag_share: 0.6,
    lag: Learnt { std: 0.07, drift: 0.01 },
    dead_time: Learnt { std: 0.05, drift: 0.005 },
    ratio: Learnt { std: 0.06, drift: 0.005 },
    lever: Learnt { std: 0.12, drift: 0.0024 },
    play: Learnt { std: 5e-4, drift: 5e-5 },
    bias: Learnt { std: 0.002, drift: 0.02 },
    bias_with_gyro: 0.004,
    side_force: Learnt { std: 0.1, drift: 0.07 },
    side_force_memory: 20.0,
    play_memory: 50.0,
    hand_memory: 1.0,
    least_hand: 0.3,
    hand_drift: 3.0,
    unseen_hand: 1.5,
    lingering_hand: 0.3,
    lingering_bias: 0.45,
    instant_share: 0.2,

    mounting: Learnt { std: 0.008, drift: 1e-4 },
    points_mounting_std: 0.001,
    usual_fit_over_x: 0.3,
    fit_over_x: Learnt { std: 0.5, drift: 0.01 },
    theta_is_yaw: Learnt { std: 0.2, drift: 0.02 },
    gyro_bias: Learnt { std: 0.003, drift: 5e-5 },
    feedback_bias: Learnt { std: 0.001, drift: 2e-5 },
    feedback_gain: Learnt { std: 0.03, drift: 6e-4 },
    gyro_std: 0.0013,
    path_std: 0.008,
    wheel_std: 2e-4,
    side_slip_std: 0.001,
    signal_delay: 0.02,
    pose_noise: [
        Noise { usual: 0.02, memory: 0.6 },
        Noise { usual: 0.002, memory: 0.65 },
        Noise { usual: 1e-4, memory: 0.4 },
        Noise { usual: 3e-6, memory: 0.4 },
    ],
    shape_noise: Noise { usual: 0.0022, memory: 0.7 },
    shape_noise_growth: 2.8e-5,
    bend_noise: Noise { usual: 0.1, memory: 4.0 },

    first_course_std: 0.015,
    offset_drift: 0.001,
    yaw_drift: 2e-4,
    yaw_rate_drift: 0.004,
    steering_misfit: 0.1,
    tyre_misfit: 0.05,
    odometer_error: 0.05,

    road_jerk: 0.55,
    camera_road_jerk: 0.85,
    road_jerk_power: 0.65,
    clothoid_persistence: 0.6,
};

/// Road-wheel angle of about 1 m/s²; at low speed, of a radius of 25 m. In rad.
pub fn unit(config: &Config, v: f64) -> f64 {
    (config.vehicle_wheelbase + 0.0015 * v * v) / (v * v + 25.0)
}

/// The share of the usual disturbances that the stated car has.
pub fn disturbed(config: &Config) -> f64 {
    if config.answers_at_once() { PRIORS.instant_share } else { 1.0 }
}

pub const LEARNT: usize = 15;

/// Each state that is learnt, with its first mean, for the car that `config` states.
pub fn learnt(config: &Config) -> [(usize, f64, Learnt); LEARNT] {
    let p = &PRIORS;
    let on = f64::from(config.observer_enabled);
    let real = f64::from(!config.answers_at_once());
    let disturbed = on * disturbed(config);
    let (delay, wheelbase) = (config.vehicle_delay, config.vehicle_wheelbase);
    let steering = (delay - p.tyre_delay).max(0.4 * delay);
    let scaled = |factor: f64, prior: Learnt| Learnt { std: factor * prior.std, ..prior };
    let mounting = match config.source() {
        Source::Points => Learnt { std: p.points_mounting_std, ..p.mounting },
        _ => p.mounting,
    };
    let convention = match config.source() {
        Source::Points => (CONVENTION, 0.0, scaled(on, p.theta_is_yaw)),
        _ => (CONVENTION, p.usual_fit_over_x, p.fit_over_x),
    };
    let lever = Learnt { std: p.lever.std * wheelbase, drift: p.lever.drift * wheelbase };
    [
        (UNDERSTEER, config.vehicle_understeer_gradient, scaled(disturbed, p.understeer)),
        (REAR_COMPLIANCE, real * p.usual_rear_compliance, scaled(real * on, p.rear_compliance)),
        (LAG, p.lag_share * steering, scaled(real * on, p.lag)),
        (DEAD_TIME, (1.0 - p.lag_share) * steering, scaled(real * on, p.dead_time)),
        (RATIO, 1.0, scaled(disturbed, p.ratio)),
        (LEVER, real * 0.5 * wheelbase, scaled(real * on, lever)),
        (LOAD_TRANSFER, real * p.usual_load_transfer, scaled(real * on, p.load_transfer)),
        (PLAY, 0.0, scaled(real * on, p.play)),
        (BIAS, 0.0, scaled(disturbed, p.bias)),
        (SIDE_FORCE, 0.0, scaled(disturbed, p.side_force)),
        (MOUNTING, 0.0, scaled(on, mounting)),
        convention,
        (GYRO_BIAS, 0.0, p.gyro_bias),
        (FEEDBACK_BIAS, 0.0, p.feedback_bias),
        (FEEDBACK_GAIN, 0.0, p.feedback_gain),
    ]
}

/// Keeps each estimate within what a road vehicle at the speed `v` and its sensors can be.
pub fn keep_plausible(config: &Config, v: f64, kalman: &mut Kalman) {
    let (stated, wheelbase) = (config.vehicle_understeer_gradient, config.vehicle_wheelbase);
    let least_understeer = (-0.2 * wheelbase / (v * v)).max(-0.001).min(stated);
    let longest = 0.6_f64.max(2.0 * config.vehicle_delay);
    let real = f64::from(!config.answers_at_once());
    // In a steady bend the understeer and the bias look alike. Were the one clamped alone, the other
    // would run away.
    kalman.project(UNDERSTEER, kalman.x[UNDERSTEER].clamp(least_understeer, stated + 0.012));
    for (state, low, high) in [
        (REAR_COMPLIANCE, 0.002 * real, 0.03),
        (LAG, 0.01 * real, longest),
        (DEAD_TIME, 0.0, longest),
        (RATIO, 0.6, 1.6),
        (LEVER, -0.5 * wheelbase, 1.5 * wheelbase),
        (PLAY, 0.0, 0.01),
        (CONVENTION, 0.0, 1.0),
        (LOAD_TRANSFER, 0.0, 0.08),
        (BIAS, -0.1, 0.1),
        (OFFSET_ERROR, -0.3, 0.3),
        (SIDE_FORCE, -3.0, 3.0),
        (MOUNTING, -0.1, 0.1),
        (GYRO_BIAS, -0.05, 0.05),
        (FEEDBACK_GAIN, -0.4, 0.4),
        (FRONT_SLIP, -1.0, 1.0),
        (REAR_SLIP, -1.0, 1.0),
        (WHEEL, -2.0, 2.0),
        (HAND, -2.0, 2.0),
        (YAW, -3.2, 3.2),
        (OFFSET, -1e3, 1e3),
    ] {
        kalman.x[state] = kalman.x[state].clamp(low, high);
    }
}
