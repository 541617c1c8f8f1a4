//! A linear function of the filter's state. It is large, so it is built up in place.

use super::covariance::Vector;

/// A row of F or H with its constant: the function `constant + slope·x`.
#[derive(Clone, Copy, Debug)]
pub struct Row {
    pub constant: f64,
    pub slope: Vector,
}

impl Default for Row {
    fn default() -> Self {
        Self { constant: 0.0, slope: Vector::zeros() }
    }
}

impl Row {
    /// The sum of these states, each with its factor.
    pub fn of<const N: usize>(terms: [(usize, f64); N]) -> Self {
        let mut row = Self::default();
        row.add_states(terms);
        row
    }

    pub fn add_states<const N: usize>(&mut self, terms: [(usize, f64); N]) -> &mut Self {
        terms.into_iter().for_each(|(state, factor)| self.slope[state] += factor);
        self
    }

    /// Adds `factor` times a state's difference from its value in `x`.
    pub fn add_deviation(&mut self, state: usize, factor: f64, x: &Vector) -> &mut Self {
        self.constant -= factor * x[state];
        self.add_states([(state, factor)])
    }

    /// Adds `factor` times another row.
    pub fn add(&mut self, factor: f64, other: &Self) -> &mut Self {
        self.constant += factor * other.constant;
        let slopes = self.slope.as_mut_slice().iter_mut().zip(other.slope.as_slice());
        slopes.for_each(|(slope, other)| *slope += factor * other);
        self
    }
}
