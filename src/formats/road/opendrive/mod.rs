//! Routes through ASAM OpenDRIVE maps.
//!
//! `parse` streams the file into a `map`, `network` links its lanes and picks a chain of them,
//! `pieces` cuts that chain up, `folds` takes out what no car can drive, `centre` joins the rest,
//! and `pace` gives it a speed.

mod centre;
mod folds;
mod geometry;
mod map;
mod network;
mod pace;
mod parse;
mod pieces;
mod records;

use std::path::Path;

use super::Road;
use super::speed::SpeedProfile;
use crate::formats::{Error, Result, excerpt, xml};
use map::Leg;
use network::Network;

/// A route is cut at this length of reference line, m.
const MAX_ROUTE: f64 = 200e3;
/// A geometry that ends this far from the next one's start is mentioned, or refused, m.
const NOTABLE_GAP: f64 = 0.01;
const MAX_GAP: f64 = 1.0;
/// A sideways jump of the lane centre that is mentioned, m.
const NOTABLE_JUMP: f64 = 0.1;
/// Roads that a description lists.
const LISTED_ROADS: usize = 8;

/// Where a route starts. What is left open is chosen so that the route is longest.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Choice {
    pub road: Option<String>,
    pub lane: Option<i32>,
}

/// A lane's centre along linked roads, in its direction of travel.
#[derive(Clone, Debug)]
pub struct Route {
    pub road: Road,
    /// By station: the speed limit, less in bends.
    pub speed: SpeedProfile,
    /// Say which lanes were chosen, and which speed.
    pub course: String,
    pub pace: String,
    /// What is wrong with the map along it, or left out.
    pub remarks: Vec<String>,
    /// The largest distance from a geometry's computed end to the next one's stated start, m.
    pub largest_gap: f64,
}

/// Reads a map and follows a lane through it.
pub fn read(path: impl AsRef<Path>, choice: Choice) -> Result<Route> {
    let path = path.as_ref();
    let map = parse::read(path)?;
    let (legs, cut) =
        Network::new(&map).route(&choice, MAX_ROUTE).map_err(|cause| Error::new(path, cause))?;
    let pieces = pieces::cut(&legs);
    if pieces.is_empty() {
        return Err(Error::new(path, format!("{} has no length", name(&legs))));
    }
    let folds::Passage { pieces, mut remarks } =
        folds::pass(&legs, &pieces, choice.road.is_some()).map_err(|fault| fault.locate(path))?;
    let centre = centre::join(&legs, &pieces);
    let legs = &legs[pieces[0].leg..=pieces[pieces.len() - 1].leg];
    let largest_gap = largest_gap(legs).map_err(|fault| fault.locate(path))?;
    let road = Road::from_curvature(&centre.curvature, centre.theta0)
        .map_err(|bad| Error::new(path, format!("{}: {}", name(legs), bad.cause)))?;
    let pace = pace::plan(&road, &centre.limits);
    let speed = SpeedProfile::by_station(pace.points).map_err(|bad| Error::new(path, bad.cause))?;

    let mut course = format!("{}, {:.0} m", name(legs), road.length());
    if let Some(radius) = Some(1.0 / road.max_curvature()).filter(|&radius| radius < 1e5) {
        course += &format!(", tightest radius {radius:.0} m");
    }
    remarks.extend(cut.then(|| format!("cut at {} km", MAX_ROUTE / 1e3)));
    if let Some(leg) = legs.iter().find(|leg| leg.road.has_temporary_lanes) {
        let id = excerpt(&leg.road.id);
        remarks.push(format!("road {id} has a temporary lane layer; the permanent one is driven"));
    }
    if largest_gap > NOTABLE_GAP {
        remarks.push(format!("gaps of up to {largest_gap:.2} m between geometries are closed"));
    }
    if centre.largest_jump > NOTABLE_JUMP {
        let jump = centre.largest_jump;
        remarks.push(format!("jumps of the lane centre of up to {jump:.1} m are closed"));
    }
    Ok(Route { road, pace: speed.summary(&pace.origin), speed, course, remarks, largest_gap })
}

/// Like `lane -1 of road 0, then roads 3, 1`.
fn name(legs: &[Leg]) -> String {
    let mut ids: Vec<_> = legs.iter().map(|leg| leg.road.id.as_str()).collect();
    ids.dedup();
    let start = format!("lane {} of road {}", legs[0].lane.id, excerpt(ids[0]));
    let listed: Vec<_> = ids[1..].iter().take(LISTED_ROADS).map(|id| excerpt(id)).collect();
    let (more, listed) = (ids.len() - 1 - listed.len(), listed.join(", "));
    match (ids.len(), more) {
        (1, _) => start,
        (2, _) => format!("{start}, then road {listed}"),
        (_, 0) => format!("{start}, then roads {listed}"),
        _ => format!("{start}, then roads {listed} and {more} more"),
    }
}

/// Checks each geometry's computed end against the next one's stated start, on the route's roads.
fn largest_gap(legs: &[Leg]) -> std::result::Result<f64, xml::Fault> {
    let mut roads: Vec<_> = legs.iter().map(|leg| leg.road).collect();
    roads.sort_by_key(|road| road.offset);
    roads.dedup_by_key(|road| road.offset);
    let mut largest = 0.0_f64;
    for pair in roads.iter().flat_map(|road| road.geometries.windows(2)) {
        let (x, y) = pair[0].position(pair[0].s + pair[0].length);
        let gap = (pair[1].x - x).hypot(pair[1].y - y);
        if !(..=MAX_GAP).contains(&gap) {
            let cause = format!("this geometry starts {gap:.2} m from where the one before ends");
            return Err(xml::Fault { offset: pair[1].offset, cause });
        }
        largest = largest.max(gap);
    }
    Ok(largest)
}
