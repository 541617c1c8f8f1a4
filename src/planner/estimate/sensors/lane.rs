//! The lane sensor: the pose, the road's shape, and the errors that last from frame to frame.

use super::shape::ShapeNoise;
use crate::math::kalman::Kalman;
use crate::planner::estimate::fuse::{Record, fuse};
use crate::planner::estimate::model::Measurement;
use crate::planner::estimate::model::knots::Knots;
use crate::planner::estimate::model::lane::{self, Coefficients};
use crate::planner::estimate::model::pose_history::Viewpoint;
use crate::planner::estimate::model::state::*;
use crate::planner::estimate::noise::{Sampling, Scatter};
use crate::planner::estimate::supervisor;
use crate::planner::interface::config::Config;
use crate::planner::road::{Observation, PoseSample, Shape};
use crate::planner::settings::SETTINGS;
use crate::stored::stored;

/// The states that offset and heading measure, and the lasting errors of all four coefficients.
const MEASURED: [usize; 2] = [OFFSET, YAW];
const ERRORS: [usize; 4] = [OFFSET_ERROR, HEADING_ERROR, CURVATURE_ERROR, RATE_ERROR];

/// What a frame has shown to be other than believed.
#[derive(Clone, Copy, PartialEq)]
pub enum News {
    None,
    Pose,
    Road,
}

/// What is known of one coefficient.
#[derive(Clone, Debug, Default)]
pub struct Channel {
    pub sampling: Sampling,
    scatter: Scatter,
    /// The variance of its lasting error, and when that last aged; in s.
    level: f64,
    aged: f64,
}

stored!(Channel { sampling: "sampling", scatter: "scatter", level: "level", aged: "aged" });

#[derive(Clone, Debug, Default)]
pub struct LaneSensor {
    pub channels: [Channel; 4],
    shape_noise: ShapeNoise,
    pub pose: Record,
    pub shape: Record,
}

stored!(LaneSensor {
    channels: "channels",
    shape_noise: "shape_noise",
    pose: "pose",
    shape: "shape",
});

impl LaneSensor {
    /// Forgets the errors, and keeps what is known of the signals.
    pub fn restart(&mut self, kalman: &mut Kalman) {
        for (channel, state) in self.channels.iter_mut().zip(ERRORS) {
            channel.scatter.interrupt();
            channel.level = 0.0;
            kalman.set(state, 0.0, 0.0);
        }
        (self.pose, self.shape) = Default::default();
        self.shape_noise.restart();
    }

    /// How far the offset, the heading and the curvature may be from the truth, as standard deviations.
    pub fn deviations(&self) -> [f64; 3] {
        std::array::from_fn(|i| (self.white(i) + self.channels[i].level).sqrt())
    }

    /// Takes what is new in `seen`, whose `pose` is that of a car at `then`.
    pub fn read(
        &mut self,
        config: &Config,
        (kalman, knots): (&mut Kalman, &Knots),
        (seen, pose): (&Observation, &PoseSample),
        then: &Viewpoint,
    ) -> News {
        let bare = lane::coefficients(kalman, knots, seen, pose, then);
        // The road comes first, since the heading counts from it and the offset follows from both.
        if let Some(shape) = &seen.shape {
            self.read_shape(config, (kalman, knots), (seen, shape), pose.chord, &bare);
        }
        let is_other_road = seen.shape.is_some() && self.shape.is_confirmed_outlier();
        if is_other_road {
            let residuals = [0, 1].map(|i| bare[i].map_or(0.0, |bare| bare.residual(kalman)));
            supervisor::reopen_pose(kalman, residuals, 0.0);
            supervisor::reset(kalman, SLIDE, -kalman.x[SLIDE], 0.0);
        }
        let is_other_pose = self.read_pose(config, kalman, (seen, pose), &bare, is_other_road);
        for (i, bare) in bare.iter().enumerate().filter(|(i, _)| *i >= 2 || self.pose.is_fused) {
            if let Some(bare) = bare {
                self.channels[i].scatter.settle(bare.residual(kalman), variance(kalman, i));
            }
        }
        if is_other_road {
            News::Road
        } else if is_other_pose {
            News::Pose
        } else {
            News::None
        }
    }

