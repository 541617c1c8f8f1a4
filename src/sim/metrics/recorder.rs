//! Measures a run as it goes.

use std::collections::{BTreeSet, VecDeque};

use super::alerts::Alerts;
use super::trace::{Peaks, Place, Sample, rounded};
use super::{Metric, Metrics};
use crate::sim::plant::{Command, Vehicle};
use crate::sim::scenario::Scenario;
use crate::sim::scenario::corridor;
use crate::sim::settings::event::{self, Event, reached};

/// The paper's R. The metrics keep it, and Q = I, whatever the planner's weights are.
const INPUT_WEIGHT: f64 = 100.0;
/// The end of a run over which `final_offset` is taken, s.
const FINAL_WINDOW: f64 = 5.0;
/// How far past the place where a misread road forks its bend is looked for, m.
const FORK_REACH: u32 = 200;
/// The time over which the smoothed jerk is taken, s.
const JERK_WINDOW: f64 = 0.1;
/// By how much a car that rides an edge may pass it, m.
const EDGE_TOLERANCE: f64 = 1e-3;
/// How long a car may take to reach its new lane, s.
const LANE_CHANGE_TIME: f64 = 10.0;

/// The metrics of a run so far.
pub struct Recorder<'a> {
    scenario: &'a Scenario,
    step: f64,
    /// Sums and extremes; [`Recorder::finish`] turns the sums into means.
    metrics: Metrics,
    states: u64,
    steps: u64,
    statuses: BTreeSet<i32>,
    steering_angle: Option<f64>,
    change: Option<Change>,
    /// Where the car first left its lane.
    pub departure: Option<Place>,
    /// Its largest offset outside the lane in m, and where that was.
    pub furthest: Option<(f64, Place)>,
    pub alerts: Option<Alerts>,
    /// Since they were last taken.
    pub peaks: Peaks,
    /// The lane changes so far, m.
    lane_shift: f64,
    /// The lane change under way: where the last lane lies (m), and when its time is up (s).
    crossing: Option<(f64, f64)>,
    /// The lateral accelerations of the last [`JERK_WINDOW`], and how many jerks were taken of them.
    accelerations: VecDeque<f64>,
    jerks: u64,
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

impl<'a> Recorder<'a> {
    pub fn new(scenario: &'a Scenario, step: f64) -> Self {
        let mut metrics = Metrics::default();
        let jerks = [Metric::RmsLateralJerk, Metric::RmsSmoothedJerk];
        for sum in [Metric::DeviationCost, Metric::InputCost, Metric::TimeOutsideLane]
            .into_iter()
            .chain(jerks)
        {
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
            departure: None,
            furthest: None,
            alerts: None,
            peaks: Peaks::default(),
            lane_shift: 0.0,
            crossing: None,
            accelerations: VecDeque::new(),
            jerks: 0,
        }
    }

    /// Takes the car's state at one time.
    pub fn add_state(&mut self, sample: &Sample) {
        let Sample { time, vehicle, .. } = sample;
        self.states += 1;
        self.metrics[Metric::DeviationCost] += sample.error().iter().map(|e| e * e).sum::<f64>();
        self.metrics[Metric::RmsLateralJerk] += vehicle.lateral_jerk * vehicle.lateral_jerk;
        self.raise(Metric::MaxOffset, vehicle.d);
        self.raise(Metric::MaxLeftOffset, vehicle.d.max(0.0));
        self.raise(Metric::MaxRightOffset, vehicle.d.min(0.0));
        self.raise(Metric::MaxLateralAcceleration, vehicle.lateral_acceleration);
        self.raise(Metric::MaxLateralJerk, vehicle.lateral_jerk);
        keep_larger(&mut self.peaks.jerk, vehicle.lateral_jerk);
        if reached(*time, self.scenario.duration - FINAL_WINDOW) {
            self.raise(Metric::FinalOffset, vehicle.d);
        }

        self.add_acceleration(vehicle.lateral_acceleration);
        if self.is_outside(*time, vehicle) {
            let place = Place { time: rounded(*time), station: vehicle.station };
            self.departure.get_or_insert(place);
            if self.furthest.is_none_or(|(offset, _)| vehicle.d.abs() > offset) {
                self.furthest = Some((vehicle.d.abs(), place));
            }
            self.metrics[Metric::TimeOutsideLane] += 1.0;
        }
        if let Some(change) = self.change.as_mut().filter(|c| reached(*time, c.time)) {
            let followed = change.followed_at(*time, vehicle);
            self.metrics[Metric::FollowTime] = (followed.unwrap_or(*time) - change.time).max(0.0);
            self.change.take_if(|_| followed.is_some());
        }
    }

