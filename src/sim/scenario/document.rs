//! A scenario as a stack of layers, in which a later one overrides an earlier one.

use std::fmt::Display;
use std::path::PathBuf;
use std::sync::{Arc, LazyLock};

use serde::{Deserialize, Serialize};
use toml::{Table, Value};

use super::layer::Layer;
use crate::formats::{self, Error, Result};
use crate::sim::settings::Settings;

/// Keys that say how layers are stacked. They are no part of the settings.
const STRUCTURE_KEYS: [&str; 4] = ["format", "extends", "vary", "vary_unless_set"];

/// The keys of each `plant.preset`, in a table of its name.
static PRESETS: LazyLock<Table> =
    LazyLock::new(|| include_str!("presets.toml").parse().expect("the presets are valid TOML"));

/// Keys of a section that exclude each other: one in a later layer displaces the rest.
pub(super) const ALTERNATIVES: [(&str, &[&str]); 4] = [
    ("road", &["curvature", "lateral_acceleration", "file", "drive"]),
    ("speed", &["kmh", "kmh_by_time", "kmh_by_station", "file"]),
    ("plant", &["understeer_gradient", "front_stiffness"]),
    ("plant", &["front_load", "front_axle"]),
];

/// A named scenario whose keys are not yet checked.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Document {
    pub name: String,
    /// Never empty.
    layers: Vec<Arc<Layer>>,
}

impl Document {
    pub(super) fn new(name: &str, layer: Arc<Layer>) -> Self {
        Self { name: name.into(), layers: vec![layer] }
    }

    /// This document under a further layer.
    pub(super) fn with(mut self, layer: Arc<Layer>) -> Self {
        self.layers.push(layer);
        self
    }

    /// Whether `other` is a clone of it.
    pub fn is_same_as(&self, other: &Self) -> bool {
        let layers =
            |document: &'_ Self| document.layers.iter().map(Arc::as_ptr).collect::<Vec<_>>();
        self.name == other.name && layers(self) == layers(other)
    }

    /// Whether this is a road or a drive that was given without a scenario file.
    pub(super) fn is_bare(&self) -> bool {
        !self.layers[0].is_file()
    }

    /// An error at the place where the dotted `key` was last set.
    pub fn error(&self, key: &str, cause: impl Display) -> Error {
        self.layer_of(key).error(key, cause)
    }

    /// The path that the value `text` of `key` means: it is relative to the file that set it.
    pub fn path(&self, key: &str, text: &str) -> PathBuf {
        self.layer_of(key).folder.join(text.replace('\\', "/"))
    }

    /// The keys of all layers. A requirement that names no planner gets the one that is `under_test`.
    pub fn keys(&self) -> Table {
        let mut keys =
            self.layers.iter().fold(Table::new(), |below, own| stacked(below, &own.table));
        if let Some(planner) = keys.get("under_test").filter(|name| name.is_str()).cloned()
            && let Some(Value::Array(requirements)) = keys.get_mut("require")
        {
            for requirement in requirements.iter_mut().filter_map(Value::as_table_mut) {
                requirement.entry("planner").or_insert(planner.clone());
            }
        }
        keys
    }

    /// The settings that `keys` and the preset among them stand for.
    pub(super) fn settings(&self, keys: &Table) -> Result<Settings> {
        let mut merged = with_preset(keys);
        merged.retain(|key, _| !STRUCTURE_KEYS.contains(&key));
        let settings = serde_path_to_error::deserialize(Value::Table(merged));
        let mut settings: Settings = settings.map_err(|error| {
            let key = error.path().to_string().replace('[', ".").replace(']', "");
            self.explain(key, error.inner().message())
        })?;
        settings.plant.resolve_alternatives();
        Ok(settings)
    }

    fn layer_of(&self, key: &str) -> &Layer {
        let best = self.layers.iter().max_by_key(|layer| layer.reach(key));
        best.filter(|layer| layer.reach(key) > 0).unwrap_or(&self.layers[0])
    }

