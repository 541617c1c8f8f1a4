//! Sensors that fail, and lanes that are seen to fork. They act before a sample takes any of its
//! forms, and so on every controller and road source alike.

use super::measurement::Measurement;
use crate::formats::road::frame::Frame;
use crate::sim::settings::event::{Event, Signal, during, reached};

/// The events of one run.
pub struct Failures<'a> {
    events: &'a [Event],
    /// For each that has begun: the reading then, or the station of the fork.
    onsets: Vec<Option<f64>>,
}

impl<'a> Failures<'a> {
    pub fn new(events: &'a [Event]) -> Self {
        Self { events, onsets: vec![None; events.len()] }
    }

    /// What `signal` reads in the sample taken at `now`, where a sound sensor reads `sound`.
    pub fn read(&mut self, signal: Signal, now: f64, sound: f64) -> f64 {
        let own =
            self.events.iter().zip(&mut self.onsets).filter(|(e, _)| e.signal() == Some(signal));
        own.fold(sound, |reading, (event, onset)| match *event {
            Event::Spike { time, size, .. } if reached(now, time) && onset.is_none() => {
                *onset.insert(reading) + size
            }
            Event::Bias { time, until, size, .. } if during(now, time, until) => reading + size,
            Event::Stuck { time, until, value, .. } if during(now, time, until) => {
                value.unwrap_or(*onset.get_or_insert(reading))
            }
            _ => reading,
        })
    }

    /// Spoils what the lane sensor has just taken.
    pub fn spoil(&mut self, seen: &mut Measurement) {
        self.fork(seen);
        if self.events.iter().all(|event| event.signal().is_none()) {
            return;
        }
        let (now, vehicle) = (seen.time, seen.vehicle);
        let [theta, kappa, dkappa] = seen.frame.at(0.0).mean;
        let heading = vehicle.theta - vehicle.side_slip + seen.heading_error - theta;
        let mut error = |signal, sound| self.read(signal, now, sound) - sound;
        seen.offset_error += error(Signal::Offset, vehicle.d + seen.offset_error);
        seen.heading_error += error(Signal::Heading, heading);
        seen.timestamp_error = error(Signal::Timestamp, now);
        let (kappa, dkappa) =
            (error(Signal::Curvature, kappa), error(Signal::CurvatureRate, dkappa));
        bend(&mut seen.frame, 0.0, kappa, dkappa);
    }

    fn fork(&mut self, seen: &mut Measurement) {
        for (event, onset) in self.events.iter().zip(&mut self.onsets) {
            if let Event::FalseBend { time, until, curvature, distance } = *event
                && during(seen.time, time, until)
            {
                let station = seen.frame.station;
                let ahead = *onset.get_or_insert(station + distance) - station;
                bend(&mut seen.frame, ahead, curvature, 0.0);
                seen.offset_error -= 0.5 * curvature * ahead.min(0.0).powi(2);
            }
        }
    }
}

/// Adds a clothoid to `frame`, from the distance `from` on.
fn bend(frame: &mut Frame, from: f64, kappa: f64, dkappa: f64) {
    for point in frame.points.iter_mut().filter(|point| point.s >= from) {
        let l = point.s - from;
        let added = [l * (kappa + 0.5 * l * dkappa), kappa + l * dkappa, dkappa];
        point.mean = [0, 1, 2].map(|order| point.mean[order] + added[order]);
    }
}
