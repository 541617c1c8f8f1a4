//! The wires between the simulation and an instance of the FMU.

mod frames;
mod outputs;
mod ports;

use std::f64::consts::{PI, TAU};

pub use ports::Ports;
use ports::{MAX_POINTS, MAX_PREVIEWS, needed};

use super::plant::Vehicle;
use super::scenario::event::{self, Event, Fault};
use super::scenario::{Motion, PerceptionSettings, Scenario, Source, Timing};
use crate::input::Result;
use crate::master::Instance;

/// Unless the scenario says otherwise, points reach this many seconds ahead at the top speed,
/// and at least this many metres.
const POINTS_REACH: (f64, f64) = (7.0, 60.0);
/// The same for a camera's clothoid, which cannot describe a road as far.
const CAMERA_REACH: (f64, f64) = (3.0, 30.0);

/// An initialised instance, and how a scenario feeds it.
pub struct Wiring<'a> {
    pub instance: Instance<'a>,
    ports: &'a Ports,
    scenario: &'a Scenario,
    settings: PerceptionSettings,
    events: &'a [Event],
    /// The FMU's `road.source`.
    source: Source,
    /// The FMU's preview distances, m.
    previews: Vec<f64>,
    /// The FMU's `horizon.steps` and `horizon.dt`, if it is given the planned speeds.
    horizon: Option<(usize, f64)>,
    /// The errors of the measured offset (m) and heading (rad) that came with the last frame.
    pose_error: (f64, f64),
    /// Room for the values of one call.
    values: Vec<f64>,
}

impl<'a> Wiring<'a> {
    /// Asks `instance` in which way it takes the road.
    pub fn new(
        instance: Instance<'a>,
        ports: &'a Ports,
        scenario: &'a Scenario,
        settings: PerceptionSettings,
        events: &'a [Event],
    ) -> Result<Self> {
        let source = match instance.get_named("road.source") {
            Ok(1) => Source::Camera,
            Ok(2) => Source::Preview,
            _ => Source::Points,
        };
        let mut previews = Vec::new();
        if source == Source::Preview {
            let count: i32 = instance.get_named("preview.count")?;
            for i in 0..(count as usize).min(MAX_PREVIEWS) {
                previews.push(instance.get_named(&format!("preview.p{i:02}.s"))?);
            }
        }
        let steps: i32 = instance.get_named("horizon.steps")?;
        let horizon = (steps.max(0) as usize, instance.get_named("horizon.dt")?);
        let timing = Timing::new(&scenario.settings.plant, &settings);
        Ok(Self {
            instance,
            ports,
            scenario,
            settings,
            events,
            source,
            previews,
            horizon: timing.speed_preview.then_some(horizon),
            pose_error: (0.0, 0.0),
            values: Vec::new(),
        })
    }

    /// The distances from the car at which a synthetic frame needs its points, m.
    pub fn distances(&self) -> Vec<f64> {
        let origin = match self.source {
            Source::Points => 0.0,
            Source::Camera | Source::Preview => self.settings.sensor_distance,
        };
        let mut ahead = vec![0.0];
        if self.source == Source::Preview {
            ahead.extend(&self.previews);
        } else {
            let spacing = self.range() / (MAX_POINTS - 1) as f64;
            ahead.extend((1..MAX_POINTS).map(|i| i as f64 * spacing));
        }
        ahead.sort_by(f64::total_cmp);
        ahead.dedup();
        ahead.iter().map(|l| origin + l).collect()
    }

    /// Sets what the car measures of itself at `time`.
    pub fn send_vehicle(&mut self, time: f64, vehicle: &Vehicle, motion: Motion) -> Result<()> {
        let gain = 1.0 + self.settings.speed_error;
        let mut ego = [
            gain * motion.speed,
            gain * motion.acceleration,
            vehicle.d + self.pose_error.0,
            self.angle(vehicle.theta + self.pose_error.1, time),
            vehicle.kappa,
            vehicle.kappa_dot,
        ];
        if self.has_fault(time, Fault::NanEgo) {
            ego.fill(f64::NAN);
        }
        self.instance.set_many(&self.ports.ego, &ego)?;
        if self.source != Source::Points && self.settings.side_slip {
            let port = *needed(&self.ports.side_slip)?;
            self.instance.set(port, vehicle.side_slip)?;
        }
        self.send_speeds(time, vehicle.station, gain)
    }

    pub fn set_engaged(&mut self, engaged: bool) -> Result<()> {
        self.instance.set(*needed(&self.ports.engage)?, engaged)
    }

    fn send_speeds(&mut self, time: f64, mut station: f64, gain: f64) -> Result<()> {
        let Some((steps, dt)) = self.horizon else {
            return Ok(());
        };
        self.values.clear();
        for i in 0..(steps + 1).min(MAX_POINTS) {
            let motion = self.scenario.course.motion(time + i as f64 * dt, station, dt);
            self.values.push(gain * motion.speed);
            station += motion.speed * dt;
        }
        let speeds = &self.ports.speeds;
        self.instance.set(speeds.count, self.values.len() as i32)?;
        self.instance.set_many(&speeds.values, &self.values)
    }

    /// How far perception sees, m.
    fn range(&self) -> f64 {
        let (seconds, metres) = match self.source {
            Source::Camera => CAMERA_REACH,
            Source::Points | Source::Preview => POINTS_REACH,
        };
        let usual = (seconds * self.scenario.top_speed).max(metres);
        self.settings.range.unwrap_or(usual)
    }

    /// An angle of the true road's frame as it is measured at `time`.
    fn angle(&self, angle: f64, time: f64) -> f64 {
        let angle = angle + self.settings.heading_drift * time;
        match self.settings.wrap_angles {
            true => wrap(angle),
            false => angle,
        }
    }

    fn has_fault(&self, time: f64, fault: Fault) -> bool {
        event::faults(self.events, time).any(|active| active == fault)
    }
}

/// `angle` within ±π.
fn wrap(angle: f64) -> f64 {
    match angle.abs() <= PI {
        true => angle,
        false => angle - TAU * (angle / TAU).round(),
    }
}
