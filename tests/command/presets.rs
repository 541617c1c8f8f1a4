//! The presets that are fitted to multibody cars, against those cars' recordings in open loop.
//!
//! With `--nocapture` the first test prints how far each is off, and the second the keys.

use std::collections::HashMap;

use argmin::core::{CostFunction, Error, Executor};
use argmin::solver::neldermead::NelderMead;
use target_funnel::formats::road::Road;
use target_funnel::formats::road::speed::Motion;
use target_funnel::sim::plant::{Command, Plant, Vehicle};
use target_funnel::sim::settings::{PlantSettings, StartSettings};

use crate::support::{BEND, scenario, shared};

/// Each preset, and the name of its recordings.
const CARS: [(&str, &str); 6] = [
    ("bmw", "bmw"),
    ("audi", "audi"),
    ("sedan", "sedan"),
    ("small-van", "van"),
    ("gclass", "gclass"),
    ("bus", "bus"),
];
/// s.
const STEP: f64 = 0.005;
const SETTLING: f64 = 5.0;
const BRAKING: f64 = 2.0;
/// The speed of the circles that show the ratio, m/s.
const WALK: f64 = 3.5;

type Row = HashMap<String, f64>;

struct Recordings {
    circles: Vec<Row>,
    steps: Vec<Row>,
    ratios: Vec<Row>,
    braking: Option<Row>,
}

fn rows(file: &str, vehicle: &str) -> Vec<Row> {
    let path = shared("cars").join(file);
    let rows = csv::Reader::from_path(path).unwrap().into_deserialize().map(Result::unwrap);
    let numbers = |row: HashMap<String, String>| {
        let is_wanted = row.get("vehicle").is_none_or(|name| name == vehicle);
        let numbers = row.into_iter().filter_map(|(name, text)| Some((name, text.parse().ok()?)));
        is_wanted.then(|| numbers.collect())
    };
    rows.filter_map(numbers).collect()
}

/// The car after each of some spells of (seconds, steering wheel's angle at its end, acceleration).
fn drive(car: &PlantSettings, mut speed: f64, spells: &[(f64, f64, f64)]) -> Vec<Vehicle> {
    let road = Road::from_curvature(&[(0.0, 0.0), (1.0, 0.0)], 0.0).unwrap();
    let (mut plant, mut from) =
        (Plant::new(car, &StartSettings::default(), &road, speed, STEP), 0.0);
    let spell = |&(seconds, wheel, acceleration): &(f64, f64, f64)| {
        let steps = (seconds / STEP).round();
        for k in 1..=steps as u32 {
            let wheel = from + (wheel - from) * f64::from(k) / steps;
            let steering_angle = wheel / car.steering_ratio.unwrap();
            speed += STEP * acceleration;
            let command = Command { steering_angle, ..Command::default() };
            plant.advance(&command, Motion { speed, acceleration }).unwrap();
        }
        from = wheel;
        plant.vehicle
    };
    spells.iter().map(spell).collect()
}

fn circle(car: &PlantSettings, speed: f64, wheel: f64) -> Vehicle {
    drive(car, speed, &[(1.0, wheel, 0.0), (SETTLING, wheel, 0.0)])[1]
}

/// The RMS of ours less theirs, over the RMS of theirs.
fn mismatch(pairs: impl Iterator<Item = (f64, f64)>) -> f64 {
    let add = |(error, size), (ours, theirs): (f64, f64)| {
        (error + (ours - theirs).powi(2), size + theirs * theirs)
    };
    let (error, size): (f64, f64) = pairs.fold((0.0, 0.0), add);
    (error / size).sqrt()
}

impl Recordings {
    fn of(name: &str) -> Self {
        let [circles, steps, ratios] =
            ["steady", "step", "ratio"].map(|kind| rows(&format!("{name}_{kind}.csv"), name));
        Self { circles, steps, ratios, braking: rows("braking.csv", name).pop() }
    }

    /// Of yaw rate and side slip in the circles, the same in the steps, and of the curvature at a walk.
    fn mismatches(&self, car: &PlantSettings) -> [f64; 5] {
        let both = |ours: Vec<Vehicle>, theirs: &[Row]| {
            let pairs = || ours.iter().zip(theirs);
            [
                mismatch(pairs().map(|(car, row)| (car.yaw_rate, row["yaw_rate"]))),
                mismatch(pairs().map(|(car, row)| (car.side_slip, row["side_slip_cg"]))),
            ]
        };
        let steady = |row: &Row| circle(car, row["kmh"] / 3.6, row["steering_wheel_rad"]);
        let step = |rows: &[Row]| {
            let spell = |row: &Row| (rows[0]["t"], row["steering_wheel_rad"], 0.0);
            drive(car, rows[0]["kmh"] / 3.6, &rows.iter().map(spell).collect::<Vec<_>>())
        };
        let walk = |row: &Row| {
            (circle(car, WALK, row["steering_wheel_rad"]).kappa, row["yaw_rate_over_vx_at_3.5mps"])
        };
        let [a, b] = both(self.circles.iter().map(steady).collect(), &self.circles);
        let steps = self.steps.chunk_by(|a, b| a["t"] < b["t"]);
        let [c, d] = both(steps.flat_map(step).collect(), &self.steps);
        [a, b, c, d, mismatch(self.ratios.iter().map(walk))]
    }

