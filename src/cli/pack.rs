//! `funnel pack`.

use std::path::PathBuf;

use clap::Args;

use crate::input::{self, Error, Kind, Result, printable};
use crate::master::pack::{FILE_NAME, Package};

#[derive(Args)]
pub struct Options {
    /// The archive to write
    #[arg(long, short, value_name = "FILE", default_value = FILE_NAME)]
    output: PathBuf,
    /// A shared library for a platform such as win64, in place of the one for this machine
    #[arg(long = "binary", value_name = "PLATFORM=FILE", value_parser = super::study::pair)]
    binaries: Vec<(String, String)>,
    /// A further file, under this name in the archive
    #[arg(long = "add", value_name = "NAME=FILE", value_parser = super::study::pair)]
    files: Vec<(String, String)>,
}

pub fn execute(options: &Options) -> Result<()> {
    let mut package = match options.binaries.is_empty() {
        true => Package::for_host(),
        false => Package::without_binaries(),
    };
    for (platform, file) in &options.binaries {
        let added = package.add_binary(platform, input::read_bytes(file, Kind::Fmu)?);
        added.map_err(|cause| Error::new("--binary", cause))?;
    }
    for (name, file) in &options.files {
        let added = package.add(name, input::read_bytes(file, Kind::Fmu)?);
        added.map_err(|cause| Error::new("--add", cause))?;
    }
    input::write_atomic(&options.output, package.to_archive())?;
    super::say(printable(&format!("Wrote {}", options.output.display())));
    Ok(())
}
