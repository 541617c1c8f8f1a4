//! Closed loops, recorded as what the FMU was given at each step.

use std::collections::HashMap;
use std::ops::RangeInclusive;
use std::path::Path;

use target_funnel::formats::Result;
use target_funnel::master::{Fmu, Type, Variable};
use target_funnel::sim::Simulator;
use target_funnel::sim::metrics::trace::Detail;
use target_funnel::sim::scenario::{self, CourseCache, Scenario, Setting, Timing, bundled};

/// Limits that the paper's roads reach.
const TIGHT: &[(&str, &str)] = &[("limit.u", "0.01"), ("limit.kappa", "0.0115")];
/// Road works that come early enough for a town's speeds and late enough for a motorway's, and
/// limits that the fleet's bends reach.
const BOUNDED: &[(&str, &str)] = &[
    (
        "road.bounds",
        "[[0, 1.75, -1.75], [40, 1.75, -1.75], [70, 1.75, -0.7], [110, 1.75, -0.7], \
         [150, 1.75, -1.75], [250, 1.75, -1.75], [330, 0.7, -1.75], [430, 0.7, -1.75], \
         [500, 1.75, -1.75], [5000, 1.75, -1.75]]",
    ),
    ("limit.lateral_acceleration", "4"),
    ("limit.lateral_jerk", "2.5"),
];

#[derive(Clone, Copy)]
pub enum Loop {
    /// The paper's values on its four scenarios. Every fourth seed has tight limits.
    Paper,
    /// The same with this many steps over the same horizon.
    Steps(u32),
    /// The start values on those scenarios and the car with tyres, at 1 ms, with gyro and wheel.
    /// Each plan has a new frame of 32 points.
    Vehicle,
    Fleet,
    /// The fleet between bounds and under limits.
    Bounded,
    /// With failing sensors, resets and lane changes.
    Rough,
}

/// One run.
pub struct Tape {
    /// s.
    pub step: f64,
    /// Steps from plan to plan, and the horizon's steps in that time.
    pub stride: usize,
    pub shift: usize,
    /// For each step, the values that are new. The first has the parameters too.
    pub changes: Vec<Vec<(u32, f64)>>,
}

pub struct Recorder {
    simulator: Simulator,
    variables: HashMap<u32, Variable>,
}

impl Recorder {
    pub fn new() -> Result<Self> {
        let simulator = Simulator::new(Fmu::bundled()?)?;
        let variables = simulator.fmu.description().variables.values().cloned();
        let variables = variables.map(|variable| (variable.value_reference, variable)).collect();
        Ok(Self { simulator, variables })
    }

    pub fn fmu(&self) -> &Fmu {
        &self.simulator.fmu
    }

    pub fn variable(&self, reference: u32) -> &Variable {
        &self.variables[&reference]
    }

    pub fn kind(&self, reference: u32) -> Type {
        self.variable(reference).kind
    }

    pub fn record(&self, kind: Loop, seeds: RangeInclusive<u64>) -> Result<Vec<Tape>> {
        let names = match kind {
            Loop::Fleet | Loop::Bounded => vec!["fleet"],
            Loop::Rough => vec!["rough"],
            _ => bundled::names().take(bundled::PAPER.len()).collect(),
        };
        let runs = names.iter().flat_map(|name| seeds.clone().map(move |seed| (name, seed)));
        runs.map(|(name, seed)| self.tape(name, kind, seed)).collect()
    }

    fn tape(&self, name: &str, kind: Loop, seed: u64) -> Result<Tape> {
        let steps = if let Loop::Steps(steps) = kind { steps } else { 12 };
        let (count, dt) = (steps.to_string(), (6.0 / f64::from(steps)).to_string());
        let mut settings = vec![("horizon.steps", &*count), ("horizon.dt", &*dt)];
        let is_paper = matches!(kind, Loop::Paper | Loop::Steps(_));
        settings.extend(match kind {
            Loop::Vehicle => &[("plant.kind", "single-track"), ("perception.feedback", "both")],
            Loop::Bounded => BOUNDED,
            _ if is_paper && seed.is_multiple_of(4) => TIGHT,
            _ => &[],
        });
        let mut document = scenario::load(Path::new(name), &[])?.remove(0);
        for (name, value) in settings {
            document =
                Setting::new("bench", name, value, self.fmu().description())?.apply(document);
        }
        let scenario = Scenario::new(document, &CourseCache::default())?;
        let planner = [if is_paper { "funnel" } else { "default" }.into()];
        let planner = &self.simulator.planners(&scenario, Some(&planner))?[0];
        let changes = self.simulator.run(&scenario, planner, seed, Detail::Inputs)?.trace.inputs;

        let step = Timing::new(&scenario.settings.plant, &scenario.settings.perception).step;
        let period =
            planner.value("replan.period", self.fmu().description()).and_then(|v| v.number());
        let period = period.expect("the FMU has this parameter");
        let shift = (period * f64::from(steps) / 6.0).round() as usize;
        Ok(Tape { step, stride: (period / step).round() as usize, shift, changes })
    }
}
