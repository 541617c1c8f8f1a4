//! Writes a file whole or not at all.

use std::fs::{self, File};
use std::io::{self, BufWriter, Write};
use std::path::{Path, PathBuf};

use super::{Error, Result, Scratch};

/// A draft's name in its scratch folder.
const DRAFT: &str = "draft";

/// Replaces the file at `path` by `bytes` in one step, as a [`Draft`] does.
pub fn write_atomic(path: impl AsRef<Path>, bytes: impl AsRef<[u8]>) -> Result<()> {
    Draft::new(path.as_ref(), "")?.finish_with(bytes)
}

pub fn unwritable(path: &Path, error: io::Error) -> Error {
    Error::new(path, format!("cannot be written: {error}"))
}

/// A file that takes its place only when it is whole. Making it shows that it can be written.
///
/// Its folder is created if need be. A link is followed, and a device or pipe is written to directly.
pub struct Draft {
    path: PathBuf,
    file: BufWriter<File>,
    /// The folder that holds it meanwhile, and its place. Neither for a device.
    waiting: Option<(Scratch, PathBuf)>,
}

impl Draft {
    pub fn new(path: &Path, header: &str) -> Result<Self> {
        let mut draft = Self::open(path).map_err(|error| unwritable(path, error))?;
        draft.write(header)?;
        Ok(draft)
    }

    fn open(path: &Path) -> io::Result<Self> {
        let found = fs::metadata(path).ok();
        let ends_like_a_folder = path.to_string_lossy().ends_with(std::path::is_separator);
        if ends_like_a_folder || found.as_ref().is_some_and(|found| found.is_dir()) {
            return Err(io::Error::other("it is a folder"));
        } else if found.is_some_and(|found| !found.is_file()) {
            let file = BufWriter::new(File::create(path)?);
            return Ok(Self { path: path.into(), file, waiting: None });
        }
        let place = fs::canonicalize(path).or_else(|_| std::path::absolute(path))?;
        let folder = place.parent().unwrap_or(&place);
        fs::create_dir_all(folder)?;
        let scratch = Scratch::inside(folder)?;
        // This finds a name that the file system does not take.
        File::create(scratch.join(place.file_name().unwrap_or(DRAFT.as_ref())))?;
        let file = BufWriter::new(File::create(scratch.join(DRAFT))?);
        Ok(Self { path: path.into(), file, waiting: Some((scratch, place)) })
    }

    pub fn write(&mut self, bytes: impl AsRef<[u8]>) -> Result<()> {
        let written = self.file.write_all(bytes.as_ref());
        written.map_err(|error| unwritable(&self.path, error))
    }

    /// Writes `bytes`, and finishes.
    pub fn finish_with(mut self, bytes: impl AsRef<[u8]>) -> Result<()> {
        self.write(bytes)?;
        self.finish()
    }

    pub fn finish(self) -> Result<()> {
        let closed = self.file.into_inner().map(drop).map_err(|error| error.into_error());
        let placed = closed.and_then(|()| match &self.waiting {
            Some((scratch, place)) => fs::rename(scratch.join(DRAFT), place),
            None => Ok(()),
        });
        placed.map_err(|error| unwritable(&self.path, error))
    }
}
