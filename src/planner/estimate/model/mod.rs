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

use crate::math::kalman::{Innovation, Kalman, Row};

/// `value = row·x + noise`, with `row` linearised about the estimate.
#[derive(Clone, Copy)]
pub struct Measurement {
    pub row: Row,
    pub value: f64,
    /// `R`.
    pub noise: f64,
}

impl Measurement {
    /// One whose row is still to be built.
    pub fn new(value: f64, noise: f64) -> Self {
        Self { row: Row::default(), value, noise }
    }

    pub fn innovation(&self, kalman: &Kalman) -> Innovation {
        kalman.innovation(&self.row, self.value, self.noise)
    }

    /// Measured minus estimated.
    pub fn residual(&self, kalman: &Kalman) -> f64 {
        self.value - kalman.mean(&self.row)
    }
}
