//! The exported functions.
//!
//! # Safety
//! Each takes its arguments as the header describes them. Any pointer may also be null.

#![allow(clippy::missing_safety_doc)]

use std::ffi::{c_char, c_int, c_void};
use std::fmt::{Arguments, Write};
use std::panic::{AssertUnwindSafe, catch_unwind};

use arrayvec::ArrayString;

use super::layout::{INPUTS, OUTPUTS, PARAMETERS, PLAN};
use super::structs::{self, Struct};
use crate::component::{Category, Mode, Model, snapshot};
use crate::planner::interface::config::Config;
use crate::planner::interface::inputs::Inputs;

/// The bytes of a message, with its NUL.
const MESSAGE: usize = 512;

/// `funnel_result`.
#[repr(C)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Code {
    Ok,
    BadArgument,
    BadParameter,
    BadTime,
    BadState,
    InternalError,
}

/// `funnel_error`. It need not be initialised.
pub type Error = std::mem::MaybeUninit<[u8; MESSAGE]>;
/// `funnel_log`.
pub type Log = unsafe extern "C" fn(user: *mut c_void, level: c_int, message: *const c_char);

/// `funnel_planner`.
pub struct Planner {
    model: Model,
    log: Option<(Log, *mut c_void)>,
}

type Outcome = Result<(), (Code, String)>;

fn coded<T: ToString>(code: Code) -> impl Fn(T) -> (Code, String) {
    move |message| (code, message.to_string())
}

fn required<T>(argument: Option<T>, name: &str) -> Result<T, (Code, String)> {
    argument.ok_or_else(|| (Code::BadArgument, format!("the argument {name} is null")))
}

/// A C string. A longer message is cut.
fn text(message: Arguments) -> [u8; MESSAGE] {
    let (mut text, mut bytes) = (ArrayString::<{ MESSAGE - 1 }>::new(), [0; MESSAGE]);
    _ = text.write_fmt(message);
    bytes[..text.len()].copy_from_slice(text.as_bytes());
    bytes
}

/// Runs `body`, and tells `error` why it failed.
fn call(error: Option<&mut Error>, body: impl FnOnce() -> Outcome) -> Code {
    let (code, message) = match catch_unwind(AssertUnwindSafe(body)) {
        Ok(Ok(())) => return Code::Ok,
        Ok(Err(failure)) => failure,
        Err(_) => (Code::InternalError, "internal error".into()),
    };
    if let Some(error) = error {
        error.write(text(format_args!("{message}")));
    }
    code
}

/// The planner, unless a panic has left it in the middle of a step.
fn sound(planner: Option<&mut Planner>) -> Result<&mut Planner, (Code, String)> {
    match required(planner, "planner")? {
        planner if planner.model.progress.mode == Mode::StepComplete => Ok(planner),
        _ => Err((Code::InternalError, "an earlier step failed; restore a saved state".into())),
    }
}

