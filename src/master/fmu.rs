//! An FMU: its files, its description and its library.

use std::fs;
use std::io::{BufReader, Cursor, Read, Seek};
use std::mem::ManuallyDrop;
use std::path::{Path, PathBuf};
use std::sync::OnceLock;
use std::sync::atomic::{AtomicBool, Ordering};

use percent_encoding::{AsciiSet, NON_ALPHANUMERIC, utf8_percent_encode};
use serde::{Deserialize, Serialize};
use zip::CompressionMethod;

use super::api::{Api, Call};
use super::description::{Causality, Description, Variable};
use super::instance::Instance;
use super::pack::{self, Package};
use super::value::{Reference, Scalar, Value};
use super::{archive, last_call, platform, ssv};
use crate::formats::{self, Error, Result, Scratch, os_path};

/// What a URI's path may not hold as it is.
const ESCAPED: &AsciiSet =
    &NON_ALPHANUMERIC.remove(b'/').remove(b':').remove(b'-').remove(b'.').remove(b'_').remove(b'~');

/// Where an archive lies unpacked.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Unpacked {
    #[serde(with = "os_path")]
    archive: PathBuf,
    #[serde(with = "os_path")]
    folder: PathBuf,
}

/// An unpacked FMU. None of its code runs before its first instance is made.
pub struct Fmu {
    pub unpacked: Unpacked,
    /// The same in each process that opens it.
    pub(super) id: u32,
    description: Description,
    library: PathBuf,
    /// The library is never unloaded: many do not survive that.
    api: OnceLock<std::result::Result<ManuallyDrop<Api>, String>>,
    /// Set by `fmi2Fatal`, after which the standard allows no call for any instance.
    pub(super) is_broken: AtomicBool,
    /// The folder, in the process that unpacked it.
    _scratch: Option<Scratch>,
}

impl Fmu {
    /// Packs and unpacks the FMU that this program carries.
    pub fn bundled() -> Result<Self> {
        let archive = Package::for_host().zip(CompressionMethod::Stored);
        Self::unpack(Cursor::new(archive), Path::new(pack::FILE_NAME))
    }

    /// Unpacks the archive at `path` into a temporary folder.
    pub fn load(path: &Path) -> Result<Self> {
        Self::unpack(BufReader::new(formats::open(path, formats::Kind::Fmu)?), path)
    }

    fn unpack(archive: impl Read + Seek, path: &Path) -> Result<Self> {
        let fail = |cause: String| Error::new(path, cause);
        let scratch = Scratch::new()
            .map_err(|error| fail(format!("no temporary folder to unpack into: {error}")))?;
        let unpacked = Unpacked { archive: path.into(), folder: scratch.join("fmu") };
        archive::unpack(archive, &unpacked.folder).map_err(fail)?;
        Ok(Self { _scratch: Some(scratch), ..Self::open(unpacked)? })
    }

    /// The FMU that this or another process has unpacked.
    pub fn open(unpacked: Unpacked) -> Result<Self> {
        let (xml, path) = (unpacked.xml(pack::DESCRIPTION)?, &unpacked.archive);
        let description = Description::parse(&xml, &path.join(pack::DESCRIPTION))?;
        let [own, other] = platform::host().map(|platform| {
            let library = platform::library_path(&platform, &description.model_identifier);
            unpacked.entry(&library.map_err(|cause| Error::new(path, cause))?)
        });
        Ok(Self {
            library: own.or_else(|error| other.map_err(|_| error))?,
            id: crc32fast::hash(unpacked.folder.as_os_str().as_encoded_bytes()),
            unpacked,
            description,
            api: OnceLock::new(),
            is_broken: AtomicBool::new(false),
            _scratch: None,
        })
    }

    /// The OSMP model that this build of the planner has in its library. None of a slim FMU.
    pub fn as_osi(&self) -> Result<Option<Self>> {
        let Some(description) = pack::as_osi(&self.description) else { return Ok(None) };
        Ok(Some(Self { description, ..Self::open(self.unpacked.clone())? }))
    }

