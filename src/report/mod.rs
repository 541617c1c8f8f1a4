//! Results as tables and files.

pub mod files;
pub mod html;
pub mod junit;
pub mod sweep;
pub mod table;
