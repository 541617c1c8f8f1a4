//! Points and poses in the plane.

use crate::stored::{Stored, Visitor};

/// No coordinate is larger, in m.
const FARTHEST: f64 = 1e8;

/// In m.
#[derive(Clone, Copy, Default, PartialEq)]
pub struct Point {
    pub x: f64,
    pub y: f64,
    /// It serves only to tell a bridge from the road under it.
    pub z: f32,
    /// The stated deviation of a detected point.
    pub std: f32,
}

impl Stored for Point {
    fn visit(&mut self, visitor: &mut Visitor) {
        let mut values = [self.x, self.y, self.z.into(), self.std.into()];
        visitor.numbers(&mut values);
        *self = Self { x: values[0], y: values[1], z: values[2] as f32, std: values[3] as f32 };
    }
}

/// In the plane; in m, or of length 1 as a direction.
#[derive(Clone, Copy, Default)]
pub struct Vector(pub f64, pub f64);

/// A point with a direction.
#[derive(Clone, Copy)]
pub struct Pose {
    pub at: Point,
    pub direction: Vector,
}

impl Point {
    /// None unless it is a place on earth.
    pub fn new([x, y, z]: [f64; 3]) -> Option<Self> {
        (x.abs() + y.abs() < FARTHEST).then_some(Self { x, y, z: z as f32, std: 0.0 })
    }

    pub fn to(self, other: Self) -> Vector {
        Vector(other.x - self.x, other.y - self.y)
    }

    pub fn moved(self, along: Vector, factor: f64) -> Self {
        Self { x: self.x + factor * along.0, y: self.y + factor * along.1, ..self }
    }

    /// The point a fraction `t` of the way to `other`.
    pub fn towards(self, other: Self, t: f64) -> Self {
        let blend = |a: f32, b: f32| a + t.clamp(0.0, 1.0) as f32 * (b - a);
        let (z, std) = (blend(self.z, other.z), blend(self.std, other.std));
        Self { z, std, ..self.moved(self.to(other), t) }
    }
}

impl Vector {
    pub fn of_angle(angle: f64) -> Self {
        let (sin, cos) = libm::sincos(angle);
        Self(cos, sin)
    }

    pub fn angle(self) -> f64 {
        libm::atan2(self.1, self.0)
    }

    pub fn dot(self, other: Self) -> f64 {
        self.0 * other.0 + self.1 * other.1
    }

    /// Positive if `other` points to the left of this.
    pub fn cross(self, other: Self) -> f64 {
        self.0 * other.1 - self.1 * other.0
    }

    /// `other` in the frame whose x axis is this direction.
    pub fn resolve(self, other: Self) -> Self {
        Self(self.dot(other), self.cross(other))
    }

    pub fn length(self) -> f64 {
        self.dot(self).sqrt()
    }

    pub fn times(self, factor: f64) -> Self {
        Self(factor * self.0, factor * self.1)
    }

    pub fn unit(self) -> Self {
        self.times(self.length().max(1e-12).recip())
    }

    /// A quarter turn to the left.
    pub fn left(self) -> Self {
        Self(-self.1, self.0)
    }
}

impl Pose {
    pub fn ahead(self, distance: f64) -> Self {
        Self { at: self.at.moved(self.direction, distance), ..self }
    }
}
