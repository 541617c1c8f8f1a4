//! The noise of one of a frame's coefficients: offset, heading, curvature, or the curvature's change.

use crate::math::kalman::Kalman;
use crate::planner::estimate::model::Measurement;
use crate::planner::estimate::model::lane::ERRORS;
use crate::planner::estimate::model::state::{OFFSET, YAW};
use crate::planner::estimate::noise::{Sampling, Scatter};
use crate::planner::interface::config::Config;
use crate::planner::settings::SETTINGS;
use crate::stored::stored;

/// The states that offset and heading measure.
pub const MEASURED: [usize; 2] = [OFFSET, YAW];

/// Its methods take the coefficient's index, `i`.
#[derive(Clone, Debug, Default)]
pub struct Channel {
    pub sampling: Sampling,
    pub(super) scatter: Scatter,
    /// The variance of its lasting error outside a burst, and that which it was last given.
    pub(super) level: f64,
    given: f64,
    /// When that error last aged, in s.
    pub(super) aged: f64,
}

stored!(Channel {
    sampling: "sampling",
    scatter: "scatter",
    level: "level",
    given: "given",
    aged: "aged"
});

impl Channel {
    /// Forgets the lasting error, and keeps what is known of the signal.
    pub(super) fn restart(&mut self, i: usize, kalman: &mut Kalman) {
        self.scatter.interrupt();
        (self.level, self.given) = (0.0, 0.0);
        kalman.set(ERRORS[i], 0.0, 0.0);
    }

    /// The variance of the noise that is new in each sample.
    pub(super) fn white(&self, i: usize) -> f64 {
        let resolution = f64::from(self.sampling.has_changed()) * self.resolution(i);
        let usual = SETTINGS.lane.usual_std[i].powi(2);
        self.scatter.variance(usual).max(resolution * resolution / 12.0)
    }

    pub(super) fn resolution(&self, i: usize) -> f64 {
        self.sampling.resolution(SETTINGS.lane.coarsest * SETTINGS.lane.usual_std[i])
    }

    /// Learns from a new `sample`, and adds the sensor's noise to it.
    pub(super) fn complete(
        &mut self,
        i: usize,
        config: &Config,
        kalman: &Kalman,
        sample: &mut Measurement,
    ) {
        let (limits, white) = (limits(config, i), self.white(i));
        if i >= 2 || self.sampling.has_changed() {
            self.scatter.learn(error(kalman, i, sample), variance(kalman, i), limits);
        }
        sample.noise += white.max(limits[0]);
    }

    /// Notes what the updates have left of the sample's error.
    pub(super) fn settle(&mut self, i: usize, kalman: &Kalman, sample: &Measurement) {
        self.scatter.settle(error(kalman, i, sample), variance(kalman, i));
    }

    /// Ages the lasting error up to `time`, and gives it `burst` times the variance that has shown, or that
    /// of the `stated` deviation.
    ///
    /// Scatter cannot tell white noise from the steps of a much larger error that lasts. So that is
    /// assumed, up to what is usual for cameras.
    pub(super) fn age(
        &mut self,
        i: usize,
        kalman: &mut Kalman,
        time: f64,
        stated: f64,
        burst: f64,
    ) {
        let elapsed = (time - std::mem::replace(&mut self.aged, time)).abs();
        let (lane, white) = (&SETTINGS.lane, self.white(i));
        let steps = (lane.error_memories[0] / elapsed.max(0.02)).max(1.0);
        let learnt = (white * steps).min(white.max(lane.usual_std[i].powi(2)));
        let is_tied = i == 3 && !self.sampling.has_changed();
        let level = match stated > 0.0 {
            true if is_tied => stated * stated,
            true => (stated * stated).max(lane.lasting_part * learnt),
            false => learnt,
        };
        self.level = level;
        let level = level * burst;
        let before = std::mem::replace(&mut self.given, level);
        let shrunk = if level < before { (level / before).sqrt() } else { 1.0 };
        let kept = libm::exp(-elapsed / lane.error_memories[usize::from(i > 1)]) * shrunk;
        kalman.decay(ERRORS[i], kept, (level - kept * kept * before).max(0.0));
    }
}

/// The least and the usual variance of a coefficient's noise.
pub fn limits(config: &Config, i: usize) -> [f64; 2] {
    let lane = &SETTINGS.lane;
    let least = match i {
        0 => config.observer_offset_std,
        _ => lane.least_noise[usize::from(i > 1)] * lane.usual_std[i],
    };
    [least * least, lane.usual_std[i].powi(2)]
}

/// The variance of the state that a coefficient measures, if that is a single one.
fn variance(kalman: &Kalman, i: usize) -> f64 {
    MEASURED.get(i).map_or(0.0, |&state| kalman.variance(state))
}

/// The whole error of a coefficient's `sample`, with the part that lasts.
pub fn error(kalman: &Kalman, i: usize, sample: &Measurement) -> f64 {
    sample.residual(kalman) + kalman.x[ERRORS[i]]
}
