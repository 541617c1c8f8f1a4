//! Finds where a recording does not follow the car: fixes that stray, gaps, and jumps to another car.

use std::f64::consts::{FRAC_PI_3, FRAC_PI_4};
use std::ops::Range;

use super::waypoints::Waypoint;
use super::wrap_angle;
use crate::formats::counted;

/// The most fixes in a row that stray.
const MAX_STRAYS: usize = 3;
/// A fix strays if it is this far from the way between its neighbours (m), and a car would need more
/// than this to get there and back (m/s²).
const STRAY: f64 = 5.0;
const HARDEST_SWERVE: f64 = 15.0;
/// Without its strays, the way turns by no more than these at either end, in rad.
const KINKS: [f64; 3] = [0.1, 0.3, FRAC_PI_3];
/// A step is unusual if it takes so many times as long, or is so many times as long, as nine in ten.
const UNUSUAL: f64 = 4.5;
/// A shorter step is no gap, m.
const LEAST_GAP: f64 = 30.0;
/// A gap is bridged if it is no longer than this, and the road can have missed the straight by no more
/// than that; in m.
pub const MAX_GAP: f64 = 200.0;
const MAX_MISS: f64 = 5.0;
/// Directions are taken over this distance, m.
const BASE: f64 = 8.0;

/// Keeps the longest unbroken stretch of `points`, without its strays, and says what was left out.
/// They are a satellite receiver's if `is_recorded`.
pub fn mend(points: &mut Vec<Waypoint>, is_recorded: bool) -> Vec<String> {
    let is_timed = points.iter().any(|point| !point.time.is_nan());
    let Some(usual) = Usual::of(points).filter(|_| is_recorded || is_timed) else {
        return Vec::new();
    };
    let strays = drop_strays(points, &usual);
    let mut notes = Vec::new();
    notes.extend((strays > 0).then(|| format!("leaves out {}", counted(strays, "stray point"))));

    let (mut starts, mut bridged, mut cause) = (vec![0], Vec::new(), None);
    for next in 1..points.len() {
        match usual.judge(points, next, is_recorded) {
            Step::Sound => {}
            Step::Bridged(length) => bridged.push((next, length)),
            Step::Broken(why) => {
                starts.push(next);
                cause.get_or_insert(why);
            }
        }
    }
    starts.push(points.len());
    let stretches: Vec<_> = starts.windows(2).map(|pair| pair[0]..pair[1]).collect();
    let length = |stretch: &Range<usize>| steps(&points[stretch.clone()]).sum::<f64>();
    let longest = stretches.iter().rev().max_by(|a, b| length(a).total_cmp(&length(b)));
    let longest = longest.expect("there is a stretch").clone();
    if let Some(cause) = cause {
        let (kept, whole) = (length(&longest), stretches.iter().map(length).sum::<f64>());
        notes.push(format!(
            "{cause}, so the longest of {} stretches is driven: {kept:.0} of {whole:.0} m",
            stretches.len()
        ));
    }
    bridged.retain(|(next, _)| longest.contains(next));
    if let Some(most) = bridged.iter().map(|gap| gap.1).reduce(f64::max) {
        let gaps = counted(bridged.len(), "gap");
        notes.push(format!("goes straight over {gaps} between points, of up to {most:.0} m"));
    }
    points.truncate(longest.end);
    points.drain(..longest.start);
    notes
}

fn steps(points: &[Waypoint]) -> impl Iterator<Item = f64> {
    points.windows(2).map(|pair| pair[0].distance(pair[1].position()))
}

enum Step {
    Sound,
    /// With its length in m.
    Bridged(f64),
    Broken(String),
}

/// What nine in ten steps stay within.
struct Usual {
    /// In m, and in s; NaN without times.
    length: f64,
    time: f64,
    /// Whether they are so alike that a clock took the points, and not a pen.
    is_even: bool,
}

impl Usual {
    fn of(points: &[Waypoint]) -> Option<Self> {
        let deciles = |values: &mut dyn Iterator<Item = f64>| {
            let mut values: Vec<_> = values.filter(|value| *value > 0.0).collect();
            values.sort_by(f64::total_cmp);
            let last = values.len().checked_sub(1)?;
            Some([values[last / 4], values[9 * last / 10]])
        };
        let [short, length] = deciles(&mut steps(points)).filter(|_| points.len() > 5)?;
        let times = deciles(&mut points.windows(2).map(|pair| pair[1].time - pair[0].time));
        Some(Self { length, time: times.map_or(f64::NAN, |t| t[1]), is_even: length < 3.0 * short })
    }

