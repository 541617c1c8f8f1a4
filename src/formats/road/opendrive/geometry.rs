//! The pieces of a reference line.

use crate::formats::road::clothoid::{Piece, RoadPoint, quadrature};

/// Quadrature intervals along a cubic curve.
const INTERVALS: usize = 4;
/// How exactly a station is found on a cubic curve, m, and in how many steps at most.
const STATION_TOLERANCE: f64 = 1e-9;
const MAX_STEPS: usize = 60;

/// a + b·p + c·p² + d·p³.
#[derive(Clone, Copy, Debug)]
pub struct Cubic(pub [f64; 4]);

impl Cubic {
    pub fn value(&self, p: f64) -> f64 {
        let [a, b, c, d] = self.0;
        a + p * (b + p * (c + p * d))
    }

    pub fn slope(&self, p: f64) -> f64 {
        let [_, b, c, d] = self.0;
        b + p * (2.0 * c + 3.0 * p * d)
    }

    fn bend(&self, p: f64) -> f64 {
        2.0 * self.0[2] + 6.0 * p * self.0[3]
    }
}

pub struct Geometry {
    /// Position in the file, bytes.
    pub offset: u64,
    pub s: f64,
    pub x: f64,
    pub y: f64,
    pub heading: f64,
    pub length: f64,
    pub shape: Shape,
}

/// A curve that starts at the origin of its own axes (u, v).
pub enum Shape {
    /// A line, an arc or a spiral.
    Clothoid(Piece),
    Cubic(Curve),
}

/// (u(p), v(p)) for p from 0 to `end`.
pub struct Curve {
    u: Cubic,
    v: Cubic,
    end: f64,
    /// True arc length for each metre of stated length.
    stretch: f64,
}

/// The reference line at one station.
pub struct Tangent {
    pub theta: f64,
    pub kappa: f64,
    /// Arc length for each metre of station.
    pub stretch: f64,
}

impl Geometry {
    pub fn at(&self, s: f64) -> Tangent {
        let l = s - self.s;
        let curve = match &self.shape {
            Shape::Cubic(curve) => curve,
            Shape::Clothoid(piece) => {
                let RoadPoint { theta, kappa, .. } = piece.at(l);
                return Tangent { theta: self.heading + theta, kappa, stretch: 1.0 };
            }
        };
        // A curve may start or end at rest, and has its direction just beside that point.
        const BESIDE: f64 = 1e-7;
        let mut p = curve.parameter(l);
        if curve.speed(p) < BESIDE {
            p += BESIDE * (curve.end - 2.0 * p);
        }
        let (du, dv) = (curve.u.slope(p), curve.v.slope(p));
        Tangent {
            theta: self.heading + dv.atan2(du),
            kappa: (du * curve.v.bend(p) - dv * curve.u.bend(p)) / curve.speed(p).powi(3),
            stretch: curve.stretch,
        }
    }

    pub fn position(&self, s: f64) -> (f64, f64) {
        let (u, v) = match &self.shape {
            Shape::Clothoid(piece) => piece.position(s - self.s),
            Shape::Cubic(curve) => {
                let p = curve.parameter(s - self.s);
                (curve.u.value(p), curve.v.value(p))
            }
        };
        let (sin, cos) = self.heading.sin_cos();
        (self.x + u * cos - v * sin, self.y + u * sin + v * cos)
    }
}

impl Curve {
    /// A `paramPoly3` of the stated `length`, whose parameter runs to `end`.
    pub fn parametric(u: Cubic, v: Cubic, end: f64, length: f64) -> Self {
        let curve = Self { u, v, end, stretch: 1.0 };
        Self { stretch: curve.arc_length(end) / length, ..curve }
    }

    /// A `poly3`, v(u), which ends where its arc length is `length`.
    pub fn explicit(v: Cubic, length: f64) -> Self {
        let curve = Self { u: Cubic([0.0, 1.0, 0.0, 0.0]), v, end: length, stretch: 1.0 };
        Self { end: curve.parameter(length), ..curve }
    }

    fn speed(&self, p: f64) -> f64 {
        (self.u.slope(p).powi(2) + self.v.slope(p).powi(2)).sqrt()
    }

    fn arc_length(&self, p: f64) -> f64 {
        quadrature(0.0, p, INTERVALS).map(|(p, weight)| weight * self.speed(p)).sum()
    }

    /// The parameter at `l` metres of stated length, by Newton's method within a bracket.
    fn parameter(&self, l: f64) -> f64 {
        let target = l * self.stretch;
        let (mut low, mut high) = (0.0, self.end);
        let mut p = (target / self.speed(0.5 * self.end)).max(0.0).min(self.end);
        for _ in 0..MAX_STEPS {
            let excess = self.arc_length(p) - target;
            *(if excess > 0.0 { &mut high } else { &mut low }) = p;
            if excess.abs() < STATION_TOLERANCE || low == high {
                break;
            }
            p -= excess / self.speed(p);
            if !(low..=high).contains(&p) {
                p = 0.5 * (low + high);
            }
        }
        p
    }
}
