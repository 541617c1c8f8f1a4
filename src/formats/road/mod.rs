//! Roads: a lane's centre line by arc length, and the files that it can come from.

mod breaks;
mod clothoid;
pub(super) mod fit;
pub mod frame;
mod globe;
pub mod gpx;
pub mod opendrive;
pub mod points;
pub(super) mod polyline;
pub mod speed;
pub(super) mod steps;
mod stops;
mod strays;
pub mod table;
mod track;
mod vehicles;
mod waypoints;

use std::f64::consts::TAU;

use serde::{Deserialize, Serialize};

use clothoid::Piece;
pub use clothoid::RoadPoint;
use points::BadPoint;
pub use track::Track;

/// The longest road, m.
pub const MAX_LENGTH: f64 = 5.0e6;
/// The largest curvature of a road, 1/m.
pub const MAX_CURVATURE: f64 = 10.0;

/// A lane's centre line as a chain of clothoids, from station 0 to `length()`.
///
/// Before its start and past its end it goes on with the curvature that it has there, unless it is
/// a lap.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Road {
    /// The first and the last piece are the extensions.
    pieces: Vec<Piece>,
    /// For each of a number of equal stretches, the last piece that starts before it.
    index: Vec<u32>,
    /// Stretches in a metre.
    density: f64,
    /// Whether it starts again at its end.
    is_lap: bool,
}

impl Road {
    /// The road whose curvature is linear between `points` of (station in m, curvature in 1/m).
    ///
    /// A doubled station is a step. The first point becomes station 0, at the origin, with the
    /// tangent angle `theta0`.
    pub fn from_curvature(points: &[(f64, f64)], theta0: f64) -> Result<Self, BadPoint> {
        check(points)?;
        let origin = points[0].0;
        let mut pieces = Vec::with_capacity(points.len() + 1);
        let mut piece = Piece::at_origin(theta0, points[0].1);
        pieces.push(piece);
        for pair in points.windows(2) {
            let (from, to) = (pair[0].0 - origin, pair[1].0 - origin);
            let dkappa = (pair[1].1 - pair[0].1) / (to - from);
            if dkappa.is_finite() {
                piece = piece.followed_by(from, pair[0].1, dkappa);
                pieces.push(piece);
            }
        }
        let (end, kappa) = points[points.len() - 1];
        let length = end - origin;
        pieces.push(piece.followed_by(length, kappa, 0.0));

        let density = pieces.len() as f64 / length;
        let index = (0..=pieces.len() + 1)
            .map(|stretch| {
                pieces[1..].partition_point(|p| ((p.s * density) as usize) < stretch) as u32
            })
            .collect();
        Ok(Self { pieces, index, density, is_lap: false })
    }

    /// The road as one that starts again at its end.
    pub fn into_lap(self) -> Self {
        Self { is_lap: true, ..self }
    }

    /// The length of a lap in m, if the road is one.
    pub fn lap(&self) -> Option<f64> {
        self.is_lap.then(|| self.length())
    }

    /// Length, m.
    pub fn length(&self) -> f64 {
        self.pieces[self.pieces.len() - 1].s
    }

    /// The largest |κ| anywhere, 1/m.
    pub fn max_curvature(&self) -> f64 {
        let ends = self.pieces.windows(2).flat_map(|p| [p[0].at(p[1].s), p[1].start]);
        ends.map(|point| point.kappa.abs()).fold(0.0, f64::max)
    }

    /// The road at station `s`, m.
    pub fn at(&self, s: f64) -> RoadPoint {
        let (s, turned) = self.on_first_lap(s);
        let point = self.piece(s).at(s);
        RoadPoint { theta: point.theta + turned, ..point }
    }

