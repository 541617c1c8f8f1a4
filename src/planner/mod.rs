//! The planner. It has no I/O and knows nothing of FMI.
//!
//! The data runs through the folders in this order: `interface`, `road`, `estimate`, `diagnose`,
//! `problem` and `command`.

pub mod command;
mod diagnose;
mod estimate;
pub mod interface;
mod problem;
mod road;
mod settings;
