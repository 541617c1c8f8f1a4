//! The car's speed and acceleration, without what no car can do.

use crate::math::mean;
use crate::planner::interface::inputs::{Inputs, plausible};
use crate::planner::road::differs;
use crate::planner::settings::SETTINGS;
use crate::stored::stored;

/// Below this speed the filter's planner holds its command, in m/s.
pub const STANDSTILL: f64 = 0.05;

#[derive(Clone, Debug, Default)]
pub struct Speedometer {
    /// For how long `ego.v` has been an outlier, in s.
    outlying: f64,
    /// Whether it has dropped out, to 0 or to no number, while the lane goes on passing.
    pub has_dropped_out: bool,
    /// The mean of `ego.a` less the speed's own change, in m/s².
    excess: f64,
    /// `ego.a`, as far as the speed bears it out; in m/s².
    pub acceleration: f64,
}

stored!(Speedometer {
    outlying: "outlying",
    has_dropped_out: "has_dropped_out",
    excess: "excess",
    acceleration: "acceleration",
});

impl Speedometer {
    /// The speed `elapsed` seconds after it was `last`. A jump is believed once it has lasted. The seen
    /// lane has been `still` for this many seconds.
    #[inline]
    pub fn read(&mut self, inputs: &Inputs, last: f64, elapsed: f64, still: f64) -> f64 {
        let (settings, gate, v) = (&SETTINGS.signals, &SETTINGS.gate, inputs.ego_v);
        let [hardest, jump] = settings.speed_change;
        let a = if inputs.ego_a.abs() <= hardest { inputs.ego_a } else { 0.0 };
        let is_smooth = (v - last).abs() <= jump + hardest * elapsed;
        self.outlying = if is_smooth { 0.0 } else { self.outlying + elapsed };
        let is_usable = v.abs() <= plausible::SPEED;
        let is_silent = !(is_usable && differs(v, 0.0));
        self.has_dropped_out = is_silent
            && still < gate.patience.min(self.outlying - 1.5 * elapsed)
            && self.outlying < settings.speed_dropout;
        let confirmation = if is_silent { gate.patience } else { gate.confirmation[2] };
        let is_believed = is_smooth || last.abs() < STANDSTILL || self.outlying > confirmation;
        let speed = if is_believed && is_usable && !self.has_dropped_out { v } else { last };
        if is_smooth {
            mean::follow(&mut self.excess, a - (speed - last) / elapsed, 1.0, elapsed);
        }
        let tolerance = settings.acceleration_tolerance;
        self.acceleration = a - self.excess + self.excess.clamp(-tolerance, tolerance);
        speed
    }
}
