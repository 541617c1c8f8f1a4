//! Saving, restoring and serialising the state.

use std::ffi::c_void;

use crate::component::snapshot;
use crate::component::{Model, Result};
use crate::fmi2::boundary::{ANY_MODE, Component, array, array_mut, call, required};
use crate::fmi2::instance::Instance;
use crate::fmi2::types::Status;

/// `fmi2FMUstate`: the address of one of the instance's saved states. It is compared, never followed.
pub type Handle = *mut c_void;

fn handle(model: &Model) -> Handle {
    std::ptr::from_ref(model).cast_mut().cast()
}

fn position(instance: &Instance, state: Handle) -> Result<usize> {
    required((!state.is_null()).then_some(()), "FMUstate")?;
    let position = instance.saved.iter().rposition(|model| handle(model) == state);
    position.ok_or_else(|| {
        "the state is not one of this instance's; serialise it to move it to another".into()
    })
}

fn keep(instance: &mut Instance, model: Model) -> Handle {
    let model = Box::new(model);
    let state = handle(&model);
    instance.saved.push(model);
    state
}

#[unsafe(no_mangle)]
pub extern "C" fn fmi2GetFMUstate(component: Component, state: Option<&mut Handle>) -> Status {
    call(component, "fmi2GetFMUstate", ANY_MODE, |instance| {
        let state = required(state, "FMUstate")?;
        let model = instance.state();
        match position(instance, *state) {
            Ok(i) => *instance.saved[i] = model,
            Err(_) => *state = keep(instance, model),
        }
        Ok(())
    })
}

#[unsafe(no_mangle)]
pub extern "C" fn fmi2SetFMUstate(component: Component, state: Handle) -> Status {
    call(component, "fmi2SetFMUstate", ANY_MODE, |instance| {
        instance.restore(position(instance, state)?);
        Ok(())
    })
}

#[unsafe(no_mangle)]
pub extern "C" fn fmi2FreeFMUstate(component: Component, state: Option<&mut Handle>) -> Status {
    call(component, "fmi2FreeFMUstate", ANY_MODE, |instance| {
        // The standard has a null argument ignored.
        if let Some(state) = state.filter(|state| !state.is_null()) {
            let i = position(instance, *state)?;
            instance.saved.swap_remove(i);
            *state = std::ptr::null_mut();
        }
        Ok(())
    })
}

#[unsafe(no_mangle)]
pub extern "C" fn fmi2SerializedFMUstateSize(
    component: Component,
    state: Handle,
    size: Option<&mut usize>,
) -> Status {
    call(component, "fmi2SerializedFMUstateSize", ANY_MODE, |instance| {
        *required(size, "size")? =
            snapshot::serialise(&instance.saved[position(instance, state)?])?.len();
        Ok(())
    })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn fmi2SerializeFMUstate(
    component: Component,
    state: Handle,
    buffer: *mut u8,
    size: usize,
) -> Status {
    call(component, "fmi2SerializeFMUstate", ANY_MODE, |instance| {
        let bytes = snapshot::serialise(&instance.saved[position(instance, state)?])?;
        if size < bytes.len() {
            return Err(format!("the buffer holds {size} bytes; expected {}", bytes.len()));
        }
        // SAFETY: the standard makes the buffer `size` long, which is enough.
        unsafe { array_mut(buffer, bytes.len(), "serializedState")? }.copy_from_slice(&bytes);
        Ok(())
    })
}

/// Bytes that are refused leave the instance as it was.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn fmi2DeSerializeFMUstate(
    component: Component,
    bytes: *const u8,
    size: usize,
    state: Option<&mut Handle>,
) -> Status {
    let Some(instance) = component else {
        return Status::Error;
    };
    let mode = instance.model.progress.mode;
    let status = call(Some(instance), "fmi2DeSerializeFMUstate", ANY_MODE, |instance| {
        let state = required(state, "FMUstate")?;
        // SAFETY: the standard makes the buffer `size` long.
        let model = snapshot::deserialise(unsafe { array(bytes, size, "serializedState")? })?;
        instance.variant.check(&model)?;
        *state = keep(instance, model);
        Ok(())
    });
    instance.model.progress.mode = mode;
    status
}
