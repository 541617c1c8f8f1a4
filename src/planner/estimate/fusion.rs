//! Corrects the knots by a frame's shape, and learns how far frames can be trusted.

use super::filter::Scene;
use super::kalman::{Innovation, Kalman};
use super::knots::{Knots, SURPRISING};
use super::priors::{Noise, PRIORS, disturbed};
use super::shape::{self, Evidence, usual_tangent_std};
use super::state::CURVATURE_ERROR;
use crate::planner::frame::deviations_from_tangent;
use crate::planner::interface::config::Source;
use crate::planner::record::stored;

/// The scale of the errors is learnt over this time, in s, and stays below `MAX_SCALE`.
const SCALE_MEMORY: f64 = 4.0;
const MAX_SCALE: f64 = 50.0;
/// It is learnt as if it were at least this, so that frames which were exact can turn noisy.
const LEAST_SCALE: f64 = 0.01;
/// Frames that state deviations are never taken as better than this share of their variances.
/// Those that come only this often, in s, show too little of their noise to be taken as better at all.
const LEAST_STATED: f64 = 0.25;
const RARE: f64 = 0.5;
/// Once the scale is this many times that of earlier frames, and this much more, the road that they gave
/// is dropped. Else its own error would pass for noise, and keep the frames from correcting it.
const OVERRATED: (f64, f64) = (5.0, 0.5);
/// Real errors are more alike from frame to frame than the model says, so variances count this many times.
const MARGIN: f64 = 3.0;
/// A number this many standard deviations off counts for less. Once frames have been so for
/// `CONFIRMATION` seconds, or a number is `CERTAINTY` off, the road has changed.
const DOUBT: f64 = 3.5;
const CONFIRMATION: f64 = 0.55;
const CERTAINTY: f64 = 10.0;
/// One frame confirms for up to this long, in s.
const LONGEST_FRAME: f64 = 0.3;

/// Below this speed, in m/s, the lasting error of the curvature grows no further.
const SLOW: f64 = 10.0;

/// A frame's far end is its poorest part. So a fresh frame is awaited until what is unread of the held one
/// begins within this share of the knots' reach.
const UNREAD: f64 = 0.55;

/// How far the frames are trusted.
#[derive(Clone, Debug, Default)]
pub struct Fusion {
    /// The frames' true variances over the stated ones; or over a usual camera's, if they state none.
    scale: f64,
    /// About the scale at which the frames that the knots still hold were taken.
    trusted: f64,
    /// For how long the scale has been learnt, and for how long the frames have disagreed; in s.
    learnt_for: f64,
    dissent: f64,
    /// The time of the last frame, in s; and the odometer's reading up to which it has been read, in m.
    time: f64,
    reach: f64,
}

stored!(Fusion { scale, trusted, learnt_for, dissent, time, reach });

impl Fusion {
    /// The standard deviation of a frame's curvature at the car that was `stated`, in 1/m.
    pub fn curvature_std(&self, stated: f64) -> f64 {
        stated.max(deviations_from_tangent(usual_tangent_std(0.0))[1] * self.scale.sqrt())
    }

    /// Reads a held frame at the knots that have come into reach since it was new.
    pub fn read_on(&mut self, kalman: &mut Kalman, knots: &Knots, scene: &Scene) {
        let read = self.reach - scene.now.odometer + 0.5 * knots.spacing;
        if read > UNREAD * knots.end() {
            return;
        }
        self.reach = scene.now.odometer + knots.end();
        let scale = self.scale.max(f64::from(scene.frame.is_stated));
        let chain = shape::of_points(kalman, knots, scene);
        for pair in chain.windows(2).filter(|pair| knots.station(pair[1].knot + 1) > read) {
            let (mut innovation, variance, misfit) = news(kalman, &pair[0], &pair[1]);
            let noise = scale * MARGIN * variance + misfit;
            if innovation.surprise.powi(2) > CERTAINTY.powi(2) * (innovation.variance + noise) {
                knots.reopen(kalman, pair[1].knot + 1, SURPRISING);
                innovation = news(kalman, &pair[0], &pair[1]).0;
            }
            kalman.correct(&innovation, noise);
        }
    }

