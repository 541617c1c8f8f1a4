//! The active set: which quadratic piece of each cost holds, and which limits are held.

use super::pieces::Pieces;
use super::problem::{INPUT, Point, Problem, Stage, UNBOUNDED};
use crate::math::Slots;
use crate::math::vector::Vector;
use crate::stored::stored;

/// One stage's part of the active set.
#[derive(Clone, Copy, Debug, Default)]
pub struct Active {
    pub pieces: Pieces,
    /// By slot: −1 at the low limit, 1 at the high, 0 free.
    pub held: [i8; 4],
    /// `κ̇` in the last solution. That path is the start where the guess exceeds a limit.
    pub rate: f64,
}

stored!(Active { pieces: "pieces", held: "held", rate: "rate" });

impl Active {
    pub fn holds_any(&self) -> bool {
        self.held != [0; 4]
    }

    /// The value at which a held limit is held.
    pub fn bound(&self, stage: &Stage, slot: usize) -> f64 {
        if self.held[slot] < 0 { stage.limits.low[slot] } else { stage.limits.high[slot] }
    }

    /// Makes it a guess that `stage` can meet from any start: one held limit, and no piece without a bound.
    #[inline(always)]
    pub fn fit<V: Vector>(&mut self, stage: &Stage) {
        if self.holds_any() {
            let slot = self.held.iter().position(|&side| side != 0).unwrap_or(0);
            self.held[slot + 1..].fill(0);
        }
        let (sides, bounds) = (&mut self.pieces.guard, &stage.guard.bounds);
        if sides.below | sides.above != Slots::NONE {
            sides.below = sides.below & V::all(-UNBOUNDED).below(V::load(&bounds.low));
            sides.above = sides.above & V::load(&bounds.high).below(V::all(UNBOUNDED));
        }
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
pub struct Evaluation {
    pub cost: f64,
    /// Whether a limit is exceeded, if only by rounding.
    pub exceeds: bool,
    /// How many stages reach to the last one whose pieces are not those of the active set.
    pub changed: usize,
}

/// Gathers an [`Evaluation`] stage by stage, and notes the pieces that hold in each point.
pub struct Evaluator<V> {
    cost: V,
    input_cost: V,
    exceeded: Slots,
    changed: usize,
}

impl<V: Vector> Evaluator<V> {
    #[inline(always)]
    pub fn new() -> Self {
        Self { cost: V::all(0.0), input_cost: V::all(0.0), exceeded: Slots::NONE, changed: 0 }
    }

    /// Takes in stage `i`, with the input `u` in every slot and the node `x` that it leads to.
    #[inline(always)]
    pub fn visit(&mut self, problem: &Problem, i: usize, active: &Active, x: V, u: V) -> Point {
        let stage = &problem.stages[i];
        let (error, leading) = (x - V::load(&stage.centre), stage.with_lead(x));
        let mut cost = V::load(&stage.pull) * error * error + stage.funnel.costs(x);
        let mut pieces = Pieces { funnel: stage.funnel.sides(x), ..Pieces::default() };
        if problem.guarded {
            cost = cost + stage.guard.costs(leading);
            pieces.guard = stage.guard.sides(leading);
        }
        (self.cost, self.input_cost) =
            (self.cost + cost, self.input_cost + V::all(stage.input_weight) * u * u);
        let limited = leading * V::ones(!Slots::only(INPUT)) + u * V::ones(Slots::only(INPUT));
        self.exceeded = self.exceeded
            | limited.below(V::load(&stage.limits.low))
            | V::load(&stage.limits.high).below(limited);
        self.changed =
            std::hint::select_unpredictable(pieces != active.pieces, i + 1, self.changed);
        Point { x: x.store(), u: u.first(), pieces }
    }

    #[inline(always)]
    pub fn finish(self) -> Evaluation {
        let cost = self.cost.total().first() + self.input_cost.first();
        Evaluation { cost, exceeds: self.exceeded != Slots::NONE, changed: self.changed }
    }
}

/// Evaluates a path that is already there.
#[inline(always)]
pub fn evaluate<V: Vector>(problem: &Problem, set: &[Active], path: &mut [Point]) -> Evaluation {
    let mut evaluator = Evaluator::new();
    for (i, (active, point)) in set.iter().zip(path).enumerate() {
        *point = evaluator.visit(problem, i, active, V::load(&point.x), V::all(point.u));
    }
    evaluator.finish()
}

/// Makes the pieces that hold along an evaluated `path` the active ones.
pub fn take_pieces(path: &[Point], set: &mut [Active]) {
    for (active, point) in set.iter_mut().zip(path) {
        active.pieces = point.pieces;
    }
}
