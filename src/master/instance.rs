//! One instance of an FMU.

use std::cell::{Cell, RefCell};
use std::ffi::CString;
use std::path::Path;
use std::rc::Rc;
use std::sync::atomic::Ordering;

use super::api::{self, Api, Call, Callbacks, Handle, Status};
use super::description::{Causality, Variable};
use super::fmu::Fmu;
use super::last_call;
use super::log::{Log, Message};
use super::value::{Reference, Scalar, Type, Value};
use crate::formats::{Error, Result};

/// The names of the values of `fmi2Status`.
const STATUSES: [&str; 6] = ["OK", "Warning", "Discard", "Error", "Fatal", "Pending"];
const BROKEN: &str = "it has returned fmi2Fatal, and may not be called again";

/// An instance. A call that fails returns the FMU's own messages as its error.
pub struct Instance<'a> {
    pub(super) fmu: &'a Fmu,
    api: &'a Api,
    handle: Handle,
    log: RefCell<Log>,
    /// When its last step began, s.
    time: Cell<f64>,
    /// The FMU may keep the address of these.
    _callbacks: Rc<Callbacks>,
}

impl<'a> Instance<'a> {
    pub(super) fn new(fmu: &'a Fmu, name: &str) -> Result<Self> {
        let (api, mut log, description) = (fmu.api()?, Log::new(), fmu.description());
        if fmu.is_broken() {
            return Err(fmu.error(BROKEN.into()));
        }
        let callbacks = Rc::new(Callbacks {
            logger: api::funnel_logger,
            allocate_memory: api::calloc,
            free_memory: api::free,
            step_finished: None,
            environment: log.environment(),
        });
        let (visible, logging) = (0, 1);
        // SAFETY: the strings outlive the call, and the callbacks the instance.
        let handle = last_call::during(fmu.id, Call::Instantiate, || unsafe {
            (api.instantiate)(
                c_text(name).as_ptr(),
                api::CO_SIMULATION,
                c_text(&description.guid).as_ptr(),
                c_text(&fmu.resource_uri()).as_ptr(),
                Rc::as_ptr(&callbacks),
                visible,
                logging,
            )
        });
        if handle.is_null() {
            let said = log.complaint(description);
            return Err(fmu.error(said.unwrap_or("fmi2Instantiate failed".into())));
        }
        log.keep(0.0, description);
        let instance =
            Self { fmu, api, handle, log: log.into(), time: Cell::new(0.0), _callbacks: callbacks };
        instance.choose_categories();
        Ok(instance)
    }

    fn choose_categories(&self) {
        let names = self.fmu.description().wanted_categories().map(|name| c_text(name));
        let names: Vec<_> = names.collect();
        let names: Vec<_> = names.iter().map(|name| name.as_ptr()).collect();
        // SAFETY: the count is that of the C strings. An FMU that cannot do this goes on as it is.
        let _ = self.call(Call::SetDebugLogging, |api, handle| unsafe {
            let list = if names.is_empty() { std::ptr::null() } else { names.as_ptr() };
            Some(api.set_logging?(handle, 1, names.len(), list))
        });
    }

    /// Sets up the experiment and passes through initialisation mode. Parameters come before.
    pub fn initialize(&mut self, start_time: f64) -> Result<()> {
        self.setup_experiment(start_time)?;
        self.enter_initialization()?;
        self.exit_initialization()
    }

    pub fn setup_experiment(&mut self, start_time: f64) -> Result<()> {
        // SAFETY, here and in each `call`: the handle is live.
        self.call(Call::SetupExperiment, |api, handle| unsafe {
            Some((api.setup_experiment)(handle, 0, 0.0, start_time, 0, 0.0))
        })
    }

    pub fn enter_initialization(&mut self) -> Result<()> {
        self.call(Call::EnterInitializationMode, |api, handle| unsafe {
            Some((api.enter_initialization)(handle))
        })
    }

    pub fn exit_initialization(&mut self) -> Result<()> {
        self.call(Call::ExitInitializationMode, |api, handle| unsafe {
            Some((api.exit_initialization)(handle))
        })
    }

    /// Steps from `time` to `time + step`, in s.
    pub fn do_step(&mut self, time: f64, step: f64) -> Result<()> {
        self.step(time, step, false).1
    }

    /// The same with its status. With `is_final`, no state from before `time` will be set.
    pub(super) fn step(&self, time: f64, step: f64, is_final: bool) -> (Status, Result<()>) {
        self.time.set(time);
        last_call::note_time(time);
        let mut status = api::OK;
        let stepped = self.call(Call::DoStep, |api, handle| {
            status = unsafe { (api.do_step)(handle, time, step, is_final.into()) };
            Some(status)
        });
        (status, stepped)
    }

    pub fn terminate(&mut self) -> Result<()> {
        self.call(Call::Terminate, |api, handle| unsafe { Some((api.terminate)(handle)) })
    }

    pub fn reset(&mut self) -> Result<()> {
        self.call(Call::Reset, |api, handle| unsafe { Some(api.reset?(handle)) })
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
        self.call(T::CALLS[0], |api, handle| unsafe {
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
        self.call(T::CALLS[1], |api, handle| unsafe {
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
                self.call(Call::SetString, |api, handle| unsafe {
                    Some(api.set_string?(handle, &reference, 1, &text.as_ptr()))
                })
            }
        }
    }

    /// The path of its archive.
    pub fn path(&self) -> &Path {
        self.fmu.path()
    }

    /// The first log message of each kind, since the last call of this.
    pub fn take_messages(&mut self) -> Vec<Message> {
        self.log.get_mut().take()
    }

    /// Makes `call`. `function` gives `None` if the library lacks it.
    #[inline]
    pub(super) fn call(
        &self,
        call: Call,
        function: impl FnOnce(&Api, Handle) -> Option<Status>,
    ) -> Result<()> {
        if self.fmu.is_broken() {
            return Err(self.fmu.error(BROKEN.into()));
        }
        let status = last_call::during(self.fmu.id, call, || function(self.api, self.handle));
        if !matches!(status, Some(api::OK | api::WARNING)) {
            return Err(self.failure(call, status));
        } else if Log::has_mail() {
            self.log.borrow_mut().keep(self.time.get(), self.fmu.description());
        }
        Ok(())
    }

    #[cold]
    fn failure(&self, call: Call, status: Option<Status>) -> Error {
        let Some(status) = status else {
            return self.fmu.error(format!("its library does not export {call}"));
        };
        self.fmu.is_broken.fetch_or(status == api::FATAL, Ordering::Relaxed);
        let name = STATUSES.get(status as usize).map(|name| format!("fmi2{name}"));
        let returned = format!("{call} returned {}", name.unwrap_or(status.to_string()));
        self.fmu.error(match self.log.borrow_mut().complaint(self.fmu.description()) {
            Some(said) if status == api::ERROR => said,
            Some(said) => format!("{returned}: {said}"),
            None => returned,
        })
    }
}

impl Drop for Instance<'_> {
    fn drop(&mut self) {
        let _ = self.call(Call::FreeInstance, |api, handle| {
            // SAFETY: the handle is live, and is not used again.
            unsafe { (api.free_instance)(handle) };
            Some(api::OK)
        });
    }
}

fn c_text(text: &str) -> CString {
    CString::new(text).unwrap_or_default()
}
