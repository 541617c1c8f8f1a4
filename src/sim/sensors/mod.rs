//! Perception: takes frames of the road, with their errors, and delivers them late.

mod failures;
mod lane;
mod measurement;
pub mod noise;
pub mod osi;
mod sensor;
mod signals;
mod switching;
mod transit;

use failures::Failures;
pub use lane::{Lane, LinePoint};
pub use measurement::{Measurement, Pose};
pub use sensor::{Preview, Sensor, quantise};
pub use signals::{Odometry, Signals};
use switching::Switching;
use transit::Transit;

use super::plant::Vehicle;
use super::scenario::Scenario;
use super::settings::event::{self, Event, Fault, reached};
use super::settings::{Family, PerceptionSettings, Timing};
use crate::formats::drive::Frames;
use crate::formats::road::frame::{Frame, Point};
use noise::{Chance, Noise, PlaceNoise, Tails, Wander};

/// How far a frame reaches under the fault `short-preview`, m.
const SHORT_PREVIEW: f64 = 15.0;

/// Where frames come from.
enum Origin<'a> {
    Synthetic(Box<Synthetic>),
    /// With the index of the next frame.
    Recorded(&'a Frames, usize),
}

struct Synthetic {
    /// Of the points from the car, m.
    distances: Vec<f64>,
    noise: Noise,
    place_noise: Option<PlaceNoise>,
}

/// The perception of one run.
pub struct Perception<'a> {
    scenario: &'a Scenario,
    settings: PerceptionSettings,
    events: &'a [Event],
    origin: Origin<'a>,
    /// The sensor that places the points of each frame, where they follow the speed.
    placer: Option<&'a Sensor<'a>>,
    transit: Transit<Measurement>,
    /// The noise of the offset and of the heading, and the time that it is of.
    pose_noise: (Wander, f64),
    tails: Tails,
    failures: Failures<'a>,
    switching: Switching<'a>,
}

impl<'a> Perception<'a> {
    /// The perception behind `sensor`.
    pub fn of(sensor: &'a Sensor<'a>, events: &'a [Event], seed: u64) -> Self {
        let Sensor { scenario, settings, .. } = *sensor;
        let furthest = sensor.distances(scenario.top_speed);
        let placer = settings.follow_speed.then_some(sensor);
        Self { placer, ..Self::new(scenario, settings, events, furthest, seed) }
    }

    /// Synthetic frames have their points at `distances` from the car, m.
    pub fn new(
        scenario: &'a Scenario,
        settings: PerceptionSettings,
        events: &'a [Event],
        distances: Vec<f64>,
        seed: u64,
    ) -> Self {
        let PerceptionSettings { stream, white_share, place_noise, .. } = settings;
        let origin = match (settings.family, &scenario.course.recording) {
            (None, Some(recording)) => Origin::Recorded(&recording.frames, 0),
            (family, _) => {
                let noise =
                    Noise::new(family.unwrap_or(Family::Camera), &ahead(&distances), seed, stream);
                Origin::Synthetic(Box::new(Synthetic {
                    distances,
                    noise: noise.with_white_share(white_share),
                    place_noise: (place_noise > 0.0)
                        .then(|| PlaceNoise::new(place_noise, seed, stream)),
                }))
            }
        };
        let timing = Timing::new(&scenario.settings.plant, &settings);
        let chances = [Chance::Pose, Chance::PoseFlicker].map(|c| c.generator(seed, stream));
        Self {
            scenario,
            settings,
            events,
            origin,
            placer: None,
            transit: Transit::new(Some(timing.frame_period), timing.latency),
            pose_noise: (Wander::new(2, white_share, chances), f64::NEG_INFINITY),
            tails: Tails::new(settings.degrees_of_freedom, seed, stream),
            failures: Failures::new(events),
            switching: Switching::new(&scenario.settings, seed, stream),
        }
    }

