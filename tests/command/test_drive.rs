//! Logs of `rough`'s cars and sensors on two minutes of winding road, with the truth beside them.

use std::collections::BTreeMap;
use std::f64::consts::PI;
use std::fmt::Write;

use target_funnel::master::Causality;
use target_funnel::sim::Simulator;
use target_funnel::sim::metrics::trace::Detail;
use target_funnel::sim::scenario::{self, CourseCache, Scenario};

/// In s.
pub const DURATION: f64 = 120.0;
const STEP: f64 = 0.01;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Steers {
    /// The log has the wheel as measured, so the delay is that of the tyres.
    Driver,
    /// It has the planner's command too, so the steering's delay counts.
    Planner,
}

pub struct TestDrive {
    /// Each column by its input's name.
    pub columns: BTreeMap<String, Vec<f64>>,
    /// The options that state the car.
    pub car: Vec<String>,
    /// In m/s.
    pub speed: f64,
    /// Understeer, delay, steering bias and mounting angle, in the units of their parameters.
    pub truth: [f64; 4],
}

impl TestDrive {
    /// None if the car leaves the road.
    pub fn new(simulator: &Simulator, seed: u64, steers: Steers) -> Option<Self> {
        let drawn = rough("").draw(seed).unwrap().unwrap();
        let (v, plant) = (drawn.top_speed, &drawn.settings.plant);
        let grip = 5.0 * plant.friction.unwrap() * plant.front_grip;
        let most = (grip.min(3.0) / (v * v)).min(0.2 / plant.wheelbase);
        let engage = if steers == Steers::Driver { DURATION - 0.1 } else { 0.0 };
        let scenario = rough(&format!(
            "duration = {DURATION}\nspeed.kmh = {}\nstart.engage_time = {engage}\nroad.curvature = {:?}",
            3.6 * v,
            winding_road(seed, v, most)
        ));
        let planner = &simulator.planners(&scenario, Some(&["default".into()])).unwrap()[0];
        let run = simulator.run(&scenario, planner, seed, Detail::Inputs).unwrap();
        if run.is_lost {
            return None;
        }

        let settings = scenario.draw(seed).unwrap().unwrap().settings;
        let (plant, ratio) = (&settings.plant, settings.plant.steering_ratio.unwrap_or(15.0));
        let mut columns = columns(simulator, &run.trace.inputs);
        // The simulation's driver tells these, and no recording has them.
        columns.retain(|name, _| !["ego.kappa", "ego.steering_wheel_angle"].contains(&&name[..]));
        let mut delay = v * plant.wheelbase * (plant.front_slip() + plant.rear_slip())
            / plant.steering_angle(1.0, v)
            - (plant.to_rear() / v).min(plant.rear_slip() * v);
        if steers == Steers::Planner {
            let samples = &run.trace.samples;
            let command = |row: usize| {
                let next = samples.partition_point(|sample| sample.time < STEP * row as f64);
                let [a, b] = [0, 1].map(|i| &samples[next.clamp(1, samples.len() - 1) - 1 + i]);
                let part = (STEP * row as f64 - a.time) / (b.time - a.time);
                ratio * ((1.0 - part) * a.command.steering_angle + part * b.command.steering_angle)
            };
            let commands = (0..run.trace.inputs.len()).map(command).collect();
            columns.insert("cmd.steering_wheel_angle".into(), commands);
            let ringing = |hertz| plant.steering_damping / (PI * hertz);
            delay += plant.dead_time + plant.steering_frequency.map_or(plant.steering_lag, ringing);
        }
        let car = vec![
            format!("--set=vehicle.wheelbase={}", plant.wheelbase),
            format!("--set=vehicle.steering_ratio={ratio}"),
        ];
        let mounting = settings.perception.mounting_angle;
        let truth = [plant.understeer_gradient, delay, plant.steering_offset, mounting];
        Some(Self { columns, car, speed: v, truth })
    }

    pub fn csv(&self) -> String {
        let mut text = self.columns.keys().fold("time".to_owned(), |row, name| row + "," + name);
        for row in 0..self.columns["ego.v"].len() {
            _ = write!(text, "\n{:.2}", STEP * row as f64);
            self.columns.values().for_each(|column| _ = write!(text, ",{}", column[row] as f32));
        }
        text
    }

    /// Whether the understeer of `learnt` is within 25% or 0.0005, and its delay within 0.05 s.
    pub fn is_near(&self, learnt: [Option<(f64, f64)>; 4]) -> [bool; 2] {
        let limits = [(0.25 * self.truth[0]).max(0.0005), 0.05];
        [0, 1]
            .map(|i| learnt[i].is_some_and(|(value, _)| (value - self.truth[i]).abs() <= limits[i]))
    }
}

/// The four estimates that a replay has printed, each with its standard deviation.
pub fn estimates(printed: &str) -> [Option<(f64, f64)>; 4] {
    let names =
        ["vehicle.understeer_", "vehicle.delay", "vehicle.steering_bias", "sensor.mounting_"];
    names.map(|name| {
        let (start, std) =
            printed.lines().find(|line| line.starts_with(name))?.split_once(" ± ")?;
        Some((start.rsplit(' ').next()?.parse().ok()?, std.trim().parse().ok()?))
    })
}

fn rough(keys: &str) -> Scenario {
    let folder = tempfile::TempDir::new().unwrap();
    let path = folder.path().join("drive.toml");
    std::fs::write(&path, format!("extends = 'rough'\ntroubles = []\n{keys}")).unwrap();
    Scenario::new(scenario::load(&path, &[]).unwrap().remove(0), &CourseCache::default()).unwrap()
}

/// Bends to either side of up to the curvature `most`, as points of station and curvature.
fn winding_road(seed: u64, v: f64, most: f64) -> Vec<[f64; 2]> {
    let mut dice = fastrand::Rng::with_seed(seed);
    let (mut points, mut time, mut side) = (vec![[0.0; 2], [3.0 * v, 0.0]], 3.0, 1.0);
    while time < DURATION + 10.0 {
        side = if dice.f64() < 0.8 { -side } else { side };
        let kappa = if dice.f64() < 0.15 { 0.0 } else { side * most * (0.25 + 0.75 * dice.f64()) };
        for length in [1.5 + 2.5 * dice.f64(), 0.5 + 4.5 * dice.f64()] {
            time += length;
            points.push([v * time, kappa]);
        }
    }
    points
}

/// Each input that the `changes` of the steps ever move from its start value.
fn columns(simulator: &Simulator, changes: &[Vec<(u32, f64)>]) -> BTreeMap<String, Vec<f64>> {
    let mut columns = BTreeMap::<u32, Vec<f64>>::new();
    for (row, changes) in changes.iter().enumerate() {
        columns.values_mut().for_each(|column| column.push(column[row - 1]));
        for &(reference, value) in changes {
            columns.entry(reference).or_insert_with(|| vec![0.0; row + 1])[row] = value;
        }
    }
    let fmu = simulator.fmu.description();
    let named = fmu.names(Causality::Input).filter_map(|name| {
        Some((name.to_owned(), columns.remove(&fmu.variables[name].value_reference)?))
    });
    named.filter(|(name, column)| name != "engage" && column.iter().any(|&x| x != 0.0)).collect()
}
