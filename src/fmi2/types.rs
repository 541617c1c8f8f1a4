//! The C types of FMI 2.0.

use std::ffi::{c_char, c_int, c_uint, c_void};

pub type ValueReference = c_uint;
pub type Boolean = c_int;

/// `fmi2Status`, as far as this FMU returns it.
#[repr(C)]
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Status {
    Ok = 0,
    Warning = 1,
    Discard = 2,
    Error = 3,
}

/// `fmi2CoSimulation` of `fmi2Type`.
pub const CO_SIMULATION: c_int = 1;
/// `fmi2LastSuccessfulTime` of `fmi2StatusKind`.
pub const LAST_SUCCESSFUL_TIME: c_int = 2;
/// `fmi2Terminated` of `fmi2StatusKind`.
pub const TERMINATED: c_int = 3;

/// `fmi2CallbackLogger`. The message is a format string, as for `printf`.
pub type LoggerFunction = unsafe extern "C" fn(
    environment: *mut c_void,
    instance_name: *const c_char,
    status: Status,
    category: *const c_char,
    message: *const c_char,
    ...
);

/// `fmi2CallbackFunctions`. The FMU manages its own memory and never steps asynchronously.
#[repr(C)]
#[derive(Clone, Copy)]
pub struct Callbacks {
    pub logger: Option<LoggerFunction>,
    pub allocate_memory: *const c_void,
    pub free_memory: *const c_void,
    pub step_finished: *const c_void,
    pub environment: *mut c_void,
}
