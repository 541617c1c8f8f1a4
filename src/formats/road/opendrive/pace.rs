//! A sensible speed along a route: the limit, less in bends, with gentle changes.

use super::map::{Limit, in_force};
use crate::formats::road::Road;

/// Distance between the profile's points, m.
const SPACING: f64 = 1.0;
/// Comfortable accelerations, m/s².
const LATERAL: f64 = 2.0;
const LONGITUDINAL: f64 = 1.5;
/// The speed stays within these whatever the map says, m/s.
const SLOWEST: f64 = 2.0;
const FASTEST: f64 = 50.0;
/// A very short route is driven slowly enough to last this long, s.
const LEAST_DURATION: f64 = 4.0;

pub struct Pace {
    /// (station in m, speed in m/s).
    pub points: Vec<(f64, f64)>,
    /// Like `the map's limit; slower in bends`.
    pub origin: String,
}

/// `limits` are in order, the first at station 0.
pub fn plan(road: &Road, limits: &[(f64, Limit)]) -> Pace {
    let fastest = (road.length() / LEAST_DURATION).clamp(SLOWEST, FASTEST);
    let mut slowed = false;
    let mut points = Vec::new();
    for index in 0..=(road.length() / SPACING) as usize {
        let s = index as f64 * SPACING;
        let limit = in_force(limits, s).map_or(FASTEST, |limit| limit.1.speed);
        let in_bend = (LATERAL / road.at(s).kappa.abs()).sqrt();
        slowed |= in_bend < limit;
        points.push((s, limit.min(in_bend).clamp(SLOWEST, fastest)));
    }
    limit_gain(points.iter_mut());
    limit_gain(points.iter_mut().rev());

    let source = match limits.iter().filter(|limit| limit.1.stated).count() {
        0 => "the map states no limit",
        stated if stated == limits.len() => "the map's limit",
        _ => "the map's limit where it states one",
    };
    let bends = if slowed { "; slower in bends" } else { "" };
    Pace { points, origin: format!("{source}{bends}") }
}

/// Lowers each speed to what the car reaches from the point before.
fn limit_gain<'a>(points: impl Iterator<Item = &'a mut (f64, f64)>) {
    let mut before = f64::INFINITY;
    for (_, speed) in points {
        *speed = speed.min((before * before + 2.0 * LONGITUDINAL * SPACING).sqrt());
        before = *speed;
    }
}
