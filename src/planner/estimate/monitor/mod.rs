//! Watches the inputs and the command for what the filter cannot put right.

mod frozen;
mod holding;
mod readings;
mod ringing;
mod smoother;
mod wiring;

use frozen::Frozen;
use readings::Readings;
use ringing::Ringing;
use wiring::Wiring;

use crate::planner::frame::Moment;
use crate::planner::interface::alert::{Alert, Mistake, Signal};
use crate::planner::interface::config::Config;
use crate::planner::record::stored;

/// No road vehicle drives faster than this, in m/s; but many do in km/h.
const TOP_SPEED: f64 = 90.0;
/// An offset that changes by more than this from one plan to the next is another lane's, in m; beside
/// what this share of the distance driven explains.
const JUMP: f64 = 0.5;
const STEEPEST: f64 = 0.1;
/// Inputs further apart than this say nothing about each other, in s.
const LONGEST_GAP: f64 = 1.1;
/// Nor do they further than this from the lane centre, where angles are not small; in m.
const FARTHEST: f64 = 4.0;
/// The car is rejoining its lane for this long after a jump or a gap, in s.
const REJOINING: f64 = 4.0;
/// A misfit counts for this long, in s.
const MISFIT_MEMORY: f64 = 1.0;

/// How briskly the plan may correct.
#[derive(Clone, Copy, Debug)]
pub struct Pace {
    /// By what factor corrections are to be slowed, because the loop rings; at least 1.
    pub back_off: f64,
    /// Whether the lane has just changed or come back into view. No disturbance is behind the offset then.
    pub is_rejoining: bool,
    /// Whether it has come back into view.
    pub was_blind: bool,
}

#[derive(Clone, Debug, Default)]
pub struct Monitor {
    /// When the offset was last seen and what it was; and the time since the one before, if it goes
    /// on from that.
    seen: Moment,
    offset: Option<f64>,
    elapsed: Option<f64>,
    /// What is left of [`REJOINING`], in s, and whether it began with a gap.
    rejoining: f64,
    was_blind: bool,
    /// The recent peak of [`Readings::misfit`].
    misfit: f64,
    wiring: Wiring,
    frozen: Frozen,
    ringing: Ringing,
}

stored!(Monitor { seen, offset, elapsed, rejoining, was_blind, misfit, wiring, frozen, ringing });

impl Monitor {
    /// Takes the offset that is measured `now`. Returns whether it has jumped, as it does to another lane.
    pub fn has_jumped(&mut self, config: &Config, now: Moment, offset: f64) -> bool {
        let before = std::mem::replace(&mut self.seen, now);
        let moved = self.offset.replace(offset).map(|last| (offset - last).abs());
        let has_jumped =
            moved.is_some_and(|moved| moved > JUMP + STEEPEST * (now.odometer - before.odometer));
        let elapsed = moved.map(|_| now.time - before.time);
        self.elapsed =
            elapsed.filter(|elapsed| !has_jumped && *elapsed > 0.0 && *elapsed < LONGEST_GAP);
        self.rejoining = match (elapsed, self.elapsed) {
            (Some(gap), None) if config.filters() => {
                self.was_blind = gap >= LONGEST_GAP;
                REJOINING
            }
            (_, elapsed) => (self.rejoining - elapsed.unwrap_or(0.0)).max(0.0),
        };
        has_jumped
    }

    /// The command sets in now, and lacks the past that the other signals have.
    pub fn take_over(&mut self) {
        self.offset = None;
    }

    /// Takes the readings that go with that offset.
    pub fn check(&mut self, config: &Config, readings: &Readings) -> Option<Alert> {
        let is_comparable = self.wiring.is_sound() && readings.offset.abs() < FARTHEST;
        if let Some(elapsed) = self.elapsed.filter(|_| is_comparable) {
            self.misfit =
                readings.misfit.max(self.misfit * MISFIT_MEMORY / (MISFIT_MEMORY + elapsed));
            self.wiring.weigh(config, &Readings { misfit: self.misfit, ..*readings }, elapsed);
            self.frozen.watch(readings, elapsed);
            self.ringing.listen(readings, elapsed);
        } else {
            self.wiring.restart(readings);
            self.frozen.restart();
        }
        let too_fast = (readings.speed > TOP_SPEED).then_some(Mistake::Kmh);
        let named = match self.wiring.verdict(readings) {
            // Beside a signal that stands still, the other one looks far too lively.
            Some(named @ Mistake::Degrees(Signal::Heading)) => {
                self.frozen.standing().or(Some(named))
            }
            named => named,
        };
        let mistake = too_fast.or(self.frozen.verdict()).or(named)?;
        Some(Alert::Miswired(mistake, config.source()))
    }

    /// Whether an optional input was found to be miswired, so that the filter is better off without.
    pub fn distrusts(&self, signal: Signal) -> bool {
        self.wiring.blames(signal)
    }

    pub fn pace(&self) -> Pace {
        let (back_off, is_rejoining) = (self.ringing.back_off(), self.rejoining > 0.0);
        Pace { back_off, is_rejoining, was_blind: is_rejoining && self.was_blind }
    }
}
