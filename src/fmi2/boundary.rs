//! What every entry point does at the C boundary: check pointers and the state, and catch panics.

use std::ffi::{CStr, c_char};
use std::panic::{AssertUnwindSafe, catch_unwind};

use super::instance::Instance;
use super::logger::Category;
use super::types::Status;
use crate::component::Mode::{
    self, Error, InitializationMode, Instantiated, StepComplete, Terminated,
};
use crate::component::Result;

/// `fmi2Component`. Null arrives as `None`.
pub type Component<'a> = Option<&'a mut Instance>;

pub const ANY_MODE: &[Mode] = &[Instantiated, InitializationMode, StepComplete, Terminated, Error];
pub const BEFORE_THE_END: &[Mode] = &[StepComplete, Instantiated, InitializationMode];

/// Runs `body` if the instance is in one of the `allowed` states. A failure is logged, and puts the
/// instance into the error state, from which a reset or a saved state leads out.
pub fn call(
    component: Component,
    function: &str,
    allowed: &[Mode],
    body: impl FnOnce(&mut Instance) -> Result,
) -> Status {
    // Without an instance there is no logger to tell.
    let Some(instance) = component else {
        return Status::Error;
    };
    let result = catch_unwind(AssertUnwindSafe(|| match instance.model.progress.mode {
        mode if allowed.contains(&mode) => body(instance),
        mode => Err(out_of_order(mode, allowed)),
    }));
    match result {
        Ok(Ok(())) => Status::Ok,
        Ok(Err(message)) => fail(instance, function, &message),
        Err(_) => fail(instance, function, "internal error"),
    }
}

#[cold]
fn out_of_order(mode: Mode, allowed: &[Mode]) -> String {
    format!("called in the state {mode:?}; it is allowed in {allowed:?}")
}

#[cold]
fn fail(instance: &mut Instance, function: &str, message: &str) -> Status {
    instance.model.progress.mode = Error;
    instance.logger.log(Category::Error, format_args!("{function}: {message}"));
    Status::Error
}

/// A pointer argument that must not be null.
pub fn required<T>(argument: Option<T>, name: &str) -> Result<T> {
    argument.ok_or_else(|| format!("the argument {name} is null"))
}

/// # Safety
/// `pointer` is null or points to `count` values.
pub unsafe fn array<'a, T>(pointer: *const T, count: usize, name: &str) -> Result<&'a [T]> {
    if count == 0 {
        return Ok(&[]);
    }
    // SAFETY: the pointer is not null, and the caller vouches for the rest.
    required(
        (!pointer.is_null()).then(|| unsafe { std::slice::from_raw_parts(pointer, count) }),
        name,
    )
}

/// # Safety
/// `pointer` is null or points to room for `count` values that nothing else uses.
pub unsafe fn array_mut<'a, T>(pointer: *mut T, count: usize, name: &str) -> Result<&'a mut [T]> {
    if count == 0 {
        return Ok(&mut []);
    }
    // SAFETY: the pointer is not null, and the caller vouches for the rest.
    required(
        (!pointer.is_null()).then(|| unsafe { std::slice::from_raw_parts_mut(pointer, count) }),
        name,
    )
}

/// # Safety
/// `pointer` is null or points to a string that ends in NUL.
pub unsafe fn text<'a>(pointer: *const c_char, name: &str) -> Result<&'a CStr> {
    // SAFETY: the pointer is not null, and the caller vouches for the rest.
    required((!pointer.is_null()).then(|| unsafe { CStr::from_ptr(pointer) }), name)
}
