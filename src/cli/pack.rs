//! `funnel pack`.

use std::path::PathBuf;

use clap::Args;
use clap::builder::{PossibleValuesParser, TypedValueParser};

use super::output;
use super::parameters::{self, Start};
use crate::fmi2::{self, Variant};
use crate::formats::{self, Error, Kind, Result, printable};
use crate::master::pack::{self, FILE_NAME, Package};
use crate::sim::scenario::parameter_value;

#[derive(Args)]
pub struct Options {
    /// The archive to write
    #[arg(long, short, value_name = "FILE", default_value = FILE_NAME)]
    output: PathBuf,
    /// Keep only the inputs that go with this source of the road, and the scalar outputs. `osi` gives an OSMP model
    #[arg(long, value_name = "SOURCE", value_parser = sources())]
    source: Option<Variant>,
    /// A shared library for a platform such as win64, in place of the one for this machine
    #[arg(long = "binary", value_name = "PLATFORM=FILE", value_parser = super::study::pair)]
    binaries: Vec<(String, String)>,
    /// A further file, under this name in the archive
    #[arg(long = "add", value_name = "NAME=FILE", value_parser = super::study::pair)]
    files: Vec<(String, String)>,
    /// Make the values of an SSP parameter file the start values
    #[arg(long, value_name = "FILE.ssv")]
    parameters: Vec<PathBuf>,
    /// Give a parameter this start value, over that of --parameters
    #[arg(long = "set", value_name = "NAME=VALUE", value_parser = super::study::pair)]
    settings: Vec<(String, String)>,
}

fn sources() -> impl TypedValueParser<Value = Variant> {
    let named = |name: String| Variant::ALL.into_iter().find(|variant| variant.name() == name);
    PossibleValuesParser::new(Variant::ALL[1..].iter().map(|variant| variant.name()))
        .map(move |name| named(name).expect("it is one of the names"))
}

pub fn execute(options: &Options) -> Result<()> {
    let file = output::draft(&options.output, &output::FMU)?;
    let mut package = match options.binaries.is_empty() {
        true => Package::for_all_platforms(),
        false => Package::without_binaries(),
    };
    for (platform, file) in &options.binaries {
        let added = package.add_binary(platform, formats::read_bytes(file, Kind::Fmu)?);
        added.map_err(|cause| Error::new("--binary", cause))?;
    }
    let (variant, values) = (options.source.unwrap_or_default(), start_values(options)?);
    for (name, text) in fmi2::own_files(variant, &parameters::config(variant, &values)?) {
        package.add(&name, text.into()).expect("these are names inside an archive");
    }
    for (name, file) in &options.files {
        let added = package.add(name, formats::read_bytes(file, Kind::Fmu)?);
        added.map_err(|cause| Error::new("--add", cause))?;
    }
    file.finish_with(package.to_archive())?;
    super::say(printable(&format!("Wrote {}", options.output.display())));
    for (index, Start { name, value, .. }) in values.iter().enumerate() {
        if values[index + 1..].iter().all(|later| later.name != *name) {
            super::say(format_args!("  {name} starts from {value}"));
        }
    }
    Ok(())
}

fn start_values(options: &Options) -> Result<Vec<Start>> {
    let values = parameters::values(&options.parameters, &options.settings)?;
    // `--source` sets road.source, so a value for it must say the same.
    if let Some(variant) = options.source {
        let own = parameter_value("road.source", variant.name(), &pack::description())
            .ok()
            .filter(|_| variant != Variant::Osi);
        if let Some(start) = values.iter().rfind(|start| start.name == "road.source")
            && Some(&start.value) != own.as_ref()
        {
            let cause =
                format!("road.source = {} contradicts --source {}", start.value, variant.name());
            return Err(Error { cause, ..start.place.clone() });
        }
    }
    Ok(values)
}
