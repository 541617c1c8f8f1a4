//! Steps any FMU in the way that it allows: at a constant step, and in parts where it discards one.

use std::cell::Cell;

use super::api::{self, Call};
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
    /// Whether its state is saved before each step, so that a discarded one can be repeated.
    saves: bool,
    /// Whether it prefers another step.
    is_overridden: bool,
    needs_care: &'a Cell<bool>,
}

impl<'a> Stepper<'a> {
    /// `instance` will move `step` seconds at a time; or, unless that step `is_chosen` by the user, at
    /// one that it prefers.
    ///
    /// Two remedies cost too much to use on every FMU: saving its state before each step, and going by
    /// its preference after all. A stepper that fails where one may help sets `needs_care`, and a new
    /// one that finds it set applies the remedy.
    pub fn new(
        instance: Instance<'a>,
        step: f64,
        is_chosen: bool,
        needs_care: &'a Cell<bool>,
    ) -> Self {
        let description = instance.fmu.description();
        let preferred = description.preferred_step;
        let step = preferred.filter(|_| !is_chosen || needs_care.get()).unwrap_or(step);
        let saves = needs_care.get() && description.can_retry();
        let is_overridden = preferred.is_some_and(|preferred| preferred != step);
        Self { instance, step, done: 0, saves, is_overridden, needs_care }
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
        let before = self.saves.then(|| Held::get(&self.instance)).transpose()?;
        let (status, Err(mut error)) = self.instance.step(time, step, halvings == 0) else {
            return Ok(());
        };
        if self.is_overridden {
            self.needs_care.set(true);
        }
        if status != api::DISCARD {
            return Err(error);
        }
        if self.wants_to_end() {
            error.cause += "; it asks to end the simulation";
        } else if let Some(before) = before.filter(|_| halvings < MAX_HALVINGS) {
            before.set()?;
            self.cover(time, 0.5 * step, halvings + 1)?;
            return self.cover(time + 0.5 * step, 0.5 * step, halvings + 1);
        } else if self.instance.fmu.description().can_retry() {
            self.needs_care.set(true);
            error.cause += &format!("; even for a step of {step:e} s");
        } else {
            error.cause += "; it cannot repeat a step, so try a smaller plant.step";
        }
        Err(error)
    }

    fn wants_to_end(&self) -> bool {
        let mut answer = 0;
        // SAFETY: the handle is live.
        let asked = self.instance.call(Call::GetBooleanStatus, |api, handle| unsafe {
            Some(api.boolean_status?(handle, api::TERMINATED, &mut answer))
        });
        asked.is_ok() && answer != 0
    }
}
