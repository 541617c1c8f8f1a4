//! From a list of positions to a road: stops, turns back, laps, and the speed along it.

use std::f64::consts::{FRAC_PI_2, FRAC_PI_4};
use std::ops::Range;

use super::points::{BadPoint, interpolate};
use super::polyline::{self, Chord, MAX_TURN, MIN_CHORD, turn};
use super::speed::{MAX_SPEED, OTHER_UNITS};
use super::track::CRAWL;
use super::{Road, Track, breaks, fit, stops, wrap_angle};
use crate::formats::table::{Clock, Source};
use crate::formats::{counted, excerpt};

/// Waves shorter than this are taken as rounding or survey noise, m.
const WAVELENGTH: f64 = 20.0;
/// So are those that a receiver passed in less time than this, s.
const SMOOTHING_TIME: f64 = 3.0;
/// A speed from positions is the mean over at least this time, s.
const SPEED_WINDOW: f64 = 2.0;
/// A receiver that turns by over a right angle between two chords shorter than this is parking, m.
const PARKING_CHORD: f64 = 12.0;
/// The share of the whole that the longest stretch without a turn back must have, in a list of
/// x,y and in a receiver's track.
const LEAST_SHARE: f64 = 0.9;
const LEAST_RECORDED_SHARE: f64 = 0.25;

#[derive(Clone, Copy, Debug)]
pub struct Waypoint {
    /// m.
    pub x: f64,
    pub y: f64,
    /// In s and m/s; NaN where the file has none.
    pub time: f64,
    pub speed: f64,
    /// Where it stands in the file. A `BadPoint` has this as its index.
    pub place: usize,
}

impl Waypoint {
    pub fn position(&self) -> (f64, f64) {
        (self.x, self.y)
    }

    pub fn distance(&self, (x, y): (f64, f64)) -> f64 {
        (self.x - x).hypot(self.y - y)
    }

    /// How far it is from this `part` of the line that passes two points at 0 and 1, m.
    pub fn aside(&self, [from, to]: [Self; 2], part: Range<f64>) -> f64 {
        let (dx, dy) = (to.x - from.x, to.y - from.y);
        let along = ((self.x - from.x) * dx + (self.y - from.y) * dy) / (dx * dx + dy * dy);
        let along = along.max(part.start).min(part.end);
        self.distance((from.x + along * dx, from.y + along * dy))
    }
}

/// A line through the points that a car can follow.
pub struct Line {
    /// The ends of the chords.
    corners: Vec<Waypoint>,
    chords: Vec<Chord>,
    stations: Vec<f64>,
    is_lap: bool,
    /// Whether the points are a satellite receiver's.
    is_recorded: bool,
    notes: Vec<String>,
}

impl Line {
    /// `None` if the points span less than a chord.
    pub fn new(mut points: Vec<Waypoint>, is_recorded: bool) -> Result<Option<Self>, BadPoint> {
        let mut notes = breaks::mend(&mut points, is_recorded);
        notes.extend(spread_times(&mut points));
        let settled = stops::settle(&mut points, is_recorded);
        if settled > 0 {
            notes.push(format!("jitter at stops is left out ({})", counted(settled, "point")));
        }
        let all = polyline::chords(points.iter().map(Waypoint::position));
        let goes_on = |a: &Chord, b: &Chord| {
            let parks = is_recorded && a.length.max(b.length) < PARKING_CHORD;
            turn(a, b) <= if parks { FRAC_PI_2 } else { MAX_TURN }
        };
        let length = |chords: &[Chord]| chords.iter().map(|chord| chord.length).sum::<f64>();
        let stretches = || all.chunk_by(goes_on);
        let Some(longest) = stretches().rev().max_by(|a, b| length(a).total_cmp(&length(b))) else {
            return Ok(None);
        };
        if let Some(second) = stretches().nth(1) {
            let (kept, whole) = (length(longest), length(&all));
            if kept < whole * if is_recorded { LEAST_RECORDED_SHARE } else { LEAST_SHARE } {
                let cause = "the road turns back here; list the points in driving order";
                return Err(BadPoint::new(points[second[0].to].place, cause));
            }
            notes.push(format!(
                "the track turns back, so its longest stretch is driven: {kept:.0} of {whole:.0} m"
            ));
        }
        let ends = [longest[0].from].into_iter().chain(longest.iter().map(|chord| chord.to));
        let mut corners: Vec<_> = ends.map(|index| points[index]).collect();
        let is_lap = close(&mut corners, longest);
        let chords = polyline::chords(corners.iter().map(Waypoint::position));
        let stations = polyline::stations(&chords);
        Ok(Some(Self { corners, chords, stations, is_lap, is_recorded, notes }))
    }

    /// The smoothed road, without a speed. `notes` come before the line's own.
    pub fn track(&self, notes: Vec<String>) -> Result<Track, BadPoint> {
        Ok(Track::new(self.road()?, [notes, self.notes.clone()].concat()))
    }

    fn road(&self) -> Result<Road, BadPoint> {
        let mut headings = polyline::headings(&self.chords, &self.stations, WAVELENGTH);
        let speeds = self.timed_speeds();
        if self.is_recorded && !speeds.is_empty() {
            for heading in &mut headings {
                let speed = interpolate(&speeds, heading.s).min(MAX_SPEED);
                heading.wavelength = WAVELENGTH.max(SMOOTHING_TIME * speed);
            }
        }
        let (first, last) = (self.chords[0].theta, self.chords[self.chords.len() - 1].theta);
        let (length, turn) =
            (self.stations[self.chords.len()], last - first + wrap_angle(first - last));
        let road = match self.is_lap {
            true => fit::smooth_lap(&headings, length, turn),
            false => fit::smooth(headings.iter().copied()),
        };
        road.map_err(|bad| BadPoint { index: self.corners[self.chords.len()].place, ..bad })
    }

