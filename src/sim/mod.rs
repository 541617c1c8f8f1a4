//! Scenarios, cars, sensors, controllers and the closed loop.
//!
//! Imports run one way: the closed loop uses the controllers and the metrics, they use the car and its
//! sensors, those use a scenario and the user's FMUs, and a scenario uses `settings`.

pub mod batch;
mod closed_loop;
mod controllers;
mod external;
pub mod interrupt;
pub mod metrics;
mod pace;
pub mod plant;
mod rig;
pub mod scenario;
pub mod sensors;
pub mod settings;
mod simulator;
pub mod workers;

pub use controllers::planners::{BUILT_IN, Planner};
pub use metrics::trace::Run;
pub use simulator::Simulator;
pub use workers::Workers;
