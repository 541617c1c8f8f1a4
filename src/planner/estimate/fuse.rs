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
    /// `|ν|/(gate·√S)`. Above 1 the sample is an outlier.
    pub test_ratio: f64,
    pub is_fused: bool,
    /// When it was tested, and since when the samples have been such outliers; in s.
    pub time: Option<f64>,
    outlying: f64,
    /// The innovation of the last outlier that was confirmed, and its time in s.
    confirmed: [f64; 2],
}

stored!(Record {
    innovation: "innovation",
    variance: "variance",
    test_ratio: "test_ratio",
    is_fused: "is_fused",
    time: "time",
    outlying: "outlying",
    confirmed: "confirmed",
});

impl Record {
    pub fn is_confirmed_outlier(&self) -> bool {
        self.is_fused && self.test_ratio > 1.0
    }

    /// The normalised innovation squared, `ν²/S`, as far as the gate.
    pub fn nis(&self) -> f64 {
        (SETTINGS.gate.deviations * self.test_ratio.min(1.0)).powi(2)
    }

    /// Tests the `innovations` of one sample at `time`, and returns whether to fuse it.
    ///
    /// An outlier is fused once outliers of about its size have lasted for `confirmation` seconds. Where
    /// samples are rare, there is no time to wait for that. One that takes the last back has what came
    /// before that to confirm it. `first_wait` stands for the time before the first sample.
    pub fn test(
        &mut self,
        innovations: &mut dyn Iterator<Item = Innovation>,
        time: f64,
        [confirmation, first_wait]: [f64; 2],
    ) -> bool {
        let gate = &SETTINGS.gate;
        let Some(worst) = innovations.max_by(|a, b| a.nis().total_cmp(&b.nis())) else {
            return false;
        };
        let test_ratio = worst.value.abs() / (gate.deviations * worst.variance.sqrt());
        let goes_on = self.test_ratio > 1.0 && test_ratio < gate.growth * self.test_ratio;
        let outlying = if goes_on { self.outlying } else { time };
        let wait = self.time.map_or(first_wait, |last| time - last);
        let is_rare = wait > gate.patience && (test_ratio - 1.0) * wait > gate.urgency;
        let (Innovation { value: innovation, variance }, [last, then]) = (worst, self.confirmed);
        let takes_back = innovation * last < 0.0 && time - then < gate.recall;
        let is_fused = test_ratio <= 1.0 || is_rare || takes_back || time - outlying > confirmation;
        let confirmed = match is_fused && test_ratio > 2.0 {
            true if takes_back => [0.0; 2],
            true => [innovation, time],
            false => self.confirmed,
        };
        *self = Self {
            confirmed,
            innovation,
            variance,
            test_ratio,
            is_fused,
            time: Some(time),
            outlying,
        };
        is_fused
    }
}

/// Fuses a sample that has passed its test.
pub fn fuse<'a>(kalman: &mut Kalman, sample: impl IntoIterator<Item = &'a Measurement>) {
    for Measurement { row, value, noise } in sample {
        kalman.update(row, *value, *noise);
    }
}
