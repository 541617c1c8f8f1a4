//! Weighs rival explanations of the innovations. Nothing else inflates or resets a state.
//!
//! The filter's Gaussian noises describe a car on a good day. Whatever else can happen is a jump of one
//! state: a sensor's zero, a push on the steering, the grip, the seen lane, a kink in the road. Each kind
//! of jump is followed from several onsets. Once a jump is likelier than none, the estimate becomes the
//! mixture of all that remain, which also takes back what the filter has wrongly learnt since the onset.

use super::fuse::Record;
use super::model::knots::{BEHIND, Knots};
use super::model::priors::{self, unit_angle};
use super::model::state::*;
use crate::math::kalman::{Kalman, Row, Vector};
use crate::math::signatures::HYPOTHESES;
use crate::planner::interface::config::Config;
use crate::planner::settings::{Jump, SETTINGS};
use crate::stored::stored;

/// The states that can jump, in the order of the settings.
pub const KINDS: usize = 8;
const JUMPING: [usize; KINDS] = [GYRO_BIAS, FEEDBACK_BIAS, DISTURBANCE, UNDERSTEER, SLIDE, CURVATURE_BIAS, HEADING_ERROR, OFFSET];
/// Each is followed from this many onsets. The first is the latest.
const ONSETS: usize = 4;
/// The other hypotheses are kinks of the road, one at each knot ahead.
const KINKS: usize = HYPOTHESES - KINDS * ONSETS;
const _: () = assert!(KINKS == KNOTS - BEHIND - 1);

#[derive(Clone, Debug, Default)]
pub struct Supervisor {
    /// The square of each kind's recent jumps. A state that has jumped is likely to move on.
    pub volatility: [f64; KINDS],
    /// The time since the last of the earlier onsets in s, and which of them is to be renewed next.
    age: f64,
    oldest: usize,
    /// The knots' count and spacing when their hypotheses were last renewed.
    passed: usize,
    spacing: f64,
    /// For how much longer the car is on its way into a lane that is new to it, in s.
    pub rejoining: f64,
}

stored!(Supervisor {
    volatility: "volatility",
    age: "age",
    oldest: "oldest",
    passed: "passed",
    spacing: "spacing",
    rejoining: "rejoining",
});

/// A hypothesis, given the innovations since its onset.
#[derive(Clone, Copy, Default)]
struct Posterior {
    /// The logarithm of its odds against no jump.
    log_odds: f64,
    /// The mean and the variance of the jump.
    size: f64,
    variance: f64,
}

impl Supervisor {
    /// Lets every hypothesis begin now.
    pub fn restart(&mut self, kalman: &mut Kalman, knots: &Knots) {
        for kind in 0..KINDS {
            let direction = direction(kind);
            (0..ONSETS)
                .for_each(|onset| kalman.signatures.begin(kind * ONSETS + onset, &direction));
        }
        (self.age, self.spacing) = (0.0, 0.0);
        self.follow_road(kalman, knots);
    }

    /// Adds the process noise of the states that have lately jumped, for a step of `duration` seconds.
    pub fn inflate(&mut self, kalman: &mut Kalman, duration: f64) {
        for (kind, (volatility, jump)) in
            self.volatility.iter_mut().zip(&SETTINGS.jumps).enumerate()
        {
            let variance = *volatility * jump.restless * duration;
            if JUMPING[kind] == CURVATURE_BIAS && variance > 0.0 {
                kalman.add_noise_along(&(direction(kind) * variance.sqrt()));
            } else {
                kalman.add_noise(JUMPING[kind], variance);
            }
            *volatility *= jump.memory / (jump.memory + duration);
            *volatility *= f64::from(*volatility > 1e-16);
        }
        self.age += duration;
        self.rejoining = (self.rejoining - duration).max(0.0);
    }

    /// Gives each knot that is new a hypothesis.
    pub fn follow_road(&mut self, kalman: &mut Kalman, knots: &Knots) {
        let passed = knots.passed.wrapping_sub(std::mem::replace(&mut self.passed, knots.passed));
        let is_same = std::mem::replace(&mut self.spacing, knots.spacing) == knots.spacing;
        for j in KNOTS - if is_same { passed.min(KINKS) } else { KINKS }..KNOTS {
            kalman.signatures.begin(KINDS * ONSETS + (knots.passed + j) % KINKS, &kink(j));
        }
    }

