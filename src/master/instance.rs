//! One instance of an FMU.

use std::ffi::CString;
use std::path::Path;
use std::sync::Arc;

use super::api::{self, Api, Callbacks, Handle, Status};
use super::description::{Causality, Variable};
use super::fmu::Fmu;
use super::library::Lease;
use super::log::{Log, Message};
use super::value::{Reference, Scalar, Type, Value};
use crate::formats::{Error, Result};

/// The names of the values of `fmi2Status`.
const STATUSES: [&str; 6] = ["OK", "Warning", "Discard", "Error", "Fatal", "Pending"];
const BROKEN: &str = "it has returned fmi2Fatal in another run, and may not be called again";

/// An instance. A call that fails returns the FMU's own message as its error.
pub struct Instance<'a> {
    pub(super) fmu: &'a Fmu,
    handle: Handle,
    lease: Lease<'a>,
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
            logger: api::funnel_logger,
            allocate_memory: api::calloc,
            free_memory: api::free,
            step_finished: None,
            environment: Arc::as_ptr(&log).cast_mut().cast(),
        });
        let (visible, logging) = (0, 0);
        let lease = fmu.library.lease().map_err(|cause| fmu.error(cause))?;
        let api = lease.api().ok_or_else(|| fmu.error(BROKEN.into()))?;
        // SAFETY: the strings outlive the call; the callbacks and the log outlive the instance.
        let handle = unsafe {
            (api.instantiate)(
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
            let said = complaint(fmu, &log);
            return Err(fmu.error(said.unwrap_or("fmi2Instantiate failed".into())));
        }
        Ok(Self { fmu, handle, lease, log, _callbacks: callbacks })
    }

    /// Sets up the experiment and passes through initialisation mode. Parameters come before.
    pub fn initialize(&mut self, start_time: f64) -> Result<()> {
        self.enter_initialization(start_time)?;
        self.exit_initialization()
    }

    pub(super) fn enter_initialization(&mut self, start_time: f64) -> Result<()> {
        // SAFETY, here and in each `call`: the handle is live.
        self.call("fmi2SetupExperiment", |api, handle| unsafe {
            Some((api.setup_experiment)(handle, 0, 0.0, start_time, 0, 0.0))
        })?;
        self.call("fmi2EnterInitializationMode", |api, handle| unsafe {
            Some((api.enter_initialization)(handle))
        })
    }

    pub fn exit_initialization(&mut self) -> Result<()> {
        self.call("fmi2ExitInitializationMode", |api, handle| unsafe {
            Some((api.exit_initialization)(handle))
        })
    }

    /// Steps from `time` to `time + step`, in s.
    pub fn do_step(&mut self, time: f64, step: f64) -> Result<()> {
        self.call("fmi2DoStep", |api, handle| unsafe { Some((api.do_step)(handle, time, step, 0)) })
    }

    pub fn terminate(&mut self) -> Result<()> {
        self.call("fmi2Terminate", |api, handle| unsafe { Some((api.terminate)(handle)) })
    }

    pub fn reset(&mut self) -> Result<()> {
        self.call("fmi2Reset", |api, handle| unsafe { Some(api.reset?(handle)) })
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
        let count = values.len();
        let references = references[..count].as_ptr().cast();
        // SAFETY: both arrays hold `count` items, and a reference is a `u32`.
        self.call("getting a variable", |api, handle| unsafe {
            Some(T::accessors(api).0(handle, references, count, values.as_mut_ptr()))
        })
    }

    /// Gives `values` to as many of the first `references`, in one call.
    pub fn set_many<T: Scalar>(
        &mut self,
        references: &[Reference<T>],
        values: &[T::Raw],
    ) -> Result<()> {
        let count = values.len();
        let references = references[..count].as_ptr().cast();
        // SAFETY: both arrays hold `count` items, and a reference is a `u32`.
        self.call("setting a variable", |api, handle| unsafe {
            Some(T::accessors(api).1(handle, references, count, values.as_ptr()))
        })
    }

    /// Gets a variable that is no text. True is 1.
    pub fn get_number(&self, variable: &Variable) -> Result<f64> {
        let reference = variable.value_reference;
        match variable.kind {
            Type::Integer => self.get(Reference::<i32>::new(reference)).map(f64::from),
            Type::Boolean => self.get(Reference::<bool>::new(reference)).map(f64::from),
            Type::Real | Type::String => self.get(Reference::new(reference)),
        }
    }

    /// The inverse of [`Self::get_number`].
    pub fn set_number(&mut self, variable: &Variable, value: f64) -> Result<()> {
        let reference = variable.value_reference;
        match variable.kind {
            Type::Integer => self.set(Reference::new(reference), value as i32),
            Type::Boolean => self.set(Reference::new(reference), value != 0.0),
            Type::Real | Type::String => self.set(Reference::new(reference), value),
        }
    }

    /// The reference and the value of each parameter and input.
    pub fn given(&self) -> Result<Vec<(u32, f64)>> {
        let is_given =
            |v: &&Variable| matches!(v.causality, Causality::Parameter | Causality::Input);
        let given = self.fmu.description().variables.values().filter(is_given);
        given.map(|variable| Ok((variable.value_reference, self.get_number(variable)?))).collect()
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
            Value::String(text) => {
                let reference = self.fmu.variable(name)?.value_reference;
                let text = CString::new(text)
                    .map_err(|_| self.fmu.error(format!("{name} holds a NUL")))?;
                // SAFETY: there is one reference and one C string.
                self.call("fmi2SetString", |api, handle| unsafe {
                    Some(api.set_string?(handle, &reference, 1, &text.as_ptr()))
                })
            }
        }
    }

    /// The path of its archive.
    pub fn path(&self) -> &Path {
        self.fmu.path()
    }

    /// The log messages since the last call of this.
    pub fn take_messages(&mut self) -> Vec<Message> {
        self.log.take(self.fmu.description())
    }

    /// Makes the call `name`. `function` gives `None` if the library lacks it.
    pub(super) fn call(
        &self,
        name: &str,
        function: impl FnOnce(&Api, Handle) -> Option<Status>,
    ) -> Result<()> {
        match self.lease.api().map(|api| function(api, self.handle)) {
            Some(Some(api::OK | api::WARNING)) => Ok(()),
            other => Err(self.failure(name, other)),
        }
    }

    #[cold]
    fn failure(&self, call: &str, outcome: Option<Option<Status>>) -> Error {
        let status = match outcome {
            None => return self.fmu.error(BROKEN.into()),
            Some(None) => return self.fmu.error(format!("its library does not export {call}")),
            Some(Some(status)) => status,
        };
        if status == api::FATAL {
            self.lease.note_fatal();
        }
        let name = STATUSES.get(status as usize).map(|name| format!("fmi2{name}"));
        let returned = format!("{call} returned {}", name.unwrap_or(status.to_string()));
        self.fmu.error(match complaint(self.fmu, &self.log) {
            Some(said) if status == api::ERROR => said,
            Some(said) => format!("{returned}: {said}"),
            None => returned,
        })
    }
}

impl Drop for Instance<'_> {
    fn drop(&mut self) {
        if let Some(api) = self.lease.api() {
            // SAFETY: the handle is live, and is not used again.
            unsafe { (api.free_instance)(self.handle) }
        }
    }
}

/// The last message that was worse than a warning.
fn complaint(fmu: &Fmu, log: &Log) -> Option<String> {
    let mut messages = log.take(fmu.description()).into_iter();
    messages.rfind(|message| message.status > api::WARNING).map(|message| message.text)
}
