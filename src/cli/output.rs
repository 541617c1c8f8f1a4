//! What a command checks of its outputs before it starts: that they can be written, that no other
//! command is writing them, and that nothing else is lost by it.

use std::fs;
use std::path::{Path, PathBuf};

use crate::formats::{self, Draft, Error, Kind, Lock, Result, unwritable};

/// A kind of file that an option names.
pub struct Format {
    name: &'static str,
    extensions: &'static [&'static str],
    /// What such a file holds.
    mark: &'static str,
}

pub const FMU: Format =
    Format { name: "this planner's FMU", extensions: &["fmu"], mark: "TargetFunnel" };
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
    } else if has_content && is_another(path, mark, extension == extensions[0]) {
        return Err(Error::new(path, format!("exists and is not {name}; name another file")));
    }
    Draft::new(path, "")
}

/// Whether the file at `path` lacks `mark`, and so holds something else. One that `is_named_right` must
/// also be whole enough to be an archive or XML.
fn is_another(path: &Path, mark: &str, is_named_right: bool) -> bool {
    let bytes = formats::read_bytes(path, Kind::Fmu).unwrap_or_default();
    // Without its zeros, UTF-16 reads as ASCII.
    let text = String::from_utf8_lossy(&bytes).replace(['\0', '\u{feff}', '\u{fffd}'], "");
    !text.contains(mark) && (!is_named_right || text.starts_with('<') || text.starts_with("PK"))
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

/// Keeps other commands from writing their results into `folder`, for as long as the lock lives. It checks
/// that the files of the `late` names can be written there, whose drafts are not made before the runs.
pub fn claim(folder: &Path, late: &[&str]) -> Result<Lock> {
    let lock = fs::create_dir_all(folder).and_then(|()| Lock::try_new(folder.join(".funnel.lock")));
    let cause = "another funnel is writing its results here; wait for it, or choose another --out";
    let lock = lock.map_err(|error| unwritable(folder, error))?;
    let lock = lock.ok_or_else(|| Error::new(folder, cause))?;
    for name in late {
        Draft::new(&folder.join(name), "")?;
    }
    Ok(lock)
}
