//! The last plan, with the funnel that it tracked.

use serde::{Deserialize, Serialize};

use super::funnel::Target;
use super::model::{D, KAPPA, RATE, State, THETA};
use super::qp::{Outcome, Point};

/// One node of a [`Plan`]. Arrays are `[d, θ, κ, κ̇]`, in m, rad, 1/m and 1/(m·s).
#[derive(Clone, Copy, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct Node {
    /// Distance ahead of where the car was when the plan was made, in m.
    pub s: f64,
    /// The planned state. Its angle is counted like `ego_theta`, or from the direction of travel
    /// where a sensor gives the road.
    pub state: [f64; 4],
    /// The input from this node to the next, in 1/(m·s²); 0 at the last.
    pub u: f64,
    /// The believed road, which is the funnel's centre.
    pub reference: [f64; 4],
    /// The funnel's half-widths, before it is cut to the lane.
    pub half_width: [f64; 4],
}

/// A lateral trajectory over the horizon. Node 0 lies [`Plan::delay`] ahead.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub struct Plan {
    /// 0 before the first plan.
    pub(super) count: usize,
    pub(super) start: State,
    pub(super) path: Vec<Point>,
    pub(super) targets: Vec<Target>,
    /// What [`Target`] leaves out: node 0's station and tangent, and the steering bias.
    pub(super) ahead: f64,
    pub(super) tangent: f64,
    pub(super) bias: f64,
    pub(super) delay: f64,
    pub(super) cost: f64,
    pub(super) outcome: Outcome,
}

impl Plan {
    pub(super) fn new(steps: usize) -> Self {
        Self {
            path: vec![Point::default(); steps],
            targets: vec![Target::default(); steps + 1],
            ..Self::default()
        }
    }

    /// N + 1, or 0 before the first plan.
    pub fn node_count(&self) -> usize {
        self.count
    }

    /// Node `i`, if the plan has it.
    pub fn node(&self, i: usize) -> Option<Node> {
        let target = self.targets[..self.count].get(i)?;
        let x = i.checked_sub(1).map_or(self.start, |stage| self.path[stage].x);
        let (turn, r) = (self.tangent + self.bias * target.station, target.reference);
        Some(Node {
            s: self.ahead + target.station,
            state: [x[D], x[THETA] + turn, x[KAPPA], x[RATE]],
            u: self.path.get(i).map_or(0.0, |point| point.u),
            reference: [r[D], r[THETA] + turn, r[KAPPA] + self.bias, r[RATE]],
            half_width: target.half_width.0,
        })
    }

    /// The value of the objective.
    pub fn cost(&self) -> f64 {
        self.cost
    }

    /// The solver's iterations.
    pub fn iterations(&self) -> u32 {
        self.outcome.iterations
    }

    /// False if the solver stopped at its bound on iterations. The plan then is its best so far.
    pub fn is_optimal(&self) -> bool {
        self.outcome.optimal
    }

    /// The delay that the plan allowed for: `vehicle_delay`, as the observer corrected it. In s.
    pub fn delay(&self) -> f64 {
        self.delay
    }

    /// The curvature that the car is estimated to drive beyond the command, in 1/m.
    pub fn steering_bias(&self) -> f64 {
        self.bias
    }
}
