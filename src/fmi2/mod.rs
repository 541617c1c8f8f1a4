//! The planner as an FMI 2.0 co-simulation FMU.

mod boundary;
pub mod entry;
mod instance;
mod logger;
mod manual;
mod model_description;
mod outputs;
mod snapshot;
pub mod types;
mod variables;

pub use instance::Instance;
pub use model_description::guid;

/// The files that are generated from the variable tables and checked in, as path and contents.
pub fn generated_files() -> [(&'static str, String); 4] {
    [
        ("modelDescription/modelDescription.xml", model_description::model_description()),
        ("modelDescription/paper.ssv", model_description::paper_preset()),
        ("modelDescription/documentation/index.html", manual::html()),
        ("docs/variables.md", manual::markdown()),
    ]
}
