//! `funnel new` and `funnel list`.

use std::path::PathBuf;

use clap::Args;

use super::say;
use crate::formats::{self, Error, Result, printable};
use crate::report::table;
use crate::sim::scenario::{advice, bundled};

#[derive(Args)]
pub struct Options {
    /// The file to write
    #[arg(default_value = "scenario.toml")]
    file: PathBuf,
    /// Copy this bundled scenario in place of the starter
    #[arg(long, value_name = "NAME")]
    from: Option<String>,
}

pub fn execute(options: &Options) -> Result<()> {
    let text = match &options.from {
        None => bundled::STARTER,
        Some(name) => bundled::text(name).ok_or_else(|| {
            let advice = advice(name, bundled::names());
            Error::new("--from", format!("unknown scenario `{name}`; {advice}"))
        })?,
    };
    let mut file = options.file.clone();
    if file.extension().is_none() {
        file.set_extension("toml");
    }
    if file.symlink_metadata().is_ok() {
        return Err(Error::new(file, "exists already; name another file"));
    }
    formats::write_atomic(&file, text)?;
    let file = printable(&file.to_string_lossy());
    say(format_args!("Wrote {file}. Run it with `funnel run {file}`."));
    Ok(())
}

pub fn list() {
    let line = |name: &str| {
        let keys: Option<toml::Table> = bundled::text(name).and_then(|text| text.parse().ok());
        let description = keys.as_ref().and_then(|keys| keys.get("description")?.as_str());
        vec![name.into(), description.unwrap_or_default().into()]
    };
    let lines: Vec<_> = bundled::names().map(line).collect();
    say(table::align(&lines).trim_end());
}
