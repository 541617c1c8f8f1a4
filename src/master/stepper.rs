//! Steps any FMU in the way that it allows: at its fixed step, and in parts where it discards one.

use std::sync::atomic::Ordering;

use super::api::{self, OK};
use super::instance::Instance;
use super::state::Held;
use crate::formats::Result;

/// How often a discarded step is halved.
const MAX_HALVINGS: u32 = 10;
/// The share of a step by which two times may differ and be the same.
const ROUNDING: f64 = 1e-6;

/// An instance with a clock of its own, which starts at 0.
pub struct Stepper<'a> {
    pub instance: Instance<'a>,
    /// s.
    pub step: f64,
    done: u64,
}

impl<'a> Stepper<'a> {
    /// Takes `instance` into initialisation mode. It will move `step` seconds at a time, if it can.
    pub fn new(mut instance: Instance<'a>, step: f64) -> Result<Self> {
        instance.enter_initialization(0.0)?;
        Ok(Self { step: instance.fmu.description().fixed_step.unwrap_or(step), instance, done: 0 })
    }

    /// The end of the last step, s.
    pub fn time(&self) -> f64 {
        self.done as f64 * self.step
    }

    /// Whether it has yet to reach `time`.
    pub fn is_before(&self, time: f64) -> bool {
        self.time() < time - ROUNDING * self.step
    }

    /// Takes one step.
    pub fn advance(&mut self) -> Result<()> {
        self.cover(self.time(), self.step, 0)?;
        self.done += 1;
        Ok(())
    }

    fn cover(&self, time: f64, step: f64, halvings: u32) -> Result<()> {
        let (instance, fmu) = (&self.instance, self.instance.fmu);
        // Saving can cost more than a step, so it waits until this FMU is known to need it.
        let before = fmu.discards().then(|| Held::get(instance)).transpose()?;
        let mut status = OK;
        let stepped = instance.call("fmi2DoStep", |api, handle| {
            // SAFETY: the handle is live. No state from before `time` is ever set.
            status = unsafe { (api.do_step)(handle, time, step, (halvings == 0).into()) };
            Some(status)
        });
        let Err(mut error) = stepped else {
            return Ok(());
        };
        if status != api::DISCARD {
            return Err(error);
        }
        if self.wants_to_end() {
            error.cause += "; it asks to end the simulation";
        } else if let Some(before) = before.filter(|_| halvings < MAX_HALVINGS) {
            before.set()?;
            self.cover(time, 0.5 * step, halvings + 1)?;
            return self.cover(time + 0.5 * step, 0.5 * step, halvings + 1);
        } else if fmu.description().can_retry() {
            fmu.discards.store(true, Ordering::Relaxed);
            error.cause += &format!("; even for a step of {step:e} s");
        } else {
            error.cause += "; it cannot repeat a step, so try a smaller plant.step";
        }
        Err(error)
    }

    fn wants_to_end(&self) -> bool {
        let mut answer = 0;
        // SAFETY: the handle is live.
        let asked = self.instance.call("fmi2GetBooleanStatus", |api, handle| unsafe {
            Some(api.boolean_status?(handle, api::TERMINATED, &mut answer))
        });
        asked.is_ok() && answer != 0
    }
}
