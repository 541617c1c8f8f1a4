//! Getting and setting variables.

use std::ffi::{c_char, c_int};

use crate::component::variables::{Kind, is_tunable};
use crate::component::{Mode, Result};
use crate::fmi2::boundary::{ANY_MODE, BEFORE_THE_END, Component, array, array_mut, call};
use crate::fmi2::logger::Category;
use crate::fmi2::types::{Boolean, Status, ValueReference};

/// The arguments that name variables.
struct Request {
    function: &'static str,
    kind: Kind,
    references: *const ValueReference,
    count: usize,
}

/// Reading is allowed before initialisation too, since some importers read the start values there.
unsafe fn get<T>(
    component: Component,
    request: Request,
    values: *mut T,
    convert: fn(f64) -> T,
) -> Status {
    call(component, request.function, ANY_MODE, |instance| {
        // SAFETY: the standard makes both arrays `count` long.
        let (references, values) = unsafe {
            (
                array(request.references, request.count, "vr")?,
                array_mut(values, request.count, "value")?,
            )
        };
        if instance.model.progress.mode == Mode::InitializationMode {
            // Parameters may not fit together yet; the end of initialisation reports that.
            let _ = instance.model.initialise();
        }
        for (&reference, value) in references.iter().zip(values) {
            *value = convert(instance.get(request.kind, reference)?);
        }
        Ok(())
    })
}

unsafe fn set<T: Copy>(
    component: Component,
    request: Request,
    values: *const T,
    convert: fn(T) -> f64,
) -> Status {
    let mut is_refused = false;
    let status = call(component, request.function, BEFORE_THE_END, |instance| {
        // SAFETY: the standard makes both arrays `count` long.
        let (references, values) = unsafe {
            (
                array(request.references, request.count, "vr")?,
                array(values, request.count, "value")?,
            )
        };
        for (&reference, &value) in references.iter().zip(values) {
            let Err(message) = instance.set(request.kind, reference, convert(value)) else {
                continue;
            };
            if instance.model.progress.mode != Mode::StepComplete || !is_tunable(reference) {
                return Err(message);
            }
            // A slip while tuning is not to end the drive.
            instance.logger.log(Category::Error, format_args!("{}: {message}", request.function));
            is_refused = true;
        }
        Ok(())
    });
    if is_refused { Status::Error } else { status }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn fmi2GetReal(
    c: Component,
    references: *const ValueReference,
    count: usize,
    values: *mut f64,
) -> Status {
    let request = Request { function: "fmi2GetReal", kind: Kind::Real, references, count };
    // SAFETY: the importer's arguments, passed on.
    unsafe { get(c, request, values, |value| value) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn fmi2GetInteger(
    c: Component,
    references: *const ValueReference,
    count: usize,
    values: *mut c_int,
) -> Status {
    let request = Request { function: "fmi2GetInteger", kind: Kind::Integer, references, count };
    // SAFETY: the importer's arguments, passed on.
    unsafe { get(c, request, values, |value| value as c_int) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn fmi2GetBoolean(
    c: Component,
    references: *const ValueReference,
    count: usize,
    values: *mut Boolean,
) -> Status {
    let request = Request { function: "fmi2GetBoolean", kind: Kind::Boolean, references, count };
    // SAFETY: the importer's arguments, passed on.
    unsafe { get(c, request, values, |value| value as Boolean) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn fmi2SetReal(
    c: Component,
    references: *const ValueReference,
    count: usize,
    values: *const f64,
) -> Status {
    let request = Request { function: "fmi2SetReal", kind: Kind::Real, references, count };
    // SAFETY: the importer's arguments, passed on.
    unsafe { set(c, request, values, |value| value) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn fmi2SetInteger(
    c: Component,
    references: *const ValueReference,
    count: usize,
    values: *const c_int,
) -> Status {
    let request = Request { function: "fmi2SetInteger", kind: Kind::Integer, references, count };
    // SAFETY: the importer's arguments, passed on.
    unsafe { set(c, request, values, f64::from) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn fmi2SetBoolean(
    c: Component,
    references: *const ValueReference,
    count: usize,
    values: *const Boolean,
) -> Status {
    let request = Request { function: "fmi2SetBoolean", kind: Kind::Boolean, references, count };
    // SAFETY: the importer's arguments, passed on.
    unsafe { set(c, request, values, |value| f64::from(value != 0)) }
}

/// A request for no strings is the only one that succeeds.
fn no_strings(count: usize) -> Result {
    match count {
        0 => Ok(()),
        _ => Err("unknown value reference: this FMU has no String variables".into()),
    }
}

#[unsafe(no_mangle)]
pub extern "C" fn fmi2GetString(
    c: Component,
    _: *const ValueReference,
    count: usize,
    _: *mut *const c_char,
) -> Status {
    call(c, "fmi2GetString", ANY_MODE, |_| no_strings(count))
}

#[unsafe(no_mangle)]
pub extern "C" fn fmi2SetString(
    c: Component,
    _: *const ValueReference,
    count: usize,
    _: *const *const c_char,
) -> Status {
    call(c, "fmi2SetString", BEFORE_THE_END, |_| no_strings(count))
}
