//! The quadratic program of a planning step, and its solvers.

mod active;
mod equalities;
mod feasible;
mod line_search;
#[cfg(feature = "osqp")]
pub mod osqp;
mod problem;
mod quad;
mod riccati;
mod slots;
mod solver;
mod value;
pub(super) mod vector;

pub use active::Active;
pub use problem::{Band, Bounds, INPUT, Point, Problem, Stage, UNBOUNDED};
pub use quad::Quad;
pub use slots::Slots;
pub use solver::{Outcome, Solver};
