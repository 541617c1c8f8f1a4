//! The way that the car has just come, so that a late frame is compared with the pose of its own time.

use super::state::{FRONT_SLIP, LEVER, OFFSET, REAR_SLIP, YAW};
use crate::math::kalman::{Kalman, Row};
use crate::planner::interface::config::Config;
use crate::stored::stored;

const CAPACITY: usize = 48;

/// The car at the end of one step of the filter.
///
/// Curvature and side slip are sums of their changes by the car's own motion. A frame's correction is
/// left out, since what it shows was as true before.
#[derive(Clone, Copy, Debug, Default)]
struct Mark {
    /// m, 1/m and rad.
    odometer: f64,
    kappa: f64,
    slip: f64,
}

stored!(Mark { odometer: "odometer", kappa: "kappa", slip: "slip" });

/// A ring of marks. Before its oldest, the car drove a circle.
#[derive(Clone, Debug)]
pub struct PoseHistory {
    marks: [Mark; CAPACITY],
    newest: usize,
    count: usize,
}

stored!(PoseHistory { marks: "marks", newest: "newest", count: "count" });

/// The car at a past time, against the road's tangent at its present place.
pub struct Viewpoint {
    /// Not above 0; in m.
    pub station: f64,
    /// In m.
    pub lateral: Row,
    /// In rad.
    pub yaw: Row,
    pub slip: Row,
}

impl Viewpoint {
    /// The car at present, and its curvature.
    pub fn present(config: &Config, kalman: &Kalman) -> (Self, Row) {
        let (x, per_wheelbase) = (&kalman.x, config.vehicle_wheelbase.recip());
        let kappa =
            Row::constant(0.0).plus(FRONT_SLIP, per_wheelbase).plus(REAR_SLIP, -per_wheelbase);
        let slip = kappa.times_state(LEVER, x).plus(REAR_SLIP, 1.0);
        (Self { station: 0.0, lateral: Row::state(OFFSET), yaw: Row::state(YAW), slip }, kappa)
    }
}

impl PoseHistory {
    pub fn new(odometer: f64) -> Self {
        Self { marks: [Mark { odometer, ..Mark::default() }; CAPACITY], newest: 0, count: 1 }
    }

    /// Adds a step to `odometer`, over which curvature and side slip changed by this much.
    pub fn push(&mut self, odometer: f64, kappa: f64, slip: f64) {
        let last = self.marks[self.newest % CAPACITY];
        (self.newest, self.count) = ((self.newest + 1) % CAPACITY, CAPACITY.min(self.count + 1));
        self.marks[self.newest] =
            Mark { odometer, kappa: last.kappa + kappa, slip: last.slip + slip };
    }

    /// The car `distance` metres ago. `now` is its present viewpoint, and `kappa` its curvature.
    pub fn look_back(&self, now: &Viewpoint, kappa: &Row, distance: f64) -> Viewpoint {
        let mark = |age: usize| self.marks[(self.newest + CAPACITY - age) % CAPACITY];
        // What the way differs by from the present circle: in curvature, slip, yaw and position.
        let (mut bend, mut slip, mut yaw, mut lateral) = (0.0, 0.0, 0.0, 0.0);
        let mut left = distance;
        for age in 1..=self.count {
            let (later, earlier) = (mark(age - 1), mark(age.min(self.count - 1)));
            let whole = if age < self.count { later.odometer - earlier.odometer } else { left };
            let length = whole.min(left);
            let fraction = if whole > 0.0 { length / whole } else { 1.0 };
            let (more_bend, more_slip) =
                (fraction * (earlier.kappa - later.kappa), fraction * (earlier.slip - later.slip));
            let turn = length * (0.5 * bend + more_bend / 6.0);
            lateral -= length * (yaw - turn + slip + 0.5 * more_slip);
            yaw -= length * (bend + 0.5 * more_bend);
            (bend, slip, left) = (bend + more_bend, slip + more_slip, left - length);
            if left <= 0.0 {
                break;
            }
        }
        let circle = *kappa * (0.5 * distance * distance) - (now.yaw + now.slip) * distance;
        Viewpoint {
            station: -distance,
            lateral: now.lateral + circle + Row::constant(lateral),
            yaw: now.yaw - *kappa * distance + Row::constant(yaw),
            slip: now.slip + Row::constant(slip),
        }
    }
}
