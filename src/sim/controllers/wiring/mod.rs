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
use crate::sim::sensors::osi::Encoder;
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
    /// Where it takes OSI.
    encoder: Option<Encoder<'a>>,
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
            encoder: sensor.settings.source.is_osi().then(|| Encoder::new(sensor, horizon)),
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
        if let Some((port, target)) =
            ports.target_offset.zip(scenario.settings.road.target_offset.as_ref())
        {
            self.instance.set(port, target.at(vehicle.station))?;
        }
        // Its messages tell an OSMP model the rest.
        if ports.osmp.is_some() {
            return Ok(());
        }
        let is_lost = self.has_fault(time, Fault::NanEgo);
        let pairs =
            [[motion.speed, motion.acceleration], [pose.0, self.theta], path, [yaw_rate, wheel]];
        let [motion, pose, path, feedback] = if is_lost { [[f64::NAN; 2]; 4] } else { pairs };
        self.instance.set_many(&ports.motion, &motion)?;
        for (port, values) in [(&ports.pose, pose), (&ports.path, path)] {
            port.as_ref().map_or(Ok(()), |port| self.instance.set_many(port, &values))?;
        }
        let optional = [
            (ports.yaw_rate, settings.feedback.has_gyro().then_some(feedback[0])),
            (ports.wheel, settings.feedback.has_wheel().then_some(feedback[1])),
            (ports.side_slip, settings.side_slip.then_some(vehicle.side_slip)),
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

    pub fn encoder(&self) -> Option<&Encoder<'a>> {
        self.encoder.as_ref()
    }

    pub fn set_engaged(&mut self, engaged: bool) -> Result<()> {
        if std::mem::replace(&mut self.engaged, engaged) == engaged {
            return Ok(());
        }
        self.instance.set(*needed(&self.ports.engage)?, engaged)
    }

    fn send_speeds(&mut self, time: f64, mut station: f64, gain: f64) -> Result<()> {
        let (Some((steps, dt)), Some(speeds)) = (self.horizon, &self.ports.speeds) else {
            return Ok(());
        };
        self.values.clear();
        for i in 0..(steps + 1).min(MAX_POINTS) {
            let motion = self.sensor.scenario.course.motion(time + i as f64 * dt, station, dt);
            self.values.push(gain * motion.speed);
            station += motion.speed * dt;
        }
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
