//! The textbook controllers, pure pursuit and Stanley, as the bar to compare with.
//!
//! They see what the FMU sees of the lane and the speed. Unlike it they are told the true car: its
//! understeer, side slip, centre of gravity and delays. Like the textbook's, they learn nothing.

use std::f64::consts::PI;

use super::frame::{Frame, Point};
use super::gauge::Gauge;
use super::perception::{Measurement, Sensor};
use super::plant::Command;
use super::settings::{Source, Timing};

/// The points at which pure pursuit takes the curvature ahead.
const PURSUIT_POINTS: u32 = 12;
/// Keeps Stanley's gain on the offset finite at a standstill, m/s.
const STANLEY_SOFTENING: f64 = 1.0;

/// A control law.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Law {
    Pursuit,
    Stanley,
}

impl Law {
    pub const NAMES: [&str; 2] = ["pursuit", "stanley"];

    pub fn named(name: &str) -> Option<Self> {
        let laws = Self::NAMES.into_iter().zip([Self::Pursuit, Self::Stanley]);
        laws.filter(|(known, _)| *known == name).map(|(_, law)| law).next()
    }

    /// The law's parameters with their usual values. `docs/fleet.md` says how they were found.
    pub fn parameters(self) -> [(&'static str, f64); 3] {
        match self {
            Self::Pursuit => [("distance", 1.5), ("time", 0.45), ("delays", 1.1)],
            Self::Stanley => [("gain", 0.8), ("heading", 1.9), ("preview", 0.7)],
        }
    }
}

/// A law, with a value for each of its parameters.
pub type Tuning = (Law, [f64; 3]);

/// The lane as a peer reads it from the newest frame.
#[derive(Default)]
struct View {
    /// The curvature, by the distance from where the car was.
    road: Frame,
    /// The car's offset (m), and its yaw minus the road's tangent (rad).
    d: f64,
    heading: f64,
    /// When the frame was taken, as far as the peer can tell, s.
    time: f64,
}

/// A textbook controller in one run.
pub struct Peer<'a> {
    tuning: Tuning,
    sensor: &'a Sensor<'a>,
    timing: Timing,
    view: View,
    gauge: Gauge,
    /// The last command, 1/m.
    kappa: f64,
}

impl<'a> Peer<'a> {
    pub fn new(tuning: Tuning, sensor: &'a Sensor<'a>) -> Self {
        let timing = Timing::new(&sensor.scenario.settings.plant, &sensor.settings);
        let kappa = sensor.scenario.course.road.at(0.0).kappa;
        let gauge = Gauge::new(kappa);
        Self { tuning, sensor, timing, view: View::default(), gauge, kappa }
    }

    /// Reads a frame that arrives at `time`. One without a usable road is passed over.
    pub fn see(&mut self, time: f64, measurement: &Measurement) {
        let (sensor, frame) = (self.sensor, &measurement.frame);
        let ahead = sensor.settings.sensor_distance;
        let point = |l: f64, kappa| Point { s: ahead + l, mean: [0.0, kappa, 0.0], std: [0.0; 3] };
        let (points, offset, heading) = match sensor.source {
            Source::Camera => {
                let lane = sensor.camera(measurement);
                let ends = [0.0, lane.range].map(|l| point(l, lane.mean[1] + lane.mean[2] * l));
                (ends.into(), -lane.offset, -lane.mean[0])
            }
            Source::Preview => {
                let seen = sensor.preview(measurement);
                let points = sensor.previews.iter().zip(seen.curvatures);
                (
                    points.map(|(&l, kappa)| point(l, kappa)).collect(),
                    seen.offset,
                    seen.heading_error,
                )
            }
            // A line holds what the frame holds, so the peers are spared fitting a curve to it.
            Source::Points | Source::Line => {
                let seen = sensor.preview(measurement);
                (frame.points.clone(), seen.offset, seen.heading_error)
            }
        };
        let is_usable = |point: &Point| point.mean[1].is_finite();
        if frame.points.is_empty()
            || !points.iter().all(is_usable)
            || !points.is_sorted_by_key(|p| p.s)
        {
            return;
        }
        let road = Frame { points, station: frame.station, time: frame.time };
        let turn = ahead * road.at(0.5 * ahead).mean[1];
        self.view = View {
            road,
            d: offset - ahead * (heading + 0.5 * turn),
            heading: heading + turn,
            time: if sensor.settings.timestamp { frame.time } else { time },
        };
    }

