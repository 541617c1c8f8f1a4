//! What the filter's records and estimates say of each sensor, and of the steering.

use crate::planner::estimate::model::priors::unit_angle;
use crate::planner::estimate::model::state::{DISTURBANCE, FEEDBACK_BIAS, GYRO_BIAS, WHEEL};
use crate::planner::estimate::{Filter, FilterInput, SignalSensor};
use crate::planner::interface::alert::{Mistake, Signal};
use crate::planner::settings::SETTINGS;
use crate::stored::stored;

/// For how long a condition has held, less the time in which it has not; in s.
#[derive(Clone, Copy, Debug, Default)]
struct Debounce {
    time: f64,
}

stored!(Debounce { time: "time" });

impl Debounce {
    fn holds(&mut self, condition: bool, elapsed: f64, needed: f64) -> bool {
        self.time =
            (self.time + if condition { elapsed } else { -elapsed }).clamp(0.0, 1.5 * needed);
        self.time > needed
    }
}

#[derive(Clone, Debug, Default)]
pub struct SensorCheck {
    /// Of the gyro and the wheel.
    frozen: [Debounce; 2],
    biased: [Debounce; 2],
    /// Of the steering, to the left and to the right.
    pushed: [Debounce; 2],
}

stored!(SensorCheck { frozen: "frozen", biased: "biased", pushed: "pushed" });

impl SensorCheck {
    /// A sensor that stands still although the estimate has moved on, or whose zero is wrong.
    pub fn fault(&mut self, filter: &Filter, input: &FilterInput, elapsed: f64) -> Option<Mistake> {
        let (alerts, time) = (&SETTINGS.alerts, input.now.time);
        let mut check = |i: usize, signal, sensor: &SignalSensor, state, most: f64| {
            let is_missed = sensor.is_silent(time) && sensor.record.test_ratio > 1.0;
            let is_frozen = self.frozen[i].holds(is_missed, elapsed, alerts.frozen_time);
            let is_biased =
                self.biased[i].holds(filter.surely(state).abs() > most, elapsed, alerts.zero_time);
            is_frozen
                .then_some(Mistake::Frozen(signal))
                .or(is_biased.then_some(Mistake::Zero(signal)))
        };
        let (signals, ratio) = (input.signals, input.config.vehicle_steering_ratio);
        let most = |i: usize, reading: Option<f64>, bias: usize| {
            alerts.zeros[i]
                + alerts.gain_error[usize::from(input.is_driven)]
                    * (reading.unwrap_or(0.0) - filter.kalman.x[bias]).abs()
        };
        let gyro_zero = most(0, signals.yaw_rate.last(), GYRO_BIAS);
        let wheel_zero = most(1, signals.wheel.last().map(|angle| angle / ratio), FEEDBACK_BIAS);
        let gyro = check(0, Signal::YawRate, &filter.gyro, GYRO_BIAS, gyro_zero);
        let wheel = check(1, Signal::Feedback, &filter.wheel, FEEDBACK_BIAS, wheel_zero);
        gyro.or(wheel)
    }

    /// Whether something keeps the steering from following the command.
    pub fn is_overridden(&mut self, filter: &Filter, input: &FilterInput, elapsed: f64) -> bool {
        let (alerts, unit) = (&SETTINGS.alerts, unit_angle(input.config, input.speed));
        let push = if input.is_driven { 0.0 } else { filter.surely(DISTURBANCE) / unit };
        let most = alerts.push[0] + alerts.gain_error[0] * filter.kalman.x[WHEEL].abs() / unit;
        let [left, right] = [(0, push), (1, -push)]
            .map(|(i, push)| self.pushed[i].holds(push > most, elapsed, alerts.push[1]));
        left || right
    }
}
