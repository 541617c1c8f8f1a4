//! One instance of the FMU: a model, with the importer's logger and saved states.

use super::logger::Logger;
use crate::component::{Model, Result};
use crate::planner::interface::config::Config;

pub struct Instance {
    pub model: Model,
    /// The start values of the parameters.
    pub start: Config,
    pub logger: Logger,
    /// The saved states that the importer holds, which it may have only from here.
    pub saved: Vec<Box<Model>>,
}

impl Instance {
    pub fn do_step(&mut self, time: f64, h: f64) -> Result {
        self.model.check_step(time, h)?;
        let Model { inputs, planner, .. } = &mut self.model;
        let before = planner.command();
        planner.step(time, h, inputs);
        self.remark(time, h, &before);
        (self.model.progress.time, self.model.progress.last_step) = (time + h, h);
        Ok(())
    }
}
