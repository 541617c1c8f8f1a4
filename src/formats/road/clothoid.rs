//! One piece of road whose curvature is linear in arc length.

use serde::{Deserialize, Serialize};

/// Nodes on [-1, 1] and weights of five-point Gauss-Legendre quadrature.
const GAUSS: [(f64, f64); 5] = [
    (-0.906_179_845_938_664, 0.236_926_885_056_189_1),
    (-0.538_469_310_105_683_1, 0.478_628_670_499_366_5),
    (0.0, 0.568_888_888_888_888_9),
    (0.538_469_310_105_683_1, 0.478_628_670_499_366_5),
    (0.906_179_845_938_664, 0.236_926_885_056_189_1),
];
/// The turn that one quadrature interval covers, rad.
const TURN_PER_INTERVAL: f64 = 0.5;
/// Bounds the work on a piece that winds dozens of times.
const MAX_INTERVALS: f64 = 512.0;

/// The road at one station.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct RoadPoint {
    /// Tangent angle, rad. It runs on past ±π.
    pub theta: f64,
    /// Curvature, 1/m, positive to the left.
    pub kappa: f64,
    /// dκ/ds, 1/m².
    pub dkappa: f64,
}

/// A clothoid, by its state at station `s`.
#[derive(Clone, Copy, Debug, Serialize, Deserialize)]
pub struct Piece {
    pub s: f64,
    pub start: RoadPoint,
    pub origin: (f64, f64),
}

impl Piece {
    /// An arc through the origin at station 0.
    pub fn at_origin(theta: f64, kappa: f64) -> Self {
        let start = RoadPoint { theta, kappa, dkappa: 0.0 };
        Self { s: 0.0, start, origin: (0.0, 0.0) }
    }

    /// The piece that leaves this one tangentially at station `s`.
    pub fn followed_by(&self, s: f64, kappa: f64, dkappa: f64) -> Self {
        let start = RoadPoint { theta: self.at(s).theta, kappa, dkappa };
        Self { s, start, origin: self.position(s) }
    }

    pub fn at(&self, s: f64) -> RoadPoint {
        let RoadPoint { theta, kappa, dkappa } = self.start;
        let l = s - self.s;
        RoadPoint {
            theta: theta + l * (kappa + 0.5 * l * dkappa),
            kappa: kappa + l * dkappa,
            dkappa,
        }
    }

    pub fn mean_theta(&self, from: f64, to: f64) -> f64 {
        self.at(0.5 * (from + to)).theta + self.start.dkappa * (to - from).powi(2) / 24.0
    }

    pub fn position(&self, s: f64) -> (f64, f64) {
        let length = s - self.s;
        let turn = self.start.kappa.abs().max(self.at(s).kappa.abs()) * length.abs();
        let intervals = (turn / TURN_PER_INTERVAL).ceil().clamp(1.0, MAX_INTERVALS);
        let (mut x, mut y) = self.origin;
        for (s, weight) in quadrature(self.s, s, intervals as usize) {
            let (sin, cos) = self.at(s).theta.sin_cos();
            x += weight * cos;
            y += weight * sin;
        }
        (x, y)
    }
}

/// Nodes and weights that integrate from `from` to `to` over a number of equal intervals.
pub fn quadrature(from: f64, to: f64, intervals: usize) -> impl Iterator<Item = (f64, f64)> {
    let half = 0.5 * (to - from) / intervals as f64;
    (0..intervals).flat_map(move |interval| {
        let middle = from + half * (2 * interval + 1) as f64;
        GAUSS.map(|(node, weight)| (middle + half * node, half * weight))
    })
}
