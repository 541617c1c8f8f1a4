//! Assembles the sensors, the controller and the car of one planner in one scenario.

use super::closed_loop::ClosedLoop;
use super::controllers::baselines::Baseline;
use super::controllers::external::{self, ExternalController};
use super::controllers::planners::{Assignment, Planner, STEERING_RATIO, fixed};
use super::controllers::wiring::{MAX_PREVIEWS, Mistakes, Ports, Wiring};
use super::controllers::{Controller, Steering};
use super::external::{ExternalFmu, Wire};
use super::metrics::trace::{Detail, Run};
use super::pace::Pace;
use super::plant::{self, Plant};
use super::scenario::Scenario;
use super::sensors::{Perception, Sensor, Signals};
use super::settings::event::Event;
use super::settings::{Feed, Feedback, PlantKind, Source};
use super::simulator::Care;
use crate::formats::{Error, Result};
use crate::master::{Causality, Fmu, Instance, Value};

/// The parameters of the advice, each with its value for an FMU that lacks it.
const ADVICE_LIMITS: [(&str, f64); 2] =
    [("advice.lateral_acceleration", 2.5), ("advice.deceleration", 1.5)];

/// All that a run needs but its seed.
pub struct Rig<'a> {
    fmu: &'a Fmu,
    ports: &'a Ports,
    scenario: &'a Scenario,
    planner: Planner,
    /// The user's FMUs.
    controller: Option<ExternalFmu>,
    car: Option<ExternalFmu>,
}

impl<'a> Rig<'a> {
    pub fn new(
        fmu: &'a Fmu,
        ports: &'a Ports,
        scenario: &'a Scenario,
        mut planner: Planner,
        controller: Option<ExternalFmu>,
        car: Option<ExternalFmu>,
    ) -> Self {
        // A controller that shares our parameters on how inputs are given is fed by its own values.
        if let Some(external) = &controller {
            let is_shared =
                |wire: &&Wire| wire.role == Causality::Parameter && wire.theirs == wire.ours;
            let shared = external.wires.iter().filter(is_shared).map(|wire| &wire.ours);
            for name in shared.filter(|name| external::is_about_inputs(name)) {
                let like_ours = |value: &Value| {
                    Some(fixed(
                        name,
                        fmu.description().parameter(name)?.kind.parse(&value.to_string())?,
                    ))
                };
                let start = external.fmu.description().variables[name].start.as_ref();
                planner.parameters.splice(0..0, start.and_then(like_ours));
                let own = external.parameters.iter().filter(|(own, _)| own == name);
                planner.parameters.extend(own.filter_map(|(_, value)| like_ours(value)));
            }
        }
        Self { fmu, ports, scenario, planner, controller, car }
    }

    /// Checks that each FMU takes its parameters.
    pub fn verify(&self) -> Result<()> {
        if !self.planner.is_baseline() {
            let changes = self.planner.changes.iter().map(|(_, change)| change);
            self.assign(&mut self.start()?, changes)?;
        }
        Mistakes::new(&self.scenario.settings.events, &self.scenario.document, self.fmu)?;
        for external in self.controller.iter().chain(&self.car) {
            let at = |key, error| {
                self.scenario.document.error(&format!("{}.{key}", external.section), error)
            };
            external.fmu.load_library().map_err(|error| at("fmu", error))?;
            let started = external.start(|wire| self.told(wire));
            started.map_err(|error| at("parameters", error))?;
        }
        Ok(())
    }

    /// One run with this `care` for the user's FMUs, which grows where more would help.
    pub fn run(&self, seed: u64, detail: Detail, care: &mut Care) -> Result<Run> {
        let external = || [&self.controller, &self.car].into_iter().map(Option::as_ref);
        for (fmu, care) in external().zip(*care) {
            fmu.inspect(|fmu| fmu.needs_care.set(care));
        }
        let remarks: Vec<_> = external().filter_map(|fmu| fmu?.refusal_of_step()).collect();
        let mut run = self.drive(seed, detail)?;
        run.messages.splice(0..0, remarks);
        for (fmu, care) in external().zip(care) {
            *care = fmu.is_some_and(|fmu| fmu.needs_care.get());
        }
        Ok(run)
    }

