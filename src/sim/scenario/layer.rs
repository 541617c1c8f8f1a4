//! One source of scenario keys: a TOML file or a command-line setting.

use std::path::{Path, PathBuf};

use serde::{Deserialize, Serialize};
use toml::de::{DeTable, DeValue};
use toml::{Spanned, Table, Value};

use crate::formats::{Error, Result, os_path};

/// Keys, and where they came from.
#[derive(Debug, Serialize, Deserialize)]
pub struct Layer {
    /// Names the layer in errors.
    #[serde(with = "os_path")]
    pub origin: PathBuf,
    /// What the layer's relative paths start from.
    #[serde(with = "os_path")]
    pub folder: PathBuf,
    #[serde(with = "as_text")]
    pub table: Table,
    /// The file's text, if it is a file.
    text: Option<String>,
}

impl Layer {
    /// The keys of the file at `path`, whose content is `text`.
    pub fn parse(path: &Path, text: String) -> Result<Self> {
        let table = text.parse().map_err(|error: toml::de::Error| {
            let line = line_at(&text, error.span().map_or(0, |span| span.start));
            Error::at(path, line, error.message().trim().replace('\n', "; "))
        })?;
        Ok(Self {
            origin: path.into(),
            folder: path.parent().unwrap_or(Path::new("")).into(),
            table,
            text: Some(text),
        })
    }

    /// The one value at the end of `path`.
    pub fn single(origin: &Path, path: &[&str], value: Value) -> Self {
        let nest = |value, key: &&str| Value::Table(Table::from_iter([(key.to_string(), value)]));
        let table = match path.iter().rev().fold(value, nest) {
            Value::Table(table) => table,
            _ => Table::new(),
        };
        Self { origin: origin.into(), folder: PathBuf::new(), table, text: None }
    }

    /// Whether the keys were read from a file.
    pub fn is_file(&self) -> bool {
        self.text.is_some()
    }

    /// How many characters of the dotted `key` lead to something in this layer.
    pub fn reach(&self, key: &str) -> usize {
        key.len() - unmatched(&self.table, key)
    }

    /// An error in the line of the dotted `key`, or of the nearest table around it.
    pub fn error(&self, key: &str, cause: impl std::fmt::Display) -> Error {
        let line = self.text.as_ref().and_then(|text| {
            let root = DeTable::parse(text).ok()?;
            Some(line_at(text, offset_in(root.get_ref(), key)?))
        });
        Error { line, ..Error::new(&self.origin, cause) }
    }
}

/// Serialises a table as TOML on one line, which keeps the order of its keys.
mod as_text {
    use serde::de::Error;
    use serde::{Deserialize, Deserializer, Serializer};
    use toml::{Table, Value};

    pub fn serialize<S: Serializer>(table: &Table, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_str(&Value::Table(table.clone()))
    }

    pub fn deserialize<'de, D: Deserializer<'de>>(deserializer: D) -> Result<Table, D::Error> {
        match String::deserialize(deserializer)?.parse().map_err(D::Error::custom)? {
            Value::Table(table) => Ok(table),
            _ => Err(D::Error::custom("expected a table")),
        }
    }
}

/// What follows `name` in a dotted `key`, if the key starts with it.
fn after<'a>(key: &'a str, name: &str) -> Option<&'a str> {
    let rest = key.strip_prefix(name)?;
    rest.strip_prefix('.').or(rest.is_empty().then_some(rest))
}

fn unmatched(table: &Table, key: &str) -> usize {
    let left = |(name, value): (&String, &Value)| {
        let rest = after(key, name)?;
        Some(match value {
            Value::Table(inner) => unmatched(inner, rest),
            _ => 0,
        })
    };
    table.iter().filter_map(left).min().unwrap_or(key.len())
}

fn offset_in(table: &DeTable, key: &str) -> Option<usize> {
    table.iter().find_map(|(name, value)| {
        let rest = after(key, name.get_ref())?;
        Some(offset_below(value, rest).unwrap_or(name.span().start))
    })
}

fn offset_below(value: &Spanned<DeValue>, key: &str) -> Option<usize> {
    match value.get_ref() {
        DeValue::Table(table) => offset_in(table, key),
        DeValue::Array(items) => {
            let (index, rest) = key.split_once('.').unwrap_or((key, ""));
            let item = items.get(index.parse::<usize>().ok()?)?;
            Some(offset_below(item, rest).unwrap_or(item.span().start))
        }
        _ => None,
    }
}

fn line_at(text: &str, offset: usize) -> usize {
    1 + text.bytes().take(offset).filter(|&b| b == b'\n').count()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_layer_is_serialised_with_its_order_and_its_bits() {
        let text = "z.b = 0.1e-300\nz.a = [{ x = nan }, -0.0, -inf]\n\"a\\n.b\" = \"'\\n\"\ny = 1";
        let layer = Layer::parse(Path::new("x.toml"), text.into()).unwrap();
        let copy: Layer = postcard::from_bytes(&postcard::to_allocvec(&layer).unwrap()).unwrap();
        assert_eq!(format!("{copy:?}"), format!("{layer:?}"));
    }
}
