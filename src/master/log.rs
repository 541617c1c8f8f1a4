//! Collects what an instance says through the logger callback.

use std::ffi::CStr;
use std::sync::{Mutex, PoisonError};

use super::api::{Handle, Status, Text};
use super::description::Description;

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

impl Message {
    /// Its words without its numbers, which messages of one cause have in common.
    pub fn kind(&self) -> String {
        let is_word = |word: &&str| !word.trim_start_matches('-').starts_with(char::is_numeric);
        self.text.split(' ').filter(is_word).collect()
    }
}

/// The messages of one instance.
#[derive(Default)]
pub struct Log(Mutex<Vec<Message>>);

impl Log {
    /// Hands over the messages so far, of the FMU with this `description`.
    pub fn take(&self, description: &Description) -> Vec<Message> {
        let messages = std::mem::take(&mut *self.0.lock().unwrap_or_else(PoisonError::into_inner));
        let named = |m: Message| Message { text: with_names(&m.text, description), ..m };
        messages.into_iter().map(named).collect()
    }

    fn push(&self, message: Message) {
        let mut messages = self.0.lock().unwrap_or_else(PoisonError::into_inner);
        messages.truncate(CAPACITY - 1);
        messages.push(message);
    }
}

/// Takes a message from `printf.c`, which has filled in its arguments.
///
/// # Safety
/// `environment` is null or points to a [`Log`], and the strings are null or C strings.
#[unsafe(no_mangle)]
unsafe extern "C" fn funnel_receive_message(
    environment: Handle,
    status: Status,
    category: Text,
    message: Text,
) {
    let read = |text: Text| match text.is_null() {
        true => String::new(),
        // SAFETY: the caller passes a C string.
        false => unsafe { CStr::from_ptr(text) }.to_string_lossy().trim_end().into(),
    };
    // SAFETY: the caller passes null or the log, which outlives its instance.
    if let Some(log) = unsafe { environment.cast::<Log>().as_ref() } {
        log.push(Message { status, category: read(category), text: read(message) });
    }
}

/// `text` with the name of each variable in place of its reference, such as `#r3#`; `##` is `#`.
fn with_names(mut text: &str, description: &Description) -> String {
    let mut named = String::new();
    while let Some((before, rest)) = text.split_once('#') {
        let known = rest.split_once('#').and_then(|(tag, after)| match tag {
            "" => Some(("#", after)),
            _ => Some((description.name_of(tag)?, after)),
        });
        let name;
        (name, text) = known.unwrap_or(("#", rest));
        named.extend([before, name]);
    }
    named + text
}
