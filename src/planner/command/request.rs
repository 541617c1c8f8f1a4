//! The input `lane.change`, rid of single wrong samples.

use crate::planner::settings::SETTINGS;
use crate::stored::stored;

#[derive(Clone, Copy, Debug, Default)]
pub struct Request {
    /// The last value and the time at which it came, in s; and the last that has lasted.
    value: i8,
    since: f64,
    confirmed: i8,
    /// Whether a change has been made for it.
    pub is_met: bool,
}

stored!(Request { value: "value", since: "since", confirmed: "confirmed", is_met: "is_met" });

impl Request {
    /// Takes the `input` of a step from `time` over `h`. Returns whether the request has changed.
    #[inline]
    pub fn read(&mut self, input: i32, time: f64, h: f64) -> bool {
        let value = if matches!(input, -1 | 1) { input as i8 } else { 0 };
        if value != self.value {
            (self.value, self.since) = (value, time);
        }
        let is_new =
            value != self.confirmed && time + h - self.since > SETTINGS.change.confirmation;
        if is_new {
            (self.confirmed, self.is_met) = (value, false);
        }
        is_new
    }

    /// 1 to the left, −1 to the right, or 0.
    pub fn direction(&self) -> f64 {
        self.confirmed.into()
    }

    /// The direction, if a change is asked for and has not been made.
    pub fn open(&self) -> Option<f64> {
        (self.confirmed != 0 && !self.is_met).then(|| self.direction())
    }
}
