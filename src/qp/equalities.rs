//! Held limits as equalities in the Riccati recursion.
//!
//! A held limit is linear in `(κ_i, κ̇_i, u_i)`. One equality in a stage fixes its input. Any others
//! become conditions on `(κ_i, κ̇_i)`, which the stage before has to meet.

use super::active::Active;
use super::dynamics::{KAPPA, RATE};
use super::problem::{INPUT, LIMITED, Stage};

/// Index, after the four slots, of the first condition handed down by the next stage.
pub const HANDED: usize = 4;
/// An input whose share in an equality is below this has no hold on it.
const NO_HOLD: f64 = 1e-9;
/// An equality follows from others if less than this share of it is left beside them.
const DEPENDENT: f64 = 1e-9;

/// `free·(κ_i, κ̇_i) + gain·u_i = value`.
#[derive(Clone, Copy, Debug, Default)]
pub struct Equality {
    pub free: [f64; 2],
    pub gain: f64,
    pub value: f64,
    /// The slot of the stage's own limit, or [`HANDED`] plus the index of the condition.
    pub source: usize,
}

/// The equalities of one stage.
#[derive(Clone, Copy, Debug, Default)]
pub struct Equalities {
    /// The one that fixes the input.
    pub pivot: Option<Equality>,
    /// The others, with the pivot substituted in `free` and `value`. `gain` is as before.
    conditions: [Equality; 2],
    count: usize,
}

impl Equalities {
    /// What the stage before has to meet. There are at most two, since `(κ, κ̇)` has two entries.
    pub fn conditions(&self) -> &[Equality] {
        &self.conditions[..self.count]
    }

    /// Gathers the stage's held limits and the next stage's conditions, of which there is at least
    /// one, and eliminates the input.
    #[inline(always)]
    pub fn set(&mut self, stage: &Stage, active: &Active, handed: &[Equality]) {
        let only = match active.held {
            [_, _, 0, 0] => Some(INPUT),
            [0, _, _, 0] => Some(KAPPA),
            [0, _, 0, _] => Some(RATE),
            _ => None,
        };
        // Mostly one limit is held, and nothing is left to eliminate.
        match only.filter(|_| handed.is_empty()) {
            Some(slot) => (self.pivot, self.count) = (Some(Equality::held(stage, active, slot)), 0),
            None => *self = Self::eliminated(stage, active, handed),
        }
    }

    #[inline(never)]
    fn eliminated(stage: &Stage, active: &Active, handed: &[Equality]) -> Self {
        let ts = stage.dynamics.ts();
        let own = LIMITED.into_iter().filter(|&slot| active.held[slot] != 0);
        let own = own.map(|slot| Equality::held(stage, active, slot));
        let handed = handed.iter().enumerate().map(|(index, next)| {
            let [kappa, rate] = next.free;
            let gain = ts * (0.5 * ts * kappa + rate);
            Equality {
                free: [kappa, ts * kappa + rate],
                gain,
                value: next.value,
                source: HANDED + index,
            }
        });
        let mut rows = [Equality::default(); LIMITED.len() + 2];
        let mut count = 0;
        for row in own.chain(handed) {
            rows[count] = row;
            count += 1;
        }
        let rows = &rows[..count];

        let share = |row: &Equality| {
            let gain = row.gain.abs();
            gain / (gain + ts * (ts * row.free[0].abs() + row.free[1].abs()))
        };
        let pivot = match rows {
            [only] if only.source < HANDED => Some(*only),
            _ => rows
                .iter()
                .copied()
                .filter(|row| share(row) > NO_HOLD)
                .max_by(|a, b| share(a).total_cmp(&share(b))),
        };
        let mut result = Self { pivot, ..Self::default() };
        let others = rows.iter().filter(|row| pivot.is_none_or(|pivot| pivot.source != row.source));
        let size = |free: [f64; 2]| ts * free[0].abs() + free[1].abs();
        for row in others {
            let condition = pivot.map_or(*row, |pivot| row.without_input(&pivot));
            let [kappa, rate] = condition.free;
            // One that follows from the rest is left out, and so has no multiplier.
            let is_new = size(condition.free) > DEPENDENT * size(row.free)
                && match result.conditions() {
                    [] => true,
                    [first] => {
                        let area = ts * (first.free[0] * rate - first.free[1] * kappa);
                        area.abs() > DEPENDENT * size(first.free) * size(condition.free)
                    }
                    _ => false,
                };
            if is_new {
                result.conditions[result.count] = condition;
                result.count += 1;
            }
        }
        result
    }

    /// The multipliers by source, from those of the conditions and the cost's `slope` in the input.
    pub fn multipliers(&self, slope: f64, of_conditions: [f64; 2]) -> [f64; HANDED + 2] {
        let mut multipliers = [0.0; HANDED + 2];
        let mut residual = slope;
        for (condition, multiplier) in self.conditions().iter().zip(of_conditions) {
            multipliers[condition.source] = multiplier;
            residual += multiplier * condition.gain;
        }
        if let Some(pivot) = self.pivot {
            multipliers[pivot.source] = -residual / pivot.gain;
        }
        multipliers
    }
}

impl Equality {
    fn held(stage: &Stage, active: &Active, slot: usize) -> Self {
        let (free, gain) = stage.limited_row(slot);
        Self { free, gain, value: active.bound(stage, slot), source: slot }
    }

    fn without_input(&self, pivot: &Self) -> Self {
        let ratio = self.gain / pivot.gain;
        Self {
            free: [self.free[0] - ratio * pivot.free[0], self.free[1] - ratio * pivot.free[1]],
            value: self.value - ratio * pivot.value,
            ..*self
        }
    }
}
