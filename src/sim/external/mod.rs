//! The user's own FMUs, as controller or as car: loading them and connecting their variables.

mod wires;

use std::collections::HashMap;
use std::path::PathBuf;
use std::sync::{Arc, Mutex, PoisonError};

use toml::Table;
pub use wires::{Offer, Wire, listed};

use super::scenario::{Scenario, flatten, parameter_value, plain};
use crate::formats::{Error, Result};
use crate::master::{Causality, Fmu, Stepper, Value};

/// The FMUs that are loaded, by file and by whether each is a car. An FMU in both roles is loaded
/// twice, since it may allow only one instance.
#[derive(Default)]
pub struct ExternalFmus(Mutex<HashMap<(PathBuf, bool), Arc<Fmu>>>);

/// A user's FMU as one scenario connects it.
pub struct ExternalFmu {
    pub fmu: Arc<Fmu>,
    /// Its table in the scenario, such as `planners.mine`.
    pub section: String,
    pub wires: Vec<Wire>,
    pub parameters: Vec<(String, Value)>,
}

impl ExternalFmus {
    /// The FMU of this `planner`, or without one the car's; `None` if that is one of ours.
    /// The error lists all that is wrong.
    pub fn connect(
        &self,
        scenario: &Scenario,
        planner: Option<&str>,
        offer: &Offer,
    ) -> std::result::Result<Option<ExternalFmu>, Vec<Error>> {
        let (Some(path), Scenario { settings, document, .. }) = (scenario.fmu(planner), scenario)
        else {
            return Ok(None);
        };
        let (section, wiring, parameters) = match planner
            .map(|name| (name, &settings.planners[name]))
        {
            Some((name, own)) => (format!("planners.{name}"), &own.wiring, Some(&own.parameters)),
            None => ("plant".into(), &settings.plant.wiring, settings.plant.parameters.as_ref()),
        };
        let at = |key: &str, cause: String| document.error(&format!("{section}.{key}"), cause);
        let fmu = self.load(path, planner.is_none()).map_err(|e| vec![at("fmu", e.to_string())])?;

        let none = Table::new();
        let (wires, faults) = offer.connect(wiring.as_ref().unwrap_or(&none), fmu.description());
        let mut errors: Vec<_> = faults.into_iter().map(|(key, cause)| at(&key, cause)).collect();
        let mut values = Vec::new();
        for (name, value) in flatten(parameters.unwrap_or(&none)) {
            match parameter_value(&name, &plain(value), fmu.description()) {
                Ok(value) => values.push((name, value)),
                Err(cause) => errors.push(at(&format!("parameters.{name}"), cause)),
            }
        }
        match errors.is_empty() {
            true => Ok(Some(ExternalFmu { fmu, section, wires, parameters: values })),
            false => Err(errors),
        }
    }

    pub fn load(&self, path: PathBuf, is_car: bool) -> Result<Arc<Fmu>> {
        let mut loaded = self.0.lock().unwrap_or_else(PoisonError::into_inner);
        let key = (path.canonicalize().unwrap_or_else(|_| path.clone()), is_car);
        if !loaded.contains_key(&key) {
            loaded.insert(key.clone(), Arc::new(Fmu::load(&path)?));
        }
        Ok(loaded[&key].clone())
    }
}

impl ExternalFmu {
    /// The wire to our signal of this name.
    pub fn wire(&self, ours: &str) -> Option<&Wire> {
        self.wires.iter().find(|wire| wire.ours == ours)
    }

    /// An instance in initialisation mode that moves `step` seconds at a time. It has been `told`
    /// some of our parameters over their wires, and then given its own.
    pub fn start(&self, step: f64, told: impl Fn(&Wire) -> Option<f64>) -> Result<Stepper<'_>> {
        let mut instance = self.fmu.instantiate(&self.section.replace('.', "_"))?;
        for wire in &self.wires {
            told(wire).map_or(Ok(()), |value| wire.send(&mut instance, value))?;
        }
        for (name, value) in &self.parameters {
            instance.set_named(name, value.clone())?;
        }
        Stepper::new(instance, step)
    }

    /// Names the inputs that nothing feeds, if there are any.
    pub fn note(&self) -> Option<String> {
        let inputs = self.fmu.description().names(Causality::Input);
        let idle = inputs.filter(|name| self.wires.iter().all(|wire| wire.theirs != *name));
        let idle = listed(idle);
        (!idle.is_empty())
            .then(|| format!("{} leaves these inputs at their start values: {idle}", self.section))
    }
}
