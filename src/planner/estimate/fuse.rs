//! The one path of every measurement: test it, leave a record, and fuse it or not.

use super::model::Measurement;
use crate::math::kalman::{Innovation, Kalman};
use crate::planner::settings::SETTINGS;
use crate::stored::stored;

/// What became of a sensor's last sample.
#[derive(Clone, Copy, Debug, Default)]
pub struct Record {
    /// Of the sample's worst number.
    pub innovation: f64,
    pub variance: f64,
    /// `|ν|/(gate·√S)`. Above 1 the sample is a surprise.
    pub test_ratio: f64,
    pub is_fused: bool,
    /// When it was tested, and since when the samples have been such surprises; in s.
    pub time: Option<f64>,
    surprised: f64,
}

stored!(Record {
    innovation: "innovation",
    variance: "variance",
    test_ratio: "test_ratio",
    is_fused: "is_fused",
    time: "time",
    surprised: "surprised",
});

impl Record {
    pub fn is_confirmed_surprise(&self) -> bool {
        self.is_fused && self.test_ratio > 1.0
    }

    /// Tests the numbers of one sample at `time`, and returns whether to fuse it.
    ///
    /// A surprise is fused once surprises of about its size have lasted for `confirmation` seconds. Where
    /// samples are rare, there is no time to wait for that.
    pub fn test<'a>(
        &mut self,
        kalman: &Kalman,
        sample: impl IntoIterator<Item = &'a Measurement>,
        time: f64,
        confirmation: f64,
    ) -> bool {
        let gate = &SETTINGS.gate;
        let size = |one: &Innovation| one.value.abs() / (gate.deviations * one.variance.sqrt());
        let innovations = sample.into_iter().map(|m| kalman.innovation(&m.row, m.value, m.noise));
        let Some(worst) = innovations.max_by(|a, b| size(a).total_cmp(&size(b))) else {
            return false;
        };
        let test_ratio = size(&worst);
        let goes_on = self.test_ratio > 1.0 && test_ratio < gate.growth * self.test_ratio;
        let surprised = if goes_on { self.surprised } else { time };
        let is_rare = self.time.is_none_or(|last| {
            time - last > gate.patience && (test_ratio - 1.0) * (time - last) > gate.urgency
        });
        let is_fused = test_ratio <= 1.0 || is_rare || time - surprised > confirmation;
        let Innovation { value: innovation, variance } = worst;
        *self = Self { innovation, variance, test_ratio, is_fused, time: Some(time), surprised };
        is_fused
    }
}

/// Fuses a sample that has passed its test.
pub fn fuse<'a>(kalman: &mut Kalman, sample: impl IntoIterator<Item = &'a Measurement>) {
    for Measurement { row, value, noise } in sample {
        kalman.update(row, *value, *noise);
    }
}