    /// Rewords a complaint of the decoder about `key`, and suggests the nearest name.
    fn explain(&self, mut key: String, message: &str) -> Error {
        // The decoder quotes the unknown name first, and then the known ones.
        let quoted: Vec<_> = message.split('`').skip(1).step_by(2).collect();
        let cause = match quoted.split_first() {
            Some((word, known)) if message.starts_with("unknown field") => {
                if key.rsplit('.').next() != Some(word) {
                    key = format!("{key}.{word}");
                }
                let structure = STRUCTURE_KEYS.iter().filter(|_| key == *word);
                let known = known.iter().chain(structure).copied();
                format!("unknown key `{key}`; {}", advice(word, known))
            }
            Some((word, known)) if message.starts_with("unknown variant") => {
                let advice = advice(word, known.iter().copied());
                format!("{key}: unknown value `{word}`; {advice}")
            }
            _ if message.contains("expected struct") => {
                format!(
                    "{key}: this is a section, not a value; set one of its keys, as in `{key}.NAME`"
                )
            }
            _ => format!("{key}: {}", message.trim().replace("f64", "a number")),
        };
        self.error(&key, cause)
    }
}

/// The end of a message about an unknown `word`: the nearest known one, or else all of them.
pub fn advice<'a>(word: &str, known: impl IntoIterator<Item = &'a str>) -> String {
    let known: Vec<_> = known.into_iter().collect();
    match formats::nearest(word, &known) {
        Some(nearest) => format!("did you mean `{nearest}`?"),
        None => format!("expected one of {}", known.join(", ")),
    }
}

/// The value of the key `name` in `section`.
pub(super) fn lookup<'a>(keys: &'a Table, section: &str, name: &str) -> Option<&'a Value> {
    keys.get(section)?.get(name)
}

/// The keys of `below`, overridden by those of `above`.
pub(super) fn stacked(mut below: Table, above: &Table) -> Table {
    displace_alternatives(&mut below, above);
    merge(&mut below, above);
    below
}

/// The keys under `[plant]` of the preset `name`.
pub(super) fn preset(name: &str) -> Option<&'static Value> {
    PRESETS.get(name)
}

fn with_preset(keys: &Table) -> Table {
    let plant = lookup(keys, "plant", "preset").and_then(|name| preset(name.as_str()?));
    stacked(plant.map(|plant| ("plant".into(), plant.clone())).into_iter().collect(), keys)
}

fn merge(below: &mut Table, above: &Table) {
    for (key, value) in above {
        match below.get_mut(key) {
            Some(below) => overlay(below, value),
            None => drop(below.insert(key.clone(), value.clone())),
        }
    }
}

/// Tables merge, and a key such as `events.0` reaches into a list. All else is replaced.
fn overlay(below: &mut Value, above: &Value) {
    let index =
        |key: &String, length: usize| key.parse().ok().filter(|&index: &usize| index < length);
    match (below, above) {
        (Value::Table(below), Value::Table(above)) => merge(below, above),
        (Value::Array(items), Value::Table(above))
            if above.keys().all(|key| index(key, items.len()).is_some()) =>
        {
            for (key, value) in above {
                if let Some(index) = index(key, items.len()) {
                    overlay(&mut items[index], value);
                }
            }
        }
        (below, above) => below.clone_from(above),
    }
}

fn displace_alternatives(below: &mut Table, above: &Table) {
    for (section, keys) in ALTERNATIVES {
        if let (Some(Value::Table(below)), Some(Value::Table(above))) =
            (below.get_mut(section), above.get(section))
            && keys.iter().any(|key| above.contains_key(*key))
        {
            below.retain(|key, _| !keys.contains(&key));
        }
    }
}

/// The values of a table and of the tables inside it, under dotted names.
pub fn flatten(table: &Table) -> Vec<(String, &Value)> {
    let mut values = Vec::new();
    for (key, value) in table {
        match value {
            Value::Table(inner) => {
                let inner = flatten(inner).into_iter();
                values.extend(inner.map(|(name, value)| (format!("{key}.{name}"), value)));
            }
            _ => values.push((key.clone(), value)),
        }
    }
    values
}

/// A value as one would type it on the command line.
pub fn plain(value: &Value) -> String {
    value.as_str().map_or_else(|| value.to_string(), Into::into)
}
