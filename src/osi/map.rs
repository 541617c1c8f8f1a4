//! The lanes of a ground truth, or the boundaries that a sensor has detected, as polylines.

use super::point::{Point, Pose};
use super::pool::{Pool, Span};
use super::spline::{Fit, GAP, Spline};
use super::wire::{NO_ID, Result};
use crate::stored::{Stored, Visitor, stored};

/// Lanes are this wide, in m. Boundaries that say otherwise are not both the lane's.
pub const WIDTHS: std::ops::RangeInclusive<f64> = 2.0..=5.5;
/// A shorter line has no direction, in m.
const SHORTEST: f64 = 0.05;
/// A lane that lies this far above or below is on another level, in m.
const STOREY: f32 = 3.0;

#[derive(Clone, Default)]
pub struct Map {
    pub points: Pool<Point>,
    /// In the order of their ids, once the map is complete.
    pub boundaries: Pool<Line>,
    pub lanes: Pool<Lane>,
    pub references: Pool<Reference>,
}

stored!(Map {
    points: "points",
    boundaries: "boundaries",
    lanes: "lanes",
    references: "references"
});

/// A polyline of no points, or of two or more.
#[derive(Clone, Copy, Default)]
pub struct Line {
    pub id: u64,
    pub points: Span,
    /// The least and the largest x and y.
    extent: [f64; 4],
}

stored!(Line { id: "id", points: "points", extent: "extent" });

/// A line that is being added.
pub struct Draft {
    pub start: usize,
    /// The last point that is to stay, and whether another has come after it.
    kept: Option<Point>,
    is_crowded: bool,
}

#[derive(Clone, Copy, Default)]
pub struct Lane {
    pub centre: Line,
    pub origin: Origin,
    pub references: Span,
    pub is_junction: bool,
    pub is_ramp: bool,
    /// Whether traffic runs against the order of the points.
    pub is_reversed: bool,
}

stored!(Lane {
    centre: "centre",
    origin: "origin",
    references: "references",
    is_junction: "is_junction",
    is_ramp: "is_ramp",
    is_reversed: "is_reversed"
});

/// Where a lane's centre line comes from, the surest first.
#[derive(Clone, Copy, Default, PartialEq)]
pub enum Origin {
    #[default]
    Given,
    Boundaries,
    /// It joins two lanes that are said to be connected.
    Guessed,
}

/// What a lane says of a boundary or of another lane.
#[derive(Clone, Copy, Default)]
pub struct Reference {
    pub role: Role,
    pub id: u64,
}

stored!(Reference { role: "role", id: "id" });

#[derive(Clone, Copy, Default, PartialEq)]
pub enum Role {
    #[default]
    Left,
    Right,
    /// Those of one pairing follow each other.
    Before,
    After,
}

impl Stored for Origin {
    fn visit(&mut self, visitor: &mut Visitor) {
        visitor.choice(self, &[Self::Given, Self::Boundaries, Self::Guessed]);
    }
}

impl Stored for Role {
    fn visit(&mut self, visitor: &mut Visitor) {
        visitor.choice(self, &[Self::Left, Self::Right, Self::Before, Self::After]);
    }
}

impl Line {
    pub fn is_empty(&self) -> bool {
        self.points.start == self.points.end
    }

    /// False if it is certainly further than `distance` from `point`.
    pub fn may_be_near(&self, point: Point, distance: f64) -> bool {
        let [west, east, south, north] = self.extent;
        (west - point.x).max(point.x - east).max(south - point.y).max(point.y - north) < distance
    }
}

impl Map {
    /// Makes room for what a message of this many `bytes` usually holds.
    pub fn make_room(&mut self, bytes: usize) {
        self.points.make_room(bytes / 16);
        self.boundaries.make_room(bytes / 256);
        self.lanes.make_room(bytes / 256);
        self.references.make_room(bytes / 32);
    }

    pub fn clear(&mut self) {
        self.points.truncate(0);
        self.boundaries.truncate(0);
        self.lanes.truncate(0);
        self.references.truncate(0);
    }

    /// Begins a line at the end of the points.
    pub fn begin_line(&self) -> Draft {
        Draft { start: self.points.len(), kept: None, is_crowded: false }
    }

