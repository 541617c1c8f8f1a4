//! The inputs as the monitor sees them: the same for every road source.

use crate::planner::estimate::model::state::REAR_COMPLIANCE;
use crate::planner::estimate::{Filter, FilterInput};

/// The most noise that an offset (m) and a heading (rad) can have without stating it.
const MAX_NOISE: [f64; 2] = [0.15, 0.008];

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
    ) -> Self {
        let FilterInput { config, frame, signals, speed, .. } = *input;
        let lane = frame.at_car(config, input.dated, input.now, speed);
        let [offset_noise, heading_noise, curvature_noise] = filter.lane.deviations();
        let [turned, bent] = lane.noise_gains.map(|gain| gain * offset_noise);
        Self {
            speed,
            offset: frame.pose.d,
            heading: lane.heading,
            curvature: lane.curvature,
            model_error: lane.model_error,
            age: lane.age,
            // A signal in the wrong unit must not pass for a noisy one.
            noise: [
                offset_noise.min(MAX_NOISE[0]),
                (heading_noise + turned).min(MAX_NOISE[1].max(lane.stated[0])),
                curvature_noise.max(lane.stated[1]) + bent,
            ],
            yaw_rate: signals.yaw_rate.raw().filter(|_| !filter.gyro.says_nothing(input.now.time)),
            command,
            feedback: signals
                .wheel
                .raw()
                .filter(|_| !filter.wheel.says_nothing(input.now.time))
                .map(|angle| angle / config.vehicle_steering_ratio),
            expected,
            raw: frame.raw,
            acceleration: input.acceleration,
            compliance: filter.kalman.x[REAR_COMPLIANCE],
        }
    }
}
