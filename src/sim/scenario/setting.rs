//! A `NAME=VALUE` of the command line, for an FMU parameter or a scenario key.

use std::sync::Arc;

use serde::Deserialize;
use toml::Value;

use super::document::{Document, advice};
use super::layer::Layer;
use crate::formats::{self, Error, Result};
use crate::master::{self, Causality, Description, Variable, ssv};
use crate::sim::settings::Source;

/// What a scenario key can start with.
const SECTIONS: [&str; 18] = [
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
    "fleet",
    "rough",
    "troubles",
    "under_test",
    "trace_rate",
];

/// An FMU with at most this many parameters has them listed in a message.
const MAX_NAMED: usize = 12;

/// A value that overrides the scenario's.
#[derive(Clone, Debug)]
pub struct Setting(Arc<Layer>);

impl Setting {
    /// Reads `[PLANNER:]NAME` and its value, which came with the command-line option `option`.
    pub fn new(option: &str, name: &str, value: &str, fmu: &Description) -> Result<Self> {
        let origin = format!("{option} {name}={value}");
        let path = Self::path(name, fmu).map_err(|cause| Error::new(&origin, cause))?;
        let value = value.trim();
        let value = value.parse().unwrap_or_else(|_| match value.parse() {
            Ok(number) => Value::Float(number),
            Err(_) => Value::String(value.into()),
        });
        Ok(Self::of_key(&origin, &path, value))
    }

    /// Where in a scenario `[PLANNER:]NAME` is. The error is the cause.
    pub fn path(name: &str, fmu: &Description) -> std::result::Result<Vec<String>, String> {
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
            return Err(unknown_name(name, fmu));
        }
        Ok(path.into_iter().map(Into::into).collect())
    }

    /// The `value` of the key at `path`. `origin` names it in errors.
    pub fn of_key(origin: &str, path: &[impl AsRef<str>], value: Value) -> Self {
        let path: Vec<_> = path.iter().map(AsRef::as_ref).collect();
        Self(Arc::new(Layer::single(origin.as_ref(), &path, value)))
    }

    /// The `value` of the parameter `name` for one `planner`.
    pub fn of_planner(origin: &str, planner: &str, name: &str, value: &master::Value) -> Self {
        let path: Vec<_> =
            ["planners", planner, "parameters"].into_iter().chain(name.split('.')).collect();
        Self::of_key(origin, &path, toml_value(value))
    }

    /// `document` with this value.
    pub fn apply(&self, document: Document) -> Document {
        document.with(self.0.clone())
    }
}

pub fn toml_value(value: &master::Value) -> Value {
    match value.clone() {
        master::Value::Real(value) => value.into(),
        master::Value::Integer(value) => value.into(),
        master::Value::Boolean(value) => value.into(),
        master::Value::String(value) => value.into(),
    }
}

/// Whether `name` is a signal, or a slip for a parameter in a section that scenarios have too.
fn is_near_a_parameter(name: &str, fmu: &Description) -> bool {
    let Some((section, key)) = name.split_once('.') else {
        return false;
    };
    let keys = fmu.names(Causality::Parameter);
    let keys = keys.filter_map(|name| name.strip_prefix(section)?.strip_prefix('.'));
    fmu.variables.contains_key(name) || formats::nearest(key, keys).is_some()
}

fn unknown_name(name: &str, fmu: &Description) -> String {
    let (section, rest) = name.split_at(name.find('.').unwrap_or(name.len()));
    match formats::nearest(section, &SECTIONS) {
        Some(near)
            if near != section
                && formats::nearest(name, fmu.names(Causality::Parameter)).is_none() =>
        {
            format!("unknown key `{name}`; did you mean `{near}{rest}`?")
        }
        _ if fmu.variables.contains_key(name) => unknown_parameter(name, fmu),
        _ => unknown_parameter(name, fmu) + " (one of your own controller is set as PLANNER:NAME)",
    }
}

/// The value `text` of the parameter `name` of `fmu`. The error is the cause.
pub fn parameter_value(
    name: &str,
    text: &str,
    fmu: &Description,
) -> std::result::Result<master::Value, String> {
    typed(name, text, fmu.parameter(name).ok_or_else(|| unknown_parameter(name, fmu))?)
}

/// The same for a user's FMU, whose inputs and states take a constant too.
pub fn constant_value(
    name: &str,
    text: &str,
    fmu: &Description,
) -> std::result::Result<master::Value, String> {
    let constants = fmu.variables.keys().filter(|name| fmu.constant(name).is_some());
    match (fmu.constant(name), fmu.variables.contains_key(name)) {
        (Some(variable), _) => typed(name, text, variable),
        (None, true) => Err(format!("the FMU computes `{name}` itself, and it takes no value")),
        (None, false) => Err(match formats::nearest(name, constants) {
            Some(nearest) => format!("unknown parameter `{name}`; did you mean `{nearest}`?"),
            None => unknown_parameter(name, fmu),
        }),
    }
}

/// The value that an entry of a parameter file gives `parameter`. The error is the cause.
pub fn parameter_entry(
    ssv::Entry { name, value, unit, item, .. }: &ssv::Entry,
    parameter: &Variable,
) -> std::result::Result<master::Value, String> {
    if let (Some(given), Some(own), Some(number)) = (unit, &parameter.unit, value.number())
        && given != own
    {
        let (factor, offset) = given.conversion(own).map_err(|cause| {
            format!("{name} is given in `{}`, but its unit is `{}`: {cause}", given.name, own.name)
        })?;
        // Fourteen digits, so that 290 cm are 2.9 m and not 2.9000000000000004.
        return typed(name, &format!("{:.13e}", factor * number + offset), parameter);
    }
    // The FMU's own numbers for an enumeration's items go before those of the file.
    let item = item.filter(|_| parameter.items.is_empty());
    typed(name, &item.map_or_else(|| value.to_string(), |item| item.to_string()), parameter)
}

fn typed(
    name: &str,
    text: &str,
    parameter: &Variable,
) -> std::result::Result<master::Value, String> {
    let source = || Source::deserialize(Value::from(text)).ok().filter(|_| name == "road.source");
    let value = parameter.parse(text).or_else(|| Some(master::Value::Integer(source()? as i32)));
    value.ok_or_else(|| match parameter.items.is_empty() {
        true => format!("{name} must be {}, not `{text}`", parameter.kind),
        false => {
            let items = parameter.items.iter().map(|(item, _)| item.as_str());
            format!("{name} has no item `{text}`; {}", advice(text, items))
        }
    })
}

/// Why `name` cannot be set as a parameter.
pub fn unknown_parameter(name: &str, fmu: &Description) -> String {
    if fmu.variables.contains_key(name) {
        return format!("`{name}` is a signal of the FMU, not a parameter");
    }
    match formats::nearest(name, fmu.names(Causality::Parameter)) {
        Some(nearest) => format!("unknown parameter `{name}`; did you mean `{nearest}`?"),
        None if fmu.names(Causality::Parameter).nth(MAX_NAMED).is_some() => {
            format!("unknown parameter `{name}`")
        }
        None => {
            let all: Vec<_> = fmu.names(Causality::Parameter).collect();
            format!("unknown parameter `{name}`; the FMU has [{}]", all.join(", "))
        }
    }
}
