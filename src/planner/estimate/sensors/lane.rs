//! The lane sensor: the pose, the road's shape, and the errors that last from frame to frame.

use arrayvec::ArrayVec;

use super::channel::{Channel, MEASURED, error, limits};
use super::shape::ShapeNoise;
use crate::math::kalman::{Innovation, Kalman};
use crate::planner::estimate::fuse::{Record, fuse};
use crate::planner::estimate::model::Measurement;
use crate::planner::estimate::model::knots::Knots;
use crate::planner::estimate::model::lane::{self, Coefficients};
use crate::planner::estimate::model::pose_history::Viewpoint;
use crate::planner::estimate::model::state::*;
use crate::planner::estimate::noise::Burst;
use crate::planner::estimate::{Neighbours, supervisor};
use crate::planner::interface::config::Config;
use crate::planner::road::{Observation, PoseSample, Shape};
use crate::planner::settings::SETTINGS;
use crate::stored::stored;

/// What a frame has shown to be other than believed.
#[derive(Clone, Copy, PartialEq)]
pub enum News {
    None,
    Pose,
    Road,
    /// The next lane, as was to be expected.
    Neighbour,
}

#[derive(Clone, Debug, Default)]
pub struct LaneSensor {
    pub channels: [Channel; 4],
    shape_noise: ShapeNoise,
    /// In all but the offset, whose surprises are the car's own as often as not.
    burst: Burst,
    pub pose: Record,
    pub shape: Record,
}

stored!(LaneSensor {
    channels: "channels",
    shape_noise: "shape_noise",
    burst: "burst",
    pose: "pose",
    shape: "shape",
});

impl LaneSensor {
    /// Forgets the errors, and keeps what is known of the signals.
    pub fn restart(&mut self, kalman: &mut Kalman) {
        self.channels.iter_mut().enumerate().for_each(|(i, channel)| channel.restart(i, kalman));
        (self.pose, self.shape, self.burst) = Default::default();
        self.shape_noise.restart();
    }

    /// How far the offset, the heading and the curvature may be from the truth, as standard deviations.
    /// A burst does not count, since a mistake of the wiring looks like one.
    pub fn deviations(&self) -> [f64; 3] {
        std::array::from_fn(|i| (self.channels[i].white(i) + self.channels[i].level).sqrt())
    }

    /// Whether the pose has never changed, as under constant inputs.
    pub fn is_open_loop(&self, time: f64) -> bool {
        self.channels[..2].iter().all(|one| one.sampling.is_constant(time))
    }

