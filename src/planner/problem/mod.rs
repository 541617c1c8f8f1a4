//! The paper's optimal control problem: model, funnel, objective, limits and corridor.

mod comfort;
mod corridor;
mod funnel;
mod grid;
mod limits;
mod objective;
mod optimiser;
mod path;
mod review;
mod situation;
mod speeds;

pub use corridor::Corridor;
pub use limits::{Envelope, curvature as curvature_limit, envelope};
pub use optimiser::Optimiser;
pub use path::{Path, pace};
pub use situation::Situation;
pub use speeds::predict_speeds;
