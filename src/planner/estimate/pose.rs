//! Corrects the filter by what a frame measures at the car: offset, heading, and a camera's curvatures.

use super::filter::Scene;
use super::kalman::{Kalman, Row};
use super::knots::{Knots, SURPRISING};
use super::noise::{Channel, Reading};
use super::priors::PRIORS;
use super::sight::{Gauge, Sight};
use super::slide::{Lane, Slide};
use super::state::{
    CURVATURE_ERROR, HEADING_ERROR, MOUNTING, OFFSET, OFFSET_ERROR, PLAY, RATE_ERROR, WHEEL, YAW,
};
use crate::planner::record::stored;

/// The states that the first two signals measure, and those of all four lasting errors.
const MEASURED: [usize; 2] = [OFFSET, YAW];
const ERRORS: [usize; 4] = [OFFSET_ERROR, HEADING_ERROR, CURVATURE_ERROR, RATE_ERROR];
/// A surprise this far beyond this many standard deviations is a jump, as to another lane; in m, rad,
/// 1/m and 1/m². No signal is coarser than that.
const JUMP: [f64; 4] = [0.15, 0.02, 5e-4, 3e-5];
const JUMP_DEVIATIONS: [f64; 4] = [5.0, 5.0, 12.0, 12.0];
/// After a jump, a state is this many times as uncertain as the jump is large.
const JUMP_DOUBT: f64 = 10.0;
/// The least noise of all but the offset, whose least is a parameter.
const LEAST: [f64; 4] = [0.0, 2e-4, 1e-6, 1e-8];
/// A stated error is raised to this share of the variance that the signal has shown.
const LEARNT_SHARE: f64 = 0.8;
/// A noisy sensor's errors have heavy tails: from this many standard deviations, and up to this many more.
const TAIL: [f64; 2] = [3.0, 5.0];
/// The offset strays if it is off by this many standard deviations, and was by `STRAYED` before.
const STRAY: f64 = 2.3;
const STRAYED: f64 = 0.7;
/// It has then done so for at least this time in s and this distance in m, at no more than this angle.
const STRAY_TIME: f64 = 0.7;
const STRAY_LENGTH: f64 = 3.0;
const STEEPEST: f64 = 0.1;
/// The share of such an offset that is put down to a wrong heading at each reading.
const STRAY_SHARE: f64 = 0.3;
/// The share of that error which is taken to stay.
const LASTING: f64 = 0.15;
/// The spread of the play where the steering has turned by `LEAST_TURN` to no effect, in rad.
const UNMOVED_PLAY: f64 = 0.0015;
const LEAST_TURN: f64 = 1e-4;
/// The share of a knot's spacing over which a road's corner adds to the offset.
const CORNER_LENGTH: f64 = 0.2;

#[derive(Clone, Debug, Default)]
pub struct PoseSensor {
    channels: [Channel; 4],
    /// The variances of the lasting errors.
    levels: [f64; 4],
    slide: Slide,
    /// The offset's last residual, in standard deviations.
    strayed: f64,
}

stored!(PoseSensor { channels, levels, slide, strayed });

impl PoseSensor {
    /// Forgets the errors, and keeps what is known of the signals.
    pub fn restart(&mut self, kalman: &mut Kalman) {
        (self.levels, self.slide) = ([0.0; 4], Slide::default());
        self.channels.iter_mut().for_each(Channel::interrupt);
        ERRORS.into_iter().for_each(|state| kalman.set(state, 0.0, 0.0));
    }

    /// The model is in doubt, so the car is not to drive by it alone for a while.
    pub fn unsettle(&mut self) {
        self.slide.unsettle();
    }

    /// Whether the offset has ever changed, as it does in a closed loop.
    pub fn has_moved(&self) -> bool {
        self.channels[0].has_moved
    }