    /// Weighs the hypotheses after a step's measurements, at the speed `v`.
    pub fn review(
        &mut self,
        config: &Config,
        kalman: &mut Kalman,
        knots: &Knots,
        v: f64,
        is_sensed: [bool; 2],
        is_blind: bool,
    ) -> f64 {
        let settings = &SETTINGS.supervisor;
        let mut posteriors =
            [Posterior { log_odds: f64::NEG_INFINITY, ..Posterior::default() }; HYPOTHESES];
        for (i, posterior) in posteriors.iter_mut().enumerate() {
            let (prior, size, most) = match SETTINGS.jumps.get(i / ONSETS) {
                Some(&Jump { rate, size, most, .. }) => {
                    let kind = i / ONSETS;
                    let is_on = match JUMPING[kind] {
                        GYRO_BIAS => is_sensed[0],
                        FEEDBACK_BIAS => is_sensed[1],
                        UNDERSTEER => config.observer_enabled && !is_blind,
                                                _ => true,
                    };
                    let size = size * scale(config, kind, v);
                    let rate = rate
                        * (1.0
                            + settings.clustering
                                * (self.volatility[kind] / (size * size)).sqrt().min(1.0));
                    (f64::from(is_on) * rate * settings.onset_spacing, size, most)
                }
                None => {
                    (settings.kink_chance, settings.kink_size * knots.roughness, settings.kink_most)
                }
            };
            let signatures = &kalman.signatures;
            *posterior = weigh(signatures.score[i], signatures.information[i], prior, size, most);
        }
        let best = posteriors.iter().fold(f64::NEG_INFINITY, |best, one| best.max(one.log_odds));
        if best > settings.threshold {
            let share = self.adopt(kalman, &posteriors, best);
            self.restart(kalman, knots);
            return share;
        }
        let is_due = self.age > settings.onset_spacing;
        if is_due {
            (self.age, self.oldest) = (0.0, (self.oldest + 1) % (ONSETS - 1));
        }
        for kind in 0..KINDS {
            // The latest onset stays for as long as it gathers evidence.
            let latest = kind * ONSETS;
            let (score, information) =
                (kalman.signatures.score[latest], kalman.signatures.information[latest]);
            if score * score <= settings.keep * information {
                kalman.signatures.begin(latest, &direction(kind));
            }
            if is_due {
                kalman.signatures.begin(latest + 1 + self.oldest, &direction(kind));
            }
        }
        0.0
    }

    /// Makes the estimate the Gaussian with the mean and the covariance of the hypotheses' mixture.
    fn adopt(&mut self, kalman: &mut Kalman, posteriors: &[Posterior; HYPOTHESES], best: f64) -> f64 {
        let temper = SETTINGS.supervisor.temper;
        let weights = posteriors
            .map(|one| libm::exp((one.log_odds - best) / temper))
            .map(|w| if w > 0.02 { w } else { 0.0 });
        let none = libm::exp(-best / temper);
        let total = none + weights.iter().sum::<f64>();
        let alive =
            || (0..HYPOTHESES).filter(|&i| weights[i] > 0.0).map(|i| (i, weights[i] / total));
        let mean: Vector =
            alive().map(|(i, w)| kalman.signatures.error(i) * (w * posteriors[i].size)).sum();
        if *crate::planner::settings::TRACE {
            let mut by = [(0.0, 0.0); KINDS + 1];
            for (i, w) in alive() {
                let k = (i / ONSETS).min(KINDS);
                by[k].0 += w;
                by[k].1 += w * posteriors[i].size;
            }
            let names = ["gyro", "wheel", "dist", "K", "slide", "curv", "head", "offset", "kink"];
            eprintln!(
                "   JUMP {best:.1} {}",
                by.iter()
                    .zip(names)
                    .filter(|(b, _)| b.0 > 0.05)
                    .map(|(b, n)| format!("{n} {:.2}:{:.5} ", b.0, b.1 / b.0))
                    .collect::<String>()
            );
        }
        kalman.x += mean;
        kalman.add_noise_along(&(mean * (none / total).sqrt()));
        for (i, weight) in alive() {
            let (Posterior { size, variance, .. }, error) =
                (posteriors[i], kalman.signatures.error(i));
            kalman.add_noise_along(&((error * size - mean) * weight.sqrt()));
            let variance = variance + (SETTINGS.supervisor.doubt * size).powi(2);
            kalman.add_noise_along(&(error * (weight * variance).sqrt()));
            if let Some(volatility) = self.volatility.get_mut(i / ONSETS) {
                *volatility += weight * size * size;
            }
        }
        let moves_lane = |i: usize| JUMPING.get(i / ONSETS).map_or(SETTINGS.rival.kink, |state| f64::from([OFFSET, YAW, SLIDE].contains(state)));
        alive().map(|(i, weight)| weight * moves_lane(i)).sum()
    }
}

