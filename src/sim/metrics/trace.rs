//! What a run records.

use std::collections::BTreeSet;
use std::fmt;

use serde::{Deserialize, Serialize};

use super::alerts::Alerts;
use super::coverage::Coverage;
use super::{Metric, Metrics};
use crate::formats::Error;
use crate::formats::road::RoadPoint;
use crate::formats::road::frame::Frame;
use crate::master::Message;
use crate::sim::plant::{Command, Vehicle};
use crate::sim::scenario::{Quality, Scenario};
use crate::sim::settings::{Trouble, Window, any_kind};

/// The shortest time between samples (s), and the most samples of a run.
const SAMPLING: (f64, u64) = (0.02, 100_000);
/// The most samples where a scenario sets their rate.
const MOST_ASKED: u64 = 1_000_000;
/// The shortest time between snapshots (s), and the most of a run.
pub(in crate::sim) const SNAPSHOTS: (f64, u64) = (0.5, 400);

/// How the failure of a run begins.
pub const FAILED_AT: &str = "at ";

/// One closed loop, run to its end.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Run {
    pub scenario: String,
    pub planner: String,
    pub seed: u64,
    pub metrics: Metrics,
    pub quality: Quality,
    #[serde(with = "any_kind")]
    pub trouble: Trouble,
    /// From the lane centre to where the car touches the edge, m.
    pub room: f64,
    /// Where the car first left its lane, if it did.
    pub departure: Option<Place>,
    /// Of its time outside the lane, the largest offset in m and its place.
    pub furthest: Option<(f64, Place)>,
    /// When and why an FMU ended the run, if one did.
    pub failure: Option<String>,
    /// Whether that was by a crash, an exit or a hang, with which all that the run had recorded is lost.
    pub is_lost: bool,
    /// When it ended, s.
    pub end: f64,
    /// The values of `status` that occurred while the planner was engaged.
    pub statuses: BTreeSet<i32>,
    /// None for a controller without the output `alert`.
    pub alerts: Option<Alerts>,
    /// What its FMUs logged: the first message of each kind.
    pub messages: Vec<Message>,
    /// For each node of the horizon. Empty below [`Detail::Plans`].
    pub coverage: Vec<Coverage>,
    /// As much as the run's [`Detail`] asked for.
    pub trace: Trace,
    /// The run within each window of its requirements that it has reached.
    pub windows: Vec<(Window, Run)>,
}

impl Run {
    /// A run of which nothing is known yet.
    pub fn new(scenario: &Scenario, planner: &str, seed: u64) -> Self {
        let (settings, mut metrics) = (&scenario.settings, Metrics::default());
        metrics[Metric::Completed] = 0.0;
        Self {
            scenario: scenario.name().into(),
            planner: planner.into(),
            seed,
            metrics,
            quality: scenario.quality(),
            trouble: Trouble::of_all(&settings.events),
            room: settings.room(),
            departure: None,
            furthest: None,
            failure: None,
            is_lost: false,
            end: 0.0,
            statuses: BTreeSet::new(),
            alerts: None,
            messages: Vec::new(),
            coverage: Vec::new(),
            trace: Trace::default(),
            windows: Vec::new(),
        }
    }

    /// The run as far as it lies in `window`, if it has got there.
    pub fn within(&self, window: Window) -> Option<&Self> {
        let part = self.windows.iter().find(|(known, _)| *known == window).map(|(_, part)| part);
        if window == Window::WHOLE { Some(self) } else { part }
    }

    /// Notes that an FMU has ended it at `time`, or else before its first step.
    pub(in crate::sim) fn fail(&mut self, time: Option<f64>, cause: &Error) {
        let when = time.map_or("the start".into(), |time| format!("{time} s"));
        (self.failure, self.end) =
            (Some(format!("{FAILED_AT}{when}, {cause}")), time.unwrap_or(0.0));
    }

    /// A sentence with scenario, planner and seed, if an FMU has ended it.
    pub fn failure_in_words(&self) -> Option<String> {
        let Self { scenario, planner, seed, failure, .. } = self;
        Some(format!("An FMU failed in {scenario}, {planner}, seed {seed}: {}", failure.as_ref()?))
    }

    /// Those of its messages that are warnings or errors.
    pub fn troubles(&self) -> impl Iterator<Item = &Message> {
        self.messages.iter().filter(|message| message.is_trouble())
    }

    /// How bad it was: its largest offset in m, or infinite if it was cut short.
    pub fn severity(&self) -> f64 {
        let is_whole = self.metrics[Metric::Completed] == 1.0;
        if is_whole { self.metrics[Metric::MaxOffset] } else { f64::INFINITY }
    }
}

/// A moment of a run.
#[derive(Clone, Copy, Debug, Serialize, Deserialize)]
pub struct Place {
    /// s.
    pub time: f64,
    /// Along the road, m.
    pub station: f64,
}

impl fmt::Display for Place {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        write!(f, "at {:.0} m after {:.1} s", self.station, self.time)
    }
}

/// How much a run records.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub enum Detail {
    /// The metrics alone.
    Metrics,
    /// Samples too.
    Samples,
    /// Samples and snapshots.
    Plans,
    /// Those and the inputs of each step, for the benchmark to replay.
    Inputs,
}

