//! The quadratic program of a planning step, and its solvers.

mod active;
pub(crate) mod dynamics;
mod equalities;
mod feasible;
mod line_search;
#[cfg(feature = "osqp")]
pub mod osqp;
mod pieces;
mod problem;
mod riccati;
mod solver;
mod value;

pub use crate::math::{Quad, Slots};
pub use active::Active;
pub use problem::{Band, Bounds, INPUT, Point, Problem, Stage, UNBOUNDED};
pub use solver::{Outcome, Solver};
