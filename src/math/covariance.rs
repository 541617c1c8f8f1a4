//! The filter's covariance `P`, and the few loops in which the filter spends most of its time.
//!
//! A correction takes `r·rᵀ` from `P`. That is bound by writing `P`, so a few `r` wait, and are then
//! taken in one pass.

use arrayvec::ArrayVec;
use nalgebra::{SMatrix, SVector};

use super::Quad;
use super::kalman::STATES;
use super::vector::{Task, Vector as Four, dispatch};

pub type Vector = SVector<f64, STATES>;
pub type Matrix = SMatrix<f64, STATES, STATES>;

/// The most corrections that wait. Their parts just fill the CPU's registers.
const WAITING: usize = 4;
/// The fours in a vector, and in a part of one.
const FOURS: usize = STATES / 4;
const PART: usize = 3;

/// `P = settled − Σ r·rᵀ`. It is symmetric to the bit.
#[derive(Clone, Debug)]
#[repr(C, align(64))]
pub struct Covariance {
    settled: Matrix,
    roots: ArrayVec<Vector, WAITING>,
}

impl Default for Covariance {
    fn default() -> Self {
        Self { settled: Matrix::zeros(), roots: ArrayVec::new() }
    }
}

impl Covariance {
    /// `P` itself, to be changed at will.
    pub fn matrix(&mut self) -> &mut Matrix {
        match self.roots.len() {
            0 => {}
            1 => dispatch(Settle::<1>(self)),
            2 => dispatch(Settle::<2>(self)),
            3 => dispatch(Settle::<3>(self)),
            _ => dispatch(Settle::<WAITING>(self)),
        }
        &mut self.settled
    }

    /// `P`, after a call of [`Self::matrix`].
    pub fn settled(&self) -> &Matrix {
        debug_assert!(self.roots.is_empty());
        &self.settled
    }

    pub fn variance(&self, state: usize) -> f64 {
        let roots = self.roots.iter().map(|root| root[state]);
        roots.fold(self.settled[(state, state)], |variance, r| variance - r * r)
    }

    /// `P·h`.
    pub fn times(&self, h: &Vector) -> Vector {
        dispatch(Times(self, h))
    }

    /// `P ← P − r·rᵀ`, with `r = scale·direction`.
    pub fn subtract(&mut self, direction: &Vector, scale: f64) {
        if self.roots.is_full() {
            self.matrix();
        }
        self.roots.push(direction * scale);
    }

    pub fn add_variance(&mut self, state: usize, variance: f64) {
        self.settled[(state, state)] += variance;
    }

    /// Multiplies a state's row and its column by `factor`.
    pub fn scale(&mut self, state: usize, factor: f64) {
        let columns = &mut self.settled.data.0;
        columns[state].iter_mut().for_each(|entry| *entry *= factor);
        columns.iter_mut().for_each(|column| column[state] *= factor);
        self.roots.iter_mut().for_each(|root| root[state] *= factor);
    }
}

/// `aᵀ·b`.
pub fn dot(a: &Vector, b: &Vector) -> f64 {
    sum_of_products::<Quad>(&a.data.0[0], &b.data.0[0]).first()
}

fn four<V: Four>(numbers: &[f64; STATES], index: usize) -> V {
    V::load(&Quad(numbers.as_chunks().0[index]))
}

fn part_of<V: Four>(numbers: &[f64; STATES], first: usize) -> [V; PART] {
    [four(numbers, first), four(numbers, first + 1), four(numbers, first + 2)]
}

#[inline(always)]
fn sum_of_products<V: Four>(a: &[f64; STATES], b: &[f64; STATES]) -> V {
    let mut sums = [V::all(0.0); PART];
    for index in 0..FOURS {
        sums[index % PART] = sums[index % PART] + four::<V>(a, index) * four(b, index);
    }
    (sums[0] + sums[1] + sums[2]).total()
}

struct Times<'a>(&'a Covariance, &'a Vector);

impl Task for Times<'_> {
    type Output = Vector;

    #[inline(always)]
    fn run<V: Four>(self) -> Vector {
        let (Covariance { settled, roots }, h) = (self.0, &self.1.data.0[0]);
        // Most of `h` is zero, and only the other columns are read.
        let mut used = 0_u64;
        for index in 0..FOURS {
            let (zero, slopes) = (V::all(0.0), four::<V>(h, index));
            used |= zero.below(slopes.max(zero - slopes)).bits() << (4 * index);
        }
        let mut sum = [V::all(0.0); FOURS];
        while used != 0 {
            let state = used.trailing_zeros() as usize;
            used &= used - 1;
            for (index, sum) in sum.iter_mut().enumerate() {
                *sum = *sum + V::all(h[state]) * four(&settled.data.0[state], index);
            }
        }
        for root in roots {
            let factor = sum_of_products::<V>(h, &root.data.0[0]);
            for (index, sum) in sum.iter_mut().enumerate() {
                *sum = *sum - factor * four(&root.data.0[0], index);
            }
        }
        let mut product = Vector::zeros();
        for (four, sum) in product.data.0[0].as_chunks_mut().0.iter_mut().zip(sum) {
            *four = sum.store().0;
        }
        product
    }
}

/// Takes the `N` waiting corrections from the matrix.
struct Settle<'a, const N: usize>(&'a mut Covariance);

impl<const N: usize> Task for Settle<'_, N> {
    type Output = ();

    #[inline(always)]
    fn run<V: Four>(self) {
        let Covariance { settled, roots } = self.0;
        let waiting: &[Vector; N] = roots.first_chunk().expect("so many are waiting");
        for first in (0..FOURS).step_by(PART) {
            let mut parts = [[V::all(0.0); PART]; N];
            for (part, root) in parts.iter_mut().zip(waiting) {
                *part = part_of(&root.data.0[0], first);
            }
            for (state, column) in settled.data.0.iter_mut().enumerate() {
                let mut entries = part_of::<V>(column, first);
                for (part, root) in parts.iter().zip(waiting) {
                    let factor = V::all(root[state]);
                    for (entries, slots) in entries.iter_mut().zip(part) {
                        *entries = *entries - factor * *slots;
                    }
                }
                for (four, entries) in column.as_chunks_mut().0[first..].iter_mut().zip(entries) {
                    *four = entries.store().0;
                }
            }
        }
        roots.clear();
    }
}