    /// Takes a frame if one is due at `time`, and returns the newest that arrives now, as the
    /// faults of that time leave it.
    pub fn update(&mut self, time: f64, vehicle: &Vehicle, speed: f64) -> Option<Measurement> {
        if let Some(frame) = self.take_frame(time, vehicle.station, speed) {
            let (offset_error, heading_error) = self.pose_errors(time);
            self.tails.advance();
            let (taken, vehicle, timestamp_error) = (frame.time, *vehicle, 0.0);
            let mut seen = Measurement {
                frame,
                time,
                vehicle,
                offset_error,
                heading_error,
                timestamp_error,
                lane: 0.0,
            };
            self.switching.apply(&mut seen);
            self.failures.spoil(&mut seen);
            self.transit.send(taken, seen);
        }
        let mut measurement = self.transit.receive(time)?;
        let stated = self.settings.stated_scale();
        for point in &mut measurement.frame.points {
            point.std = point.std.map(|std| stated * std);
        }
        for fault in event::faults(self.events, time) {
            if fault == Fault::Dropout {
                return None;
            }
            spoil(&mut measurement.frame, fault);
        }
        Some(measurement)
    }

    /// The errors of the offset (m) and of the heading (rad) in a frame at `time`.
    fn pose_errors(&mut self, time: f64) -> (f64, f64) {
        let (settings, (noise, last)) = (&self.settings, &mut self.pose_noise);
        noise
            .advance(libm::exp((std::mem::replace(last, time) - time) / settings.noise_time.abs()));
        let (slide, turn) = event::split(self.events, time);
        let [offset, heading] = [0, 1].map(|index| self.tails.factor * noise.values[index]);
        (
            settings.offset_noise * offset - slide,
            settings.heading_noise * heading + settings.mounting_angle - turn,
        )
    }

    fn take_frame(&mut self, time: f64, station: f64, speed: f64) -> Option<Frame> {
        match &mut self.origin {
            Origin::Recorded(frames, next) => {
                let due = frames.times(*next).take_while(|&taken| reached(time, taken)).count();
                *next += due;
                let mut frame = (due > 0).then(|| frames.get(*next - 1))?;
                frame.station = station - speed * (time - frame.time);
                let range = self.settings.range.unwrap_or(f64::INFINITY);
                frame.points.retain(|point| point.s <= range);
                Some(frame)
            }
            Origin::Synthetic(synthetic) => self.transit.is_due(time).then(|| {
                if let Some(sensor) = self.placer {
                    synthetic.move_to(sensor.distances(speed));
                }
                let shown = |s| shown_road(self.scenario, self.events, time, s);
                synthetic.frame(time, station, self.settings.error_scale, self.tails.factor, shown)
            }),
        }
    }
}

impl Synthetic {
    fn move_to(&mut self, distances: Vec<f64>) {
        if distances != self.distances {
            self.noise.move_to(&ahead(&distances));
            self.distances = distances;
        }
    }

    /// The road that is `shown` at each station, with `scale` times the family's error, and a further
    /// factor that is `unstated`.
    fn frame(
        &mut self,
        time: f64,
        station: f64,
        scale: f64,
        unstated: f64,
        shown: impl Fn(f64) -> [f64; 3],
    ) -> Frame {
        self.noise.advance(time);
        let points = self.distances.iter().enumerate().map(|(index, &s)| {
            let (shown, error) = (shown(station + s), self.noise.error(index));
            let mut mean = [0, 1, 2].map(|order| shown[order] + unstated * scale * error[order]);
            let mut std = self.noise.stated_std(index).map(|std| scale * std);
            if let Some(place_noise) = &mut self.place_noise {
                let (error, own_std) = place_noise.at(station + s);
                mean = [0, 1, 2].map(|order| mean[order] + error[order]);
                std = [0, 1, 2].map(|order| libm::hypot(std[order], own_std[order]));
            }
            Point { s, mean, std }
        });
        Frame { time, station, points: points.collect() }
    }
}

/// Behind the car the error is that at the car.
fn ahead(distances: &[f64]) -> Vec<f64> {
    distances.iter().map(|l| l.max(0.0)).collect()
}

/// θ, κ and dκ/ds that perception shows of the station `s` at `time`, before its noise.
fn shown_road(scenario: &Scenario, events: &[Event], time: f64, s: f64) -> [f64; 3] {
    let road = &scenario.course.road;
    for event in events {
        if let Event::Misread { until, station, curvature } = *event
            && s > station
            && !reached(time, until)
        {
            let theta = road.at(station).theta + curvature * (s - station);
            return [theta, curvature, 0.0];
        }
    }
    let point = road.at(s);
    [point.theta, point.kappa, point.dkappa]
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
