//! Smooths measured headings into a road.
//!
//! The tangent angle θ(s) is a quadratic spline, so the road is a chain of clothoids. It minimises
//! ∫ (θ − measured)² / h⁴ + (dκ/ds)² ds, with h = wavelength / 2π. A wave of that wavelength keeps
//! half its height, one twice as long keeps 94%, and lines and arcs pass unchanged.

use std::f64::consts::TAU;

use super::points::{BadPoint, interpolate};
use super::{MAX_LENGTH, Road};

/// Spline intervals in the shortest wavelength, and at most between two samples on average.
const KNOTS_PER_WAVELENGTH: f64 = 10.0;
const KNOTS_PER_SAMPLE: f64 = 4.0;
/// Headings that are more wavelengths away than this no longer shape the fit.
const REACH: f64 = 3.0;

/// A tangent angle measured along one stretch of road.
#[derive(Clone, Copy, Debug)]
pub struct Heading {
    /// Station of the stretch's middle, m.
    pub s: f64,
    /// Length of the stretch, m.
    pub length: f64,
    /// Unwrapped angle, rad.
    pub theta: f64,
    /// Waves shorter than this are smoothed away here, m.
    pub wavelength: f64,
}

/// The road through `headings`, which ascend, from station 0 to the end of the last of them.
///
/// Headings before station 0 shape the fit, but the road does not include them.
pub fn smooth(headings: impl Iterator<Item = Heading> + Clone) -> Result<Road, BadPoint> {
    let (points, theta0) = curvature(headings)?;
    Road::from_curvature(&points, theta0)
}

/// The lap through `headings`, which cover its `length` in m, over which it turns by `turn` in rad.
pub fn smooth_lap(headings: &[Heading], length: f64, turn: f64) -> Result<Road, BadPoint> {
    let shifted = |laps: f64| {
        let shift = move |h: &Heading| Heading {
            s: h.s + laps * length,
            theta: h.theta + laps * turn,
            ..*h
        };
        headings.iter().map(shift)
    };
    let is_near = |h: &Heading| (-h.s).max(h.s - length) < REACH * h.wavelength.max(h.length);
    let (mut points, theta0) =
        curvature([-1.0, 0.0, 1.0].into_iter().flat_map(shifted).filter(is_near))?;
    let end = (length, interpolate(&points, length));
    points.retain(|point| point.0 < length);
    points.push(end);
    Ok(Road::from_curvature(&points, theta0)?.into_lap())
}

/// The fit's points of (station, curvature), and its tangent angle at station 0.
fn curvature(
    headings: impl Iterator<Item = Heading> + Clone,
) -> Result<(Vec<(f64, f64)>, f64), BadPoint> {
    let (Some(first), Some(last)) = (headings.clone().next(), headings.clone().last()) else {
        return Err(BadPoint::new(0, "a road needs two different points"));
    };
    let (start, end) = ((first.s - first.length / 2.0).min(0.0), last.s + last.length / 2.0);
    if !(0.0..=MAX_LENGTH).contains(&(end - start)) {
        return Err(super::too_long(0));
    }
    let count = headings.clone().count();
    if count == 1 {
        return Ok((vec![(0.0, 0.0), (end, 0.0)], first.theta));
    }
    let shortest = headings.clone().map(|h| h.wavelength).fold(f64::INFINITY, f64::min);
    let wanted = (end - start) / shortest * KNOTS_PER_WAVELENGTH;
    let intervals = wanted.min(count as f64 * KNOTS_PER_SAMPLE).ceil().max(1.0) as usize;
    let grid = Grid { start, step: (end - start) / intervals as f64, intervals };

    let mut equations = NormalEquations::new(intervals + 2);
    for interval in 0..intervals {
        equations.add(interval, [1.0, -2.0, 1.0], 0.0, grid.step.powi(-3));
    }
    for heading in headings {
        let (interval, f) = grid.locate(heading.s);
        let weight = heading.length * (TAU / heading.wavelength).powi(4);
        equations.add(interval, basis(f), heading.theta - first.theta, weight);
    }
    let c = equations.solve();

    let kappa = |knot: usize| (c[knot + 1] - c[knot]) / grid.step;
    let (at, f) = grid.locate(0.0);
    let theta0: f64 = basis(f).iter().zip(&c[at..]).map(|(b, c)| b * c).sum();
    let mut points = vec![(0.0, (1.0 - f) * kappa(at) + f * kappa(at + 1))];
    points.extend((at + 1..=intervals).map(|knot| (grid.station(knot).max(0.0), kappa(knot))));
    Ok((points, first.theta + theta0))
}

/// Evenly spaced knots.
struct Grid {
    start: f64,
    step: f64,
    intervals: usize,
}

impl Grid {
    /// The interval that holds `s`, and the share of it that lies before `s`.
    fn locate(&self, s: f64) -> (usize, f64) {
        let position = (s - self.start) / self.step;
        let interval = (position as usize).min(self.intervals - 1);
        (interval, position - interval as f64)
    }

    fn station(&self, knot: usize) -> f64 {
        self.start + knot as f64 * self.step
    }
}

/// The three quadratic B-splines that act at the share `f` of an interval.
fn basis(f: f64) -> [f64; 3] {
    [0.5 * (1.0 - f).powi(2), 0.5 + f * (1.0 - f), 0.5 * f * f]
}

/// Least squares in which each residual touches three neighbouring unknowns.
struct NormalEquations {
    /// Row i holds the entries (i, i), (i, i + 1) and (i, i + 2).
    band: Vec<[f64; 3]>,
    right: Vec<f64>,
}

impl NormalEquations {
    fn new(unknowns: usize) -> Self {
        // Two spare rows let the loops run to the last unknown without special cases.
        Self { band: vec![[0.0; 3]; unknowns + 2], right: vec![0.0; unknowns + 2] }
    }

    fn add(&mut self, first: usize, row: [f64; 3], target: f64, weight: f64) {
        for i in 0..3 {
            self.right[first + i] += weight * row[i] * target;
            for j in i..3 {
                self.band[first + i][j - i] += weight * row[i] * row[j];
            }
        }
    }

    /// Gaussian elimination, which needs no pivoting on a positive definite matrix.
    fn solve(self) -> Vec<f64> {
        let Self { mut band, right: mut x } = self;
        let unknowns = x.len() - 2;
        for i in 0..unknowns {
            let [diagonal, near, far] = band[i];
            band[i + 1][0] -= near * near / diagonal;
            band[i + 1][1] -= near * far / diagonal;
            band[i + 2][0] -= far * far / diagonal;
            x[i + 1] -= near / diagonal * x[i];
            x[i + 2] -= far / diagonal * x[i];
        }
        for i in (0..unknowns).rev() {
            x[i] = (x[i] - band[i][1] * x[i + 1] - band[i][2] * x[i + 2]) / band[i][0];
        }
        x
    }
}
