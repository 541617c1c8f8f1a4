//! A believed road: tangent, curvature and their uncertainty at any station.

use arrayvec::ArrayVec;

use crate::math::mean::decayed;

/// Room for the filter's knots and a frame's points beyond it.
const CAPACITY: usize = 64;
/// Distance past the last point over which its change of curvature fades out, in m.
const FADE: f64 = 10.0;
/// Unknown curvature past the last point, in 1/m: the tangent's deviation grows by it per metre.
const UNSEEN_KAPPA: f64 = 1e-4;
/// Unknown change of curvature there, in 1/m².
const UNSEEN_DKAPPA: f64 = 2e-6;

/// The belief at one station.
#[derive(Clone, Copy, Debug, Default)]
pub struct RoadPoint {
    /// m
    pub s: f64,
    /// rad, unwrapped
    pub theta: f64,
    /// 1/m
    pub kappa: f64,
    /// 1/m²
    pub dkappa: f64,
    /// Standard deviations of `theta`, `kappa` and `dkappa`.
    pub std: [f64; 3],
    /// Standard deviation of the lane's lateral position, seen from the car; in m. Only the filter
    /// knows it.
    pub offset_std: f64,
    /// `∫θ ds` from the curve's first point, in m.
    pub area: f64,
}

/// Points in ascending order; at least one before it is read.
#[derive(Clone, Debug, Default)]
pub struct Curve {
    points: ArrayVec<RoadPoint, CAPACITY>,
}

impl Curve {
    pub fn clear(&mut self) {
        self.points.clear();
    }

    /// Appends a point, and works out its `area`.
    pub fn push(&mut self, mut point: RoadPoint) {
        point.area = 0.0;
        if let Some(last) = self.points.last() {
            point.s = if point.s > last.s { point.s } else { last.s };
            let h = point.s - last.s;
            let mean =
                0.5 * (last.theta + point.theta) + h * (last.kappa - point.kappa) * (1.0 / 12.0);
            point.area = last.area + h * mean;
        }
        self.points.push(point);
    }

    pub fn points(&self) -> &[RoadPoint] {
        &self.points
    }

    pub fn points_mut(&mut self) -> &mut [RoadPoint] {
        &mut self.points
    }

    /// The station of the last point.
    pub fn end(&self) -> f64 {
        self.points.last().map_or(0.0, |point| point.s)
    }

    /// Whether no point has any uncertainty.
    pub fn is_exact(&self) -> bool {
        self.points.iter().all(|point| point.std == [0.0; 3])
    }

    /// Becomes the path of a point that trails `lever` metres behind one on this curve, as a rear axle
    /// does. Stations stay those of the leading point, whose tangent is `θ + lever·κ` of the new curve.
    pub fn trail(&mut self, lever: f64) {
        let (mut leading, mut trailing): (Option<RoadPoint>, _) = (None, RoadPoint::default());
        // The last distance between two points, which knots share, and what is left of a lag after it.
        let mut decay = (f64::NAN, 0.0);
        for point in &mut self.points {
            // lever·dκ/ds = κ_leading − κ, with the leading curvature linear between the points.
            let (h, kappa) = leading.map_or((0.0, point.kappa - lever * point.dkappa), |last| {
                let h = point.s - last.s;
                let lag = lever * (point.kappa - last.kappa) / h.max(1e-9);
                let is_same = (h - decay.0).abs() < 1e-9;
                decay = if is_same { decay } else { (h, decayed(h / lever)) };
                (h, point.kappa - lag + (trailing.kappa - last.kappa + lag) * decay.1)
            });
            let theta = point.theta - lever * kappa;
            let area = trailing.area
                + h * (0.5 * (trailing.theta + theta) + h * (trailing.kappa - kappa) / 12.0);
            leading = Some(*point);
            trailing =
                RoadPoint { theta, kappa, dkappa: (point.kappa - kappa) / lever, area, ..*point };
            *point = trailing;
        }
    }

    /// Reads the curve at stations that ascend.
    pub fn walk(&self) -> Walk<'_> {
        Walk { points: &self.points, next: 0 }
    }
}

pub struct Walk<'a> {
    points: &'a [RoadPoint],
    /// The first point beyond the last station read.
    next: usize,
}

