//! Unpacks an FMU archive, inside its folder and within bounds.

use std::fs::{self, File};
use std::io::{self, Read, Seek};
use std::path::{Path, PathBuf};

use zip::ZipArchive;

use crate::formats::Kind;

/// The most that an archive may hold, unpacked as well as packed, in bytes.
const MAX_BYTES: u64 = Kind::Fmu.limit();
/// The most files and folders in an archive.
const MAX_ENTRIES: usize = 10_000;
/// The deepest nesting of folders.
const MAX_DEPTH: usize = 32;

/// Unpacks `archive` into `folder`. The error is the cause.
pub fn unpack(archive: impl Read + Seek, folder: &Path) -> Result<(), String> {
    let mut archive =
        ZipArchive::new(archive).map_err(|error| format!("not an FMU archive: {error}"))?;
    if archive.len() > MAX_ENTRIES {
        return Err(format!("the archive has more than {MAX_ENTRIES} entries"));
    }
    let mut room = MAX_BYTES;
    for index in 0..archive.len() {
        let mut entry = archive.by_index(index).map_err(|e| e.to_string())?;
        let name = String::from_utf8_lossy(entry.name_raw()).into_owned();
        let Some(relative) = inner_path(&name).filter(|_| !entry.is_symlink()) else {
            return Err(format!("the entry `{name}` leads outside the archive"));
        };
        if entry.is_dir() {
            continue;
        }
        // The stated size refuses an honest archive at once; the count of bytes catches a lie.
        let mut size = entry.size();
        if size <= room {
            size = extract(&mut (&mut entry).take(room + 1), &folder.join(relative))
                .map_err(|error| format!("the entry `{name}` does not unpack: {error}"))?;
        }
        room = room.checked_sub(size).ok_or_else(|| {
            format!("the archive unpacks to more than {} MB", MAX_BYTES / 1_000_000)
        })?;
    }
    Ok(())
}

/// The path of an entry, if it stays inside the archive's folder on every platform.
pub fn inner_path(name: &str) -> Option<PathBuf> {
    let parts = || name.split(['/', '\\']);
    let escapes = name.starts_with(['/', '\\'])
        || name.contains('\0')
        || parts().next().is_some_and(|drive| drive.len() == 2 && drive.ends_with(':'))
        || parts().any(|part| part.starts_with("..") && part.trim_matches(['.', ' ']).is_empty());
    // To Windows a colon would name a drive or a stream, and it refuses the others.
    let allowed = |part: &str| match cfg!(windows) {
        true => part.replace([':', '*', '?', '"', '<', '>', '|'], "_"),
        false => part.into(),
    };
    (!escapes && parts().count() <= MAX_DEPTH).then(|| parts().map(allowed).collect())
}

fn extract(entry: &mut impl Read, path: &Path) -> io::Result<u64> {
    if let Some(parent) = path.parent() {
        fs::create_dir_all(parent)?;
    }
    io::copy(entry, &mut File::create(path)?)
}
