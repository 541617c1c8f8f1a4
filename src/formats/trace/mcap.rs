//! The OSI messages of one topic of an MCAP file.

use std::collections::HashMap;
use std::io::{self, BufRead};
use std::path::Path;

use mcap::McapError;
use mcap::records::Record;
use mcap::sans_io::linear_reader::{LinearReadEvent, LinearReader, LinearReaderOptions};

use super::NO_TRACE;
use crate::formats::text::open_bytes;
use crate::formats::{self, Error, Result, excerpt};
use crate::osi::MAX_BYTES;
use crate::osi::recorded::Kind;

/// Topics are looked for up to so many OSI messages.
const SEARCHED: usize = 200;

pub struct Topic {
    file: Box<dyn BufRead>,
    reader: LinearReader,
    /// The OSI schemas so far by their ids; and the same for the channels, with their topics.
    schemas: HashMap<u16, Kind>,
    channels: HashMap<u16, (Kind, String)>,
    /// The channel that is read. Until it is chosen, all of those are.
    chosen: Option<u16>,
    /// That of the last message.
    channel: u16,
}

impl Topic {
    /// The `wanted` topic, or else the first that is sure to have the host vehicle; its kind, and a note.
    pub fn open(path: &Path, wanted: Option<&str>) -> Result<(Self, Kind, String)> {
        let (mut scout, mut found, mut message) = (Self::new(path)?, Vec::new(), Vec::new());
        for _ in 0..SEARCHED {
            match scout.read(&mut message) {
                Ok(Some(_)) => {}
                Err(error) if found.is_empty() => {
                    return Err(Error::new(path, format!("cannot be read as MCAP: {error}")));
                }
                _ => break,
            }
            let (kind, name) = &scout.channels[&scout.channel];
            found.push((*kind, scout.channel, name.clone()));
        }
        found.sort();
        found.dedup();
        let names = |except: Option<u16>| {
            let others = found.iter().filter(|topic| Some(topic.1) != except);
            let names = others.map(|(kind, _, name)| format!("`{}` ({kind:?})", excerpt(name)));
            names.collect::<Vec<_>>().join(", ")
        };
        let Some((kind, id, name)) = found.iter().find(|t| wanted.is_none_or(|name| name == t.2))
        else {
            let cause = match wanted.filter(|_| !found.is_empty()) {
                Some(name) => format!("has no OSI topic `{}`, but {}", excerpt(name), names(None)),
                None => NO_TRACE.into(),
            };
            return Err(Error::new(path, cause));
        };
        let mut note = format!("reads the topic `{}` as {kind:?}", excerpt(name));
        if found.len() > 1 {
            note += &format!("; --topic also takes {}", names(Some(*id)));
        }
        Ok((Self { chosen: Some(*id), ..Self::new(path)? }, *kind, note))
    }

    fn new(path: &Path) -> Result<Self> {
        let options = LinearReaderOptions::default()
            .with_validate_chunk_crcs(true)
            .with_record_length_limit(2 * MAX_BYTES);
        Ok(Self {
            file: open_bytes(path, formats::Kind::Trace)?,
            reader: LinearReader::new_with_options(options),
            schemas: HashMap::new(),
            channels: HashMap::new(),
            chosen: None,
            channel: 0,
        })
    }

    /// Replaces `message` by the next, and returns the time of its recording in s.
    pub fn read(&mut self, message: &mut Vec<u8>) -> io::Result<Option<f64>> {
        let failed = |error| match error {
            McapError::UnexpectedEof => io::ErrorKind::UnexpectedEof.into(),
            other => io::Error::other(other),
        };
        while let Some(event) = self.reader.next_event() {
            let record = match event.map_err(failed)? {
                LinearReadEvent::ReadRequest(need) => {
                    // The file's own word for a length must not size a buffer.
                    let count = self.file.read(self.reader.insert(need.min(1 << 20)))?;
                    self.reader.notify_read(count);
                    continue;
                }
                LinearReadEvent::Record { opcode, data } => mcap::parse_record(opcode, data),
            };
            match record.map_err(failed)? {
                Record::Schema { header, .. } => {
                    let is_it = |kind: &Kind| header.name == format!("osi3.{kind:?}");
                    self.schemas.extend(Kind::ALL.into_iter().find(is_it).map(|k| (header.id, k)));
                }
                Record::Channel(channel) => {
                    let kind = self.schemas.get(&channel.schema_id);
                    self.channels.extend(kind.map(|&kind| (channel.id, (kind, channel.topic))));
                }
                Record::Message { header, data }
                    if self.channels.contains_key(&header.channel_id)
                        && self.chosen.is_none_or(|id| id == header.channel_id) =>
                {
                    self.channel = header.channel_id;
                    data[..].clone_into(message);
                    return Ok(Some(1e-9 * header.log_time as f64));
                }
                _ => {}
            }
        }
        Ok(None)
    }
}
