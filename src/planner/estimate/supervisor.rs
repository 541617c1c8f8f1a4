//! Reads what the measurements have left behind. Nothing else inflates or resets a state.
//!
//! The filter's Gaussian noises describe a car on a good day. Whatever else happens is met in three ways.
//!
//! - An outlier from the lane that a second sample confirms reopens the states that it measures.
//! - A fault that creeps in, or that a sensor of the car shows, is a jump of one state. Each kind of jump is
//!   followed from several onsets. Once one is likelier than none, the estimate becomes the mixture of all
//!   that remain. That also takes back what the filter has wrongly learnt since the onset.
//! - Innovations that pass the gate but are too large inflate the variances of the road.

use super::fuse::Record;
use super::model::knots::Knots;
use super::model::priors::{self, Prior, unit_angle};
use super::model::state::*;
use crate::math::kalman::{Kalman, Row, Vector};
use crate::math::mean::{decayed, fade, follow};
use crate::math::signatures::{HYPOTHESES, Likelihoods, Posterior};
use crate::planner::interface::config::Config;
use crate::planner::settings::SETTINGS;
use crate::stored::stored;

/// The states that can jump, in the order of their settings.
const JUMPING: [usize; 5] = [GYRO_BIAS, FEEDBACK_BIAS, DISTURBANCE, SLIDE, FRONT_SLIP];
const STEERING: usize = 2;
/// Each is followed from this many onsets. The first is always the last step.
const ONSETS: usize = HYPOTHESES / JUMPING.len();
/// The states that show only in how the car answers its steering.
const RESPONSE: [usize; 7] = [LAG, DEAD_TIME, BACKLASH, RATIO, BIAS, UNDERSTEER, SIDE_FORCE];
/// A hypothesis with less than this fraction of the likeliest one's odds is left out of a mixture.
const FAINTEST: f64 = 0.02;
/// An offset that changes by more than this per metre driven has leapt, and no heading explains it.
const STEEPEST: f64 = 0.1;

#[derive(Clone, Debug, Default)]
pub struct Supervisor {
    /// The square of each kind's recent jumps. A state that has jumped is likely to move on.
    volatility: [f64; JUMPING.len()],
    /// The time since the last of the earlier onsets in s, and which of them that was.
    age: f64,
    newest: usize,
    /// How far the seen lane has lately slid, in m.
    slid: f64,
    /// The recent mean of the steering disturbance, in rad.
    pub push: f64,
}

stored!(Supervisor {
    volatility: "volatility",
    age: "age",
    newest: "newest",
    slid: "slid",
    push: "push"
});

impl Supervisor {
    /// Lets every hypothesis begin now.
    pub fn restart(&mut self, kalman: &mut Kalman) {
        (0..ONSETS).for_each(|onset| begin(kalman, onset));
        self.age = 0.0;
    }

    /// The size of the steering disturbance's recent jumps, in rad.
    pub fn steering_jump(&self) -> f64 {
        self.volatility[STEERING].sqrt()
    }

    /// Adds the process noise of the states that have lately jumped, for a step of `duration` seconds.
    pub fn inflate(&mut self, kalman: &mut Kalman, duration: f64, is_driven: bool) {
        let jumps = &SETTINGS.jumps;
        // A push that lasts may end at any time. Else a hand that stays would pass into what is learnt.
        // The whole angle of a driver who is known to steer is no push.
        let push = f64::from(!is_driven) * kalman.x[DISTURBANCE];
        follow(&mut self.push, push, SETTINGS.inflation.memory, duration);
        self.volatility[STEERING] = self.volatility[STEERING].max(self.push * self.push);
        for (kind, volatility) in self.volatility.iter_mut().enumerate() {
            kalman.add_noise(JUMPING[kind], *volatility * jumps.volatility[kind] * duration);
            *volatility = fade(*volatility, jumps.memory, duration);
        }
        self.age += duration;
    }

