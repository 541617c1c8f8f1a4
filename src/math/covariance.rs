//! The filter's covariance `P` with the signatures `μ` beside it, and the few loops in which the filter
//! spends most of its time.
//!
//! A correction takes `r·[rᵀ g]` from `[P μ]`. That is bound by writing the matrix, so the corrections
//! wait, and are then taken in one pass over half of `P`.

use arrayvec::ArrayVec;
use nalgebra::SVector;

use super::Quad;
use super::vector::{Task, Vector as Four, dispatch};

/// The length of the state, and the number of signatures. The loops are unrolled for them.
pub const STATES: usize = 48;
pub const HYPOTHESES: usize = 20;
/// The most corrections that wait. Each makes the products after it dearer.
const WAITING: usize = 6;
/// The fours in a vector, and in a line.
const FOURS: usize = STATES / 4;
const WIDTH: usize = FOURS + HYPOTHESES / 4;

pub type Vector = SVector<f64, STATES>;

/// A row of `[P μ]`, or a sum of such rows.
#[derive(Clone, Copy, Debug)]
#[repr(align(32))]
pub struct Line(pub [f64; STATES + HYPOTHESES]);

impl Line {
    pub const ZERO: Self = Self([0.0; STATES + HYPOTHESES]);

    pub fn covariances(&self) -> &[f64; STATES] {
        self.0.first_chunk().expect("they come first")
    }

    pub fn signatures(&self) -> &[f64] {
        &self.0[STATES..]
    }

    #[inline(always)]
    fn put<V: Four>(&mut self, index: usize, four: V) {
        self.0.as_chunks_mut().0[index] = four.store().0;
    }
}

/// `[P μ] = settled − Σ r·[rᵀ g]`. `P` is symmetric to the bit.
#[derive(Clone, Debug)]
pub struct Covariance {
    settled: [Line; STATES],
    roots: [Line; WAITING],
    waiting: usize,
}

impl Default for Covariance {
    fn default() -> Self {
        Self { settled: [Line::ZERO; STATES], roots: [Line::ZERO; WAITING], waiting: 0 }
    }
}

impl Covariance {
    /// `[P μ]` itself, to be changed at will.
    pub fn lines(&mut self) -> &mut [Line; STATES] {
        if self.waiting > 0 {
            dispatch(Settle(self));
        }
        &mut self.settled
    }

    /// `[P μ]`, after a call of [`Self::lines`].
    pub fn settled(&self) -> &[Line; STATES] {
        debug_assert!(self.waiting == 0);
        &self.settled
    }

    pub fn variance(&self, state: usize) -> f64 {
        let roots = self.roots[..self.waiting].iter().map(|root| root.0[state]);
        roots.fold(self.settled[state].0[state], |variance, r| variance - r * r)
    }

    pub fn add_variance(&mut self, state: usize, variance: f64) {
        self.settled[state].0[state] += variance;
    }

    /// Multiplies a state's row and its column by `factor`.
    pub fn scale(&mut self, state: usize, factor: f64) {
        self.settled[state].0.iter_mut().for_each(|entry| *entry *= factor);
        let lines = self.settled.iter_mut().chain(&mut self.roots[..self.waiting]);
        lines.for_each(|line| line.0[state] *= factor);
    }

    /// `h·P·hᵀ`.
    #[inline(always)]
    pub fn variance_along<V: Four>(&self, h: &Vector) -> f64 {
        let mut product = Line::ZERO;
        add_rows::<V, FOURS>(&self.settled, h, used::<V>(h), &[], 0, &mut product);
        let taken = self.roots[..self.waiting].iter();
        let mut variance = dot_with::<V>(h, product.covariances());
        for root in taken {
            variance -= dot_with::<V>(h, root.covariances()).powi(2);
        }
        variance
    }

    /// Writes `h·[P μ]`.
    #[inline(always)]
    pub fn times<V: Four>(&self, h: &Vector, product: &mut Line) {
        times::<V>(&self.settled, &self.roots[..self.waiting], h, product);
    }

    /// The correction by a measurement with the row `h`, where `variance` gives `S` from `h·P·hᵀ`. Returns `S`,
    /// and `[rᵀ g] = h·[P μ]/√S`.
    #[inline(always)]
    pub fn correct<V: Four>(&mut self, h: &Vector, variance: impl Fn(f64) -> f64) -> (f64, &Line) {
        if self.waiting == WAITING {
            self.lines();
        }
        let (waiting, free) = self.roots.split_at_mut(self.waiting);
        let root = &mut free[0];
        times::<V>(&self.settled, waiting, h, root);
        let variance = variance(dot_with::<V>(h, root.covariances()));
        let scale = variance.sqrt().recip();
        root.0.iter_mut().for_each(|entry| *entry *= scale);
        self.waiting += 1;
        (variance, root)
    }
}

