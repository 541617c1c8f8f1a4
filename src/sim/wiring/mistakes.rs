//! Wiring mistakes: a wrong sign or unit, a missing wire, a frozen or wrong value.

use crate::input::{self, Result};
use crate::master::{Causality, Fmu, Instance, Reference};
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
    /// Empty: the steering.
    inputs: Vec<Reference<f64>>,
    /// s.
    time: f64,
    gain: Option<f64>,
    /// What was put on the wire in this step, and what came out of it last.
    sound: Vec<f64>,
    spoilt: Vec<f64>,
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
                let inputs = inputs(signal, fmu).map_err(fail)?;
                let sound = vec![0.0; inputs.len().max(1)];
                let spoilt = value.map(|value| vec![value; sound.len()]).unwrap_or_default();
                mistakes.push(Mistake { inputs, time, gain, sound, spoilt });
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
            mistake.spoil();
            instance.set_many(&mistake.inputs, &mistake.spoilt)?;
        }
        let result = step(instance)?;
        let mut made = self.0.iter_mut().filter(is_due).rev();
        made.try_for_each(|mistake| instance.set_many(&mistake.inputs, &mistake.sound))?;
        Ok(result)
    }

    /// The steering `angle` as it reaches the car at `time`.
    pub fn steering(&mut self, time: f64, angle: f64) -> f64 {
        let due = self.0.iter_mut().filter(|m| m.inputs.is_empty() && reached(time, m.time));
        due.fold(angle, |angle, mistake| {
            mistake.sound[0] = angle;
            mistake.spoil();
            mistake.spoilt[0]
        })
    }
}

impl Mistake {
    fn spoil(&mut self) {
        if self.gain.is_some() || self.spoilt.is_empty() {
            self.spoilt.clear();
            self.spoilt.extend(self.sound.iter().map(|value| self.gain.unwrap_or(1.0) * value));
        }
    }
}

/// The real inputs that `signal` names.
fn inputs(signal: &str, fmu: &Fmu) -> std::result::Result<Vec<Reference<f64>>, String> {
    if let Some((_, signals)) = ROLES.iter().find(|(role, _)| *role == signal) {
        return Ok(signals.iter().flat_map(|signal| inputs(signal, fmu)).flatten().collect());
    }
    let variables = fmu.description().variables.iter();
    let names = variables.filter(|(_, v)| v.causality == Causality::Input).map(|(name, _)| name);
    let is_named = |name: &&String| match signal.split_once(ANY_NUMBER) {
        Some((head, tail)) => {
            name.len() == signal.len() && name.starts_with(head) && name.ends_with(tail)
        }
        None => *name == signal,
    };
    let found = fmu.references(names.clone().filter(is_named).cloned()).unwrap_or_default();
    if signal == STEERING || !found.is_empty() {
        return Ok(found);
    }
    let near = input::nearest(signal, names).filter(|near| *near != signal);
    let advice = near.map(|near| format!("; did you mean `{near}`?")).unwrap_or_default();
    Err(format!("`{signal}` is neither a real input of the FMU nor {STEERING}{advice}"))
}
