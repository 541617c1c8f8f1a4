//! How hard the command has lately swung about the road's curvature.
//!
//! A car that the model cannot describe keeps a quick loop swinging, and the swings keep the filter from
//! settling. A slower loop lets both come to rest.

use crate::math::mean;
use crate::planner::settings::SETTINGS;
use crate::stored::stored;

#[derive(Clone, Debug, Default)]
pub struct Weave {
    /// Of the lateral acceleration beyond the road's, in m²/s⁴.
    mean_square: f64,
}

stored!(Weave { mean_square: "mean_square" });

impl Weave {
    /// Takes that `acceleration` for `duration` seconds. Returns the factor on the time of its cost.
    pub fn follow(&mut self, acceleration: f64, duration: f64) -> f64 {
        let ([full, most], memories) = (SETTINGS.plan.weave, SETTINGS.plan.weave_memories);
        let square = acceleration.abs().min(SETTINGS.start.hardest_bend).powi(2);
        let memory = memories[usize::from(square < self.mean_square)];
        mean::follow(&mut self.mean_square, square, memory, duration);
        1.0 + (most - 1.0) * (self.mean_square / (full * full)).powi(2).min(1.0)
    }
}
