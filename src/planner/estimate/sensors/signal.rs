//! A sensor that gives one number.

use crate::math::kalman::Kalman;
use crate::planner::estimate::fuse::{Record, fuse};
use crate::planner::estimate::model::Measurement;
use crate::planner::estimate::noise::{Sampling, Scatter};
use crate::planner::settings::SETTINGS;
use crate::stored::stored;

#[derive(Clone, Debug, Default)]
pub struct SignalSensor {
    pub sampling: Sampling,
    scatter: Scatter,
    pub record: Record,
}

stored!(SignalSensor { sampling: "sampling", scatter: "scatter", record: "record" });

impl SignalSensor {
    /// Whether it was read at `time`, and has long had the same reading.
    pub fn is_silent(&self, time: f64) -> bool {
        self.record.time == Some(time) && self.sampling.is_stuck(time)
    }

    /// Whether what it said at `time` is silence, or an outlier that nothing has confirmed yet.
    pub fn says_nothing(&self, time: f64) -> bool {
        let is_spike = self.record.test_ratio > 1.0 && !self.record.is_fused;
        self.is_silent(time) || self.record.time == Some(time) && is_spike
    }

    /// Takes a `measurement` whose latest `reading` came at `time`. No such sensor has steps above
    /// `coarsest`, or less noise than `least`.
    ///
    /// A reading that has not changed is no new sample. So a sensor that freezes falls silent.
    pub fn read(
        &mut self,
        kalman: &mut Kalman,
        measurement: &mut Measurement,
        (reading, time): (f64, f64),
        [least, coarsest]: [f64; 2],
    ) {
        let is_new = self.sampling.take(reading, time);
        let (residual, least) = (measurement.residual(kalman), least * least);
        let resolution = self.sampling.resolution(coarsest);
        if is_new {
            self.scatter.learn(residual, 0.0, [least; 2]);
            self.scatter.settle(0.0, 0.0);
        }
        let shown = (self.scatter.variance(least) - least).max(resolution * resolution / 3.0);
        measurement.noise += shown;
        let innovation = &mut std::iter::once(measurement.innovation(kalman));
        let is_confirmed = self.record.test(innovation, time, [SETTINGS.gate.confirmation[1], 0.0]);
        self.record.is_fused = is_confirmed && (is_new || residual.abs() < resolution);
        if self.record.is_fused {
            fuse(kalman, [&*measurement]);
        }
    }
}
