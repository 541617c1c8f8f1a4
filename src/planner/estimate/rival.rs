//! The lane as it was believed before the frames moved it: a rival hypothesis that fades.
//!
//! No sensor can tell a lane that was seen wrongly until now from one that is seen wrongly from now on. The
//! estimate follows the frames at once. The funnel spans both lanes for a while, so the car does least.

use super::model::knots::Knots;
use super::model::state::{KNOTS, OFFSET, ROAD, YAW};
use crate::math::kalman::{Vector, dot};
use crate::planner::settings::SETTINGS;
use crate::stored::{Stored, Visitor};

#[derive(Clone, Debug)]
pub struct Rival {
    /// The rival's state less the estimate, times its credit. It is 0 but for the pose and the road.
    difference: Vector,
    /// The knots that it is laid on.
    knots: Knots,
    /// How far the lane ahead has lately been moved to the right, in m.
    moved: f64,
    /// For how much longer no doubt arises, because the last was resolved; in s.
    resolved: f64,
}

impl Default for Rival {
    fn default() -> Self {
        Self { difference: Vector::zeros(), knots: Knots::default(), moved: 0.0, resolved: 0.0 }
    }
}

impl Stored for Rival {
    fn visit(&mut self, visitor: &mut Visitor) {
        visitor.field("difference", &mut self.difference.data.0);
        visitor.field("knots", &mut self.knots);
        visitor.field("moved", &mut self.moved);
        visitor.field("resolved", &mut self.resolved);
    }
}

impl Rival {
    pub fn is_alive(&self) -> bool {
        self.difference.iter().any(|difference| *difference != 0.0)
    }

    /// Its centre against the believed one, `s` metres ahead: in m, rad and 1/m.
    pub fn at(&self, s: f64) -> [f64; 3] {
        lane(&self.knots, &self.difference, s)
    }

    /// Drives `distance` metres in `duration` seconds to the `knots`, while the seen lane slides by `slid`.
    pub fn advance(&mut self, knots: &Knots, distance: f64, duration: f64, slid: f64) {
        let settings = &SETTINGS.rival;
        if self.is_alive() {
            let [lateral, tangent, _] = self.at(distance);
            (self.difference[OFFSET], self.difference[YAW]) = (-lateral, -tangent);
            let road = &mut self.difference.as_mut_slice()[ROAD..];
            (self.knots.passed..knots.passed).take(KNOTS).for_each(|_| road.copy_within(1.., 0));
            if knots.spacing != self.knots.spacing {
                road.fill(0.0);
            }
            let kept = settings.memory / (settings.memory + duration);
            let is_faint = self.at(0.0)[0].abs() + self.at(knots.end())[0].abs() < 1e-3;
            self.difference *= if is_faint { 0.0 } else { kept };
        }
        self.knots = knots.clone();
        self.resolved = (self.resolved - duration).max(0.0);
        self.moved = (self.moved + slid) * settings.return_memory / (settings.return_memory + duration);
        if self.resolved == 0.0 && slid.abs() > 1e-4 {
            self.difference[OFFSET] -= slid;
        }
    }

    /// The frames have moved the estimate by `change`, at the speed `v`. If that takes back an earlier
    /// change, the doubt is resolved.
    pub fn doubt(&mut self, change: &Vector, v: f64) {
        let mut difference = -change;
        let is_lane = |state| state == OFFSET || state == YAW || state >= ROAD;
        difference.iter_mut().enumerate().for_each(|(state, x)| *x *= f64::from(is_lane(state)));
        let moved = lane(&self.knots, &difference, v * SETTINGS.rival.foresight)[0];
        let is_back = moved * self.moved < 0.0 && moved.abs() < SETTINGS.rival.back * self.moved.abs() && moved.abs() > SETTINGS.rival.least_back * self.moved.abs();
        if is_back {
            self.resolve();
        } else if self.resolved == 0.0 {
            self.difference += difference;
            self.moved += moved;
        }
    }

    pub fn resolve(&mut self) {
        (self.difference, self.moved, self.resolved) = (Vector::zeros(), 0.0, SETTINGS.rival.resolved);
    }
}

/// How the lane `s` metres ahead lies against the believed one, if the state is off by `difference`.
fn lane(knots: &Knots, difference: &Vector, s: f64) -> [f64; 3] {
    let [tangent, lateral] = knots.integrals(s).map(|row| dot(&row.slope, difference));
    let (offset, yaw) = (difference[OFFSET], difference[YAW]);
    [lateral - offset - yaw * s, tangent - yaw, dot(&knots.curvature(s).slope, difference)]
}
