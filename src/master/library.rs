//! Loads an FMU's shared library, with what that needs around it.

use std::error::Error;
use std::path::Path;

use libloading::Library;

/// The library at `path`. The error is the cause.
pub fn load(path: &Path) -> Result<Library, String> {
    let loaded = open(path);
    #[cfg(unix)]
    let loaded = match loaded {
        Err(cause) if python::is_missed(&cause) => {
            python::load().map_err(|why| format!("{cause}; it needs Python, {why}"))?;
            open(path)
        }
        other => other,
    };
    loaded.map_err(|cause| format!("its shared library does not load: {cause}"))
}

// SAFETY, of each loading here: running the code of the FMU that the user names is the master's purpose.

#[cfg(not(windows))]
fn open(path: &Path) -> Result<Library, String> {
    unsafe { Library::new(path) }.map_err(cause)
}

#[cfg(windows)]
fn open(path: &Path) -> Result<Library, String> {
    use libloading::os::windows;
    // The flag finds the DLLs beside this one, given a whole path without forward slashes.
    let path = std::path::absolute(path).map_err(|error| error.to_string())?;
    unsafe { windows::Library::load_with_flags(path, windows::LOAD_WITH_ALTERED_SEARCH_PATH) }
        .map(Library::from)
        .map_err(cause)
}

fn cause(error: libloading::Error) -> String {
    error.source().unwrap_or(&error).to_string()
}

/// PythonFMU's library is not linked to Python, and expects it in the process.
#[cfg(unix)]
mod python {
    use std::process::Command;

    use libloading::os::unix::{Library, RTLD_GLOBAL, RTLD_NOW};

    const WHERE: &str = "from sysconfig import get_config_var as v; \
                         print(v('LIBDIR'), v('INSTSONAME'), sep='/', end='')";

    /// Whether the `cause` of a failed loading is a missing symbol of Python.
    pub fn is_missed(cause: &str) -> bool {
        let last = cause.rsplit(' ').next().unwrap_or_default();
        cause.contains("symbol") && last.trim_start_matches(['\'', '_']).starts_with("Py")
    }

    /// Loads the library of the `python3` on `PATH`, for good. The error ends a sentence.
    pub fn load() -> Result<(), String> {
        let asked = Command::new("python3").args(["-I", "-c", WHERE]).output();
        let answer = asked.map_err(|_| "and there is no python3 on PATH")?.stdout;
        let path = String::from_utf8_lossy(&answer).into_owned();
        let loaded = unsafe { Library::open(Some(&path), RTLD_NOW | RTLD_GLOBAL) };
        loaded.map(std::mem::forget).map_err(|error| {
            format!("and the python3 on PATH has no shared library: {}", super::cause(error))
        })
    }
}
