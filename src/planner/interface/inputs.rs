//! What the planner is told at each step, and the checks that make it usable.

use super::config::MAX_PREVIEWS;
use super::status::Fault;
use super::table::{Name, table};

/// The most road points, and the most planned speeds.
pub const MAX_POINTS: usize = 32;
/// The most points of the bounds.
pub const MAX_BOUNDS: usize = 16;

table! {
    /// The vehicle's state and the road belief, in SI units. Left is positive (ISO 8855).
    pub struct Inputs, INPUTS {
        /// False: the driver steers, and the command mirrors the vehicle's curvature.
        100 "engage" [""] engage: bool = true;
        /// Speed; negative in reverse.
        101 "ego.v" ["m/s"] ego_v: f64 = 0.0;
        /// Longitudinal acceleration. Optional, and recommended for braking into bends.
        102 "ego.a" ["m/s2"] ego_a: f64 = 0.0;
        /// Offset from the lane centre. Read with road.source 0.
        103 "ego.d" ["m"] ego_d: f64 = 0.0;
        /// Direction of travel, in the frame of the road's angles. Read with road.source 0.
        104 "ego.theta" ["rad"] ego_theta: f64 = 0.0;
        /// Curvature of the vehicle's path; see ego.use_curvature.
        105 "ego.kappa" ["1/m"] ego_kappa: f64 = 0.0;
        /// Rate of ego.kappa.
        106 "ego.kappa_dot" ["1/(m.s)"] ego_kappa_dot: f64 = 0.0;
        /// Steering-wheel angle. Its curvature is added to ego.kappa, so wire one of the two.
        107 "ego.steering_wheel_angle" ["rad"] ego_steering_wheel_angle: f64 = 0.0;
        /// Direction of travel minus yaw. Read with road.source 1 to 3; 0 is not wired.
        108 "ego.side_slip" ["rad"] ego_side_slip: f64 = 0.0;
        /// Yaw rate, as a gyro measures it. Optional: wired from its first value other than 0.
        109 "ego.yaw_rate" ["rad/s"] ego_yaw_rate: f64 = 0.0;
        /// Measured angle of the steering wheel. Optional: wired from its first value other than 0.
        110 "ego.steering_wheel_feedback" ["rad"] ego_steering_wheel_feedback: f64 = 0.0;
        /// A driver's hand is on the wheel. Optional: while it is true, the car's answer is not put down to
        /// the command, and nothing winds up.
        111 "driver.override" [""] driver_override: bool = false;
        /// Offset from the lane centre at which to drive. It yields to the lane and the bounds.
        115 "lane.target_offset" ["m"] lane_target_offset: f64 = 0.0;
        /// Width of the lane as it is seen. Optional: 0 leaves lane.width in force.
        116 "lane.measured_width" ["m"] lane_measured_width: f64 = 0.0;
        /// Held at 1 or -1, it asks for one lane change to the left or right. 0 before the car's middle has
        /// crossed the line aborts it.
        117 "lane.change" [""] lane_change: i32 = 0;
        /// Planned speeds in use, up to 32. 0: predict from ego.v and ego.a.
        120 "speed.count" [""] speed_count: i32 = 0;
        /// Planned speed in each step of the horizon; the last one is held.
        121 "speed.v##" ["m/s"] speed_v: [f64; MAX_POINTS] = [0.0; MAX_POINTS];
        /// Simulation time of the frame, by which a held frame is carried forward. Negative: always
        /// current, except that the filter recognises a frame that is held. With road.source 1 to 3
        /// it dates the offset and the heading too.
        130 "road.timestamp" ["s"] road_timestamp: f64 = -1.0;
        /// Road points in use, up to 32.
        131 "road.count" [""] road_count: i32 = 0;
        /// Distance along the road from where the car was at the frame's time, ascending.
        132 "road.p##.s" ["m"] road_s: [f64; MAX_POINTS] = [0.0; MAX_POINTS];
        /// Believed tangent angle.
        133 "road.p##.theta" ["rad"] road_theta: [f64; MAX_POINTS] = [0.0; MAX_POINTS];
        /// Believed curvature.
        134 "road.p##.kappa" ["1/m"] road_kappa: [f64; MAX_POINTS] = [0.0; MAX_POINTS];
        /// Believed change of curvature with distance.
        135 "road.p##.dkappa" ["1/m2"] road_dkappa: [f64; MAX_POINTS] = [0.0; MAX_POINTS];
        /// Standard deviation of the tangent angle.
        136 "road.p##.theta_std" ["rad"] road_theta_std: [f64; MAX_POINTS] = [0.0; MAX_POINTS];
        /// Standard deviation of the curvature.
        137 "road.p##.kappa_std" ["1/m"] road_kappa_std: [f64; MAX_POINTS] = [0.0; MAX_POINTS];
        /// Standard deviation of the change of curvature.
        138 "road.p##.dkappa_std" ["1/m2"] road_dkappa_std: [f64; MAX_POINTS] = [0.0; MAX_POINTS];
        /// Lateral position of the lane centre in the vehicle's frame.
        150 "camera.offset" ["m"] camera_offset: f64 = 0.0;
        /// Tangent angle of the lane in the vehicle's frame.
        151 "camera.heading" ["rad"] camera_heading: f64 = 0.0;
        /// Curvature of the lane: twice a cubic's second coefficient.
        152 "camera.curvature" ["1/m"] camera_curvature: f64 = 0.0;
        /// Change of camera.curvature with distance: six times a cubic's third coefficient.
        153 "camera.curvature_rate" ["1/m2"] camera_curvature_rate: f64 = 0.0;
        /// Distance up to which the polynomial holds. 0: no lane seen.
        154 "camera.range" ["m"] camera_range: f64 = 0.0;
        /// Standard deviation of camera.heading.
        155 "camera.heading_std" ["rad"] camera_heading_std: f64 = 0.0;
        /// Standard deviation of camera.curvature.
        156 "camera.curvature_std" ["1/m"] camera_curvature_std: f64 = 0.0;
        /// Standard deviation of camera.curvature_rate.
        157 "camera.curvature_rate_std" ["1/m2"] camera_curvature_rate_std: f64 = 0.0;
        /// Points of the lane centre in use, 2 to 32.
        160 "line.count" [""] line_count: i32 = 0;
        /// Position of a point of the lane centre ahead of the measuring point, in driving order.
        161 "line.p##.x" ["m"] line_x: [f64; MAX_POINTS] = [0.0; MAX_POINTS];
        /// Position of a point of the lane centre to the left of the vehicle's axis.
        162 "line.p##.y" ["m"] line_y: [f64; MAX_POINTS] = [0.0; MAX_POINTS];
        /// Standard deviation of that position, line.pNN.y.
        163 "line.p##.y_std" ["m"] line_y_std: [f64; MAX_POINTS] = [0.0; MAX_POINTS];
        /// Offset of the measuring point from the lane centre.
        170 "preview.offset" ["m"] preview_offset: f64 = 0.0;
        /// Yaw minus the road's tangent angle at the measuring point.
        171 "preview.heading_error" ["rad"] preview_heading_error: f64 = 0.0;
        /// Curvature of the road at the preview distance.
        172 "preview.p##.kappa" ["1/m"] preview_kappa: [f64; MAX_PREVIEWS] = [0.0; MAX_PREVIEWS];
        /// Points of the bounds in use, up to 16. The bounds are linear between their points and do
        /// not apply before the first or after the last.
        180 "bounds.count" [""] bounds_count: i32 = 0;
        /// Distance along the road from where the car was at the frame's time, ascending.
        181 "bounds.p##.s" ["m"] bounds_s: [f64; MAX_BOUNDS] = [0.0; MAX_BOUNDS];
        /// Offset of the free space's left edge from the lane centre.
        182 "bounds.p##.left" ["m"] bounds_left: [f64; MAX_BOUNDS] = [0.0; MAX_BOUNDS];
        /// Offset of the free space's right edge from the lane centre; negative when right of the centre.
        183 "bounds.p##.right" ["m"] bounds_right: [f64; MAX_BOUNDS] = [0.0; MAX_BOUNDS];
    }
}

