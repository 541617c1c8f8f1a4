//! Perception: takes frames of the road, with their errors, and delivers them late.

mod frame;
mod lane;
pub(super) mod noise;

use std::collections::VecDeque;

use rand_distr::{Distribution, StandardNormal};
use rand_pcg::Pcg64Mcg;

pub use frame::{Frame, Point};
pub use lane::Lane;
use noise::Chance;
pub use noise::Noise;

use super::plant::Vehicle;
use super::scenario::event::{self, Event, Fault, TIME_TOLERANCE, reached};
use super::scenario::{Family, PerceptionSettings, Scenario, Timing};

/// A frame and what was measured of the car with it.
#[derive(Clone, Debug)]
pub struct Measurement {
    pub frame: Frame,
    /// When the car was measured, s: the first step at or after the frame's time.
    pub time: f64,
    /// The car then.
    pub vehicle: Vehicle,
    /// The error of the measured offset, m.
    pub offset_error: f64,
    /// The error of the measured heading, rad.
    pub heading_error: f64,
}

/// Where frames come from.
enum Origin<'a> {
    Synthetic {
        distances: Vec<f64>,
        noise: Noise,
    },
    /// The frames still to come.
    Recorded(&'a [Frame]),
}

/// The perception of one run.
pub struct Perception<'a> {
    scenario: &'a Scenario,
    settings: PerceptionSettings,
    timing: Timing,
    events: &'a [Event],
    origin: Origin<'a>,
    /// When the next synthetic frame is due, s.
    due: f64,
    /// Measurements on their way, each with the time at which it arrives.
    in_transit: VecDeque<(f64, Measurement)>,
    started: bool,
    pose_chance: Pcg64Mcg,
}

impl<'a> Perception<'a> {
    /// Synthetic frames have their points at `distances` from the car, m.
    pub fn new(
        scenario: &'a Scenario,
        settings: PerceptionSettings,
        events: &'a [Event],
        distances: Vec<f64>,
        seed: u64,
    ) -> Self {
        let origin = match (settings.family, &scenario.course.recording) {
            (None, Some(recording)) => Origin::Recorded(&recording.frames),
            (family, _) => {
                let family = family.unwrap_or(Family::Camera);
                let ahead: Vec<_> = distances.iter().map(|l| l.max(0.0)).collect();
                let noise = Noise::new(family, &ahead, seed, settings.stream);
                Origin::Synthetic { distances, noise }
            }
        };
        Self {
            scenario,
            settings,
            timing: Timing::new(&scenario.settings.plant, &settings),
            events,
            origin,
            due: 0.0,
            in_transit: VecDeque::new(),
            started: false,
            pose_chance: Chance::Pose.generator(seed, settings.stream),
        }
    }

    /// Takes a frame if one is due at `time`, and returns the newest that arrives now.
    pub fn update(&mut self, time: f64, vehicle: &Vehicle, speed: f64) -> Option<Measurement> {
        if let Some(frame) = self.take_frame(time, vehicle.station, speed) {
            // The first frame is not late: perception was running before the run began.
            let latency = if self.started { self.timing.latency } else { 0.0 };
            self.started = true;
            let mut error = |std: f64| {
                let draw: f64 = StandardNormal.sample(&mut self.pose_chance);
                std * draw
            };
            let arrival = frame.time + latency;
            let measurement = Measurement {
                frame,
                time,
                vehicle: *vehicle,
                offset_error: error(self.settings.offset_noise),
                heading_error: error(self.settings.heading_noise),
            };
            self.in_transit.push_back((arrival, measurement));
        }
        let mut newest = None;
        while (self.in_transit.front()).is_some_and(|&(arrival, _)| reached(time, arrival)) {
            newest = self.in_transit.pop_front();
        }
        let (_, measurement) = newest?;
        let lost = event::faults(self.events, time).any(|fault| fault == Fault::Dropout);
        (!lost).then_some(measurement)
    }

    fn take_frame(&mut self, time: f64, station: f64, speed: f64) -> Option<Frame> {
        match &mut self.origin {
            Origin::Recorded(frames) => {
                let due = frames.iter().take_while(|f| reached(time, f.time)).count();
                let mut frame = frames.split_off(..due)?.last()?.clone();
                frame.station = station - speed * (time - frame.time);
                let range = self.settings.range.unwrap_or(f64::INFINITY);
                frame.points.retain(|point| point.s <= range);
                Some(frame)
            }
            Origin::Synthetic { .. } if !reached(time, self.due) => None,
            Origin::Synthetic { distances, noise } => {
                let period = self.timing.frame_period;
                self.due = (((time + TIME_TOLERANCE) / period).floor() + 1.0) * period;
                noise.advance(time);
                let points = distances.iter().enumerate().map(|(index, &s)| {
                    let shown = shown_road(self.scenario, self.events, time, station + s);
                    let error = noise.error(index);
                    Point {
                        s,
                        mean: [0, 1, 2].map(|order| shown[order] + error[order]),
                        std: noise.stated_std(index),
                    }
                });
                Some(Frame { time, station, points: points.collect() })
            }
        }
    }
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
