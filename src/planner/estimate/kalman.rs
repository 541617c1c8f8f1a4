//! A Kalman filter's mean and covariance, and the operations on them.

use std::ops::{Add, Mul, Sub};

use arrayvec::ArrayVec;

pub use super::covariance::Vector;
use super::covariance::{Covariance, dot};
use super::state::{KNOTS, ROAD, STATES};
use crate::planner::record::{Stored, Visitor};

/// No measurement counts as more exact than this share of its prediction's variance. Rounding could
/// otherwise leave the covariance indefinite.
const MIN_NOISE_SHARE: f64 = 1e-7;

/// A row of F or H with its constant: the function `constant + slope·x`.
#[derive(Clone, Copy, Debug)]
pub struct Row {
    pub constant: f64,
    pub slope: Vector,
}

impl Row {
    pub fn constant(constant: f64) -> Self {
        Self { constant, slope: Vector::zeros() }
    }

    pub fn state(index: usize) -> Self {
        Self::constant(0.0).plus(index, 1.0)
    }

    /// This row plus `factor` times one state.
    pub fn plus(mut self, index: usize, factor: f64) -> Self {
        self.slope[index] += factor;
        self
    }
}

impl Add for Row {
    type Output = Self;
    fn add(self, other: Self) -> Self {
        Self { constant: self.constant + other.constant, slope: self.slope + other.slope }
    }
}

impl Sub for Row {
    type Output = Self;
    fn sub(self, other: Self) -> Self {
        Self { constant: self.constant - other.constant, slope: self.slope - other.slope }
    }
}

impl Mul<f64> for Row {
    type Output = Self;
    fn mul(self, factor: f64) -> Self {
        Self { constant: self.constant * factor, slope: self.slope * factor }
    }
}

/// A measurement against its prediction.
pub struct Innovation {
    /// Measured minus predicted.
    pub surprise: f64,
    /// `H·P·Hᵀ`.
    pub variance: f64,
    /// `P·Hᵀ`.
    covariance: Vector,
}

#[derive(Clone, Debug)]
pub struct Kalman {
    pub x: Vector,
    p: Covariance,
}

impl Default for Kalman {
    fn default() -> Self {
        Self { x: Vector::zeros(), p: Covariance::default() }
    }
}

impl Stored for Kalman {
    fn visit(&mut self, visitor: &mut Visitor) {
        visitor.field("mean", &mut self.x.data.0);
        visitor.field("covariance", &mut self.p.matrix().data.0);
    }
}

impl Kalman {
    pub fn mean(&self, row: &Row) -> f64 {
        row.constant + dot(&row.slope, &self.x)
    }

    pub fn variance(&self, state: usize) -> f64 {
        self.p.variance(state)
    }

    /// Finishes the corrections so far.
    pub fn settle(&mut self) {
        self.p.matrix();
    }

    /// The covariance of every state with one of them, after [`Self::settle`].
    pub fn column(&self, state: usize) -> &[f64; STATES] {
        &self.p.settled().data.0[state]
    }

    /// `P·Hᵀ`: the covariance of every state with `row`.
    pub fn covariance(&self, row: &Row) -> Vector {
        self.p.times(&row.slope)
    }

    /// Whether all is finite and no variance is negative.
    pub fn is_sound(&self) -> bool {
        (0..STATES).all(|i| self.x[i].is_finite() && (0.0..f64::MAX).contains(&self.variance(i)))
    }

    /// Whether no eigenvalue of the correlations is negative, beyond rounding.
    #[cfg(test)]
    pub fn is_definite(&self) -> bool {
        let p = self.p.settled();
        let scales = p.diagonal().map(|variance| (variance + 1e-24).sqrt().recip());
        let correlations = p.component_mul(&(scales * scales.transpose()));
        (correlations + super::covariance::Matrix::identity() * 1e-5).cholesky().is_some()
    }

