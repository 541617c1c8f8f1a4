//! What had been learnt of the car and its steering sensor a while before it last drove where it should.

use super::kalman::Kalman;
use super::priors::{self, LEARNT};
use super::state::{CAR, FEEDBACK_BIAS, FEEDBACK_GAIN};
use crate::planner::interface::config::Config;
use crate::planner::record::stored;

/// A hand misleads the filter for up to this long before the car leaves the centre, in s.
const INTERVAL: f64 = 2.0;
/// The car comes back with this share of its first deviations. The sensor gets less, or it would soon
/// explain the hand again.
const CAR_SHARE: f64 = 0.5;
const SENSOR_SHARE: f64 = 0.1;

#[derive(Clone, Debug, Default)]
pub struct Checkpoint {
    /// Two estimates less their first means, in the order of [`priors::learnt`].
    older: [f64; LEARNT],
    newer: [f64; LEARNT],
    /// The time since the newer was taken, in s.
    age: f64,
    is_taken: bool,
}

stored!(Checkpoint { older, newer, age, is_taken });

impl Checkpoint {
    pub fn follow(&mut self, config: &Config, kalman: &Kalman, elapsed: f64) {
        self.age += elapsed;
        if self.age > INTERVAL {
            let newer = priors::learnt(config).map(|(state, first, _)| kalman.x[state] - first);
            let older = if self.is_taken { self.newer } else { newer };
            *self = Self { older, newer, age: 0.0, is_taken: true };
        }
    }

    pub fn is_taken(&self) -> bool {
        self.is_taken
    }

    /// Takes the estimate back to the older one, or to the priors if there is none.
    pub fn restore(&mut self, config: &Config, kalman: &mut Kalman) {
        for ((state, first, prior), learnt) in priors::learnt(config).into_iter().zip(self.older) {
            let share = match state {
                ..CAR => CAR_SHARE,
                FEEDBACK_BIAS | FEEDBACK_GAIN => SENSOR_SHARE,
                _ => continue,
            };
            kalman.set(state, first + learnt, prior.std * if self.is_taken { share } else { 1.0 });
        }
        (self.newer, self.age) = (self.older, 0.0);
    }
}
