//! The active set: which quadratic piece of each cost holds, and which limits are held.

use serde::{Deserialize, Serialize};

use super::problem::{Point, Problem, Stage};
use crate::planner::lanes::Lanes;

/// One stage's part of the active set. Everywhere, −1 is the low side, 1 the high and 0 neither.
#[derive(Clone, Copy, Debug, Default, Serialize, Deserialize)]
pub struct Active {
    pub funnel: Lanes,
    pub guard: Lanes,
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
        if self.held[lane] < 0 {
            stage.limits.low[lane]
        } else {
            stage.limits.high[lane]
        }
    }
}

/// Takes the pieces that hold along `path`. Returns how many stages reach to the last change.
#[inline(always)]
pub fn take_pieces(problem: &Problem, path: &[Point], set: &mut [Active]) -> usize {
    let mut changed = 0;
    for (i, ((stage, point), active)) in problem.stages.iter().zip(path).zip(set).enumerate() {
        let side = stage.funnel.side(point.x);
        let mut change = (side - active.funnel) * (side - active.funnel);
        active.funnel = side;
        if problem.guarded {
            let side = stage.guard.side(problem.led(point.x));
            change += (side - active.guard) * (side - active.guard);
            active.guard = side;
        }
        changed = if change.sum() > 0.0 { i + 1 } else { changed };
    }
    changed
}

/// Whether the pieces of `set` are those that hold along `path`.
#[inline(always)]
pub fn pieces_hold(problem: &Problem, path: &[Point], set: &[Active]) -> bool {
    let mut change = Lanes::ZERO;
    for ((stage, point), active) in problem.stages.iter().zip(path).zip(set) {
        let difference = stage.funnel.side(point.x) - active.funnel;
        change += difference * difference;
        if problem.guarded {
            let difference = stage.guard.side(problem.led(point.x)) - active.guard;
            change += difference * difference;
        }
    }
    change.sum() == 0.0
}
