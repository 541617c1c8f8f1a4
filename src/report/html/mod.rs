//! The report of a run, a sweep or a replay: one HTML page that needs no network.
//!
//! The verdict and the table are written here, so they show where scripts are blocked. The figures
//! are drawn by the scripts in `assets/` from data embedded as JSON.

mod cards;
mod choice;
mod detail;
mod findings;
mod links;
mod page;
mod plot;
mod replay;
mod run;
mod series;
mod sweep;

pub use page::is_report;
pub use plot::{MAX_PLOTS, Plot};
pub use replay::replay_page;
pub use run::RunPage;
pub use sweep::sweep_page;

/// The page's name in the folder of results.
pub const FILE_NAME: &str = "report.html";
