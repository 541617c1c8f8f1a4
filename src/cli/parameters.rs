//! The entries of `--parameters`, and which of them are meant for other components of a system.

use std::path::{Path, PathBuf};
use std::sync::Once;

use crate::fmi2::{self, Variant};
use crate::formats::{Error, Result};
use crate::master::pack::{self, MODEL_IDENTIFIER};
use crate::master::{Causality, Description, Value, ssv};
use crate::planner::interface::config::Config;
use crate::sim::scenario::{parameter_entry, parameter_value, unknown_parameter};

/// A name within so many edits of a parameter's is a slip, and not another component's.
const SLIP: usize = 2;

/// An entry of a parameter file.
pub struct Given<'a> {
    pub path: &'a Path,
    pub entry: ssv::Entry,
    skipped: Once,
}

/// The entries of the files at `paths`, in order. The FMU's own name before a parameter's is dropped.
pub fn read(paths: &[PathBuf]) -> Result<Vec<Given<'_>>> {
    let mut all = Vec::new();
    for path in paths {
        for mut entry in ssv::read(path)? {
            if let Some((component, name)) = entry.name.split_once('.')
                && component.eq_ignore_ascii_case(MODEL_IDENTIFIER)
            {
                entry.name = name.into();
            }
            all.push(Given { path, entry, skipped: Once::new() });
        }
    }
    Ok(all)
}

/// Offers each of `all` to `take`, which says whether it is for anything here. The others get a warning,
/// as SSP has it, unless one looks like a slip or a whole file would go without effect.
pub fn apply(
    all: &[Given],
    fmu: &Description,
    mut take: impl FnMut(&Given) -> Result<bool>,
) -> Result<()> {
    for file in all.chunk_by(|a, b| a.path == b.path) {
        let mut others = Vec::new();
        for given in file {
            if !take(given)? {
                others.push(given);
            }
        }
        let is_void = others.len() == file.len();
        if let Some(given) = others.iter().find(|given| is_void || given.is_slip(fmu)) {
            let name = &given.entry.name;
            return Err(given.error(match fmu.parameter(name) {
                Some(_) => format!("no planner that runs has the parameter `{name}`"),
                None => unknown_parameter(name, fmu) + &given.advice(fmu),
            }));
        }
        for given in others {
            let cause = format!("`{}` is skipped as another component's", given.entry.name);
            given.skipped.call_once(|| log::warn!("{}", given.error(cause + &given.advice(fmu))));
        }
    }
    Ok(())
}

/// A start value, and an error at the place that it came from.
pub struct Start {
    pub name: String,
    pub value: Value,
    pub place: Error,
}

/// The values of the `files` for our own FMU, and then those of the `settings`.
pub fn values(files: &[PathBuf], settings: &[(String, String)]) -> Result<Vec<Start>> {
    let (fmu, mut values) = (pack::description(), Vec::new());
    apply(&read(files)?, &fmu, |given| {
        let name = given.entry.name.strip_prefix("default.").unwrap_or(&given.entry.name);
        let Some(parameter) = fmu.parameter(name) else {
            return Ok(false);
        };
        let value = parameter_entry(&given.entry, parameter).map_err(|cause| given.error(cause))?;
        values.push(Start { name: name.into(), value, place: given.error(String::new()) });
        Ok(true)
    })?;
    for (name, text) in settings {
        let place = |cause| Error::new(format!("--set {name}={text}"), cause);
        let value = parameter_value(name, text, &fmu).map_err(place)?;
        values.push(Start { name: name.clone(), value, place: place(String::new()) });
    }
    Ok(values)
}

/// The parameters of our `variant` with these `values`. The planner's complaint comes at the one that it names.
pub fn config(variant: Variant, values: &[Start]) -> Result<Config> {
    let numbers = values.iter().filter_map(|start| Some((&*start.name, start.value.number()?)));
    fmi2::config(variant, numbers).map_err(|cause| {
        let named = cause.split(' ').find_map(|word| values.iter().rfind(|s| s.name == word));
        let start = named.or(values.last()).expect("the usual start values are in range");
        Error { cause, ..start.place.clone() }
    })
}

impl Given<'_> {
    pub fn error(&self, cause: String) -> Error {
        Error::at(self.path, self.entry.line, cause)
    }

    pub fn is_skipped(&self) -> bool {
        self.skipped.is_completed()
    }

    fn is_slip(&self, fmu: &Description) -> bool {
        let name = self.entry.name.to_lowercase();
        fmu.names(Causality::Parameter).any(|own| strsim::osa_distance(&name, own) <= SLIP)
    }

    /// The end of a message, if the name is one of ours behind that of a component.
    fn advice(&self, fmu: &Description) -> String {
        let name = &self.entry.name;
        let mut ends = name.match_indices('.').map(|(dot, _)| &name[dot + 1..]);
        let own = ends.find(|end| fmu.parameter(end).is_some());
        own.map(|own| format!("; for this planner, name it `{own}`")).unwrap_or_default()
    }
}