    /// How far the offset, the heading and the curvature may be from the truth, as standard deviations.
    pub fn spreads(&self, period: f64) -> [f64; 3] {
        std::array::from_fn(|i| self.channels[i].spread(self.levels[i], period))
    }

    pub fn read(&mut self, kalman: &mut Kalman, knots: &Knots, scene: &Scene, sight: &Sight) {
        let readings: [_; 4] = std::array::from_fn(|i| {
            let gauge = sight.gauges[i].as_ref()?;
            let surprise = gauge.residual(kalman) - kalman.x[ERRORS[i]];
            Some(self.channels[i].judge(gauge.reading, surprise, sight.time, JUMP[i]))
        });
        let is_stuck = readings[..2].iter().flatten().all(|reading| *reading == Reading::Stuck);
        if !is_stuck
            && self.channels[..2].iter().all(Channel::is_unmoved)
            && kalman.variance(PLAY) > 0.0
        {
            // A car that does not answer at all is most likely held by play.
            let room = (UNMOVED_PLAY.powi(2) - kalman.variance(PLAY)).max(0.0);
            kalman.loosen(
                PLAY,
                room * f64::from(kalman.x[WHEEL].abs() > LEAST_TURN && scene.engaged),
            );
        }
        let lane = self.watch_lane(kalman, scene, sight);
        let is_read =
            |i: usize| i >= 2 || (readings[i] == Some(Reading::Fresh) && lane != Lane::Sliding);

        // The road comes first, since the heading counts from it and the offset follows from both.
        for i in [2, 3, 1, 0] {
            let Some(mut gauge) = sight.gauges[i] else {
                continue;
            };
            self.renew_error(kalman, i, sight);
            if is_stuck && i < 2 {
                // The loop is open. Take the pose as it is, and learn nothing from it.
                let surprise = gauge.residual(kalman) - kalman.x[ERRORS[i]];
                kalman.set(MEASURED[i], kalman.x[MEASURED[i]] + surprise, least(scene, i).sqrt());
                self.channels[i].interrupt();
            } else if is_read(i) {
                let corner = knots.misfit(kalman, 0.0) * knots.spacing;
                gauge.misfit +=
                    [CORNER_LENGTH * corner * knots.spacing, corner, 0.0, 0.0][i].powi(2);
                if i == 0 {
                    self.follow_stray(kalman, scene, &gauge, sight.elapsed[0], lane);
                }
                self.correct(kalman, knots, scene, i, &gauge);
            }
        }
        for (i, gauge) in sight.gauges.iter().enumerate().filter(|(i, _)| is_read(*i)) {
            if let Some(gauge) = gauge {
                self.channels[i].settle(gauge.residual(kalman), variance(kalman, i));
            }
        }
    }

    /// The variance of a reading's own noise.
    fn white(&self, scene: &Scene, i: usize) -> f64 {
        self.channels[i].white(PRIORS.pose_noise[i].usual.powi(2)).max(least(scene, i))
    }

    fn watch_lane(&mut self, kalman: &mut Kalman, scene: &Scene, sight: &Sight) -> Lane {
        let [Some(offset), Some(heading), ..] = &sight.gauges else {
            return Lane::Unwatched;
        };
        let gauges = [offset, heading];
        let residuals = gauges.map(|gauge| gauge.residual(kalman));
        let stds = [0, 1].map(|i| {
            let expected = kalman.innovation(&gauges[i].row, 0.0).variance + gauges[i].misfit;
            (expected + self.levels[i] + self.white(scene, i)).sqrt()
        });
        let lane = self.slide.judge(sight.time, scene.speed, residuals, stds);
        if lane == Lane::Moved {
            (0..2).for_each(|i| kalman.loosen(MEASURED[i], (JUMP_DOUBT * residuals[i]).powi(2)));
        }
        if matches!(lane, Lane::Sliding | Lane::Moved) {
            self.channels[..2].iter_mut().for_each(Channel::interrupt);
        }
        lane
    }

