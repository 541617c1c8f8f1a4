//! A recording as a stream of the planner's inputs.
//!
//! `columns` finds what a table holds and `table` reads its `stream`, with the `lane` made whole; `wires` tells
//! how to mend it. `osi` streams a trace.

mod columns;
mod lane;
mod osi;
mod stream;
mod table;
mod wires;

use std::path::Path;

pub use columns::{NUMBER, column_names};
pub use wires::Wires;

use crate::component::Model;
use crate::formats::table::{Names, vetted};
use crate::formats::trace::Trace;
use crate::formats::{Error, Result};
use crate::master::Value;
use crate::planner::interface::config::Config;
use crate::planner::interface::inputs::Inputs;

/// What the user says of a log and its car.
pub struct Request {
    pub config: Config,
    /// The parameters that they have set.
    pub given: Vec<(String, Value)>,
    pub names: Names,
    pub topic: Option<String>,
}

impl Request {
    pub fn sets(&self, parameter: &str) -> bool {
        self.given.iter().any(|(name, _)| name == parameter)
    }
}

/// The car's own signals, each not a number where the log lacks it.
#[derive(Clone, Copy)]
pub struct Signals {
    /// In m/s and rad/s.
    pub speed: f64,
    pub yaw_rate: f64,
    /// The steering wheel's angle in rad, as measured; and as early on its way as the log has it.
    pub wheel: f64,
    pub steered: f64,
}

pub trait Log {
    /// That of the next row, in s; none at the end.
    fn time(&self) -> Option<f64>;
    /// Gives that row to `model`, and goes on to the next.
    fn feed(&mut self, model: &mut Model) -> Result<()>;
    /// Those of the row that gave the `inputs`.
    fn signals(&mut self, inputs: &Inputs) -> Signals;
    fn wires(&self) -> Wires;
    fn notes(&self) -> Vec<String>;
}

/// The log at `path`, and a model in shadow that takes it.
pub fn open(path: &Path, request: &Request) -> Result<(Box<dyn Log>, Model)> {
    let mut config = request.config.clone();
    config.shadow_enabled = true;
    let is_trace = Trace::is_one(path);
    let log: Box<dyn Log> = if is_trace {
        if !request.names.given.is_empty() {
            return Err(Error::new(path, "is an OSI trace, which has no columns to name"));
        }
        config.road_source = 0;
        Box::new(osi::OsiLog::open(path, request.topic.as_deref())?)
    } else if request.topic.is_some() {
        return Err(Error::new(path, "has no topics; --topic is for .mcap files"));
    } else {
        let log = vetted(&request.names, |names| table::TableLog::open(path, request, names))?;
        log.complete(&mut config, request);
        Box::new(log)
    };
    let mut model = Model::starting_from(&config, is_trace);
    model.inputs.engage = false;
    Ok((log, model.into_running().map_err(|cause| Error::new("--set", cause))?))
}