    fn read_shape(
        &mut self,
        config: &Config,
        (kalman, knots): (&mut Kalman, &Knots),
        (seen, shape): (&Observation, &Shape),
        base: [f64; 2],
        bare: &Coefficients,
    ) {
        let (time, confirmation) = (seen.time, [SETTINGS.gate.confirmation[0], f64::INFINITY]);
        let elapsed = (time - self.channels[2].aged).abs();
        knots.fade(kalman, config, elapsed);
        let (Shape::Curvatures(stretches) | Shape::Tangents(stretches)) = shape else {
            let sample = [2, 3].map(|i| {
                let bare = bare[i]?;
                self.channels[i].sampling.take(bare.value, time);
                self.age(kalman, i, time, seen.stated[i - 1]);
                Some(self.complete(config, kalman, i, &bare))
            });
            if self.shape.test(kalman, sample.iter().flatten(), time, confirmation) {
                supervisor::reopen_road(config, (kalman, knots), &self.shape, elapsed);
                fuse(kalman, sample.iter().flatten());
            }
            return;
        };

        let sample = lane::stretches(knots, seen, base, stretches);
        self.age(kalman, 2, time, seen.stated[1]);
        let rate_std = self.channels[2].level.sqrt() / SETTINGS.lane.smooth_length;
        self.age(kalman, 3, time, if seen.stated[2] > 0.0 { seen.stated[2] } else { rate_std });
        let limits = limits(config, 2);
        self.channels[2].scatter.learn(curvature_residual(kalman, &sample), 0.0, limits);
        let tested = self.shape_noise.for_test(&sample, stretches);
        if self.shape.test(kalman, &tested, time, confirmation) {
            let is_reopened =
                supervisor::reopen_road(config, (kalman, knots), &self.shape, elapsed);
            let elapsed = (!is_reopened).then_some(elapsed);
            self.shape_noise.fuse(config, kalman, (&sample, stretches), elapsed, seen.stated);
        }
        self.channels[2].scatter.settle(curvature_residual(kalman, &sample), 0.0);
    }

    fn read_pose(
        &mut self,
        config: &Config,
        kalman: &mut Kalman,
        (seen, pose): (&Observation, &PoseSample),
        bare: &Coefficients,
        is_reopened: bool,
    ) -> bool {
        let was_rejected = self.pose.test_ratio > 1.0 && !self.pose.is_fused;
        let last = self.pose;
        let time = pose.taken.time;
        let mut residuals = [0.0; 2];
        let sample = [1, 0].map(|i| {
            let bare = bare[i]?;
            self.age(kalman, i, time, [0.0, seen.stated[0]][i]);
            residuals[i] = bare.residual(kalman) - kalman.x[ERRORS[i]];
            // A reading that has not changed says only that the truth is within its resolution.
            let sampling = &mut self.channels[i].sampling;
            let is_new =
                sampling.take(pose.raw[i], time) || (was_rejected && !sampling.is_stuck(time));
            let resolution = sampling.resolution(coarsest(i));
            if is_new
                || is_reopened
                || residuals[i].abs() < resolution.max(limits(config, i)[0].sqrt())
            {
                return Some(self.complete(config, kalman, i, &bare));
            }
            None
        });
        let confirmation =
            [SETTINGS.gate.confirmation[if pose.is_course { 2 } else { 0 }], f64::INFINITY];
        let is_constant = self.channels[..2].iter().all(|one| one.sampling.is_constant(time));
        if is_constant {
            // The loop is open, so nothing can be learnt from it.
            for (i, state) in MEASURED.into_iter().enumerate() {
                let residual = bare[i].map_or(0.0, |_| residuals[i]);
                supervisor::reset(kalman, state, residual, limits(config, i)[0]);
                self.channels[i].scatter.interrupt();
            }
        } else if self.pose.test(kalman, sample.iter().flatten(), time, confirmation) {
            let is_other = self.pose.is_confirmed_outlier();
            if is_other {
                // A state that this sample leaves out would stay open.
                let mut seen = [0, 1].map(|i| sample[1 - i].map_or(0.0, |_| residuals[i]));
                // A heading that keeps missing is the car's turning, which the supervisor must see.
                if last.is_confirmed_outlier() && self.pose.test_ratio < 2.0 * last.test_ratio {
                    seen[1] = 0.0;
                }
                supervisor::reopen_pose(kalman, seen, 0.5);
            }
            fuse(kalman, sample.iter().flatten());
            return is_other;
        }
        false
    }

