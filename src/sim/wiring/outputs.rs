//! Reads the FMU's command and plan.

use super::ports::{NODE_FIELDS, needed};
use super::{Wiring, wrap};
use crate::input::Result;
use crate::sim::plant::{Command, Vehicle};
use crate::sim::scenario::{PlantKind, Source};
use crate::sim::trace::Node;

impl Wiring<'_> {
    /// The command for a car at the speed `v`, and the status.
    pub fn command(&self, v: f64) -> Result<(Command, i32)> {
        let mut values = [0.0; 3];
        self.instance.get_many(&self.ports.command, &mut values)?;
        let [kappa, kappa_dot, u] = values;
        let plant = &self.scenario.settings.plant;
        let steering_angle = match plant.kind {
            PlantKind::SingleTrack => self.instance.get(*needed(&self.ports.steering_angle)?)?,
            PlantKind::Linear | PlantKind::Plan => plant.steering_angle(kappa, v),
        };
        let command = Command { kappa, kappa_dot, u, steering_angle };
        Ok((command, self.instance.get(self.ports.status)?))
    }

    /// Whether the FMU shows its plan.
    pub fn shows_plan(&self) -> bool {
        self.ports.nodes.is_ok()
    }

    /// At most `most` nodes of the present plan, with angles in the true road's frame.
    pub fn plan(&self, vehicle: &Vehicle, time: f64, most: usize) -> Result<Vec<Node>> {
        let port = needed(&self.ports.nodes)?;
        let count = (self.instance.get(port.count)?.max(0) as usize).min(most);
        let mut values = vec![0.0; (count * NODE_FIELDS.len()).min(port.values.len())];
        self.instance.get_many(&port.values, &mut values)?;

        let (nodes, _) = values.as_chunks::<{ NODE_FIELDS.len() }>();
        let first_theta = nodes.first().map_or(0.0, |node| node[2]);
        // The plan starts near the car's heading, in whichever frame the FMU keeps its angles.
        let lead = match self.source {
            Source::Points => wrap(first_theta - self.angle(vehicle.theta, time)),
            _ => 0.0,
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