    /// The command at `time` and the measured speed `v`. `pose` goes with the source `points`.
    pub fn steer(&mut self, time: f64, v: f64, pose: (f64, f64)) -> Command {
        let plant = &self.sensor.scenario.settings.plant;
        let driven = v * (time - self.view.time);
        let (d, heading) = match self.sensor.source {
            Source::Points => {
                let [theta, kappa, _] = self.view.road.at(driven).mean;
                (pose.0, pose.1 - theta - self.side_slip(v) * kappa)
            }
            _ => (self.view.d, self.view.heading),
        };
        self.kappa = match self.tuning {
            // Neither law is made for reversing, where the wheel is held.
            _ if v < 0.0 || self.view.road.points.is_empty() => self.kappa,
            (Law::Pursuit, values) => self.pursue(values, v, driven, d, heading),
            (Law::Stanley, values) => self.stanley(values, v, driven, d, heading),
        };
        self.gauge.measure(self.timing.step, self.kappa, None, plant.steering_angle(self.kappa, v))
    }

    /// The circle from the rear axle through the lane's centre, a look-ahead away.
    fn pursue(
        &self,
        [distance, time, delays]: [f64; 3],
        v: f64,
        driven: f64,
        d: f64,
        heading: f64,
    ) -> f64 {
        let (b, reach) = (self.to_rear(), distance + v * (time + delays * self.delay(v)));
        let kappa = |l: f64| self.view.road.at(driven + l).mean[1];
        let shares = (0..PURSUIT_POINTS).map(|i| (f64::from(i) + 0.5) / f64::from(PURSUIT_POINTS));
        let bend: f64 = shares.map(|x| kappa(x * reach - b) * (1.0 - x)).sum();
        let course = heading + self.side_slip(v) * kappa(0.0);
        let aside = reach * course + d - b * heading;
        2.0 * (bend / f64::from(PURSUIT_POINTS) - aside / (reach * reach))
    }

    /// Stanley's law at the front axle, with the curvature fed forward and a gain that falls with speed.
    fn stanley(
        &self,
        [gain, most, preview]: [f64; 3],
        v: f64,
        driven: f64,
        d: f64,
        heading: f64,
    ) -> f64 {
        let plant = &self.sensor.scenario.settings.plant;
        let kappa = |l: f64| self.view.road.at(driven + l).mean[1];
        let course = heading + self.side_slip(v) * kappa(0.0);
        let error = d + (plant.wheelbase - self.to_rear()) * course;
        let feedback = course + libm::atan(gain * error / (v + STANLEY_SOFTENING));
        let per_radian = plant.steering_angle(1.0, v).abs().recip().min(most / v);
        kappa(v * preview * self.delay(v)) - per_radian * feedback
    }

    fn has_tyres(&self) -> bool {
        self.sensor.scenario.settings.plant.kind.has_tyres()
    }

    /// From the point that is to follow the lane to the rear axle, m.
    fn to_rear(&self) -> f64 {
        if self.has_tyres() { self.sensor.scenario.settings.plant.to_rear() } else { 0.0 }
    }

    /// The steady side slip per curvature, m.
    fn side_slip(&self, v: f64) -> f64 {
        let gradient = self.sensor.scenario.settings.plant.rear_slip();
        if self.has_tyres() { self.to_rear() - gradient * v * v } else { 0.0 }
    }

    /// The loop's delay: the mean age of a frame, the steering and the tyres, s.
    fn delay(&self, v: f64) -> f64 {
        let (plant, timing) = (&self.sensor.scenario.settings.plant, &self.timing);
        let sensing = match self.sensor.source {
            Source::Points => 0.0,
            _ => timing.latency + 0.5 * timing.frame_period,
        };
        if !self.has_tyres() {
            return sensing + timing.step;
        }
        let ringing = |hertz| plant.steering_damping / (PI * hertz);
        let steering =
            plant.dead_time + plant.steering_frequency.map_or(plant.steering_lag, ringing);
        let slips = plant.front_slip() + plant.rear_slip();
        sensing + steering + v * plant.wheelbase * slips / plant.steering_angle(1.0, v).abs()
    }
}
