//! Finds where a recording does not follow the car: gaps, and jumps to another car.

use std::f64::consts::FRAC_PI_4;
use std::ops::Range;

use super::steps::{BASE, UNUSUAL, Usual, direction, steps};
use super::waypoints::Waypoint;
use super::{strays, wrap_angle};
use crate::formats::counted;

/// A shorter step is no gap, m.
const LEAST_GAP: f64 = 30.0;
/// A gap is bridged if it is no longer than this, and the road can have left its chord by no more
/// than that; in m.
pub const MAX_GAP: f64 = 200.0;
const MAX_MISS: f64 = 5.0;
const MAX_BRIDGE_POINTS: f64 = 20.0;

/// Keeps the longest unbroken stretch of `points`, without its strays, and says what was left out.
/// They are a satellite receiver's if `is_recorded`.
pub fn mend(points: &mut Vec<Waypoint>, is_recorded: bool) -> Vec<String> {
    let is_timed = points.iter().any(|point| !point.time.is_nan());
    let Some(usual) = Usual::of(points).filter(|_| is_recorded || is_timed) else {
        return Vec::from_iter(gaps(points));
    };
    let strays = strays::leave_out(points, &usual);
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
    notes.extend(bridges(bridged.iter().map(|gap| gap.1).collect()));
    let (mut mended, mut start) = (Vec::new(), longest.start);
    for (next, _) in bridged {
        mended.extend(&points[start..next]);
        mended.extend(usual.bridge(&points[longest.clone()], next - longest.start));
        start = next;
    }
    mended.extend(&points[start..longest.end]);
    *points = mended;
    notes
}

/// A note on the gaps of `points` that may be drawn by hand, and so stay whole.
pub fn gaps(points: &[Waypoint]) -> Option<String> {
    let usual = Usual::of(points).filter(|usual| usual.is_even)?;
    bridges(steps(points).filter(|&step| step > LEAST_GAP.max(UNUSUAL * usual.length)).collect())
}

fn bridges(lengths: Vec<f64>) -> Option<String> {
    let gaps = counted(lengths.len(), "gap");
    let most = lengths.into_iter().reduce(f64::max)?;
    Some(format!("bridges {gaps} between points, of up to {most:.0} m"))
}

enum Step {
    Sound,
    /// With its length in m.
    Bridged(f64),
    Broken(String),
}

impl Usual {
    /// The step to the point `next`.
    fn judge(&self, points: &[Waypoint], next: usize, is_recorded: bool) -> Step {
        let (from, to) = (points[next - 1], points[next]);
        let (length, time) = (from.distance(to.position()), to.time - from.time);
        let (is_late, is_far) = (time > UNUSUAL * self.time, length > UNUSUAL * self.length);
        if !(time < 0.0 || length > LEAST_GAP && (is_late || is_far)) {
            return Step::Sound;
        }
        let turn = kinks(points, next).map(|(turn, _)| turn.abs()).into_iter().fold(0.0, f64::max);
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

    /// The points that a recording has lost before the point `next`, on a cubic that keeps an arc an arc.
    fn bridge(&self, points: &[Waypoint], next: usize) -> impl Iterator<Item = Waypoint> + use<> {
        let (from, to) = (points[next - 1], points[next]);
        let (dx, dy, time) = (to.x - from.x, to.y - from.y, to.time - from.time);
        let length = dx.hypot(dy);
        let [start, end] = kinks(points, next).map(|(turn, base)| turn * length / (length + base));
        let count = (length / self.length.max(BASE)).round().min(MAX_BRIDGE_POINTS);
        (1..if time > UNUSUAL * self.time { count as usize } else { 0 }).map(move |index| {
            let u = index as f64 / count;
            let left = u * (1.0 - u) * (start * (1.0 - u) - end * u);
            let (x, y) = (from.x + u * dx - left * dy, from.y + u * dy + left * dx);
            Waypoint { x, y, time: from.time + u * time, speed: f64::NAN, ..from }
        })
    }
}

/// The way before and after the step to the point `next`: its angle to that step, and the length over which
/// that is taken; in rad and m.
fn kinks(points: &[Waypoint], next: usize) -> [(f64, f64); 2] {
    let (from, to) = (&points[next - 1], &points[next]);
    let before = points[..next].iter().rev().find(|p| p.distance(from.position()) > BASE);
    let after = points[next..].iter().find(|p| p.distance(to.position()) > BASE);
    let kink = |a: &Waypoint, b: &Waypoint| {
        (wrap_angle(direction(a, b) - direction(from, to)), a.distance(b.position()))
    };
    [before.map(|p| kink(p, from)), after.map(|p| kink(to, p))].map(Option::unwrap_or_default)
}
