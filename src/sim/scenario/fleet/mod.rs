//! What a seed of a fleet draws: a car, a road with its speed and weather, sensors and troubles.
//!
//! Each key has a stream of chance of its own, so a key that is pinned moves only the keys that
//! build on its value. Values are rounded to four digits, so what is printed is what was driven.

mod dice;
mod rough;
mod rough_course;
mod troubles;
mod usual;

use toml::{Table, Value};

use dice::Dice;
pub use dice::{Shares, Throws};

use super::document::{ALTERNATIVES, lookup, preset};
use crate::formats::road::speed::KMH_PER_MPS;
use crate::sim::settings::{PlantKind, PlantSettings, Row, Settings};

/// Each preset's weight in the draw, its top speed in km/h and its tightest bend in m. Only a rough
/// fleet draws the second half.
const CLASSES: [(&str, f64, f64, f64); 12] = [
    ("sports-car", 2.0, 180.0, 8.0),
    ("compact", 2.0, 180.0, 8.0),
    ("saloon", 2.0, 180.0, 8.0),
    ("suv", 2.0, 180.0, 8.0),
    ("van", 1.0, 150.0, 10.0),
    ("truck", 1.0, 90.0, 15.0),
    ("bmw", 1.0, 180.0, 8.0),
    ("audi", 1.0, 180.0, 8.0),
    ("sedan", 1.0, 180.0, 8.0),
    ("small-van", 1.0, 110.0, 8.0),
    ("gclass", 1.0, 130.0, 8.0),
    ("bus", 1.0, 80.0, 20.0),
];
/// The speeds of town, country road and motorway, km/h.
const SPEEDS: [(f64, f64); 3] = [(15.0, 50.0), (50.0, 100.0), (100.0, 180.0)];
/// A road has bends until it takes this long to drive, s.
const DRIVING_TIME: f64 = 20.0;
/// Speed, wind and crossfall take a new value this often (s), so many times.
const MARKS: (f64, u32) = (4.0, 7);

/// The keys that `throws` draw, less those that are `given`. `settings` are those of `given` alone.
pub fn draw(given: &Table, settings: &Settings, throws: &Throws) -> Table {
    let mut draw = Draw { given, settings, throws, section: "plant", drawn: Table::new() };
    let is_ours = settings.plant.kind != PlantKind::Fmu;
    let car = match (is_ours, settings.rough) {
        (false, _) => draw.given_car(),
        (true, false) => draw.car(),
        (true, true) => draw.rough_car(),
    };
    let v = draw.speed(&car);
    if is_ours {
        draw.steering(&car, v);
        draw.along("wind", v, 0.0, 0.5, |dice| dice.between(-500.0, 500.0));
        draw.along("crossfall", v, 0.0, 0.5, |dice| dice.between(-0.035, 0.035));
    }
    // A road that is given brings its own speed.
    draw.section = "road";
    match (draw.is_given("curvature"), settings.rough) {
        (true, _) => {}
        (false, false) => draw.course(&car, v),
        (false, true) => draw.rough_course(&car, v),
    }
    draw.section = "perception";
    if settings.rough {
        draw.rough_sensors();
    }
    draw.sensors();
    draw.troubles(&car, v);
    draw.drawn
}

struct Draw<'a> {
    given: &'a Table,
    settings: &'a Settings,
    throws: &'a Throws,
    /// Where keys go.
    section: &'static str,
    drawn: Table,
}

/// What the other draws must be fit for.
struct Car {
    top_kmh: f64,
    /// m.
    least_radius: f64,
    /// Of the axle that has less.
    friction: f64,
    /// m.
    wheelbase: f64,
    /// rad/(m/s²).
    understeer_gradient: f64,
}

impl<'a> Draw<'a> {
    /// Draws a preset out of `classes`. Returns its car, and what it gives a key.
    fn preset(&mut self, classes: usize) -> (Car, impl Fn(&str) -> f64 + use<>) {
        let weighted = CLASSES.map(|(name, weight, ..)| (name, weight));
        let name = self.key("preset", |dice| dice.among(&weighted[..classes]));
        let (name, _, top_kmh, least_radius) = class(name.as_str());
        let usual = move |key: &str| {
            let unset = if key == "front_grip" { 1.0 } else { 0.0 };
            preset(name).and_then(|keys| number(keys.get(key)?)).unwrap_or(unset)
        };
        let [friction, wheelbase, understeer_gradient] =
            ["friction", "wheelbase", "understeer_gradient"].map(usual);
        (Car { top_kmh, least_radius, friction, wheelbase, understeer_gradient }, usual)
    }

    /// The user's car, as far as the keys describe it. Without a preset it goes where a saloon goes.
    fn given_car(&self) -> Car {
        let name = lookup(self.given, "plant", "preset").and_then(Value::as_str);
        let (_, _, top_kmh, least_radius) = class(name.or(Some("saloon")));
        let PlantSettings { friction, wheelbase, understeer_gradient, front_grip, .. } =
            self.settings.plant;
        let friction = friction.unwrap_or(1.0) * front_grip.min(1.0);
        Car { top_kmh, least_radius, friction, wheelbase, understeer_gradient }
    }

    /// The top speed, m/s.
    fn speed(&self, car: &Car) -> f64 {
        let mut dice = self.dice("speed");
        let (low, high) = dice.one_of(&SPEEDS);
        let (low, high) = if low < car.top_kmh { (low, high) } else { SPEEDS[1] };
        let kmh = self.given_kmh().unwrap_or(dice.between(low, high.min(car.top_kmh)));
        kmh / KMH_PER_MPS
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

    /// Draws `key` unless it is given or drawn, and returns the value that holds.
    fn key<T: Into<Value>>(&mut self, key: &str, value: impl FnOnce(&mut Dice) -> T) -> Value {
        if let Some(known) = self.known(self.section, key) {
            return known.clone();
        }
        let value = value(&mut self.dice(key)).into();
        if !self.is_given(key)
            && let Value::Table(keys) =
                self.drawn.entry(self.section).or_insert(Table::new().into())
        {
            keys.insert(key.into(), value.clone());
        }
        value
    }

    fn known(&self, section: &str, key: &str) -> Option<&Value> {
        lookup(self.given, section, key).or(lookup(&self.drawn, section, key))
    }

    /// Whether the scenario sets `key`, or a key that excludes it.
    fn is_given(&self, key: &str) -> bool {
        let rivals =
            ALTERNATIVES.iter().find(|(s, keys)| *s == self.section && keys.contains(&key));
        let is_set = |key: &&str| lookup(self.given, self.section, key).is_some();
        is_set(&key) || rivals.is_some_and(|(_, keys)| keys.iter().any(is_set))
    }

    fn dice(&self, name: &str) -> Dice<'a> {
        self.throws.dice(name)
    }
}

fn class(preset: Option<&str>) -> (&'static str, f64, f64, f64) {
    *CLASSES.iter().find(|class| Some(class.0) == preset).expect("each preset is a class")
}

fn points(points: impl IntoIterator<Item = (f64, f64)>) -> Vec<Vec<f64>> {
    points.into_iter().map(|(station, value)| vec![rounded(station), rounded(value)]).collect()
}

/// `value` to four digits.
pub fn rounded(value: f64) -> f64 {
    format!("{value:.3e}").parse().unwrap_or(value)
}

fn number(value: &Value) -> Option<f64> {
    value.as_float().or(value.as_integer().map(|whole| whole as f64))
}