    /// The variance of the noise that is new in each sample.
    fn white(&self, i: usize) -> f64 {
        let (Channel { sampling, scatter, .. }, lane) = (&self.channels[i], &SETTINGS.lane);
        let resolution = f64::from(sampling.has_changed()) * sampling.resolution(coarsest(i));
        scatter.variance(lane.usual_std[i].powi(2)).max(resolution * resolution / 12.0)
    }

    /// Learns from a coefficient's new sample, and gives its measurement the sensor's errors.
    fn complete(
        &mut self,
        config: &Config,
        kalman: &Kalman,
        i: usize,
        bare: &Measurement,
    ) -> Measurement {
        let (limits, white) = (limits(config, i), self.white(i));
        if i >= 2 || self.channels[i].sampling.has_changed() {
            self.channels[i].scatter.learn(bare.residual(kalman), variance(kalman, i), limits);
        }
        let noise = bare.noise + white.max(limits[0]);
        Measurement { row: bare.row.plus(ERRORS[i], 1.0), noise, ..*bare }
    }

    /// Ages a Gauss-Markov error up to `time`, and gives it the deviation that is `stated` or has shown.
    ///
    /// Scatter cannot tell white noise from the steps of a much larger error that lasts. So that is
    /// assumed, up to what is usual for cameras.
    fn age(&mut self, kalman: &mut Kalman, i: usize, time: f64, stated: f64) {
        let elapsed = (time - std::mem::replace(&mut self.channels[i].aged, time)).abs();
        let (lane, white) = (&SETTINGS.lane, self.white(i));
        let channel = &mut self.channels[i];
        let steps = (lane.error_memory / elapsed.max(0.02)).max(1.0);
        let learnt = (white * steps).min(white.max(lane.usual_std[i].powi(2)));
        let is_tied = i == 3 && !channel.sampling.has_changed() && stated > 0.0;
        let level = match stated > 0.0 {
            true if is_tied => stated * stated,
            true => (stated * stated).max(lane.lasting_part * learnt),
            false => learnt,
        };
        let before = std::mem::replace(&mut channel.level, level);
        let shrunk = if level < before { (level / before).sqrt() } else { 1.0 };
        let kept = libm::exp(-elapsed / lane.error_memory) * shrunk;
        kalman.decay(ERRORS[i], kept, (level - kept * kept * before).max(0.0));
    }
}

/// The least and the usual variance of a coefficient's noise.
fn limits(config: &Config, i: usize) -> [f64; 2] {
    let lane = &SETTINGS.lane;
    let least = match i {
        0 => config.observer_offset_std,
        _ => lane.least_noise[usize::from(i > 1)] * lane.usual_std[i],
    };
    [least * least, lane.usual_std[i].powi(2)]
}

/// The largest resolution that a coefficient can have.
fn coarsest(i: usize) -> f64 {
    SETTINGS.lane.coarsest * SETTINGS.lane.usual_std[i]
}

/// The variance of the state that a coefficient measures, if that is a single one.
fn variance(kalman: &Kalman, i: usize) -> f64 {
    MEASURED.get(i).map_or(0.0, |&state| kalman.variance(state))
}

/// The curvature that the near half of a frame shows beyond the believed road, by least squares.
fn curvature_residual(kalman: &Kalman, sample: &[Measurement]) -> f64 {
    let (mut moment, mut square) = (0.0, 1e-12);
    for one in &sample[..sample.len().div_ceil(2)] {
        let lever = one.row.slope[CURVATURE_ERROR];
        let errors = [CURVATURE_ERROR, RATE_ERROR].map(|i| one.row.slope[i] * kalman.x[i]);
        moment += lever * (one.residual(kalman) + errors[0] + errors[1]);
        square += lever * lever;
    }
    moment / square
}
