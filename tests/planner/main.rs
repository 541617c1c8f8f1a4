//! Tests of the planner as a library.

mod faults;
mod fusion;
mod limits;
mod observer;
mod random;
mod rig;
mod road;
mod solver;
