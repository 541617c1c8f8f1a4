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
    /// How far the estimates of offset and heading have got from a reading that has stood since, beyond its
    /// resolution; in m and rad.
    pub missed: [f64; 2],
    pub is_other: bool,
}

stored!(LaneSensor {
    channels: "channels",
    shape_noise: "shape_noise",
    pose: "pose",
    shape: "shape",
    missed: "missed", is_other: "is_other",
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
    ) {
        let bare = lane::coefficients(kalman, knots, seen, pose, then);
        // The road comes first, since the heading counts from it and the offset follows from both.
        if let Some(shape) = &seen.shape {
            self.read_shape(config, (kalman, knots), (seen, shape), pose.chord, &bare);
        }
        if seen.shape.is_some() && self.shape.is_fused && self.shape.test_ratio > SETTINGS.supervisor.other_road {
            for (bare, state) in bare.iter().zip(MEASURED) {
                let residual = bare.map_or(0.0, |bare| bare.residual(kalman));
                kalman.add_noise(state, (SETTINGS.supervisor.other_pose * residual).powi(2));
            }
            kalman.set(SLIDE, 0.0, 0.0);
            self.is_other = true;
        }
        self.read_pose(config, kalman, (seen, pose), &bare);
        for (i, bare) in bare.iter().enumerate().filter(|(i, _)| *i >= 2 || self.pose.is_fused) {
            if let Some(bare) = bare {
                self.channels[i].scatter.settle(bare.residual(kalman), variance(kalman, i));
            }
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
        let (time, confirmation) = (seen.time, SETTINGS.gate.shape_confirmation);
        let variance = SETTINGS.lane.bias_share * self.channels[2].level * (time - self.channels[2].aged).abs().min(1.0);
        kalman.add_noise(CURVATURE_BIAS, variance);
        knots.fade(kalman, config, (time - self.channels[2].aged).abs());
        let (Shape::Curvatures(stretches) | Shape::Tangents(stretches)) = shape else {
            let sample = [2, 3].map(|i| {
                let bare = bare[i]?;
                self.channels[i].sampling.take(bare.value, time);
                self.age(kalman, i, time, seen.stated[i - 1]);
                Some(self.complete(config, kalman, i, &bare))
            });
            if self.shape.test(kalman, sample.iter().flatten(), time, confirmation) {
                supervisor::before_shape(config, kalman, knots, &self.shape);
                fuse(kalman, sample.iter().flatten());
            }
            return;
        };

        let sample = lane::stretches(kalman, knots, seen, base, stretches);
        let elapsed = (time - self.channels[2].aged).abs();
        self.age(kalman, 2, time, seen.stated[1]);
        let rate_std = self.channels[2].level.sqrt() / SETTINGS.lane.rate_length;
        self.age(kalman, 3, time, if seen.stated[2] > 0.0 { seen.stated[2] } else { rate_std });
        let limits = limits(config, 2);
        self.channels[2].scatter.learn(curvature_residual(kalman, &sample), 0.0, limits);
        let tested = self.shape_noise.for_test(&sample, stretches);
        if self.shape.test(kalman, &tested, time, confirmation) {
            let is_reopened = supervisor::before_shape(config, kalman, knots, &self.shape);
            let elapsed = (!is_reopened).then_some(elapsed);
            self.shape_noise.fuse(
                config,
                kalman,
                &sample,
                stretches,
                elapsed,
                seen.stated[0] + seen.stated[1] > 0.0,
                seen.stated[0],
            );
        }
        self.channels[2].scatter.settle(curvature_residual(kalman, &sample), 0.0);
    }

    fn read_pose(
        &mut self,
        config: &Config,
        kalman: &mut Kalman,
        (seen, pose): (&Observation, &PoseSample),
        bare: &Coefficients,
    ) {
        let (time, mut stuck) = (pose.taken.time, 0);
        let mut residuals = [0.0; 2];
        let sample = [1, 0].map(|i| {
            let bare = bare[i]?;
            self.age(kalman, i, time, [0.0, seen.stated[0]][i]);
            residuals[i] = bare.residual(kalman) - kalman.x[ERRORS[i]];
            // A reading that has not changed says only that the truth is within its resolution.
            let sampling = &mut self.channels[i].sampling;
            let is_new = sampling.take(pose.raw[i], time);
            let resolution = sampling.resolution(SETTINGS.lane.coarsest[i]);
            let beyond = residuals[i].abs() - resolution;
            self.missed[i] = if is_new { 0.0 } else { self.missed[i].max(beyond) };
            if is_new || residuals[i].abs() < resolution.max(limits(config, i)[0].sqrt()) {
                return Some(self.complete(config, kalman, i, &bare));
            }
            stuck += usize::from(sampling.is_stuck(time));
            None
        });
        let is_frozen = |i: usize| self.channels[i].sampling.is_stuck(time);
        if stuck > 0 && is_frozen(0) && is_frozen(1) {
            // The loop is open, so nothing can be learnt from it.
            for (i, state) in MEASURED.into_iter().enumerate() {
                let residual = bare[i].map_or(0.0, |_| residuals[i]);
                supervisor::reset(kalman, state, residual, limits(config, i)[0]);
                self.channels[i].scatter.interrupt();
                self.missed[i] += residual.abs();
            }
        } else if self.pose.test(
            kalman,
            sample.iter().flatten(),
            time,
            if pose.is_course { SETTINGS.gate.pose_confirmation } else { SETTINGS.gate.frame_confirmation },
        ) {
            if self.pose.test_ratio > SETTINGS.supervisor.other_lane {
                let share = SETTINGS.supervisor.heading_share.min(1.0);
                kalman.add_noise(OFFSET, residuals[0].powi(2));
                kalman.add_noise(YAW, (1.0 - share) * residuals[1].powi(2));
                kalman.add_noise(HEADING_ERROR, share * residuals[1].powi(2));
                self.is_other = true;
                if *crate::planner::settings::TRACE { eprintln!("   OTHER {:.2} {:.3}", residuals[0], residuals[1]); }
            }
            fuse(kalman, sample.iter().flatten());
        }
    }

    /// The variance of the noise that is new in each sample.
    fn white(&self, i: usize) -> f64 {
        let (Channel { sampling, scatter, .. }, lane) = (&self.channels[i], &SETTINGS.lane);
        let resolution = f64::from(sampling.has_changed()) * sampling.resolution(lane.coarsest[i]);
        scatter.variance(lane.errors[i].std.powi(2)).max(resolution * resolution / 12.0)
    }

    /// Learns from a coefficient's new sample, and gives its measurement the sensor's errors.
    fn complete(
        &mut self,
        config: &Config,
        kalman: &Kalman,
        i: usize,
        bare: &Measurement,
    ) -> Measurement {
        let (limits, white) = (limits(config, i), SETTINGS.lane.white_share * self.white(i));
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
        let (usual, white) = (SETTINGS.lane.errors[i], self.white(i));
        let channel = &mut self.channels[i];
        let elapsed = (time - std::mem::replace(&mut channel.aged, time)).abs();
        let steps = (SETTINGS.lane.steps * usual.memory / elapsed.max(0.02)).max(1.0);
        let learnt = (white * steps).min(white.max(usual.std * usual.std));
        let is_tied = i == 3 && !channel.sampling.has_changed() && stated > 0.0;
        let level = match stated > 0.0 {
            true if is_tied => stated * stated,
            true => {
                (SETTINGS.lane.stated * stated * stated).max(SETTINGS.lane.learnt_share * learnt)
            }
            false => learnt,
        };
        let before = std::mem::replace(&mut channel.level, level);
        let shrunk = if level < before {
            (level / before).sqrt()
        } else if stated > 0.0 && before > 0.0 {
            libm::pow((level / before).min(100.0), 0.5 * SETTINGS.lane.grown.min(1.0))
        } else {
            1.0
        };
        let kept = libm::exp(-elapsed / usual.memory) * shrunk;
        kalman.decay(ERRORS[i], kept, (level - kept * kept * before).max(0.0));
    }
}

/// The least and the usual variance of a coefficient's noise.
fn limits(config: &Config, i: usize) -> [f64; 2] {
    let lane = &SETTINGS.lane;
    let least = if i == 0 { config.observer_offset_std } else { lane.least_std[i - 1] };
    [least * least, lane.errors[i].std.powi(2)]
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
