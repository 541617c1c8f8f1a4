//! Messages to the importer's logger, by category and without allocating.

use std::ffi::{CStr, CString, c_void};
use std::fmt::{self, Write};

use arrayvec::ArrayString;

use super::types::{Callbacks, LoggerFunction, Status};
pub use crate::component::Category;

/// Longer messages are cut; in bytes.
const MAX_MESSAGE: usize = 500;

/// The names and descriptions of the categories, in the order of [`Category`], and `logAll`.
pub const CATEGORIES: [(&CStr, &str); 4] = [
    (c"logStatusError", "Calls that fail. Always logged."),
    (
        c"logStatusWarning",
        "Unusable inputs and alerts, once for each spell, and steps that do not fit the experiment. Logged unless other categories are chosen.",
    ),
    (c"logEvents", "Each change of the output status."),
    (c"logAll", "All of these."),
];

pub struct Logger {
    function: Option<LoggerFunction>,
    environment: *mut c_void,
    instance_name: CString,
    warnings: bool,
    events: bool,
}

impl Logger {
    pub fn new(callbacks: &Callbacks, instance_name: &CStr, logging_on: bool) -> Self {
        Self {
            function: callbacks.logger,
            environment: callbacks.environment,
            instance_name: instance_name.into(),
            warnings: true,
            events: logging_on,
        }
    }

    /// Switches the named categories on or off. No names means debug logging as a whole, which
    /// leaves warnings on: a road that is not wired has to be heard of.
    pub fn configure(&mut self, on: bool, names: &[&CStr]) -> Result<(), String> {
        let known = |name: &CStr| CATEGORIES.iter().any(|(known, _)| *known == name);
        if let Some(name) = names.iter().find(|name| !known(name)) {
            let expected = CATEGORIES.map(|(name, _)| name.to_string_lossy()).join(", ");
            return Err(format!("unknown log category {name:?}; expected one of {expected}"));
        }
        let named = |category: Category| {
            names.contains(&CATEGORIES[category as usize].0) || names.contains(&c"logAll")
        };
        (self.warnings, self.events) = match (names, on) {
            ([], _) => (true, on),
            (_, true) => (named(Category::Warning), named(Category::Event)),
            (_, false) => {
                (self.warnings && !named(Category::Warning), self.events && !named(Category::Event))
            }
        };
        Ok(())
    }

    pub fn log(&self, category: Category, message: fmt::Arguments) {
        let (enabled, status) = match category {
            Category::Error => (true, Status::Error),
            Category::Warning => (self.warnings, Status::Warning),
            Category::Event => (self.events, Status::Ok),
        };
        let Some(function) = self.function.filter(|_| enabled) else {
            return;
        };
        let mut text = Escaped::default();
        // An error here only says that the message was cut.
        let _ = text.write_fmt(message);
        text.0.push('\0');
        let category = CATEGORIES[category as usize].0;
        // SAFETY: the importer gave this function for this use. All three strings end in NUL, and
        // the message holds no conversion that would read a further argument.
        unsafe {
            function(
                self.environment,
                self.instance_name.as_ptr(),
                status,
                category.as_ptr(),
                text.0.as_ptr().cast(),
            );
        }
    }
}

/// Text in which `%` and `#` are doubled, since loggers expand both, and control characters are
/// spaces. It keeps room for the final NUL.
#[derive(Default)]
struct Escaped(ArrayString<{ MAX_MESSAGE + 8 }>);

impl Write for Escaped {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        for character in text.chars() {
            if self.0.len() >= MAX_MESSAGE {
                return Err(fmt::Error);
            }
            if matches!(character, '%' | '#') {
                self.0.push(character);
            }
            self.0.push(if character.is_control() { ' ' } else { character });
        }
        Ok(())
    }
}
