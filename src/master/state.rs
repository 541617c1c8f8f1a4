//! Saving and restoring the state of an instance.

use std::ptr;

use super::api::{Call, Handle};
use super::instance::Instance;
use crate::formats::Result;

/// The serialised state of an instance. It may be restored into another instance of the same FMU.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct State(pub Vec<u8>);

/// An `fmi2FMUstate`, which is freed on drop.
pub(super) struct Held<'a> {
    instance: &'a Instance<'a>,
    state: Handle,
}

impl<'a> Held<'a> {
    /// The present state of `instance`.
    pub fn get(instance: &'a Instance<'a>) -> Result<Self> {
        let mut held = Self { instance, state: ptr::null_mut() };
        // SAFETY: a null state asks for a new one.
        instance.call(Call::GetFMUstate, |api, handle| unsafe {
            Some(api.get_state?(handle, &mut held.state))
        })?;
        Ok(held)
    }

    /// Takes the instance to this state.
    pub fn set(&self) -> Result<()> {
        // SAFETY: the state is live.
        self.instance.call(Call::SetFMUstate, |api, handle| unsafe {
            Some(api.set_state?(handle, self.state))
        })
    }
}

impl Drop for Held<'_> {
    fn drop(&mut self) {
        if !self.state.is_null() {
            // SAFETY: this instance made the state, which is not used again.
            let _ = self.instance.call(Call::FreeFMUstate, |api, handle| unsafe {
                Some(api.free_state?(handle, &mut self.state))
            });
        }
    }
}

impl Instance<'_> {
    /// Gets the state and serialises it.
    pub fn save(&self) -> Result<State> {
        let (held, mut size) = (Held::get(self)?, 0);
        // SAFETY: the state is live.
        self.call(Call::SerializedFMUstateSize, |api, handle| unsafe {
            Some(api.serialized_size?(handle, held.state, &mut size))
        })?;
        let mut bytes = vec![0; size];
        // SAFETY: the state is live, and the buffer holds `size` bytes.
        self.call(Call::SerializeFMUstate, |api, handle| unsafe {
            Some(api.serialize?(handle, held.state, bytes.as_mut_ptr(), size))
        })?;
        Ok(State(bytes))
    }

    /// Deserialises a state and sets it.
    pub fn restore(&mut self, State(bytes): &State) -> Result<()> {
        let mut held = Held { instance: self, state: ptr::null_mut() };
        // SAFETY: the buffer has the stated length.
        self.call(Call::DeSerializeFMUstate, |api, handle| unsafe {
            Some(api.deserialize?(handle, bytes.as_ptr(), bytes.len(), &mut held.state))
        })?;
        held.set()
    }
}
