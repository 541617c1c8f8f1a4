//! The planner. It has no I/O and knows nothing of FMI.
//!
//! The data runs through the folders in this order: `interface`, `frame`, `estimate`, `problem`,
//! `qp` and `command`.

pub mod command;
mod estimate;
mod frame;
pub mod interface;
mod problem;
pub mod qp;
pub mod record;
