//! The planner as an FMI 2.0 co-simulation FMU.

mod boundary;
pub mod entry;
mod instance;
mod logger;
mod manual;
mod model_description;
mod osmp;
mod start_values;
pub mod types;
mod variant;

pub use instance::Instance;
pub use model_description::{guid, guid_as};
pub use start_values::config;
pub use variant::Variant;

use crate::planner::interface::config::Config;

/// The files that are generated from the variable tables and checked in, as path and contents.
pub fn generated_files() -> [(&'static str, String); 4] {
    let usual = Config::default();
    [
        (
            "modelDescription/modelDescription.xml",
            model_description::model_description(Variant::Full, &usual, &guid()),
        ),
        ("modelDescription/paper.ssv", model_description::paper_preset()),
        ("modelDescription/documentation/index.html", manual::html(Variant::Full, &usual)),
        ("docs/variables.md", manual::markdown()),
    ]
}

/// The files in which a `variant` that starts from `config` differs from the plain FMU, by their names in
/// the archive.
pub fn own_files(variant: Variant, config: &Config) -> Vec<(String, String)> {
    let text = start_values::to_text(variant, config);
    let guid = start_values::guid_of(guid_as(&guid(), variant), text.as_bytes());
    let xml = model_description::model_description(variant, config, &guid);
    let mut files = vec![
        ("modelDescription.xml".into(), xml),
        ("documentation/index.html".into(), manual::html(variant, config)),
    ];
    if !text.is_empty() {
        files.push((format!("resources/{}", start_values::FILE_NAME), text));
    }
    files
}
