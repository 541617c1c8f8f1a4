//! Steps the FMU, and reads its command and plan.

use super::Wiring;
use super::ports::{NODE_FIELDS, needed};
use crate::formats::road::wrap_angle;
use crate::formats::{Error, Result};
use crate::sim::controllers::external::ExternalController;
use crate::sim::metrics::trace::{Learnt, Node};
use crate::sim::plant::{Command, Vehicle};
use crate::sim::settings::Source;

impl Wiring<'_> {
    /// Steps the FMU from `time`. Returns the command for a car at the speed `v`, and the status.
    pub fn step(&mut self, time: f64, step: f64, v: f64) -> Result<(Command, i32)> {
        self.mistakes.around(&mut self.instance, time, |instance| instance.do_step(time, step))?;
        let mut values = [0.0; 3];
        self.instance.get_many(&self.ports.command, &mut values)?;
        let [kappa, kappa_dot, u] = values;
        let plant = &self.sensor.scenario.settings.plant;
        let steering_angle = match plant.kind.has_tyres() {
            true if self.steering.is_by_wheel => {
                self.instance.get(*needed(&self.ports.wheel_angle)?)? / self.steering.ratio
            }
            true => self.instance.get(*needed(&self.ports.steering_angle)?)?,
            false => plant.steering_angle(kappa, v),
        };
        let outputs = [
            ("kappa", kappa),
            ("kappa_dot", kappa_dot),
            ("u", u),
            ("steering_angle", steering_angle),
        ];
        if let Some((name, value)) = outputs.into_iter().find(|(_, value)| !value.is_finite()) {
            return Err(Error::new(
                self.instance.path(),
                format!("its output cmd.{name} is {value}"),
            ));
        }
        let steering_angle = self.mistakes.steering(time, steering_angle);
        let command =
            self.differentiator.confirm(step, Command { kappa, kappa_dot, u, steering_angle });
        Ok((command, self.instance.get(self.ports.status)?))
    }

    /// Steps a user's controller in the FMU's place.
    pub fn step_other(
        &mut self,
        other: &mut ExternalController,
        time: f64,
        step: f64,
        v: f64,
    ) -> Result<Command> {
        let message = self.encoder.as_ref().map_or(&[][..], |encoder| &encoder.message);
        let command = self.mistakes.around(&mut self.instance, time, |feeder| {
            other.step(feeder, message, time + step, v)
        })?;
        let steering_angle = self.mistakes.steering(time, command.steering_angle);
        Ok(Command { steering_angle, ..command })
    }

    /// What the FMU has learnt, if it says.
    pub fn learnt(&self) -> Result<Learnt> {
        let read = |port: Option<_>| port.map_or(Ok(f64::NAN), |port| self.instance.get(port));
        let [bias, delay, understeer_gradient] = self.ports.learnt.map(read);
        let phase = self.ports.phase.map(|port| self.instance.get(port)).transpose()?;
        Ok(Learnt {
            bias: bias?,
            delay: delay?,
            understeer_gradient: understeer_gradient?,
            advice: self.advice()?.unwrap_or(f64::NAN),
            phase: phase.map_or(f64::NAN, f64::from),
        })
    }

    /// The output `advice.speed`, if the FMU has one.
    pub fn advice(&self) -> Result<Option<f64>> {
        self.ports.advice.map(|port| self.instance.get(port)).transpose()
    }

    /// The output `alert`, if the FMU has one.
    pub fn alert(&self) -> Result<Option<i32>> {
        self.ports.alert.map(|port| self.instance.get(port)).transpose()
    }

    /// Whether the FMU shows its plan.
    pub fn shows_plan(&self) -> bool {
        self.ports.nodes.is_ok()
    }

    /// At most `most` nodes of the present plan, with angles in the true road's frame.
    pub fn plan(&self, vehicle: &Vehicle, most: usize) -> Result<Vec<Node>> {
        let port = needed(&self.ports.nodes)?;
        let count = (self.instance.get(port.count)?.max(0) as usize).min(most);
        let mut values = vec![0.0; (count * NODE_FIELDS.len()).min(port.values.len())];
        self.instance.get_many(&port.values, &mut values)?;

        let (nodes, _) = values.as_chunks::<{ NODE_FIELDS.len() }>();
        let first_theta = nodes.first().map_or(0.0, |node| node[2]);
        // The FMU counts its angles like `ego.theta`, or else from the car's direction of travel.
        let lead = match self.sensor.source {
            Source::Points => wrap_angle(first_theta - self.theta),
            _ => first_theta,
        };
        let turn = vehicle.theta + lead - first_theta;
        let node = |&[s, d, theta, kappa, kappa_dot, u, ref rest @ ..]: &[f64; 12]| Node {
            s,
            state: [d, theta + turn, kappa, kappa_dot],
            u,
            half_width: [rest[0], rest[1], rest[2], rest[3]],
            reference_theta: rest[4] + turn,
            reference_kappa: rest[5],
        };
        Ok(nodes.iter().map(node).collect())
    }
}
