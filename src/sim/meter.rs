//! Measures a run as it goes.

use std::collections::BTreeSet;

use super::corridor;
use super::metrics::{Metric, Metrics};
use super::plant::{Command, Vehicle};
use super::scenario::Scenario;
use super::scenario::event::{self, Event, reached};
use super::trace::Sample;

/// The paper's R. The metrics keep it, and Q = I, whatever the planner's weights are.
const INPUT_WEIGHT: f64 = 100.0;
/// The end of a run over which `final_offset` is taken, s.
const FINAL_WINDOW: f64 = 5.0;
/// How far past the place where a misread road forks its bend is looked for, m.
const FORK_REACH: u32 = 200;

/// The metrics of a run so far.
pub struct Meter<'a> {
    scenario: &'a Scenario,
    step: f64,
    /// Sums and extremes; [`Meter::finish`] turns the sums into means.
    metrics: Metrics,
    states: u64,
    steps: u64,
    statuses: BTreeSet<i32>,
    steering_angle: Option<f64>,
    change: Option<Change>,
}

/// A change of road that the car should follow.
struct Change {
    /// When the planner can first know of it, s.
    time: f64,
    /// The share that the car has followed is (its d or κ − `from`) / `size`.
    in_offset: bool,
    from: f64,
    size: f64,
    /// The last time and share seen.
    last: (f64, f64),
}

impl<'a> Meter<'a> {
    pub fn new(scenario: &'a Scenario, step: f64) -> Self {
        let mut metrics = Metrics::default();
        for sum in [Metric::DeviationCost, Metric::InputCost, Metric::RmsLateralJerk] {
            metrics[sum] = 0.0;
        }
        let changes = scenario.settings.events.iter();
        let changes = changes.filter_map(|event| Change::of(event, scenario));
        Self {
            scenario,
            step,
            metrics,
            states: 0,
            steps: 0,
            statuses: BTreeSet::new(),
            steering_angle: None,
            change: changes.min_by(|a, b| a.time.total_cmp(&b.time)),
        }
    }

    /// Takes the car's state at one time.
    pub fn add_state(&mut self, sample: &Sample) {
        let Sample { time, vehicle, .. } = sample;
        self.states += 1;
        self.metrics[Metric::DeviationCost] += sample.error().iter().map(|e| e * e).sum::<f64>();
        self.metrics[Metric::RmsLateralJerk] += vehicle.lateral_jerk * vehicle.lateral_jerk;
        self.raise(Metric::MaxOffset, vehicle.d);
        self.raise(Metric::MaxLateralAcceleration, vehicle.lateral_acceleration);
        self.raise(Metric::MaxLateralJerk, vehicle.lateral_jerk);
        if reached(*time, self.scenario.duration - FINAL_WINDOW) {
            self.raise(Metric::FinalOffset, vehicle.d);
        }

        let settings = &self.scenario.settings;
        let d = vehicle.d + event::lane_shift(&settings.events, *time);
        if let Some(clearance) = corridor::clearance(&settings.road.bounds, vehicle.station, d) {
            let least = &mut self.metrics[Metric::MinClearance];
            *least = least.min(clearance - 0.5 * settings.plant.width);
        }
        if let Some(change) = self.change.as_mut().filter(|c| reached(*time, c.time)) {
            let followed = change.followed_at(*time, vehicle);
            self.metrics[Metric::FollowTime] = (followed.unwrap_or(*time) - change.time).max(0.0);
            self.change.take_if(|_| followed.is_some());
        }
    }

    /// Takes the planner's command over one step.
    pub fn add_command(&mut self, command: &Command, status: i32) {
        self.steps += 1;
        self.metrics[Metric::InputCost] += INPUT_WEIGHT * command.u * command.u;
        self.raise(Metric::MaxCurvature, command.kappa);
        let before = self.steering_angle.unwrap_or(command.steering_angle);
        self.raise(Metric::MaxSteeringRate, (command.steering_angle - before) / self.step);
        self.steering_angle = Some(command.steering_angle);
        if self.metrics[Metric::FinalStatus] != f64::from(status) {
            self.metrics[Metric::FinalStatus] = status.into();
            self.raise(Metric::WorstStatus, status.into());
            self.statuses.insert(status);
        }
    }

    /// Takes the driver's command, from which the planner's first one may jump.
    pub fn add_driver(&mut self, command: &Command) {
        self.steering_angle = Some(command.steering_angle);
    }

    /// The metrics and the statuses that occurred. `last` is the car at the end.
    pub fn finish(mut self, last: &Vehicle, completed: bool) -> (Metrics, BTreeSet<i32>) {
        self.raise(Metric::FinalOffset, last.d);
        let (metrics, states) = (&mut self.metrics, self.states as f64);
        metrics[Metric::DeviationCost] /= states;
        metrics[Metric::InputCost] /= self.steps as f64;
        metrics[Metric::RmsLateralJerk] = (metrics[Metric::RmsLateralJerk] / states).sqrt();
        metrics[Metric::Completed] = completed.into();
        (self.metrics, self.statuses)
    }

    fn raise(&mut self, metric: Metric, value: f64) {
        self.metrics[metric] = self.metrics[metric].max(value.abs());
    }
}

impl Change {
    fn of(event: &Event, scenario: &Scenario) -> Option<Self> {
        let (time, in_offset, from, size) = match *event {
            Event::LaneChange { time, width } => (time, true, -width, width),
            Event::Misread { until, station, curvature } => {
                let road = &scenario.course.road;
                let departure = |l| road.at(station + f64::from(l)).kappa - curvature;
                let departures = (1..=FORK_REACH).map(departure);
                let largest = departures.max_by(|a, b| a.abs().total_cmp(&b.abs()))?;
                (until, false, curvature, largest)
            }
            Event::Fault { .. } => return None,
        };
        (size != 0.0).then_some(Self { time, in_offset, from, size, last: (time, 0.0) })
    }

    /// The time at which the car had followed half of the change, if it has by `time`.
    fn followed_at(&mut self, time: f64, vehicle: &Vehicle) -> Option<f64> {
        let value = if self.in_offset { vehicle.d } else { vehicle.kappa };
        let share = (value - self.from) / self.size;
        let (before, earlier_share) = std::mem::replace(&mut self.last, (time, share));
        (share >= 0.5)
            .then(|| before + (time - before) * (0.5 - earlier_share) / (share - earlier_share))
    }
}
