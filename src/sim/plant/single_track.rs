//! A single-track car with linear tyres, behind a steering rack with dead time, lag and rate limit.

use std::collections::VecDeque;

use super::Vehicle;
use crate::sim::road::Road;
use crate::sim::scenario::PlantSettings;

/// kg.
const MASS: f64 = 1500.0;
/// The share of the weight on the front axle.
const FRONT_LOAD: f64 = 0.57;
/// Cornering stiffness of the rear axle, N/rad. The front one follows from the understeer gradient.
const REAR_STIFFNESS: f64 = 110_000.0;
/// The steering lock at the road wheels, rad.
const MAX_STEERING_ANGLE: f64 = 0.7;
/// m/s².
const GRAVITY: f64 = 9.81;
/// Below this speed the tyres do not slip, m/s.
const CREEP_SPEED: f64 = 0.1;
/// The least of 1 − κ·d, which is 0 at the centre of a bend.
const MIN_PATH_SCALE: f64 = 0.1;

/// The model. Its reference point is the centre of gravity.
pub struct SingleTrack {
    settings: PlantSettings,
    /// s.
    step: f64,
    /// From the centre of gravity to each axle, m.
    to_front: f64,
    to_rear: f64,
    /// N/rad.
    front_stiffness: f64,
    /// The share of its error that the rack closes in a step.
    rack_gain: f64,
    /// Commands that have not reached the rack yet, rad.
    pending: VecDeque<f64>,
    /// The rack's angle at the road wheels, rad.
    rack: f64,
    /// rad.
    yaw: f64,
    /// rad/s.
    yaw_rate: f64,
    /// m/s.
    lateral_speed: f64,
}

impl SingleTrack {
    /// The car in the steady turn of `vehicle`, whose side slip this sets.
    pub fn trimmed(settings: &PlantSettings, vehicle: &mut Vehicle, v: f64, step: f64) -> Self {
        let to_rear = FRONT_LOAD * settings.wheelbase;
        let rear_compliance = (1.0 - FRONT_LOAD) * MASS / REAR_STIFFNESS;
        let rack = settings.steering_angle(vehicle.kappa, v);
        let slip = vehicle.kappa * (to_rear - rear_compliance * v * v.abs());
        vehicle.side_slip = libm::atan(slip);
        vehicle.kappa_dot = 0.0;
        Self {
            settings: *settings,
            step,
            to_front: settings.wheelbase - to_rear,
            to_rear,
            front_stiffness: FRONT_LOAD * MASS / (settings.understeer_gradient + rear_compliance),
            rack_gain: 1.0 - libm::exp(-step / settings.steering_lag),
            pending: vec![rack; (settings.dead_time / step).round() as usize].into(),
            rack,
            yaw: vehicle.theta - vehicle.side_slip,
            yaw_rate: v * vehicle.kappa,
            lateral_speed: v * slip,
        }
    }

    /// Moves `vehicle` by one step at the forward speed `v`, under the road-wheel angle `command`.
    pub fn advance(&mut self, vehicle: &mut Vehicle, road: &Road, command: f64, v: f64) {
        let h = self.step;
        let delta = self.steer(command);
        let lateral_speed_before = self.lateral_speed;
        let (kappa, slip) = if v.abs() < CREEP_SPEED {
            let kappa = delta / self.settings.wheelbase;
            (self.yaw_rate, self.lateral_speed) = (v * kappa, v * kappa * self.to_rear);
            (kappa, kappa * self.to_rear)
        } else {
            self.slide(delta, v);
            (self.yaw_rate / v, self.lateral_speed / v)
        };

        // The road's own coordinates, without the small angles of the paper's model.
        let point = road.at(vehicle.station);
        let (sin, cos) = libm::sincos(self.yaw - point.theta);
        let scale = (1.0 - point.kappa * vehicle.d).max(MIN_PATH_SCALE);
        self.yaw += h * self.yaw_rate;
        let side_slip = libm::atan(slip);
        let acceleration = v * self.yaw_rate + (self.lateral_speed - lateral_speed_before) / h;
        *vehicle = Vehicle {
            station: vehicle.station + h * (v * cos - self.lateral_speed * sin) / scale,
            d: vehicle.d + h * (v * sin + self.lateral_speed * cos),
            theta: self.yaw + side_slip,
            kappa,
            kappa_dot: (kappa - vehicle.kappa) / h,
            side_slip,
            lateral_acceleration: acceleration,
            lateral_jerk: (acceleration - vehicle.lateral_acceleration) / h,
        };
    }

    /// Passes `command` through the steering, and returns the road wheels' angle.
    fn steer(&mut self, command: f64) -> f64 {
        self.pending.push_back(command);
        let target = self.pending.pop_front().unwrap_or(command);
        let most = self.settings.steering_rate_limit * self.step;
        self.rack += (self.rack_gain * (target - self.rack)).clamp(-most, most);
        self.rack = self.rack.clamp(-MAX_STEERING_ANGLE, MAX_STEERING_ANGLE);
        self.rack + self.settings.steering_offset
    }

    /// One implicit Euler step of lateral speed and yaw rate, which are stiff at low speed.
    fn slide(&mut self, delta: f64, v: f64) {
        let (h, a, b) = (self.step, self.to_front, self.to_rear);
        let inertia = MASS * a * b;
        // An axle's force is its stiffness times its sideways speed over the rolling speed.
        let (front, rear) = (self.front_stiffness / v.abs(), REAR_STIFFNESS / v.abs());
        let coupling = a * front - b * rear;
        let steering_force = front * v * delta;
        let slope_force = -MASS * GRAVITY * self.settings.crossfall;

        let (m11, m12) = (MASS / h + front + rear, coupling + MASS * v);
        let (m21, m22) = (coupling, inertia / h + a * a * front + b * b * rear);
        let force = MASS / h * self.lateral_speed + steering_force + slope_force;
        let moment = inertia / h * self.yaw_rate + a * steering_force;
        let determinant = m11 * m22 - m12 * m21;
        self.lateral_speed = (m22 * force - m12 * moment) / determinant;
        self.yaw_rate = (m11 * moment - m21 * force) / determinant;
    }
}
