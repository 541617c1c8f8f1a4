//! A number with its derivatives by the first `N` states, so that the car's equations give their own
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

    #[inline(never)]
    pub fn state(x: &Vector, index: usize) -> Self {
        Self { value: x[index], slope: SVector::from_fn(|i, _| f64::from(i == index)) }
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

    /// The number as a function of the state, linearised about `x`.
    #[inline(never)]
    pub fn row(&self, x: &Vector) -> Row {
        let mut slope = Vector::zeros();
        slope.as_mut_slice()[..N].copy_from_slice(self.slope.as_slice());
        Row { constant: self.value - self.slope.dot(&x.fixed_rows::<N>(0)), slope }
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
