//! A lateral trajectory planner that tracks a target funnel.

mod planner;

#[cfg(feature = "fmi2")]
#[doc(hidden)]
pub mod fmi2;

// The parts of the `funnel` command. They are public for its binary and its tests only.
#[cfg(feature = "master")]
#[doc(hidden)]
pub mod input;
#[cfg(feature = "master")]
#[doc(hidden)]
pub mod sim;
