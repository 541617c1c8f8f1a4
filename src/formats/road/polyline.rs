//! Turns x,y points into headings along their arc length.

use std::f64::consts::PI;

use super::fit::Heading;
use super::wrap_angle;

/// A point nearer than this to the one before tells no direction, m.
pub const MIN_CHORD: f64 = 1.0;
/// A chord this many times as long as its neighbour stands for a straight.
const STRAIGHT_RATIO: f64 = 4.0;
/// The most headings that one straight gives.
const MAX_PARTS: f64 = 1000.0;
/// A sharper turn from chord to chord is a way back, rad.
pub const MAX_TURN: f64 = 0.75 * PI;

/// The line between two points.
#[derive(Clone, Copy, Debug)]
pub struct Chord {
    /// Indices of the points.
    pub from: usize,
    pub to: usize,
    /// Length, m.
    pub length: f64,
    /// Direction, unwrapped from chord to chord, rad.
    pub theta: f64,
}

/// The chords through the `points`. Those that bunch up are passed over.
pub fn chords(points: impl IntoIterator<Item = (f64, f64)>) -> Vec<Chord> {
    let mut chords: Vec<Chord> = Vec::new();
    let mut points = points.into_iter().enumerate();
    let Some((mut from, mut start)) = points.next() else {
        return chords;
    };
    for (to, end) in points {
        let (dx, dy) = (end.0 - start.0, end.1 - start.1);
        let length = dx.hypot(dy);
        if length < MIN_CHORD {
            continue;
        }
        let direction = dy.atan2(dx);
        let before = chords.last().map_or(direction, |chord| chord.theta);
        chords.push(Chord { from, to, length, theta: before + wrap_angle(direction - before) });
        (from, start) = (to, end);
    }
    chords
}

/// How far the line turns from one chord to the next, rad.
pub fn turn(before: &Chord, after: &Chord) -> f64 {
    wrap_angle(after.theta - before.theta).abs()
}

/// The arc length at the start of each chord and at the end of the last, m.
pub fn stations(chords: &[Chord]) -> Vec<f64> {
    let mut stations = vec![0.0];
    for (i, chord) in chords.iter().enumerate() {
        // An arc that turns by φ is longer than its chord by φ²/24. Of the curvatures at the
        // chord's two ends the smaller counts, so that a straight keeps its length.
        let kappa = neighbours(chords, i)
            .map(|other| 2.0 * (other.theta - chord.theta).abs() / (other.length + chord.length))
            .reduce(f64::min);
        let turn = kappa.unwrap_or(0.0) * chord.length;
        stations.push(stations[i] + chord.length * (1.0 + turn * turn / 24.0));
    }
    stations
}

/// The direction of each chord as the heading at its middle, or all along it for a straight.
pub fn headings(chords: &[Chord], stations: &[f64], wavelength: f64) -> Vec<Heading> {
    let mut headings = Vec::with_capacity(chords.len());
    for (i, chord) in chords.iter().enumerate() {
        let ratio =
            neighbours(chords, i).map(|other| chord.length / other.length).fold(1.0, f64::max);
        let parts = if ratio < STRAIGHT_RATIO { 1.0 } else { ratio.min(MAX_PARTS).round() };
        let length = (stations[i + 1] - stations[i]) / parts;
        headings.extend((0..parts as usize).map(|part| Heading {
            s: stations[i] + (part as f64 + 0.5) * length,
            length,
            theta: chord.theta,
            wavelength,
        }));
    }
    headings
}

fn neighbours(chords: &[Chord], i: usize) -> impl Iterator<Item = &Chord> {
    chords[..i].last().into_iter().chain(chords.get(i + 1))
}
