//! The way that the car has just come, so that a late frame is compared with the pose of its own time.

use super::state::{FRONT_SLIP, LATENCY, LEVER, OFFSET, REAR_SLIP, YAW};
use crate::math::dual::Dual;
use crate::math::kalman::{Row, Vector};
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

/// The states on which a viewpoint depends, and a number with its derivatives by them.
const SEEN_BY: [usize; 6] = [OFFSET, YAW, FRONT_SLIP, REAR_SLIP, LEVER, LATENCY];
type Number = Dual<{ SEEN_BY.len() }>;

/// The car at a past time, against the road's tangent at its present place.
pub struct Viewpoint {
    /// Not above 0; in m.
    pub station: f64,
    /// In m.
    pub lateral: Number,
    /// In rad.
    pub yaw: Number,
    pub slip: Number,
    /// The curvature at present, in 1/m.
    pub kappa: Number,
}

impl Viewpoint {
    /// The car in the state `x`.
    pub fn present(config: &Config, x: &Vector) -> Self {
        let [lateral, yaw, front, rear, lever, _] =
            std::array::from_fn(|slot| Number::variable(x[SEEN_BY[slot]], slot));
        let kappa = (front - rear) * config.vehicle_wheelbase.recip();
        Self { station: 0.0, lateral, yaw, slip: kappa * lever + rear, kappa }
    }

    /// Lets the pose depend on [`LATENCY`]: for each second more, it lies `speed` metres further back on
    /// a path with this `course` and `turn` against the road.
    pub fn date_by_latency(&mut self, speed: f64, course: f64, turn: f64) {
        let earlier = Number::variable(0.0, SEEN_BY.len() - 1) * -speed;
        (self.lateral, self.yaw) = (self.lateral + earlier * course, self.yaw + earlier * turn);
    }

    /// Adds a `number` of a viewpoint in the state `x` to `row`.
    #[inline(never)]
    pub fn add(number: Number, row: &mut Row, x: &Vector) {
        number.add_as(SEEN_BY, row, x);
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

    /// The car `distance` metres ago. `now` is its present viewpoint.
    pub fn look_back(&self, now: &Viewpoint, distance: f64) -> Viewpoint {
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
        let circle = now.kappa * (0.5 * distance * distance) - (now.yaw + now.slip) * distance;
        Viewpoint {
            station: -distance,
            lateral: now.lateral + circle + lateral,
            yaw: now.yaw - now.kappa * distance + yaw,
            slip: now.slip + slip,
            kappa: now.kappa,
        }
    }
}
