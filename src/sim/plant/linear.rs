//! The paper's model, driven on the true road with the mean tangent of each step.

use super::state::{Command, Vehicle};
use crate::formats::road::Road;
use crate::formats::road::speed::Motion;

/// Moves `vehicle` by `h` seconds, over which its curvature joins that of `command`.
///
/// The curvature is the cubic with the given values and rates at both ends. Where the input is
/// constant over the step, that is exactly the paper's `A x + B u + D w`.
pub fn advance(vehicle: &mut Vehicle, road: &Road, command: &Command, motion: Motion, h: f64) {
    let v = motion.speed;
    let (from, from_rate) = (vehicle.kappa, vehicle.kappa_dot);
    let (to, to_rate) = (command.kappa, command.kappa_dot);
    let integral = h * (from + to) / 2.0 + h * h * (from_rate - to_rate) / 12.0;
    let double_integral =
        h * h * ((7.0 * from + 3.0 * to) / 20.0 + h * (from_rate / 20.0 - to_rate / 30.0));

    let station = vehicle.station + v * h;
    let w = road.mean_theta(vehicle.station, station);
    *vehicle = Vehicle {
        station,
        d: vehicle.d + v * h * (vehicle.theta - w) + v * v * double_integral,
        theta: vehicle.theta + v * integral,
        kappa: to,
        kappa_dot: to_rate,
        side_slip: 0.0,
        lateral_acceleration: v * v * to,
        lateral_jerk: v * v * to_rate + 2.0 * v * motion.acceleration * to,
        yaw_rate: v * to,
        rack: command.steering_angle,
    };
}
