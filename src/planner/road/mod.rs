//! From the road's inputs to one belief.

mod belief;
mod curve;
mod fusion;
mod smoothing;
pub mod sources;

pub use belief::Belief;
pub use curve::{Curve, RoadPoint, wrap};
pub use fusion::Viewpoint;
