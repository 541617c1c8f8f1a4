//! Collects what an instance says through the logger callback.

use std::ffi::CStr;
use std::sync::{Mutex, PoisonError};

use super::api::{Handle, Status, Text};

/// The most messages kept. Past it the newest replaces the last, so that an error is not lost.
const CAPACITY: usize = 1000;

/// A log message of the FMU.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Message {
    /// `fmi2Status`: 0 OK, 1 warning, 3 error.
    pub status: i32,
    pub category: String,
    pub text: String,
}

/// The messages of one instance.
#[derive(Default)]
pub struct Log(Mutex<Vec<Message>>);

impl Log {
    /// Hands over the messages so far.
    pub fn take(&self) -> Vec<Message> {
        std::mem::take(&mut self.0.lock().unwrap_or_else(PoisonError::into_inner))
    }

    fn push(&self, message: Message) {
        let mut messages = self.0.lock().unwrap_or_else(PoisonError::into_inner);
        messages.truncate(CAPACITY - 1);
        messages.push(message);
    }
}

/// `fmi2CallbackLogger`.
///
/// # Safety
/// `environment` is null or points to a [`Log`], and the strings are null or C strings.
pub unsafe extern "C" fn receive(
    environment: Handle,
    _instance: Text,
    status: Status,
    category: Text,
    message: Text,
) {
    let read = |text: Text| match text.is_null() {
        true => String::new(),
        // SAFETY: the caller passes a C string.
        false => unsafe { CStr::from_ptr(text) }.to_string_lossy().into(),
    };
    // SAFETY: the caller passes null or the log, which outlives its instance.
    if let Some(log) = unsafe { environment.cast::<Log>().as_ref() } {
        log.push(Message {
            status,
            category: read(category),
            text: read(message).replace("%%", "%").replace("##", "#"),
        });
    }
}
