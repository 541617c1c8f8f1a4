//! Chooses one vehicle from a table of positions that holds several.

use std::collections::HashMap;

use super::waypoints::Waypoint;
use crate::formats::table::Source;
use crate::formats::{counted, excerpt};

/// An id with fewer rows than this on average counts the points, and not the vehicles.
const LEAST_ROWS: usize = 4;

/// Keeps the `points` of the vehicle that goes furthest, and says so. `ids` go by their places.
pub fn choose(points: &mut Vec<Waypoint>, ids: &[f64], source: &Source) -> Option<String> {
    let id = |point: &Waypoint| ids[point.place].to_bits();
    // Of each id: the place of its first point, its last point, and its way so far in m.
    let mut ways: HashMap<u64, (usize, Waypoint, f64)> = HashMap::new();
    for point in points.iter() {
        let (_, last, length) = ways.entry(id(point)).or_insert((point.place, *point, 0.0));
        *length += std::mem::replace(last, *point).distance(point.position());
    }
    // A plain `id` may as well be that of a piece of road, but two of those share no time.
    let overlaps = |pair: &[Waypoint]| id(&pair[0]) != id(&pair[1]) && pair[1].time <= pair[0].time;
    let is_vague = source.label.len() <= "name".len() && !source.is_named();
    if !(2..=points.len() / LEAST_ROWS).contains(&ways.len())
        || is_vague && !points.windows(2).any(overlaps)
    {
        return None;
    }
    let (&chosen, &(first, ..)) =
        ways.iter().max_by(|(_, a), (_, b)| a.2.total_cmp(&b.2).then(b.0.cmp(&a.0)))?;
    points.retain(|point| id(point) == chosen);
    Some(format!(
        "`{}` tells {} apart, and the one that goes furthest is driven: {} from row {} on",
        excerpt(&source.label),
        counted(ways.len(), "vehicle"),
        counted(points.len(), "row"),
        first + 1
    ))
}
