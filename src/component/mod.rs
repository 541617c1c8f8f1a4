//! Variables, life cycle and saved states: what any interface to the planner needs. It knows no FMI.

mod model;
mod outputs;
pub mod snapshot;
pub mod variables;

pub use model::{Mode, Model, Result};
