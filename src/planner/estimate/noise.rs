//! Estimates how coarse and how noisy a signal is, and whether a reading is a new sample.

use crate::math::mean::{fade, flush};
use crate::planner::road::differs;
use crate::planner::settings::SETTINGS;
use crate::stored::stored;

/// Tells new samples from a reading that is held.
#[derive(Clone, Debug, Default)]
pub struct Sampling {
    /// The last reading; when it changed, and how long after the change before; in s.
    reading: Option<f64>,
    changed: f64,
    pub interval: f64,
    /// The smallest change so far, and whether a reading was ever repeated.
    least_change: Option<f64>,
    repeats: bool,
}

stored!(Sampling {
    reading: "reading",
    changed: "changed",
    interval: "interval",
    least_change: "least_change",
    repeats: "repeats",
});

impl Sampling {
    /// Takes the reading at `time`, and returns whether it has changed.
    pub fn take(&mut self, reading: f64, time: f64) -> bool {
        if self.reading.is_some_and(|last| !differs(last, reading)) {
            self.repeats = true;
            return false;
        }
        if let Some(last) = self.reading.replace(reading) {
            let change = (reading - last).abs();
            self.least_change = Some(self.least_change.map_or(change, |least| least.min(change)));
            self.interval = (time - self.changed).min(SETTINGS.noise.held[1]);
        }
        self.changed = time;
        true
    }

    pub fn has_changed(&self) -> bool {
        self.least_change.is_some()
    }

    /// Whether it has always been the same, and for longer than a backlash keeps a car straight.
    pub fn is_constant(&self, time: f64) -> bool {
        !self.has_changed() && time - self.changed > SETTINGS.noise.open_loop
    }

    /// The step of a quantised signal, which is at most `coarsest`; else about 0.
    pub fn resolution(&self, coarsest: f64) -> f64 {
        match self.least_change {
            _ if !self.repeats => 0.0,
            // A signal that has only ever leapt has shown no steps.
            Some(least) if least > 4.0 * coarsest => 0.0,
            least => least.map_or(coarsest, |least| least.min(coarsest)),
        }
    }

    /// Whether the reading has stood for longer than that of a slow signal does.
    pub fn is_stuck(&self, time: f64) -> bool {
        time - self.changed > SETTINGS.noise.held[0].max(2.1 * self.interval)
    }
}

/// The variance of a signal's noise from sample to sample.
///
/// True motion is smooth and noise is not. So the second difference of the residual shows the noise
/// alone, however wrong the model is.
#[derive(Clone, Debug, Default)]
pub struct Scatter {
    /// Reading minus estimate after the last update, and the step that this residual last took.
    residual: Option<f64>,
    step: Option<f64>,
    /// The estimate's variance after the last update.
    settled: f64,
    /// The variance, and from how many samples it is known.
    variance: f64,
    samples: f64,
}

stored!(Scatter {
    residual: "residual",
    step: "step",
    settled: "settled",
    variance: "variance",
    samples: "samples",
});

impl Scatter {
    /// Learns from a `residual` before its update, whose estimate has this `variance`. `least` is the
    /// smallest variance that matters.
    pub fn learn(&mut self, residual: f64, variance: f64, [least, usual]: [f64; 2]) {
        let (settings, step) = (&SETTINGS.noise, self.residual.map(|last| residual - last));
        if let (Some(step), Some(before)) = (step, std::mem::replace(&mut self.step, step)) {
            let unforeseen = settings.unforeseen * (variance - self.settled).max(0.0);
            let most = settings.outlier * self.variance(usual).max(least);
            let sample = (((step - before).powi(2) - unforeseen) / 6.0).min(most);
            self.samples = settings.samples.min(self.samples + 1.0);
            self.variance = flush(self.variance + (sample - self.variance) / self.samples).max(0.0);
        }
    }

    /// Notes the residual and the estimate's variance after all updates.
    pub fn settle(&mut self, residual: f64, variance: f64) {
        (self.residual, self.settled) = (Some(residual), variance);
    }

    /// Makes the next residual unrelated to the last.
    pub fn interrupt(&mut self) {
        (self.residual, self.step) = (None, None);
    }

    /// It is `usual` until the signal has shown it.
    pub fn variance(&self, usual: f64) -> f64 {
        match self.samples {
            ..2.0 => usual,
            samples => self.variance * (1.0 + 3.0 / samples),
        }
    }
}

/// Noise comes in bursts, so a sample that fits badly makes the next ones less credible.
#[derive(Clone, Debug, Default)]
pub struct Burst {
    /// The factor on the variances, less 1; and when it held, in s.
    excess: f64,
    time: f64,
}

stored!(Burst { excess: "excess", time: "time" });

impl Burst {
    pub fn factor(&self) -> f64 {
        1.0 + self.excess
    }

    /// Takes the largest normalised innovation squared of the sample at `time`.
    pub fn follow(&mut self, nis: f64, time: f64) {
        let [usual, most] = SETTINGS.noise.burst;
        let elapsed = (time - std::mem::replace(&mut self.time, time)).abs();
        let left = fade(self.excess, SETTINGS.lane.error_memories[0], elapsed);
        self.excess = left.max((nis / usual - 1.0).min(most));
    }
}
