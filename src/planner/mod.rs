//! The planner: belief → reference and funnel → QP → plan. It has no I/O and knows nothing of FMI.

pub mod config;
mod corridor;
mod funnel;
mod history;
pub mod inputs;
mod kalman;
pub mod lanes;
mod leg;
mod limits;
pub mod model;
mod motion;
mod noise;
mod objective;
mod observer;
mod optimiser;
pub mod plan;
pub mod policy;
pub mod qp;
mod road;
mod schedule;
mod speeds;
pub mod status;
pub mod table;
mod tracking;
mod vector;