    /// Lets earlier frames give way to a new one, and corrects by its `chain`.
    pub fn fuse(
        &mut self,
        kalman: &mut Kalman,
        knots: &Knots,
        scene: &Scene,
        chain: &[Evidence],
        is_first: bool,
    ) {
        let (config, time) = (scene.config, scene.dated.taken.time);
        let elapsed = (time - std::mem::replace(&mut self.time, time)).abs();
        let elapsed = elapsed.clamp(1e-3, SCALE_MEMORY);
        let least = if is_first { 1.0 } else { (elapsed / RARE).clamp(LEAST_STATED, 1.0) };
        let scale = self.scale.max(if scene.frame.is_stated { least } else { 0.0 });
        self.reach = scene.now.odometer + knots.end();
        let mut is_reopened = !is_first && (!config.belief_fusion || self.dissent >= CONFIRMATION);
        if is_reopened {
            let roughness = if config.belief_fusion { SURPRISING } else { 1.0 };
            knots.reopen(kalman, knots.locate(0.0).0, roughness);
        }
        knots.fade(kalman, config, elapsed);
        if config.source() == Source::Points {
            // Frames share an error of their curvature for far longer than their other errors.
            let Noise { usual, memory } = PRIORS.bend_noise;
            let std = (usual * disturbed(config) / scene.speed.max(SLOW).powi(2))
                .min(MARGIN * self.curvature_std(scene.frame.curve.walk().at(0.0).std[1]));
            let kept = if is_first { 0.0 } else { libm::exp(-elapsed / memory) };
            kalman.decay(CURVATURE_ERROR, kept, std * std * (1.0 - kept * kept));
        }
        // Frames whose errors are alike share one frame's weight.
        let crowding = libm::tanh(0.5 * elapsed / PRIORS.shape_noise.memory).recip();

        let (mut scatter, mut weight, mut worst) = (0.0, 0.0, 0.0_f64);
        let mut i = 1;
        while let Some(this) = chain.get(i) {
            let (innovation, variance, misfit) = news(kalman, &chain[i - 1], this);
            let (square, explained) = (innovation.surprise.powi(2), innovation.variance + misfit);
            let noise = scale * MARGIN * variance;
            // However exact frames have been, a change is one only beyond a usual camera's noise.
            let surprise = square / (explained + noise.max(variance));
            if surprise > CERTAINTY.powi(2) && !is_reopened {
                knots.reopen(kalman, this.knot.saturating_sub(1), SURPRISING);
                (is_reopened, i) = (true, (i - 1).max(1));
                continue;
            }

            // A number tells of the scale as far as its surprise is the sensor's own.
            let own = (scale + LEAST_SCALE) * variance;
            let most = DOUBT.powi(2) * (explained + noise.max(LEAST_SCALE * variance));
            let share = (own / (explained + own)).powi(2);
            scatter += share * (square.min(most) - explained) / variance.max(1e-30);
            (weight, worst) = (weight + share, worst.max(surprise));

            let outlying = if is_reopened { 1.0 } else { (surprise / DOUBT.powi(2)).max(1.0) };
            let crowding = if is_first || is_reopened { 1.0 } else { crowding };
            kalman.correct(&innovation, noise * crowding * outlying + misfit);
            i += 1;
        }
        let dissents = worst > DOUBT.powi(2) && !is_reopened;
        self.dissent = if dissents { self.dissent + elapsed.min(LONGEST_FRAME) } else { 0.0 };
        if !is_first && !is_reopened && weight > 0.0 {
            self.learnt_for = SCALE_MEMORY.min(self.learnt_for + elapsed);
            let rate = (elapsed / self.learnt_for).min(0.5) * weight / (weight + 0.1);
            self.scale =
                (self.scale + rate * (scatter / weight - self.scale)).clamp(0.0, MAX_SCALE);
        }
        let eased = self.trusted + (scale - self.trusted) * elapsed / SCALE_MEMORY;
        self.trusted = if is_first || is_reopened { scale } else { eased.min(scale) };
        if self.scale > OVERRATED.0 * self.trusted + OVERRATED.1 {
            self.dissent = CONFIRMATION;
        }
    }
}

/// What `this` says beyond the number `before` it, with the variances of its own error and its misfit.
fn news(kalman: &Kalman, before: &Evidence, this: &Evidence) -> (Innovation, f64, f64) {
    let carried = (this.correlation * this.std / before.std.max(1e-9)).min(2.0);
    let (mut row, value) = (this.row, this.value - before.value * carried);
    row.constant -= carried * before.row.constant;
    row.slope.axpy(-carried, &before.row.slope, 1.0);
    let variance = this.std.powi(2) * (1.0 - this.correlation.powi(2)).max(1e-3);
    (
        kalman.innovation(&row, value),
        variance,
        this.misfit.powi(2) + (carried * before.misfit).powi(2),
    )
}
