//! A loaded FMU.

use std::io::{BufReader, Cursor, Read, Seek};
use std::path::{Path, PathBuf};
use std::sync::atomic::{AtomicBool, Ordering};

use percent_encoding::{AsciiSet, NON_ALPHANUMERIC, utf8_percent_encode};
use tempfile::TempDir;
use zip::CompressionMethod;

use super::description::{Description, Variable};
use super::instance::Instance;
use super::library::Library;
use super::pack::{self, Package};
use super::value::{Reference, Scalar, Value};
use super::{archive, platform, ssv};
use crate::formats::{self, Error, Result};

/// What a URI's path may not hold as it is.
const ESCAPED: &AsciiSet =
    &NON_ALPHANUMERIC.remove(b'/').remove(b':').remove(b'-').remove(b'.').remove(b'_');

/// An FMU, unpacked into a temporary folder, with its shared library loaded.
pub struct Fmu {
    path: PathBuf,
    description: Description,
    /// Set once it has discarded a step that could have been tried again.
    pub(super) discards: AtomicBool,
    /// Before `folder`, so that it is dropped first: Windows does not delete a loaded library.
    pub(super) library: Library,
    folder: TempDir,
}

impl Fmu {
    /// Packs and loads the FMU that this program carries.
    pub fn bundled() -> Result<Self> {
        let archive = Package::for_host().zip(CompressionMethod::Stored);
        Self::unpack(Cursor::new(archive), Path::new(pack::FILE_NAME))
    }

    /// Loads the archive at `path`.
    pub fn load(path: &Path) -> Result<Self> {
        Self::unpack(BufReader::new(formats::open(path, formats::Kind::Fmu)?), path)
    }

    fn unpack(archive: impl Read + Seek, path: &Path) -> Result<Self> {
        let fail = |cause: String| Error::new(path, cause);
        let folder = TempDir::with_prefix("funnel-")
            .map_err(|error| fail(format!("no temporary folder to unpack into: {error}")))?;
        archive::unpack(archive, folder.path()).map_err(fail)?;

        let xml = text_of(folder.path(), path, pack::DESCRIPTION)?;
        let description = Description::parse(&xml, &path.join(pack::DESCRIPTION))?;
        let [own, other] = platform::host().map(|platform| {
            let library = platform::library_path(&platform, &description.model_identifier);
            entry(folder.path(), path, &library.map_err(fail)?)
        });
        let library = own.or_else(|error| other.map_err(|_| error))?;
        Ok(Self {
            path: path.into(),
            library: Library::load(&library, description.is_single).map_err(fail)?,
            description,
            discards: AtomicBool::new(false),
            folder,
        })
    }

    /// The archive's path.
    pub fn path(&self) -> &Path {
        &self.path
    }

    pub fn description(&self) -> &Description {
        &self.description
    }

    /// The values of `resources/paper.ssv`.
    pub fn paper_values(&self) -> Result<Vec<(String, Value)>> {
        let text = text_of(self.folder.path(), &self.path, pack::PAPER_VALUES)?;
        let entries = ssv::parse(&text, &self.path.join(pack::PAPER_VALUES))?;
        Ok(entries.into_iter().map(|entry| (entry.name, entry.value)).collect())
    }

    /// A checksum of the shared library, which tells two builds apart.
    pub fn checksum(&self) -> Result<u32> {
        let bytes = formats::read_bytes(&self.library.path, formats::Kind::Fmu)?;
        Ok(crc32fast::hash(&bytes))
    }

    /// Whether it has discarded a step, so that its instances now save their state before each.
    pub fn discards(&self) -> bool {
        self.discards.load(Ordering::Relaxed)
    }

    /// The variable of this name.
    pub fn variable(&self, name: &str) -> Result<&Variable> {
        let found = self.description.variables.get(name);
        found.ok_or_else(|| self.error(format!("has no variable {name}")))
    }

    /// Resolves a name, once, for the calls of [`Instance`].
    pub fn reference<T: Scalar>(&self, name: &str) -> Result<Reference<T>> {
        let variable = self.variable(name)?;
        if variable.kind != T::TYPE {
            let cause = format!("{name} holds {}, not {}", variable.kind, T::TYPE);
            return Err(self.error(cause));
        }
        Ok(Reference::new(variable.value_reference))
    }

    /// Resolves several names.
    pub fn references<T: Scalar>(
        &self,
        names: impl IntoIterator<Item = impl AsRef<str>>,
    ) -> Result<Vec<Reference<T>>> {
        let names = names.into_iter();
        names.map(|name| self.reference(name.as_ref())).collect()
    }

    /// Makes an instance, ready for its parameters.
    pub fn instantiate(&self, name: &str) -> Result<Instance<'_>> {
        Instance::new(self, name)
    }

    pub(super) fn error(&self, cause: String) -> Error {
        Error::new(&self.path, cause)
    }

    /// The `file:` URI of the unpacked resources.
    pub(super) fn resource_uri(&self) -> String {
        let folder = self.folder.path().join("resources");
        let folder = folder.to_string_lossy().replace('\\', "/");
        format!("file:///{}", utf8_percent_encode(folder.trim_start_matches('/'), ESCAPED))
    }
}

/// Where the entry `name` of `archive` lies in the `folder` that it was unpacked into.
fn entry(folder: &Path, archive: &Path, name: &str) -> Result<PathBuf> {
    let file = folder.join(name);
    if !file.is_file() {
        return Err(Error::new(archive, format!("the archive has no {name}")));
    }
    Ok(file)
}

fn text_of(folder: &Path, archive: &Path, name: &str) -> Result<String> {
    formats::read_text(&entry(folder, archive, name)?, formats::Kind::Fmu)
        .map_err(|error| Error::new(archive.join(name), error.cause))
}