    /// Ages a signal's Gauss-Markov error, and gives it the variance that is stated or has shown.
    fn renew_error(&mut self, kalman: &mut Kalman, i: usize, sight: &Sight) {
        let noise = PRIORS.pose_noise[i];
        let learnt = self.channels[i].lasting(noise.usual.powi(2), noise.memory);
        let stated = sight.stated[i];
        let level = if stated > 0.0 { stated.max(LEARNT_SHARE * learnt) } else { learnt };
        let before = std::mem::replace(&mut self.levels[i], level);
        let shrunk = if level < before { (level / before).sqrt() } else { 1.0 };
        let kept = libm::exp(-sight.elapsed[i] / noise.memory) * shrunk;
        kalman.decay(ERRORS[i], kept, (level - kept * kept * before).max(0.0));
    }

    /// An offset that keeps straying to one side shows that the heading is wrong, whatever it states.
    fn follow_stray(
        &mut self,
        kalman: &mut Kalman,
        scene: &Scene,
        gauge: &Gauge,
        elapsed: f64,
        lane: Lane,
    ) {
        let innovation = kalman.innovation(&gauge.row.plus(OFFSET_ERROR, 1.0), gauge.value);
        let variance = innovation.variance + self.white(scene, 0) + gauge.misfit + self.levels[0];
        let (residual, driven) = (gauge.residual(kalman), scene.speed * elapsed);
        let size = residual / variance.sqrt();
        let before = std::mem::replace(&mut self.strayed, size);
        let is_jump = innovation.surprise.abs() >= JUMP[0] + STEEPEST * driven;
        let strays = size.abs() > STRAY && before * size.signum() > STRAYED;
        if strays && !is_jump && lane == Lane::Unwatched {
            let angle = driven.max(STRAY_TIME * scene.speed).max(STRAY_LENGTH).recip();
            let turn = Row::state(OFFSET)
                .plus(YAW, angle)
                .plus(HEADING_ERROR, -angle * (1.0 - LASTING))
                .plus(MOUNTING, -angle * LASTING);
            kalman.loosen_along(&(turn * (STRAY_SHARE * residual)));
        }
    }

    fn correct(
        &mut self,
        kalman: &mut Kalman,
        knots: &Knots,
        scene: &Scene,
        i: usize,
        gauge: &Gauge,
    ) {
        let (row, level) = (gauge.row.plus(ERRORS[i], 1.0), self.levels[i]);
        let mut innovation = kalman.innovation(&row, gauge.value);
        let size = innovation.surprise.abs();
        let total = innovation.variance + self.white(scene, i) + gauge.misfit;
        let spread = if i < 2 { total } else { total + level };
        if size > JUMP[i] + JUMP_DEVIATIONS[i] * spread.sqrt() {
            match MEASURED.get(i) {
                Some(&state) => kalman.loosen(state, (JUMP_DOUBT * size).powi(2)),
                None => knots.reopen(kalman, knots.locate(0.0).0, SURPRISING),
            }
            self.channels[i].interrupt();
            innovation = kalman.innovation(&row, gauge.value);
        } else {
            self.channels[i].learn(gauge.residual(kalman), variance(kalman, i), least(scene, i));
            let excess = size * size - TAIL[0].powi(2) * total;
            if excess > 0.0 {
                kalman.loosen(ERRORS[i], excess.min(TAIL[1].powi(2) * level));
                innovation = kalman.innovation(&row, gauge.value);
            }
        }
        kalman.correct(&innovation, self.white(scene, i) + gauge.misfit);
    }
}

/// The least variance of a signal's noise.
fn least(scene: &Scene, i: usize) -> f64 {
    if i == 0 { scene.config.observer_offset_std } else { LEAST[i] }.powi(2)
}

/// The variance of the state that a signal measures, if that is a single one.
fn variance(kalman: &Kalman, i: usize) -> f64 {
    MEASURED.get(i).map_or(0.0, |&state| kalman.variance(state))
}
