//! The lane that the car is to be in, and the times of the changes that it is asked for.

use super::trace::{Place, Sample, rounded};
use super::{Metric, Metrics};
use crate::sim::settings::Settings;
use crate::sim::settings::event::reached;
use crate::sim::settings::request::{self, LaneRequest};

/// The car is in a lane once it is this near its centre, m.
const ARRIVED: f64 = 0.2;
/// It has begun to move once it is this far from where it was at the request, m.
const MOVED: f64 = 0.2;
/// After a request has ended, the car may swing out for this long, s.
const SWING: f64 = 3.0;
/// From the line on it has this long to reach a lane in s, and longer below this speed in m/s.
const PATIENCE: (f64, f64) = (10.0, 10.0);

pub struct Lanes<'a> {
    settings: &'a Settings,
    /// The centre of the car's lane, or of the one that it is leaving; m left of the road's own.
    home: f64,
    /// The last one is under way if `is_open`.
    changes: Vec<Change>,
    is_open: bool,
}

/// What has become of a request. Times are in s.
struct Change {
    request: LaneRequest,
    place: Place,
    /// The car's offset at the request and at the last step in m, and the time of that step.
    first: f64,
    last: (f64, f64),
    /// When it began to move, when a front tyre reached the line, and when all tyres were across.
    times: [Option<f64>; 3],
    /// Its least speed towards the new lane, from halfway to the line until it was across; m/s.
    least_speed: f64,
    patience: f64,
}

impl<'a> Lanes<'a> {
    pub fn new(settings: &'a Settings) -> Self {
        Self { settings, home: 0.0, changes: Vec::new(), is_open: false }
    }

    /// The centres of the right and the left lane that the car may be in, m.
    pub fn span(&self) -> [f64; 2] {
        let open = self.changes.last().filter(|_| self.is_open);
        let other = self.home + open.map_or(0.0, |change| change.request.sign() * self.width());
        [self.home.min(other), self.home.max(other)]
    }

    /// The nearer of those to the offset `d`.
    pub fn nearest(&self, d: f64) -> f64 {
        let [right, left] = self.span();
        if d - right < left - d { right } else { left }
    }

    fn width(&self) -> f64 {
        2.0 * self.settings.road.half_lane()
    }

    /// The offsets of the front and the rear axle's middle, m.
    pub fn axles(&self, Sample { vehicle, road, .. }: &Sample) -> [f64; 2] {
        let plant = &self.settings.plant;
        let heading = libm::sin(vehicle.theta - vehicle.side_slip - road.theta);
        [plant.wheelbase - plant.to_rear(), -plant.to_rear()]
            .map(|ahead| vehicle.d + ahead * (heading - 0.5 * road.kappa * ahead))
    }

    /// Follows the car. Returns the place between the lanes from which its offset counts, m.
    pub fn follow(&mut self, sample: &Sample) -> f64 {
        let (time, d) = (sample.time, sample.vehicle.d);
        let Some(&request) = request::latest(&self.settings.events, time) else { return 0.0 };
        if self.changes.last().is_none_or(|change| change.request.time != request.time) {
            (self.home, self.is_open) = (self.nearest(d), true);
            self.changes.push(Change {
                request,
                place: Place { time, station: sample.vehicle.station },
                first: d,
                last: (d, time),
                times: [None; 3],
                least_speed: f64::NAN,
                patience: PATIENCE.0,
            });
        }
        let (width, half_car) = (self.width(), 0.5 * self.settings.plant.width);
        let line = self.home + 0.5 * width * request.sign();
        let [front, rear] = self.axles(sample).map(|axle| request.sign() * (axle - line));
        if let Some(change) = self.changes.last_mut().filter(|_| self.is_open) {
            change.follow(sample, [front + half_car, front.min(rear) - half_car]);
            let way = request.sign() * (d - self.home);
            let has_arrived = way > width - ARRIVED && change.times[2].is_some();
            let is_back = way < ARRIVED && reached(time, request.until + SWING);
            if has_arrived || is_back || change.patience < 0.0 {
                (self.home, self.is_open) = (self.nearest(d), false);
            }
        }
        let [right, left] = self.span();
        d.max(right).min(left)
    }

    /// Writes the times of the first change whose request `is_meant`.
    pub fn write(&self, is_meant: impl Fn(Place) -> bool, metrics: &mut Metrics) {
        let Some(change) = self.changes.iter().find(|change| is_meant(change.place)) else {
            return;
        };
        let [start, line, across] = change.times.map(|time| time.unwrap_or(f64::NAN));
        metrics[Metric::ChangeStartTime] = rounded(start - change.request.time);
        metrics[Metric::ChangeLineTime] = rounded(line - change.request.time);
        metrics[Metric::ChangeCrossingTime] = rounded(across - line);
        metrics[Metric::ChangeMinSpeed] = change.least_speed;
    }
}

impl Change {
    /// Takes a `sample` in which the first and the last tyre are so far `beyond` the line, in m.
    fn follow(&mut self, sample: &Sample, beyond: [f64; 2]) {
        let (time, d, sign) = (sample.time, sample.vehicle.d, self.request.sign());
        let (before, then) = std::mem::replace(&mut self.last, (d, time));
        let (way, is_on_line) = (sign * (d - self.first), self.times[1].is_some());
        // Lane keeping strays too. What comes back before the line is not yet the change.
        if !is_on_line && way < -beyond[0] {
            self.least_speed = f64::NAN;
        } else if self.times[2].is_none() {
            self.least_speed = self.least_speed.min(sign * (d - before) / (time - then));
        }
        self.times[0].take_if(|_| !is_on_line && way < MOVED);
        if is_on_line {
            self.patience -= (time - then) * (sample.speed.abs() / PATIENCE.1).min(1.0);
        }
        let ways = [way - MOVED, beyond[0], beyond[1]];
        for (moment, _) in self.times.iter_mut().zip(ways).filter(|(_, way)| *way >= 0.0) {
            moment.get_or_insert(time);
        }
    }
}
