//! Temporary folders that outlast neither their program nor, if that is killed, the next one.

use std::fs::{self, File, OpenOptions};
use std::io;
use std::path::{Path, PathBuf};

use tempfile::TempDir;

/// How the name of such a folder begins.
const PREFIX: &str = ".funnel-";
/// The file in it that its owner keeps locked. The system frees the lock however the owner ends.
const IN_USE: &str = ".in-use";

/// A folder that is removed on drop.
pub struct Scratch {
    /// Before `folder`, so that it is closed first.
    _lock: File,
    folder: TempDir,
}

impl Scratch {
    /// A folder among the system's temporary files.
    pub fn new() -> io::Result<Self> {
        Self::inside(&std::env::temp_dir())
    }

    /// A folder in `parent`, from which those of killed programs are removed.
    pub fn inside(parent: &Path) -> io::Result<Self> {
        remove_abandoned(parent);
        let mut builder = tempfile::Builder::new();
        #[cfg(unix)]
        builder.permissions(std::os::unix::fs::PermissionsExt::from_mode(0o700));
        // The folder's random name would only puzzle the reader of an error.
        let folder = builder.prefix(PREFIX).tempdir_in(parent).map_err(|error| error.kind())?;
        // The file gets its name only once it is locked, so nobody takes it for abandoned.
        let unnamed = folder.path().join(PREFIX);
        let lock = File::create(&unnamed)?;
        if lock.try_lock().is_ok() {
            fs::rename(unnamed, folder.path().join(IN_USE))?;
        }
        Ok(Self { _lock: lock, folder })
    }

    pub fn join(&self, name: impl AsRef<Path>) -> PathBuf {
        self.folder.path().join(name)
    }
}

/// Removes from `parent` the scratch folders of programs that were killed.
pub fn remove_abandoned(parent: &Path) {
    for entry in fs::read_dir(parent).into_iter().flatten().flatten() {
        let is_free = || {
            let file = OpenOptions::new().read(true).write(true).open(entry.path().join(IN_USE));
            file.is_ok_and(|file| file.try_lock().is_ok())
        };
        if entry.file_name().to_string_lossy().starts_with(PREFIX)
            && entry.file_type().is_ok_and(|kind| kind.is_dir())
            && is_free()
        {
            // What cannot go now is tried again by the next program.
            let _ = fs::remove_dir_all(entry.path());
        }
    }
}