    /// The mean tangent angle between two stations, rad.
    pub fn mean_theta(&self, s0: f64, s1: f64) -> f64 {
        let (from, span) = (s0.min(s1), (s1 - s0).abs());
        let Some(lap) = self.lap() else {
            return self.mean_over_pieces(from, s0.max(s1));
        };
        let (start, turned) = self.on_first_lap(from);
        let (rest, turn) = (start + span - lap, self.turn());
        if rest <= 0.0 || span == 0.0 {
            return turned + self.mean_over_pieces(start, start + span);
        }
        // What is left of this lap, a part of the last, and the whole ones between.
        let (laps, part) = ((rest / lap).floor(), rest % lap);
        let mut integral = (lap - start) * self.mean_over_pieces(start, lap)
            + part * (self.mean_over_pieces(0.0, part) + (laps + 1.0) * turn);
        if laps > 0.0 {
            integral += laps * lap * (self.mean_over_pieces(0.0, lap) + 0.5 * (laps + 1.0) * turn);
        }
        turned + integral / span
    }

    /// How far the tangent turns from start to end, rad.
    fn turn(&self) -> f64 {
        self.pieces[self.pieces.len() - 1].start.theta - self.pieces[0].start.theta
    }

    /// The station less whole laps, and the turn of those laps in rad.
    fn on_first_lap(&self, s: f64) -> (f64, f64) {
        let Some(lap) = self.lap() else {
            return (s, 0.0);
        };
        let laps = (s / lap).floor();
        (s - laps * lap, laps * self.turn())
    }

    fn mean_over_pieces(&self, from: f64, to: f64) -> f64 {
        let (first, last) = (self.find(from), self.find(to));
        if first >= last {
            return self.pieces[first].mean_theta(from, to);
        }
        let mut integral = 0.0;
        let mut start = from;
        for i in first..=last {
            let end = if i == last { to } else { self.pieces[i + 1].s };
            integral += (end - start) * self.pieces[i].mean_theta(start, end);
            start = end;
        }
        integral / (to - from)
    }

    /// The point (x, y) at station `s`, m.
    pub fn position(&self, s: f64) -> (f64, f64) {
        let (s, _) = self.on_first_lap(s);
        self.piece(s).position(s)
    }

    /// The same without a jump where a lap does not quite close: each goes on from the end of the last.
    pub fn unwound(&self, s: f64) -> (f64, f64) {
        let laps = self.lap().map_or(0.0, |lap| (s / lap).floor().max(0.0));
        let (end, s) = (self.pieces[self.pieces.len() - 1].origin, s - laps * self.length());
        let (sin, cos) = libm::sincos(self.turn());
        let after_lap = |(x, y), _| (end.0 + cos * x - sin * y, end.1 + sin * x + cos * y);
        (0..laps as u64).fold(self.piece(s).position(s), after_lap)
    }

    fn piece(&self, s: f64) -> &Piece {
        &self.pieces[self.find(s)]
    }

    fn find(&self, s: f64) -> usize {
        let stretch = ((s * self.density) as usize).min(self.index.len() - 2);
        let (first, last) = (self.index[stretch] as usize, self.index[stretch + 1] as usize);
        first + self.pieces[first + 1..=last].partition_point(|piece| piece.s <= s)
    }
}

/// `angle` less whole turns, in [-π, π].
pub fn wrap_angle(angle: f64) -> f64 {
    angle - TAU * (angle / TAU).round()
}

fn too_long(index: usize) -> BadPoint {
    BadPoint::new(index, format!("the road is longer than {} km, the limit", MAX_LENGTH / 1e3))
}

fn check(points: &[(f64, f64)]) -> Result<(), BadPoint> {
    /// The shortest road, m.
    const MIN_LENGTH: f64 = 1e-6;
    let origin = points.first().map_or(0.0, |point| point.0);
    let mut previous = origin;
    for (index, &(s, kappa)) in points.iter().enumerate() {
        let cause = if !(s.is_finite() && kappa.is_finite()) {
            "station and curvature must be finite".to_owned()
        } else if s < previous {
            format!("the station goes back from {previous} to {s}")
        } else if s - origin > MAX_LENGTH {
            return Err(too_long(index));
        } else if kappa.abs() > MAX_CURVATURE {
            format!("curvature {kappa} is beyond {MAX_CURVATURE} 1/m; is it a radius?")
        } else {
            previous = s;
            continue;
        };
        return Err(BadPoint::new(index, cause));
    }
    if previous - origin < MIN_LENGTH {
        return Err(BadPoint::new(0, "a road needs two different stations"));
    }
    Ok(())
}
