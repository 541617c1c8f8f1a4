//! Results as tables and files.

pub mod alerts;
pub mod conditions;
pub mod files;
pub mod fleet;
pub mod html;
pub mod junit;
pub mod sweep;
pub mod table;
pub mod tally;
mod troubles;
pub mod verdict;
