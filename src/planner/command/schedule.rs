//! When a plan is due.

use crate::stored::stored;

/// A step that starts this fraction of the period early, through an importer's rounding, is on time.
const EARLY: f64 = 1e-3;

/// Periods are counted from the first plan, not added up, so that the timing never drifts.
#[derive(Clone, Debug, Default)]
pub struct Schedule {
    /// Times of the first plan and of the next, in s.
    first: Option<f64>,
    next: Option<f64>,
}

stored!(Schedule { first: "first", next: "next" });

impl Schedule {
    /// Whether a step from `time` over `h` starts with a plan. If so, that plan is booked.
    pub fn book(&mut self, period: f64, time: f64, h: f64) -> bool {
        let tolerance = if EARLY * period < 0.5 * h { EARLY * period } else { 0.5 * h };
        let (first, next) = (self.first.unwrap_or(time), self.next.unwrap_or(time));
        if time + tolerance < next {
            return false;
        }
        let periods = ((time + tolerance - first) / period) as i64;
        (self.first, self.next) = (Some(first), Some(first + (periods as f64 + 1.0) * period));
        true
    }
}
