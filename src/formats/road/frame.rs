//! A frame of perception.

use serde::{Deserialize, Serialize};

/// Standard deviation of a camera's tangent error at the car, rad.
pub const NEAR_STD: f64 = 2.2e-3;
/// Its growth with distance, rad/m.
pub const STD_GROWTH: f64 = 2.8e-5;
/// Errors Δl apart correlate as exp(−Δl²/length²), with this length in m.
pub const CAMERA_LENGTH: f64 = 70.0;

/// The believed road at one distance.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Point {
    /// Distance along the road from the car, m.
    pub s: f64,
    /// Tangent angle in the true road's angles (rad), curvature (1/m) and dκ/ds (1/m²).
    pub mean: [f64; 3],
    /// Their stated standard deviations.
    pub std: [f64; 3],
}

/// The believed road at one time.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Frame {
    /// When it was taken, s.
    pub time: f64,
    /// Where the car was then, m.
    pub station: f64,
    /// In ascending order.
    pub points: Vec<Point>,
}

impl Frame {
    /// The distance of the last point, m.
    pub fn reach(&self) -> f64 {
        self.points.last().map_or(0.0, |point| point.s)
    }

    /// The belief at the distance `s`: a blend of the clothoids through the points on each side.
    pub fn at(&self, s: f64) -> Point {
        let next = self.points.partition_point(|point| point.s <= s);
        let before = self.points.get(next.saturating_sub(1));
        let Some(before) = before else {
            return Point::default();
        };
        match self.points.get(next) {
            Some(after) if next > 0 => {
                let share = (s - before.s) / (after.s - before.s);
                let blend =
                    |a: [f64; 3], b: [f64; 3]| [0, 1, 2].map(|i| a[i] + share * (b[i] - a[i]));
                let (a, b) = (before.carried(s, true), after.carried(s, true));
                Point { s, mean: blend(a.mean, b.mean), std: blend(a.std, b.std) }
            }
            _ => before.carried(s, false),
        }
    }
}

impl Point {
    /// This point moved to `s`, along its clothoid or along its circle.
    fn carried(&self, s: f64, as_clothoid: bool) -> Self {
        let [theta, kappa, dkappa] = self.mean;
        let dkappa = if as_clothoid { dkappa } else { 0.0 };
        let l = s - self.s;
        let mean = [theta + l * (kappa + 0.5 * l * dkappa), kappa + l * dkappa, dkappa];
        Self { s, mean, ..*self }
    }
}
