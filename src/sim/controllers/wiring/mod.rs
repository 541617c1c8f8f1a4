//! The wires between the simulation and an instance of the FMU.

mod frames;
mod mistakes;
mod outputs;
mod ports;

pub use mistakes::Mistakes;
pub use ports::{ADVICE, MAX_PREVIEWS, Ports};
use ports::{MAX_POINTS, needed};

use super::Steering;
use super::differentiator::Differentiator;
use super::planners::Assignment;
use crate::formats::Result;
use crate::formats::road::wrap_angle;
use crate::master::Instance;
use crate::sim::plant::Vehicle;
use crate::sim::sensors::{Odometry, Sensor};
use crate::sim::settings::event::{self, Event, Fault};
use crate::sim::settings::{Timing, request};

/// An initialised instance, and how a scenario feeds it.
pub struct Wiring<'a> {
    pub instance: Instance<'a>,
    ports: &'a Ports,
    sensor: &'a Sensor<'a>,
    /// The further ways in which a user's controller takes each frame.
    further: &'a [Sensor<'a>],
    events: &'a [Event],
    mistakes: Mistakes,
    /// The changes of parameters that are still to come.
    changes: &'a [(f64, Assignment)],
    /// The value of `lane.change`.
    request: i32,
    steering: Steering,
    differentiator: Differentiator,
    /// The FMU's `horizon.steps` and `horizon.dt`, if it is given the planned speeds.
    horizon: Option<(usize, f64)>,
    /// The value of `engage`.
    engaged: bool,
    /// The value of `ego.theta`, rad.
    theta: f64,
    /// Room for the values of one call.
    values: Vec<f64>,
}

impl<'a> Wiring<'a> {
    /// The first of the `sensors` takes the frames.
    pub fn new(
        instance: Instance<'a>,
        ports: &'a Ports,
        sensors: &'a [Sensor<'a>],
        events: &'a [Event],
        mistakes: Mistakes,
        changes: &'a [(f64, Assignment)],
        steering: Steering,
    ) -> Result<Self> {
        let (sensor, further) = (&sensors[0], &sensors[1..]);
        let steps: i32 = instance.get_named("horizon.steps")?;
        let horizon = (steps.max(0) as usize, instance.get_named("horizon.dt")?);
        let timing = Timing::new(&sensor.scenario.settings.plant, &sensor.settings);
        // A car that follows an advice does not know its speeds beforehand.
        let is_planned = timing.speed_preview && !sensor.scenario.settings.speed.follow_advice;
        let horizon = is_planned.then_some(horizon);

        Ok(Self {
            instance,
            ports,
            sensor,
            further,
            differentiator: Differentiator::new(sensor.scenario.course.road.at(0.0).kappa),
            events,
            mistakes,
            changes,
            request: 0,
            steering,
            horizon,
            engaged: true,
            theta: 0.0,
            values: Vec::new(),
        })
    }

    /// Sets what the car measures of itself at `time`, with its offset and direction as `pose`.
    pub fn send_vehicle(
        &mut self,
        time: f64,
        vehicle: &Vehicle,
        odometry: Odometry,
        pose: (f64, f64),
    ) -> Result<()> {
        let (Sensor { settings, scenario, .. }, ports) = (self.sensor, self.ports);
        let Odometry { motion, yaw_rate, wheel } = odometry;
        let path =
            if settings.ego_curvature { [vehicle.kappa, vehicle.kappa_dot] } else { [0.0; 2] };
        self.theta = self.angle(pose.1, time);
        let mut ego = [motion.speed, motion.acceleration, pose.0, self.theta, path[0], path[1]];
        let mut feedback = [yaw_rate, wheel];
        if self.has_fault(time, Fault::NanEgo) {
            ego.fill(f64::NAN);
            feedback.fill(f64::NAN);
        }
        self.instance.set_many(&ports.ego, &ego)?;

        let target = scenario.settings.road.target_offset.as_ref();
        let optional = [
            (ports.yaw_rate, settings.feedback.has_gyro().then_some(feedback[0])),
            (ports.wheel, settings.feedback.has_wheel().then_some(feedback[1])),
            (ports.side_slip, settings.side_slip.then_some(vehicle.side_slip)),
            (ports.target_offset, target.map(|target| target.at(vehicle.station))),
        ];
        for (port, value) in optional.into_iter().filter_map(|(port, value)| port.zip(value)) {
            self.instance.set(port, value)?;
        }
        self.send_speeds(time, vehicle.station, 1.0 + settings.speed_error)
    }

    /// Sets what the scenario asks for at `now`: a lane change, and other values of parameters.
    pub fn send_wishes(&mut self, now: f64) -> Result<()> {
        while let [(time, Assignment { name, value, .. }), rest @ ..] = self.changes
            && event::reached(now, *time)
        {
            self.instance.set_named(name, value.clone())?;
            self.changes = rest;
        }
        let asked = request::asked(&self.sensor.scenario.settings.events, now);
        let is_new = std::mem::replace(&mut self.request, asked) != asked;
        self.ports.change.filter(|_| is_new).map_or(Ok(()), |port| self.instance.set(port, asked))
    }

    pub fn set_engaged(&mut self, engaged: bool) -> Result<()> {
        if std::mem::replace(&mut self.engaged, engaged) == engaged {
            return Ok(());
        }
        self.instance.set(*needed(&self.ports.engage)?, engaged)
    }

    fn send_speeds(&mut self, time: f64, mut station: f64, gain: f64) -> Result<()> {
        let Some((steps, dt)) = self.horizon else {
            return Ok(());
        };
        self.values.clear();
        for i in 0..(steps + 1).min(MAX_POINTS) {
            let motion = self.sensor.scenario.course.motion(time + i as f64 * dt, station, dt);
            self.values.push(gain * motion.speed);
            station += motion.speed * dt;
        }
        let speeds = &self.ports.speeds;
        self.instance.set(speeds.count, self.values.len() as i32)?;
        self.instance.set_many(&speeds.values, &self.values)
    }

    /// An angle of the true road's frame as it is measured at `time`.
    fn angle(&self, angle: f64, time: f64) -> f64 {
        let angle = angle + self.sensor.settings.heading_drift * time;
        match self.sensor.settings.wrap_angles {
            true => wrap_angle(angle),
            false => angle,
        }
    }

    fn has_fault(&self, time: f64, fault: Fault) -> bool {
        event::faults(self.events, time).any(|active| active == fault)
    }
}
