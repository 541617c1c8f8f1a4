//! Why a message gave no road.

use std::fmt;

use crate::stored::{Stored, Visitor};

/// The largest message that is read, in bytes.
pub const MAX_BYTES: usize = 64 << 20;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Fault {
    Empty,
    Oversized,
    Damaged,
    MapTooLarge,
    NoHost,
    NotFinite,
    NoMap,
    NoLane,
    NoBoundary,
    Stale,
}

impl Stored for Option<Fault> {
    fn visit(&mut self, visitor: &mut Visitor) {
        use Fault::*;
        let all = [
            Empty,
            Oversized,
            Damaged,
            MapTooLarge,
            NoHost,
            NotFinite,
            NoMap,
            NoLane,
            NoBoundary,
            Stale,
        ];
        let all: [_; 11] = std::array::from_fn(|i| all.get(i.wrapping_sub(1)).copied());
        visitor.choice(self, &all);
    }
}

/// It follows the variable's name.
impl fmt::Display for Fault {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::Empty => "is empty: its address or its size is 0. Is it connected?",
            Self::Oversized => "is not read: its size is negative or above 64 MiB",
            Self::Damaged => "is damaged, cut short, or no protocol buffer",
            Self::MapTooLarge => {
                "has more lanes or points than there is room for. Give a large map in \
                 OSMPGroundTruthInit"
            }
            Self::NoHost => {
                "has no host vehicle: no moving object has its id and a position. Is the message \
                 of the right type?"
            }
            Self::NotFinite => "gives a position or a motion that is not finite, or absurdly large",
            Self::NoMap => {
                "has come without a map, and so has OSMPGroundTruthInit: no driving lane has a \
                 centre line or two boundaries within 12 m"
            }
            Self::NoLane => "has the host vehicle more than 10 m from any driving lane",
            Self::NoBoundary => "has no detected lane boundary beside the host vehicle",
            Self::Stale => "has brought no new frame for 0.3 s. It needs 5 a second or more",
        })
    }
}