    fn drive(&self, seed: u64, detail: Detail) -> Result<Run> {
        let mut run = Run::new(self.scenario, &self.planner.name, seed);
        let sensors = self.sensors();
        let wiring = (!self.planner.is_baseline()).then(|| self.wiring(&sensors)).transpose()?;
        let pace = self.pace();
        let plant = || self.plant(pace.motion(0.0, 0.0).speed);
        match self.controller(wiring, &sensors[0]).and_then(|steers| Ok((steers, plant()?))) {
            Ok((controller, plant)) => {
                let signals =
                    Signals::new(sensors[0].settings, self.steering_ratio(), self.events(), seed);
                let perception = Perception::of(&sensors[0], self.events(), seed);
                run = ClosedLoop::new(&sensors[0], perception, signals, controller, plant, pace)
                    .run(run, detail);
            }
            Err(error) => run.fail(None, &error),
        }
        Ok(run)
    }

    fn wiring<'s>(&'s self, sensors: &'s [Sensor]) -> Result<Wiring<'s>> {
        let mut instance = self.start()?;
        if sensors[0].settings.zero_unwired {
            self.zero_inputs(&mut instance)?;
        }
        let (mistakes, changes) = (self.mistakes()?, &self.planner.changes);
        Wiring::new(
            instance,
            self.ports,
            sensors,
            self.events(),
            mistakes,
            changes,
            self.steering(),
        )
    }

    fn mistakes(&self) -> Result<Mistakes> {
        Mistakes::new(self.events(), &self.scenario.document, self.fmu)
    }