    /// Reopens the mounting angle once the lane has slid further than lanes do: a heading with a wrong zero
    /// looks the same. `reopened` is by how much the offset was reopened in this step, in m.
    pub fn follow_slide(&mut self, kalman: &mut Kalman, reopened: f64, v: f64, duration: f64) {
        let [distance, memory] = SETTINGS.inflation.slide;
        // A lane that leaps does not slide.
        let crept = if reopened.abs() < STEEPEST * v * duration { reopened } else { 0.0 };
        let moved = kalman.x[SLIDE] * duration + crept;
        self.slid = fade(self.slid + moved, memory, duration);
        if self.slid.abs() > distance && moved.abs() > 1e-3 {
            let angle = moved / (v.max(2.0) * duration.sqrt());
            kalman.add_noise_along(&Row::of([(YAW, angle), (MOUNTING, -angle)]).slope);
        }
    }

    /// Weighs the hypotheses after a step's measurements, at the speed `v`. Returns the fraction of a slide in
    /// what it has adopted.
    pub fn review(&mut self, config: &Config, kalman: &mut Kalman, v: f64) -> f64 {
        let settings = &SETTINGS.jumps;
        kalman.settle();
        if let Some((posteriors, best)) = weigh(config, &kalman.likelihoods, v) {
            let slide = self.adopt(kalman, &posteriors, best);
            self.restart(kalman);
            return slide;
        }
        begin(kalman, 0);
        if self.age > settings.onset_spacing {
            (self.age, self.newest) = (0.0, (self.newest + 1) % (ONSETS - 1));
            begin(kalman, 1 + self.newest);
        }
        0.0
    }

    /// Gives the estimate the mean and the covariance of the hypotheses' mixture.
    fn adopt(
        &mut self,
        kalman: &mut Kalman,
        posteriors: &[Posterior; HYPOTHESES],
        best: f64,
    ) -> f64 {
        let odds = posteriors.map(|one| decayed(best - one.log_odds));
        let alive = || (0..HYPOTHESES).filter(|&i| odds[i] > FAINTEST);
        let none = decayed(best);
        let total = none + alive().map(|i| odds[i]).sum::<f64>();
        let shift = |kalman: &Kalman, i: usize| kalman.signature(i) * posteriors[i].size;
        let mean = alive().map(|i| shift(kalman, i) * odds[i]).sum::<Vector>() / total;
        kalman.x += mean;
        kalman.add_noise_along(&(mean * (none / total).sqrt()));
        let mut slide = 0.0;
        for i in alive() {
            let (Posterior { size, variance, .. }, weight) = (posteriors[i], odds[i] / total);
            kalman.add_noise_along(&((shift(kalman, i) - mean) * weight.sqrt()));
            kalman.add_noise_along(&(kalman.signature(i) * (weight * variance).sqrt()));
            self.volatility[i / ONSETS] += weight * size * size;
            slide += f64::from(JUMPING[i / ONSETS] == SLIDE) * weight;
        }
        slide
    }
}

/// All hypotheses at the speed `v` and the best of their log-odds, if that is beyond the threshold.
fn weigh(
    config: &Config,
    likelihoods: &Likelihoods,
    v: f64,
) -> Option<([Posterior; HYPOTHESES], f64)> {
    let settings = &SETTINGS.jumps;
    let priors = settings.rates.map(|rate| rate * settings.onset_spacing);
    if !likelihoods
        .any_gains(settings.threshold - libm::log(priors.into_iter().fold(0.0, f64::max)))
    {
        return None;
    }
    let posteriors: [Posterior; HYPOTHESES] = std::array::from_fn(|i| {
        let (kind, state) = (i / ONSETS, JUMPING[i / ONSETS]);
        let is_angle = state == DISTURBANCE || state == FRONT_SLIP;
        let size = settings.sizes[kind] * if is_angle { unit_angle(config, v) } else { 1.0 };
        match state {
            GYRO_BIAS | FEEDBACK_BIAS => likelihoods.heavy_tailed(i, priors[kind], size),
            _ => likelihoods.posterior(i, priors[kind], size),
        }
    });
    let best = posteriors.iter().fold(f64::NEG_INFINITY, |best, one| best.max(one.log_odds));
    (best > settings.threshold).then_some((posteriors, best))
}

