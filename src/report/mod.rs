//! Results as tables and files.

pub mod alerts;
mod balance;
pub mod comparison;
pub mod conditions;
pub mod files;
pub mod finding;
pub mod fleet;
pub mod html;
pub mod junit;
pub mod mark;
mod ratio;
pub mod record;
pub mod replay;
pub mod sweep;
pub mod table;
pub mod tally;
mod troubles;
pub mod verdict;
