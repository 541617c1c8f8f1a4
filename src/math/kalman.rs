//! A Kalman filter's mean and covariance, and the operations on them.

use arrayvec::ArrayVec;

use super::Quad;
use super::covariance::{Covariance, Line, dot_with};
pub use super::covariance::{STATES, Vector, dot};
use super::mean::{TINY, flush};
pub use super::row::Row;
use super::signatures::Likelihoods;
use super::vector::{Task, Vector as Four, dispatch};
use crate::stored::{Stored, Visitor};

/// The most states that one transition changes.
const MAX_ROWS: usize = 24;
/// No measurement counts as more exact than this fraction of its prediction's variance. Rounding could
/// otherwise leave the covariance indefinite.
const MIN_NOISE_FRACTION: f64 = 1e-7;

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
#[repr(C)]
pub struct Kalman {
    p: Covariance,
    pub x: Vector,
    pub likelihoods: Likelihoods,
}

impl Default for Kalman {
    fn default() -> Self {
        Self { x: Vector::zeros(), p: Covariance::default(), likelihoods: Likelihoods::default() }
    }
}

impl Stored for Kalman {
    fn visit(&mut self, visitor: &mut Visitor) {
        visitor.field("mean", &mut self.x.data.0);
        for line in self.p.lines() {
            let (covariances, signatures) = line.0.split_at_mut(STATES);
            visitor.field("covariance", &mut &mut *covariances);
            visitor.field("signatures.errors", &mut &mut *signatures);
        }
        visitor.field("signatures", &mut self.likelihoods);
    }
}

impl Kalman {
    pub fn mean(&self, row: &Row) -> f64 {
        mean::<Quad>(row, &self.x)
    }

    pub fn variance(&self, state: usize) -> f64 {
        self.p.variance(state)
    }

    /// Finishes the corrections so far.
    pub fn settle(&mut self) {
        self.p.lines();
    }

    /// The covariance of every state with one of them, after [`Self::settle`].
    pub fn column(&self, state: usize) -> &[f64; STATES] {
        self.p.settled()[state].covariances()
    }

    /// `P·Hᵀ`: the covariance of every state with `row`.
    pub fn covariance(&self, row: &Row) -> Vector {
        let mut product = Line::ZERO;
        dispatch(Times(&self.p, &row.slope, &mut product));
        Vector::from(*product.covariances())
    }

    /// Whether all is finite and no variance is negative.
    pub fn is_sound(&self) -> bool {
        (0..STATES).all(|i| self.x[i].is_finite() && (0.0..f64::MAX).contains(&self.variance(i)))
    }

    /// Whether no eigenvalue of the correlations is negative, beyond rounding.
    #[cfg(test)]
    pub fn is_definite(&self) -> bool {
        let p = nalgebra::SMatrix::<_, STATES, STATES>::from_fn(|i, j| self.column(i)[j]);
        let scales = p.diagonal().map(|variance| (variance + 1e-24).sqrt().recip());
        let correlations = p.component_mul(&(scales * scales.transpose()));
        (correlations + nalgebra::SMatrix::identity() * 1e-5).cholesky().is_some()
    }

    /// Makes a state independent of the others, with this mean and standard deviation.
    pub fn set(&mut self, state: usize, mean: f64, std: f64) {
        self.x[state] = mean;
        let lines = self.p.lines();
        lines.iter_mut().for_each(|line| line.0[state] = 0.0);
        lines[state] = Line::ZERO;
        self.add_noise(state, std * std);
    }

    /// Moves a state's mean to `mean`, and with it the others as far as they go with that state.
    pub fn project(&mut self, state: usize, mean: f64) {
        let (change, variance) = (mean - self.x[state], self.variance(state));
        if change != 0.0 && variance > 0.0 {
            self.x += self.covariance(&Row::of([(state, 1.0)])) * (change / variance);
        }
        self.x[state] = mean;
    }

    /// Adds a diagonal entry of Q.
    pub fn add_noise(&mut self, state: usize, variance: f64) {
        self.p.add_variance(state, variance);
    }

    /// `P ← P + r·rᵀ`: noise that moves several states together.
    #[inline(never)]
    pub fn add_noise_along(&mut self, r: &Vector) {
        for (line, factor) in
            self.p.lines().iter_mut().zip(r.as_slice()).filter(|(_, r)| **r != 0.0)
        {
            line.0.iter_mut().zip(r.as_slice()).for_each(|(entry, r)| *entry += factor * r);
        }
    }

    /// The step of a Gauss-Markov state: multiplies it by `factor`, and adds noise of this variance.
    pub fn decay(&mut self, state: usize, factor: f64, variance: f64) {
        self.x[state] = flush(self.x[state] * factor);
        self.p.scale(state, factor);
        if (f64::MIN_POSITIVE..TINY).contains(&self.variance(state)) {
            self.set(state, self.x[state], 0.0);
        }
        self.add_noise(state, variance);
    }

