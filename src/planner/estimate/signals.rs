//! The car's own signals, gathered at every step between two plans.

use crate::math::mean::flush;
use crate::planner::interface::config::Config;
use crate::planner::interface::inputs::Inputs;
use crate::planner::road::{self, differs};
use crate::stored::stored;

/// No road vehicle turns faster, in rad/s; and no steering wheel turns further, in rad.
const MAX_YAW_RATE: f64 = 10.0;
const MAX_WHEEL: f64 = 100.0;

/// The mean of an optional input since the last plan.
#[derive(Clone, Debug, Default)]
pub struct Mean {
    /// From the first value other than 0, since importers write 0 to what is not connected.
    is_wired: bool,
    /// Whether the monitor has found it miswired.
    pub is_distrusted: bool,
    /// The last value, or not a number if that was unusable.
    last: f64,
    /// Its integral over time.
    sum: f64,
}

stored!(Mean { is_wired: "is_wired", is_distrusted: "is_distrusted", last: "last", sum: "sum" });

impl Mean {
    #[inline]
    fn add(&mut self, value: f64, limit: f64, elapsed: f64) {
        let value = if value.abs() <= limit { flush(value) } else { f64::NAN };
        self.is_wired |= differs(value, 0.0);
        self.sum += 0.5 * (self.last + value) * elapsed;
        self.last = value;
    }

    /// The last value, if it is wired, usable and trusted.
    pub fn last(&self) -> Option<f64> {
        self.raw().filter(|_| !self.is_distrusted)
    }

    /// The same, trusted or not.
    pub fn raw(&self) -> Option<f64> {
        Some(self.last).filter(|value| self.is_wired && value.is_finite())
    }
}

#[derive(Clone, Debug, Default)]
pub struct Signals {
    /// In rad/s.
    pub yaw_rate: Mean,
    /// At the steering wheel, in rad.
    pub wheel: Mean,
    /// The times from which and up to which the means are taken, in s.
    start: f64,
    time: Option<f64>,
    /// A sum of the inputs that give the pose, and the time at which it last changed.
    pose: f64,
    pub pose_changed: f64,
}

stored!(Signals {
    yaw_rate: "yaw_rate",
    wheel: "wheel",
    start: "start",
    time: "time",
    pose: "pose",
    pose_changed: "pose_changed"
});

impl Signals {
    /// Returns the time since the last step, in s.
    #[inline]
    pub fn sample(&mut self, config: &Config, inputs: &Inputs, time: f64) -> f64 {
        let elapsed = time - self.time.replace(time).unwrap_or(time);
        self.yaw_rate.add(inputs.ego_yaw_rate, MAX_YAW_RATE, elapsed);
        self.wheel.add(inputs.ego_steering_wheel_feedback, MAX_WHEEL, elapsed);
        let pose = road::pose_inputs(config, inputs).iter().sum::<f64>();
        if differs(self.pose, pose) || (self.pose + pose).is_nan() {
            (self.pose, self.pose_changed) = (pose, time);
        }
        elapsed
    }

    /// The mean and the last value of one of the two signals, if it was wired and usable throughout.
    pub fn read(&self, signal: &Mean) -> Option<[f64; 2]> {
        let mean = signal.sum / (self.time? - self.start);
        signal.last().filter(|_| mean.is_finite()).map(|last| [mean, last])
    }

    /// Whether no step has been taken yet.
    pub fn is_fresh(&self) -> bool {
        self.time.is_none()
    }

    /// Starts the next means.
    pub fn restart(&mut self) {
        (self.yaw_rate.sum, self.wheel.sum) = (0.0, 0.0);
        self.start = self.time.unwrap_or(0.0);
    }
}
