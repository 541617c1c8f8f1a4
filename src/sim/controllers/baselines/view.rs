//! The lane and the speed as a baseline reads them, off the same wires as the FMU.

use super::aim::aim;
use crate::formats::road::frame::{Frame, Point};
use crate::sim::controllers::Inputs;
use crate::sim::controllers::wiring::Mistakes;
use crate::sim::sensors::{Measurement, Sensor};
use crate::sim::settings::event::{self, Fault};
use crate::sim::settings::{Settings, Source};

/// A lane change is steered for as at no less than this speed, m/s.
const SLOWEST: f64 = 5.0;

/// What a baseline knows in one run. It passes over what is not a number.
pub struct View<'a> {
    sensor: &'a Sensor<'a>,
    pub mistakes: Mistakes,
    /// The newest usable frame, by the distance from where the car was. Its time is when it was
    /// taken, as far as the baseline can tell.
    road: Frame,
    /// The car's offset (m), and its yaw less the road's tangent, or with `points` its direction.
    pose: (f64, f64),
    /// The centre of the lane that this counts from, m. A baseline is told when the sensor switches.
    lane: f64,
    /// m/s.
    speed: f64,
}

/// The line to follow at one time: the lane's centre, or the way to the next lane.
pub struct Lane<'a> {
    settings: &'a Settings,
    /// s and m/s.
    time: f64,
    v: f64,
    road: &'a Frame,
    /// How far the car has come since the frame was taken, m.
    driven: f64,
    /// How long ago `d` and the heading were measured, s.
    pub age: f64,
    /// The car's offset, m.
    pub d: f64,
    /// Its angle to the road's tangent in rad, and whether that is of its direction of travel.
    angle: f64,
    has_slip: bool,
}

impl Lane<'_> {
    /// The curvature `l` metres ahead of the car, 1/m.
    pub fn kappa(&self, l: f64) -> f64 {
        let aside = aim(self.settings, self.time + l / self.v)[2];
        self.road.at(self.driven + l).mean[1] + aside / (self.v * self.v)
    }

    /// The yaw less the road's tangent, of a car with this side `slip`, rad.
    pub fn heading(&self, slip: f64) -> f64 {
        if self.has_slip { self.angle - slip } else { self.angle }
    }
}

impl<'a> View<'a> {
    pub fn new(sensor: &'a Sensor<'a>, mistakes: Mistakes) -> Self {
        Self { sensor, mistakes, road: Frame::default(), pose: (0.0, 0.0), lane: 0.0, speed: 0.0 }
    }

    /// Takes the inputs of a step. Returns the speed in m/s, and the lane if one has been seen.
    pub fn update(&mut self, inputs: &Inputs) -> (f64, Option<Lane<'_>>) {
        let (time, sensor) = (inputs.time, self.sensor);
        if let Some(seen) = inputs.seen.filter(|_| inputs.is_new) {
            self.see(time, seen);
        }
        let has_points = sensor.source == Source::Points;
        if !event::faults(&sensor.scenario.settings.events, time).any(|f| f == Fault::NanEgo) {
            let mut read = |name, value, last: &mut f64| {
                let value = self.mistakes.pass(name, time, value);
                *last = if value.is_finite() { value } else { *last };
            };
            read("ego.v", inputs.odometry.motion.speed, &mut self.speed);
            if has_points {
                let (d, theta) = sensor.own_pose(inputs.vehicle, inputs.seen);
                read("ego.d", d, &mut self.pose.0);
                read("ego.theta", theta, &mut self.pose.1);
                self.lane = inputs.seen.map_or(0.0, |seen| seen.lane);
            }
        }
        let (road, (d, angle)) = (&self.road, self.pose);
        let driven = self.speed * (time - road.time);
        let (age, angle) = match has_points {
            true => (0.0, angle - road.at(driven).mean[0]),
            false => (time - road.time, angle),
        };
        let (settings, v) = (&sensor.scenario.settings, self.speed.max(SLOWEST));
        let [aside, rate, _] = aim(settings, time - age);
        let (d, angle) = (d + self.lane - aside, angle - rate / v);
        let lane = Lane { settings, time, v, road, driven, age, d, angle, has_slip: has_points };
        (self.speed, (!road.points.is_empty()).then_some(lane))
    }

