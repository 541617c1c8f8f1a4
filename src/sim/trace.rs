//! What a run records beyond its metrics.

use super::perception::Frame;
use super::plant::{Command, Vehicle};
use super::road::RoadPoint;

/// The shortest time between samples (s), and the most samples of a run.
pub(super) const SAMPLING: (f64, u64) = (0.02, 100_000);
/// The same for snapshots.
pub(super) const SNAPSHOTS: (f64, u64) = (0.5, 400);

/// How much a run records.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Detail {
    /// The metrics alone.
    Metrics,
    /// Samples too.
    Samples,
    /// Samples and snapshots.
    Plans,
}

/// The closed loop at one time.
#[derive(Clone, Copy, Debug, Default)]
pub struct Sample {
    /// s.
    pub time: f64,
    /// m/s.
    pub speed: f64,
    pub vehicle: Vehicle,
    /// The true road at the car.
    pub road: RoadPoint,
    /// The command of the step that starts here; the last sample repeats the one before.
    pub command: Command,
    pub status: i32,
}

impl Sample {
    /// The paper's x − r: the errors of d, θ, κ and κ̇ against the true road.
    pub fn error(&self) -> [f64; 4] {
        [
            self.vehicle.d,
            self.vehicle.theta - self.road.theta,
            self.vehicle.kappa - self.road.kappa,
            self.vehicle.kappa_dot - self.speed * self.road.dkappa,
        ]
    }
}

/// A node of a plan. Angles are in the true road's frame.
#[derive(Clone, Copy, Debug)]
pub struct Node {
    /// Distance along the road from the plan's start, m.
    pub s: f64,
    /// d (m, from the believed road), θ (rad), κ (1/m) and κ̇ (1/(m·s)).
    pub state: [f64; 4],
    /// 1/(m·s²).
    pub u: f64,
    /// The funnel's half-widths in the same four.
    pub half_width: [f64; 4],
    /// The believed road that the plan tracked, rad and 1/m.
    pub reference_theta: f64,
    pub reference_kappa: f64,
}

/// A planning step.
#[derive(Clone, Debug)]
pub struct Snapshot {
    pub sample: Sample,
    /// The newest frame that the planner had. Under a fault it may be empty or not finite.
    pub frame: Frame,
    /// Empty where there was no plan.
    pub nodes: Vec<Node>,
}

/// The course of a run.
#[derive(Clone, Debug, Default)]
pub struct Trace {
    pub samples: Vec<Sample>,
    pub snapshots: Vec<Snapshot>,
}

/// Every how many of `steps` steps of `step` seconds to record, within an (interval, count).
pub(super) fn stride((interval, most): (f64, u64), step: f64, steps: u64) -> u64 {
    ((interval / step).round() as u64).max(steps.div_ceil(most)).max(1)
}
