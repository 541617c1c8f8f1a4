//! The car's own record, and the true road that follows from it.

use std::ops::Range;
use std::path::Path;

use crate::input::{Result, Table};
use crate::sim::road::fit::{self, Heading};
use crate::sim::road::{Road, wrap_angle};
use crate::sim::speed::{SpeedProfile, interpolate};

/// Waves that take less time than this to drive are steering corrections, not road, s.
const SMOOTHING_TIME: f64 = 3.0;
/// The shortest wave of the true road and of a frame, however slow the car, m.
pub const MIN_WAVELENGTH: f64 = 15.0;
/// Below this speed the car stands, and a change of yaw is the sensor's drift, m/s.
const STANDSTILL: f64 = 0.05;
/// A speed below minus this is reversing and not noise, m/s.
const REVERSING: f64 = 0.5;
/// The longest time between two rows of a moving car, s.
const MAX_GAP: f64 = 10.0;
/// No road car corners harder, m/s².
const MAX_LATERAL_ACCELERATION: f64 = 25.0;

/// Signals as (time, value), a pair for each row of the table.
pub struct Ego {
    table: Table,
    speed: Vec<(f64, f64)>,
    /// Unwrapped.
    yaw: Vec<(f64, f64)>,
    station: Vec<(f64, f64)>,
}

impl Ego {
    pub fn read(path: &Path) -> Result<Self> {
        let table = Table::read(path, &["time", "speed", "yaw"], &[])?;
        let times = table.ascending("time")?;
        let (speeds, yaws) = (table.column("speed"), table.column("yaw"));
        if let Some(row) = speeds.iter().position(|&speed| speed < -REVERSING) {
            return Err(table.error(row, "the car reverses; cut the drive to a forward stretch"));
        }
        let speed: Vec<_> = times.iter().zip(speeds).map(|(&t, v)| (t, v.max(0.0))).collect();
        let mut yaw = vec![(times[0], yaws[0])];
        let mut station = vec![(times[0], 0.0)];
        for row in 1..table.len() {
            let gap = times[row] - times[row - 1];
            let mean_speed = 0.5 * (speed[row - 1].1 + speed[row].1);
            let moves = mean_speed >= STANDSTILL;
            if moves && gap > MAX_GAP {
                let cause = format!(
                    "{gap} s since the row before, over {MAX_GAP} s; split the drive, or name the unit as in `time [ms]`"
                );
                return Err(table.error(row, cause));
            }
            let turn = if moves { wrap_angle(yaws[row] - yaws[row - 1]) } else { 0.0 };
            yaw.push((times[row], yaw[row - 1].1 + turn));
            station.push((times[row], station[row - 1].1 + mean_speed * gap));
        }
        Ok(Self { table, speed, yaw, station })
    }

    /// From the first row's time to the last's, s.
    pub fn times(&self) -> Range<f64> {
        self.speed[0].0..self.speed[self.speed.len() - 1].0
    }

    pub fn speed(&self, time: f64) -> f64 {
        interpolate(&self.speed, time)
    }

    pub fn yaw(&self, time: f64) -> f64 {
        interpolate(&self.yaw, time)
    }

    /// The smoothed path and the speed, with `start` as their time 0 and station 0.
    pub fn road_and_speed(&self, start: f64) -> Result<(Road, SpeedProfile)> {
        let shifted: Vec<_> = self.speed.iter().map(|&(t, v)| (t - start, v)).collect();
        let speed = SpeedProfile::by_time(&shifted)
            .map_err(|bad| self.table.error(bad.index, bad.cause))?;

        let origin = interpolate(&self.station, start);
        let last = self.table.len() - 1;
        if self.station[last].1 - origin < 1.0 {
            return Err(self
                .table
                .error(last, "the car moves less than 1 m after the first frame"));
        }
        let headings: Vec<_> =
            (0..last).map(|row| self.heading(row, origin)).filter(|h| h.length > 0.0).collect();
        let road = fit::smooth(&headings).map_err(|bad| self.table.error(last, bad.cause))?;

        let impossible = |row: usize| {
            let (s, v) = (self.station[row].1 - origin, self.speed[row].1);
            s >= 0.0 && v * v * road.at(s).kappa.abs() > MAX_LATERAL_ACCELERATION
        };
        if let Some(row) = (0..=last).find(|&row| impossible(row)) {
            let cause = format!(
                "speed and yaw give over {MAX_LATERAL_ACCELERATION} m/s² sideways; if they are not \
                 in m/s and rad, name the unit as in `speed [km/h]` or `yaw [deg]`"
            );
            return Err(self.table.error(row, cause));
        }
        Ok((road, speed))
    }

    /// The heading between `row` and the next, with stations counted from `origin`.
    fn heading(&self, row: usize, origin: f64) -> Heading {
        let mean = |signal: &[(f64, f64)]| 0.5 * (signal[row].1 + signal[row + 1].1);
        Heading {
            s: mean(&self.station) - origin,
            length: self.station[row + 1].1 - self.station[row].1,
            theta: mean(&self.yaw),
            wavelength: (SMOOTHING_TIME * mean(&self.speed)).max(MIN_WAVELENGTH),
        }
    }
}
