//! Which lane of a map the host follows. It keeps to a lane until it has left it.

use super::Fault;
use super::map::{Found, Lane, Map, Origin};
use super::path::{MAX_LANES, Path, Wish};
use super::point::Pose;
use super::spline::{Fit, Spline};
use super::wire::Result;
use crate::stored::stored;

/// A host that is further from every lane is on none, in m.
const FARTHEST: f64 = 10.0;
/// It has left its lane once it is this far over the line, in m.
const HYSTERESIS: f64 = 0.05;
/// It may have taken another branch if it heads this far off its own, in rad.
const OFF_COURSE: f64 = 0.06;
/// Branches of one fork have ends within this distance, in m.
const FORK: f64 = 1.0;

/// The lanes of the last path.
#[derive(Clone, Default)]
pub struct Route {
    lanes: [u64; MAX_LANES],
    count: usize,
}

stored!(Route { lanes: "lanes", count: "count" });

impl Route {
    /// Traces the `path` of a host with its rear axle at `pose`, where its yaw is its direction of travel.
    /// Returns the lane's width, if the map tells it; else it counts as `usual_width`.
    pub fn follow(
        &mut self,
        map: &Map,
        pose: Pose,
        (wish, usual_width): (Wish, f64),
        path: &mut Path,
    ) -> Result<Option<f64>> {
        let known = &self.lanes[..self.count];
        let (wish, is_known) =
            (Wish { known, ..wish }, |lane: &Lane| known.contains(&lane.centre.id));
        let mut take = |found: &Found| {
            path.trace(map, found, wish);
            (path.spline(pose).1, map.width(found.lane, found.fit.foot))
        };
        let cost = |lane: &Lane, fit: &Fit| fit.cost() + 0.1 * f64::from(lane.origin as u8);
        let nearest = |is_wanted: &dyn Fn(&Lane, &Fit) -> bool| {
            map.best(pose, FARTHEST, &|lane, _: &mut Spline, fit| {
                is_wanted(lane, fit).then(|| cost(lane, fit))
            })
        };
        let kept = map.best(pose, FARTHEST, &|lane, _, fit| is_known(lane).then_some(fit.distance));
        let kept = kept.or_else(|| nearest(&|_, _| true)).ok_or(Fault::NoLane)?;
        let (own, mut width) = take(&kept);
        let other = if own.distance > 0.5 * width.unwrap_or(usual_width) + HYSTERESIS {
            nearest(&|lane, fit| {
                let is_real = lane.origin != Origin::Guessed || kept.lane.origin == Origin::Guessed;
                is_real && fit.distance < own.distance - HYSTERESIS && fit.sine < 0.7
            })
        } else if own.sine > OFF_COURSE && wish.turn == 0.0 {
            nearest(&|lane, fit| {
                let fits = fit.sine < 0.5 * own.sine && fit.distance < own.distance + 0.1;
                fits && !is_known(lane) && share_an_end(map, lane, kept.lane)
            })
        } else {
            None
        };
        if let Some(other) = other {
            width = take(&other).1;
        }
        self.count = path.lanes.len();
        self.lanes[..self.count].copy_from_slice(&path.lanes);
        Ok(width)
    }
}

fn share_an_end(map: &Map, a: &Lane, b: &Lane) -> bool {
    let ends = |lane: &Lane| [lane.centre.points.start, lane.centre.points.end - 1];
    let meet = |i: usize, j: usize| map.points[i].to(map.points[j]).length() < FORK;
    ends(a).into_iter().any(|i| ends(b).into_iter().any(|j| meet(i, j)))
}
