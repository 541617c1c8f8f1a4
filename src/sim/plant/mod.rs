//! The simulated cars.

mod driver;
mod linear;
mod single_track;

pub use driver::drive;
use single_track::SingleTrack;

use super::road::Road;
use super::scenario::{Motion, PlantKind, PlantSettings, StartSettings};

/// The state of a car. Left is positive.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Vehicle {
    /// Distance along the road, m.
    pub station: f64,
    /// Offset from the lane centre, m.
    pub d: f64,
    /// Direction of travel, in the true road's angles, rad.
    pub theta: f64,
    /// Curvature of the path, 1/m. With tyres: yaw rate over speed.
    pub kappa: f64,
    /// Its rate of change, 1/(m·s).
    pub kappa_dot: f64,
    /// Direction of travel minus yaw, rad.
    pub side_slip: f64,
    /// m/s².
    pub lateral_acceleration: f64,
    /// m/s³.
    pub lateral_jerk: f64,
}

/// What a car is told to do by the end of a step.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Command {
    /// 1/m.
    pub kappa: f64,
    /// 1/(m·s).
    pub kappa_dot: f64,
    /// The second derivative of the curvature, 1/(m·s²).
    pub u: f64,
    /// At the road wheels, rad.
    pub steering_angle: f64,
}

/// A car on a road.
pub struct Plant<'a> {
    pub vehicle: Vehicle,
    road: &'a Road,
    step: f64,
    /// `None`: the paper's model.
    tyres: Option<SingleTrack>,
}

impl<'a> Plant<'a> {
    /// A car at the road's start that follows the road's bend at `speed`. It moves `step` s at a time.
    pub fn new(
        settings: &PlantSettings,
        start: &StartSettings,
        road: &'a Road,
        speed: f64,
        step: f64,
    ) -> Self {
        let point = road.at(0.0);
        let mut vehicle = Vehicle {
            d: start.offset,
            theta: point.theta + start.heading,
            kappa: point.kappa,
            kappa_dot: speed * point.dkappa,
            lateral_acceleration: speed * speed * point.kappa,
            ..Vehicle::default()
        };
        let tyres = (settings.kind == PlantKind::SingleTrack)
            .then(|| SingleTrack::trimmed(settings, &mut vehicle, speed, step));
        Self { vehicle, road, step, tyres }
    }

    /// Moves the car by one step.
    pub fn advance(&mut self, command: &Command, motion: Motion) {
        let (vehicle, road) = (&mut self.vehicle, self.road);
        match &mut self.tyres {
            Some(model) => model.advance(vehicle, road, command.steering_angle, motion.speed),
            None => linear::advance(vehicle, road, command, motion, self.step),
        }
    }
}
