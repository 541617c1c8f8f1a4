//! Chooses one vehicle from a table of positions that holds several.

use std::collections::HashMap;

use super::steps::UNUSUAL;
use super::strays::HARDEST_TURN;
use super::waypoints::Waypoint;
use crate::formats::table::Source;
use crate::formats::{counted, excerpt};

/// An id with fewer rows than this on average counts the points, and not the vehicles.
const LEAST_ROWS: usize = 4;
/// One car's next point lies no further than this beside its way (m), and so many times what is usual.
const ASIDE: f64 = 1.0;
const SWERVES: f64 = 3.0;
/// Rows that take turns are looked for among so many at a time, for up to a quarter as many vehicles.
const WINDOW: usize = 200;
/// They do if no car turns as they do, while every so-manyth row lies this many times nearer to a
/// smooth way, and moves that far (m).
const SMOOTHER: f64 = 4.0;
const LEAST_WAY: f64 = 10.0;

/// Keeps the `points` of the vehicle that goes furthest, and says so. `ids` go by their places.
pub fn choose(points: &mut Vec<Waypoint>, ids: &[f64], source: &Source) -> Option<String> {
    let id = |point: &Waypoint| ids[point.place].to_bits();
    // Of each id: the place of its first point, its last point, and its way so far in m.
    let mut ways: HashMap<u64, (usize, Waypoint, f64)> = HashMap::new();
    for point in points.iter() {
        let (_, last, length) = ways.entry(id(point)).or_insert((point.place, *point, 0.0));
        *length += std::mem::replace(last, *point).distance(point.position());
    }
    // The id may as well be that of a piece of road, or of what a radar follows.
    let tells_apart = || match points.iter().any(|point| !point.time.is_nan()) {
        true => breaks_off(points, id),
        false => source.label.len() > "name".len() || jumps_or_returns(points, id, ways.len()),
    };
    if !(2..=points.len() / LEAST_ROWS).contains(&ways.len())
        || !(source.is_named() || tells_apart())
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

/// Whether, at most changes of the `id`, the time stands or the way does not go on.
fn breaks_off(points: &[Waypoint], id: impl Fn(&Waypoint) -> u64) -> bool {
    let mut points = points.to_vec();
    points.dedup_by_key(|point| point.position());
    let swerve = |three: &[Waypoint]| three[2].aside([three[0], three[1]], 1.0..f64::INFINITY);
    let own = points.windows(3).filter(|three| three.iter().all(|p| id(p) == id(&three[0])));
    let mut usual: Vec<_> = own.map(swerve).collect();
    usual.sort_by(f64::total_cmp);
    let most = ASIDE + SWERVES * usual.get(9 * usual.len() / 10).unwrap_or(&0.0);
    let changes = || points.windows(3).filter(|three| id(&three[1]) != id(&three[2]));
    let breaks = changes().filter(|three| three[2].time <= three[1].time || swerve(three) > most);
    2 * breaks.count() >= changes().count()
}

/// Whether the `count` ids come back again and again, or the position jumps at most of their changes. A
/// drawn road may have a corner there.
fn jumps_or_returns(points: &[Waypoint], id: impl Fn(&Waypoint) -> u64, count: usize) -> bool {
    let changes = || points.windows(4).filter(|four| id(&four[1]) != id(&four[2]));
    let jumps = changes().filter(|four| {
        let [before, step, after] = [0, 1, 2].map(|i| four[i].distance(four[i + 1].position()));
        step > UNUSUAL * before.max(after)
    });
    let total = changes().count();
    total > 2 * count && 2 * total > points.len() || 2 * jumps.count() > total
}

/// The first of the timed `points` from which several vehicles take turns, and how many they are.
pub fn taking_turns(points: &[Waypoint]) -> Option<(usize, usize)> {
    points.chunks(WINDOW).find_map(|window| {
        let misses = |stride: usize| {
            let miss =
                move |span: &[Waypoint]| span[stride].aside([span[0], span[2 * stride]], 0.0..1.0);
            window.windows(2 * stride + 1).map(miss)
        };
        let interval = (window[window.len() - 1].time - window[0].time) / window.len() as f64;
        let most = ASIDE + 0.5 * HARDEST_TURN * interval * interval;
        (LEAST_ROWS * misses(1).filter(|&miss| miss > most).count() > window.len()).then_some(())?;

        let roughness = |stride| misses(stride).sum::<f64>() / misses(stride).len() as f64;
        let moves = |stride: usize| {
            let last = &window[(window.len() / stride - 1) * stride..];
            window[..stride].iter().zip(last).any(|(a, b)| a.distance(b.position()) > LEAST_WAY)
        };
        let (smooth, mut strides) = (roughness(1) / SMOOTHER, 2..=window.len() / LEAST_ROWS);
        Some((
            window[0].place,
            strides.find(|&stride| roughness(stride) < smooth && moves(stride))?,
        ))
    })
}
