//! The car's own record, and the true road that follows from it.

use std::ops::Range;
use std::path::PathBuf;

use super::lane;
use crate::formats::road::fit::{self, Heading};
use crate::formats::road::points::interpolate_by;
use crate::formats::road::speed::{STANDSTILL, SpeedProfile, check_speed, unit_needed};
use crate::formats::road::steps::UNUSUAL;
use crate::formats::road::{Road, wrap_angle};
use crate::formats::table::{Names, Request, Rows, Sheet, Source, Tolerance};
use crate::formats::{Error, Result, counted, reserve};

pub const LAYOUTS: [&[&str]; 3] =
    [&["time", "speed", "yaw"], &["time", "speed", "yaw_rate"], &["time", "speed", "course"]];

/// Waves that take less time than this to drive are steering corrections, not road, s.
const SMOOTHING_TIME: f64 = 3.0;
/// The shortest wave of the true road and of a frame, however slow the car, m.
pub const MIN_WAVELENGTH: f64 = 15.0;
/// A speed below minus this is reversing and not noise, m/s.
const REVERSING: f64 = 0.5;
/// The longest time between two rows of a moving car, s.
pub const MAX_GAP: f64 = 10.0;
/// A shorter one is no gap, s.
const LEAST_GAP: f64 = 0.5;
/// More rows in a row than this may be skipped only for that many seconds.
const FEW_ROWS: usize = 2;
const MAX_SKIPPED_TIME: f64 = 2.0;
/// No road car corners harder, m/s².
const MAX_LATERAL_ACCELERATION: f64 = 25.0;
/// None in traffic gains energy faster than this in W/kg, which is 0 to 125 km/h, for that many s.
const MAX_POWER: f64 = 120.0;
const SPRINT: f64 = 5.0;

pub struct Ego {
    path: PathBuf,
    /// Of time, speed, and the yaw or its rate.
    pub sources: [Source; 3],
    /// At least one.
    samples: Vec<Sample>,
    /// The lines of the rows that lack a value, in order.
    pub skipped: Vec<usize>,
    /// On rows that share their times.
    pub note: Option<String>,
}

#[derive(Clone, Copy)]
struct Sample {
    time: f64,
    speed: f64,
    /// Unwrapped.
    yaw: f64,
    station: f64,
    line: usize,
}

impl Ego {
    /// Where the file `is_shared` with the frames, a time may come in many rows.
    pub fn read(sheet: Sheet, names: &Names, is_shared: bool) -> Result<Self> {
        let has_points = is_shared && lane::lines(&sheet, names, is_shared).is_none();
        let has_better = !names.has("course") && sheet.find(&LAYOUTS[..2], names).is_some();
        let layouts = if has_better { &LAYOUTS[..2] } else { &LAYOUTS };
        let tolerance = |column: &str| match column {
            "vehicle" => Tolerance::All,
            _ => Tolerance::Gaps,
        };
        let rows = sheet.rows(Request { layouts, optional: &["vehicle"], names, tolerance })?;
        let mut rows = rows.spreading(if has_points { usize::MAX } else { 2 });
        let (mut samples, mut skipped) = (Vec::<Sample>::new(), Vec::new());
        // The yaw or its rate in the row before, and the number of rows skipped up to that.
        let (mut turning, mut skipped_before) = (0.0, 0);
        while rows.advance()? {
            let (time, last) = (rows.values()[0], samples.last().copied());
            if is_shared && last.is_some_and(|last| last.time == time) {
                continue;
            }
            if rows.values().iter().any(|value| value.is_nan()) {
                reserve(&mut skipped, 1).map_err(|cause| rows.error(cause))?;
                skipped.push(rows.line());
                continue;
            }
            let sample = next_sample(&rows, last, turning, &skipped[skipped_before..])?;
            reserve(&mut samples, 1).map_err(|cause| rows.error(cause))?;
            samples.push(sample);
            (turning, skipped_before) = (rows.values()[2], skipped.len());
        }
        let sources = [0, 1, 2].map(|place| rows.sources()[place].clone());
        if samples.is_empty() {
            let cause = format!(
                "no row has all of time, speed and {}; resample them to the same times",
                sources[2].column
            );
            return Err(Error::at(rows.path(), skipped[0], cause));
        }
        Ok(Self { path: rows.path().to_owned(), sources, samples, skipped, note: rows.note() })
    }

