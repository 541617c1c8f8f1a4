//! What a car does, and what it is told to do.

use serde::{Deserialize, Serialize};

/// The state of a car. Left is positive.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Vehicle {
    /// Distance along the road, m.
    pub station: f64,
    /// Offset from the lane centre, m.
    pub d: f64,
    /// Direction of travel, in the true road's angles, rad.
    pub theta: f64,
    /// Curvature of the path, 1/m. With tyres: yaw rate over speed.
    pub kappa: f64,
    /// Its rate of change, 1/(m·s).
    pub kappa_dot: f64,
    /// Direction of travel minus yaw, rad.
    pub side_slip: f64,
    /// m/s².
    pub lateral_acceleration: f64,
    /// m/s³.
    pub lateral_jerk: f64,
    /// rad/s.
    pub yaw_rate: f64,
    /// The steering rack's angle at the road wheels, before play, gain and offset, rad.
    pub rack: f64,
}

/// What a car is told to do by the end of a step.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Command {
    /// 1/m.
    pub kappa: f64,
    /// 1/(m·s).
    pub kappa_dot: f64,
    /// The second derivative of the curvature, 1/(m·s²).
    pub u: f64,
    /// At the road wheels, rad.
    pub steering_angle: f64,
}
