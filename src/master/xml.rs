//! A flat walk over the elements of an XML file.

use quick_xml::events::{BytesStart, Event};
use quick_xml::{Reader, XmlVersion};

/// Elements whose content is any tool's own, and may have the names that the standards use.
const FOREIGN: [&str; 4] = ["Annotations", "VendorAnnotations", "MetaData", "Signature"];

/// An opening tag.
pub struct Element<'a> {
    tag: BytesStart<'a>,
    /// Where it ends, counted from 1.
    pub line: usize,
}

impl Element<'_> {
    /// The name without its namespace prefix.
    pub fn name(&self) -> &str {
        self.tag.local_name().into_inner()
    }

    pub fn optional(&self, attribute: &str) -> Result<Option<String>, String> {
        let found = self.tag.try_get_attribute(attribute);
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

/// Calls `visit` for each element outside annotations, in document order. The error is a line and a cause.
pub fn walk(
    text: &str,
    mut visit: impl FnMut(&Element) -> Result<(), String>,
) -> Result<(), (usize, String)> {
    let mut reader = Reader::from_str(text);
    let (mut depth, mut line) = (0_usize, 1);
    // The depth of the annotation that is open.
    let mut foreign = None;
    loop {
        let from = reader.buffer_position() as usize;
        let event = reader.read_event();
        let read = text.as_bytes().get(from..reader.buffer_position() as usize).unwrap_or_default();
        line += read.iter().filter(|&&byte| byte == b'\n').count();
        let visited = match event {
            Ok(Event::Start(tag)) => {
                depth += 1;
                let element = Element { tag, line };
                foreign = foreign.or(FOREIGN.contains(&element.name()).then_some(depth));
                if foreign.is_some() { Ok(()) } else { visit(&element) }
            }
            Ok(Event::Empty(tag)) if foreign.is_none() => visit(&Element { tag, line }),
            Ok(Event::End(_)) => {
                foreign.take_if(|foreign| *foreign == depth);
                depth = depth.saturating_sub(1);
                Ok(())
            }
            Ok(Event::Eof) if depth == 0 => return Ok(()),
            Ok(Event::Eof) => Err("the file ends inside an element".into()),
            Ok(_) => Ok(()),
            Err(error) => Err(error.to_string()),
        };
        visited.map_err(|cause| (line, cause))?;
    }
}
