//! Roads, perception, vehicles and the closed loop.
//!
//! Imports run one way: the closed loop uses the controllers, they use the car and its sensors,
//! those use a scenario and the user's FMUs, and a scenario uses roads and `settings`.

pub mod alerts;
mod baselines;
pub mod batch;
mod closed_loop;
mod controller;
mod corridor;
pub mod coverage;
pub mod drive;
mod foreign;
pub mod frame;
mod gauge;
mod guest;
pub mod interrupt;
pub mod margin;
mod meter;
pub mod metrics;
pub mod noise;
pub mod perception;
mod planners;
pub mod plant;
pub mod points;
mod rig;
pub mod road;
pub mod scenario;
pub mod settings;
mod simulator;
pub mod speed;
pub mod trace;
mod wiring;

pub use planners::{BUILT_IN, Planner};
pub use simulator::Simulator;
pub use trace::Run;
