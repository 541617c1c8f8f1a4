//! An FMU, ready to run scenarios on any number of threads.

use std::collections::BTreeSet;

use super::closed_loop::ClosedLoop;
use super::metrics::Metrics;
use super::planners::{Builder, Planner};
use super::scenario::{PlantKind, Scenario, Timing};
use super::trace::{Detail, Trace};
use super::wiring::Ports;
use crate::input::{Error, Result};
use crate::master::{Fmu, Instance, Message, Value};

/// One closed loop, run to its end.
#[derive(Clone, Debug)]
pub struct Run {
    pub scenario: String,
    pub planner: String,
    pub seed: u64,
    pub metrics: Metrics,
    /// The values of `status` that occurred while the planner was engaged.
    pub statuses: BTreeSet<i32>,
    /// What the FMU logged.
    pub messages: Vec<Message>,
    /// As much as the run's [`Detail`] asked for.
    pub trace: Trace,
}

/// Runs scenarios through an FMU's C interface.
pub struct Simulator {
    pub fmu: Fmu,
    pub(super) ports: Ports,
    paper: Vec<(String, Value)>,
}

impl Simulator {
    pub fn new(fmu: Fmu) -> Result<Self> {
        Ok(Self { ports: Ports::resolve(&fmu)?, paper: fmu.paper_values()?, fmu })
    }

    /// The planners in `chosen`, or else those that `scenario` compares.
    pub fn planners(&self, scenario: &Scenario, chosen: Option<&[String]>) -> Result<Vec<Planner>> {
        let builder = Builder { scenario, fmu: self.fmu.description(), paper: &self.paper };
        builder.planners(chosen)
    }

    pub fn run(
        &self,
        scenario: &Scenario,
        planner: &Planner,
        seed: u64,
        detail: Detail,
    ) -> Result<Run> {
        ClosedLoop::new(self, scenario, planner, seed)?.run(detail)
    }

    /// An initialised instance with the parameters of `planner`.
    pub fn start(&self, scenario: &Scenario, planner: &Planner) -> Result<Instance<'_>> {
        let blame = |error| blame(error, scenario, planner);
        let mut instance = self.fmu.instantiate(&planner.name)?;
        for assignment in &planner.parameters {
            let set = instance.set_named(&assignment.name, assignment.value);
            set.map_err(|error| match &assignment.key {
                Some(key) => scenario.document.error(key, error.cause),
                None => blame(error),
            })?;
        }
        instance.initialize(0.0).map_err(blame)?;

        let settings = &scenario.settings;
        let step = Timing::new(&settings.plant, &settings.perception).step;
        if settings.plant.kind == PlantKind::Plan
            && instance.get_named::<f64>("horizon.dt")? != step
        {
            let cause = "the plant `plan` moves a node at a time: plant.step must equal horizon.dt";
            return Err(scenario.document.error("plant.kind", cause));
        }
        Ok(instance)
    }
}

/// Moves the FMU's complaint about a parameter to the place where the user set it.
fn blame(error: Error, scenario: &Scenario, planner: &Planner) -> Error {
    let is_part = |c: char| c.is_alphanumeric() || c == '_' || c == '.';
    let mut words = error.cause.split(|c| !is_part(c));
    let key = words.find_map(|word| {
        let mut assignments = planner.parameters.iter();
        let last = assignments.rfind(|a| a.name == word.trim_end_matches('.'))?;
        last.key.as_ref()
    });
    match key {
        Some(key) => scenario.document.error(key, &error.cause),
        None => error,
    }
}
