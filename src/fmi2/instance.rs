//! One instance of the FMU: the standard's state machine around a planner.

use serde::{Deserialize, Serialize};

use super::logger::{Category, Logger};
use super::types::ValueReference;
use super::variables::{self, Kind, Row};
use crate::planner::config::Config;
use crate::planner::inputs::Inputs;
use crate::planner::policy::Planner;
use crate::planner::status::Status;
use crate::planner::table::{Name, Scalars};

/// A failed call's message.
pub type Result<T = ()> = std::result::Result<T, String>;

/// The states of FMI 2.0 co-simulation that this FMU can be in.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[expect(clippy::enum_variant_names, reason = "the standard's names")]
pub enum Mode {
    Instantiated,
    InitializationMode,
    StepComplete,
    Terminated,
    Error,
}

/// The state machine's part of a saved state.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Progress {
    pub mode: Mode,
    /// The end of the last step, or the start time; in s.
    pub time: f64,
    /// The length of the last step; 0 before the first.
    last_step: f64,
    stop_time: Option<f64>,
    /// The kind of fault that the log last spoke of; 0 for none.
    reported_fault: u8,
    /// Whether any preview input was ever set. All zeros are a straight road, so only this shows
    /// that they are not wired.
    preview_set: bool,
}

/// Everything that `fmi2GetFMUstate` saves.
#[derive(Clone)]
pub struct Model {
    pub progress: Progress,
    pub config: Config,
    pub inputs: Inputs,
    /// Made from `config`, at the latest when initialisation ends.
    pub planner: Planner,
}

pub struct Instance {
    pub model: Model,
    pub logger: Logger,
    /// The saved states that the importer holds, which it may have only from here.
    pub saved: Vec<Box<Model>>,
}

impl Default for Model {
    fn default() -> Self {
        let progress = Progress {
            mode: Mode::Instantiated,
            time: 0.0,
            last_step: 0.0,
            stop_time: None,
            reported_fault: 0,
            preview_set: false,
        };
        let planner = Planner::new(Config::default()).expect("the start values are in range");
        Self { progress, config: Config::default(), inputs: Inputs::default(), planner }
    }
}

impl Model {
    pub fn setup_experiment(&mut self, start_time: f64, stop_time: Option<f64>) -> Result {
        if !start_time.is_finite() {
            return Err(format!("the start time is {start_time}; expected a finite one"));
        }
        if let Some(stop) = stop_time.filter(|stop| stop.is_nan() || *stop < start_time) {
            return Err(format!(
                "the stop time is {stop}; expected at least the start time, {start_time}"
            ));
        }
        (self.progress.time, self.progress.stop_time) = (start_time, stop_time);
        Ok(())
    }

    /// Makes the planner from the parameters. Until its first step it mirrors the vehicle.
    pub fn initialise(&mut self) -> Result {
        if *self.planner.config() != self.config {
            self.planner = Planner::new(self.config.clone()).map_err(|error| error.to_string())?;
        }
        self.planner.stand_by(&self.inputs);
        Ok(())
    }

    /// Reads a variable of any kind as a number.
    #[inline]
    pub fn get(&mut self, kind: Kind, reference: ValueReference) -> Result<f64> {
        let read = |scalars: Scalars, index| {
            (Kind::of(&scalars) == kind && index < scalars.count()).then(|| scalars.get(index))
        };
        let value = match variables::find(reference) {
            Some((Row::Output(output), index)) if output.kind == kind && index < output.count => {
                Some((output.read)(&self.planner, index))
            }
            Some((Row::Parameter(field), index)) => read((field.scalars)(&mut self.config), index),
            Some((Row::Input(field), index)) => read((field.scalars)(&mut self.inputs), index),
            _ => None,
        };
        value.ok_or_else(|| unknown(kind, reference))
    }

