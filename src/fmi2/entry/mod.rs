//! The exported functions of FMI 2.0 co-simulation.
//!
//! # Safety
//! Each takes its arguments as the standard defines them. Any pointer may also be null.

#![allow(non_snake_case, clippy::missing_safety_doc)]

mod lifecycle;
mod states;
mod stepping;
mod values;

pub use lifecycle::*;
pub use states::*;
pub use stepping::*;
pub use values::*;