    /// Fading memory for the states from `first` on: `P_ij ← (1 + a_i·a_j)·P_ij`.
    pub fn fade(&mut self, first: usize, a: &[f64]) {
        for (line, a_i) in self.p.lines()[first..].iter_mut().zip(a) {
            line.0[first..].iter_mut().zip(a).for_each(|(entry, a_j)| *entry *= 1.0 + a_i * a_j);
        }
    }

    /// `x ← F·x` and `P ← F·P·Fᵀ`, where F is the identity but for these rows.
    pub fn transform(&mut self, rows: &[(usize, Row)]) {
        self.settle();
        dispatch(Transform(self, rows));
    }

    /// Drops the state `first`, and moves those after it up. The last one stays, and so stands twice.
    pub fn shift(&mut self, first: usize) {
        self.x.as_mut_slice().copy_within(first + 1.., first);
        let lines = self.p.lines();
        lines.copy_within(first + 1.., first);
        lines.iter_mut().for_each(|line| line.0.copy_within(first + 1..STATES, first));
    }

    /// Makes a hypothesis that of a jump of `state`, now.
    pub fn begin_signature(&mut self, hypothesis: usize, state: usize) {
        let lines = self.p.lines();
        lines.iter_mut().for_each(|line| line.0[STATES + hypothesis] = 0.0);
        lines[state].0[STATES + hypothesis] = 1.0;
        self.likelihoods.forget(hypothesis);
    }

    /// `μ`, after [`Self::settle`].
    pub fn signature(&self, hypothesis: usize) -> Vector {
        Vector::from_fn(|state, _| self.p.settled()[state].signatures()[hypothesis])
    }

    /// That of a measurement whose noise has the variance `noise`.
    pub fn innovation(&self, row: &Row, measured: f64, noise: f64) -> Innovation {
        dispatch(Test(self, row, [measured, noise]))
    }

    /// The measurement update. Returns the innovation.
    pub fn update(&mut self, row: &Row, measured: f64, noise: f64) -> Innovation {
        dispatch(Update(self, row, [measured, noise]))
    }
}

/// `S`, for a prediction with the variance `own`.
#[inline(always)]
fn with_noise(own: f64, noise: f64) -> f64 {
    own.max(0.0) + noise.max(MIN_NOISE_FRACTION * own)
}

#[inline(always)]
fn mean<V: Four>(row: &Row, x: &Vector) -> f64 {
    row.constant + dot_with::<V>(&row.slope, &x.data.0[0])
}

struct Times<'a>(&'a Covariance, &'a Vector, &'a mut Line);

impl Task for Times<'_> {
    type Output = ();

    #[inline(always)]
    fn run<V: Four>(self) {
        self.0.times::<V>(self.1, self.2);
    }
}

struct Test<'a>(&'a Kalman, &'a Row, [f64; 2]);

impl Task for Test<'_> {
    type Output = Innovation;

    #[inline(always)]
    fn run<V: Four>(self) -> Innovation {
        let Self(Kalman { x, p, .. }, row, [measured, noise]) = self;
        let variance = with_noise(p.variance_along::<V>(&row.slope), noise);
        Innovation { value: measured - mean::<V>(row, x), variance }
    }
}

struct Update<'a>(&'a mut Kalman, &'a Row, [f64; 2]);

impl Task for Update<'_> {
    type Output = Innovation;

    #[inline(always)]
    fn run<V: Four>(self) -> Innovation {
        let Self(Kalman { x, p, likelihoods }, row, [measured, noise]) = self;
        let value = measured - mean::<V>(row, x);
        let (variance, root) = p.correct::<V>(&row.slope, |own| with_noise(own, noise));
        let normalised = value * variance.sqrt().recip();
        x.as_mut_slice().iter_mut().zip(&root.0).for_each(|(x, r)| *x += r * normalised);
        likelihoods.add(root.signatures(), normalised);
        Innovation { value, variance }
    }
}

struct Transform<'a>(&'a mut Kalman, &'a [(usize, Row)]);

impl Task for Transform<'_> {
    type Output = ();

    #[inline(always)]
    fn run<V: Four>(self) {
        let (Self(Kalman { x, p, .. }, rows), mut products) =
            (self, ArrayVec::<_, MAX_ROWS>::new());
        let mut product = Line::ZERO;
        for (_, row) in rows {
            p.times::<V>(&row.slope, &mut product);
            products.push((mean::<V>(row, x), product));
        }
        let lines = p.lines();
        for (&(state, _), (mean, product)) in rows.iter().zip(&products) {
            (x[state], lines[state]) = (*mean, *product);
            lines.iter_mut().zip(&product.0).for_each(|(line, entry)| line.0[state] = *entry);
        }
        for (i, (first, row)) in rows.iter().enumerate() {
            for (&(second, _), (_, product)) in rows.iter().zip(&products).skip(i) {
                let entry = dot_with::<V>(&row.slope, product.covariances());
                let entry = if *first == second { entry.max(0.0) } else { entry };
                (lines[*first].0[second], lines[second].0[*first]) = (entry, entry);
            }
        }
    }
}
