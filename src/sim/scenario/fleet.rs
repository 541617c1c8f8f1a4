//! What a seed of a fleet draws: a car, a road with its speed and weather, and sensors.
//!
//! Each key has a stream of chance of its own, so a key that is pinned moves only the keys that
//! build on its value. Values are rounded to four digits, so what is printed is what was driven.

use rand_distr::{Distribution, StandardUniform};
use rand_pcg::Pcg64Mcg;
use toml::{Table, Value};

use super::document::{ALTERNATIVES, lookup, preset};
use crate::sim::noise::Chance;
use crate::sim::settings::{PlantKind, PlantSettings, Row, Settings};
use crate::sim::speed::KMH_PER_MPS;

/// Each preset's weight in the draw, its top speed in km/h and its tightest bend in m.
const CLASSES: [(&str, f64, f64, f64); 6] = [
    ("sports-car", 2.0, 180.0, 8.0),
    ("compact", 2.0, 180.0, 8.0),
    ("saloon", 2.0, 180.0, 8.0),
    ("suv", 2.0, 180.0, 8.0),
    ("van", 1.0, 150.0, 10.0),
    ("truck", 1.0, 90.0, 15.0),
];
/// The speeds of town, country road and motorway, km/h.
const SPEEDS: [(f64, f64); 3] = [(15.0, 50.0), (50.0, 100.0), (100.0, 180.0)];
/// A road has bends until it takes this long to drive, s.
const DRIVING_TIME: f64 = 20.0;
/// Speed, wind and crossfall take a new value this often (s), so many times.
const MARKS: (f64, u32) = (4.0, 7);
/// The most lateral acceleration that a bend asks for, per friction coefficient, m/s².
const USABLE_GRIP: f64 = 5.0;
/// The hardest that a steering offset pulls a car aside, m/s². It acts from the first step.
const MAX_PULL: f64 = 0.5;
/// The shares of the seeds with exact and with coarse signals. The others have a noisy camera.
const EXACT: f64 = 0.38;
const COARSE: f64 = 0.12;

/// The keys that `seed` draws, less those that are `given`. `settings` are those of `given` alone.
pub fn draw(given: &Table, settings: &Settings, seed: u64) -> Table {
    let mut draw = Draw { given, settings, seed, section: "plant", drawn: Table::new() };
    let is_ours = settings.plant.kind != PlantKind::Fmu;
    let car = if is_ours { draw.car() } else { draw.given_car() };
    let v = draw.speed(&car);
    if is_ours {
        draw.steering(&car, v);
        draw.along("wind", v, 0.0, 0.5, |dice| dice.between(-500.0, 500.0));
        draw.along("crossfall", v, 0.0, 0.5, |dice| dice.between(-0.035, 0.035));
    }
    draw.course(&car, v);
    draw.section = "perception";
    draw.sensors();
    draw.drawn
}

struct Draw<'a> {
    given: &'a Table,
    settings: &'a Settings,
    seed: u64,
    /// Where keys go.
    section: &'static str,
    drawn: Table,
}

/// What the other draws must be fit for.
struct Car {
    top_kmh: f64,
    /// m.
    least_radius: f64,
    friction: f64,
    /// m.
    wheelbase: f64,
    /// rad/(m/s²).
    understeer_gradient: f64,
}

