//! The cars and sensors of a rough fleet. A key that is drawn here is not drawn as usual.

use super::{CLASSES, Car, Draw};

/// The most understeer that is added to a preset's, rad/(m/s²).
const MORE_UNDERSTEER: f64 = 0.008;
/// The least and the most friction of each road, where the preset has as much.
const SNOW: (f64, f64) = (0.2, 0.4);
const WET: (f64, f64) = (0.5, 0.8);
const DRY: (f64, f64) = (0.8, 1.2);

impl Draw<'_> {
    pub(super) fn rough_car(&mut self) -> Car {
        let (car, usual) = self.preset(CLASSES.len());
        let given = |key| self.known("plant", key).and_then(super::number).unwrap_or(usual(key));
        let (mass, wheelbase, load) = (given("mass"), given("wheelbase"), given("front_load"));
        let stiffness = usual("rear_stiffness") * mass / usual("mass");
        self.number("rear_stiffness", |dice| stiffness * dice.log_between(0.75, 1.3));
        let dumbbell = mass * wheelbase * wheelbase * load * (1.0 - load);
        self.number("yaw_inertia", |dice| dumbbell * dice.between(0.38, 1.15));
        let understeer_gradient = self.number("understeer_gradient", |dice| {
            car.understeer_gradient * dice.between(0.2, 1.3)
                + MORE_UNDERSTEER * dice.between(0.0, 1.0).powi(4)
        });
        self.number("load_transfer", |dice| dice.between(0.0, 0.05));
        self.number("steering_progression", |dice| dice.between(-0.1, 0.6));
        let friction = self.number("friction", |dice| {
            let weather = dice.among(&[(SNOW, 1.0), (WET, 3.0), (DRY, 6.0)]);
            dice.between(weather.0, weather.1).min(car.friction)
        });
        if self.dice("instant").happens(0.15) {
            self.number("dead_time", |_| 0.0);
            self.number("steering_lag", |_| 0.0);
            self.number("steering_rate_limit", |_| 5.0);
        } else {
            self.number("steering_rate_limit", |dice| dice.between(0.25, 0.6));
        }
        // On a slippery road both axles slide at the road's friction.
        let dry = usual("front_grip") * car.friction;
        let front_grip =
            self.number("front_grip", |dice| (dry / friction).min(1.0) * dice.between(0.85, 1.0));
        Car { friction: friction * front_grip.min(1.0), wheelbase, understeer_gradient, ..car }
    }

    pub(super) fn rough_sensors(&mut self) {
        let (is_exact, is_noisy) = self.quality();
        let camera = if is_noisy { 6.0 } else { 2.0 };
        let sources = [("preview", 1.5), ("points", 1.5), ("line", 1.5), ("camera", camera)];
        if self.key("source", |dice| dice.among(&sources)).as_str() == Some("camera") {
            let fit = self.key("fit", |dice| dice.among(&[("clothoid", 1.0), ("cubic", 3.0)]));
            if fit.as_str() == Some("cubic") {
                self.number("fit_near_weight", |dice| match dice.happens(0.2) {
                    true => 1.0,
                    false => dice.log_between(0.5, 100.0),
                });
            }
        }
        if is_noisy && self.dice("tails").happens(0.3) {
            self.number("degrees_of_freedom", |dice| dice.between(2.5, 8.0));
        }
        // As in a simulator, whose signals are exactly 0 until the car moves them.
        if is_exact && self.dice("flawless").happens(0.5) {
            for key in ["gyro_noise", "gyro_bias", "wheel_step"] {
                self.number(key, |_| 0.0);
            }
        }
    }
}
