//! One instance of the FMU: a model, with the importer's logger, messages and saved states.

use super::logger::{Category, Logger};
use super::osmp::{self, MAP, Messages};
use super::variant::{SOURCE_ID, Variant};
use crate::component::variables::{self, Kind, ValueReference};
use crate::component::{Mode, Model, Result};
use crate::osi::{self, Fault};
use crate::planner::interface::config::Config;

pub struct Instance {
    pub model: Model,
    pub variant: Variant,
    /// The start values of the parameters.
    start: Config,
    pub logger: Logger,
    messages: Messages,
    /// The saved states that the importer holds, which it may have only from here.
    pub saved: Vec<Box<Model>>,
}

impl Instance {
    pub fn new(variant: Variant, start: Config, logger: Logger) -> Self {
        let model = Model::starting_from(&start, variant == Variant::Osi);
        Self { model, variant, start, logger, messages: Messages::default(), saved: Vec::new() }
    }

    pub fn reset(&mut self) {
        self.model = Model::starting_from(&self.start, self.variant == Variant::Osi);
        self.messages = Messages::default();
    }

    pub fn end_initialisation(&mut self) -> Result {
        self.model.initialise()?;
        self.read_messages();
        self.model.progress.mode = Mode::StepComplete;
        Ok(())
    }

    #[inline]
    pub fn do_step(&mut self, time: f64, h: f64) -> Result {
        let checked = self.model.check_step(time, h);
        if self.variant == Variant::Osi {
            if checked.is_ok() {
                self.model.receive([0, 1].map(|port| self.messages.delivery(port)), time);
            }
            self.messages.expire(0..MAP);
        }
        checked?;
        self.model.step(time, h, &|category, message| self.logger.log(category, message));
        Ok(())
    }

    /// A copy of the model. It has what the messages say that have been set, since it cannot keep them.
    pub fn state(&mut self) -> Model {
        self.read_messages();
        self.model.clone()
    }

    /// Goes on from the saved state with this `index`.
    pub fn restore(&mut self, index: usize) {
        self.model = Model::clone(&self.saved[index]);
        self.model.osi.iter_mut().for_each(|reader| reader.make_room());
        self.messages.expire(0..MAP + 1);
    }

    #[inline]
    pub fn get(&mut self, kind: Kind, reference: ValueReference) -> Result<f64> {
        match self.port(kind, reference) {
            Some(place) => Ok(self.messages.get(place).into()),
            None => self.model.get(kind, reference),
        }
    }

    #[inline]
    pub fn set(&mut self, kind: Kind, reference: ValueReference, value: f64) -> Result {
        if let Some(place) = self.port(kind, reference) {
            self.messages.set(place, value as i32);
            return Ok(());
        }
        self.model.set(kind, reference, value)?;
        match kind == Kind::Integer && reference == variables::reference(SOURCE_ID, 0) {
            true => self.variant.check(&self.model),
            false => Ok(()),
        }
    }

    #[inline]
    fn port(&self, kind: Kind, reference: ValueReference) -> Option<(usize, usize)> {
        (kind == Kind::Integer && self.variant == Variant::Osi).then(|| osmp::find(reference))?
    }

    /// Reads them outside a step. The next step reads the inputs again, which changes nothing.
    #[inline(never)]
    fn read_messages(&mut self) {
        let (progress, Some(reader)) = (&self.model.progress, &mut self.model.osi) else { return };
        let is_starting = matches!(progress.mode, Mode::Instantiated | Mode::InitializationMode);
        if is_starting
            && let Some(map) = self.messages.delivery(MAP)
            && let Err(fault) = map.and_then(|map| reader.read_map(map))
            && fault != Fault::Empty
        {
            self.logger.log(Category::Warning, format_args!("{} {fault}", osi::INIT));
        }
        self.messages.expire(MAP..MAP + 1);
        if matches!(progress.mode, Mode::InitializationMode | Mode::StepComplete) {
            self.model.receive([0, 1].map(|port| self.messages.delivery(port)), progress.time);
        }
    }
}
