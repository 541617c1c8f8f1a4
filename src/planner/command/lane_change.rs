//! A lane change on request: when the target moves, where to, and which lane the sensor shows meanwhile.

use super::request::Request;
use crate::planner::estimate::{Neighbours, Start};
use crate::planner::interface::config::Config;
use crate::planner::interface::inputs::Inputs;
use crate::planner::interface::status::Phase;
use crate::planner::problem::{Corridor, Path, pace};
use crate::planner::settings::SETTINGS;
use crate::stored::stored;

/// The phase `Done` shows for at least this long, in s.
const DONE_TIME: f64 = 0.2;
/// A wish for comfort lowers the target's acceleration and jerk to no less than this part.
const GENTLEST: f64 = 0.25;

#[derive(Clone, Debug, Default)]
pub struct LaneChange {
    pub phase: Phase,
    request: Request,
    /// The clock of the path, and its reading when the wait began; in s.
    clock: f64,
    asked: f64,
    /// 1 to the left, or −1.
    direction: f64,
    /// The lane in which the path ends and the other one, counted to the left from the lane that is seen.
    home: f64,
    other: f64,
    /// From one lane's centre to the next, in m.
    spacing: f64,
    /// The target, as an offset from the lane that is seen.
    path: Path,
    /// The car's offset less the target's, at node 0 of the last plan; in m.
    error: f64,
}

stored!(LaneChange {
    phase: "phase",
    request: "request",
    clock: "clock",
    asked: "asked",
    direction: "direction",
    home: "home",
    other: "other",
    spacing: "spacing",
    path: "path",
    error: "error",
});

/// What a plan knows of the car.
pub struct Car<'a> {
    pub start: &'a Start,
    /// Its present offset in m, its station among those of the bounds in m, and its speed in m/s.
    pub offset: f64,
    pub station: f64,
    pub speed: f64,
    pub is_overridden: bool,
}

impl LaneChange {
    /// Takes the request of a step from `time` over `h`.
    #[inline]
    pub fn sample(&mut self, inputs: &Inputs, time: f64, h: f64) {
        if self.request.read(inputs.lane_change, time, h) && self.phase == Phase::Waiting {
            self.phase = Phase::None;
        }
        if !inputs.engage {
            *self = Self { request: self.request, ..Self::default() };
        } else if !self.is_under_way() {
            self.phase = match self.phase {
                Phase::Done if self.request.is_met || self.is_within(DONE_TIME) => Phase::Done,
                _ if self.request.open().is_none() => Phase::None,
                Phase::Waiting => Phase::Waiting,
                _ => {
                    self.asked = self.clock;
                    Phase::Waiting
                }
            };
        }
    }

    /// Drives for `h` seconds at `speed`.
    #[inline]
    pub fn advance(&mut self, speed: f64, h: f64) {
        self.clock += pace(speed) * h;
    }

    /// The lanes that the sensor may switch to.
    pub fn neighbours(&self) -> Neighbours {
        let other = if self.is_within(SETTINGS.change.switching) { self.other } else { 0.0 };
        Neighbours { lanes: [self.home, other], spacing: self.spacing }
    }

    /// Moves on to the phase that fits the `car`, and gives the `corridor` its lanes and its target.
    pub fn guide(&mut self, config: &Config, car: &Car, corridor: &mut Corridor) {
        let time = self.clock + car.start.ahead / car.speed.max(SETTINGS.change.slow);
        self.follow_sensor(car.start.pose.d, time);
        match self.phase {
            Phase::Waiting if !car.is_overridden => self.begin(config, car, corridor, time),
            Phase::Moving | Phase::Returning => self.go_on(config, car, corridor, time),
            _ => {}
        }
        self.error = car.start.pose.d - self.path.at(time)[0];
        let other = if self.is_under_way() { self.other } else { self.home };
        let lanes = [self.home.min(other), self.home.max(other)].map(|lane| lane * self.spacing);
        corridor.lead(lanes, self.path, time);
    }

    fn is_under_way(&self) -> bool {
        matches!(self.phase, Phase::Moving | Phase::Returning)
    }

    /// Whether there is a path, and it has been over for less than `duration` seconds.
    fn is_within(&self, duration: f64) -> bool {
        self.path.duration > 0.0 && self.clock < self.path.end() + duration
    }

