//! What the master needs from `modelDescription.xml`.

use std::collections::BTreeMap;
use std::f64::consts::PI;
use std::path::Path;

use super::value::{Type, Value};
use super::xml::{self, Element};
use crate::formats::{self, Error};

type Result<T> = std::result::Result<T, String>;

/// The size in SI of units that exporters name without defining them.
const USUAL_UNITS: [(&[&str], f64); 3] = [
    (&["deg", "°", "degree", "degrees", "deg/s", "°/s"], PI / 180.0),
    (&["km/h", "kph", "kmh"], 1.0 / 3.6),
    (&["mph"], 0.44704),
];

/// The role of a variable.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Causality {
    Parameter,
    Input,
    Output,
    Other,
}

/// A scalar variable.
#[derive(Clone, Debug)]
pub struct Variable {
    pub value_reference: u32,
    pub causality: Causality,
    pub kind: Type,
    pub start: Option<Value>,
    pub unit: Option<String>,
}

/// A model description.
#[derive(Debug, Default)]
pub struct Description {
    pub guid: String,
    /// The shared library's name.
    pub model_identifier: String,
    pub variables: BTreeMap<String, Variable>,
    /// The one step that it can take, s.
    pub fixed_step: Option<f64>,
    /// `canBeInstantiatedOnlyOncePerProcess`.
    pub is_single: bool,
    varies_step: bool,
    keeps_state: bool,
    /// The size of each defined unit in SI, and the unit of each declared type.
    factors: BTreeMap<String, f64>,
    units: BTreeMap<String, String>,
}

/// The element whose content is still to come, with its name.
enum Open {
    Unit(String),
    Type(String),
    Variable(String, u32, Causality),
}

impl Description {
    /// Reads the text of a model description. `path` names it in errors.
    pub fn parse(text: &str, path: &Path) -> formats::Result<Self> {
        let mut description = Self::default();
        let mut open = None;
        xml::walk(text, |element| description.take(element, &mut open))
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

    /// The names of the variables in one role.
    pub fn names(&self, causality: Causality) -> impl Iterator<Item = &str> + Clone {
        let variables = self.variables.iter();
        variables.filter(move |(_, v)| v.causality == causality).map(|(name, _)| name.as_str())
    }

    /// The size of `unit` in SI.
    pub fn factor(&self, unit: &str) -> f64 {
        let usual = USUAL_UNITS.iter().find(|(names, _)| names.contains(&unit));
        self.factors.get(unit).or(usual.map(|(_, factor)| factor)).copied().unwrap_or(1.0)
    }

    /// Whether a step can be taken back and made again in parts.
    pub(super) fn can_retry(&self) -> bool {
        self.varies_step && self.keeps_state
    }

    /// The variable that a log message calls by its type's initial and its reference, as in `r3`.
    pub(super) fn name_of(&self, tag: &str) -> Option<&str> {
        let (initial, number) = tag.split_at_checked(1)?;
        let kinds =
            [("r", Type::Real), ("i", Type::Integer), ("b", Type::Boolean), ("s", Type::String)];
        let wanted = (kinds.iter().find(|kind| kind.0 == initial)?.1, number.parse().ok()?);
        let found = self.variables.iter().find(|(_, v)| (v.kind, v.value_reference) == wanted);
        found.map(|(name, _)| name.as_str())
    }

    fn take(&mut self, element: &Element, open: &mut Option<Open>) -> Result<()> {
        let number = |name| -> Result<Option<f64>> {
            let number = element.optional(name)?.and_then(|text| text.trim().parse().ok());
            Ok(number.filter(|number: &f64| number.is_normal() && *number > 0.0))
        };
        match (element.name(), open.take()) {
            ("fmiModelDescription", _) => {
                let version = element.required("fmiVersion")?;
                if !version.starts_with("2.") {
                    return Err(format!("the FMU is for FMI {version}, not 2.0"));
                }
                self.guid = element.required("guid")?;
            }
            ("CoSimulation", _) => self.take_capabilities(element)?,
            ("DefaultExperiment", _) if !self.varies_step => self.fixed_step = number("stepSize")?,
            ("Unit", _) => *open = element.optional("name")?.map(Open::Unit),
            ("SimpleType", _) => *open = element.optional("name")?.map(Open::Type),
            ("ScalarVariable", _) => *open = Some(declaration(element)?),
            ("BaseUnit", Some(Open::Unit(name))) => {
                self.factors.extend(number("factor")?.map(|factor| (name, factor)));
            }
            (_, Some(Open::Type(name))) => {
                self.units.extend(element.optional("unit")?.map(|unit| (name, unit)));
            }
            (kind, Some(Open::Variable(name, value_reference, causality))) => {
                if let Some(kind) = Type::from_element(kind) {
                    let start = element.optional("start")?.and_then(|text| kind.parse(&text));
                    let declared = element.optional("declaredType")?;
                    let unit = element.optional("unit")?;
                    let unit = unit.or_else(|| self.units.get(&declared?).cloned());
                    let variable = Variable { value_reference, causality, kind, start, unit };
                    self.variables.insert(name, variable);
                }
            }
            _ => {}
        }
        Ok(())
    }

    fn take_capabilities(&mut self, element: &Element) -> Result<()> {
        let name = element.required("modelIdentifier")?;
        if !name.chars().all(|c| c.is_ascii_alphanumeric() || c == '_') {
            return Err(format!("modelIdentifier `{name}` is not a C name"));
        }
        self.model_identifier = name;
        let flag = |name| -> Result<bool> {
            Ok(element.optional(name)?.is_some_and(|text| matches!(text.trim(), "true" | "1")))
        };
        self.is_single = flag("canBeInstantiatedOnlyOncePerProcess")?;
        self.varies_step = flag("canHandleVariableCommunicationStepSize")?;
        self.keeps_state = flag("canGetAndSetFMUstate")?;
        Ok(())
    }
}

fn declaration(element: &Element) -> Result<Open> {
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
    Ok(Open::Variable(name, value_reference, causality))
}
