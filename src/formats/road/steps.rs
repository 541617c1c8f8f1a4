//! The steps from point to point of a recording, and what is usual among them.

use super::waypoints::Waypoint;

/// A step is unusual if it takes so many times as long, or is so many times as long, as nine in ten.
pub const UNUSUAL: f64 = 4.5;
/// Directions are taken over this distance, m.
pub const BASE: f64 = 8.0;

pub fn steps(points: &[Waypoint]) -> impl Iterator<Item = f64> {
    points.windows(2).map(|pair| pair[0].distance(pair[1].position()))
}

pub fn direction(from: &Waypoint, to: &Waypoint) -> f64 {
    (to.y - from.y).atan2(to.x - from.x)
}

/// What nine in ten steps stay within.
pub struct Usual {
    /// In m, and in s; NaN without times.
    pub length: f64,
    pub time: f64,
    /// Whether they are so alike that a clock took the points, and not a pen.
    pub is_even: bool,
}

impl Usual {
    pub fn of(points: &[Waypoint]) -> Option<Self> {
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
}