    /// The step to the point `next`.
    fn judge(&self, points: &[Waypoint], next: usize, is_recorded: bool) -> Step {
        let (from, to) = (points[next - 1], points[next]);
        let (length, time) = (from.distance(to.position()), to.time - from.time);
        let (is_late, is_far) = (time > UNUSUAL * self.time, length > UNUSUAL * self.length);
        if !(time < 0.0 || length > LEAST_GAP && (is_late || is_far)) {
            return Step::Sound;
        }
        let way = direction(&from, &to);
        let before = points[..next].iter().rev().find(|p| p.distance(from.position()) > BASE);
        let after = points[next..].iter().find(|p| p.distance(to.position()) > BASE);
        let ways = [before.map(|p| direction(p, &from)), after.map(|p| direction(&to, p))];
        let turn =
            ways.into_iter().flatten().map(|w| wrap_angle(w - way).abs()).fold(0.0, f64::max);
        // An arc that leaves its chord by this angle.
        let is_off = 0.25 * turn * length > MAX_MISS;
        match time < 0.0 {
            true if is_far || turn > FRAC_PI_4 => Step::Broken(format!(
                "the time goes back by {:.1} s where the position jumps, as to another vehicle",
                -time
            )),
            true => Step::Sound,
            _ if is_late && (is_off || is_recorded && length > MAX_GAP) => {
                Step::Broken(format!("the recording has a gap of {time:.0} s and {length:.0} m"))
            }
            _ if is_off && (self.is_even || time <= self.time) => {
                Step::Broken(format!("the position jumps by {length:.0} m"))
            }
            _ => Step::Bridged(length),
        }
    }
}

fn direction(from: &Waypoint, to: &Waypoint) -> f64 {
    (to.y - from.y).atan2(to.x - from.x)
}

/// Returns how many there were.
fn drop_strays(points: &mut Vec<Waypoint>, usual: &Usual) -> usize {
    let count = points.len();
    // Seen from a stray, sound fixes look astray too. So the clearest cases go first.
    for kink in KINKS {
        let (mut kept, mut next) = (2, 2);
        while next < points.len() {
            let before = [points[kept - 2], points[kept - 1]];
            let strays = (1..=MAX_STRAYS).find(|&count| {
                let (run, after) = (points.get(next..next + count), points.get(next + count..));
                run.zip(after).is_some_and(|(run, after)| is_stray(before, run, after, usual, kink))
            });
            next += strays.unwrap_or(0);
            points[kept] = points[next];
            (kept, next) = (kept + 1, next + 1);
        }
        points.truncate(kept);
    }
    // At either end, the way comes from the two points further in.
    for _ in 0..2 {
        if let [.., from, to, a, b] = points[..] {
            points.truncate(points.len() - 2);
            let is_sound = |point: &Waypoint| is_out_of_reach(point, [from, to]) != Some(true);
            points.extend([a, b].into_iter().filter(is_sound));
        }
        points.reverse();
    }
    count - points.len()
}

/// How far `point` is from the place that lies this `share` of the way between the `ends`, m.
fn miss(point: &Waypoint, [from, to]: [Waypoint; 2], share: f64) -> f64 {
    point.distance((from.x + share * (to.x - from.x), from.y + share * (to.y - from.y)))
}

/// Whether a car that passes the `ends` cannot pass `point` too, if their times tell.
fn is_out_of_reach(point: &Waypoint, ends: [Waypoint; 2]) -> Option<bool> {
    let (since, until) = (point.time - ends[0].time, ends[1].time - point.time);
    let least = STRAY.max(0.5 * HARDEST_SWERVE * (since * until).abs());
    (since * until * (since + until))
        .is_normal()
        .then(|| miss(point, ends, since / (since + until)) > least)
}

/// Whether the car went on from `before` to `after` within this `kink`, and cannot have passed the `run`.
fn is_stray(
    before: [Waypoint; 2],
    run: &[Waypoint],
    after: &[Waypoint],
    usual: &Usual,
    kink: f64,
) -> bool {
    let ([earlier, from], &[to, later, ..]) = (before, after) else { return false };
    let span = from.distance(to.position());
    let bends = |a, b| wrap_angle(direction(a, b) - direction(&from, &to)).abs() > kink;
    let goes_on = || span > 0.0 && !(bends(&earlier, &from) || bends(&to, &later));
    let is_off = |(index, point): (usize, &Waypoint)| {
        let share = (index + 1) as f64 / (run.len() + 1) as f64;
        match is_out_of_reach(point, [from, to])
            .filter(|_| from.time < point.time && point.time < to.time)
        {
            Some(is_out) => is_out && (span < BASE || goes_on()),
            None => {
                usual.is_even && miss(point, [from, to], share) > STRAY.max(0.5 * span) && goes_on()
            }
        }
    };
    // Else `to` strays, and the run is sound. In m/s, or without times in m a step.
    let is_timed = earlier.time < from.time && from.time < to.time && to.time < later.time;
    let pace = |a: Waypoint, b: Waypoint, steps: usize| {
        a.distance(b.position()) / if is_timed { b.time - a.time } else { steps as f64 }
    };
    let around = pace(earlier, from, 1).max(pace(to, later, 1));
    pace(from, to, run.len() + 1) <= 1.5 * around + STRAY
        && span <= UNUSUAL * usual.length * run.len() as f64
        && run.iter().enumerate().all(is_off)
}
