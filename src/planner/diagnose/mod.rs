//! Watches the inputs and the command for what the filter cannot put right.

mod comparison;
mod frozen;
mod gains;
mod holding;
mod readings;
mod sensors;
mod smoother;
mod wiring;

use frozen::Frozen;
use gains::Gains;
use readings::Readings;
use sensors::SensorCheck;
use wiring::Wiring;

use crate::math::mean::fade;
use crate::planner::estimate::{Filter, FilterInput};
use crate::planner::interface::alert::{Alert, Mistake, Signal};
use crate::planner::road::Moment;
use crate::stored::stored;

/// No road vehicle drives faster than this, in m/s; but many do in km/h.
const TOP_SPEED: f64 = 90.0;
/// An offset that changes by more than this from one plan to the next is another lane's, in m; beside
/// what this fraction of the distance driven explains.
const JUMP: f64 = 0.5;
const STEEPEST: f64 = 0.1;
/// Inputs further apart than this say nothing about each other, in s.
const LONGEST_GAP: f64 = 1.1;
/// Nor do they further than this from the lane centre, where angles are not small; in m.
const FARTHEST: f64 = 4.0;
/// A model error counts for this long, in s.
const ERROR_MEMORY: f64 = 1.0;

#[derive(Clone, Debug, Default)]
pub struct Monitor {
    /// When the offset was last seen and what it was; and the time since the one before, if it goes
    /// on from that.
    seen: Moment,
    offset: Option<f64>,
    elapsed: Option<f64>,
    /// The recent peak of [`Readings::model_error`].
    model_error: f64,
    wiring: Wiring,
    gains: Gains,
    frozen: Frozen,
    sensors: SensorCheck,
}

stored!(Monitor {
    seen: "seen",
    offset: "offset",
    elapsed: "elapsed",
    model_error: "misfit",
    wiring: "wiring",
    gains: "gains",
    frozen: "frozen",
    sensors: "sensors",
});

impl Monitor {
    /// Takes the offset that is measured `now`. Returns whether it has jumped, as it does to another lane.
    pub fn has_jumped(&mut self, now: Moment, offset: f64) -> bool {
        let before = std::mem::replace(&mut self.seen, now);
        let moved = self.offset.replace(offset).map(|last| (offset - last).abs());
        let has_jumped =
            moved.is_some_and(|moved| moved > JUMP + STEEPEST * (now.odometer - before.odometer));
        let elapsed = moved.map(|_| now.time - before.time);
        self.elapsed =
            elapsed.filter(|elapsed| !has_jumped && *elapsed > 0.0 && *elapsed < LONGEST_GAP);
        has_jumped
    }

    /// The command sets in now, and lacks the past that the other signals have.
    pub fn take_over(&mut self) {
        self.offset = None;
    }

    /// Looks at the `filter` after its step with `input`, under the road-wheel angle `command`.
    pub fn check(
        &mut self,
        filter: &Filter,
        input: &FilterInput,
        command: Option<f64>,
        expected: Option<f64>,
    ) -> [Option<Alert>; 2] {
        let (config, readings) = (input.config, Readings::new(filter, input, command, expected));
        let is_comparable = self.wiring.is_sound() && readings.offset.abs() < FARTHEST;
        if let Some(elapsed) = self.elapsed.filter(|_| is_comparable) {
            self.model_error =
                readings.model_error.max(fade(self.model_error, ERROR_MEMORY, elapsed));
            self.wiring.weigh(
                config,
                &Readings { model_error: self.model_error, ..readings },
                elapsed,
            );
            self.gains.weigh(&readings, self.wiring.is_held(), elapsed);
            self.frozen.watch(&readings, elapsed);
        } else {
            self.wiring.restart(&readings);
            self.gains.restart();
            self.frozen.restart();
        }
        let elapsed = self.elapsed.unwrap_or(0.0);
        let too_fast = (readings.speed > TOP_SPEED).then_some(Mistake::Kmh);
        let named = match self.wiring.verdict(&readings) {
            // Beside a signal that stands still, the other one looks far too lively.
            Some(named @ Mistake::Degrees(Signal::Heading)) => {
                self.frozen.standing().or(Some(named))
            }
            named => named,
        };
        let named = self.frozen.verdict().or(named).or(self.gains.verdict());
        let mistake = match self.sensors.fault(filter, input, elapsed) {
            // A wrong sign or unit looks like a wandering zero until it is named.
            Some(Mistake::Zero(_)) if self.wiring.is_suspicious() => named,
            Some(zero @ Mistake::Zero(_)) => named.or(Some(zero)),
            fault => fault.or(named),
        };
        let is_overridden = self.sensors.is_overridden(filter, input, elapsed);
        let is_measured = readings.feedback.is_some();
        [
            too_fast.or(mistake).map(|mistake| Alert::Miswired(mistake, config.source())),
            is_overridden.then_some(Alert::NotFollowing { is_measured }),
        ]
    }

    /// Whether an optional input is miswired, so that the filter is better off without.
    pub fn distrusts(&self, signal: Signal) -> bool {
        self.wiring.blames(signal)
    }
}