/// Sizes beyond which a value is no measurement of a road vehicle.
pub(crate) mod plausible {
    /// m/s, and m/s² for the acceleration.
    pub const SPEED: f64 = 200.0;
    /// m, across the road.
    pub const OFFSET: f64 = 1e3;
    /// m, along the road.
    pub const STATION: f64 = 1e6;
    /// rad; angles may run on.
    pub const ANGLE: f64 = 1e7;
    /// 1/m, and 1/m² for its change.
    pub const CURVATURE: f64 = 100.0;
    /// 1/m, of the vehicle's own path, unless `limit.kappa` is larger; and 1/(m·s) for its rate.
    pub const EGO_CURVATURE: f64 = 0.3;
    /// Of any standard deviation.
    pub const DEVIATION: f64 = 1e6;
}

/// `value`, if it is finite and no larger than `limit`. A tiny one is 0.
pub(crate) fn bounded(name: &'static str, value: f64, limit: f64) -> Result<f64, Fault> {
    within(name, &[value], -limit, limit).map(|()| crate::math::mean::flush(value))
}

/// Checks that all `values` lie in `[min, max]`.
#[inline(never)]
pub(crate) fn within(name: &'static str, values: &[f64], min: f64, max: f64) -> Result<(), Fault> {
    let good = |value: f64| (value >= min) & (value <= max);
    // Without an early exit, this compiles to vector instructions.
    if values.iter().fold(true, |all, &value| all & good(value)) {
        return Ok(());
    }
    let index = values.iter().position(|&value| !good(value)).unwrap_or(0);
    Err(Fault::OutOfRange { name: Name(name, index), value: values[index], min, max })
}

/// A count as a length of at most `max`.
pub(crate) fn count(name: &'static str, value: i32, max: usize) -> Result<usize, Fault> {
    within(name, &[value.into()], 0.0, max as f64).map(|()| value as usize)
}

/// Checks that stations are plausible and ascend. A doubled one is fine.
pub(crate) fn ascending(name: &'static str, stations: &[f64]) -> Result<(), Fault> {
    /// m; a station may fall back by this much, as a doubled one does through rounding.
    const ROUNDING: f64 = 1e-6;
    within(name, stations, -plausible::STATION, plausible::STATION)?;
    match stations.windows(2).position(|pair| pair[1] < pair[0] - ROUNDING) {
        Some(index) => Err(Fault::OutOfOrder(Name(name, index + 1))),
        None => Ok(()),
    }
}

impl Inputs {
    /// `lane.measured_width`, if it can be a lane's; in m.
    pub(crate) fn measured_width(&self) -> Option<f64> {
        Some(self.lane_measured_width).filter(|width| (0.1..=100.0).contains(width))
    }
}
