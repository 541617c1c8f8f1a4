//! The car's speed in a run: the scenario's, or less where it follows an advice.

use super::scenario::Scenario;
use super::settings::event::{MAX_DURATION, TIME_TOLERANCE, reached};
use crate::formats::road::Road;
use crate::formats::road::speed::Motion;

/// The time constant of the cruise control in s, and its hardest braking and acceleration in m/s².
const LAG: f64 = 0.3;
const ACCELERATIONS: [f64; 2] = [-6.0, 2.0];
/// No advice slows the car further, m/s.
const SLOWEST: f64 = 1.0;
/// The advice from the true road is worked out this often in m, on a road of up to so many such steps.
const SPACING: (f64, f64) = (0.5, 1e6);

pub struct Pace<'a> {
    scenario: &'a Scenario,
    /// s.
    step: f64,
    cruise: Option<Cruise>,
}

/// A cruise control, whose set speed is the scenario's.
struct Cruise {
    /// m/s.
    speed: f64,
    /// When the scenario's own speed would have brought the car here, s.
    clock: f64,
    /// The controller's advice, m/s.
    advice: Option<f64>,
    /// The squares of the advice from the true road, and the distance between them in m.
    squares: Vec<f64>,
    spacing: f64,
}

impl<'a> Pace<'a> {
    /// `limits` are the lateral acceleration and the deceleration of the advice from the true road, in m/s².
    pub fn new(scenario: &'a Scenario, step: f64, limits: [f64; 2]) -> Self {
        let cruise = scenario.settings.speed.follow_advice.then(|| {
            let road = &scenario.course.road;
            let mut cruise = Cruise::new(road, limits);
            cruise.speed = scenario.course.speed.at(0.0, 0.0).min(cruise.advised(road, 0.0));
            cruise
        });
        Self { scenario, step, cruise }
    }

    /// The steps that the run takes at the scenario's own speed.
    pub fn steps(&self) -> u64 {
        (((self.scenario.duration + TIME_TOLERANCE) / self.step) as u64).max(1)
    }

    /// Whether the run goes on after so many steps are `done`.
    pub fn goes_on(&self, done: u64) -> bool {
        let time = done as f64 * self.step;
        match self.late_clock() {
            Some(clock) => !reached(clock, self.scenario.duration) && time < MAX_DURATION,
            None => done < self.steps(),
        }
    }

    /// Whether the run is within `span` seconds of its end at `time`.
    pub fn is_ending(&self, time: f64, span: f64) -> bool {
        reached(self.late_clock().unwrap_or(time), self.scenario.duration - span)
    }

    /// The cruise control's clock, if the run lasts for as long as the road takes.
    fn late_clock(&self) -> Option<f64> {
        let cruise = self.cruise.as_ref().filter(|_| self.scenario.settings.duration.is_none());
        cruise.map(|cruise| cruise.clock)
    }

    /// The motion over the step from `time` at `station`.
    pub fn motion(&self, time: f64, station: f64) -> Motion {
        let course = &self.scenario.course;
        let Some(cruise) = &self.cruise else { return course.motion(time, station, self.step) };
        let wanted =
            course.speed.at(cruise.clock, station).min(cruise.advised(&course.road, station));
        let acceleration = ((wanted - cruise.speed) / LAG.max(self.step))
            .clamp(ACCELERATIONS[0], ACCELERATIONS[1]);
        Motion { speed: cruise.speed + 0.5 * self.step * acceleration, acceleration }
    }

    /// Takes the step of `motion` from `station`, after which the controller gives this `advice`.
    pub fn advance(&mut self, station: f64, motion: Motion, advice: Option<f64>) {
        if let Some(cruise) = &mut self.cruise {
            let set = self.scenario.course.speed.at(cruise.clock, station);
            cruise.clock +=
                self.step * if set > SLOWEST { motion.speed.max(0.0) / set } else { 1.0 };
            cruise.speed += self.step * motion.acceleration;
            cruise.advice = advice;
        }
    }
}

impl Cruise {
    fn new(road: &Road, [lateral, deceleration]: [f64; 2]) -> Self {
        let spacing = SPACING.0.max(road.length() / SPACING.1);
        // On a lap, the first bend casts its braking back over the end.
        let length = road.length() + road.lap().unwrap_or(0.0);
        let own = |i: usize| lateral / road.at(i as f64 * spacing).kappa.abs();
        let mut squares: Vec<_> = (0..=(length / spacing) as usize + 1).map(own).collect();
        for i in (1..squares.len()).rev() {
            squares[i - 1] = squares[i - 1].min(squares[i] + 2.0 * deceleration * spacing);
        }
        Self { speed: 0.0, clock: 0.0, advice: None, squares, spacing }
    }

    /// The controller's advice, or else that of the true road at `station`; m/s.
    fn advised(&self, road: &Road, station: f64) -> f64 {
        let station = road.lap().map_or(station, |lap| station.rem_euclid(lap));
        let index = ((station / self.spacing).ceil() as usize).min(self.squares.len() - 1);
        self.advice.unwrap_or(self.squares[index].sqrt()).max(SLOWEST)
    }
}
