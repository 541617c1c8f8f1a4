//! The optimal control problem of one planning step.
//!
//! Q is diagonal, so the paper's variables `r` drop out: the distance to the funnel is a quadratic
//! with a dead zone in each component of the state.

use super::dynamics::{Dynamics, KAPPA, RATE, State};
use super::pieces::{Pieces, Sides};
use crate::math::Quad;
use crate::math::Slots;
use crate::math::vector::Vector;

/// Index among a stage's limited values of the input `u`. `KAPPA` and `RATE` keep theirs.
pub const INPUT: usize = 0;
/// The slots that have limits.
pub const LIMITED: [usize; 3] = [INPUT, KAPPA, RATE];
/// Stands for no bound; finite, so that zero times it is zero.
pub const UNBOUNDED: f64 = 1e30;

/// An interval in each slot.
#[derive(Clone, Copy, Debug)]
pub struct Bounds {
    pub low: Quad,
    pub high: Quad,
}

impl Default for Bounds {
    fn default() -> Self {
        Self { low: Quad::all(-UNBOUNDED), high: Quad::all(UNBOUNDED) }
    }
}

impl Bounds {
    pub fn around(centre: Quad, half_width: Quad) -> Self {
        Self { low: centre - half_width, high: centre + half_width }
    }

    /// How far `y` lies above (positive) or below (negative) the interval.
    #[inline(always)]
    pub fn excess<V: Vector>(&self, y: V) -> V {
        y - y.max(V::load(&self.low)).min(V::load(&self.high))
    }
}

/// The cost `weight·excess²`.
#[derive(Clone, Copy, Debug, Default)]
pub struct Band {
    pub bounds: Bounds,
    pub weight: Quad,
}

impl Band {
    /// The cost in each slot.
    #[inline(always)]
    pub fn costs<V: Vector>(&self, y: V) -> V {
        let excess = self.bounds.excess(y);
        V::load(&self.weight) * excess * excess
    }

    /// Which quadratic piece holds at `y`.
    ///
    /// A slot without width has one piece only, which counts as above. One without weight has none.
    #[inline(always)]
    pub fn sides<V: Vector>(&self, y: V) -> Sides {
        let (low, high) = (V::load(&self.bounds.low), V::load(&self.bounds.high));
        let (wide, weighted) = (low.below(high), V::all(0.0).below(V::load(&self.weight)));
        Sides { below: y.below(low) & wide & weighted, above: (high.below(y) | !wide) & weighted }
    }

    /// That piece as `h·y² − 2·g·y`; returns `(h, g)`.
    #[inline(always)]
    pub fn piece<V: Vector>(&self, sides: Sides) -> (V, V) {
        let weight = V::load(&self.weight);
        let (below, above) = (weight * V::ones(sides.below), weight * V::ones(sides.above));
        (below + above, below * V::load(&self.bounds.low) + above * V::load(&self.bounds.high))
    }
}

/// Step `i` of the horizon: its dynamics, and the costs and limits of `u_i` and node `i + 1`.
#[derive(Clone, Copy, Debug, Default)]
pub struct Stage {
    pub dynamics: Dynamics,
    /// The state to which `pull` draws.
    pub centre: State,
    /// Weights of the squared distance from `centre`.
    pub pull: Quad,
    /// The target set, on the state.
    pub funnel: Band,
    /// Slacked constraints, on [`Self::with_lead`].
    pub guard: Band,
    /// Hard constraints, on [`Self::limited`].
    pub limits: Bounds,
    /// R.
    pub input_weight: f64,
    /// Constraints on the curvature apply to `κ + lead·κ̇`; in s.
    ///
    /// With half the next step that is the control point of the parabola between two nodes, so that
    /// the constraints hold all along it. With 0 they hold at the nodes.
    pub lead: f64,
}

/// A stage's input and the node that it leads to.
#[derive(Clone, Copy, Debug, Default)]
pub struct Point {
    pub x: State,
    pub u: f64,
    /// The pieces of the cost that hold here, once the point has been evaluated.
    pub pieces: Pieces,
}

impl Point {
    /// Where the input `u` leads from the state `x`.
    pub fn after(dynamics: &Dynamics, x: State, u: f64) -> Self {
        Self { x: dynamics.step(x, Quad::all(u)), u, pieces: Pieces::default() }
    }
}

#[derive(Clone, Debug)]
pub struct Problem {
    /// Node 0.
    pub start: State,
    pub stages: Vec<Stage>,
    /// False lets the solver skip the guards, which then must have no weight.
    pub guarded: bool,
}

impl Problem {
    pub fn new(steps: usize) -> Self {
        Self { start: Quad::ZERO, stages: vec![Stage::default(); steps], guarded: false }
    }
}

impl Stage {
    /// `(d, θ, κ + lead·κ̇, κ̇)`.
    #[inline(always)]
    pub fn with_lead<V: Vector>(&self, x: V) -> V {
        x + V::ones(Slots::only(KAPPA)) * V::all(self.lead) * x.spread()[RATE]
    }

    /// `(u, θ, κ + lead·κ̇, κ̇)`.
    #[inline(always)]
    pub fn limited<V: Vector>(&self, point: &Point) -> V {
        let input = Slots::only(INPUT);
        self.with_lead(V::load(&point.x)) * V::ones(!input) + V::all(point.u) * V::ones(input)
    }

    /// A limited value as `free·(κ_i, κ̇_i) + gain·u_i`; returns `(free, gain)`.
    pub fn limited_row(&self, slot: usize) -> ([f64; 2], f64) {
        let ts = self.dynamics.ts();
        match slot {
            KAPPA => ([1.0, ts + self.lead], ts * (0.5 * ts + self.lead)),
            RATE => ([0.0, 1.0], ts),
            _ => ([0.0, 0.0], 1.0),
        }
    }
}
