//! One polyline through a lane and those that continue it.
//!
//! Lanes are joined by where they lie, since the successors that a map names may be wrong or missing.

use arrayvec::ArrayVec;

use super::map::{Found, Lane, Map, Origin};
use super::point::{Point, Pose};
use super::spline::{Fit, GAP, Spline};

const MAX_POINTS: usize = 512;
pub const MAX_LANES: usize = 32;
/// A path begins this far behind the car, in m.
const BEHIND: f64 = 15.0;
/// The tangents of a chord depend on this many points beyond it.
const SUPPORT: usize = 2;
/// The next lane is sought at these distances beyond an end, and this near to there; in m.
const PROBES: [[f64; 2]; 4] = [[1.0, 0.6], [4.0, 0.7], [8.0, 0.8], [16.0, 0.9]];
/// A branch is judged by the bearing of its point this far on, in m.
const BRANCH_LENGTH: f64 = 25.0;

#[derive(Default)]
pub struct Path {
    points: ArrayVec<Point, MAX_POINTS>,
    pub lanes: ArrayVec<u64, MAX_LANES>,
    /// The index of the point behind the car.
    behind: usize,
}

/// Which way to go.
#[derive(Clone, Copy, Default)]
pub struct Wish<'a> {
    /// How far ahead, in m.
    pub reach: f64,
    /// At a fork, 1 takes the left branch, −1 the right one, and 0 the straightest.
    pub turn: f64,
    /// The lanes that the car has come by.
    pub known: &'a [u64],
}

impl Path {
    #[inline(never)]
    pub fn trace(&mut self, map: &Map, from: &Found, wish: Wish) {
        self.points.clear();
        self.lanes.clear();
        self.lanes.push(from.lane.centre.id);
        let (behind, way) = (from.spline.clone().behind(), from.spline.sign as isize);
        let points = map.line(&from.lane.centre);
        self.points.push(points[behind.wrapping_add_signed(way)]);
        self.points.push(points[behind]);
        self.extend(map, (points, behind, -way), Wish { reach: BEHIND, turn: 0.0, ..wish });
        self.points.reverse();
        self.behind = self.points.len() - 2;
        let ahead = behind.wrapping_add_signed(way);
        let reach = wish.reach - from.spline.to_point(0.0, 1.0, 0.0);
        self.extend(map, (points, ahead, way), Wish { reach, known: &[], ..wish });
    }

    /// Goes on from the point `index` of `points`, which is its last one, in steps of `way`.
    #[inline(never)]
    fn extend<'a>(
        &mut self,
        map: &'a Map,
        (mut points, mut index, mut way): (&'a [Point], usize, isize),
        wish: Wish,
    ) {
        let (mut length, mut beyond) = (0.0, 0);
        // Half of the lanes are left for the way ahead.
        let most = self.lanes.len() + MAX_LANES / 2 - 1;
        while beyond < SUPPORT
            && !self.points.is_full()
            && let [.., before, last] = self.points[..]
        {
            index = index.wrapping_add_signed(way);
            if let Some(&point) = points.get(index) {
                let chord = last.to(point);
                if chord.dot(before.to(last).unit()) > 0.5 * GAP || chord.length() > 4.0 * GAP {
                    beyond += usize::from(length >= wish.reach);
                    length += chord.length();
                    self.points.push(point);
                }
            } else if self.lanes.len() < most
                && let Some(mut next) =
                    successor(map, Pose { at: last, direction: before.to(last).unit() }, wish)
            {
                (points, way) = (map.line(&next.lane.centre), next.spline.sign as isize);
                index = next.spline.behind();
                if last.to(points[index]).dot(before.to(last)) > 0.0 {
                    index = index.wrapping_add_signed(-way);
                }
                self.lanes.push(next.lane.centre.id);
            } else {
                break;
            }
        }
    }

    /// From the place that is nearest to `pose`. That is sought near the car, since a path may cross itself.
    pub fn spline(&self, pose: Pose) -> (Spline<'_>, Fit) {
        let near = &self.points[..self.points.len().min(self.behind + BEHIND as usize)];
        let spline = Spline::nearest(near, pose).0.on(&self.points);
        spline.settled(pose)
    }
}

/// The lane that goes on from the `end` of another.
fn successor<'a>(map: &'a Map, end: Pose, wish: Wish) -> Option<Found<'a>> {
    let cost = |lane: &Lane, spline: &mut Spline, fit: &Fit| {
        let far = spline.pose(spline.room(0.0, 1.0, BRANCH_LENGTH)).at;
        let bearing = end.direction.cross(end.at.to(far).unit());
        let turn = if wish.turn == 0.0 { bearing.abs() } else { -wish.turn * bearing };
        let doubt = match lane.origin {
            _ if wish.known.contains(&lane.centre.id) => -10.0,
            Origin::Given => 0.0,
            Origin::Boundaries => 0.01,
            Origin::Guessed => 10.0,
        };
        (fit.sine < 0.7).then_some(turn + doubt + (fit.distance - 0.25).max(0.0))
    };
    PROBES.iter().find_map(|&[distance, within]| map.best(end.ahead(distance), within, &cost))
}