    /// From the first row's time to the last's, s.
    pub fn times(&self) -> Range<f64> {
        self.samples[0].time..self.last().time
    }

    /// A note on the steps of a moving car that take far longer than usual.
    pub fn gaps(&self) -> Option<String> {
        let moving = self.samples.windows(2).filter(|pair| pair[1].speed >= STANDSTILL);
        let mut steps: Vec<_> = moving.map(|p| (p[1].time - p[0].time, p[1].line)).collect();
        steps.sort_by(|a, b| a.0.total_cmp(&b.0));
        let least = LEAST_GAP.max(UNUSUAL * steps.get(steps.len() / 2)?.0);
        let gaps = &steps[steps.partition_point(|step| step.0 <= least)..];
        let (count, (longest, line)) = (counted(gaps.len(), "gap"), gaps.last()?);
        Some(format!(
            "guesses the road over {count} in time; the longest has {longest:.1} s, up to line {line}"
        ))
    }

    pub fn speed(&self, time: f64) -> f64 {
        interpolate_by(&self.samples, |sample| (sample.time, sample.speed), time)
    }

    pub fn top_speed(&self) -> f64 {
        self.samples.iter().map(|sample| sample.speed).fold(0.0, f64::max)
    }

    pub fn yaw(&self, time: f64) -> f64 {
        interpolate_by(&self.samples, |sample| (sample.time, sample.yaw), time)
    }

    pub fn station(&self, time: f64) -> f64 {
        interpolate_by(&self.samples, |sample| (sample.time, sample.station), time)
    }

    /// The speed, with `start` as its time 0.
    pub fn profile(&self, start: f64) -> Result<SpeedProfile> {
        let shifted = self.samples.iter().map(|sample| (sample.time - start, sample.speed));
        SpeedProfile::by_time(shifted.collect::<Vec<_>>())
            .map_err(|bad| self.error(&self.samples[bad.index], bad.cause))
    }

    /// The smoothed path, with station 0 where the car is at the time `start`.
    pub fn road(&self, start: f64) -> Result<Road> {
        let origin = self.station(start);
        if self.last().station - origin < 1.0 {
            return Err(
                self.error(self.last(), "the car moves less than 1 m after the first frame")
            );
        }
        let headings = self.samples.windows(2).map(|pair| heading(&pair[0], &pair[1], origin));
        fit::smooth(headings.filter(|heading| heading.length > 0.0))
            .map_err(|bad| self.error(self.last(), bad.cause))
    }

    /// Refuses a `road`, which starts at the time `start`, that no car takes at the recorded speed.
    pub fn check_cornering(&self, road: &Road, start: f64) -> Result<()> {
        let origin = self.station(start);
        let impossible = |sample: &&Sample| {
            let (s, v) = (sample.station - origin, sample.speed);
            s >= 0.0 && v * v * road.at(s).kappa.abs() > MAX_LATERAL_ACCELERATION
        };
        self.samples.iter().find(impossible).map_or(Ok(()), |sample| {
            let [_, speed, turning] = &self.sources;
            let (speed, turning) = (speed.with_unit("km/h"), turning.with_unit(self.degrees()));
            let cause = format!(
                "speed and yaw give over {MAX_LATERAL_ACCELERATION} m/s² sideways; if they are not \
                 in m/s and rad, state the unit in the header, or as in {speed} or {turning}"
            );
            Err(self.error(sample, cause))
        })
    }

