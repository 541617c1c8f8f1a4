//! An FMU's shared library, and the rules on who may call it.

use std::fs;
use std::mem::ManuallyDrop;
use std::path::{Path, PathBuf};
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Mutex, MutexGuard, PoisonError};

use tempfile::TempPath;

use super::api::Api;

/// A loaded library.
pub struct Library {
    pub path: PathBuf,
    api: ManuallyDrop<Api>,
    /// The count of instances so far, if there may be only one in a process.
    turn: Option<Mutex<u64>>,
    /// Set by `fmi2Fatal`, after which the standard allows no call for any instance.
    is_broken: AtomicBool,
}

/// One instance's right to call a library.
pub struct Lease<'a> {
    library: &'a Library,
    /// A copy of the library with globals that no earlier instance has touched, its file, and the
    /// lock that keeps other instances waiting. They are dropped in this order.
    own: Option<(Api, TempPath, MutexGuard<'a, u64>)>,
}

impl Library {
    /// The error is the cause.
    pub fn load(path: &Path, is_single: bool) -> Result<Self, String> {
        Ok(Self {
            path: path.into(),
            api: ManuallyDrop::new(Api::load(path)?),
            turn: is_single.then(Mutex::default),
            is_broken: AtomicBool::new(false),
        })
    }

    /// Waits until an instance may be made. The error is the cause.
    pub fn lease(&self) -> Result<Lease<'_>, String> {
        let Some(turn) = &self.turn else {
            return Ok(Lease { library: self, own: None });
        };
        let mut count = turn.lock().unwrap_or_else(PoisonError::into_inner);
        if self.is_broken() {
            return Ok(Lease { library: self, own: None });
        }
        *count += 1;
        // Beside the original, where it finds the libraries that it depends on.
        let extension = self.path.extension().unwrap_or_default().display();
        let copy = self.path.with_extension(format!("{count}.{extension}"));
        let file = fs::copy(&self.path, &copy).and_then(|_| TempPath::try_from_path(&copy));
        let file = file.map_err(|error| format!("its shared library cannot be copied: {error}"))?;
        Ok(Lease { library: self, own: Some((Api::load(&copy)?, file, count)) })
    }

    fn is_broken(&self) -> bool {
        self.is_broken.load(Ordering::Relaxed)
    }
}

impl Drop for Library {
    fn drop(&mut self) {
        // Unloading would run a broken library's destructors.
        if !self.is_broken() {
            // SAFETY: the field is not used again.
            unsafe { ManuallyDrop::drop(&mut self.api) }
        }
    }
}

impl Lease<'_> {
    /// The entry points, unless an instance has returned `fmi2Fatal`.
    pub fn api(&self) -> Option<&Api> {
        let api = self.own.as_ref().map_or(&*self.library.api, |(api, ..)| api);
        (!self.library.is_broken()).then_some(api)
    }

    pub fn note_fatal(&self) {
        self.library.is_broken.store(true, Ordering::Relaxed);
    }
}

impl Drop for Lease<'_> {
    fn drop(&mut self) {
        if let Some((api, ..)) = self.own.take_if(|_| self.library.is_broken()) {
            std::mem::forget(api);
        }
    }
}
