//! What a frame alone says of the lane at the car, for comparing it with the other inputs.

use super::line::line_base;
use super::{Dated, Frame, Moment};
use crate::planner::interface::config::{Config, Source};

/// A cubic misses the curvature at the car by up to this fraction of its change over the range.
const CUBIC_ERROR: f64 = 0.12;
/// A curvature that is measured some way ahead counts as off by this fraction of its change over that way.
const BASE_ERROR: f64 = 0.5;
/// The factor by which differences over three points raise their noise.
const LINE_NOISE: f64 = 2.5;

pub struct AtCar {
    /// In rad and 1/m.
    pub heading: f64,
    pub curvature: f64,
    /// The deviations that the frame states for both.
    pub stated: [f64; 2],
    /// The noise that both have from the offset's, per metre of that.
    pub noise_gains: [f64; 2],
    /// How far the frame's shape may miss the curvature, in 1/m.
    pub model_error: f64,
    /// How far into the frame both are read, in s.
    pub age: f64,
}

impl Frame {
    /// For a car at the speed `v`.
    pub fn at_car(&self, config: &Config, dated: Dated, now: Moment, v: f64) -> AtCar {
        let at = |s: f64| self.curve.walk().at(s);
        let road = at(0.0);
        let mut lane = AtCar {
            heading: self.pose.theta - road.theta,
            curvature: road.kappa,
            stated: [road.std[0], road.std[1]],
            noise_gains: [0.0; 2],
            // The road under the car is behind the sensor, and only continued from what that sees.
            model_error: BASE_ERROR * (at(config.lever()).kappa - road.kappa).abs(),
            age: 0.0,
        };
        match (config.source(), &self.samples[..]) {
            (Source::Points, _) => {
                let travelled = now.odometer - dated.taken.odometer;
                let road = at(travelled);
                (lane.heading, lane.curvature) = (self.course(config, travelled), road.kappa);
                (lane.stated[0], lane.age) = (road.std[0], now.time - dated.taken.time);
            }
            // A line's points scatter, so its tangent and curvature are taken over a long base.
            (Source::Line, _) => {
                let base = line_base(v);
                let [near, far, end] = [1.0, 2.0, 3.0].map(|i| at(i * base).area - road.area);
                let error = BASE_ERROR * (end - 3.0 * (far - near)).abs() / (base * base);
                lane.heading = -(2.0 * near - 0.5 * far) / base;
                lane.curvature = (far - 2.0 * near) / (base * base);
                lane.noise_gains = [LINE_NOISE / base, LINE_NOISE / (base * base)];
                lane.model_error = lane.model_error.max(error);
            }
            (Source::Camera, [kappa, rate]) => {
                lane.model_error = lane.model_error.max(CUBIC_ERROR * rate.value.abs() * kappa.s);
            }
            _ => {}
        }
        lane
    }
}
