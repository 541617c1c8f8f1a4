//! The pieces of a stage's cost, as sets of slots.

use crate::math::Slots;
use crate::stored::{Stored, Visitor};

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
