//! A single-track car, with tyres that are linear or saturate.

use super::body::{Body, CREEP_SPEED};
use super::state::Vehicle;
use super::steering::{self, Steering};
use super::tyre;
use crate::formats::road::Road;
use crate::formats::road::speed::Motion;
use crate::sim::settings::PlantSettings;

/// How far ahead of the centre of gravity the wind pushes, as a share of the wheelbase.
const WIND_ARM: f64 = 0.12;
/// m/s².
const GRAVITY: f64 = 9.81;
/// The largest road-wheel angle that exact angles are taken for, rad.
const MAX_WHEEL_ANGLE: f64 = 1.4;
/// The largest share of its force that an axle gains or loses by load transfer.
const MAX_TRANSFER: f64 = 0.8;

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
    steering: Steering,
    body: Body,
    /// The share of their friction that the tyres have.
    pub grip: f64,
}

impl SingleTrack {
    /// The car in the steady turn of `vehicle`, whose side slip this sets.
    pub fn trimmed(settings: &PlantSettings, vehicle: &mut Vehicle, v: f64, step: f64) -> Self {
        let to_rear = settings.to_rear();
        let used = |friction| v * v * vehicle.kappa / (friction * GRAVITY);
        let [softening, front_softening] = [1.0, settings.front_grip].map(|share| {
            settings.friction.map_or(1.0, |friction| tyre::slip_factor(used(share * friction)))
        });
        let slip = vehicle.kappa * (to_rear - softening * settings.rear_slip() * v * v.abs());
        let gradient = softening * settings.understeer_gradient
            + (front_softening - softening) * settings.front_slip();
        let angle = (settings.wheelbase + gradient * v * v.abs()) * vehicle.kappa;
        vehicle.rack = steering::rack_for(settings, angle);
        vehicle.side_slip = libm::atan(slip);
        vehicle.kappa_dot = 0.0;
        Self {
            settings: settings.clone(),
            step,
            to_front: settings.wheelbase - to_rear,
            to_rear,
            front_stiffness: settings.front_load * settings.mass / settings.front_slip(),
            steering: Steering::new(settings, vehicle.rack, step),
            body: Body {
                yaw: vehicle.theta - vehicle.side_slip,
                yaw_rate: v * vehicle.kappa,
                lateral_speed: v * slip,
                kappa: vehicle.kappa,
                slip,
            },
            grip: 1.0,
        }
    }

    /// Moves `vehicle` by one step of `motion`, under the road-wheel angle `command`.
    pub fn advance(&mut self, vehicle: &mut Vehicle, road: &Road, command: f64, motion: Motion) {
        let v = motion.speed;
        let angle = self.steering.advance(&self.settings, command);
        // How far the front wheels roll to the side for each metre ahead.
        let delta = match self.settings.friction {
            Some(_) => libm::tan(angle.clamp(-MAX_WHEEL_ANGLE, MAX_WHEEL_ANGLE)),
            None => angle,
        };
        let before = self.body;
        if v.abs() < CREEP_SPEED {
            let kappa = delta / self.settings.wheelbase;
            let (yaw_rate, lateral_speed) = (v * kappa, v * kappa * self.to_rear);
            self.body =
                Body { yaw_rate, lateral_speed, kappa, slip: kappa * self.to_rear, ..before };
        } else {
            self.slide(delta, motion, vehicle.station);
            self.body.roll(v);
        }
        vehicle.rack = self.steering.rack;
        self.body.travel(before, vehicle, road, v, self.step);
    }

    /// The axles' side forces over their slips, at their present slips, N/rad.
    fn stiffnesses(&self, delta: f64, Motion { speed: v, acceleration }: Motion) -> (f64, f64) {
        let shift = (self.settings.load_transfer * acceleration).clamp(-MAX_TRANSFER, MAX_TRANSFER);
        let front = (1.0 - shift) * self.front_stiffness;
        let rear = (1.0 + shift) * self.settings.rear_stiffness;
        let Some(friction) = self.settings.friction.map(|friction| self.grip * friction) else {
            return (front, rear);
        };
        let secant = |slip_gradient: f64, friction: f64, steered: f64, arm: f64| {
            let course = (self.body.lateral_speed + arm * self.body.yaw_rate) / v;
            let slip = libm::atan2(steered - course, 1.0 + steered * course);
            let exactness = if steered == course { 1.0 } else { slip / (steered - course) };
            let across = (1.0 + steered * steered).sqrt().recip();
            tyre::grip(slip / (slip_gradient * friction * GRAVITY)) * exactness * across
        };
        let front_friction = self.settings.front_grip * friction;
        (
            front * secant(self.settings.front_slip(), front_friction, delta, self.to_front),
            rear * secant(self.settings.rear_slip(), friction, 0.0, -self.to_rear),
        )
    }

    /// One implicit Euler step of lateral speed and yaw rate, which are stiff at low speed.
    fn slide(&mut self, delta: f64, motion: Motion, station: f64) {
        let v = motion.speed;
        let (h, a, b, mass) = (self.step, self.to_front, self.to_rear, self.settings.mass);
        let inertia = self.settings.yaw_inertia.unwrap_or(mass * a * b);
        // An axle's force is its stiffness times its sideways speed over the rolling speed.
        let (front, rear) = self.stiffnesses(delta, motion);
        let (front, rear) = (front / v.abs(), rear / v.abs());
        let coupling = a * front - b * rear;
        let steering_force = front * v * delta;
        let slope_force = -mass * GRAVITY * self.settings.crossfall.at(station);
        let wind = self.settings.wind.at(station);

        let (m11, m12) = (mass / h + front + rear, coupling + mass * v);
        let (m21, m22) = (coupling, inertia / h + a * a * front + b * b * rear);
        let force = mass / h * self.body.lateral_speed + steering_force + slope_force + wind;
        let moment =
            inertia / h * self.body.yaw_rate + a * steering_force + WIND_ARM * (a + b) * wind;
        let determinant = m11 * m22 - m12 * m21;
        self.body.lateral_speed = (m22 * force - m12 * moment) / determinant;
        self.body.yaw_rate = (m11 * moment - m21 * force) / determinant;
    }
}
