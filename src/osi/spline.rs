//! The smooth line that a polyline stands for.
//!
//! Each chord bows as a cubic with the tangents at its ends. Those are a circle's through three points,
//! unless a chord would then bow further than a writer lets it err. So a long straight stays straight
//! next to a bend.

use super::point::{Point, Pose, Vector};

/// The points of a polyline are at least this far apart, unless it has only two; in m.
pub const GAP: f64 = 0.9;
/// How far a chord bows if nothing else shows it, in m. OSI allows 0.05.
const SAG: f64 = 0.05;
/// In choosing a chord, a right angle to it counts as this distance, in m.
const ANGLE_LEVER: f64 = 3.0;

/// A reader of a polyline of two points or more, by a station that is 0 where it was begun.
#[derive(Clone)]
pub struct Spline<'a> {
    points: &'a [Point],
    /// 1 if stations grow in the order of the points, or −1.
    pub sign: f64,
    /// The present chord: its first point's index and station in that order, and its length in m.
    index: usize,
    start: f64,
    length: f64,
    /// The angles between it and the tangents at its ends, in rad; positive in a left bend.
    angles: Option<[f64; 2]>,
}

/// How a pose lies against a spline, at its station 0.
#[derive(Clone, Copy)]
pub struct Fit {
    pub foot: Pose,
    /// In m; beyond an end, from that end.
    pub distance: f64,
    /// The size of the sine of the angle between them.
    pub sine: f64,
}

impl Fit {
    /// In m.
    pub fn cost(&self) -> f64 {
        self.distance + ANGLE_LEVER * self.sine
    }
}

impl<'a> Spline<'a> {
    /// From the point of chord `index` that lies nearest to `pose`, in the direction that it faces.
    fn on_chord(points: &'a [Point], index: usize, pose: Pose) -> Self {
        let chord = points[index].to(points[index + 1]);
        let (length, sign) = (chord.length(), chord.dot(pose.direction).signum());
        let along = (points[index].to(pose.at).dot(chord) / length).max(0.0).min(length);
        Self { points, sign, index, start: -along, length, angles: None }
    }

    /// From the place that is nearest to `pose`, in the direction that it faces.
    #[inline(never)]
    pub fn nearest(points: &'a [Point], pose: Pose) -> (Self, Fit) {
        let mut best = (f64::INFINITY, 0);
        for (index, ends) in points.windows(2).enumerate() {
            let (chord, way) = (ends[0].to(ends[1]), ends[0].to(pose.at));
            let (square, along) = (chord.dot(chord), chord.dot(way));
            let beyond = (-along).max(along - square).max(0.0);
            let [aside, turned] = [chord.cross(way), ANGLE_LEVER * chord.cross(pose.direction)];
            let cost = beyond * beyond + aside * aside + turned * turned;
            if cost < best.0 * square {
                best = (cost / square, index);
            }
        }
        Self::on_chord(points, best.1, pose).settled(pose)
    }

    /// From the nearest place to `pose` that is close to its station 0.
    #[inline(never)]
    pub fn settled(mut self, pose: Pose) -> (Self, Fit) {
        self.angles = None;
        let s = self.abreast_within(0.0, pose.at);
        self.start -= self.sign * s;
        let foot = self.pose(0.0);
        let (distance, sine) = (foot.at.to(pose.at).length(), foot.direction.cross(pose.direction));
        (self, Fit { foot, distance, sine: sine.abs() })
    }

    /// From its first point on, or with a `sign` of −1 from its last.
    pub fn from_end(points: &'a [Point], sign: f64) -> Self {
        let index = if sign > 0.0 { 0 } else { points.len() - 2 };
        let length = points[index].to(points[index + 1]).length();
        let start = if sign > 0.0 { 0.0 } else { -length };
        Self { points, sign, index, start, length, angles: None }
    }

