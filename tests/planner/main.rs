//! Tests of the planner as a library.

mod random;
mod solver;
