//! Four numbers that are worked on side by side, as they lie in memory.

use std::ops::{Add, AddAssign, Index, IndexMut, Mul, Sub};

use wide::f64x4;

#[derive(Clone, Copy, Debug, Default, PartialEq)]
#[repr(align(32))]
pub struct Quad(pub [f64; 4]);

impl Quad {
    pub const ZERO: Self = Self::all(0.0);

    pub const fn all(value: f64) -> Self {
        Self([value; 4])
    }

    /// `f` of both, in the vectors that every CPU of this kind has.
    pub(super) fn with(self, other: Self, f: impl Fn(f64x4, f64x4) -> f64x4) -> Self {
        Self(f(self.0.into(), other.0.into()).into())
    }

    pub fn sum(self) -> f64 {
        (self.0[0] + self.0[2]) + (self.0[1] + self.0[3])
    }

    pub fn dot(self, other: Self) -> f64 {
        (self * other).sum()
    }
}

impl Add for Quad {
    type Output = Self;
    fn add(self, other: Self) -> Self {
        self.with(other, Add::add)
    }
}

impl AddAssign for Quad {
    fn add_assign(&mut self, other: Self) {
        *self = *self + other;
    }
}

impl Sub for Quad {
    type Output = Self;
    fn sub(self, other: Self) -> Self {
        self.with(other, Sub::sub)
    }
}

impl Mul for Quad {
    type Output = Self;
    fn mul(self, other: Self) -> Self {
        self.with(other, Mul::mul)
    }
}

impl Mul<f64> for Quad {
    type Output = Self;
    fn mul(self, factor: f64) -> Self {
        self * Self::all(factor)
    }
}

impl Index<usize> for Quad {
    type Output = f64;
    fn index(&self, slot: usize) -> &f64 {
        &self.0[slot]
    }
}

impl IndexMut<usize> for Quad {
    fn index_mut(&mut self, slot: usize) -> &mut f64 {
        &mut self.0[slot]
    }
}
