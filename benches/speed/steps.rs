//! Whole calls of the packed FMU, through its C interface.

use serde::Serialize;
use target_funnel::input::Result;
use target_funnel::master::{Fmu, Instance, Reference, Value};
use target_funnel::{Config, Inputs};

use crate::record::Run;
use crate::solvers::step_count;
use crate::timing::{REPEATS, Spread, Times};

const ROAD: [&str; 7] = ["s", "theta", "kappa", "dkappa", "theta_std", "kappa_std", "dkappa_std"];
const EGO: [&str; 7] =
    ["ego.v", "ego.a", "ego.d", "ego.theta", "ego.kappa", "ego.kappa_dot", "road.timestamp"];

#[derive(Serialize)]
pub struct Summary {
    do_step: Spread,
    /// One `fmi2SetReal` of all 224 road inputs.
    set_road: Spread,
}

struct Driver<'a> {
    fmu: &'a Fmu,
    road: Vec<Reference<f64>>,
    others: Vec<Reference<f64>>,
}

impl<'a> Driver<'a> {
    fn new(fmu: &'a Fmu) -> Result<Self> {
        let road = (0..32).flat_map(|i| ROAD.map(|field| format!("road.p{i:02}.{field}")));
        let others =
            EGO.map(String::from).into_iter().chain((0..32).map(|i| format!("speed.v{i:02}")));
        Ok(Self { fmu, road: fmu.references(road)?, others: fmu.references(others)? })
    }

    /// Recorded runs differ from the paper's or the start values only in what is set here.
    fn start(&self, run: &Run) -> Result<Instance<'a>> {
        let (config, mut instance) = (&run.config, self.fmu.instantiate("bench")?);
        if config.belief_fusion != Config::default().belief_fusion {
            self.fmu
                .paper_values()?
                .into_iter()
                .try_for_each(|(name, value)| instance.set_named(&name, value))?;
        }
        for (name, value) in [
            ("replan.period", Value::Real(config.replan_period)),
            ("vehicle.delay", Value::Real(config.vehicle_delay)),
            ("limit.u", Value::Real(config.limit_u)),
            ("limit.kappa", Value::Real(config.limit_kappa)),
            ("model.hold_tangent", Value::Boolean(config.model_hold_tangent)),
            ("road.count", Value::Integer(32)),
            ("speed.count", Value::Integer(run.steps[0].inputs.speed_count)),
        ] {
            instance.set_named(name, value)?;
        }
        instance.initialize(0.0)?;
        Ok(instance)
    }

    fn set_others(&self, instance: &mut Instance, i: &Inputs) -> Result<()> {
        let ego = [
            i.ego_v,
            i.ego_a,
            i.ego_d,
            i.ego_theta,
            i.ego_kappa,
            i.ego_kappa_dot,
            i.road_timestamp,
        ];
        instance.set_many(&self.others, &[&ego[..], &i.speed_v].concat())
    }
}

fn road_values(i: &Inputs) -> Vec<f64> {
    let fields = [
        &i.road_s,
        &i.road_theta,
        &i.road_kappa,
        &i.road_dkappa,
        &i.road_theta_std,
        &i.road_kappa_std,
        &i.road_dkappa_std,
    ];
    (0..32).flat_map(|point| fields.map(|field| field[point])).collect()
}

/// Replays the steps that planned. Each has a new frame.
pub fn time(fmu: &Fmu, runs: &[Run]) -> Result<Summary> {
    let driver = Driver::new(fmu)?;
    let (mut stepping, mut setting) = (Times::new(step_count(runs)), Times::new(step_count(runs)));
    for _ in 0..REPEATS {
        let mut index = 0;
        for run in runs {
            let mut instance = driver.start(run)?;
            for step in &run.steps {
                let road = road_values(&step.inputs);
                driver.set_others(&mut instance, &step.inputs)?;
                setting.measure(index, || instance.set_many(&driver.road, &road))?;
                stepping
                    .measure(index, || instance.do_step(step.time, run.config.replan_period))?;
                index += 1;
            }
            assert_eq!(instance.get_named::<i32>("status")?, 0);
        }
    }
    Ok(Summary { do_step: stepping.spread(), set_road: setting.spread() })
}

/// The median time of a 1 ms step between plans, in µs. It is too short to time alone, so the steps
/// between two plans are timed together.
pub fn idle(fmu: &Fmu, run: &Run) -> Result<f64> {
    let driver = Driver::new(fmu)?;
    let mut times = Times::new(run.steps.len());
    let between = (run.config.replan_period / 0.001).round() as u32;
    for _ in 0..REPEATS {
        let mut instance = driver.start(run)?;
        for (index, step) in run.steps.iter().enumerate() {
            driver.set_others(&mut instance, &step.inputs)?;
            instance.set_many(&driver.road, &road_values(&step.inputs))?;
            instance.do_step(step.time, 0.001)?;
            times.measure(index, || {
                (1..between)
                    .try_for_each(|k| instance.do_step(step.time + 0.001 * f64::from(k), 0.001))
            })?;
        }
    }
    Ok(times.spread().median / f64::from(between - 1))
}
