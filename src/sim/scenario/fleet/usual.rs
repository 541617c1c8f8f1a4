//! The cars, roads and sensors of every fleet. What a seed draws here is released, and never changes.

use super::{CLASSES, Car, DRIVING_TIME, Dice, Draw, points};
use crate::formats::road::speed::KMH_PER_MPS;

/// The most lateral acceleration that a bend asks for, per friction coefficient, m/s².
const USABLE_GRIP: f64 = 5.0;
/// The hardest that a steering offset pulls a car aside, m/s². It acts from the first step.
const MAX_PULL: f64 = 0.5;
/// The shares of the seeds with exact and with coarse signals. The others have a noisy camera.
const EXACT: f64 = 0.38;
const COARSE: f64 = 0.12;

impl Draw<'_> {
    pub(super) fn car(&mut self) -> Car {
        let (car, usual) = self.preset(CLASSES.len() / 2);
        let mass = self.number("mass", |dice| usual("mass") * dice.between(0.9, 1.25));
        let stiffness = usual("rear_stiffness") * mass / usual("mass");
        self.number("rear_stiffness", |dice| stiffness * dice.between(0.85, 1.2));
        let gradient = usual("understeer_gradient");
        let understeer_gradient = self.number("understeer_gradient", |dice| {
            gradient * dice.between(0.2, 1.4) + dice.sometimes(0.0, 0.002)
        });
        let wet = |dice: &mut Dice| usual("friction") * (1.0 - dice.sometimes(0.0, 0.5));
        let friction = self.number("friction", wet) * usual("front_grip");
        Car { friction, understeer_gradient, ..car }
    }

    pub(super) fn steering(&mut self, car: &Car, v: f64) {
        self.number("dead_time", |dice| (100.0 * dice.between(0.01, 0.2)).round() / 100.0);
        let may_ring = self.known("plant", "steering_lag").is_none();
        self.number("steering_lag", |dice| dice.between(0.03, 0.2));
        if may_ring && self.dice("rings").happens(0.25) {
            self.number("steering_frequency", |dice| dice.between(1.2, 3.0));
            self.number("steering_damping", |dice| dice.between(0.3, 0.6));
        }
        self.number("steering_play", |dice| dice.sometimes(0.0, 0.15).to_radians());
        let most = MAX_PULL * (car.wheelbase / (v * v) + car.understeer_gradient.max(0.0));
        self.number("steering_offset", |dice| {
            dice.sometimes(-0.15, 0.15).to_radians().clamp(-most, most)
        });
        self.number("steering_gain", |dice| 1.0 + dice.sometimes(-0.1, 0.1));
    }

    pub(super) fn course(&mut self, car: &Car, v: f64) {
        let kmh = v * KMH_PER_MPS;
        self.key("curvature", |dice| points(bends(dice, car, v)));
        self.section = "speed";
        self.along("kmh_by_station", v, kmh, 1.0, |dice| kmh * dice.between(0.85, 1.0));
    }

    /// Whether the lane is seen exactly, and whether with noise.
    pub(super) fn quality(&self) -> (bool, bool) {
        let kind = self.dice("signals").between(0.0, 1.0);
        (kind < EXACT, kind >= EXACT + COARSE)
    }

    pub(super) fn sensors(&mut self) {
        let (is_exact, is_noisy) = self.quality();
        match is_noisy {
            true => self.camera(),
            false => self.simulator(!is_exact),
        }
        self.number("gyro_noise", |dice| dice.between(0.0005, 0.002));
        self.number("gyro_bias", |dice| dice.between(-0.003, 0.003));
        if is_exact {
            self.number("wheel_step", |_| 0.1_f64.to_radians());
            return;
        }
        self.number("wheel_step", |dice| dice.one_of(&[0.1, 0.5, 1.5_f64]).to_radians());
        self.number("gyro_step", |dice| dice.one_of(&[0.0, 0.01, 0.1_f64]).to_radians());
        self.number("speed_step", |dice| dice.one_of(&[0.0, 0.1, 1.0]) / KMH_PER_MPS);
        self.number("speed_error", |dice| dice.sometimes(-0.02, 0.02));
        self.rate("signal_rate", &[100.0, 50.0, 25.0, 20.0]);
        self.number("signal_latency", |dice| dice.one_of(&[0.0, 0.01, 0.02, 0.04]));
    }

    /// The true lane, as a simulator gives it directly or over a `coarse` bus.
    fn simulator(&mut self, coarse: bool) {
        self.key("family", |_| "perfect");
        self.source(&[("preview", 2.0), ("points", 2.0), ("camera", 1.0)]);
        self.rate("rate", if coarse { &[50.0, 20.0, 10.0] } else { &[100.0, 100.0, 50.0, 20.0] });
        self.number("latency", |dice| dice.one_of(&[0.0, 0.0, 0.01, 0.05]));
        if coarse {
            self.number("offset_step", |dice| dice.one_of(&[0.01, 0.02, 0.05]));
            self.number("heading_step", |dice| dice.one_of(&[0.05, 0.1, 0.2_f64]).to_radians());
            self.number("curvature_step", |dice| dice.one_of(&[1e-5, 5e-5, 1e-4]));
        }
    }

    /// A lane camera, with errors of the size that series cameras have.
    fn camera(&mut self) {
        self.key("family", |dice| {
            dice.among(&[("measured", 6.0), ("camera", 3.0), ("wiggly", 1.0)])
        });
        let is_cubic = self.source(&[("camera", 7.0), ("points", 2.0), ("preview", 1.0)]);
        self.rate("rate", &[10.0, 15.0, 20.0, 25.0, 30.0, 50.0]);
        self.number("latency", |dice| (100.0 * dice.between(0.03, 0.15)).round() / 100.0);
        self.key("timestamp", |dice| dice.happens(0.9));
        self.key("deviations", |dice| dice.happens(0.9));
        self.number("deviation_scale", |dice| dice.between(0.8, 2.5));
        self.number("error_scale", |dice| dice.between(0.5, 1.5));
        self.number("offset_noise", |dice| dice.between(0.01, 0.04));
        self.number("noise_time", |dice| dice.between(0.4, 1.0));
        self.number("white_share", |dice| dice.between(0.05, 0.6));
        self.number("place_noise", |dice| dice.sometimes(0.0, 0.002));
        self.number("mounting_angle", |dice| dice.between(-0.3, 0.3).to_radians());
        self.number("offset_step", |_| 1.0 / 128.0);
        self.number("heading_step", |_| 0.0007);
        self.number("curvature_step", |_| 4e-5);
        self.number("curvature_rate_step", |_| 1e-6);
        if !is_cubic {
            self.number("range_time", |dice| dice.between(2.5, 5.0));
        }
    }

    /// Draws the source, and returns whether it is a camera's cubic.
    fn source(&mut self, weighted: &[(&'static str, f64)]) -> bool {
        let is_cubic = self.key("source", |dice| dice.among(weighted)).as_str() == Some("camera");
        if is_cubic {
            self.number("range_time", |dice| dice.between(1.5, 3.0));
            self.number("fit_near_weight", |dice| dice.between(5.0, 15.0));
        }
        is_cubic
    }

    /// One of `rates`, but no more than one a step.
    fn rate(&mut self, key: &str, rates: &[f64]) {
        let step = self.settings.step();
        let most = self.settings.plant.step.map_or(f64::INFINITY, |_| step.recip().floor());
        self.number(key, |dice| dice.one_of(rates).min(most));
    }
}

/// Points of (station, curvature): bends with their transitions, for `car` at `v` m/s.
fn bends(dice: &mut Dice, car: &Car, v: f64) -> Vec<(f64, f64)> {
    let kmh = v * KMH_PER_MPS;
    let brisk = if kmh > 100.0 || car.top_kmh < 100.0 { 2.5_f64 } else { 3.5 };
    let most = brisk.min(USABLE_GRIP * car.friction);
    let curvature = |dice: &mut Dice, most: f64| {
        let size = (most * dice.between(0.25, 1.0) / (v * v)).min(car.least_radius.recip());
        size * dice.sign()
    };
    let mut road = match dice.happens(0.15) {
        true => {
            let first = curvature(dice, 0.5 * most);
            vec![(0.0, first), (2.0 * v, first), (4.0 * v, 0.0)]
        }
        false => vec![(0.0, 0.0), (3.6 * v, 0.0)],
    };
    let mut station = road[road.len() - 1].0;
    while station < DRIVING_TIME * v {
        let kappa = curvature(dice, most);
        let transition = dice.between(0.7, 2.0) * (1.0 + kmh / 100.0);
        let (arc, straight) = (dice.between(1.0, 4.0), dice.between(0.0, 3.0));
        for (time, kappa) in [(transition, kappa), (arc, kappa), (transition, 0.0), (straight, 0.0)]
        {
            station += time * v;
            road.push((station, kappa));
        }
    }
    road
}