    /// Takes what is new in `seen`, whose `pose` is that of a car at `then`, at the speed `v`.
    pub fn read(
        &mut self,
        config: &Config,
        (kalman, knots): (&mut Kalman, &Knots),
        (seen, pose): (&Observation, &PoseSample),
        (then, v): (&Viewpoint, f64),
        neighbours: Neighbours,
    ) -> News {
        let all = &mut [const { None }; 4];
        lane::coefficients((&kalman.x, knots), (seen, pose), then, all);
        let jump = all[0].as_ref().map_or(0.0, |offset| offset.residual(kalman));
        let has_switched = neighbours.explaining(jump).is_some();
        if has_switched {
            supervisor::switch_lane(kalman, jump, self.channels[0].white(0));
        }
        // The road comes first, since the heading counts from it and the offset follows from both.
        if let Some(shape) = &seen.shape {
            self.read_shape(config, (kalman, knots), (seen, shape), pose.chord, all);
        }
        let is_other_road = seen.shape.is_some() && self.shape.is_confirmed_outlier();
        if is_other_road {
            let errors = [0, 1].map(|i| all[i].as_ref().map_or(0.0, |one| error(kalman, i, one)));
            supervisor::reopen_pose(kalman, errors, 0.0);
            supervisor::reset(kalman, SLIDE, -kalman.x[SLIDE], 0.0);
        }
        let is_other_pose = self.read_pose(config, kalman, (seen, pose), all, (is_other_road, v));
        for (i, one) in all.iter().enumerate().filter(|(i, _)| *i >= 2 || self.pose.is_fused) {
            if let Some(one) = one {
                self.channels[i].settle(i, kalman, one);
            }
        }
        if has_switched {
            News::Neighbour
        } else if is_other_road {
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
        all: &mut Coefficients,
    ) {
        let (time, confirmation) = (seen.time, [SETTINGS.gate.confirmation[0], f64::INFINITY]);
        let elapsed = (time - self.channels[2].aged).abs();
        let burst = self.burst.factor();
        knots.fade(kalman, config, elapsed);
        let (Shape::Curvatures(stretches) | Shape::Tangents(stretches)) = shape else {
            for (i, one) in all.iter_mut().enumerate().skip(2) {
                let Some(one) = one else { continue };
                self.channels[i].sampling.take(one.value, time);
                self.channels[i].age(i, kalman, time, seen.stated[i - 1], burst);
                self.channels[i].complete(i, config, kalman, one);
            }
            let sample = &all[2..];
            if self.shape.test(
                &mut sample.iter().flatten().map(|one| one.innovation(kalman)),
                time,
                confirmation,
            ) {
                supervisor::reopen_road(config, (kalman, knots), &self.shape, elapsed);
                fuse(kalman, sample.iter().flatten());
            }
            return;
        };

        let mut sample = ArrayVec::new();
        lane::stretches(knots, seen, base, stretches, &mut sample);
        self.channels[2].age(2, kalman, time, seen.stated[1], burst);
        let tied = self.channels[2].level.sqrt() / SETTINGS.lane.smooth_length;
        let rate_std = if seen.stated[2] > 0.0 { seen.stated[2] } else { tied };
        self.channels[3].age(3, kalman, time, rate_std, burst);
        let limits = limits(config, 2);
        self.channels[2].scatter.learn(curvature_residual(kalman, &sample), 0.0, limits);
        if self.shape.test(
            &mut self.shape_noise.innovations(kalman, &sample, stretches),
            time,
            confirmation,
        ) {
            let is_reopened =
                supervisor::reopen_road(config, (kalman, knots), &self.shape, elapsed);
            let elapsed = (!is_reopened).then_some(elapsed);
            self.shape_noise.fuse(
                config,
                kalman,
                (&sample, stretches),
                elapsed,
                seen.stated,
                burst,
            );
        }
        self.channels[2].scatter.settle(curvature_residual(kalman, &sample), 0.0);
    }

    fn read_pose(
        &mut self,
        config: &Config,
        kalman: &mut Kalman,
        (seen, pose): (&Observation, &PoseSample),
        all: &mut Coefficients,
        (is_reopened, v): (bool, f64),
    ) -> bool {
        let was_rejected = self.pose.test_ratio > 1.0 && !self.pose.is_fused;
        let last = self.pose;
        let time = pose.taken.time;
        let mut residuals = [0.0; 2];
        let [offset, heading, ..] = all;
        let sample = [(1, heading), (0, offset)].map(|(i, one)| {
            let one = one.as_mut()?;
            let channel = &mut self.channels[i];
            let (stated, burst) = [(0.0, 1.0), (seen.stated[0], self.burst.factor())][i];
            channel.age(i, kalman, time, stated, burst);
            residuals[i] = one.residual(kalman);
            // A reading that has not changed says only that the truth is within its resolution.
            let sampling = &mut channel.sampling;
            let is_new =
                sampling.take(pose.raw[i], time) || (was_rejected && !sampling.is_stuck(time));
            let resolution = channel.resolution(i);
            if is_new
                || is_reopened
                || residuals[i].abs() < resolution.max(limits(config, i)[0].sqrt())
            {
                channel.complete(i, config, kalman, one);
                return Some(&*one);
            }
            None
        });
        let innovations = sample.map(|one| one.map(|one| one.innovation(kalman)));
        self.burst.follow(innovations[0].map_or(0.0, Innovation::nis), time);

        let confirmation =
            [SETTINGS.gate.confirmation[if pose.is_course { 2 } else { 0 }], f64::INFINITY];
        if self.is_open_loop(time) {
            // The loop is open, so nothing can be learnt from it.
            for (i, state) in MEASURED.into_iter().enumerate() {
                supervisor::reset(kalman, state, residuals[i], limits(config, i)[0]);
                self.channels[i].scatter.interrupt();
            }
        } else if self.pose.test(&mut innovations.into_iter().flatten(), time, confirmation) {
            let is_other = self.pose.is_confirmed_outlier();
            if is_other {
                // A state that this sample leaves out would stay open.
                let mut seen = [0, 1].map(|i| sample[1 - i].map_or(0.0, |_| residuals[i]));
                // A heading that keeps missing is the car's turning, which the supervisor must see.
                if last.is_confirmed_outlier() && self.pose.test_ratio < 2.0 * last.test_ratio {
                    seen[1] = 0.0;
                }
                if supervisor::reopen_drift(kalman, seen[0], v, time - last.time.unwrap_or(time)) {
                    seen[0] = 0.0;
                }
                supervisor::reopen_pose(kalman, seen, 0.5);
            }
            fuse(kalman, sample.into_iter().flatten());
            return is_other;
        }
        false
    }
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
