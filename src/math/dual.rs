//! A number with its derivatives by `N` states, so that the car's equations give their own
//! rows of F and H. With `N` = 0 it is a plain number.

use std::ops::{Add, Div, Mul, Sub};

use nalgebra::SVector;

use super::kalman::{Row, Vector};

#[derive(Clone, Copy, Debug)]
pub struct Dual<const N: usize> {
    pub value: f64,
    slope: SVector<f64, N>,
}

impl<const N: usize> Dual<N> {
    pub fn constant(value: f64) -> Self {
        Self { value, slope: SVector::zeros() }
    }

    /// The variable in this `slot`.
    pub fn variable(value: f64, slot: usize) -> Self {
        Self { value, slope: SVector::from_fn(|i, _| f64::from(i == slot)) }
    }

    /// The same where the variables are the first states of `x`.
    pub fn state(x: &Vector, index: usize) -> Self {
        Self::variable(x[index], index)
    }

    /// The same number, with this fraction of its derivatives.
    pub fn weighted(self, fraction: f64) -> Self {
        Self { slope: self.slope * fraction, ..self }
    }

    /// The larger of the two, with its derivatives.
    pub fn max(self, other: Self) -> Self {
        if self.value >= other.value { self } else { other }
    }

    pub fn min(self, other: Self) -> Self {
        if self.value <= other.value { self } else { other }
    }

    /// Adds the number to `row` as a function of these `states`, linearised about `x`.
    #[inline(always)]
    pub fn add_as(&self, states: [usize; N], row: &mut Row, x: &Vector) {
        row.constant += self.value;
        for (state, slope) in states.into_iter().zip(self.slope.as_slice()) {
            row.add_deviation(state, *slope, x);
        }
    }

    /// The same where the variables are the first states.
    #[inline(never)]
    pub fn add_to(&self, row: &mut Row, x: &Vector) {
        row.constant += self.value - self.slope.dot(&x.fixed_rows::<N>(0));
        let slopes = row.slope.as_mut_slice().iter_mut().zip(self.slope.as_slice());
        slopes.for_each(|(slope, own)| *slope += own);
    }

    /// Those as a row of their own.
    pub fn row(&self, x: &Vector) -> Row {
        let mut row = Row::default();
        self.add_to(&mut row, x);
        row
    }
}

impl<const N: usize> Add for Dual<N> {
    type Output = Self;
    fn add(self, other: Self) -> Self {
        Self { value: self.value + other.value, slope: self.slope + other.slope }
    }
}

impl<const N: usize> Add<f64> for Dual<N> {
    type Output = Self;
    fn add(self, other: f64) -> Self {
        Self { value: self.value + other, ..self }
    }
}

impl<const N: usize> Sub for Dual<N> {
    type Output = Self;
    fn sub(self, other: Self) -> Self {
        Self { value: self.value - other.value, slope: self.slope - other.slope }
    }
}

impl<const N: usize> Mul for Dual<N> {
    type Output = Self;
    fn mul(self, other: Self) -> Self {
        let slope = self.slope * other.value + other.slope * self.value;
        Self { value: self.value * other.value, slope }
    }
}

impl<const N: usize> Mul<f64> for Dual<N> {
    type Output = Self;
    fn mul(self, factor: f64) -> Self {
        Self { value: self.value * factor, slope: self.slope * factor }
    }
}

impl<const N: usize> Div for Dual<N> {
    type Output = Self;
    fn div(self, other: Self) -> Self {
        let value = self.value / other.value;
        Self { value, slope: (self.slope - other.slope * value) * other.value.recip() }
    }
}
