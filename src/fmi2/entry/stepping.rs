//! Stepping, asking for its status, and the capabilities that this FMU does not declare.

use std::ffi::{c_char, c_int};

use crate::component::Mode::{Error, StepComplete, Terminated};
use crate::fmi2::boundary::{ANY_MODE, Component, call, required};
use crate::fmi2::instance::Instance;
use crate::fmi2::types::{Boolean, LAST_SUCCESSFUL_TIME, Status, TERMINATED, ValueReference};

#[unsafe(no_mangle)]
pub extern "C" fn fmi2DoStep(
    component: Component,
    time: f64,
    h: f64,
    _no_earlier_state: Boolean,
) -> Status {
    call(component, "fmi2DoStep", &[StepComplete], |instance| instance.do_step(time, h))
}

/// Answers a question about the status, or discards it where `answer` has none, as the standard asks.
fn inquire<T>(
    component: Component,
    function: &str,
    value: Option<&mut T>,
    answer: impl FnOnce(&Instance) -> Option<T>,
) -> Status {
    let mut answered = false;
    let status = call(component, function, &[StepComplete, Terminated, Error], |instance| {
        let value = required(value, "value")?;
        answered = answer(instance).map(|answer| *value = answer).is_some();
        Ok(())
    });
    if status == Status::Ok && !answered { Status::Discard } else { status }
}

#[unsafe(no_mangle)]
pub extern "C" fn fmi2GetStatus(
    component: Component,
    _kind: c_int,
    value: Option<&mut c_int>,
) -> Status {
    inquire(component, "fmi2GetStatus", value, |_| None)
}

#[unsafe(no_mangle)]
pub extern "C" fn fmi2GetRealStatus(
    component: Component,
    kind: c_int,
    value: Option<&mut f64>,
) -> Status {
    inquire(component, "fmi2GetRealStatus", value, |instance| {
        (kind == LAST_SUCCESSFUL_TIME).then_some(instance.model.progress.time)
    })
}

#[unsafe(no_mangle)]
pub extern "C" fn fmi2GetIntegerStatus(
    component: Component,
    _kind: c_int,
    value: Option<&mut c_int>,
) -> Status {
    inquire(component, "fmi2GetIntegerStatus", value, |_| None)
}

#[unsafe(no_mangle)]
pub extern "C" fn fmi2GetBooleanStatus(
    component: Component,
    kind: c_int,
    value: Option<&mut Boolean>,
) -> Status {
    inquire(component, "fmi2GetBooleanStatus", value, |_| (kind == TERMINATED).then_some(0))
}

#[unsafe(no_mangle)]
pub extern "C" fn fmi2GetStringStatus(
    component: Component,
    _kind: c_int,
    value: Option<&mut *const c_char>,
) -> Status {
    inquire(component, "fmi2GetStringStatus", value, |_| None)
}

fn unsupported(component: Component, function: &str, capability: &str) -> Status {
    call(component, function, ANY_MODE, |_| {
        Err(format!("not supported: the FMU does not declare {capability}"))
    })
}

#[unsafe(no_mangle)]
pub extern "C" fn fmi2CancelStep(component: Component) -> Status {
    unsupported(component, "fmi2CancelStep", "canRunAsynchronuously")
}

#[unsafe(no_mangle)]
pub extern "C" fn fmi2SetRealInputDerivatives(
    component: Component,
    _references: *const ValueReference,
    _count: usize,
    _orders: *const c_int,
    _values: *const f64,
) -> Status {
    unsupported(component, "fmi2SetRealInputDerivatives", "canInterpolateInputs")
}

#[unsafe(no_mangle)]
pub extern "C" fn fmi2GetRealOutputDerivatives(
    component: Component,
    _references: *const ValueReference,
    _count: usize,
    _orders: *const c_int,
    _values: *mut f64,
) -> Status {
    unsupported(component, "fmi2GetRealOutputDerivatives", "maxOutputDerivativeOrder")
}

#[unsafe(no_mangle)]
pub extern "C" fn fmi2GetDirectionalDerivative(
    component: Component,
    _unknowns: *const ValueReference,
    _unknown_count: usize,
    _knowns: *const ValueReference,
    _known_count: usize,
    _known_changes: *const f64,
    _unknown_changes: *mut f64,
) -> Status {
    unsupported(component, "fmi2GetDirectionalDerivative", "providesDirectionalDerivative")
}
