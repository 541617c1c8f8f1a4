//! A calm driver who sees the true road, and steers before the planner engages or against it.

use super::state::{Command, Vehicle};
use super::steering::rack_for;
use crate::formats::road::Road;
use crate::sim::settings::PlantSettings;

/// Natural frequency (rad/s) and damping of the driver's correction.
const FREQUENCY: f64 = 0.6;
const DAMPING: f64 = 0.9;
/// How far ahead the driver steers for a bend, s.
const ANTICIPATION: f64 = 0.4;
/// Below this speed the driver corrects as at this speed, m/s.
const MIN_SPEED: f64 = 5.0;

/// The command that holds `vehicle` at `offset` metres from the lane centre, at the speed `v`.
pub fn drive(
    vehicle: &Vehicle,
    road: &Road,
    plant: &PlantSettings,
    offset: f64,
    v: f64,
) -> Command {
    let ahead = road.at(vehicle.station + v * ANTICIPATION);
    let heading = (vehicle.theta - road.at(vehicle.station).theta) * v.signum();
    let per_metre = FREQUENCY / v.abs().max(MIN_SPEED);
    let correction = per_metre * (per_metre * (vehicle.d - offset) + 2.0 * DAMPING * heading);
    let kappa = ahead.kappa - correction;
    Command {
        kappa,
        kappa_dot: v * ahead.dkappa,
        u: 0.0,
        steering_angle: rack_for(plant, plant.steering_angle(kappa, v) - plant.steering_offset),
    }
}
