//! `advice.speed`: how fast the believed road may be driven.

use crate::math::mean;
use crate::planner::interface::config::Config;
use crate::planner::road::Curve;
use crate::planner::settings::{SETTINGS, knob};
use crate::stored::stored;

#[derive(Clone, Debug)]
pub struct Advice {
    /// In m/s.
    pub speed: f64,
    /// When the road was last read, in s.
    time: Option<f64>,
}

stored!(Advice { speed: "speed", time: "time" });

impl Default for Advice {
    fn default() -> Self {
        Self { speed: SETTINGS.advice.most, time: None }
    }
}

impl Advice {
    /// Reads the `road` at `time`, on which the car is at `station`. `quantile` is the funnel's.
    ///
    /// The advice falls quickly and rises slowly, so it keeps to the lower edge of what the frames say.
    pub fn follow(
        &mut self,
        config: &Config,
        road: &Curve,
        station: f64,
        quantile: f64,
        time: f64,
    ) {
        let speed = allowed(config, road, station, quantile);
        let Some(last) = self.time.replace(time) else {
            self.speed = speed;
            return;
        };
        let [falling, rising] = [knob(20,0.15),knob(21,1.0)];
        let memory = if speed < self.speed { falling } else { rising };
        // A frame's error is one of the curvature, which is linear in this.
        let mut bend = self.speed.powi(-2);
        mean::follow(&mut bend, speed.powi(-2), memory, (time - last).max(0.0));
        self.speed = bend.sqrt().recip();
    }
}

/// The highest speed from which each place can be reached at the speed of its bend, in m/s.
fn allowed(config: &Config, road: &Curve, station: f64, quantile: f64) -> f64 {
    let (settings, mut walk) = (&SETTINGS.advice, road.walk());
    let mut square = settings.most.powi(2);
    let points = road.points().iter().map(|point| point.s).filter(|s| *s > station);
    for s in [station].into_iter().chain(points) {
        let point = walk.at(s);
        let own =
            config.advice_lateral_acceleration / (point.kappa.abs() + quantile * point.std[1]);
        let braking = (s - station - knob(22,settings.early) * own.sqrt()).max(0.0);
        square = square.min(own + 2.0 * config.advice_deceleration * braking);
    }
    square.sqrt()
}
