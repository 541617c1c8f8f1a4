//! The inputs as the monitor sees them: the same for every road source.

use crate::planner::estimate::model::state::REAR_COMPLIANCE;
use crate::planner::estimate::{Filter, FilterInput};
use crate::planner::interface::config::Source;
use crate::planner::road::line_base;

/// The most noise that an offset (m) and a heading (rad) can have without stating it.
const MAX_NOISE: [f64; 2] = [0.15, 0.008];
/// A cubic misses the curvature at the car by up to this share of its change over the range.
const CUBIC_ERROR: f64 = 0.12;
/// A curvature that is measured some way ahead counts as off by this share of its change over that way.
const BASE_ERROR: f64 = 0.5;
/// The factor by which differences over three points raise their noise.
const LINE_NOISE: f64 = 2.5;

/// The inputs at one time, taken at their word.
#[derive(Clone, Copy, Debug)]
pub struct Readings {
    /// In m/s.
    pub speed: f64,
    /// The car against the lane, in m and rad; and the lane's curvature there, in 1/m.
    pub offset: f64,
    pub heading: f64,
    pub curvature: f64,
    /// Their noise and the curvature's, as standard deviations.
    pub noise: [f64; 3],
    /// How far the frame's shape may miss the curvature at the car, in 1/m.
    pub model_error: f64,
    /// The age of a frame of points, in s. Heading and curvature are read that far into it.
    pub age: f64,
    /// In rad/s, if it is wired.
    pub yaw_rate: Option<f64>,
    /// Road-wheel angles in rad: as commanded or mirrored, and as measured.
    pub command: Option<f64>,
    pub feedback: Option<f64>,
    /// The curvature that the command should give, in 1/m. None while a driver steers.
    pub expected: Option<f64>,
    /// The inputs behind offset and heading, which show whether those have changed.
    pub raw: [f64; 2],
    /// In m/s².
    pub acceleration: f64,
    /// The rear tyres' slip angle per lateral acceleration as learnt, in rad per m/s².
    pub compliance: f64,
}

impl Readings {
    /// The inputs of `input` for the monitor, with the noise that they have shown.
    pub fn new(
        filter: &Filter,
        input: &FilterInput,
        command: Option<f64>,
        expected: Option<f64>,
    ) -> Readings {
        let FilterInput { config, frame, signals, speed, .. } = *input;
        let at = |s: f64| frame.curve.walk().at(s);
        let [offset_noise, mut heading_noise, curvature_noise] = filter.lane.deviations();
        let mut road = at(0.0);
        let mut heading = frame.pose.theta - road.theta;
        let mut curvature_noise = curvature_noise.max(road.std[1]);
        let mut model_error = 0.0;
        match config.source() {
            Source::Points => {
                let travelled = input.now.odometer - input.dated.taken.odometer;
                (road, heading) = (at(travelled), frame.course(config, travelled))
            }
            // A line's points scatter, so its tangent and curvature are taken over a long base.
            Source::Line => {
                let base = line_base(speed);
                let [near, far, end] = [1.0, 2.0, 3.0].map(|i| at(i * base).area - road.area);
                model_error = BASE_ERROR * (end - 3.0 * (far - near)).abs() / (base * base);
                (road.kappa, heading) =
                    ((far - 2.0 * near) / (base * base), -(2.0 * near - 0.5 * far) / base);
                (heading_noise, curvature_noise) = (
                    heading_noise + LINE_NOISE * offset_noise / base,
                    curvature_noise + LINE_NOISE * offset_noise / (base * base),
                );
            }
            Source::Camera => {
                if let [kappa, dkappa] = &frame.samples[..] {
                    model_error = CUBIC_ERROR * dkappa.value.abs() * kappa.s;
                }
            }
            Source::Preview => {}
        }
        if config.source() != Source::Points {
            // The road under the car is behind the sensor, and only continued from what that sees.
            let change = at(config.sensor_distance).kappa - at(0.0).kappa;
            model_error = f64::max(model_error, BASE_ERROR * change.abs());
        }
        Readings {
            speed,
            offset: frame.pose.d,
            heading,
            curvature: road.kappa,
            model_error,
            age: match config.source() {
                Source::Points => input.now.time - input.dated.taken.time,
                _ => 0.0,
            },
            // A signal in the wrong unit must not pass for a noisy one.
            noise: [
                offset_noise.min(MAX_NOISE[0]),
                heading_noise.min(MAX_NOISE[1].max(road.std[0])),
                curvature_noise,
            ],
            yaw_rate: signals.yaw_rate.raw().filter(|_| !filter.gyro.is_silent(input.now.time)),
            command,
            feedback: signals
                .wheel
                .raw()
                .filter(|_| !filter.wheel.is_silent(input.now.time))
                .map(|angle| angle / config.vehicle_steering_ratio),
            expected,
            raw: frame.raw,
            acceleration: input.acceleration,
            compliance: filter.kalman.x[REAR_COMPLIANCE],
        }
    }
}
