//! The quadratic program of a planning step, and its solvers.

mod active;
mod equalities;
mod feasible;
mod line_search;
#[cfg(feature = "osqp")]
pub mod osqp;
mod problem;
mod riccati;
mod solver;
mod value;

pub use active::Active;
pub use problem::{Band, Bounds, INPUT, Point, Problem, Stage, UNBOUNDED};
pub use solver::{Outcome, Solver};
