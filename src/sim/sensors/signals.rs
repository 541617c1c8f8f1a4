//! What the car measures of itself: sampled, rounded and late, as on a bus.

use rand_pcg::Pcg64Mcg;

use super::failures::Failures;
use super::noise::{Chance, normal};
use super::sensor::quantise;
use super::transit::Transit;
use crate::formats::road::speed::Motion;
use crate::sim::plant::Vehicle;
use crate::sim::settings::PerceptionSettings;
use crate::sim::settings::event::{Event, Signal};

/// One sample of the signals.
#[derive(Clone, Copy, Debug, Default)]
pub struct Odometry {
    pub motion: Motion,
    /// rad/s.
    pub yaw_rate: f64,
    /// The steering wheel's angle, rad.
    pub wheel: f64,
}

/// The car's own sensors in one run.
pub struct Signals<'a> {
    settings: PerceptionSettings,
    steering_ratio: f64,
    transit: Transit<Odometry>,
    newest: Odometry,
    chance: Pcg64Mcg,
    failures: Failures<'a>,
}

impl<'a> Signals<'a> {
    pub fn new(
        settings: PerceptionSettings,
        steering_ratio: f64,
        events: &'a [Event],
        seed: u64,
    ) -> Self {
        Self {
            settings,
            steering_ratio,
            transit: Transit::new(settings.signal_rate.map(f64::recip), settings.signal_latency),
            newest: Odometry::default(),
            chance: Chance::Gyro.generator(seed, settings.stream),
            failures: Failures::new(events),
        }
    }

    /// Takes a sample if one is due at `time`, and returns the newest that has arrived.
    pub fn update(&mut self, time: f64, vehicle: &Vehicle, motion: Motion) -> Odometry {
        if self.transit.is_due(time) {
            let settings = &self.settings;
            let gain = 1.0 + settings.speed_error;
            let mut yaw_rate = vehicle.yaw_rate + settings.gyro_bias;
            if settings.gyro_noise > 0.0 {
                yaw_rate += settings.gyro_noise * normal(&mut self.chance);
            }
            let mut read =
                |signal, sound, step| quantise(self.failures.read(signal, time, sound), step);
            let sample = Odometry {
                motion: Motion {
                    speed: read(Signal::Speed, gain * motion.speed, settings.speed_step),
                    acceleration: read(Signal::Acceleration, gain * motion.acceleration, 0.0),
                },
                yaw_rate: read(Signal::Gyro, yaw_rate, settings.gyro_step),
                wheel: read(Signal::Wheel, vehicle.rack * self.steering_ratio, settings.wheel_step),
            };
            self.transit.send(time, sample);
        }
        self.newest = self.transit.receive(time).unwrap_or(self.newest);
        self.newest
    }
}
