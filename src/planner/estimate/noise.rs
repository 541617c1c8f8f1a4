//! Learns how noisy, how coarse and how fresh a signal is, from how it behaves.

use crate::planner::record::stored;

/// A variance is learnt from about this many readings.
const MEMORY: f64 = 50.0;
/// One reading counts for up to this many times the variance so far.
const OUTLIER: f64 = 25.0;
/// The share of the growth of the estimate's variance that shows in a second difference.
const UNFORESEEN: f64 = 0.15;
/// A reading that stays the same is being held for this long in s, or for this many of its intervals.
const HELD_FOR: f64 = 0.5;
const PATIENCE: f64 = 2.1;
/// The longest interval between changes of a signal that is merely slow, in s.
const MAX_INTERVAL: f64 = 2.5;
/// A reading that repeats and is this near to its estimate is that of a car at rest in its lane.
const AT_REST: f64 = 1e-6;
/// One that has never changed is believed for this long, in s: the steering's play may hold the car.
const AT_FIRST: f64 = 3.0;

/// What a reading is worth.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Reading {
    /// It has changed, or lies within its resolution of what was expected.
    Fresh,
    Held,
    /// It has been the same for longer than a slow signal is.
    Stuck,
}

/// What is known of one measured signal.
#[derive(Clone, Debug, Default)]
pub struct Channel {
    /// The last reading; when it changed and how long after the change before, in s; and by how much.
    reading: Option<f64>,
    changed: f64,
    interval: f64,
    change: f64,
    /// The smallest change so far, and whether a reading was ever repeated.
    least_change: Option<f64>,
    repeats: bool,
    /// Whether it has ever changed, and whether it has instead been as expected for long.
    pub has_moved: bool,
    is_resting: bool,
    /// Reading minus estimate after the last correction, and the step that this residual last took.
    residual: Option<f64>,
    step: Option<f64>,
    /// The estimate's variance after the last correction.
    settled: f64,
    /// Variance of the noise if it were white, and from how many readings that is known.
    scatter: f64,
    samples: f64,
}

stored!(Channel {
    reading,
    changed,
    interval,
    change,
    least_change,
    repeats,
    has_moved,
    is_resting,
    residual,
    step,
    settled,
    scatter,
    samples
});

impl Channel {
    /// Judges a reading at `time`, which lies `surprise` from its estimate. No signal is coarser than
    /// `coarsest`.
    pub fn judge(&mut self, reading: f64, surprise: f64, time: f64, coarsest: f64) -> Reading {
        let (change, waited) =
            (self.reading.replace(reading).map(|last| reading - last), time - self.changed);
        if change == Some(0.0) {
            self.repeats = true;
            self.is_resting = waited > AT_FIRST;
            return match waited < HELD_FOR.max(PATIENCE * self.interval) {
                _ if surprise.abs() < self.resolution().max(AT_REST) => Reading::Fresh,
                _ if !self.has_moved && waited < AT_FIRST => Reading::Fresh,
                true => Reading::Held,
                false => Reading::Stuck,
            };
        }
        (self.changed, self.interval) =
            (time, if change.is_some() && waited < MAX_INTERVAL { waited } else { 0.0 });
        (self.change, self.has_moved) = (change.unwrap_or(0.0), change.is_some());
        if let Some(change) = change.map(f64::abs).filter(|change| *change <= coarsest) {
            self.least_change = Some(self.least_change.map_or(change, |least| least.min(change)));
        }
        Reading::Fresh
    }

    /// Whether it has been read again and again, and has never changed.
    pub fn is_unmoved(&self) -> bool {
        self.repeats && !self.has_moved
    }

    /// The step of a quantised signal; else about 0.
    pub fn resolution(&self) -> f64 {
        self.least_change.filter(|_| self.repeats).unwrap_or(0.0)
    }

    /// Learns from a `residual` before its correction, whose estimate has this `variance`.
    ///
    /// True motion is smooth and noise is not, so the residual's second difference shows the noise
    /// alone, however wrong the model is. `least` is the smallest variance that matters.
    pub fn learn(&mut self, residual: f64, variance: f64, least: f64) {
        let step =
            self.residual.map(|last| residual - last).filter(|_| self.has_moved || self.is_resting);
        if let (Some(step), Some(before)) = (step, std::mem::replace(&mut self.step, step)) {
            let unforeseen = UNFORESEEN * (variance - self.settled).max(0.0);
            let mut sample = ((step - before).powi(2) - unforeseen) / 6.0;
            if self.samples >= 5.0 {
                sample = sample.min(OUTLIER * self.scatter.max(least));
            }
            self.samples = MEMORY.min(self.samples + 1.0);
            self.scatter = (self.scatter + (sample - self.scatter) / self.samples).max(0.0);
        }
    }

    /// Notes the residual and the estimate's variance after all corrections.
    pub fn settle(&mut self, residual: f64, variance: f64) {
        (self.residual, self.settled) = (Some(residual), variance);
    }

    /// Makes the next residual unrelated to the last, as after a jump.
    pub fn interrupt(&mut self) {
        (self.residual, self.step) = (None, None);
    }

    /// The variance of the noise from reading to reading. It is `typical` until the signal has shown it.
    pub fn white(&self, typical: f64) -> f64 {
        let learnt = match self.samples {
            ..2.0 => typical,
            samples => self.scatter * (1.0 + 3.0 / samples),
        };
        learnt.max(self.resolution().powi(2) / 12.0)
    }

    /// How far the reading may be from the truth at any time, with a lasting error of this variance. It
    /// includes the steps of a signal that is slower than `period`.
    pub fn spread(&self, lasting: f64, period: f64) -> f64 {
        let stair = if self.interval > 1.5 * period { 0.3 * self.change } else { 0.0 };
        (self.white(0.0) + lasting + stair * stair).sqrt()
    }

    /// The variance of the error that lasts for `memory` seconds.
    ///
    /// Scatter cannot tell white noise from the steps of a much larger error that lasts. So that is
    /// assumed, up to what is `typical` of cameras.
    pub fn lasting(&self, typical: f64, memory: f64) -> f64 {
        let (white, interval) = (self.white(typical), self.interval.max(0.02));
        let steps = (1.5 * memory / interval).max(1.0);
        (white * steps).min(white.max(typical))
    }
}
