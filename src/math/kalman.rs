//! A Kalman filter's mean and covariance, and the operations on them.

use std::ops::{Add, Mul, Sub};

use arrayvec::ArrayVec;

use super::covariance::Covariance;
pub use super::covariance::{Vector, dot};
use super::signatures::Signatures;
use crate::stored::{Stored, Visitor};

/// The length of the state. The loops over the covariance are unrolled for it.
pub const STATES: usize = 48;
/// The most states that one transition changes.
const MAX_ROWS: usize = 24;
/// No measurement counts as more exact than this fraction of its prediction's variance. Rounding could
/// otherwise leave the covariance indefinite.
const MIN_NOISE_FRACTION: f64 = 1e-7;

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

    /// The product of this row and one state, linearised about `x`.
    #[inline(never)]
    pub fn times_state(self, index: usize, x: &Vector) -> Self {
        let mean = self.constant + dot(&self.slope, x);
        (self * x[index] + Self::constant(-mean * x[index])).plus(index, mean)
    }
}

// Inlined, these three would make the library 15 kB larger, and no faster.
impl Add for Row {
    type Output = Self;
    #[inline(never)]
    fn add(self, other: Self) -> Self {
        Self { constant: self.constant + other.constant, slope: self.slope + other.slope }
    }
}

impl Sub for Row {
    type Output = Self;
    #[inline(never)]
    fn sub(self, other: Self) -> Self {
        Self { constant: self.constant - other.constant, slope: self.slope - other.slope }
    }
}

impl Mul<f64> for Row {
    type Output = Self;
    #[inline(never)]
    fn mul(self, factor: f64) -> Self {
        Self { constant: self.constant * factor, slope: self.slope * factor }
    }
}

/// A measurement against its prediction.
#[derive(Clone, Copy, Debug, Default)]
pub struct Innovation {
    /// `ν`: measured minus predicted.
    pub value: f64,
    /// `S = H·P·Hᵀ + R`.
    pub variance: f64,
}

impl Innovation {
    /// The normalised innovation squared, `ν²/S`.
    pub fn nis(self) -> f64 {
        self.value * self.value / self.variance
    }
}

#[derive(Clone, Debug)]
pub struct Kalman {
    pub x: Vector,
    p: Covariance,
    /// They go through every operation with the estimate's error.
    pub signatures: Signatures,
}

impl Default for Kalman {
    fn default() -> Self {
        Self { x: Vector::zeros(), p: Covariance::default(), signatures: Signatures::default() }
    }
}

impl Stored for Kalman {
    fn visit(&mut self, visitor: &mut Visitor) {
        visitor.field("mean", &mut self.x.data.0);
        visitor.field("covariance", &mut self.p.matrix().data.0);
        visitor.field("signatures", &mut self.signatures);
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
        self.signatures.errors[state].fill(0.0);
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
    pub fn add_noise(&mut self, state: usize, variance: f64) {
        self.p.add_variance(state, variance);
    }

    /// `P ← P + r·rᵀ`: noise that moves several states together.
    pub fn add_noise_along(&mut self, r: &Vector) {
        self.p.matrix().ger(1.0, r, r, 1.0);
    }

    /// The step of a Gauss-Markov state: multiplies it by `factor`, and adds noise of this variance.
    pub fn decay(&mut self, state: usize, factor: f64, variance: f64) {
        self.x[state] *= factor;
        self.p.scale(state, factor);
        self.signatures.errors[state].iter_mut().for_each(|error| *error *= factor);
        self.add_noise(state, variance);
    }

    /// Fading memory for the states from `first` on: `P_ij ← (1 + a_i·a_j)·P_ij`.
    pub fn fade(&mut self, first: usize, a: &[f64]) {
        for (column, a_i) in self.p.matrix().data.0[first..].iter_mut().zip(a) {
            column[first..].iter_mut().zip(a).for_each(|(entry, a_j)| *entry *= 1.0 + a_i * a_j);
        }
    }

    /// `x ← F·x` and `P ← F·P·Fᵀ`, where F is the identity but for these rows.
    pub fn transform(&mut self, rows: &[(usize, Row)]) {
        self.settle();
        let mut products = ArrayVec::<_, MAX_ROWS>::new();
        products.extend(rows.iter().map(|(_, row)| (self.mean(row), self.covariance(row))));
        let errors: ArrayVec<_, MAX_ROWS> =
            rows.iter().map(|(_, row)| self.signatures.along(&row.slope)).collect();
        for (&(state, _), errors) in rows.iter().zip(&errors) {
            self.signatures.errors[state] = *errors;
        }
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

    /// Drops the state `first`, and moves those after it up. The last one stays, and so stands twice.
    pub fn shift(&mut self, first: usize) {
        self.x.as_mut_slice().copy_within(first + 1.., first);
        self.signatures.errors.copy_within(first + 1.., first);
        let columns = &mut self.p.matrix().data.0;
        columns.copy_within(first + 1.., first);
        columns.iter_mut().for_each(|column| column.copy_within(first + 1.., first));
    }

    /// That of a measurement whose noise has the variance `noise`.
    pub fn innovation(&self, row: &Row, measured: f64, noise: f64) -> Innovation {
        self.predict(row, measured, noise).0
    }

    /// The measurement update. Returns the innovation.
    pub fn update(&mut self, row: &Row, measured: f64, noise: f64) -> Innovation {
        let (innovation, cross) = self.predict(row, measured, noise);
        let Innovation { value, variance } = innovation;
        self.x.axpy(value / variance, &cross, 1.0);
        self.p.subtract(&cross, variance.sqrt().recip());
        self.signatures.correct(&row.slope, value, variance, &cross);
        innovation
    }

    fn predict(&self, row: &Row, measured: f64, noise: f64) -> (Innovation, Vector) {
        let cross = self.covariance(row);
        let own = dot(&row.slope, &cross).max(0.0);
        let variance = own + noise.max(MIN_NOISE_FRACTION * own);
        (Innovation { value: measured - self.mean(row), variance }, cross)
    }
}
