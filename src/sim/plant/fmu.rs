//! A user's vehicle model. It gives yaw rate and lateral speed, from which its pose is integrated.

use super::body::Body;
use super::state::Vehicle;
use crate::formats::Result;
use crate::formats::road::Road;
use crate::master::{Causality, Stepper, Type, Unit};
use crate::sim::external::{ExternalFmu, Offer, Wire};

const INPUTS: [&str; 3] = ["speed", "steering_angle", WHEEL_ANGLE];
const OUTPUTS: [&str; 3] = ["yaw_rate", "lateral_speed", WHEEL];
const WHEEL_ANGLE: &str = "steering_wheel_angle";
/// The output without which the planner is given no measured steering wheel.
pub const WHEEL: &str = "steering_wheel_feedback";

/// Whether `car` takes the steering wheel's angle.
pub fn is_steered_by_wheel(car: &ExternalFmu) -> bool {
    car.wire(WHEEL_ANGLE).is_some()
}

/// What a car may take and give.
pub fn offer() -> Offer<'static> {
    let signals = |names: [&'static str; 3], role, units: [&str; 3]| {
        [0, 1, 2].map(|i| (names[i], role, Type::Real, Unit::named(units[i])))
    };
    let inputs = signals(INPUTS, Causality::Input, ["m/s", "rad", "rad"]);
    let outputs = signals(OUTPUTS, Causality::Output, ["rad/s", "m/s", "rad"]);
    let needed: &[&[&str]] = &[&["speed"], &["steering_angle", WHEEL_ANGLE], &["yaw_rate"]];
    Offer { signals: [inputs, outputs].concat(), needed }
}

/// The model in one run.
pub struct Car<'a> {
    pub stepper: Stepper<'a>,
    external: &'a ExternalFmu,
    outputs: [Option<&'a Wire>; OUTPUTS.len()],
    steering_ratio: f64,
    /// The simulation's step in s, and how many it has taken.
    step: f64,
    done: u64,
    /// The outputs before and after the model's last step.
    readings: [[f64; OUTPUTS.len()]; 2],
    body: Body,
}

impl<'a> Car<'a> {
    /// Initialises the model at the speed `v` and the steering of `vehicle`, which then turns as the
    /// model does.
    pub fn new(
        external: &'a ExternalFmu,
        vehicle: &mut Vehicle,
        v: f64,
        steering_ratio: f64,
        step: f64,
    ) -> Result<Self> {
        let mut car = Self {
            stepper: external.start(|_| None)?,
            external,
            outputs: OUTPUTS.map(|name| external.wire(name)),
            steering_ratio,
            step,
            done: 0,
            readings: Default::default(),
            body: Body {
                yaw: 0.0,
                yaw_rate: 0.0,
                lateral_speed: 0.0,
                kappa: vehicle.kappa,
                slip: 0.0,
            },
        };
        car.send(v, vehicle.rack)?;
        car.stepper.instance.exit_initialization()?;
        car.readings = [car.read()?; 2];
        vehicle.rack = car.take(car.readings[1], v).unwrap_or(vehicle.rack);
        let Body { yaw_rate, kappa, slip, .. } = car.body;
        let (side_slip, lateral_acceleration) = (libm::atan(slip), v * yaw_rate);
        *vehicle = Vehicle {
            kappa,
            kappa_dot: 0.0,
            side_slip,
            lateral_acceleration,
            yaw_rate,
            ..*vehicle
        };
        car.body.yaw = vehicle.theta - side_slip;
        Ok(car)
    }

    /// Moves `vehicle` by one step at the forward speed `v`, under the road-wheel angle `command`.
    pub fn advance(
        &mut self,
        vehicle: &mut Vehicle,
        road: &Road,
        command: f64,
        v: f64,
    ) -> Result<()> {
        self.done += 1;
        let end = self.done as f64 * self.step;
        self.send(v, command)?;
        while self.stepper.is_before(end) {
            self.stepper.advance()?;
            self.readings = [self.readings[1], self.read()?];
        }
        // A model with a step of its own may be ahead of the simulation.
        let lead = ((self.stepper.time() - end) / self.stepper.step).max(0.0);
        let ([earlier, later], before) = (self.readings, self.body);
        let now = std::array::from_fn(|i| later[i] + lead * (earlier[i] - later[i]));
        vehicle.rack = self.take(now, v).unwrap_or(command);
        self.body.travel(before, vehicle, road, v, self.step);
        Ok(())
    }

    /// Gives the body these outputs, and returns the rack's angle if it is among them.
    fn take(
        &mut self,
        [yaw_rate, lateral_speed, wheel]: [f64; OUTPUTS.len()],
        v: f64,
    ) -> Option<f64> {
        self.body = Body { yaw_rate, lateral_speed, ..self.body };
        self.body.roll(v);
        self.outputs[2].map(|_| wheel / self.steering_ratio)
    }

    fn send(&mut self, v: f64, angle: f64) -> Result<()> {
        let values = INPUTS.into_iter().zip([v, angle, angle * self.steering_ratio]);
        for (name, value) in values {
            for wire in self.external.wires.iter().filter(|wire| wire.ours == name) {
                wire.send(&mut self.stepper.instance, value)?;
            }
        }
        Ok(())
    }

    fn read(&self) -> Result<[f64; OUTPUTS.len()]> {
        let read =
            |wire: Option<&Wire>| wire.map_or(Ok(0.0), |wire| wire.read(&self.stepper.instance));
        let [yaw_rate, lateral_speed, wheel] = self.outputs.map(read);
        Ok([yaw_rate?, lateral_speed?, wheel?])
    }
}
