//! Saving and restoring the state of an instance.

use std::ptr;

use super::api::Handle;
use super::instance::Instance;
use crate::input::Result;

/// The serialised state of an instance. It may be restored into another instance of the same FMU.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct State(pub Vec<u8>);

/// An `fmi2FMUstate`, which is freed on drop.
struct Held<'a> {
    instance: &'a Instance<'a>,
    state: Handle,
}

impl<'a> Held<'a> {
    fn empty(instance: &'a Instance<'a>) -> Self {
        let state = ptr::null_mut();
        Self { instance, state }
    }
}

impl Drop for Held<'_> {
    fn drop(&mut self) {
        if !self.state.is_null() {
            // SAFETY: this live instance made the state, which is not used again.
            unsafe { (self.instance.fmu.api.free_state)(self.instance.handle, &mut self.state) };
        }
    }
}

impl Instance<'_> {
    /// Gets the state and serialises it.
    pub fn save(&self) -> Result<State> {
        let api = &self.fmu.api;
        let mut held = Held::empty(self);
        // SAFETY: the handle is live, and a null state asks for a new one.
        let status = unsafe { (api.get_state)(self.handle, &mut held.state) };
        self.check(status, "fmi2GetFMUstate")?;

        let mut size = 0;
        // SAFETY: the handle and the state are live.
        let status = unsafe { (api.serialized_size)(self.handle, held.state, &mut size) };
        self.check(status, "fmi2SerializedFMUstateSize")?;

        let mut bytes = vec![0; size];
        // SAFETY: the handle and the state are live, and the buffer holds `size` bytes.
        let status = unsafe { (api.serialize)(self.handle, held.state, bytes.as_mut_ptr(), size) };
        self.check(status, "fmi2SerializeFMUstate")?;
        Ok(State(bytes))
    }

    /// Deserialises a state and sets it.
    pub fn restore(&mut self, State(bytes): &State) -> Result<()> {
        let api = &self.fmu.api;
        let mut held = Held::empty(self);
        // SAFETY: the handle is live, and the buffer has the stated length.
        let status =
            unsafe { (api.deserialize)(self.handle, bytes.as_ptr(), bytes.len(), &mut held.state) };
        self.check(status, "fmi2DeSerializeFMUstate")?;
        // SAFETY: the handle and the state are live.
        let status = unsafe { (api.set_state)(self.handle, held.state) };
        self.check(status, "fmi2SetFMUstate")
    }
}
