//! The measurement models of the car's own sensors.

use super::Measurement;
use super::pose_history::Viewpoint;
use super::process::Step;
use super::state::{FEEDBACK_BIAS, FEEDBACK_GAIN, GYRO_BIAS, WHEEL};
use crate::math::kalman::Vector;
use crate::planner::interface::config::Config;
use crate::planner::settings::SETTINGS;

/// The mean yaw rate over `step`, in rad/s.
pub fn yaw_rate(step: &Step, value: f64) -> Measurement {
    let (signals, change) = (&SETTINGS.signals, step.v * step.bend / step.duration);
    let noise = signals.gyro_std[0].powi(2) + (signals.latency * change).powi(2);
    let mut gyro = Measurement::new(value, noise);
    (step.travel.turn * step.duration.recip()).add_to(&mut gyro.row, &step.x);
    gyro.row.add_states([(GYRO_BIAS, 1.0)]);
    gyro
}

/// The mean road-wheel angle over `step`, by the stated ratio; in rad.
pub fn wheel(step: &Step, value: f64) -> Measurement {
    let (signals, x, angle) = (&SETTINGS.signals, &step.x, step.travel.wheel);
    let change = (step.car.motion.wheel.value - x[WHEEL]) / step.duration;
    let noise = signals.wheel_std[0].powi(2) + (signals.latency * change).powi(2);
    let mut wheel = Measurement::new(value, noise);
    (angle * (1.0 + x[FEEDBACK_GAIN])).add_to(&mut wheel.row, x);
    wheel.row.add_deviation(FEEDBACK_GAIN, angle.value, x).add_states([(FEEDBACK_BIAS, 1.0)]);
    wheel
}

/// `ego.kappa` at the speed `v`. It holds the side slip's rate too, which the model's curvature lacks.
pub fn path(config: &Config, x: &Vector, v: f64, value: f64) -> Measurement {
    let signals = &SETTINGS.signals;
    let std = if config.answers_at_once() { signals.gyro_std[0] } else { signals.path_std };
    let mut path = Measurement::new(value, (std / v).powi(2));
    Viewpoint::add(Viewpoint::present(config, x).kappa, &mut path.row, x);
    path
}

/// `ego.side_slip`, in rad.
pub fn side_slip(config: &Config, x: &Vector, value: f64) -> Measurement {
    let [least, relative] = SETTINGS.signals.side_slip_std;
    let mut slip = Measurement::new(value, least.powi(2) + (relative * value).powi(2));
    Viewpoint::add(Viewpoint::present(config, x).slip, &mut slip.row, x);
    slip
}