    /// The same place on a list that begins with the same points.
    pub fn on<'b>(&self, points: &'b [Point]) -> Spline<'b> {
        let Self { sign, index, start, length, angles, .. } = *self;
        Spline { points, sign, index, start, length, angles }
    }

    /// The index of the last point before the station 0.
    pub fn behind(&mut self) -> usize {
        self.seek(0.0);
        self.index + usize::from(self.sign < 0.0)
    }

    /// Moves to the chord of the station `s`, and returns the distance along it.
    #[inline(never)]
    fn seek(&mut self, s: f64) -> f64 {
        let (s, points) = (self.sign * s, self.points);
        let length = |index: usize| points[index].to(points[index + 1]).length();
        while s < self.start && self.index > 0 {
            (self.index, self.length, self.angles) = (self.index - 1, length(self.index - 1), None);
            self.start -= self.length;
        }
        while s > self.start + self.length && self.index + 2 < points.len() {
            self.start += self.length;
            (self.index, self.length, self.angles) = (self.index + 1, length(self.index + 1), None);
        }
        s - self.start
    }

    /// The place and the direction at the station `s`. Beyond its ends it goes on as it bends there.
    #[inline(never)]
    pub fn pose(&mut self, s: f64) -> Pose {
        let t = self.seek(s) / self.length;
        let (points, index) = (self.points, self.index);
        let [first, last] = *self.angles.get_or_insert_with(|| angles(points, index));
        let (chord, angle) = (points[index].to(points[index + 1]), first + t * (last - first));
        let (bow, slope) =
            (t * (t - 1.0) * angle, (2.0 * t - 1.0) * angle + t * (t - 1.0) * (last - first));
        let tangent = Vector(chord.0 - slope * chord.1, chord.1 + slope * chord.0);
        Pose {
            at: points[index].towards(points[index + 1], t).moved(chord.left(), bow),
            direction: tangent.unit().times(self.sign),
        }
    }

    /// The station near `s` that is abreast of `point`.
    #[inline(never)]
    pub fn abreast(&mut self, mut s: f64, point: Point) -> f64 {
        for _ in 0..3 {
            let Pose { at, direction } = self.pose(s);
            s += at.to(point).dot(direction);
        }
        s
    }

    /// The same, but no further than its ends.
    pub fn abreast_within(&mut self, s: f64, point: Point) -> f64 {
        let s = self.abreast(s, point);
        self.room(0.0, s.signum(), s.abs()).copysign(s)
    }

    /// The distance from the station `s` to the first point that is `least` metres away or more, or else
    /// to the end. With a `way` of −1 it looks back.
    #[inline(never)]
    pub fn to_point(&self, s: f64, way: f64, least: f64) -> f64 {
        let mut there = self.clone();
        let along = there.seek(s + way * least);
        least + if way == self.sign { there.length - along } else { along }
    }

    /// The distance from the station `s` to the end, or `most` if that is less.
    pub fn room(&self, s: f64, way: f64, most: f64) -> f64 {
        self.to_point(s, way, most).min(most)
    }
}

/// The angles between chord `index` and the tangents at its ends.
#[inline(never)]
fn angles(points: &[Point], index: usize) -> [f64; 2] {
    // The chords from two before it to two after it; one that is not there has no length.
    let (mut lengths, mut directions) = ([0.0; 5], [Vector::default(); 5]);
    for j in 0..5 {
        if let Some([from, to]) = (index + j).checked_sub(2).and_then(|i| points.get(i..i + 2)) {
            lengths[j] = from.to(*to).length();
            directions[j] = from.to(*to).times(lengths[j].recip());
        }
    }
    // The turn from each to the next, by Nicholas of Cusa's formula.
    let turn = |j: usize| {
        let Vector(cos, sin) = directions[j].resolve(directions[j + 1]);
        3.0 * sin / (2.0 + cos)
    };
    // Chord `j` may bow by the usual sag, or as much as the turn to its `other` neighbour proves.
    let most = |j: usize, other: usize| {
        let proven = turn(j.min(other)).abs() * lengths[other] / (lengths[j] + lengths[other]);
        proven.max(4.0 * SAG / lengths[j])
    };
    // The part of the turn after chord `j` that lies before the tangent.
    let part = |j: usize| {
        let (whole, before, after) = (turn(j).abs(), most(j, j - 1), most(j + 1, j + 2));
        let stretch = (whole / (before + after)).max(1.0);
        let circle = whole * lengths[j] / (lengths[j] + lengths[j + 1]);
        circle.max(whole - stretch * after).min(stretch * before).copysign(turn(j))
    };
    let first = (lengths[1] > 0.0).then(|| turn(1) - part(1));
    let last = (lengths[3] > 0.0).then(|| part(2));
    [first.or(last).unwrap_or(0.0), last.or(first).unwrap_or(0.0)]
}
