//! Reads files as people save them, and says where and why one cannot be used.

pub mod drive;
mod error;
mod lock;
pub mod os_path;
pub mod road;
mod scratch;
pub mod table;
mod text;
pub mod trace;
mod write;
pub mod xml;

pub use error::{Error, Result, counted, excerpt, nearest, printable, reserve};
pub use lock::Lock;
pub use scratch::{Scratch, remove_abandoned};
pub use table::Table;
pub use text::{Kind, open, open_text, read_bytes, read_text, read_xml, refuse_measurement};
pub use write::{Draft, unwritable, write_atomic};
