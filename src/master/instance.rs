//! One instance of an FMU.

use std::ffi::CString;
use std::sync::Arc;

use super::api::{self, Callbacks, Handle, Status, Transition};
use super::fmu::Fmu;
use super::log::{self, Log, Message};
use super::value::{Reference, Scalar, Value};
use crate::input::{Error, Result};

/// An instance. A call that fails returns the FMU's own message as its error.
pub struct Instance<'a> {
    pub(super) fmu: &'a Fmu,
    pub(super) handle: Handle,
    log: Arc<Log>,
    /// The FMU may keep the address of these.
    _callbacks: Arc<Callbacks>,
}

impl<'a> Instance<'a> {
    pub(super) fn new(fmu: &'a Fmu, name: &str) -> Result<Self> {
        let text = |text: &str| CString::new(text).unwrap_or_default();
        let log = Arc::new(Log::default());
        #[expect(clippy::arc_with_non_send_sync, reason = "shared with C, not threads")]
        let callbacks = Arc::new(Callbacks {
            logger: log::receive,
            allocate_memory: api::calloc,
            free_memory: api::free,
            step_finished: None,
            environment: Arc::as_ptr(&log).cast_mut().cast(),
        });
        let (visible, logging) = (0, 0);
        // SAFETY: the strings outlive the call; the callbacks and the log outlive the instance.
        let handle = unsafe {
            (fmu.api.instantiate)(
                text(name).as_ptr(),
                api::CO_SIMULATION,
                text(&fmu.description().guid).as_ptr(),
                text(&fmu.resource_uri()).as_ptr(),
                Arc::as_ptr(&callbacks),
                visible,
                logging,
            )
        };
        if handle.is_null() {
            return Err(failure(fmu, &log, "fmi2Instantiate"));
        }
        Ok(Self { fmu, handle, log, _callbacks: callbacks })
    }

    /// Sets up the experiment and passes through initialisation mode. Parameters come before.
    pub fn initialize(&mut self, start_time: f64) -> Result<()> {
        let api = &self.fmu.api;
        // SAFETY: the handle is live.
        let status = unsafe { (api.setup_experiment)(self.handle, 0, 0.0, start_time, 0, 0.0) };
        self.check(status, "fmi2SetupExperiment")?;
        self.pass(api.enter_initialization, "fmi2EnterInitializationMode")?;
        self.pass(api.exit_initialization, "fmi2ExitInitializationMode")
    }

    /// Steps from `time` to `time + step`, in s.
    pub fn do_step(&mut self, time: f64, step: f64) -> Result<()> {
        // SAFETY: the handle is live.
        let status = unsafe { (self.fmu.api.do_step)(self.handle, time, step, 0) };
        self.check(status, "fmi2DoStep")
    }

    pub fn terminate(&mut self) -> Result<()> {
        self.pass(self.fmu.api.terminate, "fmi2Terminate")
    }

    pub fn reset(&mut self) -> Result<()> {
        self.pass(self.fmu.api.reset, "fmi2Reset")
    }

    pub fn get<T: Scalar>(&self, reference: Reference<T>) -> Result<T> {
        let mut raw = [T::Raw::default()];
        self.get_many(&[reference], &mut raw)?;
        Ok(T::from_raw(raw[0]))
    }

    pub fn set<T: Scalar>(&mut self, reference: Reference<T>, value: T) -> Result<()> {
        self.set_many(&[reference], &[value.into()])
    }

    /// Fills `values` from as many of the first `references`, in one call.
    pub fn get_many<T: Scalar>(
        &self,
        references: &[Reference<T>],
        values: &mut [T::Raw],
    ) -> Result<()> {
        let (get, _) = T::accessors(&self.fmu.api);
        let count = values.len();
        let references = references[..count].as_ptr().cast();
        // SAFETY: the handle is live, both arrays hold `count` items, and a reference is a `u32`.
        let status = unsafe { get(self.handle, references, count, values.as_mut_ptr()) };
        self.check(status, "getting a variable")
    }

    /// Gives `values` to as many of the first `references`, in one call.
    pub fn set_many<T: Scalar>(
        &mut self,
        references: &[Reference<T>],
        values: &[T::Raw],
    ) -> Result<()> {
        let (_, set) = T::accessors(&self.fmu.api);
        let count = values.len();
        let references = references[..count].as_ptr().cast();
        // SAFETY: the handle is live, both arrays hold `count` items, and a reference is a `u32`.
        let status = unsafe { set(self.handle, references, count, values.as_ptr()) };
        self.check(status, "setting a variable")
    }

    /// Gets a variable by its name.
    pub fn get_named<T: Scalar>(&self, name: &str) -> Result<T> {
        self.get(self.fmu.reference(name)?)
    }

    /// Sets a variable by its name.
    pub fn set_named(&mut self, name: &str, value: Value) -> Result<()> {
        match value {
            Value::Real(value) => self.set(self.fmu.reference(name)?, value),
            Value::Integer(value) => self.set(self.fmu.reference(name)?, value),
            Value::Boolean(value) => self.set(self.fmu.reference(name)?, value),
        }
    }

    /// The log messages since the last call of this.
    pub fn take_messages(&mut self) -> Vec<Message> {
        self.log.take()
    }

    fn pass(&mut self, transition: Transition, call: &str) -> Result<()> {
        // SAFETY: the handle is live.
        self.check(unsafe { transition(self.handle) }, call)
    }

    pub(super) fn check(&self, status: Status, call: &str) -> Result<()> {
        match status {
            api::OK | api::WARNING => Ok(()),
            _ => Err(failure(self.fmu, &self.log, call)),
        }
    }
}

impl Drop for Instance<'_> {
    fn drop(&mut self) {
        // SAFETY: the handle is live, and is not used again.
        unsafe { (self.fmu.api.free_instance)(self.handle) }
    }
}

#[cold]
fn failure(fmu: &Fmu, log: &Log, call: &str) -> Error {
    let mut messages = log.take().into_iter();
    fmu.error(match messages.rfind(|m| m.status > api::WARNING) {
        Some(message) => message.text,
        None => format!("{call} failed"),
    })
}
