//! The car's speed, by time or by station.

use std::path::Path;

use super::road::BadPoint;
use crate::input::{self, Table};

/// The highest speed, forwards or backwards, m/s.
pub const MAX_SPEED: f64 = 150.0;

/// Speed in m/s: linear between points, and held before the first and after the last.
#[derive(Clone, Debug, PartialEq)]
pub struct SpeedProfile {
    by_station: bool,
    points: Vec<(f64, f64)>,
}

impl SpeedProfile {
    /// From points of (time in s, speed in m/s). A doubled time is a step.
    pub fn by_time(points: &[(f64, f64)]) -> Result<Self, BadPoint> {
        Self::new(false, points)
    }

    /// From points of (station in m, speed in m/s). A doubled station is a step.
    pub fn by_station(points: &[(f64, f64)]) -> Result<Self, BadPoint> {
        Self::new(true, points)
    }

    /// Reads a table of `time,speed` or `s,speed`. Times count from the first row.
    pub fn read_csv(path: impl AsRef<Path>) -> input::Result<Self> {
        let table = Table::read_any(path, &[&["time", "speed"], &["s", "speed"]], &[])?;
        let (by_station, keys, origin) = match table.get("time") {
            Some(times) => (false, table.ascending("time")?, times[0]),
            None => (true, table.column("s"), 0.0),
        };
        let rows = keys.iter().zip(table.column("speed"));
        let points: Vec<_> = rows.map(|(key, &speed)| (key - origin, speed)).collect();
        Self::new(by_station, &points).map_err(|bad| table.error(bad.index, bad.cause))
    }

    /// The speed at time `t` in s and station `s` in m.
    pub fn at(&self, t: f64, s: f64) -> f64 {
        interpolate(&self.points, if self.by_station { s } else { t })
    }

    fn new(by_station: bool, points: &[(f64, f64)]) -> Result<Self, BadPoint> {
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
        Ok(Self { by_station, points: points.to_vec() })
    }
}

/// The value at `key` of a line through `points`, which ascend; held beyond both ends.
pub(super) fn interpolate(points: &[(f64, f64)], key: f64) -> f64 {
    let next = points.partition_point(|point| point.0 <= key);
    let (from, low) = points[next.saturating_sub(1)];
    match points.get(next) {
        Some(&(to, high)) if next > 0 => low + (high - low) * (key - from) / (to - from),
        _ => low,
    }
}
