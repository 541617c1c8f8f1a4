//! An FMU, ready to run scenarios on any number of threads.

use super::controllers::external;
use super::controllers::planners::{Builder, Planner};
use super::controllers::wiring::Ports;
use super::external::{ExternalFmu, ExternalFmus};
use super::interrupt;
use super::metrics::trace::{Detail, Run};
use super::plant::fmu as car;
use super::rig::Rig;
use super::scenario::Scenario;
use crate::formats::{Error, Result};
use crate::master::{Causality, Fmu, Type, Value, Variable};

/// Runs scenarios through an FMU's C interface.
pub struct Simulator {
    pub fmu: Fmu,
    ports: Ports,
    paper: Vec<(String, Value)>,
    externals: ExternalFmus,
}

impl Simulator {
    pub fn new(fmu: Fmu) -> Result<Self> {
        let (ports, paper) = (Ports::resolve(&fmu)?, fmu.paper_values()?);
        Ok(Self { fmu, ports, paper, externals: ExternalFmus::default() })
    }

    /// The planners in `chosen`, or else those that `scenario` compares.
    pub fn planners(&self, scenario: &Scenario, chosen: Option<&[String]>) -> Result<Vec<Planner>> {
        self.builder(scenario).planners(chosen)
    }

    /// The parameter `name` of whatever steers as `planner`, with its present value as its start.
    pub fn parameter(
        &self,
        scenario: &Scenario,
        planner: &Planner,
        name: &str,
    ) -> Result<Option<Variable>> {
        let with = |variable: &Variable, value: Option<Value>| Variable {
            start: value.or(variable.start.clone()),
            ..variable.clone()
        };
        if let Some((law, values)) = &planner.baseline {
            let value =
                law.parameters().iter().position(|(known, _)| *known == name).map(|i| values[i]);
            let (causality, kind) = (Causality::Parameter, Type::Real);
            let start = value.map(Value::Real);
            return Ok(value.map(|_| Variable {
                value_reference: 0,
                causality,
                kind,
                start,
                unit: None,
            }));
        }
        let ours = self.fmu.description();
        Ok(match self.external(scenario, Some(planner)).map_err(all_of)? {
            None => ours.parameter(name).map(|variable| with(variable, planner.value(name, ours))),
            Some(external) => {
                let own = external.parameters.iter().rfind(|(own, _)| own == name);
                let variable = external.fmu.description().parameter(name);
                variable.map(|variable| with(variable, own.map(|(_, value)| value.clone())))
            }
        })
    }

    /// For each of `planners` that is our FMU: its name, and where it differs from the start values.
    pub fn assignments(
        &self,
        scenario: &Scenario,
        planners: &[Planner],
    ) -> Result<Vec<(String, String)>> {
        let fmu = self.fmu.description();
        let describe = |planner: &Planner| {
            let planner = self.builder(scenario).planner(&planner.name)?;
            let changed = fmu.names(Causality::Parameter).filter_map(|name| {
                let value = planner.value(name, fmu)?;
                (fmu.variables[name].start.as_ref() != Some(&value))
                    .then(|| format!("{name} = {value}"))
            });
            Ok((planner.name.clone(), changed.collect::<Vec<_>>().join(", ")))
        };
        planners.iter().filter(|planner| planner.is_ours()).map(describe).collect()
    }

    /// What the user should know of `scenario` with these `planners`.
    pub fn notes(&self, scenario: &Scenario, planners: &[Planner]) -> Vec<String> {
        let unwired = self.ports.unwired(&scenario.settings).join(" or ");
        let mut notes = Vec::from_iter(
            (!unwired.is_empty()).then(|| format!("this FMU has no {unwired}, and runs without")),
        );
        let external = |planner| self.external(scenario, planner).ok().flatten();
        let controllers = planners.iter().filter_map(|planner| external(Some(planner)));
        notes.extend(controllers.chain(external(None)).filter_map(|external| external.note()));
        if scenario.settings.perception.feedback.has_wheel()
            && external(None).is_some_and(|car| car.wire(car::WHEEL).is_none())
        {
            notes.push(format!("the car gives no {}, so the planners run without", car::WHEEL));
        }
        let notes = notes.into_iter().map(|note| format!("{}: {note}", scenario.name()));
        scenario.notes().into_iter().chain(notes).collect()
    }

    /// One run. A fault of an FMU ends it and is no error.
    pub fn run(
        &self,
        scenario: &Scenario,
        planner: &Planner,
        seed: u64,
        detail: Detail,
    ) -> Result<Run> {
        let drawn = scenario.draw(seed)?;
        let (scenario, planner) = match &drawn {
            Some(drawn) => (drawn, self.builder(drawn).planner(&planner.name)?),
            None => (scenario, planner.clone()),
        };
        let rig = self.rig(scenario, planner)?;
        loop {
            interrupt::check()?;
            let careful = rig.discarding_fmus();
            let run = rig.run(seed, detail)?;
            // An FMU that has just discarded its first step is stepped more carefully from now on.
            if run.failure.is_none() || rig.discarding_fmus() == careful {
                return Ok(run);
            }
        }
    }

    /// Checks that the runs of `planners` will start. The error names each fault of a user's wiring.
    pub fn verify(&self, scenario: &Scenario, planners: &[Planner]) -> Result<()> {
        let roles = planners.iter().map(Some).chain([None]);
        let errors = roles.filter_map(|planner| self.external(scenario, planner).err());
        let errors: Vec<_> = errors.flatten().collect();
        if !errors.is_empty() {
            return Err(all_of(errors));
        }
        planners.iter().try_for_each(|planner| self.rig(scenario, planner.clone())?.verify())
    }

    fn builder<'a>(&'a self, scenario: &'a Scenario) -> Builder<'a> {
        Builder { scenario, fmu: self.fmu.description(), paper: &self.paper }
    }

    fn rig<'a>(&'a self, scenario: &'a Scenario, planner: Planner) -> Result<Rig<'a>> {
        let external = |planner| self.external(scenario, planner).map_err(all_of);
        let (controller, car) = (external(Some(&planner))?, external(None)?);
        Ok(Rig::new(&self.fmu, &self.ports, scenario, planner, controller, car))
    }

    /// The user's FMU that steers as `planner`, or without one the car.
    fn external(
        &self,
        scenario: &Scenario,
        planner: Option<&Planner>,
    ) -> std::result::Result<Option<ExternalFmu>, Vec<Error>> {
        let offer = match planner {
            Some(planner) if !planner.is_external => return Ok(None),
            Some(_) => external::offer(self.fmu.description()),
            None => car::offer(),
        };
        self.externals.connect(scenario, planner.map(|planner| planner.name.as_str()), &offer)
    }
}

/// Several errors as one. There is at least one.
fn all_of(mut errors: Vec<Error>) -> Error {
    let first = errors.remove(0);
    Error { further: errors, ..first }
}
