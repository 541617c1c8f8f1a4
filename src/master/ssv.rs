//! Parameter values in the SSV format of SSP 1.0 and 2.0.

use std::collections::HashMap;
use std::path::Path;

use quick_xml::escape::escape;

use super::description::item;
use super::unit::Unit;
use super::value::{Type, Value};
use super::xml::{self, Element};
use crate::formats::{self, Error, Kind, Result};

/// One parameter of a set.
#[derive(Clone, Debug, PartialEq)]
pub struct Entry {
    pub name: String,
    /// An enumeration's item is a text, and so is all that no variable of FMI 2.0 holds, such as an array.
    pub value: Value,
    pub unit: Option<Unit>,
    /// The number of that item, if the file defines it.
    pub item: Option<i32>,
    /// Where the value stands in its file, counted from 1.
    pub line: usize,
}

/// Reads the parameter set at `path`.
pub fn read(path: &Path) -> Result<Vec<Entry>> {
    parse(&formats::read_xml(path, Kind::Scenario)?, path)
}

/// Reads the text of a parameter set. `path` names it in errors.
pub fn parse(text: &str, path: &Path) -> Result<Vec<Entry>> {
    let mut set = Set::default();
    xml::walk(text, |element| set.take(element))
        .map_err(|(line, cause)| Error::at(path, line, cause))?;
    if !set.is_set {
        return Err(Error::at(path, 1, "not an SSP parameter file: it has no <ParameterSet>"));
    } else if let Some(Open::Parameter(name) | Open::Typed(name, _)) = &set.open {
        return Err(Error::new(path, no_value(name)));
    }
    // Units and enumerations are defined after their use.
    let resolve = |(mut entry, enumeration): (Entry, Option<String>)| {
        entry.unit = entry.unit.map(|unit| set.units.get(&unit.name).cloned().unwrap_or(unit));
        let key = enumeration.map(|enumeration| (enumeration, entry.value.to_string()));
        Entry { item: key.and_then(|key| set.items.get(&key).copied()), ..entry }
    };
    Ok(set.entries.into_iter().map(resolve).collect())
}

/// What has been read of a file.
#[derive(Default)]
struct Set {
    is_set: bool,
    /// Each with the name of its enumeration, if it has one.
    entries: Vec<(Entry, Option<String>)>,
    units: HashMap<String, Unit>,
    /// By enumeration and name.
    items: HashMap<(String, String), i32>,
    open: Option<Open>,
}

/// The element whose content is being read, with its name.
enum Open {
    Parameter(String),
    /// A parameter, perhaps of an enumeration, whose text is in a `Value` to come.
    Typed(String, Option<String>),
    Unit(String),
    Enumeration(String),
}

type Parsed<T> = std::result::Result<T, String>;

impl Set {
    fn take(&mut self, element: &Element) -> Parsed<()> {
        match (element.name(), self.open.take()) {
            (kind, Some(Open::Parameter(name))) => {
                let kind = type_of(kind).ok_or_else(|| no_value(&name))?;
                let enumeration = element.optional("name")?;
                if kind == Type::String && element.optional("value")?.is_none() {
                    self.open = Some(Open::Typed(name, enumeration));
                } else {
                    self.add(name, kind, enumeration, element)?;
                }
            }
            ("Value", Some(Open::Typed(name, enumeration))) => {
                self.add(name, Type::String, enumeration, element)?;
            }
            (_, Some(Open::Typed(name, _))) => return Err(no_value(&name)),
            ("ParameterSet", _) => self.is_set = true,
            ("Parameter", _) => self.open = Some(Open::Parameter(element.required("name")?)),
            ("Unit", _) => self.open = element.optional("name")?.map(Open::Unit),
            ("Enumeration", _) => self.open = element.optional("name")?.map(Open::Enumeration),
            ("BaseUnit", Some(Open::Unit(name))) => {
                self.units.extend(Unit::defined(&name, element)?.map(|unit| (name, unit)));
            }
            ("Item", Some(Open::Enumeration(name))) => {
                let key = |(item, number)| ((name.clone(), item), number);
                self.items.extend(item(element)?.map(key));
                self.open = Some(Open::Enumeration(name));
            }
            _ => {}
        }
        Ok(())
    }

    fn add(
        &mut self,
        name: String,
        kind: Type,
        enumeration: Option<String>,
        element: &Element,
    ) -> Parsed<()> {
        let text = element.required("value")?;
        let is_one = |word: &str| kind.parse(word).is_some() || word.parse::<i128>().is_ok();
        let is_wider = || !text.trim().is_empty() && text.split_whitespace().all(is_one);
        let value = kind.parse(&text).or_else(|| is_wider().then(|| Value::String(text.clone())));
        let value = value.ok_or_else(|| format!("{name} must be {kind}, not `{text}`"))?;
        if let Some((first, _)) = self.entries.iter().find(|(entry, _)| entry.name == name) {
            return Err(format!("{name} has a value in line {} already", first.line));
        }
        let unit = element.optional("unit")?.and_then(|name| Unit::named(&name));
        let entry = Entry { name, value, unit, item: None, line: element.line };
        self.entries.push((entry, enumeration));
        Ok(())
    }
}

/// The type that holds the value of an element of this name.
fn type_of(name: &str) -> Option<Type> {
    match name.trim_start_matches('U').trim_end_matches(char::is_numeric) {
        "Float" => Some(Type::Real),
        "Int" => Some(Type::Integer),
        "Enumeration" | "Binary" => Some(Type::String),
        _ => Type::from_element(name),
    }
}

fn no_value(name: &str) -> String {
    format!("the parameter {name} has no Real, Integer, Boolean or other value")
}

/// The text of a parameter set with this `description`.
pub fn to_text(description: &str, values: &[(String, Value)]) -> String {
    let parameter = |(name, value): &(String, Value)| {
        let kind = match value {
            Value::Real(_) => "Real",
            Value::Integer(_) => "Integer",
            Value::Boolean(_) => "Boolean",
            Value::String(_) => "String",
        };
        let (name, value) = (escape(name), escape(value.to_string()));
        format!(
            "    <ssv:Parameter name=\"{name}\"><ssv:{kind} value=\"{value}\"/></ssv:Parameter>\n"
        )
    };
    format!(
        r#"<?xml version="1.0" encoding="UTF-8"?>
<ssv:ParameterSet xmlns:ssv="http://ssp-standard.org/SSP1/SystemStructureParameterValues" version="1.0"
  name="tuned" description="{}">
  <ssv:Parameters>
{}  </ssv:Parameters>
</ssv:ParameterSet>
"#,
        escape(formats::printable(description)),
        values.iter().map(parameter).collect::<String>(),
    )
}
