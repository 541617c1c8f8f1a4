//! The steering: dead time, a rack that lags or rings, its limits, play, a ratio that is wrong or
//! changes with the angle, and an offset.

use std::collections::VecDeque;
use std::f64::consts::TAU;

use crate::sim::settings::PlantSettings;

/// The steering's state. All angles are in rad at the road wheels.
pub struct Steering {
    /// s.
    step: f64,
    /// The share of its error that a rack that lags closes in a step.
    lag_gain: f64,
    /// Commands that have not reached the rack yet.
    pending: VecDeque<f64>,
    pub rack: f64,
    /// rad/s.
    rack_rate: f64,
    /// The angle behind the play.
    linkage: f64,
}

impl Steering {
    /// A steering at rest with its rack at `rack`. It moves `step` seconds at a time.
    pub fn new(settings: &PlantSettings, rack: f64, step: f64) -> Self {
        Self {
            step,
            lag_gain: 1.0 - libm::exp(-step / settings.steering_lag),
            pending: vec![rack; (settings.dead_time / step).round() as usize].into(),
            rack,
            rack_rate: 0.0,
            linkage: rack,
        }
    }

    /// Takes the next `command`, and returns the road wheels' angle a step later.
    pub fn advance(&mut self, settings: &PlantSettings, command: f64) -> f64 {
        let (h, before) = (self.step, self.rack);
        self.pending.push_back(command);
        let error = self.pending.pop_front().unwrap_or(command) - self.rack;
        let wanted = match settings.steering_frequency {
            None => self.lag_gain * error,
            Some(hertz) => self.swing(TAU * hertz, settings.steering_damping, error),
        };
        let (most, stop) = (settings.steering_rate_limit * h, settings.steering_stop);
        self.rack = (self.rack + wanted.clamp(-most, most)).clamp(-stop, stop);
        // A rack that meets a limit loses the speed that it had beyond it.
        if wanted.abs() > most || self.rack.abs() == stop {
            self.rack_rate = (self.rack - before) / h;
        }

        let gap = 0.5 * settings.steering_play;
        self.linkage = self.linkage.max(self.rack - gap).min(self.rack + gap);
        gearing(settings, self.linkage) * self.linkage + settings.steering_offset
    }

    /// How far a second-order rack moves in a step, by the trapezoidal rule, which adds no damping.
    fn swing(&mut self, omega: f64, damping: f64, error: f64) -> f64 {
        let half = 0.5 * self.step * omega;
        let mean_rate =
            (self.rack_rate + half * omega * error) / (1.0 + half * (2.0 * damping + half));
        self.rack_rate = 2.0 * mean_rate - self.rack_rate;
        self.step * mean_rate
    }
}

/// The road wheels' angle over the `rack`'s.
fn gearing(settings: &PlantSettings, rack: f64) -> f64 {
    settings.steering_gain * (1.0 + settings.steering_progression * rack * rack)
}

/// The rack's angle that turns the road wheels by `angle`, but for play and offset.
pub fn rack_for(settings: &PlantSettings, angle: f64) -> f64 {
    let within_stops = |rack: f64| rack.clamp(-settings.steering_stop, settings.steering_stop);
    (0..12).fold(0.0, |rack, _| angle / gearing(settings, within_stops(rack)))
}
