//! What the master needs from `modelDescription.xml`.

use std::collections::BTreeMap;
use std::path::Path;

use super::unit::Unit;
use super::value::{Type, Value};
use super::xml::{self, Element};
use crate::formats::{self, Error};

type Result<T> = std::result::Result<T, String>;

/// What the names of log categories hold: those for troubles, and those that trace a sound run.
const TROUBLE_WORDS: [&str; 4] = ["error", "warn", "discard", "fatal"];
const TRACE_WORDS: [&str; 2] = ["call", "event"];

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
    pub unit: Option<Unit>,
    /// Whether it takes a value before initialisation: `initial` is exact or approx.
    pub is_preset: bool,
    /// The names of its values, if it is an enumeration.
    pub items: Vec<(String, i32)>,
}

impl Variable {
    /// A real parameter that belongs to no FMU.
    pub fn number(start: Option<f64>) -> Self {
        Self {
            value_reference: 0,
            causality: Causality::Parameter,
            kind: Type::Real,
            start: start.map(Value::Real),
            unit: None,
            is_preset: true,
            items: Vec::new(),
        }
    }

    /// Reads a value of its type, or the name of one.
    pub fn parse(&self, text: &str) -> Option<Value> {
        let item = self.items.iter().find(|(name, _)| name == text);
        item.map(|&(_, number)| Value::Integer(number)).or_else(|| self.kind.parse(text))
    }
}

/// A model description.
#[derive(Debug, Default)]
pub struct Description {
    pub guid: String,
    /// The shared library's name.
    pub model_identifier: String,
    pub variables: BTreeMap<String, Variable>,
    /// The step that it prefers, if it cannot vary its step; s.
    pub preferred_step: Option<f64>,
    /// `canBeInstantiatedOnlyOncePerProcess`.
    pub is_single: bool,
    /// Whether any parameter may change between steps.
    pub has_tunables: bool,
    categories: Vec<String>,
    varies_step: bool,
    keeps_state: bool,
    units: BTreeMap<String, Unit>,
    /// The declared types, each as a variable with its unit and its items.
    types: BTreeMap<String, Variable>,
}

/// The element whose content is being read, with its name.
enum Open {
    Unit(String),
    Type(String),
    Variable(String, Variable),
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

    /// The variable of this name, if it can be given a constant: also an input, or a state's start.
    pub fn constant(&self, name: &str) -> Option<&Variable> {
        let variable = self.variables.get(name)?;
        (variable.is_preset || variable.causality == Causality::Input).then_some(variable)
    }

    /// Whether it is this planner as `funnel pack --source` writes it.
    pub fn is_slim(&self) -> bool {
        self.variables.contains_key("observer.offset")
            && !self.variables.contains_key("speed.count")
    }

    /// The names of the variables in one role.
    pub fn names(&self, causality: Causality) -> impl Iterator<Item = &str> + Clone {
        let variables = self.variables.iter();
        variables.filter(move |(_, v)| v.causality == causality).map(|(name, _)| name.as_str())
    }

    /// The log categories to ask for; none stands for all. Tracing is slow, so an FMU that has a category
    /// for it is asked for its troubles alone. Others may give an error's cause under no category.
    pub(super) fn wanted_categories(&self) -> impl Iterator<Item = &String> {
        let holds =
            |name: &str, words: &[&str]| words.iter().any(|w| name.to_lowercase().contains(w));
        let traces = self.categories.iter().any(|name| holds(name, &TRACE_WORDS));
        self.categories.iter().filter(move |name| traces && holds(name, &TROUBLE_WORDS))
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
        match (element.name(), open.take()) {
            ("fmiModelDescription", _) => {
                let version = element.required("fmiVersion")?;
                if !version.starts_with("2.") {
                    return Err(format!("the FMU is for FMI {version}, not 2.0"));
                }
                self.guid = element.required("guid")?;
            }
            ("CoSimulation", _) => self.take_capabilities(element)?,
            ("DefaultExperiment", _) if !self.varies_step => {
                let step = element.optional("stepSize")?.and_then(|text| text.trim().parse().ok());
                self.preferred_step = step.filter(|step: &f64| step.is_normal() && *step > 0.0);
            }
            ("Category", _) => self.categories.extend(element.optional("name")?),
            ("Unit", _) => *open = element.optional("name")?.map(Open::Unit),
            ("SimpleType", _) => *open = element.optional("name")?.map(Open::Type),
            ("ScalarVariable", _) => {
                self.has_tunables |= element.optional("variability")?.as_deref() == Some("tunable");
                *open = Some(declaration(element)?);
            }
            ("BaseUnit", Some(Open::Unit(name))) => {
                self.units.extend(Unit::defined(&name, element)?.map(|unit| (name, unit)));
            }
            (kind, Some(Open::Type(name)))
                if kind == "Item" || Type::from_element(kind).is_some() =>
            {
                let unit = self.unit(element)?;
                let declared = self.types.entry(name.clone()).or_insert(Variable::number(None));
                declared.unit = unit;
                declared.items.extend(item(element)?);
                *open = Some(Open::Type(name));
            }
            (kind, Some(Open::Variable(name, variable))) => {
                if let Some(kind) = Type::from_element(kind) {
                    let start = element.optional("start")?.and_then(|text| kind.parse(&text));
                    let declared = element.optional("declaredType")?;
                    let declared = declared.and_then(|name| self.types.get(&name));
                    let unit = self.unit(element)?.or_else(|| declared?.unit.clone());
                    let items = declared.map(|declared| declared.items.clone()).unwrap_or_default();
                    self.variables.insert(name, Variable { kind, start, unit, items, ..variable });
                }
            }
            _ => {}
        }
        Ok(())
    }

    /// The unit that `element` names.
    fn unit(&self, element: &Element) -> Result<Option<Unit>> {
        let name = element.optional("unit")?;
        Ok(name.and_then(|name| self.units.get(&name).cloned().or_else(|| Unit::named(&name))))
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
    let is_preset = causality == Causality::Parameter
        || (matches!(element.optional("initial")?.as_deref(), Some("exact" | "approx"))
            && element.optional("variability")?.as_deref() != Some("constant")
            && causality != Causality::Input);
    let variable = Variable { value_reference, causality, is_preset, ..Variable::number(None) };
    Ok(Open::Variable(name, variable))
}

/// The name and the number of an enumeration's `Item`. FMI and SSP write it alike.
pub(super) fn item(element: &Element) -> Result<Option<(String, i32)>> {
    let number = element.optional("value")?.and_then(|text| text.trim().parse().ok());
    Ok(element.optional("name")?.zip(number))
}
