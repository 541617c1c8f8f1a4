//! The lanes that a sensor may switch to while the car changes lane.

use crate::planner::settings::SETTINGS;

#[derive(Clone, Copy, Debug, Default)]
pub struct Neighbours {
    /// Counted to the left from the lane that is seen; 0 stands for none.
    pub lanes: [f64; 2],
    /// From one lane's centre to the next, in m.
    pub spacing: f64,
}

impl Neighbours {
    /// The lane that is seen now, if that explains a `jump` of the offset in m.
    pub fn explaining(&self, jump: f64) -> Option<f64> {
        let tolerance = SETTINGS.change.tolerance * self.spacing;
        let fits = |lane: &f64| *lane != 0.0 && (jump + lane * self.spacing).abs() < tolerance;
        self.lanes.into_iter().find(fits)
    }
}
