//! Lists of points, as roads, speeds and other profiles are given.

use std::fmt;

/// Why a list of points gives no road or speed profile.
#[derive(Clone, Debug, PartialEq)]
pub struct BadPoint {
    /// Counted from 0.
    pub index: usize,
    pub cause: String,
}

impl BadPoint {
    pub(crate) fn new(index: usize, cause: impl Into<String>) -> Self {
        Self { index, cause: cause.into() }
    }
}

impl fmt::Display for BadPoint {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "point {}: {}", self.index + 1, self.cause)
    }
}

/// The value at `key` of a line through `points`, which ascend; held beyond both ends.
pub(crate) fn interpolate(points: &[(f64, f64)], key: f64) -> f64 {
    interpolate_by(points, |&point| point, key)
}

/// The same for `items` that each give a `point`.
pub(crate) fn interpolate_by<T>(items: &[T], point: impl Fn(&T) -> (f64, f64), key: f64) -> f64 {
    let next = items.partition_point(|item| point(item).0 <= key);
    let (from, low) = point(&items[next.saturating_sub(1)]);
    match items.get(next).map(point) {
        Some((to, high)) if next > 0 => low + (high - low) * (key - from) / (to - from),
        _ => low,
    }
}
