//! Streams an XML file: its elements' attributes, and faults that know their place in it.

use std::borrow::Cow;
use std::io::{self, BufRead, Read, Take};
use std::path::Path;

use quick_xml::events::{BytesStart, Event};
use quick_xml::{Reader, XmlVersion};

use super::text::unreadable;
use super::{Error, Kind, excerpt, open_text};

/// The deepest nesting of elements.
const MAX_DEPTH: usize = 100;
/// The longest tag or comment, and how much of the text between two tags is kept, bytes.
const MAX_MARKUP: u64 = 50_000_000;
const MAX_TEXT: usize = 1000;
/// Attributes of an element that are looked at. OpenDRIVE's have about ten.
const MAX_ATTRIBUTES: usize = 64;
/// No number of a file is larger, which keeps all that is computed from them finite.
const MAX_NUMBER: f64 = 1e30;

pub type Parsed<T> = Result<T, String>;

/// Takes the elements of a file in their order.
pub trait Visitor {
    /// An element starts at `offset`.
    fn open(&mut self, start: &BytesStart, offset: u64) -> Parsed<()>;
    /// The innermost open element ends, with `text` since the last tag.
    fn close(&mut self, text: &str) -> Parsed<()>;
}

/// Shows `visitor` the file at `path`, whose top element must be `root`.
pub fn visit(path: &Path, kind: Kind, root: &str, visitor: &mut impl Visitor) -> super::Result<()> {
    let mut reader = Reader::from_reader(open_text(path, kind)?.take(0));
    reader.config_mut().expand_empty_elements = true;
    let (mut buffer, mut text, mut depth) = (Vec::new(), Vec::new(), 0);
    loop {
        read_to_markup(&mut reader, &mut text).map_err(|error| unreadable(path, &error))?;
        let offset = reader.buffer_position();
        let step = match reader.read_event_into(&mut buffer) {
            Ok(Event::Start(start)) => match start.local_name().into_inner() {
                name if depth == 0 && name != root => {
                    Err(format!("expected <{root}>, found <{}>", excerpt(name)))
                }
                _ if depth == MAX_DEPTH => {
                    Err(format!("elements are nested deeper than {MAX_DEPTH}, the limit"))
                }
                _ => {
                    depth += 1;
                    text.clear();
                    visitor.open(&start, offset)
                }
            },
            Ok(Event::End(_)) => {
                depth -= 1;
                let closed = visitor.close(String::from_utf8_lossy(&text).trim());
                text.clear();
                closed
            }
            Ok(Event::Eof) if depth > 0 => Err("the file is cut short".into()),
            Ok(Event::Eof) => return Ok(()),
            Ok(_) => Ok(()),
            Err(quick_xml::Error::Io(error)) => return Err(unreadable(path, &error)),
            Err(_) if reader.get_ref().limit() == 0 => {
                Err(format!("a tag or comment is over {} MB, the limit", MAX_MARKUP / 1_000_000))
            }
            Err(error) => Err(format!("malformed XML: {}", excerpt(&error.to_string()))),
        };
        step.map_err(|cause| Fault { offset, cause }.locate(path))?;
        buffer.clear();
    }
}

/// Reads on to the next `<`, and adds to `text`. The parser would hold all of a text in memory.
fn read_to_markup(reader: &mut Reader<Take<impl BufRead>>, text: &mut Vec<u8>) -> io::Result<()> {
    loop {
        reader.get_mut().set_limit(MAX_MARKUP);
        let mut stream = reader.stream();
        let ahead = stream.fill_buf()?;
        let plain = ahead.iter().position(|&byte| byte == b'<').unwrap_or(ahead.len());
        if plain == 0 {
            return Ok(());
        }
        text.extend(&ahead[..plain.min(MAX_TEXT - text.len())]);
        stream.consume(plain);
    }
}

/// A cause and where it lies in the decoded text, in bytes.
pub struct Fault {
    pub offset: u64,
    pub cause: String,
}

impl Fault {
    /// Finds the line by reading the file again, so that a good file never pays for counting.
    pub fn locate(self, path: &Path) -> Error {
        let text = path.is_file().then(|| open_text(path, Kind::Map));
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
        number(self.text(key)?).ok_or_else(|| self.invalid(key, "a finite number"))
    }

    pub fn integer(&self, key: &str) -> Parsed<i32> {
        self.text(key)?.parse().map_err(|_| self.invalid(key, "a whole number"))
    }

    pub fn invalid(&self, key: &str, expected: &str) -> String {
        let found = excerpt(self.get(key).unwrap_or_default());
        format!("`{key}` of <{}> is `{found}`, expected {expected}", self.name)
    }
}

/// The finite number in `text`.
pub fn number(text: &str) -> Option<f64> {
    // Exporters that follow their locale write decimal commas, and never group digits.
    let number = text.parse::<f64>().or_else(|_| text.replace(',', ".").parse());
    number.ok().filter(|number| number.abs() <= MAX_NUMBER)
}
