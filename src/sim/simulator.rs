//! An FMU, ready to run scenarios.

use std::sync::{Arc, OnceLock};

use super::controllers::external;
use super::controllers::planners::{Builder, Planner, STEERING_RATIO};
use super::controllers::wiring::Ports;
use super::external::{ExternalFmu, ExternalFmus};
use super::metrics::trace::{Detail, Run};
use super::plant::fmu as car;
use super::rig::Rig;
use super::scenario::Scenario;
use super::settings::{Feed, Settings, Trouble};
use crate::formats::{Error, Result};
use crate::master::{Causality, Fmu, Unpacked, Value, Variable};

/// Whether the user's controller and the user's car are stepped with care: see [`crate::master::Stepper`].
pub(super) type Care = [bool; 2];

/// Runs scenarios through an FMU's C interface, in this process. The commands go by [`super::Workers`].
pub struct Simulator {
    pub fmu: Fmu,
    /// The parameters whose start values a user has packed.
    pub packed: Vec<String>,
    ports: Ports,
    /// The same FMU as an OSMP model, once a scenario has sent it OSI.
    osi: OnceLock<Result<Option<(Fmu, Ports)>>>,
    paper: Vec<(String, Value)>,
    externals: ExternalFmus,
}

impl Simulator {
    pub fn new(fmu: Fmu) -> Result<Self> {
        Self::with(fmu, [None, None])
    }

