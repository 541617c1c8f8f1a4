//! Finds a driver's hand or an end stop.
//!
//! Unless the steering is measured, either looks like a disturbance that grows with the command, and like
//! a car that steers ever less. Once that exceeds any true disturbance, it is put down to [`HAND`], which
//! the plan does not steer against, and what was learnt of the car meanwhile is dropped.

use super::checkpoint::Checkpoint;
use super::filter::Scene;
use super::kalman::Kalman;
use super::linger::Linger;
use super::mean;
use super::priors::{self, PRIORS, unit};
use super::state::{
    BIAS, CAR, FEEDBACK_GAIN, FRONT_SLIP, HAND, RATIO, REAR_SLIP, SIDE_FORCE, SLACK, UNDERSTEER,
    WHEEL,
};
use crate::planner::record::stored;

/// What pulls this soon after taking over is the car's own, in s.
const FIRST_SECONDS: f64 = 1.5;
/// The usual disturbance is a mean over this time, and the hand's size one over this; in s.
const USUAL_MEMORY: f64 = 20.0;
const SIZE_MEMORY: f64 = 1.0;
/// The most understeer that the car usually may have is a mean over this time, in s.
const UNDERSTEER_MEMORY: f64 = 5.0;
/// No true disturbance grows by more than this many units, or than this angle in rad if that is
/// more. One that does so for `PERSISTENCE` seconds is a hand.
const MAX_DISTURBANCE: f64 = 0.95;
const MAX_BIAS: f64 = 0.0042;
const PERSISTENCE: f64 = 0.15;
/// A car with less understeer than this, in rad per m/s², is thrown further by the same angle, and so has
/// a smaller bound.
const DULL: f64 = 0.003;
/// The plan then still steers against this share of that bound, and lets go of it over this time in s.
const KEPT: f64 = 0.2;
const LETTING_GO: f64 = 1.0 / 0.6;
/// A measured steering is reported once it has not followed for this long, in s.
const ALERT_AFTER: f64 = 0.6;
/// An estimate this many standard deviations from its prior has been misled.
const IMPLAUSIBLE: f64 = 4.0;
/// While the offset lingers, a hand stays one down to this share of the least.
const FAINTEST: f64 = 0.3;

#[derive(Clone, Debug, Default)]
pub struct Suspicion {
    /// For how long the planner has steered, and the disturbance has exceeded its bound; in s.
    steered_for: f64,
    exceeded_for: f64,
    /// The disturbance that the car usually has, in rad.
    usual: f64,
    /// The most understeer that it usually may have, in rad per m/s².
    understeer: f64,
    /// The mean of the understeer as learnt, which outlasts a hand; and the least usual ratio.
    learnt: f64,
    ratio: f64,
    /// 1 if the hand was found to push to the left, else −1.
    side: f64,
    is_held: bool,
    /// The whole disturbance and the hand's part of it, when the whole last moved; and the hand's
    /// recent size. In rad.
    whole: f64,
    hand: f64,
    size: f64,
    checkpoint: Checkpoint,
}

stored!(Suspicion {
    steered_for,
    exceeded_for,
    usual,
    understeer,
    learnt,
    ratio,
    side,
    is_held,
    whole,
    hand,
    size,
    checkpoint
});

impl Suspicion {
    /// Whether the steering does not follow the command.
    pub fn is_held(&self) -> bool {
        self.is_held
    }

    /// Looks at the estimate after a step of `elapsed` seconds.
    pub fn update(&mut self, scene: &Scene, kalman: &mut Kalman, linger: &Linger, elapsed: f64) {
        self.steered_for += elapsed;
        if linger.is_centred() && self.exceeded_for == 0.0 {
            self.checkpoint.follow(scene.config, kalman, elapsed);
        }
        match scene.signals.wheel.last() {
            Some(_) => self.measure(scene, kalman, elapsed),
            None => self.infer(scene, kalman, linger, elapsed),
        }
    }

    /// A measured steering shows the hand directly.
    fn measure(&mut self, scene: &Scene, kalman: &mut Kalman, elapsed: f64) {
        let unit = unit(scene.config, scene.speed);
        let is_felt = kalman.x[HAND].abs() > PRIORS.least_hand * unit;
        // A hand that came on gently has at first passed for a slow steering with a weak sensor.
        let is_misled = kalman.x[FEEDBACK_GAIN].abs() > IMPLAUSIBLE * PRIORS.feedback_gain.std;
        if is_felt && (is_misled || (self.exceeded_for == 0.0 && self.checkpoint.is_taken())) {
            self.checkpoint.restore(scene.config, kalman);
            [WHEEL, HAND].into_iter().for_each(|state| kalman.loosen(state, unit * unit));
        }
        self.exceeded_for = if is_felt { self.exceeded_for + elapsed } else { 0.0 };
        self.is_held = self.exceeded_for > ALERT_AFTER;
    }

