//! Removes the jitter that a position shows while the car stands.

use std::f64::consts::{FRAC_PI_2, FRAC_PI_4};
use std::ops::Range;

use super::polyline::{self, Chord, MAX_TURN, turn};
use super::waypoints::Waypoint;

/// How far the position of a standing car wanders, and how far a single one may stray, m.
const JITTER: f64 = 5.0;
const STRAY: f64 = 15.0;
/// No car turns by this much at both ends of a chord shorter than `JITTER`, rad.
const SHARP_TURN: f64 = FRAC_PI_4;
/// The same in a file that may be drawn on a grid, whose steps turn by right angles.
const SHARP_DRAWN_TURN: f64 = 1.1 * FRAC_PI_2;
/// A long stop drifts, and may take several passes.
const MAX_PASSES: usize = 20;

/// Takes the points of each stop out, and returns how many there were.
pub fn settle(points: &mut Vec<Waypoint>, is_recorded: bool) -> usize {
    let count = points.len();
    for _ in 0..MAX_PASSES {
        let chords = polyline::chords(points.iter().map(Waypoint::position));
        let (mut kept, mut done) = (Vec::new(), 0);
        let is_measured = is_recorded || points.len() < count;
        for seed in jittery(&chords, if is_measured { SHARP_TURN } else { SHARP_DRAWN_TURN }) {
            if seed < done {
                continue;
            }
            let near = around(points, done, seed, points[seed].position());
            let stop = around(points, done, seed, mean(&points[near]).position());
            let centre = mean(&points[stop.clone()]);
            kept.extend(&points[done..stop.start]);
            // The stop's place is less certain than a moving car's, so it serves only in a void.
            let is_far = |point: &Waypoint| point.distance(centre.position()) > 2.0 * JITTER;
            let starts_alone = kept.is_empty() && points.get(stop.end).is_none_or(is_far);
            if starts_alone || is_far(kept.last().unwrap_or(&points[0])) {
                kept.push(centre);
            }
            done = stop.end;
        }
        if done == 0 {
            break;
        }
        kept.extend(&points[done..]);
        *points = kept;
    }
    count - points.len()
}

/// The points that start a short chord which turns back, or by over `sharp` at both its ends.
fn jittery(chords: &[Chord], sharp: f64) -> impl Iterator<Item = usize> {
    chords.iter().enumerate().filter_map(move |(index, chord)| {
        let before = chords[..index].last().map_or(0.0, |before| turn(before, chord));
        let after = chords.get(index + 1).map_or(0.0, |after| turn(chord, after));
        let is_odd = before.max(after) > MAX_TURN || before.min(after) > sharp;
        (chord.length < JITTER && is_odd).then_some(chord.from)
    })
}

/// The points around `seed`, from `first` on, between the car's arrival at `centre` and its leaving.
fn around(points: &[Waypoint], first: usize, seed: usize, centre: (f64, f64)) -> Range<usize> {
    let distance = |index: usize| points[index].distance(centre);
    let furthest = |indices: &mut dyn Iterator<Item = usize>| {
        let near = indices.take_while(|&index| distance(index) < STRAY);
        near.filter(|&index| distance(index) < JITTER).last().unwrap_or(seed)
    };
    furthest(&mut (first..seed).rev())..furthest(&mut (seed..points.len())) + 1
}

/// The middle one of `points`, moved to their mean position.
fn mean(points: &[Waypoint]) -> Waypoint {
    let mean =
        |part: fn(&Waypoint) -> f64| points.iter().map(part).sum::<f64>() / points.len() as f64;
    Waypoint { x: mean(|point| point.x), y: mean(|point| point.y), ..points[points.len() / 2] }
}
