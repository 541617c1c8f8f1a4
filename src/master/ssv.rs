//! Parameter values in the SSV format of SSP 1.0.

use std::path::Path;

use quick_xml::escape::escape;

use super::value::{Type, Value};
use super::xml::{self, Element};
use crate::formats::{self, Error, Kind, Result};

/// One parameter of a set.
#[derive(Clone, Debug, PartialEq)]
pub struct Entry {
    pub name: String,
    pub value: Value,
    pub unit: Option<String>,
    /// Where the value stands in its file, counted from 1.
    pub line: usize,
}

/// Reads the parameter set at `path`.
pub fn read(path: &Path) -> Result<Vec<Entry>> {
    parse(&formats::read_text(path, Kind::Scenario)?, path)
}

/// Reads the text of a parameter set. `path` names it in errors.
pub fn parse(text: &str, path: &Path) -> Result<Vec<Entry>> {
    let (mut entries, mut is_set, mut open) = (Vec::<Entry>::new(), false, None);
    let no_value = |name| format!("the parameter {name} has no Real, Integer, Boolean or String");
    let take = |element: &Element| {
        is_set |= element.name() == "ParameterSet";
        let Some(name) = open.take() else {
            open = (element.name() == "Parameter").then(|| element.required("name")).transpose()?;
            return Ok(());
        };
        let kind = Type::from_element(element.name()).ok_or_else(|| no_value(name.clone()))?;
        let text = element.required("value")?;
        let value = kind.parse(&text);
        let value = value.ok_or_else(|| format!("{name} must be {kind}, not `{text}`"))?;
        if let Some(first) = entries.iter().find(|entry| entry.name == name) {
            return Err(format!("{name} has a value in line {} already", first.line));
        }
        entries.push(Entry { name, value, unit: element.optional("unit")?, line: element.line });
        Ok(())
    };
    xml::walk(text, take).map_err(|(line, cause)| Error::at(path, line, cause))?;
    match open {
        _ if !is_set => {
            Err(Error::at(path, 1, "not an SSP parameter file: it has no <ParameterSet>"))
        }
        Some(name) => Err(Error::new(path, no_value(name))),
        None => Ok(entries),
    }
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
