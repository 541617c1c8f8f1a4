//! Keeps other programs from writing the same file or folder at the same time.

use std::fs::{self, File, OpenOptions, TryLockError};
use std::io;
use std::path::PathBuf;

/// A locked file, which is removed on drop. One that a killed program left is free, and is reused.
pub struct Lock {
    path: PathBuf,
    file: Option<File>,
}

impl Lock {
    /// Takes the lock at `path`, unless another program has it.
    pub fn try_new(path: PathBuf) -> io::Result<Option<Self>> {
        let mut options = OpenOptions::new();
        options.read(true).write(true).create(true).truncate(false);
        // Shared for reading and writing, and not for deleting: it stays while anyone has it open.
        #[cfg(windows)]
        std::os::windows::fs::OpenOptionsExt::share_mode(&mut options, 3);
        loop {
            let file = options.open(&path)?;
            // A file system without locks, as some clusters have, is no reason to refuse.
            if let Err(TryLockError::WouldBlock) = file.try_lock() {
                return Ok(None);
            }
            #[cfg(unix)]
            {
                // Its last owner may have removed it between the opening and the locking.
                use std::os::unix::fs::MetadataExt;
                let held = file.metadata()?.ino();
                if !fs::metadata(&path).is_ok_and(|named| named.ino() == held) {
                    continue;
                }
            }
            break Ok(Some(Self { path, file: Some(file) }));
        }
    }
}

impl Drop for Lock {
    fn drop(&mut self) {
        if cfg!(windows) {
            self.file = None;
        }
        let _ = fs::remove_file(&self.path);
    }
}
