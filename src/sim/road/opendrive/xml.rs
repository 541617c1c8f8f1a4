//! An element's attributes, and faults that know their place in the file.

use std::borrow::Cow;
use std::io::{BufRead, Read};
use std::path::Path;

use quick_xml::XmlVersion;
use quick_xml::events::BytesStart;

use super::geometry::Cubic;
use crate::input::{self, Error, Kind, excerpt};

/// Attributes of an element that are looked at. OpenDRIVE's have about ten.
const MAX_ATTRIBUTES: usize = 64;
/// No number of a map is larger, which keeps all that is computed from them finite.
const MAX_NUMBER: f64 = 1e30;

pub type Parsed<T> = Result<T, String>;

/// A cause and where it lies in the decoded text, in bytes.
pub struct Fault {
    pub offset: u64,
    pub cause: String,
}

impl Fault {
    /// Finds the line by reading the file again, so that a good file never pays for counting.
    pub fn locate(self, path: &Path) -> Error {
        let text = path.is_file().then(|| input::open_text(path, Kind::Map));
        let Some(Ok(text)) = text else {
            return Error::new(path, self.cause);
        };
        let mut before = text.take(self.offset + 1);
        let mut line = 0;
        while before.skip_until(b'\n').is_ok_and(|length| length > 0) {
            line += 1;
        }
        Error::at(path, line.max(1), self.cause)
    }
}

pub struct Element<'a> {
    name: &'a str,
    attributes: Vec<(&'a str, Cow<'a, str>)>,
}

impl<'a> Element<'a> {
    pub fn new(start: &'a BytesStart) -> Parsed<Self> {
        let name = start.local_name().into_inner();
        let mut attributes = Vec::new();
        for attribute in start.attributes().with_checks(false).take(MAX_ATTRIBUTES) {
            let attribute = attribute.map_err(|error| format!("<{name}> is malformed: {error}"))?;
            let value = attribute.normalized_value(XmlVersion::Implicit1_0);
            attributes.push((attribute.key.0, value.unwrap_or(attribute.value)));
        }
        Ok(Self { name, attributes })
    }

    pub fn name(&self) -> &str {
        self.name
    }

    pub fn get(&self, key: &str) -> Option<&str> {
        let found = self.attributes.iter().find(|attribute| attribute.0 == key);
        found.map(|attribute| attribute.1.trim())
    }

    pub fn text(&self, key: &str) -> Parsed<&str> {
        self.get(key).ok_or_else(|| format!("<{}> lacks the attribute `{key}`", self.name))
    }

    pub fn number(&self, key: &str) -> Parsed<f64> {
        // Exporters that follow their locale write decimal commas, and never group digits.
        let text = self.text(key)?;
        let number = text.parse::<f64>().or_else(|_| text.replace(',', ".").parse());
        number
            .ok()
            .filter(|number| number.abs() <= MAX_NUMBER)
            .ok_or_else(|| self.invalid(key, "a finite number"))
    }

    pub fn integer(&self, key: &str) -> Parsed<i32> {
        self.text(key)?.parse().map_err(|_| self.invalid(key, "a whole number"))
    }

    pub fn cubic(&self, keys: [&str; 4]) -> Parsed<Cubic> {
        let [a, b, c, d] = keys.map(|key| self.number(key));
        Ok(Cubic([a?, b?, c?, d?]))
    }

    pub fn invalid(&self, key: &str, expected: &str) -> String {
        let found = excerpt(self.get(key).unwrap_or_default());
        format!("`{key}` of <{}> is `{found}`, expected {expected}", self.name)
    }
}
