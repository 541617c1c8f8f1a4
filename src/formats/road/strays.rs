//! Finds the fixes of a recording that no car can have passed.

use std::f64::consts::FRAC_PI_3;

use super::steps::{BASE, UNUSUAL, Usual, direction};
use super::waypoints::Waypoint;
use super::wrap_angle;

/// The most fixes in a row that stray; or, if the position leaps aside and back, the longest time in s.
const MAX_STRAYS: usize = 3;
const LONGEST_LEAP: f64 = 10.0;
/// A fix strays if it is this far from the way between its neighbours (m), and a car would need more
/// than this to get there and back (m/s²).
const STRAY: f64 = 5.0;
const HARDEST_SWERVE: f64 = 15.0;
/// No car turns harder, m/s².
pub const HARDEST_TURN: f64 = 10.0;
/// Without its strays, the way turns by no more than these at either end, in rad.
const KINKS: [f64; 3] = [0.1, 0.3, FRAC_PI_3];

/// Takes the strays out of `points`, and returns how many there were.
pub fn leave_out(points: &mut Vec<Waypoint>, usual: &Usual) -> usize {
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
            next += strays.or_else(|| leap(before, &points[next..], usual, kink)).unwrap_or(0);
            points[kept] = points[next];
            (kept, next) = (kept + 1, next + 1);
        }
        points.truncate(kept);
    }
    // At either end, the way comes from the two points further in.
    for _ in 0..2 {
        for point in points.split_off(points.len().saturating_sub(2).max(2)) {
            let way = [points[points.len() - 2], points[points.len() - 1]];
            points.extend(Some(point).filter(|point| is_out_of_reach(point, way) != Some(true)));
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
    let goes_on = || goes_on([earlier, from, to, later], kink);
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

/// How many of the points `ahead` lie between a leap aside after those `before` and the leap back.
fn leap(
    [earlier, from]: [Waypoint; 2],
    ahead: &[Waypoint],
    usual: &Usual,
    kink: f64,
) -> Option<usize> {
    // Along the way, a fix that is held or stamped late leaps too.
    let leaps = |a: Waypoint, b: Waypoint, c: Waypoint| {
        let reach = HARDEST_TURN * (c.time - b.time).abs().max(usual.time).powi(2);
        a.position() != b.position() && c.aside([a, b], f64::MIN..f64::MAX) > STRAY.max(reach)
    };
    leaps(earlier, from, ahead[0]).then_some(())?;
    let comes_back = |&count: &usize| {
        let (run, to, later) = (&ahead[..count], ahead[count], ahead[count + 1]);
        leaps(later, to, run[count - 1])
            && !(leaps(earlier, from, to) || leaps(later, to, from))
            && goes_on([earlier, from, to, later], kink)
            && run.iter().all(|point| point.aside([from, to], 0.0..1.0) > 2.0 * STRAY)
    };
    let is_soon = |&count: &usize| ahead[count - 1].time - from.time <= LONGEST_LEAP;
    (1..ahead.len() - 1).take_while(is_soon).find(comes_back)
}

/// Whether the way through four points turns by no more than `kink` at the inner two.
fn goes_on([earlier, from, to, later]: [Waypoint; 4], kink: f64) -> bool {
    let bends = |a, b| wrap_angle(direction(a, b) - direction(&from, &to)).abs() > kink;
    from.position() != to.position() && !(bends(&earlier, &from) || bends(&to, &later))
}
