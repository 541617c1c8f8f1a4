//! Runs the planner in the shadow of a recorded driver, and finds what the recording shows.
//!
//! The `log` streams through once. Only what is bounded stays: the `course` of the comparison, the
//! sensors' `noise`, the `alerts`, and the liveliest `stretches`, on which the `wiring` is checked and
//! the car is found by `identify`.

mod alerts;
mod course;
mod identify;
mod log;
mod noise;
mod stretches;
mod timing;
mod wiring;

use std::cell::RefCell;
use std::fmt::Write;
use std::path::Path;

pub use alerts::{Raised, Said};
pub use course::{Comparison, Moment, Sample};
pub use identify::{Car, Estimate};
pub use log::{NUMBER, Request, column_names};
pub use noise::Noise;
pub use wiring::Mistake;

use crate::component::variables::{self, Causality};
use crate::component::{Category, Model};
use crate::formats::{Draft, Error, Result};
use crate::planner::interface::config::Config;
use crate::planner::interface::table::Short;
use crate::sim::interrupt;
use alerts::Alerts;
use course::Course;
use noise::Sensors;
use stretches::Stretches;
use timing::Timing;

pub use crate::planner::command::SHADOW_LEAD;

/// How the table of outputs begins.
pub const CSV_START: &str = "time,cmd.kappa,";

/// What a replay has found.
pub struct Findings {
    /// As the log has completed it.
    pub config: Config,
    /// What was read, what was left out, and what stands in for what is missing.
    pub notes: Vec<String>,
    /// The log's length in s, and the part of that for which there was a plan.
    pub duration: f64,
    pub planned: f64,
    /// Whether the driver's angle is the log's, and not the filter's estimate.
    pub has_wheel: bool,
    /// Whether the user has given the wheelbase and the steering ratio.
    pub is_car_stated: bool,
    pub comparison: Comparison,
    pub raised: Vec<Raised>,
    pub said: Vec<Said>,
    pub noise: Vec<Noise>,
    pub mistakes: Vec<Mistake>,
    pub car: Car,
}

/// Replays the log at `path`, and writes a row of the scalar outputs to `table` for each of its own.
pub fn replay(path: &Path, request: &Request, table: &mut Draft) -> Result<Findings> {
    let (mut log, mut model) = log::open(path, request)?;
    let mut outputs = Outputs::new(table)?;
    let (alerts, mut timing) = (RefCell::new(Alerts::default()), Timing::default());
    let (mut course, mut stretches) = (Course::default(), Stretches::default());
    let (mut sensors, mut has_wheel, mut planned) = (Sensors::default(), false, 0.0);

    while let Some(time) = log.time() {
        interrupt::check()?;
        log.feed(&mut model)?;
        let h = timing.step(time, log.time());
        if h > 0.0 {
            model.progress.time = time;
            if model.planner.meets_first_road(&model.inputs) {
                alerts.borrow_mut().forget_messages();
            }
            model.step(time, h, &|category, text| {
                if category != Category::Event {
                    alerts.borrow_mut().hear(time, text.to_string());
                }
            });
            let (inputs, lasts) = (model.inputs_in_force(), timing.without_gap(h));
            let signals = log.signals(&inputs);
            sensors.add(time, &model.config, &inputs, &signals);
            stretches.add(time, signals, lasts == h);
            has_wheel |= signals.wheel.abs() > 0.0;
            if let Some(witness) = model.planner.witness(time) {
                stretches.see(witness.lane);
                let wheel = if has_wheel { signals.wheel } else { witness.wheel };
                course.add(time, &model, signals.speed, wheel);
            }
            planned += lasts * f64::from(model.planner.has_shadow());
            alerts.borrow_mut().add(time, lasts, model.planner.command().alert);
        }
        outputs.write(time, &mut model)?;
    }
    let (duration, gaps) = timing.finish().map_err(|cause| Error::new(path, cause))?;

    let (config, stretches, wires) = (model.config, stretches.finish(), log.wires());
    let mistakes = wiring::check(&stretches, &config, &wires, sensors.top_speed());
    let car = match mistakes.is_empty() {
        true => identify::identify(&stretches, &config, &wires),
        false => Car::unknown("the wiring must be mended first"),
    };
    let (raised, said) = alerts.into_inner().finish();
    let notes = log.notes().into_iter().chain(gaps).collect();
    let (comparison, noise) = (course.finish(), sensors.finish());
    Ok(Findings {
        config,
        notes,
        duration,
        planned,
        has_wheel,
        is_car_stated: request.sets("vehicle.wheelbase") && request.sets("vehicle.steering_ratio"),
        comparison,
        raised,
        said,
        noise,
        mistakes,
        car,
    })
}

/// The table of the scalar outputs.
struct Outputs<'a> {
    table: &'a mut Draft,
    columns: Vec<variables::Description>,
    /// Kept for its room.
    row: String,
}

impl<'a> Outputs<'a> {
    fn new(table: &'a mut Draft) -> Result<Self> {
        let mut columns = variables::describe(&Config::default());
        columns.retain(|row| row.causality == Causality::Output && row.count == 1);
        let names: Vec<_> = columns.iter().map(|column| column.name).collect();
        table.write(format!("time,{}\n", names.join(",")))?;
        Ok(Self { table, columns, row: String::new() })
    }

    fn write(&mut self, time: f64, model: &mut Model) -> Result<()> {
        self.row.clear();
        _ = write!(self.row, "{time}");
        for column in &self.columns {
            let value = model.get(column.kind, variables::reference(column.id, 0));
            _ = write!(self.row, ",{}", Short(value.expect("it is an output")));
        }
        self.row.push('\n');
        self.table.write(&self.row)
    }
}