    /// Loads the library, unless that is done. The error is that of its first loading.
    pub fn load_library(&self) -> Result<()> {
        self.api().map(drop)
    }

    pub(super) fn api(&self) -> Result<&Api> {
        let load = || last_call::during(self.id, Call::Load, || Api::load(&self.library));
        let api = self.api.get_or_init(|| load().map(ManuallyDrop::new));
        api.as_deref().map_err(|cause| self.error(cause.clone()))
    }

    pub(super) fn is_broken(&self) -> bool {
        self.is_broken.load(Ordering::Relaxed)
    }

    /// The archive's path.
    pub fn path(&self) -> &Path {
        &self.unpacked.archive
    }

    pub fn description(&self) -> &Description {
        &self.description
    }

    /// The values of `resources/paper.ssv`.
    pub fn paper_values(&self) -> Result<Vec<(String, Value)>> {
        let text = self.unpacked.xml(pack::PAPER_VALUES)?;
        let entries = ssv::parse(&text, &self.path().join(pack::PAPER_VALUES))?;
        Ok(entries.into_iter().map(|entry| (entry.name, entry.value)).collect())
    }

    /// A checksum of the shared library, which tells two builds apart.
    pub fn checksum(&self) -> Result<u32> {
        let bytes = formats::read_bytes(&self.library, formats::Kind::Fmu)?;
        Ok(crc32fast::hash(&bytes))
    }

    /// The parameters whose start values a user has packed, and which are so not those of its release.
    pub fn packed(&self) -> Vec<String> {
        let text = fs::read_to_string(self.unpacked.folder.join(pack::PACKED_VALUES));
        let text = text.unwrap_or_default();
        let is_listed = |name| text.lines().any(|line| line.split(' ').next() == Some(name));
        // Importers also set what the XML says, which may have been edited beside our own library.
        let holds = |path: &Path, own: &[u8]| fs::read(path).is_ok_and(|bytes| bytes == own);
        let may_be_edited =
            !holds(&self.unpacked.folder.join(pack::DESCRIPTION), pack::XML.as_bytes())
                && holds(&self.library, pack::HOST_LIBRARY);
        let released = may_be_edited.then(pack::description);
        let is_edited = |name: &str| {
            let usual = released.as_ref().and_then(|released| released.parameter(name));
            usual.is_some_and(|usual| usual.start != self.description.variables[name].start)
        };
        let is_free = |name: &&str| !(self.description.is_slim() && *name == "road.source");
        let names = self.description.names(Causality::Parameter).filter(is_free);
        names.filter(|name| is_listed(*name) || is_edited(name)).map(Into::into).collect()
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
        Error::new(self.path(), cause)
    }

    /// The `file:` URI of the unpacked resources.
    pub(super) fn resource_uri(&self) -> String {
        file_uri(&self.unpacked.folder.join("resources").to_string_lossy(), cfg!(windows))
    }
}

impl Unpacked {
    /// Where the archive's entry `name` lies.
    fn entry(&self, name: &str) -> Result<PathBuf> {
        let file = self.folder.join(name);
        if !file.is_file() {
            return Err(Error::new(&self.archive, format!("the archive has no {name}")));
        }
        Ok(file)
    }

    fn xml(&self, name: &str) -> Result<String> {
        formats::read_xml(&self.entry(name)?, formats::Kind::Fmu)
            .map_err(|error| Error { file: self.archive.join(name), ..error })
    }
}

fn file_uri(path: &str, is_windows: bool) -> String {
    let path = if is_windows { path.replace('\\', "/") } else { path.into() };
    // In a network path the server is the URI's host.
    let start = if is_windows && path.starts_with("//") { "file://" } else { "file:///" };
    format!("{start}{}", utf8_percent_encode(path.trim_start_matches('/'), ESCAPED))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_uri_escapes_only_what_it_must() {
        assert_eq!(file_uri(r"C:\USER~1\a b", true), "file:///C:/USER~1/a%20b");
        assert_eq!(file_uri(r"\\server\share\x", true), "file://server/share/x");
        assert_eq!(file_uri("/tmp/~ü#", false), "file:///tmp/~%C3%BC%23");
    }
}
