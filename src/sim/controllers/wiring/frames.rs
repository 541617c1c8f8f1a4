//! Gives a frame to the FMU, in each of the ways in which it takes the road.

use super::Wiring;
use super::ports::{MAX_BOUNDS, MAX_POINTS, needed};
use crate::formats::Result;
use crate::formats::road::frame::Frame;
use crate::sim::scenario::corridor;
use crate::sim::sensors::{Lane, LinePoint, Measurement, Odometry, Preview, quantise};
use crate::sim::settings::event::{self, Fault};
use crate::sim::settings::{Feed, Row, Source};

impl Wiring<'_> {
    /// Sets the road that arrives at `time`.
    pub fn send_frame(
        &mut self,
        time: f64,
        measurement: &Measurement,
        mut odometry: Odometry,
    ) -> Result<()> {
        let (taken, station) = match self.sensor.source {
            Source::Points => (measurement.frame.time, measurement.frame.station),
            _ => (measurement.time, measurement.vehicle.station),
        };
        let (settings, events) = (&self.sensor.settings, self.events);
        let stated = |taken| {
            settings.timestamp.then(|| event::clock(events, taken) + measurement.timestamp_error)
        };
        if self.has_fault(time, Fault::NanEgo) {
            odometry.motion.speed = f64::NAN;
        }
        if let Some(encoder) = &mut self.encoder {
            encoder.encode(measurement, odometry, stated(measurement.time));
            if let Some(ports) = &self.ports.osmp {
                let port = &ports[usize::from(settings.source == Feed::OsiDetections)];
                port.send(&mut self.instance, &encoder.message)?;
                return self.send_bounds(station, 0.0);
            }
        }
        if let Some((port, stated)) = self.ports.timestamp.zip(stated(taken)) {
            self.instance.set(port, stated)?;
        }
        for sensor in std::iter::once(self.sensor).chain(self.further) {
            self.values.clear();
            match sensor.source {
                Source::Points => self.send_points(time, &measurement.frame)?,
                Source::Camera => self.send_camera(sensor.camera(measurement))?,
                Source::Preview => self.send_preview(sensor.preview(measurement))?,
                Source::Line => self.send_line(&sensor.line(measurement))?,
            }
        }
        if let Some(port) = self.ports.width.filter(|_| self.sensor.settings.measures_width) {
            self.instance.set(port, 2.0 * self.sensor.scenario.settings.road.half_lane())?;
        }
        self.send_bounds(station, event::lane_shift(self.events, taken) + measurement.lane)
    }

    fn send_points(&mut self, time: f64, frame: &Frame) -> Result<()> {
        let points = &frame.points[..frame.points.len().min(MAX_POINTS)];
        let settings = &self.sensor.settings;
        for point in points {
            let [theta, kappa, dkappa] = point.mean;
            let theta = self.angle(quantise(theta, settings.heading_step), frame.time);
            let kappa = quantise(kappa, settings.curvature_step);
            let dkappa = quantise(dkappa, settings.curvature_rate_step);
            self.values.extend([point.s, theta, kappa, dkappa]);
            self.values.extend(point.std);
        }
        let count = match self.has_fault(time, Fault::BadCount) {
            true => MAX_POINTS + 1,
            false => points.len(),
        };
        let port = needed(&self.ports.points)?;
        self.instance.set(port.count, count as i32)?;
        self.instance.set_many(&port.values, &self.values)
    }

    fn send_camera(&mut self, Lane { offset, mean, std, range }: Lane) -> Result<()> {
        self.values.extend([offset, mean[0], mean[1], mean[2], range]);
        self.values.extend(std);
        self.instance.set_many(needed(&self.ports.camera)?, &self.values)
    }

    fn send_preview(&mut self, preview: Preview) -> Result<()> {
        self.values.extend([preview.offset, preview.heading_error]);
        self.values.extend(preview.curvatures);
        self.instance.set_many(needed(&self.ports.preview)?, &self.values)
    }

    fn send_line(&mut self, line: &[LinePoint]) -> Result<()> {
        self.values.extend(line.iter().flat_map(|point| [point.x, point.y, point.y_std]));
        let port = needed(&self.ports.line)?;
        self.instance.set(port.count, line.len() as i32)?;
        self.instance.set_many(&port.values, &self.values)
    }

    /// Sets the corridor as seen from `station`, in a lane that lies `shift` metres left of the first.
    fn send_bounds(&mut self, station: f64, shift: f64) -> Result<()> {
        let bounds = &self.sensor.scenario.settings.road.bounds;
        if bounds.is_empty() {
            return Ok(());
        }
        let seen = corridor::between(bounds, station, station + self.sensor.range());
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
