//! Gives a frame to the FMU, in each of the ways in which it takes the road.

use super::Wiring;
use super::ports::{MAX_BOUNDS, MAX_POINTS, needed};
use crate::input::Result;
use crate::sim::corridor;
use crate::sim::perception::{Frame, Lane, Measurement};
use crate::sim::scenario::event::{self, Fault};
use crate::sim::scenario::{Row, Source};

/// How far a frame reaches under the fault `short-preview`, m.
const SHORT_PREVIEW: f64 = 15.0;
/// The value of `road.timestamp` that says nothing.
const NO_TIMESTAMP: f64 = -1.0;

/// The car as a sensor ahead of it sees the lane.
struct Pose {
    /// The sensor's distance from the frame's origin, m.
    origin: f64,
    /// The sensor's offset from the lane centre, m.
    offset: f64,
    /// rad.
    yaw: f64,
}

impl Wiring<'_> {
    /// Sets the road that arrives at `time`. The faults of that time spoil `measurement`.
    pub fn send_frame(&mut self, time: f64, measurement: &mut Measurement) -> Result<()> {
        self.pose_error = (measurement.offset_error, measurement.heading_error);
        if !self.settings.deviations {
            let points = measurement.frame.points.iter_mut();
            points.for_each(|point| point.std = [0.0; 3]);
        }
        for fault in event::faults(self.events, time) {
            spoil(&mut measurement.frame, fault);
        }
        let (taken, station) = match self.source {
            Source::Points => (measurement.frame.time, measurement.frame.station),
            Source::Camera | Source::Preview => (measurement.time, measurement.vehicle.station),
        };
        let dated = self.settings.timestamp;
        let timestamp = if dated { taken } else { NO_TIMESTAMP };
        self.instance.set(self.ports.timestamp, timestamp)?;
        match self.source {
            Source::Points => self.send_points(time, &measurement.frame)?,
            Source::Camera => self.send_camera(measurement)?,
            Source::Preview => self.send_preview(measurement)?,
        }
        self.send_bounds(taken, station)
    }

    fn send_points(&mut self, time: f64, frame: &Frame) -> Result<()> {
        let points = &frame.points[..frame.points.len().min(MAX_POINTS)];
        self.values.clear();
        for point in points {
            let [theta, kappa, dkappa] = point.mean;
            let theta = self.angle(theta, frame.time);
            self.values.extend([point.s, theta, kappa, dkappa]);
            self.values.extend(point.std);
        }
        let count = match self.has_fault(time, Fault::BadCount) {
            true => MAX_POINTS + 1,
            false => points.len(),
        };
        self.instance.set(self.ports.points.count, count as i32)?;
        self.instance.set_many(&self.ports.points.values, &self.values)
    }

    fn send_camera(&mut self, measurement: &Measurement) -> Result<()> {
        let pose = self.pose(measurement);
        let Lane { mean, std, range } = Lane::fit(&measurement.frame, pose.origin, self.range());
        let [theta, kappa, dkappa] = mean;
        self.values.clear();
        self.values.extend([-pose.offset, theta - pose.yaw, kappa, dkappa, range]);
        self.values.extend(std);
        self.instance.set_many(needed(&self.ports.camera)?, &self.values)
    }

    fn send_preview(&mut self, measurement: &Measurement) -> Result<()> {
        let pose = self.pose(measurement);
        let believed = |l: f64| measurement.frame.at(pose.origin + l).mean;
        self.values.clear();
        self.values.extend([pose.offset, pose.yaw - believed(0.0)[0]]);
        self.values.extend(self.previews.iter().map(|&l| believed(l)[1]));
        self.instance.set_many(needed(&self.ports.preview)?, &self.values)
    }

    fn pose(&self, measurement: &Measurement) -> Pose {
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

    /// Sets the corridor as seen from `station` at `time`.
    fn send_bounds(&mut self, time: f64, station: f64) -> Result<()> {
        let bounds = &self.scenario.settings.road.bounds;
        if bounds.is_empty() {
            return Ok(());
        }
        let shift = event::lane_shift(self.events, time);
        let seen = corridor::between(bounds, station, station + self.range());
        let seen = &seen[..seen.len().min(MAX_BOUNDS)];
        self.values.clear();
        for Row([s, left, right]) in seen {
            self.values.extend([s - station, left - shift, right - shift]);
        }
        let port = needed(&self.ports.bounds)?;
        self.instance.set(port.count, seen.len() as i32)?;
        self.instance.set_many(&port.values, &self.values)
    }
}

fn spoil(Frame { points, .. }: &mut Frame, fault: Fault) {
    match fault {
        Fault::NanRoad => points.iter_mut().for_each(|p| p.mean = [f64::NAN; 3]),
        Fault::NegativeStd => points.iter_mut().for_each(|p| p.std = [-1.0; 3]),
        Fault::EmptyRoad => points.clear(),
        Fault::ShortPreview => points.retain(|point| point.s <= SHORT_PREVIEW),
        Fault::Unordered => points.reverse(),
        Fault::DoubledPoint if !points.is_empty() => {
            let middle = points.len() / 2;
            points.insert(middle, points[middle]);
        }
        Fault::DoubledPoint | Fault::NanEgo | Fault::Dropout | Fault::BadCount => {}
    }
}
