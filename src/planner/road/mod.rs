//! Each way of giving the road, read into one kind of frame; and that frame's clock.

mod at_car;
mod camera;
mod clock;
mod curve;
mod line;
mod observation;
mod points;
mod preview;

use arrayvec::ArrayVec;
pub use clock::{Clock, Dated, Moment};
pub use curve::{Curve, RoadPoint, wrap};
pub use observation::{Observation, PoseSample, Request, Shape, Stretch};

use super::interface::config::{Config, Source};
use super::interface::inputs::{Inputs, MAX_POINTS, bounded, plausible};
use super::interface::status::Fault;

/// Distance over which a camera's tangent error typically changes, in m. It gives the deviations of
/// the curvature and its change where only the tangent's is known.
pub const ERROR_LENGTH: f64 = 70.0;

/// No sensor resolves less than this, in SI units. So a smaller input is 0, and a smaller change none.
pub const NEGLIGIBLE: f64 = 1e-10;

pub fn differs(a: f64, b: f64) -> bool {
    (a - b).abs() > NEGLIGIBLE
}

/// What the inputs say of the road, and of the car on it.
#[derive(Clone, Debug, Default)]
pub struct Frame {
    /// The road taken at its word, with stations from the vehicle's reference point.
    pub curve: Curve,
    /// The reference point among the angles of `curve`.
    pub pose: Pose,
    /// The offset (m) and the heading (rad) against the lane as they were given, left positive.
    pub offset: f64,
    pub heading: f64,
    /// Two inputs that change whenever those do.
    pub raw: [f64; 2],
    /// The angle that the first road point was given with, in rad.
    pub rotation: f64,
    /// `ego.side_slip`, where the heading is a yaw; in rad.
    pub side_slip: f64,
    /// What a sensor measured ahead, at stations from its measuring point: a camera's curvature and
    /// its change, a preview's curvatures, or the lateral positions of a line.
    pub samples: ArrayVec<Sample, MAX_POINTS>,
    /// The standard deviation of a line's points about a smooth curve, in m.
    pub scatter: f64,
    /// Whether the frame has standard deviations, its own or the stand-in.
    pub is_stated: bool,
    /// Differs between frames that differ.
    pub fingerprint: u32,
}

/// An offset from the lane centre in m, and a direction in rad.
#[derive(Clone, Copy, Debug, Default)]
pub struct Pose {
    pub d: f64,
    pub theta: f64,
}

/// One number that a sensor measured, `s` metres ahead of itself.
#[derive(Clone, Copy, Debug)]
pub struct Sample {
    pub s: f64,
    pub value: f64,
    pub std: f64,
}

impl Frame {
    /// Replaces the frame by that of `inputs`. After a fault it is not to be used.
    #[inline]
    pub fn read(&mut self, config: &Config, inputs: &Inputs) -> Result<(), Fault> {
        self.curve.clear();
        self.samples.clear();
        match config.source() {
            Source::Points => points::read(inputs, self)?,
            Source::Camera => camera::read(config, inputs, self)?,
            Source::Preview => preview::read(config, inputs, self)?,
            Source::Line => line::read(config, inputs, self)?,
        }
        self.raw = match config.source() {
            Source::Line => [inputs.line_y[0], inputs.line_y[inputs.line_count as usize - 1]],
            _ => [self.offset, self.heading],
        };
        self.is_stated = !self.curve.is_exact();
        if !self.is_stated && config.belief_theta_std + config.belief_theta_std_growth > 0.0 {
            self.is_stated = true;
            for point in self.curve.points_mut() {
                let growth = config.belief_theta_std_growth * point.s.max(0.0);
                point.std = deviations_from_tangent(config.belief_theta_std + growth);
            }
        }
        Ok(())
    }

    /// Completes the frame of a sensor that sees itself at `offset` and `yaw` against the lane.
    fn place_sensor(
        &mut self,
        config: &Config,
        inputs: &Inputs,
        offset: f64,
        yaw: f64,
    ) -> Result<(), Fault> {
        self.side_slip = config.sensor_side_slip_sign
            * bounded("ego.side_slip", inputs.ego_side_slip, plausible::ANGLE)?;
        (self.offset, self.heading) = (offset, wrap(yaw));
        let distance = config.sensor_distance;
        let (here, there) = (self.curve.walk().at(0.0), self.curve.walk().at(distance));
        let theta = there.theta + self.heading;
        self.pose = Pose { d: offset - (distance * theta - (there.area - here.area)), theta };
        let samples = self.samples.iter().map(|sample| sample.value);
        self.fingerprint = fingerprint(samples.chain([offset, yaw]));
        Ok(())
    }
}

/// The input that is 0 while the chosen source has no road, if it has one.
pub fn empty_input(config: &Config, inputs: &Inputs) -> Option<&'static str> {
    match config.source() {
        Source::Points if inputs.road_count == 0 => Some("road.count"),
        Source::Camera if inputs.camera_range == 0.0 => Some("camera.range"),
        Source::Line if inputs.line_count == 0 => Some("line.count"),
        _ => None,
    }
}

/// Two inputs of the chosen source that change whenever the pose does.
pub fn pose_inputs(config: &Config, inputs: &Inputs) -> [f64; 2] {
    match config.source() {
        Source::Points => [inputs.ego_d, inputs.ego_theta],
        Source::Camera => [inputs.camera_offset, inputs.camera_heading],
        Source::Preview => [inputs.preview_offset, inputs.preview_heading_error],
        Source::Line => [inputs.line_y[0], inputs.line_y[1]],
    }
}

/// The deviations of a smooth error with the correlation `exp(−Δs²/ERROR_LENGTH²)`.
pub fn deviations_from_tangent(theta_std: f64) -> [f64; 3] {
    let slope = theta_std / ERROR_LENGTH;
    [theta_std, std::f64::consts::SQRT_2 * slope, 12f64.sqrt() * slope / ERROR_LENGTH]
}

/// A multiplicative hash of the values' bits.
fn fingerprint(values: impl Iterator<Item = f64>) -> u32 {
    const ODD: u64 = 0x9e37_79b9_7f4a_7c15;
    let mix = |hash: u64, value: f64| {
        (hash.rotate_left(29) ^ (value / NEGLIGIBLE) as i64 as u64).wrapping_mul(ODD)
    };
    (values.fold(ODD, mix) >> 32) as u32
}
