//! The planner's answer to a step.

use crate::planner::config::Config;
use crate::planner::motion::Steering;
use crate::planner::status::Status;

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
}

impl Command {
    #[inline]
    pub(super) fn new(config: &Config, steering: Steering, speed: f64, status: Status) -> Self {
        let steering_angle = config.steering_gain(speed) * steering.kappa;
        Self {
            kappa: steering.kappa,
            kappa_dot: steering.rate,
            u: steering.u,
            steering_angle,
            steering_wheel_angle: config.vehicle_steering_ratio * steering_angle,
            status,
        }
    }
}
