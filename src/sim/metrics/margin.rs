//! Judges a run against another planner's run of the same case.
//!
//! Under troubles no planner stays in lane every time. So a run fails only if it leaves the lane, and
//! goes further than the other by more than a margin, in a case that the other can drive.

use crate::sim::Run;

/// The usual margin, and the furthest that the other may go in a case that is judged, m.
pub const USUAL_MARGIN: f64 = 0.25;
pub const DRIVABLE: f64 = 2.0;

/// What counts of a run.
#[derive(Clone, Copy, Debug)]
pub struct Excursion {
    /// The largest offset in m; infinite if the run was cut short.
    pub offset: f64,
    pub is_out_of_lane: bool,
}

impl Excursion {
    pub fn of(run: &Run) -> Self {
        let offset = run.severity();
        Self { offset, is_out_of_lane: run.departure.is_some() || offset.is_infinite() }
    }

    /// How much further than `other` it went, m. `None`: the case is not judged.
    pub fn beyond(self, other: Self) -> Option<f64> {
        (other.offset <= DRIVABLE).then_some(self.offset - other.offset)
    }

    pub fn fails(self, other: Self, margin: f64) -> bool {
        self.is_out_of_lane && self.beyond(other).is_some_and(|beyond| beyond > margin)
    }
}
