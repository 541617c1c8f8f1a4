//! Parameter values in the SSV format of SSP 1.0.

use std::path::Path;

use super::value::{Type, Value};
use super::xml;
use crate::input::{Error, Result};

/// Reads the names and values of a parameter set. `path` names it in errors.
pub fn parse(text: &str, path: &Path) -> Result<Vec<(String, Value)>> {
    let mut values = Vec::new();
    let mut pending = None;
    xml::walk(text, |element| {
        if element.name() == "Parameter" {
            pending = Some(element.required("name")?);
        } else if let Some(kind) = Type::from_element(element.name())
            && let Some(name) = pending.take()
        {
            let text = element.required("value")?;
            let value = kind.parse(&text);
            let value = value.ok_or_else(|| format!("{name} must be {kind}, not `{text}`"))?;
            values.push((name, value));
        }
        Ok(())
    })
    .map_err(|(line, cause)| Error::at(path, line, cause))?;
    Ok(values)
}
