//! Carries the car's pose along the road, under the commands already sent.

use serde::{Deserialize, Serialize};

use super::history::{History, Integrals};
use super::road::{Belief, RoadPoint};

/// A time and the odometer's reading then.
#[derive(Clone, Copy, Debug, Default, Serialize, Deserialize)]
pub struct Moment {
    pub time: f64,
    pub odometer: f64,
}

/// The car against the road.
#[derive(Clone, Copy, Debug)]
pub struct Pose {
    /// Offset from the lane centre, in m.
    pub d: f64,
    /// Direction of travel minus the road's tangent, in rad.
    pub heading: f64,
}

/// The way from one moment to a later one.
pub struct Leg {
    pub duration: f64,
    pub length: f64,
    pub speed: f64,
    /// The commands that act on the way.
    pub commands: Integrals,
    /// The believed road at both ends.
    pub road: [RoadPoint; 2],
}

impl Leg {
    /// Commands act `delay` after they were sent.
    #[inline(always)]
    pub fn new(history: &History, belief: &Belief, delay: f64, from: Moment, to: Moment) -> Self {
        let mut walk = belief.curve().walk();
        let first = walk.at(belief.station(from.odometer));
        let (duration, length) = (to.time - from.time, (to.odometer - from.odometer).max(0.0));
        if duration <= 0.0 {
            return Self {
                duration: 0.0,
                length: 0.0,
                speed: 0.0,
                commands: Integrals::default(),
                road: [first; 2],
            };
        }
        let commands = history.integrate(from.time - delay, to.time - delay);
        Self {
            duration,
            length,
            speed: length / duration,
            commands,
            road: [first, walk.at(first.s + length)],
        }
    }

    /// The paper's dynamics, integrated over the leg. The car drives `bias` beyond the command.
    #[inline(always)]
    pub fn carry(&self, pose: Pose, bias: f64, hold_tangent: bool) -> Pose {
        let (v, length, [first, last]) = (self.speed, self.length, &self.road);
        let bend = if hold_tangent { 0.0 } else { last.area - first.area - first.theta * length };
        Pose {
            d: pose.d + length * (pose.heading + 0.5 * length * bias) + v * v * self.commands.twice
                - bend,
            heading: pose.heading + length * bias + v * self.commands.once
                - (last.theta - first.theta),
        }
    }
}
