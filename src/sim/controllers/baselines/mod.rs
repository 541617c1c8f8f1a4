//! The controllers that are the bar to compare with: pure pursuit, Stanley and an LQR.
//!
//! They see what the FMU sees of the lane and the speed, and suffer the same troubles. Unlike it
//! they are told the true car: its tyres, centre of gravity and delays.

mod aim;
mod geometric;
mod lqr;
mod told;
mod view;

use lqr::Lqr;
use told::Told;
use view::View;

use super::Inputs;
use super::differentiator::Differentiator;
use super::wiring::Mistakes;
use crate::sim::plant::Command;
use crate::sim::sensors::Sensor;
use crate::sim::settings::Timing;

/// A control law.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Law {
    Pursuit,
    Stanley,
    Lqr,
}

impl Law {
    pub const NAMES: [&str; 3] = ["pursuit", "stanley", "lqr"];

    pub fn named(name: &str) -> Option<Self> {
        let laws = Self::NAMES.into_iter().zip([Self::Pursuit, Self::Stanley, Self::Lqr]);
        laws.filter(|(known, _)| *known == name).map(|(_, law)| law).next()
    }

    /// The law's parameters with their usual values. `docs/fleet.md` says how they were found.
    pub fn parameters(self) -> &'static [(&'static str, f64)] {
        match self {
            // It aims from the rear axle at the centre `distance + v·(time + delays·T)` ahead, where T is
            // the loop's delay: a frame's mean age, dead time, the rack's lag and the tyres'.
            Self::Pursuit => &[("distance", 1.5), ("time", 0.45), ("delays", 1.1)],
            // Gains in 1/s on the front axle's offset and on the heading; the curvature `v·preview·T` ahead.
            Self::Stanley => &[("gain", 0.8), ("heading", 1.9), ("preview", 0.7)],
            // With `r = distance + v·time`, it minimises the squares of the offset d, of `r³·dκ/ds`, of
            // `heading·r` times the course's error, and of `integral·∫d dt`.
            Self::Lqr => &[("distance", 1.6), ("time", 0.3), ("heading", 1.3), ("integral", 0.3)],
        }
    }
}

/// A law, with a value for each of its parameters.
pub type Tuning = (Law, Vec<f64>);

enum Steers {
    Pursuit([f64; 3]),
    Stanley([f64; 3]),
    Lqr(Box<Lqr>),
}

/// A baseline in one run.
pub struct Baseline<'a> {
    law: Steers,
    told: Told<'a>,
    view: View<'a>,
    differentiator: Differentiator,
    /// The last command, 1/m.
    kappa: f64,
}

impl<'a> Baseline<'a> {
    pub fn new((law, values): &Tuning, sensor: &'a Sensor<'a>, mistakes: Mistakes) -> Self {
        let (settings, road) = (&sensor.scenario.settings, &sensor.scenario.course.road);
        let timing = Timing::new(&settings.plant, &sensor.settings);
        let told = Told { plant: &settings.plant, timing, source: sensor.source };
        let kappa = if settings.start.straight { 0.0 } else { road.at(0.0).kappa };
        let value = |index: usize| values[index];
        let law = match law {
            Law::Pursuit => Steers::Pursuit(std::array::from_fn(value)),
            Law::Stanley => Steers::Stanley(std::array::from_fn(value)),
            Law::Lqr => Steers::Lqr(Lqr::new(std::array::from_fn(value), kappa).into()),
        };
        Self {
            law,
            told,
            view: View::new(sensor, mistakes),
            differentiator: Differentiator::new(kappa),
            kappa,
        }
    }

    /// The command for one step.
    pub fn steer(&mut self, inputs: &Inputs) -> Command {
        let (v, lane) = self.view.update(inputs);
        let told = &self.told;
        // No law is made for reversing, where the wheel is held.
        if let Some(lane) = lane.filter(|_| v >= 0.0) {
            self.kappa = match &mut self.law {
                Steers::Pursuit(values) => geometric::pursuit(*values, told, &lane, v),
                Steers::Stanley(values) => geometric::stanley(*values, told, &lane, v),
                Steers::Lqr(lqr) => lqr.steer(told, &lane, v, inputs.engaged),
            };
        }
        let angle = told.plant.steering_angle(self.kappa, v);
        let angle = self.view.mistakes.steering(inputs.time, angle);
        self.differentiator.measure(told.timing.step, self.kappa, None, angle)
    }
}