    fn infer(&mut self, scene: &Scene, kalman: &mut Kalman, linger: &Linger, elapsed: f64) {
        let (config, v) = (scene.config, scene.speed);
        let (x, unit) = (kalman.x, unit(config, v));
        let pull = x[BIAS] + x[UNDERSTEER] * x[SIDE_FORCE] - x[SLACK];
        let (whole, gate) = (pull + x[HAND], PRIORS.least_hand * unit);
        // A car that steers less than it can plausibly have come to is being held back too.
        let doubt = kalman.variance(UNDERSTEER).sqrt();
        let memory = if self.steered_for < FIRST_SECONDS { 0.0 } else { UNDERSTEER_MEMORY };
        mean::follow(&mut self.understeer, x[UNDERSTEER] + doubt, memory, elapsed);
        if !self.is_held {
            mean::follow(&mut self.learnt, x[UNDERSTEER], memory, elapsed);
        }
        mean::follow(&mut self.ratio, x[RATIO] - kalman.variance(RATIO).sqrt(), memory, elapsed);
        let acceleration = v * v * (x[FRONT_SLIP] - x[REAR_SLIP]) / config.vehicle_wheelbase;
        let plausible = self.understeer.max(config.vehicle_understeer_gradient);
        let withheld = (x[UNDERSTEER] - plausible).max(0.0) * acceleration
            + (self.ratio - x[RATIO]).max(0.0) * x[WHEEL];
        let per_curvature = |understeer: f64| config.vehicle_wheelbase + understeer * v * v;
        let dullness = per_curvature(self.understeer.clamp(0.0, DULL)) / per_curvature(DULL);
        let bound = dullness * (MAX_DISTURBANCE * unit).clamp(MAX_BIAS, 0.05);
        // A disturbance that merely goes away needs no hand.
        let excess = pull - withheld;
        let excess = excess - excess.clamp(self.usual.min(0.0), self.usual.max(0.0));
        self.exceeded_for = if excess.abs() > bound { self.exceeded_for + elapsed } else { 0.0 };

        let mut kept = pull;
        if self.is_held {
            mean::follow(&mut kept, self.usual, LETTING_GO, elapsed);
            mean::follow(&mut self.size, x[HAND].abs(), SIZE_MEMORY, elapsed);
            if (whole - self.whole).abs() > 0.5 * gate {
                (self.whole, self.hand) = (whole, x[HAND]);
            }
            // As the plan lets go of the disturbance, a hand gives way with it. A true one stays as it is.
            let least = gate * (1.0 - (1.0 - FAINTEST) * linger.degree());
            if x[HAND].abs() > self.hand.abs() + gate || self.size < least {
                (self.is_held, self.usual, kept) = (false, whole, whole);
            } else if self.side * x[HAND] < -gate {
                // A hand does not change sides. This is the error of a car that is no longer being learnt.
                self.is_held = false;
            }
        } else if self.exceeded_for > PERSISTENCE {
            kept = self.usual + KEPT * bound.copysign(excess);
            (self.is_held, self.whole, self.hand, self.size) = (true, whole, whole - kept, bound);
            self.side = excess.signum();
            kalman.loosen(HAND, unit * unit);
        } else {
            let memory = if self.steered_for < FIRST_SECONDS { 0.0 } else { USUAL_MEMORY };
            return mean::follow(&mut self.usual, pull, memory, elapsed);
        }
        for (state, mean, prior) in priors::learnt(config) {
            if state < CAR {
                kalman.set(state, mean, prior.std);
            }
        }
        kalman.x[UNDERSTEER] = self.learnt;
        kalman.set(SLACK, 0.0, 0.0);
        kalman.set(BIAS, kept, if self.is_held { 0.0 } else { gate });
        kalman.x[WHEEL] += pull - kept;
        kalman.x[HAND] += pull - kept;
        if !self.is_held {
            kalman.set(HAND, 0.0, 0.0);
        }
    }
}
