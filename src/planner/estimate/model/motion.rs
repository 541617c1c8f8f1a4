//! The measurement models of the car's own sensors.

use super::Measurement;
use super::process::Step;
use super::state::{FEEDBACK_BIAS, FEEDBACK_GAIN, GYRO_BIAS, WHEEL};
use crate::math::kalman::Row;
use crate::planner::interface::config::Config;
use crate::planner::settings::SETTINGS;

/// The mean yaw rate over `step`, in rad/s.
pub fn yaw_rate(step: &Step, value: f64) -> Measurement {
    let (signals, change) = (&SETTINGS.signals, step.v * step.bend / step.duration);
    let row = (step.travel.turn.row(&step.x) * step.duration.recip()).plus(GYRO_BIAS, 1.0);
    Measurement {
        row,
        value,
        noise: signals.gyro_std[0].powi(2) + (signals.latency * change).powi(2),
    }
}

/// The mean road-wheel angle over `step`, by the stated ratio; in rad.
pub fn wheel(step: &Step, value: f64) -> Measurement {
    let (signals, x, angle) = (&SETTINGS.signals, &step.x, step.travel.wheel.row(&step.x));
    let row = (angle + angle.times_state(FEEDBACK_GAIN, x)).plus(FEEDBACK_BIAS, 1.0);
    let change = (step.car.motion.wheel.value - x[WHEEL]) / step.duration;
    Measurement {
        row,
        value,
        noise: signals.wheel_std[0].powi(2) + (signals.latency * change).powi(2),
    }
}

/// `ego.kappa` at the speed `v`. It holds the side slip's rate too, which `kappa` lacks.
pub fn path(config: &Config, kappa: Row, v: f64, value: f64) -> Measurement {
    let signals = &SETTINGS.signals;
    let std = if config.answers_at_once() { signals.gyro_std[0] } else { signals.path_std };
    Measurement { row: kappa, value, noise: (std / v).powi(2) }
}

/// `ego.side_slip`, in rad.
pub fn side_slip(row: Row, value: f64) -> Measurement {
    let [least, relative] = SETTINGS.signals.side_slip_std;
    let noise = least.powi(2) + (relative * value).powi(2);
    Measurement { row, value, noise }
}