    /// Of the lateral acceleration after braking out of a circle with a fixed wheel.
    fn braking(&self, car: &PlantSettings) -> Option<f64> {
        let row = self.braking.as_ref()?;
        let (v, ax, ay) = (row["kmh"] / 3.6, row["ax"], row["ay"]);
        let angle = (car.wheelbase / (v * v) + row["apparent_understeer_braking"]) * ay;
        let wheel = angle * car.steering_ratio.unwrap();
        let spells = [(1.0, wheel, 0.0), (SETTLING, wheel, 0.0), (BRAKING, wheel, ax)];
        Some((v * drive(car, v - BRAKING * ax, &spells)[2].yaw_rate / ay - 1.0).abs())
    }
}

fn preset(name: &str) -> PlantSettings {
    scenario(&format!("{BEND}plant.preset = '{name}'")).settings.plant
}

#[test]
#[cfg_attr(not(shared_data), ignore = "FUNNEL_SHARED is unset")]
fn each_answers_like_its_multibody_car() {
    for (name, theirs) in CARS {
        let (recordings, car) = (Recordings::of(theirs), preset(name));
        let (found, braking) = (recordings.mismatches(&car), recordings.braking(&car));
        let cells = found.map(Some).into_iter().chain([braking]);
        let cells = cells.map(|x| x.map_or("".into(), |x| format!("{:.1}%", 100.0 * x)));
        println!("| `{name}` | {} |", cells.collect::<Vec<_>>().join(" | "));
        let limits = [0.07, 0.1, 0.07, 0.1, 0.04];
        assert!(found.iter().zip(limits).all(|(found, limit)| *found < limit), "{name}: {found:?}");
        assert!(braking.is_none_or(|found| found < 0.15), "{name}: {braking:?}");
    }
}

/// The sum of the squared mismatches, by the values of some keys.
struct Fit<'a>(&'a Recordings, &'a PlantSettings);

impl Fit<'_> {
    fn car(&self, x: &[f64]) -> PlantSettings {
        PlantSettings {
            rear_stiffness: x[0].abs() * self.1.mass * 100.0,
            understeer_gradient: x[1] / 100.0,
            friction: Some(x[2].clamp(0.3, 1.2)),
            front_grip: x[3].clamp(0.3, 1.0),
            steering_progression: x[4].max(-0.2),
            ..self.1.clone()
        }
    }
}

impl CostFunction for Fit<'_> {
    type Param = Vec<f64>;
    type Output = f64;

    fn cost(&self, x: &Vec<f64>) -> Result<f64, Error> {
        Ok(self.0.mismatches(&self.car(x)).iter().map(|mismatch| mismatch * mismatch).sum())
    }
}

/// Nelder-Mead finds the tyres and the progression, and then a scan the load transfer.
#[test]
#[ignore = "slow, and needs FUNNEL_SHARED"]
fn a_new_fit_does_no_better() {
    for (name, theirs) in CARS {
        let (recordings, shipped) = (Recordings::of(theirs), preset(name));
        let (fit, start) = (|| Fit(&recordings, &shipped), [0.4, 0.05, 0.8, 0.6, 0.0]);
        let corner = |i| (0..5).map(|j| start[j] + if i == j { 0.15 } else { 0.0 }).collect();
        let search = Executor::new(fit(), NelderMead::new((0..6).map(corner).collect()));
        let found = search.configure(|state| state.max_iters(400)).run().unwrap().state;
        let car = fit().car(&found.best_param.unwrap());
        let braking = |&load_transfer: &f64| {
            recordings.braking(&PlantSettings { load_transfer, ..car.clone() }).unwrap_or(0.0)
        };
        let transfers = (0..=100).map(|i| f64::from(i) / 1000.0);
        let transfer = transfers.min_by(|a, b| braking(a).total_cmp(&braking(b))).unwrap();
        println!(
            "[{name}]\nrear_stiffness = {:.0}\nundersteer_gradient = {:.5}\nfriction = {:.2}\n\
             front_grip = {:.2}\nsteering_progression = {:.2}\nload_transfer = {transfer}",
            car.rear_stiffness,
            car.understeer_gradient,
            car.friction.unwrap(),
            car.front_grip,
            car.steering_progression,
        );
        let cost: f64 = recordings.mismatches(&shipped).iter().map(|x| x * x).sum();
        assert!(cost < 1.1 * found.best_cost, "{name}: {cost}, not {}", found.best_cost);
    }
}
