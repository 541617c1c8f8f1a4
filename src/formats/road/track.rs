//! A road from a table or a GPX file, and the speed that comes with it.

use super::Road;
use super::points::BadPoint;
use super::speed::{self, MAX_ROAD_ACCELERATION, SpeedProfile};
use crate::formats::table::Source;

/// A speed by station stays above this, or the car would never leave a stop, m/s.
pub(super) const CRAWL: f64 = 1.0;

#[derive(Debug)]
pub struct Track {
    pub road: Road,
    /// By station. Only if it was asked for, and the file has one.
    pub speed: Option<SpeedProfile>,
    /// What was read, and what was left out.
    pub notes: Vec<String>,
}

impl Track {
    pub(super) fn new(road: Road, mut notes: Vec<String>) -> Self {
        notes.extend(road.lap().map(|length| format!("a lap of {length:.0} m")));
        Self { road, speed: None, notes }
    }

    /// Takes the speeds of a column as points of (station, speed), where NaN is none.
    pub(super) fn take_column(
        &mut self,
        points: &[(f64, f64)],
        source: &Source,
    ) -> Result<(), BadPoint> {
        for (index, &(s, speed)) in points.iter().enumerate() {
            speed::check_speed(speed, source).map_err(|cause| BadPoint::new(index, cause))?;
            let lateral = speed * speed * self.road.at(s).kappa.abs();
            if source.unit.is_none() && lateral > MAX_ROAD_ACCELERATION {
                let cause = speed::unit_needed(&format!("corners at {lateral:.0} m/s²"), source);
                return Err(BadPoint::new(index, cause));
            }
        }
        self.take_speed(points, &speed::origin_of(source))
    }

    /// The same for speeds of a known unit, whose `origin` a note names. Those of a car that
    /// never moves are none.
    pub(super) fn take_speed(
        &mut self,
        points: &[(f64, f64)],
        origin: &str,
    ) -> Result<(), BadPoint> {
        if !points.iter().any(|point| point.1 >= CRAWL) {
            return Ok(());
        }
        let known = || points.iter().enumerate().filter(|(_, point)| !point.1.is_nan());
        let moving: Vec<_> = known().map(|(_, &(s, speed))| (s, speed.max(CRAWL))).collect();
        let profile = SpeedProfile::by_station(moving).map_err(|bad| BadPoint {
            index: known().nth(bad.index).map_or(0, |(index, _)| index),
            ..bad
        })?;
        let stops = points.iter().any(|point| point.1 < CRAWL);
        let crawls = if stops { "; it rolls through stops" } else { "" };
        self.notes.push(profile.summary(&format!("{origin}{crawls}")));
        self.speed = Some(profile.repeated(self.road.lap()));
        Ok(())
    }
}
