//! Finds a wrong factor on the lane's signals from a calm drive, in which no single moment shows it.
//!
//! Over many seconds the offset changes as the heading says, and the lane turns as the gyro says. Each is
//! a regression on what the signals swing about their means.

use super::Readings;
use super::smoother::Smoother;
use crate::math::mean;
use crate::planner::interface::alert::{Mistake, Signal};
use crate::planner::settings::SETTINGS;
use crate::stored::stored;

/// The signals are smoothed so many times more than for the check of the wiring.
const SLOWER: f64 = 2.5;

/// `y = gain·x`, by least squares over fading samples.
#[derive(Clone, Copy, Debug, Default)]
struct Regression {
    /// The means of x and y; and the sums over time of `x²`, `x·y` and `y²` about those.
    means: [f64; 2],
    sums: [f64; 3],
}

stored!(Regression { means: "means", sums: "sums" });

impl Regression {
    fn add(&mut self, pair: [f64; 2], elapsed: f64, age: f64) {
        let alerts = &SETTINGS.alerts;
        let [x, y] = [0, 1].map(|i| {
            mean::follow(
                &mut self.means[i],
                pair[i],
                alerts.regression_memories[0].min(age),
                elapsed,
            );
            pair[i] - self.means[i]
        });
        for (sum, product) in self.sums.iter_mut().zip([x * x, x * y, y * y]) {
            *sum = mean::flush(*sum + elapsed * (product - *sum / alerts.regression_memories[1]));
        }
    }

    fn correlation(&self) -> f64 {
        self.sums[1] / (self.sums[0] * self.sums[2]).sqrt()
    }

    /// The gain, once `Σx²` exceeds `enough` and the two go closely together.
    fn gain(&self, enough: f64, correlation: f64) -> Option<f64> {
        let is_plain = self.sums[0] > enough && self.correlation().abs() > correlation;
        is_plain.then(|| self.sums[1] / self.sums[0])
    }
}

#[derive(Clone, Debug, Default)]
pub struct Gains {
    /// Of the offset, the heading, the curvature and the yaw rate.
    smoothers: [Smoother; 4],
    /// The heading's lateral speed on the offset's; the lane's lateral acceleration on that which the
    /// gyro leaves to it; and the heading's rate on that which the gyro leaves to it.
    drift: Regression,
    bend: Regression,
    turn: Regression,
    /// The time since the signals last began, in s.
    age: f64,
}

stored!(Gains { smoothers: "smoothers", drift: "drift", bend: "bend", turn: "turn", age: "age" });

impl Gains {
    pub fn restart(&mut self) {
        self.age = 0.0;
    }

    pub fn weigh(&mut self, readings: &Readings, is_held: bool, elapsed: f64) {
        let Readings { speed: v, offset, heading, curvature, yaw_rate, .. } = *readings;
        let values = [offset, heading, v * curvature, yaw_rate.unwrap_or(0.0)];
        if self.age == 0.0 {
            self.smoothers = values.map(Smoother::resting_at);
        }
        self.smoothers.iter_mut().zip(values).for_each(|(one, x)| one.step(x, elapsed / SLOWER));
        self.age += elapsed;
        let [offset, heading, lane, gyro] = self.smoothers;
        let (turn, age) = (heading.rate() / SLOWER, self.age);
        if age < 2.0 {
            return;
        }
        // The planner corrects so briskly that the side slip would blur this.
        if readings.expected.is_none() {
            self.drift.add([offset.rate() / SLOWER, v * heading.value()], elapsed, age - 2.0);
        }
        if yaw_rate.is_some() && !is_held {
            self.bend.add([v * (gyro.value() - turn), v * lane.value()], elapsed, age - 2.0);
            self.turn.add([gyro.value() - lane.value(), turn], elapsed, age - 2.0);
        }
    }

    pub fn verdict(&self) -> Option<Mistake> {
        let alerts = &SETTINGS.alerts;
        if self.age < alerts.plain[2] {
            return None;
        }
        if self.drift.gain(alerts.excitation[0], alerts.plain[0]).is_some_and(|gain| gain < 0.0) {
            return Some(match self.turn.correlation() {
                0.0.. => Mistake::Sign(Signal::Offset),
                ..0.0 => Mistake::Sign(Signal::Heading),
                _ => Mistake::OffsetAgainstHeading,
            });
        }
        let gain = self.bend.gain(alerts.excitation[1], alerts.plain[1])?;
        (gain > 0.0 && !(0.62..1.6).contains(&gain)).then_some(Mistake::CurvatureScale(gain))
    }
}