/// A hypothesis with these `prior` odds of a jump whose usual size is `size`.
fn weigh(score: f64, information: f64, prior: f64, size: f64, most: f64) -> Posterior {
    if score * score <= 4.0 * information || prior == 0.0 {
        return Posterior { log_odds: f64::NEG_INFINITY, ..Posterior::default() };
    }
    // Sizes have heavy tails: a jump that plainly is larger than usual is taken at its own size.
    let spread = (size * size)
        .max((score * score - SETTINGS.supervisor.tail * information) / (information * information))
        .min((most * size).powi(2));
    let variance = (information + spread.recip()).recip();
    let odds = prior * (variance / spread).sqrt() * (size * size / spread);
    if (score * variance).abs() > SETTINGS.supervisor.cap * most * size { return Posterior { log_odds: f64::NEG_INFINITY, ..Posterior::default() }; }
    let size = score * variance;
    Posterior { log_odds: 0.5 * score * size + libm::log(odds), size, variance }
}

/// The unit of a kind's size at the speed `v`.
fn scale(config: &Config, kind: usize, v: f64) -> f64 {
    match JUMPING[kind] {
        DISTURBANCE => unit_angle(config, v),
        CURVATURE_BIAS => (v * v + 25.0).recip(),
        _ => 1.0,
    }
}

/// What a jump of size 1 adds to the state.
fn direction(kind: usize) -> Vector {
    let mut direction = Row::state(JUMPING[kind]).slope;
    if JUMPING[kind] == CURVATURE_BIAS {
        // The frames stay as they were: it is the road that is not what they show.
        direction.as_mut_slice()[ROAD..].fill(-1.0);
    }
    direction
}

/// What a kink of size 1 at the knot `j` adds to it, by the road's prior.
fn kink(j: usize) -> Vector {
    let (mut direction, mut change, mut sum) = (Vector::zeros(), 1.0, 0.0);
    for knot in &mut direction.as_mut_slice()[ROAD + j..] {
        sum += change;
        (*knot, change) = (sum, change * SETTINGS.road.persistence);
    }
    direction
}

/// Forgets the road ahead if the frame that has this `record` shows another. Returns whether it did.
pub fn before_shape(config: &Config, kalman: &mut Kalman, knots: &Knots, record: &Record) -> bool {
    let is_other = record.test_ratio > SETTINGS.supervisor.other_road;
    if is_other && *crate::planner::settings::TRACE {
        eprintln!("   REOPEN {:.1}", record.test_ratio);
    }
    if is_other || !config.belief_fusion {
        let roughness = if is_other { SETTINGS.road.reopened } else { 1.0 };
        if is_other { kalman.set(CURVATURE_BIAS, 0.0, 0.0); }
        knots.reopen(kalman, knots.locate(0.0).0, roughness);
    }
    is_other || !config.belief_fusion
}

/// Moves a state by `residual`, and makes it independent with this `variance`.
pub fn reset(kalman: &mut Kalman, state: usize, residual: f64, variance: f64) {
    kalman.set(state, kalman.x[state] + residual, variance.sqrt());
}

/// Holds the states that show only in how the car answers its steering, or opens them again.
///
/// While the steering is unknown they would drift to whatever makes the driver look smooth.
pub fn hold_response(config: &Config, kalman: &mut Kalman, is_held: bool) {
    let response = [LAG, DEAD_TIME, BACKLASH, RATIO, BIAS, UNDERSTEER, SIDE_FORCE];
    for (state, _, prior) in priors::learnt(config) {
        if response.contains(&state) {
            kalman.set(state, kalman.x[state], if is_held { 0.0 } else { prior.std });
        }
    }
}
