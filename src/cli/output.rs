//! What a command checks of its outputs before it starts: that they can be written, that no other
//! command is writing them, and that nothing else is lost by it.

use std::fs::{self, File};
use std::io::Read;
use std::path::{Path, PathBuf};

use crate::formats::{Draft, Error, Lock, Result, unwritable};

/// A kind of file that an option names.
pub struct Format {
    name: &'static str,
    extensions: &'static [&'static str],
    /// What the start of such a file holds.
    mark: &'static str,
}

pub const FMU: Format = Format { name: "an FMU", extensions: &["fmu"], mark: "TargetFunnel" };
pub const PARAMETERS: Format =
    Format { name: "a parameter file", extensions: &["ssv", "xml"], mark: "ParameterSet" };
pub const JUNIT: Format = Format { name: "JUnit XML", extensions: &["xml"], mark: "<testsuite" };

/// Extensions that promise a certain content. Any other may be given to any file.
const TELLING: [&str; 10] =
    ["fmu", "ssp", "ssd", "ssv", "xml", "toml", "csv", "html", "xodr", "gpx"];

/// The draft of a file of this `format` at `path`. It is to replace no file of another kind.
pub fn draft(path: &Path, format: &Format) -> Result<Draft> {
    let extension = path.extension().unwrap_or_default().to_string_lossy().to_lowercase();
    let Format { name, extensions, mark } = format;
    let has_content = fs::metadata(path).is_ok_and(|found| found.is_file() && found.len() > 0);
    if TELLING.contains(&&*extension) && !extensions.contains(&&*extension) {
        let cause = format!("this is to be {name}; name it .{}, not .{extension}", extensions[0]);
        return Err(Error::new(path, cause));
    } else if has_content
        && extension != extensions[0]
        && !is_own(path, |start| start.contains(mark))
    {
        return Err(Error::new(path, format!("exists and is not {name}; name another file")));
    }
    Draft::new(path, "")
}

/// Checks that the output `path` is none of the `inputs`.
pub fn spare(inputs: &[PathBuf], path: &Path) -> Result<()> {
    let is_same =
        |place: PathBuf| inputs.iter().any(|i| i.canonicalize().is_ok_and(|i| i == place));
    match path.is_file() && path.canonicalize().is_ok_and(is_same) {
        true => {
            Err(Error::new(path, "is read by this command, and would be replaced by its results"))
        }
        false => Ok(()),
    }
}

/// Keeps other commands from writing their results into `folder`, for as long as the lock lives.
pub fn claim(folder: &Path) -> Result<Lock> {
    let lock = fs::create_dir_all(folder).and_then(|()| Lock::try_new(folder.join(".funnel.lock")));
    let cause = "another funnel is writing its results here; wait for it, or choose another --out";
    lock.map_err(|error| unwritable(folder, error))?.ok_or_else(|| Error::new(folder, cause))
}

/// Whether the start of the file at `path` has the `mark` which shows that this program wrote it.
pub fn is_own(path: &Path, mark: impl Fn(&str) -> bool) -> bool {
    let mut start = Vec::new();
    let is_read = path.is_file()
        && File::open(path).and_then(|file| file.take(1024).read_to_end(&mut start)).is_ok();
    is_read && mark(&String::from_utf8_lossy(&start))
}
