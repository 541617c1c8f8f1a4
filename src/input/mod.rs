//! Reads files as people save them, and says where and why one cannot be used.

mod error;
mod header;
mod number;
mod table;
mod text;
mod write;

pub use error::{Error, Result, excerpt, nearest, printable};
pub use table::Table;
pub use text::{Kind, open, open_text, read_bytes, read_text};
pub use write::write_atomic;
