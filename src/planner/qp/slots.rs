//! Sets of a vector's four slots, and the pieces of the cost that they choose.

use std::ops::{BitAnd, BitOr, Not};

use super::quad::Quad;
use crate::planner::record::{Stored, Visitor};

/// Slot `i` is in the set if bit `i` is set.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Slots(pub(super) u8);

impl Slots {
    pub const NONE: Self = Self(0);
    const ALL: u8 = 0b1111;

    pub const fn only(slot: usize) -> Self {
        Self(1 << slot)
    }

    pub fn bits(self) -> u64 {
        self.0.into()
    }

    /// The slots in the set, ascending.
    pub fn iter(mut self) -> impl Iterator<Item = usize> {
        std::iter::from_fn(move || {
            let slot = (self.0 != 0).then(|| self.0.trailing_zeros() as usize)?;
            self.0 &= self.0 - 1;
            Some(slot)
        })
    }

    /// 1 in these slots, and 0 in the others.
    pub fn ones(self) -> &'static Quad {
        static ONES: [Quad; 16] = {
            let mut ones = [Quad::ZERO; 16];
            let mut i = 0;
            while i < 64 {
                ones[i / 4].0[i % 4] = (((i / 4) >> (i % 4)) & 1) as f64;
                i += 1;
            }
            ones
        };
        &ONES[usize::from(self.0 & Self::ALL)]
    }
}

impl BitAnd for Slots {
    type Output = Self;
    fn bitand(self, other: Self) -> Self {
        Self(self.0 & other.0)
    }
}

impl BitOr for Slots {
    type Output = Self;
    fn bitor(self, other: Self) -> Self {
        Self(self.0 | other.0)
    }
}

impl Not for Slots {
    type Output = Self;
    fn not(self) -> Self {
        Self(self.0 ^ Self::ALL)
    }
}

/// The slots that lie below a band, and those above it.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Sides {
    pub below: Slots,
    pub above: Slots,
}

/// Which quadratic piece of a stage's cost holds.
#[derive(Clone, Copy, Debug, Default)]
#[repr(align(4))]
pub struct Pieces {
    pub funnel: Sides,
    pub guard: Sides,
}

impl Pieces {
    fn sets(self) -> [u8; 4] {
        [self.funnel.below.0, self.funnel.above.0, self.guard.below.0, self.guard.above.0]
    }
}

/// All four sets at once, since the solver could not predict a branch for each.
impl PartialEq for Pieces {
    fn eq(&self, other: &Self) -> bool {
        u32::from_le_bytes(self.sets()) == u32::from_le_bytes(other.sets())
    }
}

/// One number, with four bits for each set.
impl Stored for Pieces {
    fn visit(&mut self, visitor: &mut Visitor) {
        let mut number = self.sets().iter().rev().fold(0, |bits, &set| bits << 4 | u16::from(set));
        number.visit(visitor);
        let sides = |shift: u32| {
            let [below, above] =
                [shift, shift + 4].map(|shift| Slots((number >> shift) as u8 & Slots::ALL));
            Sides { below, above }
        };
        *self = Self { funnel: sides(0), guard: sides(8) };
    }
}