    /// Writes a variable of any kind from a number.
    #[inline(always)]
    pub fn set(&mut self, kind: Kind, reference: ValueReference, value: f64) -> Result {
        match variables::real_input(&mut self.inputs, reference) {
            Some(input) if kind == Kind::Real => {
                *input = value;
                self.progress.preview_set |= PREVIEW_INPUTS.contains(&reference);
                Ok(())
            }
            _ => self.set_by_row(kind, reference, value),
        }
    }

    #[inline(never)]
    fn set_by_row(&mut self, kind: Kind, reference: ValueReference, value: f64) -> Result {
        let present = self.get(kind, reference)?;
        match variables::find(reference) {
            Some((Row::Parameter(field), index)) => {
                // Some importers write every value again at each step.
                if self.progress.mode == Mode::StepComplete && value != present {
                    let name = Name(field.name, index);
                    return Err(format!("parameter {name} is fixed once initialisation has ended"));
                }
                field.check(index, value).map_err(|error| error.to_string())?;
                (field.scalars)(&mut self.config).set(index, value);
                Ok(())
            }
            Some((Row::Input(field), index)) => {
                (field.scalars)(&mut self.inputs).set(index, value);
                Ok(())
            }
            Some((Row::Output(output), index)) => {
                Err(format!("{} is an output and cannot be set", Name(output.name, index)))
            }
            _ => Err(unknown(kind, reference)),
        }
    }
}

/// The references of the inputs `preview.*`.
const PREVIEW_INPUTS: std::ops::Range<ValueReference> = 170_000..180_000;

#[cold]
pub fn unknown(kind: impl std::fmt::Debug, reference: ValueReference) -> String {
    format!("no {kind:?} variable has the value reference {reference}")
}

impl Instance {
    #[inline(always)]
    pub fn do_step(&mut self, time: f64, h: f64) -> Result {
        let Model { progress, inputs, planner, .. } = &mut self.model;
        if !(h > 0.0 && (time + h).is_finite()) {
            return Err(format!(
                "the step is from {time} over {h}; expected finite values and a size above 0"
            ));
        }
        if progress.last_step > 0.0 && time < progress.time - 0.5 * progress.last_step {
            return Err(format!(
                "the step starts at {time}; expected {}, the end of the last",
                progress.time
            ));
        }
        if let Some(stop) = progress.stop_time.filter(|stop| time >= stop + 1e-9 - 1e-3 * h) {
            return Err(format!(
                "the step starts at {time}; expected a start before the stop time, {stop}"
            ));
        }
        let before = planner.command().status;
        let status = planner.step(time, h, inputs).status;
        let fault = planner.last_fault().map_or(0, |fault| fault.kind());
        if status != before || fault != progress.reported_fault || progress.last_step == 0.0 {
            self.report(time, before, status);
        }
        (self.model.progress.time, self.model.progress.last_step) = (time + h, h);
        Ok(())
    }

    /// Says once why the planner is not planning, and notes each change of status.
    #[cold]
    fn report(&mut self, time: f64, before: Status, status: Status) {
        let Model { progress, planner, config, .. } = &mut self.model;
        match planner.last_fault() {
            Some(fault) if fault.kind() != progress.reported_fault => {
                progress.reported_fault = fault.kind();
                self.logger.log(
                    Category::Warning,
                    format_args!("t = {time:.3} s, status {}: {fault}", status as u8),
                );
            }
            None if status != Status::Following && status != Status::NoPlan => {
                progress.reported_fault = 0
            }
            _ => {}
        }
        if progress.last_step == 0.0 && config.road_source == 2 && !progress.preview_set {
            let message = "no road has been given: road.source is 2, but no preview input has been set. Are they wired?";
            self.logger.log(Category::Warning, format_args!("t = {time:.3} s: {message}"));
        }
        if status != before || progress.last_step == 0.0 {
            self.logger.log(
                Category::Event,
                format_args!("t = {time:.3} s, status {}: {status}", status as u8),
            );
        }
    }
}
