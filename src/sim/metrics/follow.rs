//! How soon the car follows a lane that has jumped, or a road that was misread.

use crate::sim::plant::Vehicle;
use crate::sim::scenario::Scenario;
use crate::sim::settings::event::Event;

/// How far past the place where a misread road forks its bend is looked for, m.
const FORK_REACH: u32 = 200;

/// A change of road that the car should follow.
pub struct Change {
    /// When the planner can first know of it, s.
    pub time: f64,
    /// The share that the car has followed is (its d or κ − `from`) / `size`.
    in_offset: bool,
    from: f64,
    size: f64,
    /// The last time and share seen.
    last: (f64, f64),
}

impl Change {
    pub fn of(event: &Event, scenario: &Scenario) -> Option<Self> {
        let (time, in_offset, from, size) = match *event {
            Event::LaneChange { time, width } => (time, true, -width, width),
            Event::Misread { until, station, curvature } => {
                let road = &scenario.course.road;
                let departure = |l| road.at(station + f64::from(l)).kappa - curvature;
                let departures = (1..=FORK_REACH).map(departure);
                let largest = departures.max_by(|a, b| a.abs().total_cmp(&b.abs()))?;
                (until, false, curvature, largest)
            }
            _ => return None,
        };
        (size != 0.0).then_some(Self { time, in_offset, from, size, last: (time, 0.0) })
    }

    /// The time at which the car had followed half of the change, if it has by `time`.
    pub fn followed_at(&mut self, time: f64, vehicle: &Vehicle) -> Option<f64> {
        let value = if self.in_offset { vehicle.d } else { vehicle.kappa };
        let share = (value - self.from) / self.size;
        let (before, earlier_share) = std::mem::replace(&mut self.last, (time, share));
        (share >= 0.5)
            .then(|| before + (time - before) * (0.5 - earlier_share) / (share - earlier_share))
    }
}