#[inline(always)]
fn times<V: Four>(settled: &[Line; STATES], roots: &[Line], h: &Vector, product: &mut Line) {
    let (mut taken, used) = (ArrayVec::<_, WAITING>::new(), used::<V>(h));
    for root in roots {
        taken.push((dot_with::<V>(h, root.covariances()), root));
    }
    add_rows::<V, FOURS>(settled, h, used, &taken, 0, product);
    add_rows::<V, { WIDTH - FOURS }>(settled, h, used, &taken, FOURS, product);
}

/// `aᵀ·b`.
pub fn dot(a: &Vector, b: &Vector) -> f64 {
    dot_with::<Quad>(a, &b.data.0[0])
}

/// The same in vectors of this kind.
#[inline(always)]
pub fn dot_with<V: Four>(a: &Vector, b: &[f64; STATES]) -> f64 {
    let mut sums = [V::all(0.0); 3];
    for index in 0..FOURS {
        sums[index % 3] = sums[index % 3] + four::<V>(a.as_slice(), index) * four(b, index);
    }
    (sums[0] + sums[1] + sums[2]).total().first()
}

#[inline(always)]
fn four<V: Four>(numbers: &[f64], index: usize) -> V {
    V::load(&Quad(numbers.as_chunks().0[index]))
}

/// A bit for each entry of `h` that is not zero. Few are set.
#[inline(always)]
fn used<V: Four>(h: &Vector) -> u64 {
    let mut used = 0;
    for index in 0..FOURS {
        let (zero, slopes) = (V::all(0.0), four::<V>(h.as_slice(), index));
        used |= zero.below(slopes.max(zero - slopes)).bits() << (4 * index);
    }
    used
}

/// Writes `N` fours, from the `first` on, of `h·lines` less the multiples of the lines that are `taken`.
#[inline(always)]
fn add_rows<V: Four, const N: usize>(
    lines: &[Line; STATES],
    h: &Vector,
    mut used: u64,
    taken: &[(f64, &Line)],
    first: usize,
    product: &mut Line,
) {
    let mut sums = [V::all(0.0); N];
    while used != 0 {
        let state = used.trailing_zeros() as usize;
        used &= used - 1;
        for (index, sum) in sums.iter_mut().enumerate() {
            *sum = *sum + V::all(h[state]) * four(&lines[state].0, first + index);
        }
    }
    for (factor, line) in taken {
        for (index, sum) in sums.iter_mut().enumerate() {
            *sum = *sum - V::all(*factor) * four(&line.0, first + index);
        }
    }
    for (index, sum) in sums.into_iter().enumerate() {
        product.put(first + index, sum);
    }
}

/// Takes the waiting corrections from the matrix.
struct Settle<'a>(&'a mut Covariance);

impl Task for Settle<'_> {
    type Output = ();

    #[inline(always)]
    fn run<V: Four>(self) {
        let Covariance { settled, roots, waiting } = self.0;
        let roots = &roots[..std::mem::take(waiting)];
        for row in 0..FOURS {
            let odd = (WIDTH - row) % 2;
            if odd == 1 {
                settle_tile::<V, 1>(settled, roots, row, row);
            }
            for column in (row + odd..WIDTH - 1).step_by(2) {
                settle_tile::<V, 2>(settled, roots, row, column);
            }
        }
    }
}

/// Does so for four rows and `N` fours of columns, and mirrors them below the diagonal.
#[inline(always)]
fn settle_tile<V: Four, const N: usize>(
    lines: &mut [Line; STATES],
    roots: &[Line],
    row: usize,
    column: usize,
) {
    let mut tile = [[V::all(0.0); 4]; N];
    for (j, block) in tile.iter_mut().enumerate() {
        for (i, entries) in block.iter_mut().enumerate() {
            *entries = four(&lines[4 * row + i].0, column + j);
        }
    }
    for root in roots {
        for (j, block) in tile.iter_mut().enumerate() {
            for (i, entries) in block.iter_mut().enumerate() {
                *entries = *entries - V::all(root.0[4 * row + i]) * four(&root.0, column + j);
            }
        }
    }
    for (j, block) in tile.into_iter().enumerate() {
        for (i, entries) in block.into_iter().enumerate() {
            lines[4 * row + i].put(column + j, entries);
        }
        if column + j < FOURS {
            for (i, entries) in V::transposed(block).into_iter().enumerate() {
                lines[4 * (column + j) + i].put(row, entries);
            }
        }
    }
}
