//! The filter's model: its state, how that moves, and what each sensor sees of it.

pub mod car;
pub mod cubic;
#[cfg(test)]
mod jacobians;
pub mod knots;
pub mod lane;
pub mod motion;
pub mod pose_history;
pub mod priors;
pub mod process;
pub mod state;

use crate::math::kalman::{Kalman, Row};

/// `value = row·x + noise`, with `row` linearised about the estimate.
#[derive(Clone, Copy)]
pub struct Measurement {
    pub row: Row,
    pub value: f64,
    /// `R`.
    pub noise: f64,
}

impl Measurement {
    /// Measured minus estimated.
    pub fn residual(&self, kalman: &Kalman) -> f64 {
        self.value - kalman.mean(&self.row)
    }
}