#[unsafe(no_mangle)]
pub extern "C" fn funnel_version() -> *const c_char {
    concat!(env!("CARGO_PKG_VERSION"), "\0").as_ptr().cast()
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn funnel_init_parameters(
    parameters: *mut Struct,
    size: usize,
    error: Option<&mut Error>,
) -> Code {
    // SAFETY, here and below: the caller's arguments, passed on.
    call(error, || {
        unsafe { structs::initialise::<Config>(parameters, size, &PARAMETERS) }
            .map_err(coded(Code::BadArgument))
    })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn funnel_init_inputs(
    inputs: *mut Struct,
    size: usize,
    error: Option<&mut Error>,
) -> Code {
    call(error, || {
        unsafe { structs::initialise::<Inputs>(inputs, size, &INPUTS) }
            .map_err(coded(Code::BadArgument))
    })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn funnel_create(
    parameters: *const Struct,
    planner: *mut *mut Planner,
    error: Option<&mut Error>,
) -> Code {
    call(error, || {
        required((!planner.is_null()).then_some(()), "planner")?;
        let mut config = Config::default();
        unsafe {
            planner.write(std::ptr::null_mut());
            structs::read(parameters, &PARAMETERS, &mut config)
                .map_err(coded(Code::BadArgument))?;
        }
        let model = Model::starting_from(&config, false)
            .into_running()
            .map_err(coded(Code::BadParameter))?;
        unsafe { planner.write(Box::into_raw(Box::new(Planner { model, log: None }))) };
        Ok(())
    })
}

#[unsafe(no_mangle)]
pub extern "C" fn funnel_destroy(planner: Option<Box<Planner>>) {
    drop(planner);
}

#[unsafe(no_mangle)]
pub extern "C" fn funnel_set_log(
    planner: Option<&mut Planner>,
    log: Option<Log>,
    user: *mut c_void,
) {
    if let Some(planner) = planner {
        planner.log = log.map(|log| (log, user));
    }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn funnel_step(
    planner: Option<&mut Planner>,
    time: f64,
    step: f64,
    inputs: *const Struct,
    outputs: *mut Struct,
    error: Option<&mut Error>,
) -> Code {
    call(error, || {
        let Planner { model, log } = sound(planner)?;
        model.check_step(time, step).map_err(coded(Code::BadTime))?;
        let write =
            unsafe { structs::writer(outputs, &OUTPUTS) }.map_err(coded(Code::BadArgument))?;
        unsafe { structs::read(inputs, &INPUTS, &mut model.inputs) }
            .map_err(coded(Code::BadArgument))?;
        if model.progress.last_step == 0.0 {
            model.progress.time = time;
        }
        // It stays so if the step panics.
        model.progress.mode = Mode::Error;
        model.step(time, step, &|category, message| {
            if let Some((log, user)) = *log {
                let level = c_int::from(category != Category::Event);
                unsafe { log(user, level, text(message).as_ptr().cast()) };
            }
        });
        model.progress.mode = Mode::StepComplete;
        write(&model.planner);
        Ok(())
    })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn funnel_get_plan(
    planner: Option<&mut Planner>,
    plan: *mut Struct,
    error: Option<&mut Error>,
) -> Code {
    call(error, || {
        let write = unsafe { structs::writer(plan, &PLAN) }.map_err(coded(Code::BadArgument))?;
        write(&sound(planner)?.model.planner);
        Ok(())
    })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn funnel_tune(
    planner: Option<&mut Planner>,
    parameters: *const Struct,
    error: Option<&mut Error>,
) -> Code {
    call(error, || {
        let model = &mut sound(planner)?.model;
        let mut config = model.config.clone();
        unsafe { structs::read(parameters, &PARAMETERS, &mut config) }
            .map_err(coded(Code::BadArgument))?;
        if config != model.config {
            model.planner.tune(&config).map_err(coded(Code::BadParameter))?;
            model.config = config;
        }
        Ok(())
    })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn funnel_save(
    planner: Option<&mut Planner>,
    buffer: *mut u8,
    size: Option<&mut usize>,
    error: Option<&mut Error>,
) -> Code {
    call(error, || {
        let bytes =
            snapshot::serialise(&sound(planner)?.model).map_err(coded(Code::InternalError))?;
        let room = std::mem::replace(required(size, "size")?, bytes.len());
        if buffer.is_null() {
            return Ok(());
        } else if room < bytes.len() {
            let message = format!("the buffer holds {room} bytes; expected {}", bytes.len());
            return Err((Code::BadArgument, message));
        }
        unsafe { buffer.copy_from(bytes.as_ptr(), bytes.len()) };
        Ok(())
    })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn funnel_restore(
    planner: Option<&mut Planner>,
    buffer: *const u8,
    size: usize,
    error: Option<&mut Error>,
) -> Code {
    call(error, || {
        let planner = required(planner, "planner")?;
        required((!buffer.is_null()).then_some(()), "buffer")?;
        let model = snapshot::deserialise(unsafe { std::slice::from_raw_parts(buffer, size) });
        let model = model.and_then(Model::into_running).map_err(coded(Code::BadState))?;
        if model.osi.is_some() {
            return Err((Code::BadState, "the state is one of the OSI FMU".into()));
        }
        planner.model = model;
        Ok(())
    })
}
