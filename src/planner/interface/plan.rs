//! The last plan, with the funnel that it tracked.

use crate::stored::stored;

/// One node of a [`Plan`]. Arrays are `[d, θ, κ, κ̇]`, in m, rad, 1/m and 1/(m·s).
#[derive(Clone, Copy, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct Node {
    /// Distance ahead of where the car was when the plan was made, in m.
    pub s: f64,
    /// The planned state. Its angle is counted like `ego_theta`, or from the direction of travel
    /// where a sensor gives the road.
    pub state: [f64; 4],
    /// The mean input from this node to the next, in 1/(m·s²); 0 at the last.
    pub u: f64,
    /// The believed road, which is the funnel's centre.
    pub reference: [f64; 4],
    /// The funnel's half-widths, before it is cut to the lane.
    pub half_width: [f64; 4],
}

stored!(Node { s: "s", state: "state", u: "u", reference: "reference", half_width: "half_width" });

/// A lateral trajectory over the horizon. Node 0 lies [`Plan::delay`] ahead.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Plan {
    /// 0 before the first plan.
    pub(crate) count: usize,
    pub(crate) nodes: Vec<Node>,
    pub(crate) bias: f64,
    pub(crate) delay: f64,
    pub(crate) understeer_gradient: f64,
    /// Offset and heading error when the plan was made, or the last frame was watched.
    pub(crate) pose: [f64; 2],
    pub(crate) cost: f64,
    pub(crate) iterations: u32,
    pub(crate) optimal: bool,
}

stored!(Plan {
    count: "count",
    nodes: "nodes",
    bias: "bias",
    delay: "delay",
    understeer_gradient: "understeer_gradient",
    pose: "pose",
    cost: "cost",
    iterations: "iterations",
    optimal: "optimal"
});

impl Plan {
    pub(crate) fn new(steps: usize, understeer_gradient: f64) -> Self {
        Self { nodes: vec![Node::default(); steps + 1], understeer_gradient, ..Self::default() }
    }

    /// N + 1, or 0 before the first plan.
    pub fn node_count(&self) -> usize {
        self.count
    }

    /// Node `i`, if the plan has it.
    pub fn node(&self, i: usize) -> Option<Node> {
        self.nodes.get(i).filter(|_| i < self.count).copied()
    }

    /// The value of the objective.
    pub fn cost(&self) -> f64 {
        self.cost
    }

    /// The solver's iterations.
    pub fn iterations(&self) -> u32 {
        self.iterations
    }

    /// False if the solver stopped at its bound on iterations. The plan then is its best so far.
    pub fn is_optimal(&self) -> bool {
        self.optimal
    }

    /// The delay that the plan allowed for: `vehicle_delay`, or the one learnt for this speed; in s.
    /// At walking pace it is negative, since the car's middle swings out ahead of the turn.
    pub fn delay(&self) -> f64 {
        self.delay
    }

    /// The curvature that the car is estimated to drive beyond the command, in 1/m.
    pub fn steering_bias(&self) -> f64 {
        self.bias
    }

    /// The estimated offset of the reference point from the lane centre, left positive; in m.
    pub fn offset(&self) -> f64 {
        self.pose[0]
    }

    /// The estimated yaw minus the road's tangent there, in rad.
    pub fn heading_error(&self) -> f64 {
        self.pose[1]
    }

    /// The understeer gradient as learnt, in rad·s²/m.
    pub fn understeer_gradient(&self) -> f64 {
        self.understeer_gradient
    }
}