impl Draw<'_> {
    fn car(&mut self) -> Car {
        let weighted = CLASSES.map(|(name, weight, ..)| (name, weight));
        let name = self.key("preset", |dice| dice.among(&weighted));
        let class = CLASSES.iter().find(|class| name.as_str() == Some(class.0));
        let &(name, _, top_kmh, least_radius) = class.expect("each preset is a class");
        let usual = |key| preset(name).and_then(|keys| number(keys.get(key)?)).unwrap_or_default();

        let mass = self.number("mass", |dice| usual("mass") * dice.between(0.9, 1.25));
        let stiffness = usual("rear_stiffness") * mass / usual("mass");
        self.number("rear_stiffness", |dice| stiffness * dice.between(0.85, 1.2));
        let gradient = usual("understeer_gradient");
        let understeer_gradient = self.number("understeer_gradient", |dice| {
            gradient * dice.between(0.2, 1.4) + dice.sometimes(0.0, 0.002)
        });
        let wet = |dice: &mut Dice| usual("friction") * (1.0 - dice.sometimes(0.0, 0.5));
        let friction = self.number("friction", wet);
        Car { top_kmh, least_radius, friction, wheelbase: usual("wheelbase"), understeer_gradient }
    }

    /// The user's car, as far as the keys describe it. Without a preset it goes where a saloon goes.
    fn given_car(&self) -> Car {
        let name =
            lookup(self.given, "plant", "preset").and_then(Value::as_str).unwrap_or("saloon");
        let class = CLASSES.iter().find(|class| class.0 == name);
        let &(_, _, top_kmh, least_radius) = class.expect("each preset is a class");
        let PlantSettings { friction, wheelbase, understeer_gradient, .. } = self.settings.plant;
        let friction = friction.unwrap_or(1.0);
        Car { top_kmh, least_radius, friction, wheelbase, understeer_gradient }
    }

    fn steering(&mut self, car: &Car, v: f64) {
        self.number("dead_time", |dice| (100.0 * dice.between(0.01, 0.2)).round() / 100.0);
        self.number("steering_lag", |dice| dice.between(0.03, 0.2));
        if self.dice("rings").happens(0.25) && !self.is_given("steering_lag") {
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

    /// The top speed, m/s.
    fn speed(&self, car: &Car) -> f64 {
        let mut dice = self.dice("speed");
        let (low, high) = dice.one_of(&SPEEDS);
        let (low, high) = if low < car.top_kmh { (low, high) } else { SPEEDS[1] };
        let kmh = self.given_kmh().unwrap_or(dice.between(low, high.min(car.top_kmh)));
        kmh / KMH_PER_MPS
    }

    fn course(&mut self, car: &Car, v: f64) {
        let kmh = v * KMH_PER_MPS;
        self.section = "road";
        // A road that is given brings its own speed.
        if !self.is_given("curvature") {
            self.key("curvature", |dice| points(bends(dice, car, v)));
            self.section = "speed";
            self.along("kmh_by_station", v, kmh, 1.0, |dice| kmh * dice.between(0.85, 1.0));
        }
    }

    fn sensors(&mut self) {
        let kind = self.dice("signals").between(0.0, 1.0);
        match kind < EXACT + COARSE {
            true => self.simulator(kind >= EXACT),
            false => self.camera(),
        }
        self.number("gyro_noise", |dice| dice.between(0.0005, 0.002));
        self.number("gyro_bias", |dice| dice.between(-0.003, 0.003));
        if kind < EXACT {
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

    /// For a `share` of the seeds, a profile from `first` through a new `value` at each mark.
    fn along(
        &mut self,
        key: &str,
        v: f64,
        first: f64,
        share: f64,
        value: impl Fn(&mut Dice) -> f64,
    ) {
        let mut dice = self.dice(key);
        if dice.happens(share) {
            let marks = (1..=MARKS.1).map(|mark| (f64::from(mark) * MARKS.0 * v, value(&mut dice)));
            let profile = points([(0.0, first)].into_iter().chain(marks));
            self.key(key, |_| profile);
        }
    }

    /// The highest speed that the scenario's own keys name.
    fn given_kmh(&self) -> Option<f64> {
        let speed = &self.settings.speed;
        let rows = speed.kmh_by_time.iter().chain(&speed.kmh_by_station).flatten();
        let speeds = rows.map(|Row([_, kmh])| *kmh).chain(speed.kmh);
        // A speed out of range is refused later, and must not spoil the road before that.
        speeds
            .filter(|kmh| kmh.is_finite())
            .map(|kmh| kmh.abs().clamp(1.0, 1000.0))
            .reduce(f64::max)
    }

    fn number(&mut self, key: &str, value: impl FnOnce(&mut Dice) -> f64) -> f64 {
        number(&self.key(key, |dice| rounded(value(dice)))).unwrap_or_default()
    }

    /// Draws `key` unless it is given, and returns the value that holds.
    fn key<T: Into<Value>>(&mut self, key: &str, value: impl FnOnce(&mut Dice) -> T) -> Value {
        let value = value(&mut self.dice(key)).into();
        if !self.is_given(key)
            && let Value::Table(keys) =
                self.drawn.entry(self.section).or_insert(Table::new().into())
        {
            keys.insert(key.into(), value.clone());
        }
        lookup(self.given, self.section, key).cloned().unwrap_or(value)
    }

    /// Whether the scenario sets `key`, or a key that excludes it.
    fn is_given(&self, key: &str) -> bool {
        let rivals =
            ALTERNATIVES.iter().find(|(s, keys)| *s == self.section && keys.contains(&key));
        let is_set = |key: &&str| lookup(self.given, self.section, key).is_some();
        is_set(&key) || rivals.is_some_and(|(_, keys)| keys.iter().any(is_set))
    }

    fn dice(&self, name: &str) -> Dice {
        Dice(Chance::Fleet.generator(self.seed, crc32fast::hash(name.as_bytes()).into()))
    }
}

/// Points of (station, curvature): bends with their transitions, for `car` at `v` m/s.
fn bends(dice: &mut Dice, car: &Car, v: f64) -> Vec<(f64, f64)> {
    let kmh = v * KMH_PER_MPS;
    let brisk = if kmh > 100.0 || car.top_kmh < 100.0 { 2.5_f64 } else { 3.5 };
    let most = brisk.min(USABLE_GRIP * car.friction);
    let curvature = |dice: &mut Dice, most: f64| {
        let size = (most * dice.between(0.25, 1.0) / (v * v)).min(car.least_radius.recip());
        size * dice.one_of(&[-1.0, 1.0])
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

struct Dice(Pcg64Mcg);

impl Dice {
    fn between(&mut self, low: f64, high: f64) -> f64 {
        let share: f64 = StandardUniform.sample(&mut self.0);
        low + share * (high - low)
    }

    fn happens(&mut self, probability: f64) -> bool {
        self.between(0.0, 1.0) < probability
    }

    /// Between `low` and `high` half of the time, and else 0.
    fn sometimes(&mut self, low: f64, high: f64) -> f64 {
        if self.happens(0.5) { self.between(low, high) } else { 0.0 }
    }

    fn one_of<T: Copy>(&mut self, items: &[T]) -> T {
        items[(self.between(0.0, items.len() as f64) as usize).min(items.len() - 1)]
    }

    fn among<T: Copy>(&mut self, weighted: &[(T, f64)]) -> T {
        let mut left = self.between(0.0, weighted.iter().map(|(_, weight)| weight).sum());
        let hit = weighted.iter().find(|(_, weight)| {
            left -= weight;
            left < 0.0
        });
        hit.unwrap_or(&weighted[0]).0
    }
}

fn points(points: impl IntoIterator<Item = (f64, f64)>) -> Vec<Vec<f64>> {
    points.into_iter().map(|(station, value)| vec![rounded(station), rounded(value)]).collect()
}

fn rounded(value: f64) -> f64 {
    format!("{value:.3e}").parse().unwrap_or(value)
}

fn number(value: &Value) -> Option<f64> {
    value.as_float().or(value.as_integer().map(|whole| whole as f64))
}