/// Lets one onset of each kind be now.
fn begin(kalman: &mut Kalman, onset: usize) {
    for (kind, state) in JUMPING.into_iter().enumerate() {
        kalman.begin_signature(kind * ONSETS + onset, state);
    }
}

/// Forgets the road ahead if the frame that has this `record` shows another. Returns whether it did.
///
/// A frame that merely fits badly, `elapsed` seconds after the last, makes the road rougher than its prior.
pub fn reopen_road(
    config: &Config,
    (kalman, knots): (&mut Kalman, &Knots),
    record: &Record,
    elapsed: f64,
) -> bool {
    let first = knots.locate(0.0).0;
    let is_forgotten = record.is_confirmed_outlier() || !config.belief_fusion;
    if is_forgotten {
        let roughness = if config.belief_fusion { SETTINGS.road.reopened } else { 1.0 };
        knots.reopen(kalman, first, roughness);
    } else {
        let [usual, rate] = SETTINGS.inflation.road;
        let excess = (record.nis() - usual).max(0.0) * elapsed.min(SETTINGS.road.knot_time);
        let variance = rate * excess * knots.roughness.powi(2);
        (first + 1..KNOTS).for_each(|knot| kalman.add_noise(ROAD + knot, variance));
    }
    is_forgotten
}

/// Makes room for the `residuals` of offset and heading. The heading may be the sensor's error too.
pub fn reopen_pose(kalman: &mut Kalman, [offset, heading]: [f64; 2], error_part: f64) {
    kalman.add_noise(OFFSET, offset * offset);
    kalman.add_noise(YAW, (1.0 - error_part) * heading * heading);
    kalman.add_noise(HEADING_ERROR, error_part * heading * heading);
}

/// Makes room for an offset's `residual` that a wrong heading may have built up in `elapsed` seconds at the
/// speed `v`. Returns false if none could.
pub fn reopen_drift(kalman: &mut Kalman, residual: f64, v: f64, elapsed: f64) -> bool {
    let is_drift = residual.abs() < STEEPEST * v * elapsed;
    if is_drift {
        let angle = (v * elapsed.max(SETTINGS.lane.error_memories[0])).recip();
        let direction = Row::of([(OFFSET, 1.0), (YAW, angle), (HEADING_ERROR, -angle)]);
        kalman.add_noise_along(&(direction.slope * residual));
    }
    is_drift
}

/// Counts from the lane next door, in which the offset is larger by `jump`, with this `variance`. In a bend
/// that lane has another radius, though not every simulator says so.
pub fn switch_lane(kalman: &mut Kalman, jump: f64, variance: f64) {
    let mut bend = Vector::zeros();
    for knot in ROAD..ROAD + KNOTS {
        let kappa = kalman.x[knot];
        bend[knot] = kappa / (1.0 + kappa * jump).max(0.5) - kappa;
    }
    kalman.x += bend;
    kalman.x[OFFSET] += jump;
    kalman.add_noise_along(&bend);
    kalman.add_noise(OFFSET, variance);
}

/// Moves a state by `residual`, and makes it independent with this `variance`.
pub fn reset(kalman: &mut Kalman, state: usize, residual: f64, variance: f64) {
    kalman.set(state, kalman.x[state] + residual, variance.sqrt());
}

/// Holds the [`RESPONSE`], or opens it again.
///
/// While the steering is unknown it would drift to whatever makes the driver look smooth.
pub fn hold_response(config: &Config, kalman: &mut Kalman, is_held: bool) {
    for Prior { state, std, .. } in priors::learnt(config) {
        if RESPONSE.contains(&state) {
            kalman.set(state, kalman.x[state], if is_held { 0.0 } else { std });
        }
    }
}
