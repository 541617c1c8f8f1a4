//! Measures a run as it goes.

use std::collections::VecDeque;

use super::Metric;
use super::follow::Change;
use super::lanes::Lanes;
use super::span::{Span, State};
use super::trace::{Peaks, Run, Sample};
use crate::sim::scenario::{Scenario, corridor};
use crate::sim::settings::event::{self, reached};
use crate::sim::settings::{Requirement, Window};

/// The end of a run over which `final_offset` is taken, s.
pub const FINAL_WINDOW: f64 = 5.0;
/// The times over which the smoothed and the mean jerk are taken, s.
const JERK_WINDOWS: [f64; 2] = [0.1, 0.5];
/// By how much a car that rides an edge may pass it, m.
const EDGE_TOLERANCE: f64 = 1e-3;
/// How long a car may take to reach a lane that has jumped, s.
const LANE_CHANGE_TIME: f64 = 10.0;
/// The steering wheel reverses once it has come back by this much, rad.
const REVERSAL_GAP: f64 = 1_f64.to_radians();
/// The steering ratio for that, unless the scenario gives one. It is the same for every planner.
const USUAL_RATIO: f64 = 15.0;

/// The metrics of a run so far.
pub struct Recorder<'a> {
    scenario: &'a Scenario,
    step: f64,
    /// The whole run, then each window of its requirements.
    spans: Vec<Span>,
    pub lanes: Lanes<'a>,
    /// Since they were last taken.
    pub peaks: Peaks,
    steering_angle: Option<f64>,
    reversals: Reversals,
    change: Option<Change>,
    /// The jumps of the lane so far, m.
    lane_shift: f64,
    /// After such a jump: where the last lane lies (m), and when the car's time is up (s).
    crossing: Option<(f64, f64)>,
    /// The lateral accelerations of the longer of the [`JERK_WINDOWS`].
    accelerations: VecDeque<f64>,
}

/// Counts the turning points of an angle.
struct Reversals {
    /// rad.
    gap: f64,
    /// The angle behind a backlash of that width, and the way in which that last moved.
    held: Option<f64>,
    way: f64,
}

impl<'a> Recorder<'a> {
    pub fn new(scenario: &'a Scenario, step: f64) -> Self {
        let settings = &scenario.settings;
        let mut spans = vec![Span::new(Window::WHOLE)];
        for window in settings.require.iter().map(Requirement::window) {
            if spans.iter().all(|span| span.window != window) {
                spans.push(Span::new(window));
            }
        }
        let gap = REVERSAL_GAP / settings.plant.steering_ratio.unwrap_or(USUAL_RATIO);
        let changes = settings.events.iter().filter_map(|event| Change::of(event, scenario));
        Self {
            scenario,
            step,
            spans,
            lanes: Lanes::new(settings),
            peaks: Peaks::default(),
            steering_angle: None,
            reversals: Reversals { gap, held: None, way: 0.0 },
            change: changes.min_by(|a, b| a.time.total_cmp(&b.time)),
            lane_shift: 0.0,
            crossing: None,
            accelerations: VecDeque::new(),
        }
    }

    fn spans_of(&mut self, sample: &Sample) -> impl Iterator<Item = &mut Span> {
        // The whole run takes even a state that is not a number.
        let (whole, windows) = self.spans.split_at_mut(1);
        let holds = |span: &&mut Span| span.window.holds(sample.time, sample.vehicle.station);
        whole.iter_mut().chain(windows.iter_mut().filter(holds))
    }

    /// Takes the car's state at one time, which `is_final` within [`FINAL_WINDOW`] of the end.
    pub fn add_state(&mut self, sample: &Sample, is_final: bool) {
        let (Sample { time, vehicle, road, speed, .. }, settings) =
            (sample, &self.scenario.settings);
        let [smoothed_jerk, mean_jerk] = self.jerks(vehicle.lateral_acceleration);
        let [right, left] = self.centres(sample);
        let bend = road.kappa / (1.0 - road.kappa * sample.lane);
        let bounded = vehicle.d + self.lane_shift;
        let clearance = corridor::clearance(&settings.road.bounds, vehicle.station, bounded);
        let values = Peaks {
            steering_rate: None,
            jerk: Some(vehicle.lateral_jerk),
            smoothed_jerk,
            mean_jerk,
            excess_acceleration: Some(vehicle.lateral_acceleration - speed * speed * bend),
            clearance: clearance.map(|clearance| clearance - 0.5 * settings.plant.width),
            line_distance: Some(self.line_distance(sample, [right, left])),
        };
        let room = settings.room() + EDGE_TOLERANCE;
        let is_outside = match values.clearance {
            Some(clearance) => clearance < -EDGE_TOLERANCE,
            None => !(right - room..=left + room).contains(&vehicle.d),
        };
        self.peaks.add(&values);
        let state = State { values, is_outside, is_final };
        self.spans_of(sample).for_each(|span| span.add_state(sample, &state));

        if let Some(change) = self.change.as_mut().filter(|c| reached(*time, c.time)) {
            let followed = change.followed_at(*time, vehicle);
            let taken = (followed.unwrap_or(*time) - change.time).max(0.0);
            self.spans_of(sample).for_each(|span| span.metrics[Metric::FollowTime] = taken);
            self.change.take_if(|_| followed.is_some());
        }
    }

