//! A user's controller. It is fed from the inputs of an instance of our FMU that never steps, so
//! it gets exactly what ours would.

use super::Steering;
use super::differentiator::Differentiator;
use super::wiring::ADVICE;
use crate::formats::Result;
use crate::master::osmp::{DATA, INIT, Port, VIEW};
use crate::master::{Causality, Description, Instance, Stepper, Type, Unit, Variable};
use crate::sim::external::{ExternalFmu, Offer, Wire};
use crate::sim::plant::Command;
use crate::sim::scenario::Scenario;
use crate::sim::sensors::osi::Encoder;
use crate::sim::settings::{Feed, Feedback, PerceptionSettings, Source};

const KAPPA: &str = "cmd.kappa";
const RATE: &str = "cmd.kappa_dot";
const ANGLE: &str = "cmd.steering_angle";
const WHEEL_ANGLE: &str = "cmd.steering_wheel_angle";
/// What it may give. `cmd.u` is taken and never read.
const OUTPUTS: [(&str, Type, &str); 8] = [
    (KAPPA, Type::Real, "1/m"),
    (ANGLE, Type::Real, "rad"),
    (WHEEL_ANGLE, Type::Real, "rad"),
    (RATE, Type::Real, "1/(m.s)"),
    ("cmd.u", Type::Real, "1/(m.s2)"),
    ("status", Type::Integer, ""),
    ("alert", Type::Integer, ""),
    (ADVICE, Type::Real, "m/s"),
];
/// The starts of each road source's inputs, the fullest source first.
const SOURCES: [(Source, &[&str]); 4] = [
    (Source::Points, &["road.p", "road.count", "ego.d", "ego.theta"]),
    (Source::Line, &["line."]),
    (Source::Camera, &["camera."]),
    (Source::Preview, &["preview."]),
];
/// The starts of the parameters that say how inputs are to be given.
const FEEDING: [&str; 3] = ["road.source", "preview.", "horizon."];

/// The inputs and parameters of `ours`, and the commands.
pub fn offer(ours: &Description) -> Offer<'_> {
    let is_given = |v: &Variable| matches!(v.causality, Causality::Input | Causality::Parameter);
    let given = ours.variables.iter().filter(|(_, variable)| is_given(variable));
    let mut signals: Vec<_> =
        given.map(|(name, v)| (name.as_str(), v.causality, v.kind, v.unit.clone())).collect();
    signals.sort_by_key(|(name, ..)| ours.variables[*name].value_reference);
    signals.extend(
        OUTPUTS.map(|(name, kind, unit)| (name, Causality::Output, kind, Unit::named(unit))),
    );
    Offer { signals, needed: &[&[KAPPA, ANGLE, WHEEL_ANGLE]] }
}

/// Whether a controller's parameter of this name says how it takes its inputs, as ours does.
pub fn is_about_inputs(parameter: &str) -> bool {
    FEEDING.iter().any(|start| parameter.starts_with(start))
}

/// The road sources that `external` has inputs of, unless it chooses one by `road.source`.
pub fn sources(external: &ExternalFmu) -> Vec<Source> {
    let inputs = || external.wires.iter().filter(|wire| wire.role == Causality::Input);
    let is_wired = |starts: &[&str]| inputs().any(|w| starts.iter().any(|s| w.ours.starts_with(s)));
    let wired = SOURCES.into_iter().filter(|(_, starts)| is_wired(starts));
    wired.filter(|_| external.wire("road.source").is_none()).map(|(source, _)| source).collect()
}

/// The OSI message that `external` takes, if any. Of two it takes the one that is `wanted`, or the view.
pub fn message(external: &ExternalFmu, wanted: Feed) -> Option<(Feed, Port)> {
    let mut feeds = [(Feed::Osi, VIEW), (Feed::OsiDetections, DATA)];
    feeds.sort_by_key(|(feed, _)| *feed != wanted);
    feeds.into_iter().find_map(|(feed, name)| Some((feed, Port::find(&external.fmu, name)?)))
}

/// How many preview distances it takes to feed `external`'s table.
pub fn previews(external: &ExternalFmu) -> usize {
    let number = |w: &Wire| w.ours.strip_prefix("preview.p")?.strip_suffix(".kappa")?.parse().ok();
    let numbers = external.wires.iter().filter(|wire| wire.is_written).filter_map(number);
    numbers.map(|number: usize| number + 1).max().unwrap_or(0)
}

