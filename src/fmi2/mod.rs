//! The planner as an FMI 2.0 co-simulation FMU.

mod boundary;
pub mod entry;
mod instance;
mod logger;
mod manual;
mod model_description;
mod remarks;
mod start_values;
pub mod types;

pub use instance::Instance;
pub use model_description::guid;

use crate::planner::interface::config::Config;

/// The files that are generated from the variable tables and checked in, as path and contents.
pub fn generated_files() -> [(&'static str, String); 4] {
    let usual = Config::default();
    [
        (
            "modelDescription/modelDescription.xml",
            model_description::model_description(&usual, &guid()),
        ),
        ("modelDescription/paper.ssv", model_description::paper_preset()),
        ("modelDescription/documentation/index.html", manual::html(&usual)),
        ("docs/variables.md", manual::markdown()),
    ]
}

/// The files in which an FMU with these start values differs, by their names in the archive. True
/// is 1. The error names the parameter that the planner cannot work with.
pub fn tuned_files<'a>(
    values: impl IntoIterator<Item = (&'a str, f64)>,
) -> Result<Vec<(String, String)>, String> {
    let config = start_values::config(values)?;
    let text = start_values::to_text(&config);
    if text.is_empty() {
        return Ok(Vec::new());
    }
    let guid = start_values::guid_of(text.as_bytes());
    Ok(vec![
        ("modelDescription.xml".into(), model_description::model_description(&config, &guid)),
        ("documentation/index.html".into(), manual::html(&config)),
        (format!("resources/{}", start_values::FILE_NAME), text),
    ])
}
