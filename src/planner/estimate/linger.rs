//! Notices an offset that stays on one side.
//!
//! The plan removes an offset within seconds. One that lingers shows that the steering does not do what
//! the filter believes, however well each single measurement fits.

use super::mean;
use crate::planner::record::stored;

/// The offset's mean is taken over this time in s, with no reading above `MOST` in m.
const MEMORY: f64 = 2.0;
const MOST: f64 = 0.4;
/// It lingers from the first of these on, and fully from the second; in m.
const ONSET: [f64; 2] = [0.15, 0.25];

#[derive(Clone, Debug, Default)]
pub struct Linger {
    /// From where the car is to drive, in m.
    offset: f64,
    mean: f64,
}

stored!(Linger { offset, mean });

impl Linger {
    pub fn watch(&mut self, offset: f64, elapsed: f64) {
        self.offset = offset;
        mean::follow(&mut self.mean, offset.clamp(-MOST, MOST), MEMORY, elapsed);
    }

    pub fn is_centred(&self) -> bool {
        self.offset.abs() < ONSET[0]
    }

    /// From 0 for an offset that comes and goes, to 1.
    pub fn degree(&self) -> f64 {
        let size = self.mean.abs().min(self.offset * self.mean.signum());
        ((size - ONSET[0]) / (ONSET[1] - ONSET[0])).clamp(0.0, 1.0)
    }
}