    /// The same with the user's controller and car that another process has unpacked.
    pub(super) fn with(fmu: Fmu, external: [Option<Unpacked>; 2]) -> Result<Self> {
        let (ports, paper) = (Ports::resolve(&fmu)?, fmu.paper_values()?);
        let [controller, car] = external.map(|fmu| fmu.map(|fmu| Fmu::open(fmu).map(Arc::new)));
        let externals = ExternalFmus::given([controller.transpose()?, car.transpose()?]);
        Ok(Self { packed: fmu.packed(), fmu, ports, osi: OnceLock::new(), paper, externals })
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
            return Ok(value.map(|value| Variable::number(Some(value))));
        }
        let ours = self.fmu.description();
        Ok(match self.external(scenario, Some(planner)).map_err(all_of)? {
            None => ours.parameter(name).map(|variable| with(variable, planner.value(name, ours))),
            Some(external) => {
                let own = external.parameters.iter().rfind(|(own, _)| own == name);
                let variable = external.fmu.description().constant(name);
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
        let mut unwired = self.ports.unwired(&scenario.settings);
        if scenario.settings.has(Trouble::Tune) && !self.fmu.description().has_tunables {
            unwired.push("tunable parameter");
        }
        let unwired = unwired.join(" or ");
        let mut notes = Vec::from_iter(
            (!unwired.is_empty()).then(|| format!("this FMU has no {unwired}, and runs without")),
        );
        let Settings { fleet, perception, .. } = scenario.settings;
        if self.fmu.description().is_slim()
            && (fleet || perception.source != Feed::Points)
            && !perception.source.is_osi()
        {
            notes.push("this FMU gets the road by the source that it was packed with".into());
        }
        let external = |planner| self.external(scenario, planner).ok().flatten();
        let controllers = planners.iter().filter_map(|planner| external(Some(planner)));
        let deaf = controllers.clone().filter(|own| own.wire("lane.change").is_none());
        let deaf = deaf.filter(|_| scenario.settings.has(Trouble::LaneRequest));
        notes.extend(deaf.map(|own| format!("{} has no input wired to lane.change", own.section)));
        notes.extend(controllers.chain(external(None)).flat_map(|external| external.notes()));
        if scenario.settings.perception.feedback.has_wheel()
            && external(None).is_some_and(|car| car.wire(car::WHEEL).is_none())
        {
            notes.push(format!("the car gives no {}, so the planners run without", car::WHEEL));
        }
        [scenario.notes(), notes].concat()
    }

    /// Names each start value that the FMU would ship with, and that `scenario` does not drive with.
    pub fn overrides(&self, scenario: &Scenario, planners: &[Planner]) -> Result<Vec<String>> {
        let (fmu, file) = (self.fmu.description(), self.fmu.path().display());
        let Some(planner) = planners.iter().find(|planner| planner.is_default) else {
            return Ok(Vec::new());
        };
        let builder = self.builder(scenario);
        let (planner, mut notes) = (builder.planner(&planner.name)?, Vec::new());
        for name in &self.packed {
            let (Some(packed), Some(set)) = (
                &fmu.variables[name].start,
                planner.parameters.iter().rfind(|set| set.name == *name),
            ) else {
                continue;
            };
            let by = match &set.key {
                None if scenario.settings.fleet => "each seed's own car".into(),
                _ if set.value == *packed => continue,
                None => format!("the scenario's car with {}", set.value),
                Some(key) => format!("{key} = {}", set.value),
            };
            notes.push(format!(
                "{file} is packed with {name} = {packed}, which is overridden by {by}"
            ));
        }
        let own = fmu.parameter(STEERING_RATIO).and_then(|ratio| ratio.start.as_ref()?.number());
        if let (Some(own), Some(told)) = (own, scenario.settings.plant.steering_ratio)
            && own != told
            && self.is_steered_by_wheel(scenario)
        {
            notes.push(match builder.keeps_ratio {
                true => format!(
                    "{file} turns the steering wheel by its packed {STEERING_RATIO} = {own}, and the car's is {told}"
                ),
                false => format!(
                    "{file} is told the car's steering ratio of {told}; it ships with {own}, so pack or set {STEERING_RATIO}"
                ),
            });
        }
        Ok(notes)
    }

    /// One run, for tests and benchmarks. A fault of an FMU ends it, and it is not tried again with more care.
    pub fn run(
        &self,
        scenario: &Scenario,
        planner: &Planner,
        seed: u64,
        detail: Detail,
    ) -> Result<Run> {
        self.attempt(scenario, &planner.name, seed, detail, &mut Care::default())
    }

    /// The same with this `care`, which grows where more would help.
    pub(super) fn attempt(
        &self,
        scenario: &Scenario,
        planner: &str,
        seed: u64,
        detail: Detail,
        care: &mut Care,
    ) -> Result<Run> {
        let drawn = scenario.draw(seed)?;
        self.rig(drawn.as_ref().unwrap_or(scenario), planner)?.run(seed, detail, care)
    }

    /// Checks that each FMU of `planner`'s runs takes its parameters.
    pub(super) fn try_start(&self, scenario: &Scenario, planner: &str) -> Result<()> {
        self.rig(scenario, planner)?.verify()
    }

    /// The error names each fault of the wiring of the user's FMUs.
    pub(super) fn check_wiring(&self, scenario: &Scenario, planners: &[Planner]) -> Result<()> {
        let roles = planners.iter().map(Some).chain([None]);
        let errors = roles.filter_map(|planner| self.external(scenario, planner).err());
        let errors: Vec<_> = errors.flatten().collect();
        if errors.is_empty() { Ok(()) } else { Err(all_of(errors)) }
    }

    /// The user's controller and car in the runs of `planner`.
    pub fn external_fmus(
        &self,
        scenario: &Scenario,
        planner: &Planner,
    ) -> Result<[Option<Arc<Fmu>>; 2]> {
        let [controller, car] = [Some(&*planner.name), None]
            .map(|role| scenario.fmu(role).map(|path| self.externals.load(path, role.is_none())));
        Ok([controller.transpose()?, car.transpose()?])
    }

    fn is_steered_by_wheel(&self, scenario: &Scenario) -> bool {
        let car = self.external(scenario, None).ok().flatten();
        car.as_ref().is_some_and(car::is_steered_by_wheel)
    }

    fn builder<'a>(&'a self, scenario: &'a Scenario) -> Builder<'a> {
        let keeps_ratio = self.packed.iter().any(|name| name == STEERING_RATIO)
            && self.is_steered_by_wheel(scenario);
        Builder { scenario, fmu: self.fmu.description(), paper: &self.paper, keeps_ratio }
    }

    fn rig<'a>(&'a self, scenario: &'a Scenario, planner: &str) -> Result<Rig<'a>> {
        let mut planner = self.builder(scenario).planner(planner)?;
        let external = |planner| self.external(scenario, planner).map_err(all_of);
        let (controller, car) = (external(Some(&planner))?, external(None)?);
        let is_sent =
            scenario.settings.perception.source.is_osi() && planner.is_ours() && !planner.ideal;
        let (fmu, ports) = match is_sent && self.ports.osmp.is_none() {
            true => self.as_osi(scenario)?,
            false => (&self.fmu, &self.ports),
        };
        planner.parameters.retain(|set| !(is_sent && set.name == "road.source"));
        Ok(Rig::new(fmu, ports, scenario, planner, controller, car))
    }

    fn as_osi(&self, scenario: &Scenario) -> Result<(&Fmu, &Ports)> {
        let open = || {
            let fmu = self.fmu.as_osi()?.filter(|fmu| fmu.instantiate("osi").is_ok());
            fmu.map(|fmu| Ports::resolve(&fmu).map(|ports| (fmu, ports))).transpose()
        };
        let osi = self.osi.get_or_init(open).as_ref().map_err(Clone::clone)?;
        osi.as_ref().map(|(fmu, ports)| (fmu, ports)).ok_or_else(|| {
            let cause =
                format!("{} takes no OSI; pack one with --source osi", self.fmu.path().display());
            scenario.document.error("perception.source", cause)
        })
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
