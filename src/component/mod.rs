//! Variables, life cycle and saved states: what any interface to the planner needs. It knows no FMI.

mod model;
mod outputs;
mod remarks;
pub mod snapshot;
pub mod variables;

pub use model::{Mode, Model, Result};
pub use outputs::{OUTPUTS, Output, Source};
pub use remarks::Category;
