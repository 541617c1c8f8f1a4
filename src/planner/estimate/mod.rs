//! From a frame to what a plan starts from: the believed road, and the car on it.

mod bias;
mod delay;
mod filter;
pub mod fuse;
mod history;
mod initialise;
mod input;
pub mod model;
mod neighbours;
mod noise;
mod rival;
mod rival_road;
mod sensors;
mod signals;
mod speed;
mod supervisor;
mod unfiltered;

pub use filter::Filter;
pub use history::{Entry, History};
pub use input::FilterInput;
pub use neighbours::Neighbours;
pub use rival::Rival;
pub use sensors::SignalSensor;
pub use signals::Signals;
pub use speed::{STANDSTILL, Speedometer};
pub use unfiltered::carry;

use super::road::{Pose, RoadPoint};

/// The car at the time when a command sent now takes effect.
#[derive(Clone, Copy, Debug)]
pub struct Start {
    /// Offset, and direction of travel against the road.
    pub pose: Pose,
    /// The believed road there.
    pub road: RoadPoint,
    /// Distance ahead of the car's present position, in m.
    pub ahead: f64,
    /// The time until then, in s.
    pub delay: f64,
    /// The road's tangent there minus the car's present direction of travel, in rad.
    pub tangent: f64,
    pub response: Response,
    /// Another lane that the car may be in.
    pub rival: Rival,
    /// The mean of the roads that it may be on, less the believed one.
    pub mixture: Option<rival_road::Lane>,
    /// Whether the lane has just changed or come back into view. No disturbance is behind the offset then.
    pub is_rejoining: bool,
}

/// How the car answers a command: it settles on the curvature `gain·κ + bias`.
#[derive(Clone, Copy, Debug)]
pub struct Response {
    pub gain: f64,
    /// In 1/m.
    pub bias: f64,
    /// Offset that the car gains per curvature, beyond what a pure delay gives; in m².
    pub spread: f64,
    /// The plan is for the point this far behind the reference point, in m.
    pub lever: f64,
    /// The factor by which the plan is to weigh its lateral acceleration's time, to calm a weave.
    pub damping: f64,
    /// The rate that the steering is trusted to follow, in rad/s.
    pub rack_rate: f64,
}

impl Response {
    /// The paper's car.
    pub const EXACT: Self = Self {
        gain: 1.0,
        bias: 0.0,
        spread: 0.0,
        lever: 0.0,
        damping: 1.0,
        rack_rate: f64::INFINITY,
    };
}
