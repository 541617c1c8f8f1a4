//! Cuts the centre of a chain of lanes into short clothoids.

use std::f64::consts::PI;

use super::geometry::Cubic;
use super::map::{End, Leg};
use crate::formats::road::wrap_angle;

/// The longest and the shortest piece, in m of reference line.
const MAX_PIECE: f64 = 1.0;
const MIN_PIECE: f64 = 1e-3;
/// A centre line that is stretched more than this is no lane.
const MAX_STRETCH: f64 = 100.0;

#[derive(Clone, Copy)]
pub struct Piece {
    /// Its index among the route's legs.
    pub leg: usize,
    /// Stations of the reference line at which it is entered and left.
    pub span: [f64; 2],
    /// A station at which its records are in force. Along one set of records the centre is smooth.
    pub within: f64,
    /// Direction of travel (rad) and curvature (1/m) at both ends.
    pub theta: [f64; 2],
    pub kappa: [f64; 2],
    /// Along the centre, m.
    pub length: f64,
    /// Whether the centre runs backwards, as beyond the middle of a bend. It then has no shape.
    pub is_folded: bool,
}

impl Piece {
    pub fn middle(&self) -> f64 {
        0.5 * (self.span[0] + self.span[1])
    }
}

/// The pieces of `legs`, in driving order.
pub fn cut(legs: &[Leg]) -> Vec<Piece> {
    let mut pieces = Vec::new();
    for (index, leg) in legs.iter().enumerate() {
        for stretch in breaks(leg).windows(2) {
            let (from, to) = (stretch[0], stretch[1]);
            let (within, count) = (0.5 * (from + to), ((to - from).abs() / MAX_PIECE).ceil());
            let half = 0.5 * (to - from) / count;
            let mut start = sample(leg, from, within);
            for number in 0..count as usize {
                let s = from + half * (2 * number + 1) as f64;
                let samples = [start, sample(leg, s, within), sample(leg, s + half, within)];
                let (kappa, length) = clothoid(samples, half.abs());
                pieces.push(Piece {
                    leg: index,
                    span: [s - half, s + half],
                    within,
                    theta: [start.theta, samples[2].theta],
                    kappa,
                    length,
                    is_folded: samples.iter().any(|sample| sample.is_folded),
                });
                start = samples[2];
            }
        }
    }
    pieces
}

/// The leg's ends and the stations between them at which a record starts, in driving order.
fn breaks(leg: &Leg) -> Vec<f64> {
    let [start, finish] = leg.span;
    let inside = |records: &[(f64, Cubic)]| {
        let later = &records[records.partition_point(|record| record.0 <= start)..];
        later.iter().map(|record| record.0).take_while(|&s| s < finish).collect::<Vec<_>>()
    };
    let geometries = &leg.road.geometries[leg.road.geometries.partition_point(|g| g.s <= start)..];
    let mut breaks = vec![start, finish];
    breaks.extend(geometries.iter().map(|g| g.s).take_while(|&s| s < finish));
    breaks.extend(inside(&leg.road.lane_offsets));
    for lane in leg.lanes_within() {
        breaks.extend(inside(&lane.widths));
        breaks.extend(inside(&lane.borders));
    }
    breaks.sort_by(f64::total_cmp);
    breaks.dedup_by(|later, earlier| *later - *earlier < MIN_PIECE);
    if leg.exit() == End::Start {
        breaks.reverse();
    }
    breaks
}

/// The curvatures at the ends, and the length, of the clothoid through three headings that lie
/// `half` of reference line apart.
fn clothoid([start, middle, end]: [Sample; 3], half: f64) -> ([f64; 2], f64) {
    let first = 0.5 * half * (start.stretch + middle.stretch);
    let second = 0.5 * half * (middle.stretch + end.stretch);
    let early = wrap_angle(middle.theta - start.theta) / first;
    let late = wrap_angle(end.theta - middle.theta) / second;
    let slope = (late - early) / (first + second);
    ([early - slope * first, late + slope * second], first + second)
}

#[derive(Clone, Copy)]
struct Sample {
    /// Direction of travel, rad.
    theta: f64,
    /// Length of the centre line for each metre of station.
    stretch: f64,
    is_folded: bool,
}

fn sample(leg: &Leg, s: f64, within: f64) -> Sample {
    let tangent = leg.road.geometry(within).at(s);
    let (centre, _) = leg.centre(s, within);
    let along = tangent.stretch * (1.0 - tangent.kappa * centre.t);
    let stretch = along.hypot(centre.slope);
    let backwards = if leg.exit() == End::Start { PI } else { 0.0 };
    Sample {
        theta: tangent.theta + centre.slope.atan2(along) + backwards,
        stretch,
        is_folded: !(along > 0.0 && stretch < MAX_STRETCH),
    }
}