    /// From a front tyre to the outer line of the lanes with these centres, m.
    fn line_distance(&self, sample: &Sample, [right, left]: [f64; 2]) -> f64 {
        let front = self.lanes.axles(sample)[0];
        self.scenario.settings.room() + (left - front).min(front - right)
    }

    /// Those of the right and the left lane that the car may be in, m.
    fn centres(&mut self, sample: &Sample) -> [f64; 2] {
        let (settings, time) = (&self.scenario.settings, sample.time);
        let shift = event::lane_shift(&settings.events, time);
        let jump = shift - std::mem::replace(&mut self.lane_shift, shift);
        if jump != 0.0 {
            let last_lane = self.crossing.map_or(0.0, |(last_lane, _)| last_lane) - jump;
            self.crossing = Some((last_lane, time + LANE_CHANGE_TIME));
        }
        let is_in_lane = sample.offset().abs() <= settings.room() + EDGE_TOLERANCE;
        self.crossing.take_if(|(_, until)| is_in_lane || reached(time, *until));
        let (last_lane, [right, left]) = (self.crossing.map_or(0.0, |c| c.0), self.lanes.span());
        [right + last_lane.min(0.0), left + last_lane.max(0.0)]
    }

    /// The change of the lateral `acceleration` over each of the [`JERK_WINDOWS`], in m/s³.
    fn jerks(&mut self, acceleration: f64) -> [Option<f64>; 2] {
        let steps = JERK_WINDOWS.map(|window| (window / self.step).round().max(1.0));
        self.accelerations.push_front(acceleration);
        self.accelerations.truncate(steps[1] as usize + 1);
        let earlier = |steps: f64| self.accelerations.get(steps as usize);
        steps.map(|steps| Some((acceleration - earlier(steps)?) / (steps * self.step)))
    }

    /// Takes the planner's command over one step.
    pub fn add_command(&mut self, sample: &Sample) {
        let angle = sample.command.steering_angle;
        let rate = (angle - self.steering_angle.replace(angle).unwrap_or(angle)) / self.step;
        self.peaks.add(&Peaks { steering_rate: Some(rate), ..Peaks::default() });
        let is_reversal = self.reversals.follow(angle);
        self.spans_of(sample).for_each(|span| span.add_command(sample, rate, is_reversal));
    }

    /// Takes the output `alert` of one step, engaged or not.
    pub fn add_alert(&mut self, sample: &Sample, alert: i32) {
        self.spans_of(sample).for_each(|span| span.add_alert(sample.time, alert));
    }

    /// Takes the driver's command, from which the planner's first one may jump.
    pub fn add_driver(&mut self, sample @ Sample { command, .. }: &Sample) {
        self.peaks.line_distance = Some(self.line_distance(sample, self.lanes.span()));
        self.steering_angle = Some(command.steering_angle);
    }

    /// Writes what was measured into `run`, and into a copy of it for each window that it has reached.
    pub fn finish(self, completed: bool, run: &mut Run) {
        let trace = std::mem::take(&mut run.trace);
        let mut windows = Vec::new();
        for mut span in self.spans.into_iter().filter(|span| !span.is_empty()) {
            let window = span.window;
            self.lanes.write(|place| window.holds(place.time, place.station), &mut span.metrics);
            if window == Window::WHOLE {
                span.finish(self.step, completed, run);
            } else {
                let mut part = run.clone();
                span.finish(self.step, completed, &mut part);
                windows.push((window, part));
            }
        }
        (run.trace, run.windows) = (trace, windows);
    }
}

impl Reversals {
    /// Whether `angle` has just come back by the gap from its last turning point.
    fn follow(&mut self, angle: f64) -> bool {
        let before = self.held.unwrap_or(angle);
        let held =
            *self.held.insert(before.max(angle - 0.5 * self.gap).min(angle + 0.5 * self.gap));
        held != before && (held - before) * std::mem::replace(&mut self.way, held - before) < 0.0
    }
}
