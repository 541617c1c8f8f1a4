//! Turns a frame's x,y points into the tangent, curvature and dκ/ds that the planner takes.

use std::f64::consts::{FRAC_PI_2, TAU};

use super::ego::MIN_WAVELENGTH;
use crate::formats::road::frame::Point;
use crate::formats::road::frame::{CAMERA_LENGTH, NEAR_STD, STD_GROWTH};
use crate::formats::road::points::interpolate;
use crate::formats::road::polyline::{self, Chord};
use crate::formats::road::{fit, wrap_angle};

/// The most points in a frame, and their least spacing in m.
const MAX_POINTS: usize = 32;
const MIN_SPACING: f64 = 1.0;
/// A frame that ends nearer than this shows no road, m.
const MIN_REACH: f64 = 5.0;
/// Waves that take less time than this to drive are smoothed away, s.
const SMOOTHING_TIME: f64 = 2.0;

/// The points of one frame, in the vehicle's coordinates.
#[derive(Default)]
pub struct Seen {
    pub x: Vec<f64>,
    pub y: Vec<f64>,
    /// Empty unless it is stated.
    pub theta_std: Vec<f64>,
}

impl Seen {
    /// The believed road of a car at `yaw` in rad and `speed` in m/s, if the frame shows one.
    pub fn fit(&self, yaw: f64, speed: f64) -> Option<Vec<Point>> {
        let chords = polyline::chords(self.x.iter().copied().zip(self.y.iter().copied()));
        let chords = chords.chunk_by(|a, b| polyline::turn(a, b) <= polyline::MAX_TURN).next()?;
        let distance = |i: &usize| self.x[chords[*i].from].hypot(self.y[chords[*i].from]);
        let nearest = (0..chords.len()).min_by(|a, b| distance(a).total_cmp(&distance(b)))?;
        let Chord { from, theta, .. } = chords[nearest];
        if wrap_angle(theta).abs() > FRAC_PI_2 {
            return None;
        }
        // Station 0 is where the car stands beside the line.
        let mut stations = polyline::stations(chords);
        let car = stations[nearest] - (self.x[from] * theta.cos() + self.y[from] * theta.sin());
        stations.iter_mut().for_each(|station| *station -= car);
        let reach = stations[chords.len()];
        if reach < MIN_REACH {
            return None;
        }

        let wavelength = (SMOOTHING_TIME * speed).max(MIN_WAVELENGTH);
        let road =
            fit::smooth(polyline::headings(chords, &stations, wavelength).iter().copied()).ok()?;
        let to_world = yaw - TAU * (theta / TAU).round();
        let stds = self.stds(chords, &stations);
        let growth = (interpolate(&stds, reach) - interpolate(&stds, 0.0)) / reach;
        let intervals = ((reach / MIN_SPACING) as usize).min(MAX_POINTS - 1);
        let point = |i: usize| {
            let s = reach * i as f64 / intervals as f64;
            // The last piece of the fit counts at its end too, not the extension behind it.
            let believed = road.at(s.min(road.length().next_down()));
            let theta_std = interpolate(&stds, s);
            let (kappa_std, dkappa_std) = derivative_stds(theta_std, growth);
            Point {
                s,
                mean: [believed.theta + to_world, believed.kappa, believed.dkappa],
                std: [theta_std, kappa_std, dkappa_std],
            }
        };
        Some((0..=intervals).map(point).collect())
    }

    /// The tangent's standard deviation as (station, σ): the stated one, or the `camera` family's.
    fn stds(&self, chords: &[Chord], stations: &[f64]) -> Vec<(f64, f64)> {
        if self.theta_std.is_empty() {
            let ends = [0.0, stations[chords.len()]];
            return ends.map(|s| (s, NEAR_STD + STD_GROWTH * s)).into();
        }
        let rows = [chords[0].from].into_iter().chain(chords.iter().map(|chord| chord.to));
        stations.iter().zip(rows).map(|(&s, row)| (s, self.theta_std[row])).collect()
    }
}

/// σ of the first and second derivative of an error σ(l)·g(l), where σ grows by `growth` a metre
/// and g has unit variance and the correlation exp(−Δl²/L²).
fn derivative_stds(std: f64, growth: f64) -> (f64, f64) {
    let first = 2.0_f64.sqrt() / CAMERA_LENGTH;
    let second = 12.0_f64.sqrt() / CAMERA_LENGTH.powi(2);
    (growth.hypot(std * first), (2.0 * growth * first).hypot(std * second))
}
