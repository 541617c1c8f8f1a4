//! Roads, perception, vehicles and the closed loop.

pub mod batch;
mod closed_loop;
mod corridor;
pub mod drive;
mod meter;
pub mod metrics;
pub mod perception;
mod planners;
pub mod plant;
pub mod road;
pub mod scenario;
mod simulator;
pub mod speed;
pub mod trace;
mod wiring;

pub use planners::{BUILT_IN, Planner};
pub use simulator::{Run, Simulator};
