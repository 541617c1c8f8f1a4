//! Tests of the planner as a library.

mod alerts;
mod faults;
mod fusion;
mod lane;
mod limits;
mod observer;
mod properties;
mod random;
mod rig;
mod road;
mod solver;
mod world;