    fn controller<'s>(
        &'s self,
        wiring: Option<Wiring<'s>>,
        sensor: &'s Sensor,
    ) -> Result<Controller<'s>> {
        Ok(match (wiring, &self.controller) {
            (None, _) => {
                let tuning = self.planner.baseline.as_ref().expect("only a baseline has no wiring");
                Controller::Baseline(Baseline::new(tuning, sensor, self.mistakes()?).into())
            }
            (Some(wiring), None) => Controller::Fmu(wiring),
            (Some(wiring), Some(external)) => {
                let (ours, steering) = (self.fmu.description(), self.steering());
                let other = ExternalController::new(
                    external,
                    self.scenario,
                    ours,
                    steering,
                    wiring.encoder(),
                    |wire| self.told(wire),
                )?;
                Controller::External(wiring, other.into())
            }
        })
    }

    fn pace(&self) -> Pace<'a> {
        let limits = ADVICE_LIMITS.map(|(name, usual)| self.number(name).unwrap_or(usual));
        Pace::new(self.scenario, self.step(), limits)
    }

    /// The car at its first `speed`.
    fn plant(&self, speed: f64) -> Result<Plant<'_>> {
        let Scenario { settings, course, .. } = self.scenario;
        let plant = Plant::new(&settings.plant, &settings.start, &course.road, speed, self.step());
        match &self.car {
            Some(external) => plant.with(external, speed, self.steering_ratio()),
            None => Ok(plant),
        }
    }

    /// The value of our parameter on `wire`. Where only the names agree, the user's FMU keeps its
    /// start value unless the scenario sets one.
    fn told(&self, wire: &Wire) -> Option<f64> {
        let is_set =
            wire.is_written || self.planner.parameters.iter().any(|set| set.name == wire.ours);
        (wire.role == Causality::Parameter && is_set).then(|| self.number(&wire.ours))?
    }

    /// Writes 0 to every input but `engage`. The wiring then overwrites those that it has.
    fn zero_inputs(&self, instance: &mut Instance) -> Result<()> {
        let variables = self.fmu.description().variables.iter();
        let mut inputs =
            variables.filter(|(name, v)| v.causality == Causality::Input && *name != "engage");
        inputs.try_for_each(|(_, variable)| instance.set_number(variable, 0.0))
    }

    /// A lane sensor for each way in which the controller takes the road. There is at least one.
    fn sensors(&self) -> Vec<Sensor<'a>> {
        let (scenario, external) = (self.scenario, self.controller.as_ref());
        let mut sources = external.map(external::sources).unwrap_or_default();
        let given = scenario.settings.perception;
        let mut settings = if self.planner.ideal { given.flawless() } else { given };
        settings.source = match external {
            Some(own) => {
                external::message(own, given.source).map_or(Feed::Points, |(feed, _)| feed)
            }
            None if self.ports.osmp.is_some() && !settings.source.is_osi() => Feed::Osi,
            None => settings.source,
        };
        if sources.is_empty() {
            let is_chosen =
                |source: &Source| self.number("road.source") == Some(f64::from(*source as i32));
            let chosen =
                [Source::Camera, Source::Preview, Source::Line].into_iter().find(is_chosen);
            let sent = settings.source.is_osi().then(|| settings.source.road());
            sources.push(sent.or(chosen).unwrap_or_default());
        }
        if [settings.source, given.source].contains(&Feed::Osi) {
            settings = settings.of_ground_truth();
        }
        external.inspect(|external| external::equip(&mut settings, external));
        if self.car.as_ref().is_some_and(|car| car.wire(plant::fmu::WHEEL).is_none()) {
            settings.feedback = Feedback::of(settings.feedback.has_gyro(), false);
        }
        let count = (self.number("preview.count").unwrap_or(0.0) as usize)
            .max(external.map_or(0, external::previews));
        let sensor = |source| {
            let numbers = (0..count.min(MAX_PREVIEWS)).filter(|_| source == Source::Preview);
            let previews = numbers.filter_map(|i| self.number(&format!("preview.p{i:02}.s")));
            Sensor { scenario, settings, source, previews: previews.collect() }
        };
        sources.into_iter().map(sensor).collect()
    }

    /// Those that perception and the wiring suffer.
    fn events(&self) -> &'a [Event] {
        if self.planner.ideal { &[] } else { &self.scenario.settings.events }
    }

    fn step(&self) -> f64 {
        self.scenario.settings.step()
    }

    fn steering_ratio(&self) -> f64 {
        self.number(STEERING_RATIO).unwrap_or(1.0)
    }

    fn steering(&self) -> Steering {
        let is_by_wheel = self.car.as_ref().is_some_and(plant::fmu::is_steered_by_wheel);
        Steering { ratio: self.steering_ratio(), is_by_wheel }
    }

    fn number(&self, parameter: &str) -> Option<f64> {
        self.planner.value(parameter, self.fmu.description())?.number()
    }

    /// An initialised instance of our FMU with the planner's parameters.
    fn start(&self) -> Result<Instance<'a>> {
        let Scenario { settings, document, .. } = self.scenario;
        let mut instance = self.fmu.instantiate(&self.planner.name)?;
        self.assign(&mut instance, self.planner.parameters.iter())?;
        instance.initialize(0.0).map_err(|error| self.blame(error))?;
        if settings.plant.kind == PlantKind::Plan
            && instance.get_named::<f64>("horizon.dt")? != self.step()
        {
            let cause = "the plant `plan` moves a node at a time: plant.step must equal horizon.dt";
            return Err(document.error("plant.kind", cause));
        }
        Ok(instance)
    }

    fn assign<'v>(
        &self,
        instance: &mut Instance,
        mut assignments: impl Iterator<Item = &'v Assignment>,
    ) -> Result<()> {
        assignments.try_for_each(|Assignment { name, value, key }| {
            instance.set_named(name, value.clone()).map_err(|error| match key {
                Some(key) => self.scenario.document.error(key, error.cause),
                None => self.blame(error),
            })
        })
    }

    /// Moves the FMU's complaint about a parameter to the place where the user set it.
    fn blame(&self, error: Error) -> Error {
        let is_part = |c: char| c.is_alphanumeric() || c == '_' || c == '.';
        let mut words = error.cause.split(|c| !is_part(c));
        let key = words.find_map(|word| {
            let mut assignments = self.planner.parameters.iter();
            let last = assignments.rfind(|a| a.name == word.trim_end_matches('.'))?;
            last.key.as_ref()
        });
        match key {
            Some(key) => self.scenario.document.error(key, &error.cause),
            None => error,
        }
    }
}
