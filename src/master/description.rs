//! What the master needs from `modelDescription.xml`.

use std::collections::BTreeMap;
use std::path::Path;

use super::value::{Type, Value};
use super::xml::{self, Element};
use crate::input::{Error, Result};

/// The role of a variable.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Causality {
    Parameter,
    Input,
    Output,
    Other,
}

/// A scalar variable.
#[derive(Clone, Copy, Debug)]
pub struct Variable {
    pub value_reference: u32,
    pub causality: Causality,
    pub kind: Type,
    pub start: Option<Value>,
}

/// A model description.
#[derive(Debug, Default)]
pub struct Description {
    pub guid: String,
    /// The shared library's name.
    pub model_identifier: String,
    /// The variables by name. Those of type String are left out.
    pub variables: BTreeMap<String, Variable>,
}

/// A `<ScalarVariable>` whose type is still to come.
type Pending = Option<(String, u32, Causality)>;

impl Description {
    /// Reads the text of a model description. `path` names it in errors.
    pub fn parse(text: &str, path: &Path) -> Result<Self> {
        let mut description = Self::default();
        let mut pending = None;
        xml::walk(text, |element| description.take(element, &mut pending))
            .map_err(|(line, cause)| Error::at(path, line, cause))?;
        if description.model_identifier.is_empty() {
            return Err(Error::new(path, "the FMU is not for co-simulation"));
        }
        Ok(description)
    }

    /// The parameter of this name.
    pub fn parameter(&self, name: &str) -> Option<&Variable> {
        let variable = self.variables.get(name)?;
        (variable.causality == Causality::Parameter).then_some(variable)
    }

    /// The names of all parameters.
    pub fn parameter_names(&self) -> impl Iterator<Item = &str> {
        let variables = self.variables.iter();
        variables
            .filter(|(_, variable)| variable.causality == Causality::Parameter)
            .map(|(name, _)| name.as_str())
    }

    fn take(
        &mut self,
        element: &Element,
        pending: &mut Pending,
    ) -> std::result::Result<(), String> {
        match element.name() {
            "fmiModelDescription" => {
                let version = element.required("fmiVersion")?;
                if !version.starts_with("2.") {
                    return Err(format!("the FMU is for FMI {version}, not 2.0"));
                }
                self.guid = element.required("guid")?;
            }
            "CoSimulation" => {
                let name = element.required("modelIdentifier")?;
                if !name.chars().all(|c| c.is_ascii_alphanumeric() || c == '_') {
                    return Err(format!("modelIdentifier `{name}` is not a C name"));
                }
                self.model_identifier = name;
            }
            "ScalarVariable" => *pending = Some(declaration(element)?),
            other => {
                if let Some(kind) = Type::from_element(other)
                    && let Some((name, value_reference, causality)) = pending.take()
                {
                    let start = element.optional("start")?;
                    let variable = Variable {
                        value_reference,
                        causality,
                        kind,
                        start: start.and_then(|text| kind.parse(&text)),
                    };
                    self.variables.insert(name, variable);
                }
            }
        }
        Ok(())
    }
}

fn declaration(element: &Element) -> std::result::Result<(String, u32, Causality), String> {
    let name = element.required("name")?;
    let Ok(value_reference) = element.required("valueReference")?.trim().parse() else {
        return Err(format!("the valueReference of {name} is not a number"));
    };
    let causality = match element.optional("causality")?.as_deref() {
        Some("parameter") => Causality::Parameter,
        Some("input") => Causality::Input,
        Some("output") => Causality::Output,
        _ => Causality::Other,
    };
    Ok((name, value_reference, causality))
}
