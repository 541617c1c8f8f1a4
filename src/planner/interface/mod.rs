//! What goes into the planner and what comes out: parameters, inputs, command, plan, status and alerts.

pub mod alert;
pub mod command;
pub mod config;
pub mod inputs;
pub mod plan;
pub mod status;
pub mod table;
