//! Packs the FMU from the parts that this program carries.

use std::collections::BTreeMap;
use std::io::{Cursor, Write};
use std::path::Path;

use zip::write::SimpleFileOptions;
use zip::{CompressionMethod, DateTime, System, ZipWriter};

use super::archive::inner_path;
use super::description::Description;
use super::platform;
use crate::fmi2::{self, Variant};

/// The usual name of the archive.
pub const FILE_NAME: &str = "TargetFunnel.fmu";
/// The model description's place in an archive.
pub const DESCRIPTION: &str = "modelDescription.xml";
/// The place in the archive of the values that make the planner the paper's.
pub const PAPER_VALUES: &str = "resources/paper.ssv";
/// The place in the archive of the start values that a user has packed.
pub const PACKED_VALUES: &str = "resources/start-values.txt";
pub const MODEL_IDENTIFIER: &str = "TargetFunnel";

/// The shared library for the platform that this program runs on.
pub static HOST_LIBRARY: &[u8] = include_bytes!(env!("TARGET_FUNNEL_LIBRARY"));

pub(super) const XML: &str = include_str!("../../modelDescription/modelDescription.xml");

static COMMON_FILES: [(&str, &[u8]); 7] = [
    (DESCRIPTION, XML.as_bytes()),
    (PAPER_VALUES, include_bytes!("../../modelDescription/paper.ssv")),
    ("documentation/index.html", include_bytes!("../../modelDescription/documentation/index.html")),
    ("documentation/licenses/license.txt", include_bytes!("../../LICENSE-MIT")),
    ("documentation/licenses/license-apache.txt", include_bytes!("../../LICENSE-APACHE")),
    (
        "documentation/licenses/third-party.txt",
        include_bytes!(concat!(env!("OUT_DIR"), "/third-party.txt")),
    ),
    (
        "documentation/licenses/rust-library.html",
        include_bytes!(concat!(env!("OUT_DIR"), "/rust-library.html")),
    ),
];

/// A file of the release FMU that this program was built with, and its name there.
#[cfg(carries_release)]
macro_rules! carried {
    ($name:literal) => {
        ($name, include_bytes!(concat!(env!("TARGET_FUNNEL_CARRIED"), "/", $name)))
    };
}

/// What the release FMU has beyond the files for this platform, in a program of `fmu-build/dist`.
static RELEASE_FILES: &[(&str, &[u8])] = &[
    #[cfg(all(carries_release, windows))]
    carried!("binaries/linux64/TargetFunnel.so"),
    #[cfg(all(carries_release, not(windows)))]
    carried!("binaries/win64/TargetFunnel.dll"),
    #[cfg(carries_release)]
    carried!("binaries/aarch64-linux/TargetFunnel.so"),
    #[cfg(carries_release)]
    carried!("documentation/licenses/runtimes.txt"),
];

/// The model description that this program carries.
pub fn description() -> Description {
    Description::parse(XML, Path::new(DESCRIPTION)).expect("the generated XML is valid")
}

/// What `description` would be if its FMU had been packed with `--source osi`, unless it is a slim one.
pub(super) fn as_osi(description: &Description) -> Option<Description> {
    (!description.is_slim()).then_some(())?;
    let config = fmi2::config(Variant::Osi, []).expect("the usual start values are in range");
    let files = fmi2::own_files(Variant::Osi, &config);
    let mut osi =
        Description::parse(&files[0].1, Path::new(DESCRIPTION)).expect("the XML is valid");
    for (name, variable) in &mut osi.variables {
        *variable = description.variables.get(name).unwrap_or(variable).clone();
    }
    osi.guid = fmi2::guid_as(&description.guid, Variant::Osi);
    Some(osi)
}

/// The files of an FMU, by their names in the archive.
pub struct Package(BTreeMap<String, Vec<u8>>);

impl Package {
    /// The model description, the paper's values, the manual and the licences.
    pub fn without_binaries() -> Self {
        let files = COMMON_FILES.iter();
        Self(files.map(|&(name, bytes)| (name.into(), bytes.into())).collect())
    }

    /// The whole FMU for the platform that this program runs on.
    pub fn for_host() -> Self {
        let mut package = Self::without_binaries();
        package
            .add_binary(&platform::host()[0], HOST_LIBRARY.into())
            .expect("the host is a platform");
        package
    }

    /// The whole FMU, for every platform whose binary this program carries.
    pub fn for_all_platforms() -> Self {
        let mut package = Self::for_host();
        package.0.extend(RELEASE_FILES.iter().map(|&(name, bytes)| (name.into(), bytes.into())));
        package
    }

    /// Adds the shared library for a platform such as `win64`. The error is the cause.
    pub fn add_binary(&mut self, platform: &str, library: Vec<u8>) -> Result<(), String> {
        self.add(&platform::library_path(platform, MODEL_IDENTIFIER)?, library)
    }

    /// Adds a file, or replaces the one of that name. The error is the cause.
    pub fn add(&mut self, name: &str, bytes: Vec<u8>) -> Result<(), String> {
        let name = name.replace('\\', "/");
        let is_odd = |part: &str| matches!(part, "" | ".") || part.contains(':');
        if inner_path(&name).is_none() || name.split('/').any(is_odd) {
            return Err(format!("`{name}` is not a file name inside an archive"));
        }
        self.0.insert(name, bytes);
        Ok(())
    }

    /// The archive. The same files give the same bytes, at any time and on any platform.
    pub fn to_archive(&self) -> Vec<u8> {
        self.zip(CompressionMethod::Deflated)
    }

    pub(super) fn zip(&self, method: CompressionMethod) -> Vec<u8> {
        let options = SimpleFileOptions::default()
            .compression_method(method)
            .last_modified_time(DateTime::default())
            .system(System::Unix);
        let write = || -> zip::result::ZipResult<Vec<u8>> {
            let mut archive = ZipWriter::new(Cursor::new(Vec::new()));
            for (name, bytes) in &self.0 {
                let is_binary = name.starts_with("binaries/");
                let mode = if is_binary { 0o755 } else { 0o644 };
                archive.start_file(name.as_str(), options.unix_permissions(mode))?;
                archive.write_all(bytes)?;
            }
            Ok(archive.finish()?.into_inner())
        };
        write().expect("files of distinct names can be zipped in memory")
    }
}
