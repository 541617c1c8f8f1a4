//! A low pass that also gives two derivatives, so that signals of different order can be compared.

use crate::math::mean::flush;
use crate::stored::stored;

/// The time constant of each of the three lags, in s.
pub const TIME: f64 = 0.2;

/// Three lags in a row.
#[derive(Clone, Copy, Debug, Default)]
pub struct Smoother {
    lags: [f64; 3],
}

stored!(Smoother { lags: "lags" });

impl Smoother {
    pub fn resting_at(value: f64) -> Self {
        Self { lags: [value; 3] }
    }

    pub fn step(&mut self, mut value: f64, elapsed: f64) {
        let fraction = elapsed / (TIME + elapsed);
        for lag in &mut self.lags {
            *lag = flush(*lag + fraction * (value - *lag));
            value = *lag;
        }
    }

    /// Moves the signal's whole past by `step`.
    pub fn shift(&mut self, step: f64) {
        self.lags = self.lags.map(|lag| lag + step);
    }

    pub fn value(&self) -> f64 {
        self.lags[2]
    }

    /// Per second.
    pub fn rate(&self) -> f64 {
        (self.lags[1] - self.lags[2]) / TIME
    }

    /// Per second squared.
    pub fn acceleration(&self) -> f64 {
        (self.lags[0] - 2.0 * self.lags[1] + self.lags[2]) / (TIME * TIME)
    }
}
