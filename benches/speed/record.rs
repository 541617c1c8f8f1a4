//! Records the planning steps of closed loops on the paper's four scenarios, with `camera` noise.

use std::ops::RangeInclusive;
use std::path::Path;

use target_funnel::input::Result;
use target_funnel::master::Fmu;
use target_funnel::qp::Problem;
use target_funnel::sim::perception::Perception;
use target_funnel::sim::plant::{Command, Plant};
use target_funnel::sim::scenario::{self, CourseCache, Scenario, Setting, Timing};
use target_funnel::{Config, Inputs, Planner};

const SCENARIOS: [&str; 4] =
    ["tight-highway-entry", "large-highway-entry", "highway-slow", "highway-fast"];

#[derive(Clone, Copy, PartialEq)]
pub enum Loop {
    /// The paper's values on the linear plant.
    Paper,
    /// The start values on the linear plant, with its period and no delay.
    StartValues,
    /// The start values as they are, on the single-track plant at 1 ms.
    Vehicle,
    /// [`Self::Paper`] with this many steps over the same horizon.
    Steps(i32),
}

/// A step that planned.
pub struct Step {
    pub time: f64,
    pub inputs: Inputs,
    pub problem: Problem,
    pub iterations: u32,
    pub optimal: bool,
}

pub struct Run {
    pub config: Config,
    pub steps: Vec<Step>,
}

/// Every fourth seed has limits tight enough to be active.
fn config(kind: Loop, seed: u64) -> Config {
    let mut config = if matches!(kind, Loop::Paper | Loop::Steps(_)) {
        Config::paper()
    } else {
        Config::default()
    };
    if kind != Loop::Vehicle {
        (config.replan_period, config.vehicle_delay, config.model_hold_tangent) = (0.5, 0.0, false);
    }
    if let Loop::Steps(steps) = kind {
        (config.horizon_steps, config.horizon_dt) = (steps, 6.0 / f64::from(steps));
    }
    if seed.is_multiple_of(4) {
        (config.limit_u, config.limit_kappa) = (0.01, 0.0115);
    }
    config
}

pub fn runs(fmu: &Fmu, kind: Loop, seeds: RangeInclusive<u64>) -> Result<Vec<Run>> {
    let plant = if kind == Loop::Vehicle { "single-track" } else { "linear" };
    let setting = Setting::new("bench", "plant.kind", plant, fmu.description())?;
    let mut runs = Vec::new();
    for name in SCENARIOS {
        let document = scenario::load(Path::new(name), &[])?.remove(0);
        let scenario = Scenario::new(setting.apply(document), &CourseCache::default())?;
        runs.extend(seeds.clone().map(|seed| drive(&scenario, config(kind, seed), seed)));
    }
    Ok(runs)
}

fn drive(scenario: &Scenario, config: Config, seed: u64) -> Run {
    let (settings, course) = (&scenario.settings, &scenario.course);
    let timing = Timing::new(&settings.plant, &settings.perception);
    let h = timing.step;
    let distances = (0..32).map(|i| f64::from(i) / 31.0 * 6.5 * scenario.top_speed).collect();
    let mut perception = Perception::new(scenario, settings.perception, &[], distances, seed);
    let mut plant = Plant::new(
        &settings.plant,
        &settings.start,
        &course.road,
        course.motion(0.0, 0.0, h).speed,
        h,
    );
    let mut planner = Planner::new(config.clone()).expect("the values are in range");
    let (mut inputs, mut steps) = (Inputs::default(), Vec::new());
    for k in 0..(scenario.duration / h) as u64 {
        let (time, car) = (k as f64 * h, plant.vehicle);
        let motion = course.motion(time, car.station, h);
        if let Some(measurement) = perception.update(time, &car, motion.speed) {
            (inputs.road_count, inputs.road_timestamp) = (32, measurement.frame.time);
            for (i, point) in measurement.frame.points.iter().enumerate() {
                inputs.road_s[i] = point.s;
                [inputs.road_theta[i], inputs.road_kappa[i], inputs.road_dkappa[i]] = point.mean;
                [inputs.road_theta_std[i], inputs.road_kappa_std[i], inputs.road_dkappa_std[i]] =
                    point.std;
            }
        }
        (inputs.ego_v, inputs.ego_a, inputs.ego_d, inputs.ego_theta) =
            (motion.speed, motion.acceleration, car.d, car.theta);
        (inputs.ego_kappa, inputs.ego_kappa_dot) = (car.kappa, car.kappa_dot);
        if timing.speed_preview {
            let (dt, mut station) = (config.horizon_dt, car.station);
            inputs.speed_count = (config.horizon_steps + 1).min(32);
            for (i, v) in inputs.speed_v.iter_mut().enumerate() {
                *v = course.motion(time + i as f64 * dt, station, dt).speed;
                station += *v * dt;
            }
        }
        let out = planner.step(time, h, &inputs);
        if k % (config.replan_period / h).round() as u64 == 0 {
            let (problem, plan) = (planner.problem().clone(), planner.plan());
            steps.push(Step {
                time,
                inputs: inputs.clone(),
                problem,
                iterations: plan.iterations(),
                optimal: plan.is_optimal(),
            });
        }
        let command = Command {
            kappa: out.kappa,
            kappa_dot: out.kappa_dot,
            u: out.u,
            steering_angle: out.steering_angle,
        };
        plant.advance(&command, motion);
    }
    Run { config, steps }
}