    /// If the `offset` has jumped to another lane's, the target goes with it. The jump shows where that lane
    /// truly lies.
    fn follow_sensor(&mut self, offset: f64, time: f64) {
        let jump = offset - self.path.at(time)[0] - self.error;
        if let Some(lane) = self.neighbours().explaining(jump) {
            (self.home, self.other) = (self.home - lane, self.other - lane);
            self.path.shift(jump);
            self.aim(self.path.at(time), time, self.path.end());
        }
    }

    /// Lays a new path `from` a state at `time`, which is in the home lane no sooner than at `end`.
    fn aim(&mut self, [d, speed, acceleration, _]: [f64; 4], time: f64, end: f64) {
        let (goal, settings) = (self.home * self.spacing, &SETTINGS.change);
        let most = if self.phase == Phase::Returning { settings.back } else { settings.correction };
        let times = [time.max(self.path.start), end];
        self.path = Path::new([d, speed, acceleration], goal, times, most);
    }

    /// Starts the change once the wait is over and the bounds leave room.
    fn begin(&mut self, config: &Config, car: &Car, corridor: &Corridor, time: f64) {
        let (settings, Some(direction)) = (&SETTINGS.change, self.request.open()) else { return };
        if self.clock < self.asked + settings.wait || self.is_within(0.0) {
            return;
        }
        // A sensor that has stayed with an earlier lane still counts from that.
        let spacing = if self.home == 0.0 { corridor.width() } else { self.spacing };
        let (from, home) = (self.home * spacing, self.home + direction);
        let comfort = [config.comfort_acceleration, config.comfort_jerk];
        let motion = [0, 1].map(|i| match comfort[i] {
            0.0 => settings.motion[i],
            wish => wish.clamp(GENTLEST * settings.motion[i], settings.motion[i]),
        });
        let mut path = Path::new([from, 0.0, 0.0], home * spacing, [0.0; 2], motion);
        let to_line = corridor.room(config) - direction * corridor.target();
        let start = self.asked + settings.line_time - path.time_of(to_line / spacing);
        path.start = start.max(time + settings.lead);
        let next = Self {
            phase: Phase::Moving,
            direction,
            home,
            other: self.home,
            spacing,
            path,
            ..*self
        };
        if spacing > 0.0 && !next.is_blocked(config, car, corridor) {
            *self = next;
            self.request.is_met = true;
        }
    }

    /// Ends the change, or turns it round.
    fn go_on(&mut self, config: &Config, car: &Car, corridor: &Corridor, time: f64) {
        let (way, is_moving) = (self.home - self.other, self.phase == Phase::Moving);
        let is_across = way * (car.offset - 0.5 * (self.home + self.other) * self.spacing) > 0.0;
        let target = self.path.at(time);
        let behind = way * (target[0] + corridor.target() - car.start.pose.d);
        if !is_across && behind > SETTINGS.change.behind {
            // Something keeps the car in the other lane. To drag it out would be a fight.
            self.turn_round([car.start.pose.d - corridor.target(), 0.0, 0.0, 0.0], time);
        } else if !is_across && is_moving {
            let is_wanted = self.request.direction() == self.direction && !car.is_overridden;
            if !is_wanted || self.is_blocked(config, car, corridor) {
                self.request.is_met &= !is_wanted;
                self.turn_round(target, time);
            }
        } else if !self.is_within(0.0) {
            self.phase = if is_moving { Phase::Done } else { Phase::None };
        }
    }

    fn turn_round(&mut self, from: [f64; 4], time: f64) {
        (self.home, self.other) = (self.other, self.home);
        self.phase = if self.phase == Phase::Moving { Phase::Returning } else { Phase::Moving };
        self.aim(from, time, time);
    }

    /// Whether the bounds keep the car from following the rest of the path until it is in the new lane.
    fn is_blocked(&self, config: &Config, car: &Car, corridor: &Corridor) -> bool {
        let inside = self.direction * self.home * self.spacing - corridor.room(config).max(0.0);
        let speed = car.speed.max(SETTINGS.change.slow);
        let station = |time: f64| car.station + speed * (time - self.clock).max(0.0);
        let mut from = station(self.path.start);
        let mut ahead = self.path.places().filter(|(time, _)| *time > self.clock);
        corridor.is_given()
            && ahead.any(|(time, [d, ..])| {
                let to = station(time);
                let (low, high) = corridor.free(config, std::mem::replace(&mut from, to), to, 0.0);
                let edge = if self.direction > 0.0 { high } else { -low };
                let needed = (self.direction * d).min(inside);
                // Bounds that narrow the old lane are no reason to stay in it.
                needed > edge.max(self.direction * self.other * self.spacing)
            })
    }
}
