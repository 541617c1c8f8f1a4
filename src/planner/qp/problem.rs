//! The optimal control problem of one planning step.
//!
//! Q is diagonal, so the paper's variables `r` drop out: the distance to the funnel is a quadratic
//! with a dead zone in each component of the state.

use super::active::Pieces;
use crate::planner::lanes::Lanes;
use crate::planner::model::{KAPPA, Model, RATE, State};
use crate::planner::vector::Vector;

/// Index among a stage's limited values of the input `u`. `KAPPA` and `RATE` keep theirs.
pub const INPUT: usize = 0;
/// The lanes that have limits.
pub const LIMITED: [usize; 3] = [INPUT, KAPPA, RATE];
/// Stands for no bound; finite, so that zero times it is zero.
pub const UNBOUNDED: f64 = 1e30;

/// An interval in each lane.
#[derive(Clone, Copy, Debug)]
pub struct Bounds {
    pub low: Lanes,
    pub high: Lanes,
}

impl Default for Bounds {
    fn default() -> Self {
        Self { low: Lanes::all(-UNBOUNDED), high: Lanes::all(UNBOUNDED) }
    }
}

impl Bounds {
    #[inline(always)]
    pub fn around(centre: Lanes, half_width: Lanes) -> Self {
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
    pub weight: Lanes,
}

impl Band {
    /// The cost in each lane.
    #[inline(always)]
    pub fn costs<V: Vector>(&self, y: V) -> V {
        let excess = self.bounds.excess(y);
        V::load(&self.weight) * excess * excess
    }

    /// Which quadratic piece holds at `y`: four bits for the lanes below, then four for those above.
    ///
    /// A lane without width has one piece only, which counts as above. One without weight has none.
    #[inline(always)]
    pub fn sides<V: Vector>(&self, y: V) -> u16 {
        let (low, high) = (V::load(&self.bounds.low), V::load(&self.bounds.high));
        let (wide, weighted) = (low.less_bits(high), V::all(0.0).less_bits(V::load(&self.weight)));
        (y.less_bits(low) & wide & weighted) | ((high.less_bits(y) | !wide) & weighted) << 4
    }

    /// That piece as `h·y² − 2·g·y`; returns `(h, g)`.
    #[inline(always)]
    pub fn piece<V: Vector>(&self, sides: u16) -> (V, V) {
        let weight = V::load(&self.weight);
        let (below, above) = (weight * V::from_bits(sides), weight * V::from_bits(sides >> 4));
        (below + above, below * V::load(&self.bounds.low) + above * V::load(&self.bounds.high))
    }
}

/// Step `i` of the horizon: its dynamics, and the costs and limits of `u_i` and node `i + 1`.
#[derive(Clone, Copy, Debug, Default)]
pub struct Stage {
    pub model: Model,
    /// The state to which `pull` draws.
    pub centre: State,
    /// Weights of the squared distance from `centre`.
    pub pull: Lanes,
    /// The target set, on the state.
    pub funnel: Band,
    /// Slacked constraints, on [`Problem::led`].
    pub guard: Band,
    /// Hard constraints, on [`Problem::limited`].
    pub limits: Bounds,
}

/// A stage's input and the node that it leads to.
#[derive(Clone, Copy, Debug, Default, serde::Serialize, serde::Deserialize)]
pub struct Point {
    pub x: State,
    pub u: f64,
    /// The pieces of the cost that hold here, once the point has been surveyed.
    #[serde(skip)]
    pub pieces: Pieces,
}

impl Point {
    /// Where the input `u` leads from the state `x`.
    #[inline(always)]
    pub fn after(model: &Model, x: State, u: f64) -> Self {
        Self { x: model.step(x, Lanes::all(u)), u, pieces: 0 }
    }
}

#[derive(Clone, Debug)]
pub struct Problem {
    /// Node 0.
    pub start: State,
    pub stages: Vec<Stage>,
    /// R.
    pub input_weight: f64,
    /// Constraints on the curvature apply to `κ + lead·κ̇`; in s.
    ///
    /// With `Ts/2` that is the control point of the parabola between two nodes, so that the
    /// constraints hold all along it. With 0 they hold at the nodes.
    pub lead: f64,
    /// False lets the solver skip the guards, which then must have no weight.
    pub guarded: bool,
}

impl Problem {
    pub fn new(steps: usize) -> Self {
        Self {
            start: Lanes::ZERO,
            stages: vec![Stage::default(); steps],
            input_weight: 1.0,
            lead: 0.0,
            guarded: false,
        }
    }

    /// `(d, θ, κ + lead·κ̇, κ̇)`.
    #[inline(always)]
    pub fn led<V: Vector>(&self, x: V) -> V {
        x + V::from_bits(1 << KAPPA) * V::all(self.lead) * x.spread()[RATE]
    }

    /// `(u, θ, κ + lead·κ̇, κ̇)`.
    #[inline(always)]
    pub fn limited(&self, point: &Point) -> Lanes {
        let mut y = self.led(point.x);
        y[INPUT] = point.u;
        y
    }

    /// A limited value as `free·(κ_i, κ̇_i) + gain·u_i`; returns `(free, gain)`.
    #[inline(always)]
    pub fn limited_row(&self, model: &Model, lane: usize) -> ([f64; 2], f64) {
        let ts = model.ts();
        match lane {
            KAPPA => ([1.0, ts + self.lead], ts * (0.5 * ts + self.lead)),
            RATE => ([0.0, 1.0], ts),
            _ => ([0.0, 0.0], 1.0),
        }
    }
}