    /// Gives `track` the speeds of the column `source`, if it has any.
    pub fn lend_column(&self, track: &mut Track, source: &Source) -> Result<(), BadPoint> {
        let timed = self.timed_speeds();
        let mut stated = self.stated_speeds();
        stated.retain(|point| !point.1.is_nan());
        if source.unit.is_none() && !stated.is_empty() {
            let sum = timed.iter().map(|point| interpolate(&stated, point.0)).sum::<f64>();
            let ratio = sum / timed.iter().map(|point| point.1).sum::<f64>();
            let fits = |unit: &(&str, f64)| (0.8..1.25).contains(&(ratio / unit.1));
            if let Some((unit, _)) = OTHER_UNITS.into_iter().find(fits) {
                let (label, option) = (excerpt(&source.label), source.with_unit(unit));
                let cause = format!(
                    "`{label}` is {ratio:.1} times what the positions and times give in m/s; \
                     is it in {unit}? State the unit in the header, or as in {option}"
                );
                return Err(BadPoint::new(self.corners[0].place, cause));
            }
        }
        track.take_column(&self.stated_speeds(), source).map_err(|bad| self.placed(bad))
    }

    /// Refuses a `clock` that goes back, or has no unit and must count less than seconds for the car to move.
    pub fn check_clock(&self, clock: &Source) -> Result<(), BadPoint> {
        if let Some(pair) = self.corners.windows(2).find(|pair| pair[1].time < pair[0].time) {
            let cause =
                "the time goes back, and so gives no speed; split the track, or set speed.kmh";
            return Err(BadPoint::new(pair[1].place, cause));
        }
        let top = self.timed_speeds().iter().map(|point| point.1).fold(0.0, f64::max);
        let fits = |unit: &(&str, f64)| (CRAWL..MAX_SPEED).contains(&(top * unit.1));
        match [("ms", 1e3), ("us", 1e6), ("ns", 1e9)].into_iter().find(fits) {
            Some((unit, _)) if clock.unit.is_none() => {
                let (label, option) = (excerpt(&clock.label), clock.with_unit(unit));
                let cause = format!(
                    "`{label}` states no unit, and in seconds the car hardly moves; \
                     is it in {unit}? State the unit in the header, or as in {option}"
                );
                Err(BadPoint::new(self.corners[0].place, cause))
            }
            _ => Ok(()),
        }
    }

    /// Gives `track` the speeds that positions and times show, if it has none yet.
    pub fn lend_timed_speed(&self, track: &mut Track) -> Result<(), BadPoint> {
        let speeds = self.timed_speeds();
        if track.speed.is_some() {
            return Ok(());
        }
        track.take_speed(&speeds, "from positions and times").map_err(|bad| {
            let index = self.stations.partition_point(|&s| s < speeds[bad.index].0);
            let cause = format!("positions and times give {:.0} m/s", speeds[bad.index].1);
            self.placed(BadPoint::new(index, cause))
        })
    }

    /// (station, speed) at each corner.
    pub fn stated_speeds(&self) -> Vec<(f64, f64)> {
        self.stations.iter().zip(&self.corners).map(|(&s, corner)| (s, corner.speed)).collect()
    }

    /// `bad`, whose index counts the corners, with its place in the file instead.
    pub fn placed(&self, bad: BadPoint) -> BadPoint {
        BadPoint { index: self.corners[bad.index].place, ..bad }
    }

    /// (station, speed) from the corners' times. None unless those ascend.
    fn timed_speeds(&self) -> Vec<(f64, f64)> {
        let timed = self.stations.iter().zip(&self.corners).map(|(&s, corner)| (s, corner.time));
        let mut timed = timed.filter(|point| !point.1.is_nan());
        let is_ordered = timed.clone().is_sorted_by_key(|point| point.1);
        let Some(mut from) = timed.next().filter(|_| is_ordered) else {
            return Vec::new();
        };
        let mean = |(s, time): (f64, f64)| {
            let (start, then) = from;
            (time - then >= SPEED_WINDOW).then(|| {
                from = (s, time);
                (0.5 * (start + s), (s - start) / (time - then))
            })
        };
        timed.filter_map(mean).collect()
    }
}

/// Gives the `points` times of their own if many share one, and says so.
fn spread_times(points: &mut [Waypoint]) -> Option<String> {
    let shared = points.windows(2).filter(|pair| pair[0].time == pair[1].time).count();
    (3 * shared > points.len()).then_some(())?;
    let (mut clock, mut row) = (Clock::new(2), [0.0; 3]);
    points.iter().enumerate().for_each(|(i, point)| clock.push(&[point.time, point.x, point.y], i));
    clock.has_ended = true;
    while let Some(index) = clock.pop(&mut row) {
        points[index].time = row[0];
    }
    clock.note()
}

/// If the `chords` between the `corners` lead back to their start, makes the last corner the first.
fn close(corners: &mut Vec<Waypoint>, chords: &[Chord]) -> bool {
    let &[first, _, .., last] = chords else {
        return false;
    };
    let (start, end) = (corners[0], corners[chords.len()]);
    let is_lap = match polyline::chords([end.position(), start.position()])[..] {
        [gap] => {
            gap.length <= 2.0 * first.length.max(last.length)
                && turn(&last, &gap).max(turn(&gap, &first)) < FRAC_PI_4
        }
        _ => turn(&last, &first) <= MAX_TURN,
    };
    if is_lap {
        while corners.len() > 2
            && corners.pop_if(|last| last.distance(start.position()) < MIN_CHORD).is_some()
        {
        }
        corners.push(Waypoint { time: f64::NAN, ..start });
    }
    is_lap
}
