//! Reads files as people save them, and says where and why one cannot be used.

pub mod drive;
mod error;
pub mod road;
pub mod table;
mod text;
mod write;
pub mod xml;

pub use error::{Error, Result, counted, excerpt, nearest, printable, reserve};
pub use table::Table;
pub use text::{Kind, open, open_text, read_bytes, read_text};
pub use write::{Draft, unwritable, write_atomic};
