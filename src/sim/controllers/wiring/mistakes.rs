//! Wiring mistakes: a wrong sign or unit, a missing wire, a frozen or wrong value.

use std::fmt::Display;

use crate::formats::{self, Result};
use crate::master::{Causality, Fmu, Instance, Reference, Type};
use crate::sim::scenario::Document;
use crate::sim::settings::event::{Event, reached};

/// The one output that can be miswired.
const STEERING: &str = "cmd.steering_angle";
/// Stands for the number of a point.
const ANY_NUMBER: &str = "NN";
/// Names that stand for an input of each road source. A line has all three in its y.
const ROLES: [(&str, [&str; 4]); 3] = [
    ("offset", ["ego.d", "camera.offset", "preview.offset", "line.pNN.y"]),
    ("heading", ["ego.theta", "camera.heading", "preview.heading_error", "line.pNN.y"]),
    ("curvature", ["road.pNN.kappa", "camera.curvature", "preview.pNN.kappa", "line.pNN.y"]),
];

struct Mistake {
    /// s.
    time: f64,
    gain: Option<f64>,
    names: Vec<String>,
    /// Of those names; empty for the steering.
    inputs: Vec<Reference<f64>>,
    /// For each name: what was put on its wire in this step, and what the wire is stuck at.
    sound: Vec<f64>,
    stuck: Vec<Option<f64>>,
}

/// The events `miswire` of one run.
pub struct Mistakes(Vec<Mistake>);

impl Mistakes {
    /// `document` is the scenario that `events` are from.
    pub fn new(events: &[Event], document: &Document, fmu: &Fmu) -> Result<Self> {
        let mut mistakes = Vec::new();
        for (index, event) in events.iter().enumerate() {
            if let Event::Miswire { ref signal, time, gain, value } = *event {
                let fail = |cause| document.error(&format!("events.{index}.signal"), cause);
                let names = names(signal, fmu).map_err(fail)?;
                let inputs =
                    fmu.references(names.iter().filter(|name| *name != STEERING).cloned())?;
                let (sound, stuck) = (vec![0.0; names.len()], vec![value; names.len()]);
                mistakes.push(Mistake { time, gain, names, inputs, sound, stuck });
            }
        }
        Ok(Self(mistakes))
    }

    /// Takes the `step` from `time` with the inputs of `instance` spoilt. They are put right
    /// afterwards, since a frame's inputs are set only once.
    pub fn around<T>(
        &mut self,
        instance: &mut Instance,
        time: f64,
        step: impl FnOnce(&mut Instance) -> Result<T>,
    ) -> Result<T> {
        let is_due =
            |mistake: &&mut Mistake| !mistake.inputs.is_empty() && reached(time, mistake.time);
        for mistake in self.0.iter_mut().filter(is_due) {
            instance.get_many(&mistake.inputs, &mut mistake.sound)?;
            let spoilt: Vec<_> =
                (0..mistake.sound.len()).map(|i| mistake.spoil(i, mistake.sound[i])).collect();
            instance.set_many(&mistake.inputs, &spoilt)?;
        }
        let result = step(instance)?;
        let mut made = self.0.iter_mut().filter(is_due).rev();
        made.try_for_each(|mistake| instance.set_many(&mistake.inputs, &mistake.sound))?;
        Ok(result)
    }

    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    /// What comes out at `time` of the wire of the variable `name`, into which `value` goes.
    pub fn pass(&mut self, name: impl Display, time: f64, value: f64) -> f64 {
        let due = self.0.iter_mut().filter(|mistake| reached(time, mistake.time));
        due.fold(value, |value, mistake| {
            let name = name.to_string();
            let index = mistake.names.iter().position(|own| *own == name);
            index.map_or(value, |index| mistake.spoil(index, value))
        })
    }

    /// The steering `angle` as it reaches the car at `time`.
    pub fn steering(&mut self, time: f64, angle: f64) -> f64 {
        self.pass(STEERING, time, angle)
    }
}

impl Mistake {
    fn spoil(&mut self, index: usize, value: f64) -> f64 {
        self.gain.map_or_else(|| *self.stuck[index].get_or_insert(value), |gain| gain * value)
    }
}

/// The variables that `signal` names: real inputs, or the steering.
fn names(signal: &str, fmu: &Fmu) -> std::result::Result<Vec<String>, String> {
    if signal == STEERING {
        return Ok(vec![STEERING.into()]);
    } else if let Some((_, signals)) = ROLES.iter().find(|(role, _)| *role == signal) {
        return Ok(signals.iter().flat_map(|signal| names(signal, fmu)).flatten().collect());
    }
    let variables = fmu.description().variables.iter();
    let inputs = variables.filter(|(_, v)| v.causality == Causality::Input);
    let is_named = |name: &str| match signal.split_once(ANY_NUMBER) {
        Some((head, tail)) => {
            name.len() == signal.len() && name.starts_with(head) && name.ends_with(tail)
        }
        None => name == signal,
    };
    let named = inputs.clone().filter(|(name, v)| v.kind == Type::Real && is_named(name));
    let found: Vec<_> = named.map(|(name, _)| name.clone()).collect();
    if !found.is_empty() {
        return Ok(found);
    }
    let near =
        formats::nearest(signal, inputs.map(|(name, _)| name)).filter(|near| *near != signal);
    let advice = near.map(|near| format!("; did you mean `{near}`?")).unwrap_or_default();
    Err(format!("`{signal}` is neither a real input of the FMU nor {STEERING}{advice}"))
}
