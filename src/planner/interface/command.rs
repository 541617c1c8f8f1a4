//! The planner's answer to a step.

use super::status::Status;
use crate::stored::stored;

/// What the planner asks of the vehicle at the end of a step.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Command {
    /// Curvature, in 1/m.
    pub kappa: f64,
    /// Its rate, in 1/(m·s).
    pub kappa_dot: f64,
    /// Its second derivative just before the step's end, in 1/(m·s²).
    pub u: f64,
    /// The curvature as an angle of the road wheels, in rad.
    pub steering_angle: f64,
    /// The same at the steering wheel, in rad.
    pub steering_wheel_angle: f64,
    /// Where the command comes from.
    pub status: Status,
    /// 0 when all is well; else a sum of 1 (outside the lane), 2 (the steering does not follow),
    /// 4 (inputs contradict each other), 8 (the frames' clock is off) and 16 (a limit is too tight).
    pub alert: u8,
}

/// Curvature in 1/m, and its first and second derivative in time.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Steering {
    pub kappa: f64,
    pub rate: f64,
    pub u: f64,
}

stored!(Steering { kappa: "kappa", rate: "rate", u: "u" });

impl Steering {
    pub fn steady(kappa: f64) -> Self {
        Self { kappa, rate: 0.0, u: 0.0 }
    }

    /// The state `t` seconds on, under the same input.
    pub fn after(self, t: f64) -> Self {
        Self {
            kappa: self.kappa + t * (self.rate + 0.5 * t * self.u),
            rate: self.rate + t * self.u,
            u: self.u,
        }
    }
}
