//! When a plan is due.

use serde::{Deserialize, Serialize};

/// A step that starts this share of the period early, through an importer's rounding, is on time.
const EARLY: f64 = 1e-3;

/// Periods are counted from the first plan, not added up, so that the timing never drifts.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub struct Schedule {
    /// Time of the first plan, and of the next; in s.
    times: Option<(f64, f64)>,
}

impl Schedule {
    /// Whether a step from `time` over `h` starts with a plan. If so, that plan is booked.
    #[inline(always)]
    pub fn book(&mut self, period: f64, time: f64, h: f64) -> bool {
        let tolerance = if EARLY * period < 0.5 * h { EARLY * period } else { 0.5 * h };
        let (first, next) = self.times.unwrap_or((time, time));
        if time + tolerance < next {
            return false;
        }
        let periods = ((time + tolerance - first) / period) as i64;
        self.times = Some((first, first + (periods as f64 + 1.0) * period));
        true
    }
}
