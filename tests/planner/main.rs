//! Tests of the planner as a library.

mod advice;
mod alerts;
mod faults;
mod fusion;
mod lane;
mod lane_change;
mod limits;
mod observer;
mod properties;
mod random;
mod rig;
mod road;
mod shadow;
mod solver;
mod takeover;
mod tuning;
mod world;
