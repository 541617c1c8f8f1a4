//! What the filter leaves alone while a driver steers a wheel that is not measured.
//!
//! Nothing can then be learnt of how the car answers its steering. Left open, those estimates would drift
//! to whatever makes the driver look smooth, and be sure of it on taking over.

use super::car::Car;
use super::filter::{Filter, Scene};
use super::priors;
use super::state::*;

/// The states that show only in that answer.
const ANSWER: [usize; 8] =
    [LAG, DEAD_TIME, PLAY, RATIO, BIAS, UNDERSTEER, LOAD_TRANSFER, SIDE_FORCE];

impl Filter {
    /// Holds them while the steering is unknown, and afterwards opens them as far as they were at first.
    pub(super) fn shelve_steering(&mut self, scene: &Scene) {
        let is_unknown = !scene.engaged && scene.signals.wheel.last().is_none();
        let was_unknown = std::mem::replace(&mut self.is_steering_unknown, is_unknown);
        if !(is_unknown || was_unknown) {
            return;
        }
        let x = self.kalman.x;
        for (state, _, prior) in priors::learnt(scene.config) {
            if ANSWER.contains(&state) {
                self.kalman.set(state, x[state], if is_unknown { 0.0 } else { prior.std });
            }
        }
        if !is_unknown && self.is_tracking {
            // The path is known, so the angle that gave it is as uncertain as the car.
            let car = Car::<CAR>::new(scene.config, &x, scene.speed, scene.acceleration);
            let wheel = car.cornering(car.kappa(&car.motion)).wheel;
            self.kalman.transform(&[(WHEEL, wheel.row(&x))]);
        }
    }
}