/// The closed loop at one time.
#[derive(Clone, Copy, Debug, Default, Serialize, Deserialize)]
pub struct Sample {
    /// s.
    pub time: f64,
    /// m/s.
    pub speed: f64,
    pub vehicle: Vehicle,
    /// The true road at the car.
    pub road: RoadPoint,
    /// The centre of the car's lane, left of the road's own; m. On its way to the next, the car's own place.
    pub lane: f64,
    /// The command of the step that starts here; the last sample repeats the one before.
    pub command: Command,
    pub status: i32,
    /// The output `alert`, if the controller has one.
    pub alert: Option<i32>,
    /// Only in the samples of a trace, and only of our FMU.
    pub learnt: Option<Learnt>,
    /// Only in the samples of a trace.
    pub peaks: Peaks,
}

/// The extremes since the sample before, of what can peak within a single step. Each has its sign.
#[derive(Clone, Copy, Debug, Default, Serialize, Deserialize)]
pub struct Peaks {
    /// Of the command at the road wheels, rad/s.
    pub steering_rate: Option<f64>,
    /// As `max_lateral_jerk` and as `rms_smoothed_jerk` take it, m/s³.
    pub jerk: Option<f64>,
    pub smoothed_jerk: Option<f64>,
    /// As `max_mean_jerk` and `max_excess_acceleration` take them, m/s³ and m/s².
    pub mean_jerk: Option<f64>,
    pub excess_acceleration: Option<f64>,
    /// The least of each, m.
    pub clearance: Option<f64>,
    pub line_distance: Option<f64>,
}

impl Peaks {
    pub(super) fn add(&mut self, new: &Self) {
        for (peak, new) in [
            (&mut self.steering_rate, new.steering_rate),
            (&mut self.jerk, new.jerk),
            (&mut self.smoothed_jerk, new.smoothed_jerk),
            (&mut self.mean_jerk, new.mean_jerk),
            (&mut self.excess_acceleration, new.excess_acceleration),
        ] {
            *peak = new.filter(|new| peak.is_none_or(|peak| new.abs() > peak.abs())).or(*peak);
        }
        for (least, new) in
            [(&mut self.clearance, new.clearance), (&mut self.line_distance, new.line_distance)]
        {
            *least = new.filter(|new| least.is_none_or(|least| *new < least)).or(*least);
        }
    }
}

/// What the FMU says beside its command; not a number where the FMU lacks one.
#[derive(Clone, Copy, Debug, Serialize, Deserialize)]
pub struct Learnt {
    /// 1/m.
    pub bias: f64,
    /// s.
    pub delay: f64,
    /// rad/(m/s²).
    pub understeer_gradient: f64,
    /// `advice.speed` in m/s, and `lane.change_phase`.
    pub advice: f64,
    pub phase: f64,
}

impl Sample {
    /// The car's offset from its lane, m.
    pub fn offset(&self) -> f64 {
        self.vehicle.d - self.lane
    }

    /// The paper's x − r: the errors of d, θ, κ and κ̇ against the true road.
    pub fn error(&self) -> [f64; 4] {
        [
            self.offset(),
            self.vehicle.theta - self.road.theta,
            self.vehicle.kappa - self.road.kappa,
            self.vehicle.kappa_dot - self.speed * self.road.dkappa,
        ]
    }
}

/// A node of a plan. Angles are in the true road's frame.
#[derive(Clone, Copy, Debug, Serialize, Deserialize)]
pub struct Node {
    /// Distance along the road from the plan's start, m.
    pub s: f64,
    /// d (m, from the believed road), θ (rad), κ (1/m) and κ̇ (1/(m·s)).
    pub state: [f64; 4],
    /// 1/(m·s²).
    pub u: f64,
    /// The funnel's half-widths in the same four.
    pub half_width: [f64; 4],
    /// The believed road that the plan tracked, rad and 1/m.
    pub reference_theta: f64,
    pub reference_kappa: f64,
}

/// A planning step.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Snapshot {
    pub sample: Sample,
    /// The newest frame that the planner had. Under a fault it may be empty or not finite.
    pub frame: Frame,
    /// Empty where there was no plan.
    pub nodes: Vec<Node>,
}

/// The course of a run.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub struct Trace {
    pub samples: Vec<Sample>,
    pub snapshots: Vec<Snapshot>,
    /// For each step, the FMU's parameters and inputs that differ from the step before, by reference.
    pub inputs: Vec<Vec<(u32, f64)>>,
}

/// `time` to a nanosecond, so that 0.3 s is not written as 0.30000000000000004.
pub fn rounded(time: f64) -> f64 {
    (time * 1e9).round() / 1e9
}

/// The (interval, count) of samples that come at least at `rate` in 1/s, with steps of `step` seconds.
pub(in crate::sim) fn sampling(rate: Option<f64>, step: f64) -> (f64, u64) {
    rate.map_or(SAMPLING, |rate| (step * ((rate * step).recip() + 1e-9).floor(), MOST_ASKED))
}

/// Every how many of `steps` steps of `step` seconds to record, within an (interval, count).
pub(in crate::sim) fn stride((interval, most): (f64, u64), step: f64, steps: u64) -> u64 {
    ((interval / step).round() as u64).max(steps.div_ceil(most)).max(1)
}
