//! Writes a file whole or not at all.

use std::fs::{self, File};
use std::io::{self, BufWriter, Write};
use std::path::{Path, PathBuf};
use std::process;
use std::sync::atomic::{AtomicU64, Ordering};

use super::{Error, Result};

/// Replaces the file at `path` by `bytes` in one step, creating its folder if need be.
///
/// A link is followed, and a device or pipe is written to directly.
pub fn write_atomic(path: impl AsRef<Path>, bytes: impl AsRef<[u8]>) -> Result<()> {
    let path = path.as_ref();
    replace(path, bytes.as_ref()).map_err(|error| unwritable(path, error))
}

fn replace(path: &Path, bytes: &[u8]) -> io::Result<()> {
    static WRITES: AtomicU64 = AtomicU64::new(0);

    if fs::metadata(path).is_ok_and(|found| !found.is_file()) {
        return fs::write(path, bytes);
    }
    let target = fs::canonicalize(path).unwrap_or_else(|_| path.to_owned());
    if let Some(folder) = target.parent() {
        fs::create_dir_all(folder)?;
    }
    let count = WRITES.fetch_add(1, Ordering::Relaxed);
    let draft = target.with_file_name(format!(".funnel-{}-{count}.tmp", process::id()));
    let written = File::create(&draft)
        .and_then(|mut file| file.write_all(bytes))
        .and_then(|()| fs::rename(&draft, &target));
    if written.is_err() {
        // The first error is the one to report.
        let _ = fs::remove_file(&draft);
    }
    written
}

pub fn unwritable(path: &Path, error: io::Error) -> Error {
    Error::new(path, format!("cannot be written: {error}"))
}

/// A file that takes its place only when it is whole. A link is followed.
pub struct Draft {
    path: PathBuf,
    file: BufWriter<tempfile::NamedTempFile>,
}

impl Draft {
    pub fn new(path: &Path, header: &str) -> Result<Self> {
        let path = &fs::canonicalize(path).unwrap_or_else(|_| path.to_owned());
        let folder = path.parent().unwrap_or(Path::new("."));
        // Made like any other file, and not private as temporary files are.
        let create = || tempfile::Builder::new().make_in(folder, |path| File::create_new(path));
        let file = fs::create_dir_all(folder).and_then(|()| create());
        let mut draft = Self {
            path: path.into(),
            file: BufWriter::new(file.map_err(|error| unwritable(path, error))?),
        };
        draft.write(header)?;
        Ok(draft)
    }

    pub fn write(&mut self, text: &str) -> Result<()> {
        let written = self.file.write_all(text.as_bytes());
        written.map_err(|error| unwritable(&self.path, error))
    }

    pub fn finish(self) -> Result<()> {
        let file = self.file.into_inner().map_err(|error| error.into_error());
        let placed = file.and_then(|file| Ok(file.persist(&self.path)?));
        placed.map(drop).map_err(|error| unwritable(&self.path, error))
    }
}
