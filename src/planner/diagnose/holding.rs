//! Notices frames of points that come so rarely that each is read far ahead of where it was taken.
//!
//! Heading and curvature are then off by that frame's error for as long as it lasts, and the heading
//! steps with the next. Neither says anything about the wiring.

use super::Readings;
use crate::math::mean::fade;
use crate::stored::stored;

/// Frames that grow this old are held, and an age counts for this long; in s.
const HELD_AFTER: f64 = 0.3;
const MEMORY: f64 = 1.0;

#[derive(Clone, Debug, Default)]
pub struct Holding {
    /// The last age and its recent peak, in s; and the last heading, in rad.
    age: f64,
    peak: f64,
    heading: f64,
}

stored!(Holding { age: "age", peak: "peak", heading: "heading" });

impl Holding {
    /// Returns by how much the heading has changed, if a new frame has just replaced a held one.
    pub fn watch(&mut self, readings: &Readings, elapsed: f64) -> Option<f64> {
        let Readings { age, heading, .. } = *readings;
        let peak = age.max(fade(self.peak, MEMORY, elapsed));
        let last = std::mem::replace(self, Self { age, peak, heading });
        (age < last.age - HELD_AFTER).then_some(heading - last.heading)
    }

    pub fn is_held(&self) -> bool {
        self.peak > HELD_AFTER
    }
}
