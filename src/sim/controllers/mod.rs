//! What steers the car: the FMU behind its wiring, a user's FMU, or a baseline.

pub mod baselines;
mod differentiator;
pub mod external;
pub mod planners;
pub mod wiring;

use super::metrics::trace::{Learnt, Node};
use super::plant::{Command, Vehicle};
use super::sensors::{Measurement, Odometry, Sensor};
use crate::formats::Result;
use crate::master::Instance;
use baselines::Baseline;
use external::ExternalController;
use wiring::Wiring;

/// The value of `status` that a baseline always has.
const PLANNED: i32 = 0;

pub enum Controller<'a> {
    Fmu(Wiring<'a>),
    External(Wiring<'a>, Box<ExternalController<'a>>),
    Baseline(Box<Baseline<'a>>),
}

/// How a command reaches the car.
#[derive(Clone, Copy)]
pub struct Steering {
    /// The steering wheel's angle over the road wheels'.
    pub ratio: f64,
    /// Whether the car is a user's that takes the steering wheel's angle. It then gets the controller's own.
    pub is_by_wheel: bool,
}

/// What a controller is told in one step.
pub struct Inputs<'a> {
    /// s.
    pub time: f64,
    pub engaged: bool,
    pub vehicle: &'a Vehicle,
    /// The true speed, m/s.
    pub speed: f64,
    pub odometry: Odometry,
    /// The newest frame, and whether it arrives now.
    pub seen: Option<&'a Measurement>,
    pub is_new: bool,
}

impl<'a> Controller<'a> {
    /// The command for the next `step` seconds, and the status.
    pub fn step(&mut self, inputs: &Inputs, sensor: &Sensor, step: f64) -> Result<(Command, i32)> {
        let &Inputs { time, vehicle, odometry, .. } = inputs;
        if let Self::Fmu(wiring) | Self::External(wiring, _) = self {
            let arriving = inputs.seen.filter(|_| inputs.is_new);
            let pose = sensor.own_pose(vehicle, inputs.seen);
            wiring.set_engaged(inputs.engaged)?;
            wiring.send_wishes(time)?;
            arriving.map_or(Ok(()), |seen| wiring.send_frame(time, seen, odometry))?;
            wiring.send_vehicle(time, vehicle, odometry, pose)?;
        }
        match self {
            Self::Fmu(wiring) => wiring.step(time, step, inputs.speed),
            Self::External(wiring, other) => {
                Ok((wiring.step_other(other, time, step, inputs.speed)?, other.status))
            }
            Self::Baseline(baseline) => Ok((baseline.steer(inputs), PLANNED)),
        }
    }

    /// The output `alert` after the last step, if it has one.
    pub fn alert(&self) -> Result<Option<i32>> {
        match self {
            Self::Fmu(wiring) => wiring.alert(),
            Self::External(_, other) => Ok(other.alert),
            Self::Baseline(_) => Ok(None),
        }
    }

    /// The same for `advice.speed`, m/s.
    pub fn advice(&self) -> Result<Option<f64>> {
        match self {
            Self::Fmu(wiring) => wiring.advice(),
            Self::External(_, other) => Ok(other.advice),
            Self::Baseline(_) => Ok(None),
        }
    }

    /// What it has learnt of the car, if it says.
    pub fn learnt(&self) -> Result<Option<Learnt>> {
        match self {
            Self::Fmu(wiring) => wiring.learnt().map(Some),
            _ => Ok(None),
        }
    }

    /// Whether it has a plan to show.
    pub fn shows_plan(&self) -> bool {
        matches!(self, Self::Fmu(wiring) if wiring.shows_plan())
    }

    /// At most `most` nodes of the present plan.
    pub fn plan(&self, vehicle: &Vehicle, most: usize) -> Result<Vec<Node>> {
        match self {
            Self::Fmu(wiring) => wiring.plan(vehicle, most),
            _ => Ok(Vec::new()),
        }
    }

    /// The instance that steers, if an FMU does.
    pub fn instance(&mut self) -> Option<&mut Instance<'a>> {
        match self {
            Self::Fmu(wiring) => Some(&mut wiring.instance),
            Self::External(_, other) => Some(&mut other.stepper.instance),
            Self::Baseline(_) => None,
        }
    }
}
