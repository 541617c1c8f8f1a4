//! An FMI 2.0 co-simulation master: loads an `.fmu` and steps it through its C interface.

mod api;
mod archive;
mod description;
mod fmu;
mod instance;
mod last_call;
mod library;
mod log;
pub mod osmp;
pub mod pack;
pub mod platform;
pub mod ssv;
mod state;
mod stepper;
mod unit;
mod value;
mod xml;

pub use description::{Causality, Description, Variable};
pub use fmu::{Fmu, Unpacked};
pub use instance::Instance;
pub use last_call::LastCall;
pub use log::Message;
pub use state::State;
pub use stepper::Stepper;
pub use unit::Unit;
pub use value::{Reference, Scalar, Type, Value};
