//! The planner as a simulation component: parameters, inputs and a life cycle.

use super::remarks::Log;
use super::variables::{self, Kind, Row, ValueReference};
use crate::osi::{Delivery, Reader};
use crate::planner::command::Planner;
use crate::planner::interface::config::Config;
use crate::planner::interface::inputs::Inputs;
use crate::planner::interface::table::{Name, Scalars};
use crate::stored::{Stored, Visitor, stored};

/// A failed call's message.
pub type Result<T = ()> = std::result::Result<T, String>;

/// The states of the life cycle.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Mode {
    Instantiated,
    InitializationMode,
    StepComplete,
    Terminated,
    Error,
}

impl Stored for Mode {
    fn visit(&mut self, visitor: &mut Visitor) {
        use Mode::*;
        visitor.choice(self, &[Instantiated, InitializationMode, StepComplete, Terminated, Error]);
    }
}

/// What has been said.
#[derive(Clone, Debug, Default)]
pub struct Remarks {
    /// The kind of fault that the log last spoke of; 0 for none.
    pub reported_fault: u8,
    /// Whether any preview input was ever set. All zeros are a straight road, so only this shows
    /// that they are not wired.
    pub preview_set: bool,
    pub jumped: bool,
    pub overran: bool,
    pub odd_request: bool,
    pub odd_width: bool,
    /// A bit for each fault of the OSI messages that has been named; and when there last was one, in s.
    pub message_faults: u16,
    pub message_faulted: f64,
    /// The distance driven before `engage` was first true, in m; and whether that is over or reported.
    pub unengaged: f64,
    pub engage_settled: bool,
}

stored!(Remarks {
    reported_fault: "reported_fault",
    preview_set: "preview_set",
    jumped: "jumped",
    overran: "overran",
    odd_request: "odd_request",
    odd_width: "odd_width",
    message_faults: "message_faults",
    message_faulted: "message_faulted",
    unengaged: "unengaged",
    engage_settled: "engage_settled"
});

/// The life cycle's part of a saved state.
#[derive(Clone, Debug)]
pub struct Progress {
    pub mode: Mode,
    /// The end of the last step, or the start time; in s.
    pub time: f64,
    /// The length of the last step; 0 before the first.
    pub last_step: f64,
    pub stop_time: Option<f64>,
    pub remarks: Remarks,
}

stored!(Progress {
    mode: "mode",
    time: "time",
    last_step: "last_step",
    stop_time: "stop_time",
    remarks: "remarks"
});

/// Everything that a saved state holds.
#[derive(Clone)]
pub struct Model {
    pub progress: Progress,
    pub config: Config,
    pub inputs: Inputs,
    /// Made from `config`, at the latest when initialisation ends.
    pub planner: Planner,
    /// Where OSI messages give the inputs.
    pub osi: Option<Box<Reader>>,
}

impl Default for Model {
    #[inline(never)]
    fn default() -> Self {
        let progress = Progress {
            mode: Mode::Instantiated,
            time: 0.0,
            last_step: 0.0,
            stop_time: None,
            remarks: Remarks::default(),
        };
        let planner = Planner::new(Config::default()).expect("the start values are in range");
        Self { progress, config: Config::default(), inputs: Inputs::default(), planner, osi: None }
    }
}

impl Model {
    /// A new model whose parameters start from `config`.
    #[inline(never)]
    pub fn starting_from(config: &Config, takes_osi: bool) -> Self {
        let mut osi = takes_osi.then(Box::<Reader>::default);
        osi.iter_mut().for_each(|reader| reader.make_room());
        Self { config: config.clone(), osi, ..Self::default() }
    }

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

    /// Readies it for an interface without a life cycle, whose steps begin at any time and have no end.
    pub fn into_running(mut self) -> Result<Self> {
        if matches!(self.progress.mode, Mode::Instantiated | Mode::InitializationMode) {
            self.initialise()?;
        }
        (self.progress.mode, self.progress.stop_time) = (Mode::StepComplete, None);
        self.progress.remarks.preview_set = true;
        Ok(self)
    }

    /// Checks that a step from `time` over `h` may come next.
    #[inline]
    pub fn check_step(&self, time: f64, h: f64) -> Result {
        let progress = &self.progress;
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
        Ok(())
    }

    /// Takes the inputs from a `SensorView` and a `SensorData` at `time`.
    #[inline(never)]
    pub fn receive(&mut self, messages: [Delivery; 2], time: f64) {
        let Some(reader) = &mut self.osi else { return };
        reader.read(messages, time, &self.config, &mut self.inputs);
        if reader.source() != self.config.source() {
            self.config.road_source = reader.source() as i32;
            self.planner.take_source(reader.source());
        }
    }

    /// Takes a step that [`Self::check_step`] has accepted.
    #[inline]
    pub fn step(&mut self, time: f64, h: f64, log: Log) {
        let before = self.planner.command();
        let given = self.osi.as_ref().map(|reader| reader.lend_motion(&mut self.inputs));
        self.planner.step(time, h, &self.inputs);
        self.remark(log, time, h, &before);
        if let Some(given) = given {
            given.restore(&mut self.inputs);
        }
        (self.progress.time, self.progress.last_step) = (time + h, h);
    }

    /// The inputs as a step takes them, with what OSI messages say of the motion.
    #[cfg(feature = "master")]
    pub fn inputs_in_force(&self) -> std::borrow::Cow<'_, Inputs> {
        let mut inputs = std::borrow::Cow::Borrowed(&self.inputs);
        self.osi.iter().for_each(|reader| _ = reader.lend_motion(inputs.to_mut()));
        inputs
    }

    /// Reads a variable of any kind as a number.
    #[inline]
    pub fn get(&mut self, kind: Kind, reference: ValueReference) -> Result<f64> {
        let read = |scalars: Scalars, index| {
            (Kind::of(&scalars) == kind && index < scalars.count()).then(|| scalars.get(index))
        };
        let value = match variables::find(reference) {
            Some((Row::Output(output), index)) if output.kind == kind && index < output.count => {
                Some(output.read(&self.planner, index))
            }
            Some((Row::Parameter(field), index)) => read((field.scalars)(&mut self.config), index),
            Some((Row::Input(field), index)) => read((field.scalars)(&mut self.inputs), index),
            _ => None,
        };
        value.ok_or_else(|| unknown(kind, reference))
    }

    /// Writes a variable of any kind from a number.
    pub fn set(&mut self, kind: Kind, reference: ValueReference, value: f64) -> Result {
        match variables::real_input(&mut self.inputs, reference) {
            Some(input) if kind == Kind::Real => {
                *input = value;
                self.progress.remarks.preview_set |= PREVIEW_INPUTS.contains(&reference);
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
                field.check(index, value).map_err(|error| error.to_string())?;
                // Some importers write every value again at each step.
                if self.progress.mode == Mode::StepComplete && value != present {
                    let mut config = self.config.clone();
                    (field.scalars)(&mut config).set(index, value);
                    self.planner.tune(&config).map_err(|error| error.to_string())?;
                }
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
fn unknown(kind: impl std::fmt::Debug, reference: ValueReference) -> String {
    format!("no {kind:?} variable has the value reference {reference}")
}