    /// Makes a state independent of the others, with this mean and standard deviation.
    pub fn set(&mut self, state: usize, mean: f64, std: f64) {
        self.x[state] = mean;
        let p = self.p.matrix();
        p.column_mut(state).fill(0.0);
        p.row_mut(state).fill(0.0);
        p[(state, state)] = std * std;
    }

    /// Moves a state's mean to `mean`, and with it the others as far as they go with that state.
    pub fn project(&mut self, state: usize, mean: f64) {
        let (change, variance) = (mean - self.x[state], self.variance(state));
        if change != 0.0 && variance > 0.0 {
            self.x += self.covariance(&Row::state(state)) * (change / variance);
        }
        self.x[state] = mean;
    }

    /// Adds a diagonal entry of Q.
    pub fn loosen(&mut self, state: usize, variance: f64) {
        self.p.add_variance(state, variance);
    }

    /// Adds noise that moves several states together, each by its slope in `row`.
    pub fn loosen_along(&mut self, row: &Row) {
        self.p.matrix().ger(1.0, &row.slope, &row.slope, 1.0);
    }

    /// Multiplies a state by `factor`, and adds noise of this variance.
    pub fn decay(&mut self, state: usize, factor: f64, variance: f64) {
        self.x[state] *= factor;
        self.p.scale(state, factor);
        self.loosen(state, variance);
    }

    /// Adds `shares[i]·shares[j]` of each covariance between two knots to it.
    pub fn fade_road(&mut self, shares: &[f64; KNOTS]) {
        for (column, a) in self.p.matrix().data.0[ROAD..].iter_mut().zip(shares) {
            column[ROAD..].iter_mut().zip(shares).for_each(|(entry, b)| *entry *= 1.0 + a * b);
        }
    }

    /// `x ← F·x` and `P ← F·P·Fᵀ`, where F is the identity but for these rows.
    pub fn transform(&mut self, rows: &[(usize, Row)]) {
        self.settle();
        let mut products = ArrayVec::<_, KNOTS>::new();
        products.extend(rows.iter().map(|(_, row)| (self.mean(row), self.covariance(row))));
        let p = &mut self.p.matrix().data.0;
        for (&(state, _), (mean, covariance)) in rows.iter().zip(&products) {
            self.x[state] = *mean;
            p[state] = covariance.data.0[0];
            p.iter_mut()
                .zip(covariance.as_slice())
                .for_each(|(column, entry)| column[state] = *entry);
        }
        for (i, (first, row)) in rows.iter().enumerate() {
            for (&(second, _), (_, covariance)) in rows.iter().zip(&products).skip(i) {
                let entry = dot(&row.slope, covariance);
                let entry = if *first == second { entry.max(0.0) } else { entry };
                (p[*first][second], p[second][*first]) = (entry, entry);
            }
        }
    }

    /// Drops the first knot. The last one stays, and so stands twice.
    pub fn drop_knot(&mut self) {
        self.x.as_mut_slice().copy_within(ROAD + 1.., ROAD);
        let columns = &mut self.p.matrix().data.0;
        columns.copy_within(ROAD + 1.., ROAD);
        columns.iter_mut().for_each(|column| column.copy_within(ROAD + 1.., ROAD));
    }

    pub fn innovation(&self, row: &Row, measured: f64) -> Innovation {
        let covariance = self.covariance(row);
        let variance = dot(&row.slope, &covariance).max(0.0);
        Innovation { surprise: measured - self.mean(row), variance, covariance }
    }

    /// Corrects by a measurement whose noise has the variance `noise`.
    pub fn correct(&mut self, innovation: &Innovation, noise: f64) {
        let total = innovation.variance + noise.max(MIN_NOISE_SHARE * innovation.variance);
        self.x.axpy(innovation.surprise / total, &innovation.covariance, 1.0);
        self.p.subtract(&innovation.covariance, total.sqrt().recip());
    }

    pub fn update(&mut self, row: &Row, measured: f64, noise: f64) {
        self.correct(&self.innovation(row, measured), noise);
    }
}
