//! A `NAME=VALUE` of the command line, for an FMU parameter or a scenario key.

use std::path::PathBuf;
use std::sync::Arc;

use toml::Value;

use super::document::Document;
use super::layer::Layer;
use crate::input::{self, Error, Result};
use crate::master::Description;

/// What a scenario key can start with.
const SECTIONS: [&str; 13] = [
    "description",
    "duration",
    "seeds",
    "compare",
    "road",
    "speed",
    "start",
    "perception",
    "plant",
    "events",
    "parameters",
    "planners",
    "require",
];

/// A value that overrides the scenario's.
#[derive(Clone, Debug)]
pub struct Setting(Arc<Layer>);

impl Setting {
    /// Reads `[PLANNER:]NAME` and its value, which came with the command-line option `option`.
    pub fn new(option: &str, name: &str, value: &str, fmu: &Description) -> Result<Self> {
        let origin = PathBuf::from(format!("{option} {name}={value}"));
        let (planner, name) = match name.split_once(':') {
            Some((planner, name)) => (Some(planner.trim()), name.trim()),
            None => (None, name.trim()),
        };
        let mut path: Vec<_> = name.split('.').collect();
        if let Some(planner) = planner {
            path.splice(0..0, ["planners", planner, "parameters"]);
        } else if fmu.parameter(name).is_some() {
            path.insert(0, "parameters");
        } else if !SECTIONS.contains(&path[0]) || is_near_a_parameter(name, fmu) {
            return Err(Error::new(origin, unknown_name(name, fmu)));
        }
        let value = value.trim();
        let value = value.parse().unwrap_or_else(|_| match value.parse() {
            Ok(number) => Value::Float(number),
            Err(_) => Value::String(value.into()),
        });
        Ok(Self(Arc::new(Layer::single(&origin, &path, value))))
    }

    /// `document` with this value.
    pub fn apply(&self, document: Document) -> Document {
        document.with(self.0.clone())
    }
}

/// Whether `name` is a signal, or a slip for a parameter in a section that scenarios have too.
fn is_near_a_parameter(name: &str, fmu: &Description) -> bool {
    let Some((section, key)) = name.split_once('.') else {
        return false;
    };
    let keys = fmu.parameter_names();
    let keys = keys.filter_map(|name| name.strip_prefix(section)?.strip_prefix('.'));
    fmu.variables.contains_key(name) || input::nearest(key, keys).is_some()
}

fn unknown_name(name: &str, fmu: &Description) -> String {
    let (section, rest) = name.split_at(name.find('.').unwrap_or(name.len()));
    match input::nearest(section, &SECTIONS) {
        Some(near) if near != section && input::nearest(name, fmu.parameter_names()).is_none() => {
            format!("unknown key `{name}`; did you mean `{near}{rest}`?")
        }
        _ => unknown_parameter(name, fmu),
    }
}

/// Why `name` cannot be set as a parameter.
pub fn unknown_parameter(name: &str, fmu: &Description) -> String {
    if fmu.variables.contains_key(name) {
        return format!("`{name}` is a signal of the FMU, not a parameter");
    }
    match input::nearest(name, fmu.parameter_names()) {
        Some(nearest) => format!("unknown parameter `{name}`; did you mean `{nearest}`?"),
        None => format!("unknown parameter `{name}`"),
    }
}
