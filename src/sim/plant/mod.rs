//! The simulated cars.

mod body;
mod driver;
pub(super) mod fmu;
mod linear;
mod single_track;
mod state;
mod steering;
mod tyre;

pub use driver::drive;
use single_track::SingleTrack;
pub use state::{Command, Vehicle};

use super::external::ExternalFmu;
use super::settings::{PlantKind, PlantSettings, StartSettings};
use crate::formats::Result;
use crate::formats::road::Road;
use crate::formats::road::speed::Motion;
use crate::master::Instance;

/// A car on a road.
pub struct Plant<'a> {
    pub vehicle: Vehicle,
    road: &'a Road,
    step: f64,
    model: Model<'a>,
}

enum Model<'a> {
    Paper,
    SingleTrack(Box<SingleTrack>),
    Fmu(Box<fmu::Car<'a>>),
}

impl<'a> Plant<'a> {
    /// A car at the road's start that follows the road's bend at `speed`, unless it starts straight.
    /// It moves `step` s at a time.
    pub fn new(
        settings: &PlantSettings,
        start: &StartSettings,
        road: &'a Road,
        speed: f64,
        step: f64,
    ) -> Self {
        let mut point = road.at(0.0);
        if start.straight {
            (point.kappa, point.dkappa) = (0.0, 0.0);
        }
        let mut vehicle = Vehicle {
            d: start.offset,
            theta: point.theta + start.heading,
            kappa: point.kappa,
            kappa_dot: speed * point.dkappa,
            lateral_acceleration: speed * speed * point.kappa,
            yaw_rate: speed * point.kappa,
            rack: settings.steering_angle(point.kappa, speed),
            ..Vehicle::default()
        };
        let model = match settings.kind {
            PlantKind::SingleTrack => {
                Model::SingleTrack(SingleTrack::trimmed(settings, &mut vehicle, speed, step).into())
            }
            _ => Model::Paper,
        };
        Self { vehicle, road, step, model }
    }

    /// This car, at its first `speed`, with the user's vehicle model in place of ours.
    pub(super) fn with(
        mut self,
        external: &'a ExternalFmu,
        speed: f64,
        steering_ratio: f64,
    ) -> Result<Self> {
        let car = fmu::Car::new(external, &mut self.vehicle, speed, steering_ratio, self.step)?;
        Ok(Self { model: Model::Fmu(car.into()), ..self })
    }

    /// The instance of the user's vehicle model.
    pub fn instance(&mut self) -> Option<&mut Instance<'a>> {
        match &mut self.model {
            Model::Fmu(car) => Some(&mut car.stepper.instance),
            _ => None,
        }
    }

    /// Gives the tyres of our single-track car this `share` of their friction from now on.
    pub fn set_grip(&mut self, share: f64) {
        if let Model::SingleTrack(car) = &mut self.model {
            car.grip = share;
        }
    }

    /// Moves the car by one step.
    pub fn advance(&mut self, command: &Command, motion: Motion) -> Result<()> {
        let (vehicle, road) = (&mut self.vehicle, self.road);
        match &mut self.model {
            Model::Paper => linear::advance(vehicle, road, command, motion, self.step),
            Model::SingleTrack(car) => car.advance(vehicle, road, command.steering_angle, motion),
            Model::Fmu(car) => car.advance(vehicle, road, command.steering_angle, motion.speed)?,
        }
        Ok(())
    }
}
