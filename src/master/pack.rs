//! Packs the FMU from the parts that this program carries.

use std::collections::BTreeMap;
use std::io::{Cursor, Write};

use zip::write::SimpleFileOptions;
use zip::{CompressionMethod, DateTime, System, ZipWriter};

use super::archive::inner_path;

/// The usual name of the archive.
pub const FILE_NAME: &str = "TargetFunnel.fmu";
/// The model description's place in an archive.
pub const DESCRIPTION: &str = "modelDescription.xml";
/// The place in the archive of the values that make the planner the paper's.
pub const PAPER_VALUES: &str = "resources/paper.ssv";
const MODEL_IDENTIFIER: &str = "TargetFunnel";

/// The shared library for the platform that this program runs on.
pub static HOST_LIBRARY: &[u8] = include_bytes!(env!("TARGET_FUNNEL_LIBRARY"));

static COMMON_FILES: [(&str, &[u8]); 3] = [
    (DESCRIPTION, include_bytes!("../../modelDescription/modelDescription.xml")),
    (PAPER_VALUES, include_bytes!("../../modelDescription/paper.ssv")),
    ("documentation/index.html", include_bytes!("../../modelDescription/documentation/index.html")),
];

/// The platforms of FMI 2.0, with the extension of a shared library on each.
const PLATFORMS: [(&str, &str); 6] = [
    ("win32", "dll"),
    ("win64", "dll"),
    ("linux32", "so"),
    ("linux64", "so"),
    ("darwin32", "dylib"),
    ("darwin64", "dylib"),
];

/// The FMI name of the platform that this program runs on.
pub fn host_platform() -> String {
    let system = match std::env::consts::OS {
        "windows" => "win",
        "macos" => "darwin",
        _ => "linux",
    };
    format!("{system}{}", usize::BITS)
}

/// The place in an archive of a model's shared library. The error is the cause.
pub(super) fn library_path(platform: &str, model_identifier: &str) -> Result<String, String> {
    let Some((_, extension)) = PLATFORMS.iter().find(|(name, _)| *name == platform) else {
        let known = PLATFORMS.map(|(name, _)| name).join(", ");
        return Err(format!("`{platform}` is none of the platforms {known}"));
    };
    Ok(format!("binaries/{platform}/{model_identifier}.{extension}"))
}

/// The files of an FMU, by their names in the archive.
pub struct Package(BTreeMap<String, Vec<u8>>);

impl Package {
    /// The model description, the paper's values and the manual.
    pub fn without_binaries() -> Self {
        let files = COMMON_FILES.iter();
        Self(files.map(|&(name, bytes)| (name.into(), bytes.into())).collect())
    }

    /// The whole FMU for the platform that this program runs on.
    pub fn for_host() -> Self {
        let mut package = Self::without_binaries();
        package
            .add_binary(&host_platform(), HOST_LIBRARY.into())
            .expect("the host is a platform of FMI 2.0");
        package
    }

    /// Adds the shared library for a platform such as `win64`. The error is the cause.
    pub fn add_binary(&mut self, platform: &str, library: Vec<u8>) -> Result<(), String> {
        self.add(&library_path(platform, MODEL_IDENTIFIER)?, library)
    }

    /// Adds a file, or replaces the one of that name. The error is the cause.
    pub fn add(&mut self, name: &str, bytes: Vec<u8>) -> Result<(), String> {
        let name = name.replace('\\', "/");
        if inner_path(&name).is_none() || name.split('/').any(|part| matches!(part, "" | ".")) {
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
