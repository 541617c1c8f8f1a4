//! The sums and extremes over a run, or over a window of it.

use std::collections::BTreeSet;

use super::alerts::Alerts;
use super::trace::{Peaks, Place, Run, Sample, rounded};
use super::{Metric, Metrics};
use crate::sim::settings::Window;

/// The paper's R. The metrics keep it, and Q = I, whatever the planner's weights are.
const INPUT_WEIGHT: f64 = 100.0;

pub struct Span {
    pub window: Window,
    /// [`Span::finish`] turns the sums into means.
    pub metrics: Metrics,
    states: u64,
    steps: u64,
    jerks: u64,
    statuses: BTreeSet<i32>,
    departure: Option<Place>,
    furthest: Option<(f64, Place)>,
    alerts: Option<Alerts>,
    /// The last time in s, and the offset then in m.
    last: (f64, f64),
}

/// What is measured of the car at one time, beside its sample.
pub struct State {
    pub values: Peaks,
    pub is_outside: bool,
    /// Whether it counts for `final_offset`.
    pub is_final: bool,
}

impl Span {
    pub fn new(window: Window) -> Self {
        use Metric::*;
        let mut metrics = Metrics::default();
        for sum in [
            DeviationCost,
            InputCost,
            TimeOutsideLane,
            RmsLateralJerk,
            RmsSmoothedJerk,
            SteeringReversals,
        ] {
            metrics[sum] = 0.0;
        }
        let (statuses, departure, furthest, alerts, last) = Default::default();
        Self {
            window,
            metrics,
            states: 0,
            steps: 0,
            jerks: 0,
            statuses,
            departure,
            furthest,
            alerts,
            last,
        }
    }

    pub fn is_empty(&self) -> bool {
        self.states == 0
    }

    pub fn add_state(&mut self, sample: &Sample, State { values, is_outside, is_final }: &State) {
        let (vehicle, offset) = (&sample.vehicle, sample.offset());
        (self.states, self.last) = (self.states + 1, (sample.time, offset));
        self.metrics[Metric::DeviationCost] += sample.error().iter().map(|e| e * e).sum::<f64>();
        self.metrics[Metric::RmsLateralJerk] += vehicle.lateral_jerk * vehicle.lateral_jerk;
        self.raise(Metric::MaxOffset, offset);
        self.raise(Metric::MaxLeftOffset, offset.max(0.0));
        self.raise(Metric::MaxRightOffset, offset.min(0.0));
        self.raise(Metric::MaxLateralAcceleration, vehicle.lateral_acceleration);
        self.raise(Metric::MaxLateralJerk, vehicle.lateral_jerk);
        self.raise(Metric::MaxMeanJerk, values.mean_jerk.unwrap_or(f64::NAN));
        self.raise(Metric::MaxExcessAcceleration, values.excess_acceleration.unwrap_or(f64::NAN));
        if *is_final {
            self.raise(Metric::FinalOffset, offset);
        }
        for (metric, value) in [
            (Metric::MinClearance, values.clearance),
            (Metric::MinLineDistance, values.line_distance),
        ] {
            self.metrics[metric] = self.metrics[metric].min(value.unwrap_or(f64::NAN));
        }
        if let Some(jerk) = values.smoothed_jerk {
            self.jerks += 1;
            self.metrics[Metric::RmsSmoothedJerk] += jerk.powi(2);
        }
        if *is_outside {
            let place = Place { time: rounded(sample.time), station: vehicle.station };
            self.departure.get_or_insert(place);
            if self.furthest.is_none_or(|(furthest, _)| offset.abs() > furthest) {
                self.furthest = Some((offset.abs(), place));
            }
            self.metrics[Metric::TimeOutsideLane] += 1.0;
        }
    }

    /// Takes the command of `sample`, which turns the road wheels at `rate` in rad/s.
    pub fn add_command(
        &mut self,
        Sample { command, status, .. }: &Sample,
        rate: f64,
        is_reversal: bool,
    ) {
        self.steps += 1;
        self.metrics[Metric::InputCost] += INPUT_WEIGHT * command.u * command.u;
        self.metrics[Metric::SteeringReversals] += f64::from(is_reversal);
        self.raise(Metric::MaxCurvature, command.kappa);
        self.raise(Metric::MaxSteeringRate, rate);
        if self.metrics[Metric::FinalStatus] != f64::from(*status) {
            self.metrics[Metric::FinalStatus] = f64::from(*status);
            self.raise(Metric::WorstStatus, f64::from(*status));
            self.statuses.insert(*status);
        }
    }

    pub fn add_alert(&mut self, time: f64, alert: i32) {
        self.alerts.get_or_insert_default().add(rounded(time), alert);
    }

    /// Writes what it has found into `run`, whose steps took `step` seconds.
    pub fn finish(mut self, step: f64, completed: bool, run: &mut Run) {
        self.raise(Metric::FinalOffset, self.last.1);
        let (metrics, states, steps) = (&mut self.metrics, self.states as f64, self.steps as f64);
        metrics[Metric::DeviationCost] /= states;
        metrics[Metric::InputCost] /= steps;
        metrics[Metric::RmsLateralJerk] = (metrics[Metric::RmsLateralJerk] / states).sqrt();
        metrics[Metric::RmsSmoothedJerk] =
            (metrics[Metric::RmsSmoothedJerk] / self.jerks.max(1) as f64).sqrt();
        // Each state stands for a step, but the run has one state more than it has steps.
        metrics[Metric::TimeOutsideLane] =
            rounded(metrics[Metric::TimeOutsideLane].min(steps) * step);
        metrics[Metric::TravelTime] = rounded(steps * step);
        metrics[Metric::SteeringReversals] *= 60.0 / (steps * step);
        metrics[Metric::DepartureTime] = self.departure.map_or(f64::NAN, |place| place.time);
        if let Some(alerts) = &self.alerts {
            metrics[Metric::Alerts] = alerts.flags.into();
            metrics[Metric::FirstAlertTime] = alerts.first(None).unwrap_or(f64::NAN);
        }
        metrics[Metric::Completed] = completed.into();
        (run.metrics, run.statuses, run.alerts) = (self.metrics, self.statuses, self.alerts);
        (run.departure, run.furthest, run.end) =
            (self.departure, self.furthest, rounded(self.last.0));
    }

    fn raise(&mut self, metric: Metric, value: f64) {
        self.metrics[metric] = self.metrics[metric].max(value.abs());
    }
}
