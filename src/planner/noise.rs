//! Learns a measurement's noise from its surprises: what was measured minus what was predicted.

use serde::{Deserialize, Serialize};

/// A variance is learnt from about this many measurements.
const MEMORY: u8 = 30;
/// One measurement counts up to this many times the variance expected of it.
const OUTLIER: f64 = 16.0;
/// The share of a variance that fades over [`MEMORY`] measurements without evidence.
const FADING: f64 = 0.1;

/// Two estimates, of which the larger holds.
#[derive(Clone, Copy, Debug, Default, Serialize, Deserialize)]
pub struct Noise {
    /// From the differences between surprises, in which a slow error of the model hardly shows. It
    /// misses noise that is smaller than the prediction's own uncertainty.
    by_scatter: f64,
    /// Raised for as long as surprises alternate in sign, as they do when the filter chases noise.
    by_alternation: f64,
    last_surprise: f64,
    samples: u8,
}

impl Noise {
    /// Assumes this variance, worth two measurements, unless some have been seen.
    pub fn assume(&mut self, variance: f64) {
        if self.samples == 0 {
            (self.by_scatter, self.samples) = (variance, 2);
        }
    }

    pub fn variance(&self) -> f64 {
        self.by_scatter.max(self.by_alternation)
    }

    /// `expected` is the surprise's variance without the noise, and `total` with it.
    #[inline(always)]
    pub fn learn(&mut self, surprise: f64, expected: f64, total: f64) {
        let mut scatter = 0.5 * (surprise - self.last_surprise).powi(2);
        if self.samples < MEMORY {
            self.samples += 1;
        } else {
            scatter = scatter.min(OUTLIER * total);
        }
        let step = (scatter - expected - self.by_scatter) / f64::from(self.samples);
        self.by_scatter = (self.by_scatter + step).max(0.0);
        let alternation = (-surprise * self.last_surprise).clamp(-OUTLIER * total, OUTLIER * total);
        // The slow fading lets it fall where no surprise is left to alternate.
        let fading = FADING * self.by_alternation;
        self.by_alternation =
            (self.by_alternation + (alternation - fading) / f64::from(MEMORY)).max(0.0);
        self.last_surprise = surprise;
    }
}
