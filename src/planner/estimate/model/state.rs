//! The filter's state: the pose, the car, the sensors' errors and the road.

/// Offset of the reference point from the lane centre, in m.
pub const OFFSET: usize = 0;
/// Lateral acceleration from wind and crossfall, in m/s².
pub const SIDE_FORCE: usize = 1;
/// Sideways over forward speed at the front axle and at the rear one, in rad.
pub const FRONT_SLIP: usize = 2;
pub const REAR_SLIP: usize = 3;
/// The steering's angle, as a road-wheel angle by the stated ratio; in rad.
pub const WHEEL: usize = 4;
/// What a driver's hand, an end stop or a weak actuator adds to the command, in rad.
pub const DISTURBANCE: usize = 5;
/// How much of [`BACKLASH`] the steering has taken up, to the left; in rad.
pub const SLACK: usize = 6;
/// Half the steering's backlash, in rad.
pub const BACKLASH: usize = 7;
/// Understeer gradient, in rad per m/s².
pub const UNDERSTEER: usize = 8;
/// Slip angle of the rear axle per lateral acceleration, in rad per m/s².
pub const REAR_COMPLIANCE: usize = 9;
/// Time constant and dead time of the steering, in s.
pub const LAG: usize = 10;
pub const DEAD_TIME: usize = 11;
/// True road-wheel angle per [`WHEEL`].
pub const RATIO: usize = 12;
/// Distance of the reference point ahead of the rear axle, in m.
pub const LEVER: usize = 13;
/// Road-wheel angle with the steering centred, in rad.
pub const BIAS: usize = 14;
/// The states above are those that move the car.
pub const CAR: usize = 15;

/// The age on arrival of frames that have no timestamp, in s.
pub const LATENCY: usize = 15;
/// Measured minus true heading that stays, as from a camera's mounting; in rad.
pub const MOUNTING: usize = 16;
/// In rad/s.
pub const GYRO_BIAS: usize = 17;
/// The measured wheel angle is `(1 + FEEDBACK_GAIN)·WHEEL + FEEDBACK_BIAS`.
pub const FEEDBACK_BIAS: usize = 18;
pub const FEEDBACK_GAIN: usize = 19;
/// Errors of the measured offset (m) and heading (rad) that last for some frames.
pub const OFFSET_ERROR: usize = 20;
pub const HEADING_ERROR: usize = 21;
/// Yaw minus the road's tangent, in rad.
pub const YAW: usize = 22;
/// From 0 to 1: `ego.theta` is the direction of travel, or the yaw.
pub const THETA_IS_YAW: usize = 23;
/// From 0 to 1: a camera fits a cubic, or a clothoid. A camera has no `ego.theta`, so that state is free.
pub const FIT_IS_CLOTHOID: usize = THETA_IS_YAW;
/// Lasting errors of a frame's curvature (1/m) and of its change (1/m²).
pub const CURVATURE_ERROR: usize = 24;
pub const RATE_ERROR: usize = 25;
/// From 0 to 1: a camera fits its cubic along the lane, or over x.
pub const FIT_OVER_X: usize = 26;
/// From 0 on: it weighs all markings alike, or the near ones ever more.
pub const FIT_WEIGHT: usize = 27;
/// The speed at which the seen lane slides to the right under the car, in m/s.
pub const SLIDE: usize = 28;

/// The first knot of the road's curvature, in 1/m.
pub const ROAD: usize = 29;
pub const KNOTS: usize = crate::math::kalman::STATES - ROAD;
