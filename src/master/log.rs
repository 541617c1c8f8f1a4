//! Collects what an instance says through the logger callback.

use std::collections::HashSet;
use std::ffi::CStr;
use std::sync::atomic::{AtomicBool, AtomicUsize, Ordering};
use std::sync::{Mutex, PoisonError};

use serde::{Deserialize, Serialize};

use super::api::{Handle, OK, Status, Text, WARNING};
use super::description::Description;
use super::last_call;

/// The most messages kept, of a call and of an instance. Those of status OK may fill a tenth.
const CAPACITY: usize = 1000;
/// The most messages that explain an error.
const MAX_QUOTED: usize = 8;

/// What was logged and no instance has collected yet, each with the environment that it came with.
/// That is a number and never followed, since FMUs pass null or another pointer in its place.
static INBOX: Mutex<Vec<(usize, Message)>> = Mutex::new(Vec::new());
static HAS_MAIL: AtomicBool = AtomicBool::new(false);
/// The environments given out so far, from 1.
static ENVIRONMENTS: AtomicUsize = AtomicUsize::new(0);

/// A log message of the FMU.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Message {
    /// `fmi2Status`: 0 OK, 1 warning, 3 error.
    pub status: i32,
    /// When the instance's last step began, s.
    pub time: f64,
    pub text: String,
}

impl Message {
    /// Its words without its numbers, which messages of one cause have in common.
    pub fn kind(&self) -> String {
        let is_word = |word: &&str| !word.trim_start_matches('-').starts_with(char::is_numeric);
        self.text.split(' ').filter(is_word).collect()
    }

    /// Whether it is a warning or worse. The others only trace what the FMU does.
    pub fn is_trouble(&self) -> bool {
        self.status != OK
    }

    /// Whether it is kept after so many `others`.
    fn fits_after(&self, others: usize) -> bool {
        others < if self.is_trouble() { CAPACITY } else { CAPACITY / 10 }
    }
}

/// The first message of each kind of one instance.
pub struct Log {
    environment: usize,
    messages: Vec<Message>,
    kinds: HashSet<String>,
}

impl Log {
    pub fn new() -> Self {
        let environment = ENVIRONMENTS.fetch_add(1, Ordering::Relaxed) + 1;
        Self { environment, messages: Vec::new(), kinds: HashSet::new() }
    }

    /// Its `fmi2ComponentEnvironment`.
    pub fn environment(&self) -> Handle {
        std::ptr::without_provenance_mut(self.environment)
    }

    /// Whether any instance may have said something new.
    #[inline]
    pub fn has_mail() -> bool {
        HAS_MAIL.load(Ordering::Relaxed)
    }

    /// Keeps what the call just made has said, at `time`.
    pub fn keep(&mut self, time: f64, description: &Description) {
        for message in self.collect() {
            if message.fits_after(self.messages.len()) && self.kinds.insert(message.kind()) {
                let text = with_names(&message.text, description);
                self.messages.push(Message { text, time, ..message });
            }
        }
    }

    /// Why the call just made has failed, if the FMU says: its earlier errors, and what it said in that
    /// call under any status. Some exporters give the cause first, and end on a set phrase.
    pub fn complaint(&mut self, description: &Description) -> Option<String> {
        let mut said: Vec<_> =
            self.messages.iter().filter(|m| m.status > WARNING).cloned().collect();
        said.extend(self.collect());
        let mut kinds = HashSet::new();
        said.retain(|message| !message.text.is_empty() && kinds.insert(message.kind()));
        while said.len() > MAX_QUOTED {
            said.remove(said.iter().position(|m| !m.is_trouble()).unwrap_or(MAX_QUOTED - 1));
        }
        let texts: Vec<_> = said.iter().map(|m| with_names(&m.text, description)).collect();
        (!texts.is_empty()).then(|| texts.join("; "))
    }

    /// Hands over the messages so far.
    pub fn take(&mut self) -> Vec<Message> {
        self.kinds.clear();
        std::mem::take(&mut self.messages)
    }

    /// Takes from the inbox what came with this environment, or with that of no instance.
    fn collect(&self) -> Vec<Message> {
        let mut inbox = INBOX.lock().unwrap_or_else(PoisonError::into_inner);
        let given = 1..=ENVIRONMENTS.load(Ordering::Relaxed);
        let own = inbox.extract_if(.., |(to, _)| *to == self.environment || !given.contains(to));
        let own = own.map(|(_, message)| message).collect();
        HAS_MAIL.store(!inbox.is_empty(), Ordering::Relaxed);
        own
    }
}

impl Drop for Log {
    fn drop(&mut self) {
        self.collect();
    }
}

/// Takes a message from `printf.c`, which has filled in its arguments.
///
/// # Safety
/// `text` is a C string.
#[unsafe(no_mangle)]
unsafe extern "C" fn funnel_receive_message(environment: Handle, status: Status, text: Text) {
    // SAFETY: the caller passes a C string.
    let text = unsafe { CStr::from_ptr(text) }.to_string_lossy();
    let text = text.trim().replace("\r\n", " ").replace('\n', " ");
    let mut inbox = INBOX.lock().unwrap_or_else(PoisonError::into_inner);
    last_call::note_message(&text);
    let message = Message { status, time: 0.0, text };
    if status > WARNING {
        inbox.truncate(CAPACITY - 1);
    }
    if message.fits_after(inbox.len()) {
        inbox.push((environment.addr(), message));
        HAS_MAIL.store(true, Ordering::Relaxed);
    }
}

/// `text` with the name of each variable in place of its reference, such as `#r3#`; `##` is `#`.
pub(super) fn with_names(mut text: &str, description: &Description) -> String {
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
