//! The free corridor: points of (station, left edge, right edge), linear between them.

use crate::sim::settings::Row;

/// The points that describe the corridor from the station `from` to the station `to`.
pub fn between(bounds: &[Row<3>], from: f64, to: f64) -> &[Row<3>] {
    let passed = bounds.partition_point(|Row([s, ..])| *s <= from);
    let seen = bounds.partition_point(|Row([s, ..])| *s <= to);
    if passed == bounds.len() || seen == 0 {
        return &[];
    }
    &bounds[passed.saturating_sub(1)..(seen + 1).min(bounds.len())]
}

/// The distance in m from the offset `d` to the nearer edge at `station`, if there are edges.
pub fn clearance(bounds: &[Row<3>], station: f64, d: f64) -> Option<f64> {
    let [Row(before), Row(after)] = between(bounds, station, station) else {
        return None;
    };
    let share = (station - before[0]) / (after[0] - before[0]);
    let edge = |side: usize| before[side] + share * (after[side] - before[side]);
    Some((edge(1) - d).min(d - edge(2)))
}