impl<'a> Walk<'a> {
    /// The belief at `s`, which is not below the station read before.
    pub fn at(&mut self, s: f64) -> RoadPoint {
        match self.around(s) {
            [Some(before), Some(after)] => between(before, after, s),
            [Some(last), None] => beyond(last, s),
            [None, _] => self.points[0].continued(s - self.points[0].s, 0.0),
        }
    }

    /// The deviation of its curvature alone. Past the last point it is that point's.
    pub fn kappa_std(&mut self, s: f64) -> f64 {
        match self.around(s) {
            [Some(a), Some(b)] => a.std[1] + (s - a.s) / (b.s - a.s) * (b.std[1] - a.std[1]),
            [before, after] => before.or(after).map_or(0.0, |point| point.std[1]),
        }
    }

    fn around(&mut self, s: f64) -> [Option<&'a RoadPoint>; 2] {
        while self.points.get(self.next).is_some_and(|point| point.s <= s) {
            self.next += 1;
        }
        [self.points.get(self.next.wrapping_sub(1)), self.points.get(self.next)]
    }
}

/// Cubic Hermite interpolation: the tangent's slope is the curvature, and the curvature's is its
/// change. A clothoid is reproduced exactly.
fn between(a: &RoadPoint, b: &RoadPoint, s: f64) -> RoadPoint {
    let (h, along) = (b.s - a.s, s - a.s);
    let t = along / h;
    let cubic = |from: f64, to: f64, slope_from: f64, slope_to: f64| {
        let (rise, start, end) = (to - from, h * slope_from, h * slope_to);
        [from, start, 3.0 * rise - 2.0 * start - end, start + end - 2.0 * rise]
    };
    let value = |c: [f64; 4]| (c[0] + t * c[1]) + (t * t) * (c[2] + t * c[3]);
    let theta = cubic(a.theta, b.theta, a.kappa, b.kappa);
    let linear = |from: f64, to: f64| from + t * (to - from);
    RoadPoint {
        s,
        theta: value(theta),
        kappa: value(cubic(a.kappa, b.kappa, a.dkappa, b.dkappa)),
        dkappa: linear(a.dkappa, b.dkappa),
        std: std::array::from_fn(|i| linear(a.std[i], b.std[i])),
        offset_std: linear(a.offset_std, b.offset_std),
        area: a.area
            + along * value([theta[0], 0.5 * theta[1], theta[2] * (1.0 / 3.0), 0.25 * theta[3]]),
    }
}

/// Past its last point the road settles into an arc, and grows ever less certain.
fn beyond(last: &RoadPoint, s: f64) -> RoadPoint {
    let distance = s - last.s;
    let fading = distance.min(FADE);
    let mut point = last.continued(fading, -last.dkappa / FADE).continued(distance - fading, 0.0);
    let [theta, kappa, dkappa] = last.std;
    point.std = [
        theta + distance * (kappa + UNSEEN_KAPPA),
        kappa + distance * (dkappa + UNSEEN_DKAPPA),
        dkappa,
    ];
    point.offset_std += 0.5 * distance * (theta + point.std[0]);
    point
}

impl RoadPoint {
    /// The point `h` further on, where `dkappa` changes by `bend` per metre.
    pub fn continued(&self, h: f64, bend: f64) -> Self {
        let Self { theta, kappa, dkappa, .. } = *self;
        const SIXTH: f64 = 1.0 / 6.0;
        Self {
            s: self.s + h,
            theta: theta + h * (kappa + h * (0.5 * dkappa + h * bend * SIXTH)),
            kappa: kappa + h * (dkappa + 0.5 * h * bend),
            dkappa: dkappa + h * bend,
            std: self.std,
            offset_std: self.offset_std,
            area: self.area
                + h * (theta + h * (0.5 * kappa + h * SIXTH * (dkappa + 0.25 * h * bend))),
        }
    }
}

/// `angle` moved by whole turns into `[−π, π]`.
pub fn wrap(angle: f64) -> f64 {
    use std::f64::consts::{PI, TAU};
    if angle.abs() <= PI { angle } else { angle - TAU * libm::round(angle / TAU) }
}
