//! Sets of a vector's four slots.

use std::ops::{BitAnd, BitOr, Not};

use super::quad::Quad;

/// Slot `i` is in the set if bit `i` is set.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Slots(pub u8);

impl Slots {
    pub const NONE: Self = Self(0);
    pub const ALL: u8 = 0b1111;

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
