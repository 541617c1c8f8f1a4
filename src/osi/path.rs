//! One polyline through a lane and those that continue it.
//!
//! Lanes are joined by where they lie, since the successors that a map names may be wrong or missing. One that
//! begins to the side of the last one's end is moved there, so that the step is no bend. It shows in the
//! offset once the car is on that lane.

use arrayvec::ArrayVec;

use super::map::{Found, Lane, Map, Origin};
use super::point::{Point, Pose, Vector};
use super::spline::{Fit, GAP, Spline};

const MAX_POINTS: usize = 512;
pub const MAX_LANES: usize = 32;
/// A path begins this far behind the car, in m.
const BEHIND: f64 = 15.0;
/// The tangents of a chord depend on this many points beyond it.
const SUPPORT: usize = 2;
/// The next lane is sought at these distances beyond an end, and this near to there; in m. The last finds the
/// neighbour of a lane that ends.
const PROBES: [[f64; 2]; 5] = [[1.0, 1.0], [4.0, 0.7], [8.0, 0.8], [16.0, 0.9], [1.0, 4.5]];
/// A branch is judged by how much it turns per metre, over at most this distance in m and in this many parts.
const BRANCH_LENGTH: f64 = 100.0;
const BRANCH_PARTS: u8 = 6;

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
    /// At a fork, 1 takes the left branch, −1 the right one, and 0 the straightest that is no ramp.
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
        let (mut length, mut beyond, mut shift) = (0.0, 0, Vector::default());
        // Half of the lanes are left for the way ahead.
        let most = self.lanes.len() + MAX_LANES / 2 - 1;
        while beyond < SUPPORT
            && !self.points.is_full()
            && let [.., before, last] = self.points[..]
        {
            index = index.wrapping_add_signed(way);
            let end = Pose { at: last.moved(shift, -1.0), direction: before.to(last).unit() };
            if let Some(point) = points.get(index).map(|point| point.moved(shift, 1.0)) {
                let chord = last.to(point);
                if chord.dot(end.direction) > 0.5 * GAP || chord.length() > 4.0 * GAP {
                    beyond += usize::from(length >= wish.reach);
                    length += chord.length();
                    self.points.push(point);
                }
            } else if self.lanes.len() < most
                && let Some((mut next, meets)) = successor(map, end, wish)
            {
                (points, way) = (map.line(&next.lane.centre), next.spline.sign as isize);
                index = next.spline.behind();
                if end.at.to(points[index]).dot(end.direction) > 0.0 {
                    index = index.wrapping_add_signed(-way);
                }
                if meets {
                    let s = next.spline.abreast(0.0, end.at);
                    shift = next.spline.pose(s).at.to(last);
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

/// The lane that goes on from the `end` of another, and whether it does so without a gap.
fn successor<'a>(map: &'a Map, end: Pose, wish: Wish) -> Option<(Found<'a>, bool)> {
    // In 1/m, so that any doubt but the least outweighs a bend.
    let cost = |lane: &Lane, spline: &mut Spline, fit: &Fit| {
        let room = spline.room(0.0, 1.0, BRANCH_LENGTH);
        let (mut direction, mut turn) = (end.direction, 0.0);
        for i in 1..=BRANCH_PARTS {
            let next = spline.pose(room * f64::from(i) / f64::from(BRANCH_PARTS)).direction;
            let left = std::mem::replace(&mut direction, next).cross(next);
            turn += if wish.turn == 0.0 { left.abs() } else { -wish.turn * left };
        }
        let turn = turn / room.max(1.0) + f64::from(lane.is_ramp && wish.turn == 0.0);
        let doubt = match lane.origin {
            _ if wish.known.contains(&lane.centre.id) => -10.0,
            Origin::Given => 0.0,
            Origin::Boundaries => 1e-4,
            Origin::Guessed => 10.0,
        };
        let aside = 5.0 * (fit.distance - 0.25).max(0.0);
        (fit.sine < 0.7 && room > 1e-3).then_some(turn + doubt + aside)
    };
    PROBES.iter().find_map(|&[distance, within]| {
        Some((map.best(end.ahead(distance), within, &cost)?, distance == PROBES[0][0]))
    })
}