    /// Refuses speeds without a unit that rise as no car's do in m/s.
    pub fn check_power(&self) -> Result<()> {
        let source = &self.sources[1];
        let later = |sample: &Sample| self.speed(sample.time + SPRINT);
        let power = |sample: &Sample| 0.5 * (later(sample).powi(2) - sample.speed.powi(2)) / SPRINT;
        let sprint = self.samples.iter().find(|s| source.unit.is_none() && power(s) > MAX_POWER);
        sprint.map_or(Ok(()), |sample| {
            let deed =
                format!("goes from {:.0} to {:.0} m/s in {SPRINT} s", sample.speed, later(sample));
            Err(self.error(sample, unit_needed(&deed, source)))
        })
    }

    /// The unit of the yaw or its rate, if that is in degrees.
    pub fn degrees(&self) -> &'static str {
        if self.sources[2].column == "yaw_rate" { "deg/s" } else { "deg" }
    }

    fn last(&self) -> &Sample {
        &self.samples[self.samples.len() - 1]
    }

    fn error(&self, sample: &Sample, cause: impl std::fmt::Display) -> Error {
        Error::at(&self.path, sample.line, cause)
    }
}

/// The present row, which follows the `last` sample, its value of `turning`, and `skipped` lines.
fn next_sample(
    rows: &Rows,
    last: Option<Sample>,
    turning: f64,
    skipped: &[usize],
) -> Result<Sample> {
    let (&[time, speed, now, ..], [clock, speedometer, gyro, ..]) = (rows.values(), rows.sources())
    else {
        unreachable!("each layout has three columns");
    };
    if speed < -REVERSING {
        return Err(rows.error("the car reverses; cut the drive to a forward stretch"));
    }
    check_speed(speed, speedometer).map_err(|cause| rows.error(cause))?;
    let (speed, line, is_rate) = (speed.max(0.0), rows.line(), gyro.column == "yaw_rate");
    let Some(last) = last else {
        return Ok(Sample {
            time,
            speed,
            yaw: if is_rate { 0.0 } else { now },
            station: 0.0,
            line,
        });
    };
    let (gap, mean_speed) = (time - last.time, 0.5 * (last.speed + speed));
    let moves = mean_speed >= STANDSTILL;
    if gap < 0.0 {
        return Err(rows.error(format!("`time` goes back from {} to {time}", last.time)));
    }
    if moves && skipped.len() > FEW_ROWS && gap > MAX_SKIPPED_TIME {
        let cause = format!(
            "a gap: from here on, {} rows lack time, speed or {} for {gap:.1} s, over \
             {MAX_SKIPPED_TIME} s; split the drive",
            skipped.len(),
            gyro.column
        );
        return Err(Error::at(rows.path(), skipped[0], cause));
    }
    if moves && gap > MAX_GAP {
        return Err(rows.error(format!(
            "a gap of {gap:.1} s since the row before, over {MAX_GAP} s; split the drive, or state \
             the unit as in {}",
            clock.with_unit(if gap > 1e6 {
                "ns"
            } else if gap > 1e3 {
                "us"
            } else {
                "ms"
            })
        )));
    }
    let turn = match (moves, is_rate) {
        // The change of a standing car's yaw is the sensor's drift.
        (false, _) => 0.0,
        (true, true) => 0.5 * (turning + now) * gap,
        (true, false) => wrap_angle(now - turning),
    };
    Ok(Sample { time, speed, yaw: last.yaw + turn, station: last.station + mean_speed * gap, line })
}

/// The heading between two samples, with stations counted from `origin`.
fn heading(from: &Sample, to: &Sample, origin: f64) -> Heading {
    Heading {
        s: 0.5 * (from.station + to.station) - origin,
        length: to.station - from.station,
        theta: 0.5 * (from.yaw + to.yaw),
        wavelength: (SMOOTHING_TIME * (0.5 * (from.speed + to.speed))).max(MIN_WAVELENGTH),
    }
}
