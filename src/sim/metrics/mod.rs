//! The figures that describe a run.

pub mod alerts;
pub mod coverage;
mod follow;
mod lanes;
pub mod margin;
pub(super) mod recorder;
mod span;
pub mod trace;

use std::ops::{Index, IndexMut};

use serde::{Deserialize, Serialize};

macro_rules! metrics {
    ($($(#[doc = $doc:literal])+ $variant:ident $name:literal $unit:literal;)*) => {
        /// One figure of a run. All but the alerts count from the time at which the planner engages.
        #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Deserialize)]
        pub enum Metric {
            $($(#[doc = $doc])+ #[serde(rename = $name)] $variant),*
        }

        impl Metric {
            /// In the order of the columns of `summary.csv`.
            pub const ALL: &[Self] = &[$(Self::$variant),*];

            /// The name in files and requirements.
            pub fn name(self) -> &'static str {
                match self { $(Self::$variant => $name),* }
            }

            pub fn unit(self) -> &'static str {
                match self { $(Self::$variant => $unit),* }
            }

            /// Its row in the manual.
            pub fn meaning(self) -> &'static str {
                match self { $(Self::$variant => concat!($($doc),+).trim()),* }
            }
        }
    };
}

metrics! {
    /// The paper's mean of ‖x − r‖², with Q = I whatever the planner's weights are.
    DeviationCost "deviation_cost" "";
    /// The paper's mean of R·u², with R = 100. u is the second derivative of the commanded curvature, so a
    /// command that jumps with each frame costs far more than a smooth one; compare those by their jerk.
    InputCost "input_cost" "";
    /// The largest distance from the lane centre; in a requested change, beyond the two lanes' centres.
    MaxOffset "max_offset" "m";
    /// The same over the last 5 s.
    FinalOffset "final_offset" "m";
    /// Of the car.
    MaxLateralAcceleration "max_lateral_acceleration" "m/s²";
    /// Of the car.
    RmsLateralJerk "rms_lateral_jerk" "m/s³";
    /// Of the car.
    MaxLateralJerk "max_lateral_jerk" "m/s³";
    /// Of the command.
    MaxCurvature "max_curvature" "1/m";
    /// Of the command at the road wheels, the step of a takeover included.
    MaxSteeringRate "max_steering_rate" "rad/s";
    /// From the car's side to the nearer edge of `road.bounds`; negative outside.
    MinClearance "min_clearance" "m";
    /// From the first `lane-change`, or the end of a `misread`, until the car has followed half of it.
    FollowTime "follow_time" "s";
    /// Of the output `status`.
    WorstStatus "worst_status" "";
    /// Of the same.
    FinalStatus "final_status" "";
    /// 1, or 0 if the run was cut short by an FMU, or with the car 50 m off the centre.
    Completed "completed" "";
    /// With a side of the car over 1 mm beyond the lane's edge or the bounds. After a lane change it has 10 s.
    TimeOutsideLane "time_outside_lane" "s";
    /// Of the lateral acceleration's change over 0.1 s, which leaves out what nobody feels.
    RmsSmoothedJerk "rms_smoothed_jerk" "m/s³";
    /// The largest distance to the left of the centre, or 0.
    MaxLeftOffset "max_left_offset" "m";
    /// The same to the right.
    MaxRightOffset "max_right_offset" "m";
    /// The sum of the flags of `alert` that occurred.
    Alerts "alerts" "";
    /// When a flag was first up.
    FirstAlertTime "first_alert_time" "s";
    /// When the car was first outside its lane.
    DepartureTime "departure_time" "s";
    /// Of the lateral acceleration's change over 0.5 s.
    MaxMeanJerk "max_mean_jerk" "m/s³";
    /// The lateral acceleration beyond the road's v²·κ.
    MaxExcessAcceleration "max_excess_acceleration" "m/s²";
    /// From a front tyre's outer edge to the lane's, but for a line that is crossed on request.
    MinLineDistance "min_line_distance" "m";
    /// From the first `lane-request` until the car has moved 0.2 m for good.
    ChangeStartTime "change_start_time" "s";
    /// From that request until a front tyre is at the line.
    ChangeLineTime "change_line_time" "s";
    /// From then until all tyres are across.
    ChangeCrossingTime "change_crossing_time" "s";
    /// The least lateral speed from halfway to the line until then. Above 0, the change is one motion.
    ChangeMinSpeed "change_min_speed" "m/s";
    /// Turns of the commanded steering wheel by 1° or more against its last direction.
    SteeringReversals "steering_reversals" "1/min";
    /// The time that was driven.
    TravelTime "travel_time" "s";
}

impl Metric {
    pub fn is_of_lane_change(self) -> bool {
        (Self::ChangeStartTime..=Self::ChangeMinSpeed).contains(&self)
    }

    /// Those of the first release, and those that came later. Older files lack the later ones.
    pub fn first_and_later() -> (&'static [Self], &'static [Self]) {
        Self::ALL.split_at(Self::TimeOutsideLane as usize)
    }
}

/// A value for each [`Metric`]; not a number where one does not apply.
#[derive(Clone, Copy, Debug, Serialize, Deserialize)]
pub struct Metrics([f64; Metric::ALL.len()]);

impl Default for Metrics {
    fn default() -> Self {
        Self([f64::NAN; Metric::ALL.len()])
    }
}

impl Index<Metric> for Metrics {
    type Output = f64;

    fn index(&self, metric: Metric) -> &f64 {
        &self.0[metric as usize]
    }
}

impl IndexMut<Metric> for Metrics {
    fn index_mut(&mut self, metric: Metric) -> &mut f64 {
        &mut self.0[metric as usize]
    }
}

/// The mean, spread and extremes of some values, gathered one at a time.
#[derive(Clone, Copy, Debug, Default)]
pub struct Spread {
    pub count: u64,
    pub mean: f64,
    pub min: f64,
    pub max: f64,
    /// The sum of squared distances from the mean.
    squares: f64,
}

impl Spread {
    pub fn add(&mut self, value: f64) {
        if self.count == 0 {
            (self.min, self.max) = (value, value);
        }
        self.count += 1;
        let distance = value - self.mean;
        self.mean += distance / self.count as f64;
        self.squares += distance * (value - self.mean);
        (self.min, self.max) = (self.min.min(value), self.max.max(value));
    }

    /// The sample standard deviation; 0 for a single value.
    pub fn std(&self) -> f64 {
        (self.squares / (self.count.max(2) - 1) as f64).sqrt()
    }
}

/// A [`Spread`] for each [`Metric`] over some runs.
#[derive(Clone, Copy, Debug, Default)]
pub struct Summary {
    spreads: [Spread; Metric::ALL.len()],
    /// The flags of `alert` that occurred in any of them, if there is such an output.
    pub alerts: Option<i32>,
}

impl Summary {
    pub fn add(&mut self, metrics: &Metrics) {
        for (spread, &value) in self.spreads.iter_mut().zip(&metrics.0) {
            spread.add(value);
        }
        if !metrics[Metric::Alerts].is_nan() {
            *self.alerts.get_or_insert(0) |= metrics[Metric::Alerts] as i32;
        }
    }

    /// The mean of each metric. Flags have none, so `alerts` is all that occurred.
    pub fn means(&self) -> Metrics {
        let mut means = Metrics(self.spreads.map(|spread| spread.mean));
        means[Metric::Alerts] = self.alerts.map_or(f64::NAN, f64::from);
        means
    }
}

impl<'a> FromIterator<&'a Metrics> for Summary {
    fn from_iter<I: IntoIterator<Item = &'a Metrics>>(runs: I) -> Self {
        let mut summary = Self::default();
        runs.into_iter().for_each(|metrics| summary.add(metrics));
        summary
    }
}

impl Index<Metric> for Summary {
    type Output = Spread;

    fn index(&self, metric: Metric) -> &Spread {
        &self.spreads[metric as usize]
    }
}
