//! The planner for C programs. `include/target_funnel.h` documents it.

mod entry;
mod header;
mod layout;
mod structs;

pub use entry::*;
pub use header::header;