    /// Reads a frame that arrives at `time`.
    fn see(&mut self, time: f64, measurement: &Measurement) {
        let (settings, frame) = (&self.sensor.settings, &measurement.frame);
        let (points, offset, heading) = self.read(time, measurement);
        if frame.points.is_empty()
            || !points.iter().all(|point| (point.mean[0] + point.mean[1]).is_finite())
            || !points.is_sorted_by_key(|point| point.s)
            || !(offset + heading).is_finite()
        {
            return;
        }
        let time = if settings.timestamp { frame.time } else { time };
        self.road = Frame { points, station: frame.station, time };
        if self.sensor.source != Source::Points {
            let ahead = settings.sensor_distance;
            let turn = ahead * self.road.at(0.5 * ahead).mean[1];
            self.pose = (offset - ahead * (heading + 0.5 * turn), heading + turn);
            self.lane = measurement.lane;
        }
    }

    /// The road's points, and the sensor's offset and heading, as they come off the wires.
    fn read(&mut self, time: f64, measurement: &Measurement) -> (Vec<Point>, f64, f64) {
        let (sensor, wires) = (self.sensor, &mut self.mistakes);
        let ahead = sensor.settings.sensor_distance;
        let point = |l: f64, kappa| Point { s: ahead + l, mean: [0.0, kappa, 0.0], std: [0.0; 3] };
        match sensor.source {
            Source::Camera => {
                let lane = sensor.camera(measurement);
                let [offset, heading, kappa, rate, range] = [
                    ("camera.offset", lane.offset),
                    ("camera.heading", lane.mean[0]),
                    ("camera.curvature", lane.mean[1]),
                    ("camera.curvature_rate", lane.mean[2]),
                    ("camera.range", lane.range),
                ]
                .map(|(name, value)| wires.pass(name, time, value));
                ([0.0, range].map(|l| point(l, kappa + rate * l)).into(), -offset, -heading)
            }
            Source::Preview => {
                let seen = sensor.preview(measurement);
                let points = sensor.previews.iter().zip(seen.curvatures).enumerate();
                let points = points.map(|(i, (&l, kappa))| {
                    point(l, wires.pass(format_args!("preview.p{i:02}.kappa"), time, kappa))
                });
                (
                    points.collect(),
                    wires.pass("preview.offset", time, seen.offset),
                    wires.pass("preview.heading_error", time, seen.heading_error),
                )
            }
            Source::Points => {
                let mut points = measurement.frame.points.clone();
                for (i, Point { mean: [theta, kappa, _], .. }) in points.iter_mut().enumerate() {
                    *theta = wires.pass(format_args!("road.p{i:02}.theta"), time, *theta);
                    *kappa = wires.pass(format_args!("road.p{i:02}.kappa"), time, *kappa);
                }
                (points, 0.0, 0.0)
            }
            // A line holds what the frame holds, so the baselines are spared fitting a curve to it.
            Source::Line => {
                let (seen, mut points) =
                    (sensor.preview(measurement), measurement.frame.points.clone());
                let [offset, heading, kappa] = self.line_error(time, measurement);
                points.iter_mut().for_each(|point| point.mean[1] += kappa);
                (points, seen.offset - offset, seen.heading_error - heading)
            }
        }
    }

    /// What miswires add to a line's offset, slope and curvature: the parabola through what they
    /// add to its first, middle and last point.
    fn line_error(&mut self, time: f64, measurement: &Measurement) -> [f64; 3] {
        let line =
            if self.mistakes.is_empty() { Vec::new() } else { self.sensor.line(measurement) };
        if line.len() < 3 {
            return [0.0; 3];
        }
        let [(x0, y0), (x1, y1), (x2, y2)] = [0, line.len() / 2, line.len() - 1].map(|i| {
            let y = self.mistakes.pass(format_args!("line.p{i:02}.y"), time, line[i].y);
            (line[i].x, y - line[i].y)
        });
        let (near, far) = ((y1 - y0) / (x1 - x0), (y2 - y1) / (x2 - x1));
        let kappa = 2.0 * (far - near) / (x2 - x0);
        [y0, near - 0.5 * kappa * (x1 - x0), kappa]
    }
}
