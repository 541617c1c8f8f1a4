//! A frame as a camera reports it: one polynomial, or points in the vehicle's frame.

use nalgebra::{Matrix4, Vector4};

use super::measurement::Pose;
use crate::formats::road::frame::Frame;

/// Distances at which a polynomial is fitted.
const FIT_POINTS: usize = 16;
/// A cubic y(x) ends where the lane has turned by this much, rad.
const MAX_TURN: f64 = 0.6;

/// A point of the lane's centre in the frame of the measuring point, with x along the yaw, m.
#[derive(Clone, Copy, Debug)]
pub struct LinePoint {
    pub x: f64,
    pub y: f64,
    pub y_std: f64,
    /// The cosine and the sine of the tangent's angle.
    pub tangent: [f64; 2],
}

/// The lane as a polynomial, seen from a measuring point.
#[derive(Clone, Copy, Debug)]
pub struct Lane {
    /// How far to the left its centre lies, m.
    pub offset: f64,
    /// Tangent angle minus yaw (rad), curvature (1/m) and dκ/ds (1/m²).
    pub mean: [f64; 3],
    /// Their standard deviations.
    pub std: [f64; 3],
    /// How far it holds, m.
    pub range: f64,
}

impl Lane {
    /// The clothoid that fits `frame` from the measuring point on, for at most `range` metres.
    ///
    /// It has the frame's tangent at that point. The mean curvature up to each distance is a line,
    /// which is fitted by least squares; so near points count most, as they do for a camera.
    pub fn clothoid(frame: &Frame, pose: Pose, range: f64) -> Self {
        let (origin, offset) = (pose.origin, -pose.offset);
        let start = frame.at(origin);
        let range = (frame.reach() - origin).clamp(0.0, range);
        if range == 0.0 {
            let [theta, kappa, dkappa] = start.mean;
            return Self { offset, mean: [theta - pose.yaw, kappa, dkappa], std: start.std, range };
        }
        let count = FIT_POINTS as f64;
        let middle = 0.5 * range * (count + 1.0) / count;
        let (mut sum, mut moment, mut spread) = (0.0, 0.0, 0.0);
        for index in 1..=FIT_POINTS {
            let l = range * index as f64 / count;
            let mean_curvature = (frame.at(origin + l).mean[0] - start.mean[0]) / l;
            sum += mean_curvature;
            moment += mean_curvature * (l - middle);
            spread += (l - middle) * (l - middle);
        }
        let slope = moment / spread;

        // Curvature and its rate each explain half of what the tangent's variance gains in range.
        let (near, far) = (start.std[0], frame.at(origin + range).std[0]);
        let growth = (0.5 * (far * far - near * near)).max(0.0).sqrt();
        Self {
            offset,
            mean: [start.mean[0] - pose.yaw, sum / count - slope * middle, 2.0 * slope],
            std: [near, growth / range, 2.0 * growth / (range * range)],
            range,
        }
    }

    /// The cubic y(x) that fits `frame` best, with `near_weight` times the weight on its near end.
    ///
    /// Its coefficients are no values of the road: where a bend begins within its range, even its
    /// offset is off.
    pub fn cubic(frame: &Frame, pose: Pose, range: f64, near_weight: f64) -> Self {
        let share = |index: usize| index as f64 / (FIT_POINTS - 1) as f64;
        let whole = (frame.reach() - pose.origin).clamp(0.0, range);
        let tangent = |index| frame.at(pose.origin + whole * share(index)).mean[0];
        let turn = |index| (tangent(index) - tangent(0)).abs();
        let seen = (1..FIT_POINTS).find(|&index| turn(index) > MAX_TURN).map_or(1.0, |index| {
            let (before, after) = (turn(index - 1), turn(index));
            share(index - 1) + share(1) * (MAX_TURN - before) / (after - before)
        });
        let clothoid = Self::clothoid(frame, pose, whole * seen);
        let length = clothoid.range;

        let line = trace_line(frame, pose, (0..FIT_POINTS).map(|index| length * share(index)));
        let (mut normal, mut projection) = (Matrix4::zeros(), Vector4::zeros());
        for (index, point) in line.iter().enumerate() {
            let weight = (1.0 + (near_weight - 1.0) * share(index)).recip();
            let x = point.x / length;
            let terms = weight * Vector4::new(1.0, x, x * x / 2.0, x * x * x / 6.0);
            normal += terms * terms.transpose();
            projection += terms * (weight * point.y);
        }
        // Without a road, or with the car across it, there is no such cubic.
        let range = line[FIT_POINTS - 1].x;
        let Some(factor) = normal.cholesky().filter(|_| range > 0.0) else {
            return clothoid;
        };
        let c = factor.solve(&projection);
        let mean = [c[1] / length, c[2] / length.powi(2), c[3] / length.powi(3)];
        Self { offset: c[0], mean, std: clothoid.std, range }
    }
}

/// The lane's centre at ascending `distances` along it from the measuring point, in m.
///
/// A point's deviation is that of a tangent error which is of one sign all the way.
pub fn trace_line(
    frame: &Frame,
    pose: Pose,
    distances: impl Iterator<Item = f64>,
) -> Vec<LinePoint> {
    let rates = |l: f64| {
        let point = frame.at(pose.origin + l);
        let (sin, cos) = libm::sincos(point.mean[0] - pose.yaw);
        [cos, sin, point.std[0]]
    };
    let (mut from, mut before) = (0.0, rates(0.0));
    let mut place = [pose.offset * before[1], -pose.offset * before[0], 0.0];
    let simpson = |to: f64| {
        let (middle, after) = (rates(0.5 * (from + to)), rates(to));
        let mean = |i: usize| (before[i] + 4.0 * middle[i] + after[i]) / 6.0;
        place = [0, 1, 2].map(|i| place[i] + (to - from) * mean(i));
        (from, before) = (to, after);
        LinePoint { x: place[0], y: place[1], y_std: place[2], tangent: [after[0], after[1]] }
    };
    distances.map(simpson).collect()
}