    /// Adds a point to a line. One that is too near the point before it stays only until the next comes.
    #[inline(always)]
    pub fn add_point(&mut self, line: &mut Draft, point: Option<Point>) -> Result {
        let Some(point) = point else { return Ok(()) };
        if line.is_crowded {
            self.points.truncate(self.points.len() - 1);
        }
        line.is_crowded = line.kept.is_some_and(|kept| is_crowded(kept, point));
        if !line.is_crowded {
            line.kept = Some(point);
        }
        self.points.push(point)
    }

    /// Ends the line that begins at `start`, and drops it if it is a single place.
    #[inline(never)]
    pub fn end_line(&mut self, start: usize, id: u64) -> Line {
        let mut end = self.points.len();
        while let [_, .., before, last] = &mut self.points[start..end]
            && is_crowded(*before, *last)
        {
            (*before, end) = (*last, end - 1);
        }
        let is_line = matches!(self.points[start..end], [a, b, ..] if a.to(b).length() > SHORTEST);
        self.points.truncate(if is_line { end } else { start });
        let mut extent = [f64::MAX, f64::MIN, f64::MAX, f64::MIN];
        for &Point { x, y, .. } in &self.points[start..] {
            let least = |a: f64, b: f64| if a < b { a } else { b };
            let most = |a: f64, b: f64| if a > b { a } else { b };
            extent =
                [least(extent[0], x), most(extent[1], x), least(extent[2], y), most(extent[3], y)];
        }
        Line { id, points: self.points.since(start), extent }
    }

    pub fn line(&self, line: &Line) -> &[Point] {
        self.points.span(line.points)
    }

    pub fn has_lanes(&self) -> bool {
        self.lanes.iter().any(|lane| !lane.centre.is_empty())
    }

    /// The boundary of a `reference` in this `role`, if it has points.
    #[inline(never)]
    pub fn boundary(&self, reference: Reference, role: Role) -> Option<Line> {
        (reference.role == role && reference.id != NO_ID).then_some(())?;
        let index = self.boundaries.binary_search_by_key(&reference.id, |line| line.id).ok()?;
        Some(self.boundaries[index])
    }

    /// The lane within `distance` of `pose` whose `cost` is least, of those that have one.
    #[inline(never)]
    pub fn best(
        &self,
        pose: Pose,
        distance: f64,
        cost: &dyn Fn(&Lane, &mut Spline, &Fit) -> Option<f64>,
    ) -> Option<Found<'_>> {
        let (mut best, mut least) = (None, f64::INFINITY);
        for lane in self.lanes.iter().filter(|lane| lane.centre.may_be_near(pose.at, distance)) {
            let (mut spline, fit) = Spline::nearest(self.line(&lane.centre), pose);
            let cost = if fit.distance < distance { cost(lane, &mut spline, &fit) } else { None };
            let level = if (fit.foot.at.z - pose.at.z).abs() > STOREY { 100.0 } else { 0.0 };
            if let Some(cost) = cost.map(|cost| cost + level).filter(|cost| *cost < least) {
                (best, least) = (Some(Found { lane, spline, fit }), cost);
            }
        }
        best
    }

    /// The width of `lane` at a `pose` on its centre line, in m, if its boundaries tell it.
    pub fn width(&self, lane: &Lane, pose: Pose) -> Option<f64> {
        let mut halves = [f64::INFINITY; 2];
        for &reference in self.references.span(lane.references) {
            for (half, role) in halves.iter_mut().zip([Role::Left, Role::Right]) {
                if let Some(line) = self.boundary(reference, role)
                    && line.may_be_near(pose.at, *WIDTHS.end())
                {
                    *half = half.min(Spline::nearest(self.line(&line), pose).1.distance);
                }
            }
        }
        Some(halves[0] + halves[1]).filter(|width| WIDTHS.contains(width))
    }
}

/// A lane, read from the place that is nearest to a pose.
#[derive(Clone)]
pub struct Found<'a> {
    pub lane: &'a Lane,
    pub spline: Spline<'a>,
    pub fit: Fit,
}

fn is_crowded(a: Point, b: Point) -> bool {
    a.to(b).dot(a.to(b)) < GAP * GAP
}