    /// Whether a side of the car is beyond its lane or bounds. Notes the clearance to the bounds.
    fn is_outside(&mut self, time: f64, vehicle: &Vehicle) -> bool {
        let settings = &self.scenario.settings;
        let half_width = 0.5 * settings.plant.width;
        let room = settings.room() + EDGE_TOLERANCE;
        let shift = event::lane_shift(&settings.events, time);
        let jump = shift - std::mem::replace(&mut self.lane_shift, shift);
        if jump != 0.0 {
            let last_lane = self.crossing.map_or(0.0, |(last_lane, _)| last_lane) - jump;
            self.crossing = Some((last_lane, time + LANE_CHANGE_TIME));
        }
        self.crossing.take_if(|(_, until)| vehicle.d.abs() <= room || reached(time, *until));

        let d = vehicle.d + shift;
        if let Some(clearance) = corridor::clearance(&settings.road.bounds, vehicle.station, d) {
            for least in [
                &mut self.metrics[Metric::MinClearance],
                self.peaks.clearance.get_or_insert(f64::NAN),
            ] {
                *least = least.min(clearance - half_width);
            }
            return clearance - half_width < -EDGE_TOLERANCE;
        }
        let last_lane = self.crossing.map_or(0.0, |(last_lane, _)| last_lane);
        !(last_lane.min(0.0) - room..=last_lane.max(0.0) + room).contains(&vehicle.d)
    }

    fn add_acceleration(&mut self, acceleration: f64) {
        let steps = (JERK_WINDOW / self.step).round().max(1.0);
        self.accelerations.push_back(acceleration);
        if self.accelerations.len() > steps as usize
            && let Some(earlier) = self.accelerations.pop_front()
        {
            self.jerks += 1;
            let jerk = (acceleration - earlier) / (steps * self.step);
            self.metrics[Metric::RmsSmoothedJerk] += jerk.powi(2);
            keep_larger(&mut self.peaks.smoothed_jerk, jerk);
        }
    }

    /// Takes the planner's command over one step.
    pub fn add_command(&mut self, command: &Command, status: i32) {
        self.steps += 1;
        self.metrics[Metric::InputCost] += INPUT_WEIGHT * command.u * command.u;
        self.raise(Metric::MaxCurvature, command.kappa);
        let before = self.steering_angle.unwrap_or(command.steering_angle);
        let rate = (command.steering_angle - before) / self.step;
        self.raise(Metric::MaxSteeringRate, rate);
        keep_larger(&mut self.peaks.steering_rate, rate);
        self.steering_angle = Some(command.steering_angle);
        if self.metrics[Metric::FinalStatus] != f64::from(status) {
            self.metrics[Metric::FinalStatus] = status.into();
            self.raise(Metric::WorstStatus, status.into());
            self.statuses.insert(status);
        }
    }

    /// Takes the output `alert` of one step, engaged or not.
    pub fn add_alert(&mut self, time: f64, alert: i32) {
        self.alerts.get_or_insert_default().add(rounded(time), alert);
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
        metrics[Metric::RmsSmoothedJerk] =
            (metrics[Metric::RmsSmoothedJerk] / self.jerks.max(1) as f64).sqrt();
        // Each state stands for a step, but the run has one state more than it has steps.
        let outside = metrics[Metric::TimeOutsideLane].min(self.steps as f64);
        metrics[Metric::TimeOutsideLane] = rounded(outside * self.step);
        metrics[Metric::DepartureTime] = self.departure.map_or(f64::NAN, |place| place.time);
        if let Some(alerts) = &self.alerts {
            metrics[Metric::Alerts] = alerts.flags.into();
            metrics[Metric::FirstAlertTime] = alerts.first(None).unwrap_or(f64::NAN);
        }
        metrics[Metric::Completed] = completed.into();
        (self.metrics, self.statuses)
    }

    fn raise(&mut self, metric: Metric, value: f64) {
        self.metrics[metric] = self.metrics[metric].max(value.abs());
    }
}

fn keep_larger(peak: &mut Option<f64>, value: f64) {
    if peak.is_none_or(|peak| value.abs() > peak.abs()) {
        *peak = Some(value);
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
            _ => return None,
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
