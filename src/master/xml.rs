//! A flat walk over the elements of an XML file.

use quick_xml::events::{BytesStart, Event};
use quick_xml::{Reader, XmlVersion};

/// An opening tag.
pub struct Element<'a>(BytesStart<'a>);

impl Element<'_> {
    /// The name without its namespace prefix.
    pub fn name(&self) -> &str {
        self.0.local_name().into_inner()
    }

    pub fn optional(&self, attribute: &str) -> Result<Option<String>, String> {
        let found = self.0.try_get_attribute(attribute);
        let Some(found) = found.map_err(|error| error.to_string())? else {
            return Ok(None);
        };
        let value = found.normalized_value(XmlVersion::Implicit1_0);
        Ok(Some(value.map_err(|error| error.to_string())?.into_owned()))
    }

    pub fn required(&self, attribute: &str) -> Result<String, String> {
        self.optional(attribute)?
            .ok_or_else(|| format!("<{}> has no attribute {attribute}", self.name()))
    }
}

/// Calls `visit` for each element in document order. The error is a line and a cause.
pub fn walk(
    text: &str,
    mut visit: impl FnMut(&Element) -> Result<(), String>,
) -> Result<(), (usize, String)> {
    let mut reader = Reader::from_str(text);
    let mut depth = 0_usize;
    let cause = loop {
        let visited = match reader.read_event() {
            Ok(Event::Start(tag)) => {
                depth += 1;
                visit(&Element(tag))
            }
            Ok(Event::Empty(tag)) => visit(&Element(tag)),
            Ok(Event::End(_)) => {
                depth = depth.saturating_sub(1);
                Ok(())
            }
            Ok(Event::Eof) if depth == 0 => return Ok(()),
            Ok(Event::Eof) => Err("the file ends inside an element".into()),
            Ok(_) => Ok(()),
            Err(error) => Err(error.to_string()),
        };
        if let Err(cause) = visited {
            break cause;
        }
    };
    let read = text.bytes().take(reader.buffer_position() as usize);
    Err((1 + read.filter(|&byte| byte == b'\n').count(), cause))
}
