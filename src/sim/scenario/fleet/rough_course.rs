//! The roads and speeds of a rough fleet.

use super::{Car, DRIVING_TIME, Dice, Draw, points};
use crate::formats::road::speed::KMH_PER_MPS;

/// The most that bends and braking ask of the tyres, per friction coefficient, m/s².
const LATERAL_GRIP: f64 = 6.5;
const BRAKING_GRIP: f64 = 5.0;
/// A car stops only from this speed or less (m/s), and drives off with this (m/s²).
const MAX_STOPPING_SPEED: f64 = 28.0;
const DRIVING_OFF: f64 = 1.5;

#[derive(Clone, Copy, PartialEq)]
enum Pace {
    Steady,
    /// Down to a lower speed, into the first bend.
    Braking,
    /// In the first bend.
    Stop,
}

/// A road as it is laid, for a speed.
struct Layout {
    /// Of (station in m, curvature in 1/m).
    points: Vec<(f64, f64)>,
    /// The speed in m/s, and how long the road takes so far in s.
    v: f64,
    time: f64,
    /// m/s² and 1/m.
    most_acceleration: f64,
    most_curvature: f64,
}

impl Draw<'_> {
    pub(super) fn rough_course(&mut self, car: &Car, v: f64) {
        let brisk = if v * KMH_PER_MPS > 100.0 || car.top_kmh < 100.0 { 3.0_f64 } else { 4.0 };
        let mut road = Layout {
            points: Vec::new(),
            v,
            time: 0.0,
            most_acceleration: brisk.min(LATERAL_GRIP * car.friction),
            most_curvature: car.least_radius.recip(),
        };
        let is_straight = road.begin(&mut self.dice("lead"));
        let lead = road.time;

        self.section = "speed";
        let mut dice = self.dice("pace");
        let paces = [(Pace::Steady, 6.0), (Pace::Braking, 3.0), (Pace::Stop, 1.5)];
        let pace = match dice.among(&paces) {
            _ if self.is_given("kmh") => Pace::Steady,
            Pace::Stop if v > MAX_STOPPING_SPEED => Pace::Steady,
            pace => pace,
        };
        let deceleration = dice.between(0.3, 1.0) * (BRAKING_GRIP * car.friction).min(4.0);
        let (drop, wait) = (dice.between(0.15, 0.5), dice.between(0.5, 6.0));
        let mut speeds = Vec::new();
        match pace {
            Pace::Steady => road.figure(&mut self.dice("figure 0"), 0.0),
            Pace::Braking => {
                // The bend begins when half of the speed that is to go has gone.
                let braking = drop * v / deceleration;
                let from = road.time;
                road.v = v * (1.0 - 0.25 * drop);
                road.lay(0.5 * braking, 0.0);
                road.v = v * (1.0 - 0.5 * drop);
                road.figure(&mut self.dice("figure 0"), 0.0);
                road.v = v * (1.0 - drop);
                speeds = vec![(0.0, v), (from, v), (from + braking, road.v)];
            }
            Pace::Stop => {
                let (from, braking) = (road.time + 1.0, v / deceleration);
                road.figure(&mut self.dice("figure 0"), 2.0 + 0.5 * braking);
                let (stands, goes) = (from + braking, from + braking + wait);
                speeds = vec![(0.0, v), (from, v), (stands, 0.0), (goes, 0.0)];
                speeds.push((goes + v / DRIVING_OFF, v));
            }
        }
        let mut figure = 1;
        while road.time < DRIVING_TIME.max(lead + 0.5 * DRIVING_TIME) {
            road.figure(&mut self.dice(&format!("figure {figure}")), 0.0);
            figure += 1;
        }

        if pace == Pace::Steady {
            self.number("kmh", |_| v * KMH_PER_MPS);
        } else {
            let in_kmh = speeds.into_iter().map(|(time, v)| (time, v * KMH_PER_MPS));
            self.key("kmh_by_time", |_| points(in_kmh));
        }
        self.section = "road";
        self.key("curvature", |_| points(road.points));
        if is_straight {
            self.section = "start";
            self.key("straight", |_| true);
        }
    }
}

impl Layout {
    /// Lays the road up to its first figure. Returns whether the car starts straight in a bend.
    fn begin(&mut self, dice: &mut Dice) -> bool {
        let (kind, share) = (dice.between(0.0, 1.0), dice.between(0.0, 1.0));
        let kappa = if kind < 0.15 { 0.5 * self.curvature(dice) } else { 0.0 };
        self.points.push((0.0, kappa));
        match kind {
            ..0.15 => {
                self.lay(1.0 + 3.0 * share, kappa);
                self.lay(2.0, 0.0);
            }
            ..0.3 => self.lay(share, 0.0),
            ..0.96 => self.lay(1.0 + 4.0 * share, 0.0),
            _ => self.lay(60.0 + 240.0 * share, 0.0),
        }
        kind < 0.09
    }

    /// A bend, an S-bend or a chicane, and a straight. The first arc takes at least `least_arc` s.
    fn figure(&mut self, dice: &mut Dice, least_arc: f64) {
        let (arcs, longest) = dice.among(&[((1, 4.0), 2.0), ((2, 2.5), 2.0), ((3, 1.0), 1.0)]);
        let (transition, straight) = (dice.log_between(0.3, 3.5), dice.between(0.0, 3.0));
        let mut side = dice.sign();
        for index in 0..arcs {
            let (kappa, arc) = (side * self.curvature(dice).abs(), dice.between(0.1, longest));
            self.lay(if index == 0 { transition } else { 1.5 * transition }, kappa);
            self.lay(if index == 0 { arc.max(least_arc) } else { arc }, kappa);
            side = -side;
        }
        self.lay(transition, 0.0);
        self.lay(straight, 0.0);
    }

    fn curvature(&self, dice: &mut Dice) -> f64 {
        let acceleration = self.most_acceleration * dice.between(0.25, 1.0);
        (acceleration / (self.v * self.v)).min(self.most_curvature) * dice.sign()
    }

    /// Goes on for `time` seconds, at whose end the curvature is `kappa`.
    fn lay(&mut self, time: f64, kappa: f64) {
        let station = self.points.last().map_or(0.0, |&(station, _)| station);
        self.points.push((station + time * self.v, kappa));
        self.time += time;
    }
}
