//! A lateral trajectory planner that tracks a target funnel: a set as wide as the road's uncertainty,
//! in place of one line. It implements Bogenberger, Bürger and Nenchev, *Trajectory Planning for
//! Automated Driving using Target Funnels* (arXiv:2503.23795).
//!
//! With `default-features = false` this crate is the planner alone, the same that the FMU holds.
//!
//! ```
//! use target_funnel::{Config, Inputs, Planner, Status};
//!
//! let mut planner = Planner::new(Config::default())?;
//! let mut inputs = Inputs::default();
//! inputs.ego_v = 25.0;
//! inputs.ego_d = 0.5; // left of the centre
//! inputs.road_count = 2; // of a straight road, seen for 150 m
//! inputs.road_s[1] = 150.0;
//!
//! let command = planner.step(0.0, 0.01, &inputs);
//! assert_eq!(command.status, Status::Planned);
//! assert!(command.kappa < 0.0); // to the right
//! # Ok::<(), target_funnel::ConfigError>(())
//! ```

// The C and the Python interface need only a part of the component.
#![cfg_attr(all(feature = "component", not(feature = "fmi2")), allow(dead_code, unused_imports))]

mod math;
mod planner;
mod stored;

pub use planner::command::Planner;
pub use planner::interface::command::Command;
pub use planner::interface::config::{Config, ConfigError};
pub use planner::interface::inputs::Inputs;
pub use planner::interface::plan::{Node, Plan};
pub use planner::interface::status::{Phase, Status};

/// The solvers, public for the benchmarks only.
#[doc(hidden)]
pub mod qp;

#[cfg(feature = "capi")]
#[doc(hidden)]
pub mod capi;
#[cfg(feature = "component")]
#[doc(hidden)]
pub mod component;
#[cfg(feature = "fmi2")]
#[doc(hidden)]
pub mod fmi2;
#[cfg(feature = "component")]
mod osi;

// The parts of the `funnel` command. They are public for its binary and its tests only.
#[cfg(feature = "master")]
#[doc(hidden)]
pub mod cli;
#[cfg(feature = "master")]
#[doc(hidden)]
pub mod formats;
#[cfg(feature = "master")]
#[doc(hidden)]
pub mod master;
#[cfg(feature = "master")]
#[doc(hidden)]
pub mod replay;
#[cfg(feature = "master")]
#[doc(hidden)]
pub mod report;
#[cfg(feature = "master")]
#[doc(hidden)]
pub mod sim;