/// Turns on each optional signal that the table of `external` names.
pub fn equip(settings: &mut PerceptionSettings, external: &ExternalFmu) {
    let names = |start| external.wires.iter().any(|w| w.is_written && w.ours.starts_with(start));
    let is_osi = settings.source.is_osi();
    settings.feedback = Feedback::of(
        settings.feedback.has_gyro() || names("ego.yaw_rate") || is_osi,
        settings.feedback.has_wheel() || names("ego.steering_wheel") || is_osi,
    );
    settings.side_slip |= names("ego.side_slip");
    settings.ego_curvature |= names("ego.kappa");
    settings.measures_width |= names("lane.measured_width");
    settings.timestamp |= names("road.timestamp");
    settings.speed_preview = names("speed.").then_some(true).or(settings.speed_preview);
}

/// A user's controller in one run.
pub struct ExternalController<'a> {
    pub stepper: Stepper<'a>,
    scenario: &'a Scenario,
    /// Each input's wire, with the variable of ours that feeds it.
    inputs: Vec<(&'a Wire, &'a Variable)>,
    /// Those of [`OUTPUTS`].
    outputs: [Option<&'a Wire>; OUTPUTS.len()],
    /// Where it takes OSI; and the map that it was given, until its initialisation has ended.
    port: Option<Port>,
    map: Vec<u8>,
    steering: Steering,
    differentiator: Differentiator,
    command: Command,
    pub status: i32,
    pub alert: Option<i32>,
    /// m/s.
    pub advice: Option<f64>,
}

impl<'a> ExternalController<'a> {
    /// `told` gives the value of the parameter of `ours` on a wire, if it is to be passed on.
    pub fn new(
        external: &'a ExternalFmu,
        scenario: &'a Scenario,
        ours: &'a Description,
        steering: Steering,
        encoder: Option<&Encoder>,
        told: impl Fn(&Wire) -> Option<f64>,
    ) -> Result<Self> {
        let (mut stepper, mut map) = (external.start(told)?, Vec::new());
        if let Some((encoder, port)) = encoder.zip(Port::find(&external.fmu, INIT)) {
            map = encoder.whole_map();
            port.send(&mut stepper.instance, &map)?;
        }
        let feed = |wire: &'a Wire| {
            // The simulation has one steering wheel, and gives it to ours as the feedback.
            let is_wheel = wire.is_written && wire.ours == "ego.steering_wheel_angle";
            let name = if is_wheel { "ego.steering_wheel_feedback" } else { &wire.ours };
            Some((wire, ours.variables.get(name).filter(|_| wire.role == Causality::Input)?))
        };
        let outputs = OUTPUTS.map(|(name, ..)| external.wire(name));
        Ok(Self {
            differentiator: Differentiator::new(scenario.course.road.at(0.0).kappa),
            stepper,
            scenario,
            inputs: external.wires.iter().filter_map(feed).collect(),
            outputs,
            port: message(external, scenario.settings.perception.source).map(|(_, port)| port),
            map,
            steering,
            command: Command::default(),
            status: 0,
            alert: None,
            advice: None,
        })
    }

    /// Steps it until `end` with the inputs of `feeder` and an OSI `message`, and returns its command for the speed `v`.
    /// One with a longer step than the simulation's is held in between.
    pub fn step(&mut self, feeder: &Instance, message: &[u8], end: f64, v: f64) -> Result<Command> {
        if !self.stepper.is_before(end) {
            return Ok(self.command);
        }
        for (wire, variable) in &self.inputs {
            wire.send(&mut self.stepper.instance, feeder.get_number(variable)?)?;
        }
        if self.stepper.time() == 0.0 {
            self.stepper.instance.exit_initialization()?;
            self.map = Vec::new();
        }
        let mut steps = 0.0;
        while self.stepper.is_before(end) {
            if let Some(port) = &self.port {
                port.send(&mut self.stepper.instance, message)?;
            }
            self.stepper.advance()?;
            steps += 1.0;
        }
        let mut values = [None; OUTPUTS.len()];
        for (value, wire) in values.iter_mut().zip(self.outputs) {
            *value = wire.map(|wire| wire.read(&self.stepper.instance)).transpose()?;
        }
        let [kappa, angle, wheel_angle, rate, _, status, alert, advice] = values;
        self.advice = advice;
        (self.status, self.alert) = (status.unwrap_or(0.0) as i32, alert.map(|alert| alert as i32));

        let plant = &self.scenario.settings.plant;
        let by_wheel = wheel_angle.map(|angle| angle / self.steering.ratio);
        let angle = if self.steering.is_by_wheel { by_wheel.or(angle) } else { angle.or(by_wheel) };
        let per_curvature = plant.steering_angle(1.0, v).max(0.1 * plant.wheelbase);
        let kappa = kappa.or(angle.map(|angle| angle / per_curvature)).unwrap_or_default();
        let angle = angle.filter(|_| plant.kind.has_tyres());

        self.command = self.differentiator.measure(
            steps * self.stepper.step,
            kappa,
            rate,
            angle.unwrap_or(plant.steering_angle(kappa, v)),
        );
        Ok(self.command)
    }
}
