//! The car's speed, by time or by station.

use std::path::Path;

use serde::{Deserialize, Serialize};

use super::points::{BadPoint, interpolate};
use crate::formats::table::{Names, Request, Sheet, Source, guesses};
use crate::formats::{self, Table, excerpt};

pub const LAYOUTS: [&[&str]; 2] = [&["time", "speed"], &["s", "speed"]];

/// The highest speed, forwards or backwards, m/s.
pub const MAX_SPEED: f64 = 150.0;
pub const KMH_PER_MPS: f64 = 3.6;
/// Below this speed a car stands, m/s.
pub const STANDSTILL: f64 = 0.05;
/// The units other than m/s that speeds come in, and how many of each make 1 m/s.
pub const OTHER_UNITS: [(&str, f64); 2] = [("km/h", KMH_PER_MPS), ("mph", 2.236_936)];
/// No car on a road is faster (m/s), or accelerates harder for a whole second (m/s²).
pub const MAX_ROAD_SPEED: f64 = 70.0;
pub const MAX_ROAD_ACCELERATION: f64 = 12.0;

/// The longitudinal motion over one step.
#[derive(Clone, Copy, Debug, Default)]
pub struct Motion {
    /// The mean speed, m/s.
    pub speed: f64,
    /// m/s².
    pub acceleration: f64,
}

/// Speed in m/s: linear between points, and held before the first and after the last.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct SpeedProfile {
    by_station: bool,
    points: Vec<(f64, f64)>,
    /// The length after which the stations start again, m.
    lap: Option<f64>,
}

impl SpeedProfile {
    /// From points of (time in s, speed in m/s). A doubled time is a step.
    pub fn by_time(points: impl Into<Vec<(f64, f64)>>) -> Result<Self, BadPoint> {
        Self::new(false, points.into())
    }

    /// From points of (station in m, speed in m/s). A doubled station is a step.
    pub fn by_station(points: impl Into<Vec<(f64, f64)>>) -> Result<Self, BadPoint> {
        Self::new(true, points.into())
    }

    /// The profile again on every `lap` of that many metres, if it goes by station.
    pub fn repeated(self, lap: Option<f64>) -> Self {
        Self { lap, ..self }
    }

    /// The profile with `factor` times its speeds.
    pub fn scaled(self, factor: f64) -> Result<Self, BadPoint> {
        let points = self.points.iter().map(|&(key, speed)| (key, factor * speed)).collect();
        Ok(Self::new(self.by_station, points)?.repeated(self.lap))
    }

    /// Reads a table of `time,speed` or `s,speed`, and says what was read. Times count from the
    /// first row.
    pub fn read_csv(path: &Path, names: &Names) -> formats::Result<(Self, Vec<String>)> {
        let request = Request::new(&LAYOUTS, names);
        // Two rows of one time are a step.
        let table = Table::of(Sheet::open(path)?.rows(request)?.spreading(3))?;
        let (by_station, keys, origin) = match table.get("time") {
            Some((times, _)) => (false, times, times[0]),
            None => (true, table.column("s"), 0.0),
        };
        let (speeds, source) = table.get("speed").expect("both layouts have it");
        let points: Vec<_> = keys.iter().zip(speeds).map(|(key, &v)| (key - origin, v)).collect();
        for (row, &(key, speed)) in points.iter().enumerate() {
            let (before, earlier) = points[row.saturating_sub(1)];
            let time = (key - before) / if by_station { 0.5 * (speed + earlier) } else { 1.0 };
            let acceleration = if time >= 1.0 { (speed - earlier).abs() / time } else { 0.0 };
            check_speed(speed, source).map_err(|cause| table.error(row, cause))?;
            if source.unit.is_none() && acceleration > MAX_ROAD_ACCELERATION {
                let deed = format!("changes its speed by {acceleration:.0} m/s²");
                return Err(table.error(row, unit_needed(&deed, source)));
            }
        }
        let profile =
            Self::new(by_station, points).map_err(|bad| table.error(bad.index, bad.cause))?;
        let read = profile.summary(&origin_of(source));
        Ok((
            profile,
            guesses(table.sources()).into_iter().chain(table.note).chain([read]).collect(),
        ))
    }

    /// The speed at time `t` in s and station `s` in m.
    pub fn at(&self, t: f64, s: f64) -> f64 {
        let s = self.lap.map_or(s, |lap| s.rem_euclid(lap));
        interpolate(&self.points, if self.by_station { s } else { t })
    }

    pub fn ends_at_rest(&self) -> bool {
        self.points[self.points.len() - 1].1.abs() < STANDSTILL
    }

    /// Whether a profile that ends at rest has stopped the car for good, at `t` and `s`.
    pub fn has_ended(&self, t: f64, s: f64) -> bool {
        match self.by_station {
            // The car only ever nears the station at which its speed is zero.
            true => s > 0.0 && self.at(t, s).abs() < STANDSTILL && self.is_past_motion(s),
            false => t >= self.points[self.points.len() - 1].0,
        }
    }

    fn is_past_motion(&self, key: f64) -> bool {
        let ahead = &self.points[self.points.partition_point(|point| point.0 <= key)..];
        ahead.iter().all(|point| point.1.abs() < STANDSTILL)
    }

    /// Like `at 30 to 60 km/h (ORIGIN)`.
    pub fn summary(&self, origin: &str) -> String {
        // Adding zero turns −0 into 0.
        let speeds = || self.points.iter().map(|point| (KMH_PER_MPS * point.1).round() + 0.0);
        let low = speeds().fold(f64::INFINITY, f64::min);
        match speeds().fold(low, f64::max) {
            high if high == low => format!("at {low} km/h ({origin})"),
            high => format!("at {low} to {high} km/h ({origin})"),
        }
    }

    fn new(by_station: bool, points: Vec<(f64, f64)>) -> Result<Self, BadPoint> {
        let name = if by_station { "station" } else { "time" };
        let mut previous = f64::NEG_INFINITY;
        for (index, &(key, speed)) in points.iter().enumerate() {
            let cause = if !(key.is_finite() && speed.is_finite()) {
                format!("{name} and speed must be finite")
            } else if key < previous {
                format!("the {name} goes back from {previous} to {key}")
            } else if speed.abs() > MAX_SPEED {
                format!("speed {speed} is beyond {MAX_SPEED} m/s; is it in km/h?")
            } else {
                previous = key;
                continue;
            };
            return Err(BadPoint::new(index, cause));
        }
        if points.is_empty() {
            return Err(BadPoint::new(0, "a speed profile needs a point"));
        }
        Ok(Self { by_station, points, lap: None })
    }
}

/// Says which column a speed was read from, and in which unit.
pub fn origin_of(source: &Source) -> String {
    let label = excerpt(&source.label);
    match source.unit {
        Some(unit) => format!("`{label}`, in {}", unit.0),
        None => format!("`{label}` states no unit and is taken as m/s"),
    }
}

/// Refuses a `speed` that is too high for m/s, unless that is stated.
pub fn check_speed(speed: f64, source: &Source) -> Result<(), String> {
    match source.unit.is_none() && speed.abs() > MAX_ROAD_SPEED {
        true => Err(unit_needed(&format!("drives at {speed:.0} m/s"), source)),
        false => Ok(()),
    }
}

/// The cause for refusing speeds by which a car does the `deed`.
pub fn unit_needed(deed: &str, source: &Source) -> String {
    let (label, option) = (excerpt(&source.label), source.with_unit("km/h"));
    format!(
        "`{label}` states no unit, and no car on a road {deed}; is it in km/h? \
         State the unit in the header, or as in {option}"
    )
}
