//! The body of a car with tyres, and how it moves along a road.

use super::state::Vehicle;
use crate::formats::road::Road;

/// Below this speed the tyres do not slip, m/s.
pub const CREEP_SPEED: f64 = 0.1;
/// Below this speed the lateral speed follows the forward one almost at once, m/s.
const WALKING_SPEED: f64 = 2.0;
/// The least of 1 − κ·d, which is 0 at the centre of a bend.
const MIN_PATH_SCALE: f64 = 0.1;

/// The body at its reference point.
#[derive(Clone, Copy)]
pub struct Body {
    /// rad.
    pub yaw: f64,
    /// rad/s.
    pub yaw_rate: f64,
    /// m/s.
    pub lateral_speed: f64,
    /// The last two over the forward speed, which have a value at rest too; 1/m and 1.
    pub kappa: f64,
    pub slip: f64,
}

impl Body {
    /// Moves `vehicle` by `h` seconds at the forward speed `v`, from where its body was `before`.
    pub fn travel(&mut self, before: Self, vehicle: &mut Vehicle, road: &Road, v: f64, h: f64) {
        // The road's own coordinates, without the small angles of the paper's model.
        let point = road.at(vehicle.station);
        let (sin, cos) = libm::sincos(self.yaw - point.theta);
        let scale = (1.0 - point.kappa * vehicle.d).max(MIN_PATH_SCALE);
        self.yaw += h * self.yaw_rate;
        let side_slip = libm::atan(self.slip);
        // A speed profile may change its acceleration in no time, which no car does. At a walk that
        // would pass straight into the lateral speed's rate, so this rate is faded out there.
        let fade = (v / WALKING_SPEED).powi(2).min(1.0);
        let acceleration =
            v * self.yaw_rate + fade * (self.lateral_speed - before.lateral_speed) / h;
        *vehicle = Vehicle {
            station: vehicle.station + h * (v * cos - self.lateral_speed * sin) / scale,
            d: vehicle.d + h * (v * sin + self.lateral_speed * cos),
            theta: self.yaw + side_slip,
            kappa: self.kappa,
            kappa_dot: (self.kappa - vehicle.kappa) / h,
            side_slip,
            lateral_acceleration: acceleration,
            lateral_jerk: (acceleration - vehicle.lateral_acceleration) / h,
            yaw_rate: self.yaw_rate,
            rack: vehicle.rack,
        };
    }

    /// Takes the curvature and the slip from the speeds, unless the car is at rest.
    pub fn roll(&mut self, v: f64) {
        if v.abs() >= CREEP_SPEED {
            (self.kappa, self.slip) = (self.yaw_rate / v, self.lateral_speed / v);
        }
    }
}
