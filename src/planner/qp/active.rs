//! The active set: which quadratic piece of each cost holds, and which limits are held.

use serde::{Deserialize, Serialize};

use super::problem::{Point, Problem, Stage};
use crate::planner::vector::Vector;

/// The sides of a stage's two bands, as [`super::Band::sides`] gives them: the funnel's in the low
/// byte and the guard's in the high.
pub type Pieces = u16;

/// One stage's part of the active set.
#[derive(Clone, Copy, Debug, Default, Serialize, Deserialize)]
pub struct Active {
    pub pieces: Pieces,
    /// By lane: −1 at the low limit, 1 at the high, 0 free.
    pub held: [i8; 4],
}

impl Active {
    #[inline(always)]
    pub fn holds_any(&self) -> bool {
        self.held != [0; 4]
    }

    /// The value at which a held limit is held.
    #[inline(always)]
    pub fn bound(&self, stage: &Stage, lane: usize) -> f64 {
        if self.held[lane] < 0 { stage.limits.low[lane] } else { stage.limits.high[lane] }
    }

    /// Turns the last solution's active set into the guess for a plan that starts `steps` later.
    #[inline]
    pub fn shift(set: &mut [Self], steps: usize) {
        if (1..set.len()).contains(&steps) {
            set.copy_within(steps.., 0);
        }
    }
}

/// What one pass finds along a path.
#[derive(Clone, Copy)]
pub struct Survey {
    pub cost: f64,
    /// Whether a limit is exceeded, if only by rounding.
    pub exceeds: bool,
    /// How many stages reach to the last one whose pieces are not those of the active set.
    pub changed: usize,
}

/// Gathers a [`Survey`] stage by stage, and notes the pieces that hold in each point.
pub struct Surveyor<V> {
    cost: V,
    input_cost: V,
    exceeded: u16,
    changed: usize,
}

impl<V: Vector> Surveyor<V> {
    #[inline(always)]
    pub fn new() -> Self {
        Self { cost: V::all(0.0), input_cost: V::all(0.0), exceeded: 0, changed: 0 }
    }

    /// Takes in stage `i`, with the input `u` in every lane and the node `x` that it leads to.
    #[inline(always)]
    pub fn visit(&mut self, problem: &Problem, i: usize, active: &Active, x: V, u: V) -> Point {
        let stage = &problem.stages[i];
        let (error, led) = (x - V::load(&stage.centre), problem.led(x));
        let mut cost = V::load(&stage.pull) * error * error + stage.funnel.costs(x);
        let mut pieces = stage.funnel.sides(x);
        if problem.guarded {
            cost = cost + stage.guard.costs(led);
            pieces |= stage.guard.sides(led) << 8;
        }
        (self.cost, self.input_cost) = (self.cost + cost, self.input_cost + u * u);
        let limited = led * V::from_bits(0b1110) + u * V::from_bits(0b0001);
        self.exceeded |= limited.less_bits(V::load(&stage.limits.low))
            | V::load(&stage.limits.high).less_bits(limited);
        self.changed =
            std::hint::select_unpredictable(pieces != active.pieces, i + 1, self.changed);
        Point { x: x.store(), u: u.first(), pieces }
    }

    #[inline(always)]
    pub fn finish(self, problem: &Problem) -> Survey {
        let cost = self.cost.total().first() + problem.input_weight * self.input_cost.first();
        Survey { cost, exceeds: self.exceeded != 0, changed: self.changed }
    }
}

/// Surveys a path that is already there.
#[inline(always)]
pub fn survey<V: Vector>(problem: &Problem, set: &[Active], path: &mut [Point]) -> Survey {
    let mut surveyor = Surveyor::new();
    for (i, (active, point)) in set.iter().zip(path).enumerate() {
        *point = surveyor.visit(problem, i, active, V::load(&point.x), V::all(point.u));
    }
    surveyor.finish(problem)
}

/// Makes the pieces that hold along a surveyed `path` the active ones.
#[inline(always)]
pub fn take_pieces(path: &[Point], set: &mut [Active]) {
    for (active, point) in set.iter_mut().zip(path) {
        active.pieces = point.pieces;
    }
}
