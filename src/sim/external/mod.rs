//! The user's own FMUs, as controller or as car: loading them and connecting their variables.

mod wires;

use std::cell::Cell;
use std::collections::HashMap;
use std::path::PathBuf;
use std::sync::{Arc, Mutex, PoisonError};

use toml::Table;
pub use wires::{Offer, Wire, listed};

use super::scenario::{Scenario, constant_value, flatten, plain};
use crate::formats::{Error, Result};
use crate::master::{Causality, Fmu, Instance, Message, Stepper, Value, osmp};

/// The user's FMUs that are unpacked.
#[derive(Default)]
pub struct ExternalFmus {
    /// By file and by whether each is a car. An FMU in both roles is unpacked twice, since it may allow
    /// only one instance of its library.
    by_file: Mutex<HashMap<(PathBuf, bool), Arc<Fmu>>>,
    /// In a worker: its one controller and its one car.
    given: [Option<Arc<Fmu>>; 2],
}

/// A user's FMU as one scenario connects it.
pub struct ExternalFmu {
    pub fmu: Arc<Fmu>,
    /// Its table in the scenario, such as `planners.mine`.
    pub section: String,
    pub wires: Vec<Wire>,
    /// The values of its parameters, states and constant inputs.
    pub parameters: Vec<(String, Value)>,
    /// The simulation's step in s, and whether the scenario sets it.
    step: (f64, bool),
    /// See [`Stepper::new`].
    pub needs_care: Cell<bool>,
}

impl ExternalFmus {
    /// A controller and a car, which stand for whichever files a scenario names.
    pub fn given(given: [Option<Arc<Fmu>>; 2]) -> Self {
        Self { given, ..Self::default() }
    }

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
        let (mut wires, faults) =
            offer.connect(wiring.as_ref().unwrap_or(&none), fmu.description());
        let mut errors: Vec<_> = faults.into_iter().map(|(key, cause)| at(&key, cause)).collect();
        let mut values = Vec::new();
        for (name, value) in flatten(parameters.unwrap_or(&none)) {
            let is_fed = |wire: &Wire| wire.theirs == name && wire.role == Causality::Input;
            wires.retain(|wire| wire.is_written || !is_fed(wire));
            let value = match wires.iter().find(|wire| is_fed(wire)) {
                Some(wire) => {
                    Err(format!("`{name}` is wired to {}, and takes no constant", wire.ours))
                }
                None => constant_value(&name, &plain(value), fmu.description()),
            };
            match value {
                Ok(value) => values.push((name, value)),
                Err(cause) => errors.push(at(&format!("parameters.{name}"), cause)),
            }
        }
        let (step, needs_care) =
            ((settings.step(), settings.plant.step.is_some()), Cell::default());
        match errors.is_empty() {
            true => {
                Ok(Some(ExternalFmu { fmu, section, wires, parameters: values, step, needs_care }))
            }
            false => Err(errors),
        }
    }

    pub fn load(&self, path: PathBuf, is_car: bool) -> Result<Arc<Fmu>> {
        if let Some(given) = &self.given[usize::from(is_car)] {
            return Ok(given.clone());
        }
        let mut loaded = self.by_file.lock().unwrap_or_else(PoisonError::into_inner);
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

    /// An instance in initialisation mode. It has been `told` some of our parameters over their wires,
    /// and then given its own.
    pub fn start(&self, told: impl Fn(&Wire) -> Option<f64>) -> Result<Stepper<'_>> {
        let variables = &self.fmu.description().variables;
        let give = |instance: &mut Instance, to_inputs: bool| {
            for wire in self.wires.iter().filter(|wire| wire.is_to_input() == to_inputs) {
                told(wire).map_or(Ok(()), |value| wire.send(instance, value))?;
            }
            let is_due =
                |name: &String| (variables[name].causality == Causality::Input) == to_inputs;
            let mut due = self.parameters.iter().filter(|(name, _)| is_due(name));
            due.try_for_each(|(name, value)| instance.set_named(name, value.clone()))
        };
        let mut instance = self.fmu.instantiate(&self.section.replace('.', "_"))?;
        instance.setup_experiment(0.0)?;
        give(&mut instance, false)?;
        instance.enter_initialization()?;
        give(&mut instance, true)?;
        Ok(Stepper::new(instance, self.step.0, self.step.1, &self.needs_care))
    }

    /// Names the inputs that nothing feeds, and a step that is not the simulation's or not its own.
    pub fn notes(&self) -> Vec<String> {
        let is_given = |name: &&str| {
            self.wires.iter().any(|wire| wire.theirs == *name)
                || self.parameters.iter().any(|(own, _)| own == name)
                || [osmp::VIEW, osmp::DATA].iter().any(|port| name.starts_with(port))
        };
        let idle = listed(self.fmu.description().names(Causality::Input).filter(|n| !is_given(n)));
        let idle = (!idle.is_empty())
            .then(|| format!("leaves these inputs at their start values: {idle}"));
        let step = self.other_step().map(|own| match self.step {
            (step, true) => {
                format!("is stepped at plant.step = {step} s, though it prefers {own} s")
            }
            _ => format!("is stepped at the {own} s that it prefers, since plant.step is unset"),
        });
        idle.into_iter().chain(step).map(|note| format!("{} {note}", self.section)).collect()
    }

    /// A warning for a run's log, if it had to be given its own step after all.
    pub fn refusal_of_step(&self) -> Option<Message> {
        let (own, section) = (self.other_step().filter(|_| self.needs_care.get())?, &self.section);
        let text = format!("{section} failed at plant.step, and was run again at its own {own} s");
        Some(Message { status: 1, time: 0.0, text })
    }

    /// The step that it prefers, if that is not the simulation's; s.
    fn other_step(&self) -> Option<f64> {
        self.fmu.description().preferred_step.filter(|&own| own != self.step.0)
    }
}
