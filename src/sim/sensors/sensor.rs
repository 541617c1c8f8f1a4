//! The lane sensor: where it looks, and what it reports of a frame in each of its ways.

use super::lane::{Lane, LinePoint, trace_line};
use super::measurement::{Measurement, Pose};
use crate::sim::plant::Vehicle;
use crate::sim::scenario::Scenario;
use crate::sim::settings::{Fit, PerceptionSettings, Source};

/// The points of a synthetic frame.
const POINTS: usize = 32;
/// Where points are dense near the car, the first gap is about this share of an even one.
const NEAR_GAP: f64 = 0.25;

/// What the source `preview` reports.
pub struct Preview {
    /// m.
    pub offset: f64,
    /// Yaw minus the road's tangent, rad.
    pub heading_error: f64,
    /// At each preview distance, 1/m.
    pub curvatures: Vec<f64>,
}

/// The lane sensor of one run.
pub struct Sensor<'a> {
    pub scenario: &'a Scenario,
    pub settings: PerceptionSettings,
    /// The way in which the controller takes the road.
    pub source: Source,
    /// The distances of the source `preview`, m.
    pub previews: Vec<f64>,
}

impl Sensor<'_> {
    /// How far it sees at the scenario's top speed, m.
    pub fn range(&self) -> f64 {
        self.range_at(self.scenario.top_speed)
    }

    fn range_at(&self, speed: f64) -> f64 {
        // Seconds ahead, and the least metres where the range is fixed and where it follows the
        // speed. One polynomial cannot describe a road as far as points can.
        let (seconds, fixed, following) = match self.source {
            Source::Points | Source::Preview => (7.0, 60.0, 30.0),
            Source::Line => (4.0, 40.0, 20.0),
            Source::Camera => (3.0, 30.0, 12.0),
        };
        let least = if self.settings.follow_speed { following } else { fixed };
        let speed = speed.abs().min(self.scenario.top_speed);
        self.settings
            .range
            .unwrap_or((self.settings.range_time.unwrap_or(seconds) * speed).max(least))
    }

    /// The distances from the car at which a synthetic frame needs its points at `speed`, m.
    pub fn distances(&self, speed: f64) -> Vec<f64> {
        let origin =
            if self.source == Source::Points { 0.0 } else { self.settings.sensor_distance };
        let gaps = (POINTS - 1) as f64;
        let mut ahead = vec![0.0];
        if self.source == Source::Preview {
            ahead.extend(&self.previews);
        } else if self.settings.follow_speed {
            let range = self.range_at(speed);
            let shares = (1..POINTS).map(|i| i as f64 / gaps);
            ahead.extend(shares.map(|x| range * x * (NEAR_GAP + (1.0 - NEAR_GAP) * x)));
        } else {
            let spacing = self.range() / gaps;
            ahead.extend((1..POINTS).map(|i| i as f64 * spacing));
        }
        ahead.sort_by(f64::total_cmp);
        ahead.dedup();
        ahead.iter().map(|l| origin + l).collect()
    }

    /// The offset (m) and the direction of travel (rad) that go with the source `points`. They are
    /// those of `vehicle` now, with the errors of the `last` frame.
    pub fn own_pose(&self, vehicle: &Vehicle, last: Option<&Measurement>) -> (f64, f64) {
        let errors = last.map_or((0.0, 0.0), |last| (last.offset_error, last.heading_error));
        (
            quantise(vehicle.d + errors.0, self.settings.offset_step),
            quantise(vehicle.theta + errors.1, self.settings.heading_step),
        )
    }

    /// What the source `camera` reports.
    pub fn camera(&self, measurement: &Measurement) -> Lane {
        let (frame, pose, settings) = (&measurement.frame, self.pose(measurement), &self.settings);
        let mut lane = match settings.fit {
            Fit::Clothoid => Lane::clothoid(frame, pose, self.range()),
            Fit::Cubic => Lane::cubic(frame, pose, self.range(), settings.fit_near_weight),
        };
        let steps = [settings.heading_step, settings.curvature_step, settings.curvature_rate_step];
        lane.offset = quantise(lane.offset, settings.offset_step);
        lane.mean = [0, 1, 2].map(|order| quantise(lane.mean[order], steps[order]));
        lane
    }

    pub fn preview(&self, measurement: &Measurement) -> Preview {
        let (pose, settings) = (self.pose(measurement), &self.settings);
        let believed = |l: f64| measurement.frame.at(pose.origin + l).mean;
        let curvature = |&l: &f64| quantise(believed(l)[1], settings.curvature_step);
        Preview {
            offset: quantise(pose.offset, settings.offset_step),
            heading_error: quantise(pose.yaw - believed(0.0)[0], settings.heading_step),
            curvatures: self.previews.iter().map(curvature).collect(),
        }
    }

    /// What the source `line` reports: the frame's points from the measuring point on.
    pub fn line(&self, measurement: &Measurement) -> Vec<LinePoint> {
        let (frame, pose, settings) = (&measurement.frame, self.pose(measurement), &self.settings);
        let ahead = frame.points.iter().map(|point| point.s - pose.origin).filter(|&l| l > 1e-6);
        let count = frame.points.len().min(POINTS);
        let mut line = trace_line(frame, pose, std::iter::once(0.0).chain(ahead).take(count));
        let stated = settings.stated_scale();
        for point in &mut line {
            let own = stated * settings.offset_noise.hypot(settings.heading_noise * point.x);
            point.y_std = point.y_std.hypot(own).copysign(point.y_std);
            point.y = quantise(point.y, settings.offset_step);
        }
        line
    }

    pub fn pose(&self, measurement: &Measurement) -> Pose {
        let (vehicle, distance) = (&measurement.vehicle, self.settings.sensor_distance);
        let yaw = vehicle.theta - vehicle.side_slip;
        let road = &self.scenario.course.road;
        let chord = road.mean_theta(vehicle.station, vehicle.station + distance);
        Pose {
            origin: vehicle.station - measurement.frame.station + distance,
            offset: vehicle.d + distance * libm::sin(yaw - chord) + measurement.offset_error,
            yaw: yaw + measurement.heading_error,
        }
    }
}

/// `value` rounded to a multiple of `step`, unless that is 0.
pub fn quantise(value: f64, step: f64) -> f64 {
    let multiple = (value / step).round();
    if multiple.is_finite() { multiple * step } else { value }
}
