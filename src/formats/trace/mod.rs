//! Streams the messages of an OSI trace: a `.osi` file, or one topic of a `.mcap` file.

mod mcap;

use std::fmt::Display;
use std::io::{self, BufRead, Read};
use std::path::{Path, PathBuf};

use super::text::{open_bytes, unreadable};
use super::{Error, Result, counted};
use crate::osi::MAX_BYTES;
use crate::osi::recorded::Kind;

const NO_TRACE: &str = "is no OSI trace of GroundTruth, SensorView or SensorData";

pub struct Trace {
    path: PathBuf,
    container: Container,
    pub kind: Kind,
    /// The present message, its number from 1, and the time of its recording in s, if that is known.
    pub message: Vec<u8>,
    number: usize,
    recorded: Option<f64>,
    /// What was read, and what was left out.
    pub notes: Vec<String>,
}

enum Container {
    /// Each message follows its length, in four bytes.
    Plain(Box<dyn BufRead>),
    Mcap(Box<mcap::Topic>),
}

impl Trace {
    /// Whether `path` is named like a trace.
    pub fn is_one(path: &Path) -> bool {
        let name = path.file_name().unwrap_or_default().to_string_lossy().to_lowercase();
        [".osi", ".mcap"].iter().any(|end| name.trim_end_matches(".gz").ends_with(end))
    }

    /// The trace at its first message. Of several topics it is that which is `wanted`, if one is.
    pub fn open(path: &Path, wanted: Option<&str>) -> Result<Self> {
        let mut file = open_bytes(path, super::Kind::Trace)?;
        let (path, mut notes) = (path.to_owned(), Vec::new());
        let is_mcap =
            file.fill_buf().map_err(|e| unreadable(&path, &e))?.starts_with(::mcap::MAGIC);
        let (container, named) = if is_mcap {
            let (topic, kind, note) = mcap::Topic::open(&path, wanted)?;
            notes.push(note);
            (Container::Mcap(Box::new(topic)), Some(kind))
        } else if wanted.is_some() {
            return Err(Error::new(path, "has no topics; --topic is for .mcap files"));
        } else {
            (Container::Plain(file), None)
        };
        let (kind, message) = (Kind::GroundTruth, Vec::new());
        let mut trace = Self { path, container, kind, message, number: 0, recorded: None, notes };
        let kind = trace.advance()?.then(|| named.or_else(|| Kind::of(&trace.message))).flatten();
        trace.kind = kind.ok_or_else(|| Error::new(&trace.path, NO_TRACE))?;
        trace.notes.extend(named.is_none().then(|| format!("reads it as {:?}", trace.kind)));
        Ok(trace)
    }

    /// Goes to the next message. A recording that was cut off ends at its last whole one.
    pub fn advance(&mut self) -> Result<bool> {
        self.number += 1;
        let read = match &mut self.container {
            Container::Plain(file) => read_plain(file, &mut self.message),
            Container::Mcap(topic) => topic.read(&mut self.message).map(|time| {
                self.recorded = time;
                time.is_some()
            }),
        };
        match read {
            Ok(is_there) => Ok(is_there),
            Err(_) if self.number == 1 => Ok(false),
            Err(error) if error.kind() == io::ErrorKind::UnexpectedEof => {
                let whole = counted(self.number - 1, "whole message");
                self.notes.push(format!("the file is cut off after {whole}"));
                Ok(false)
            }
            Err(error) => Err(self.error(error)),
        }
    }

    /// That of the present message, in s.
    pub fn time(&self) -> Result<f64> {
        let time = self.kind.time(&self.message).or(self.recorded);
        // A writer may leave out a timestamp of 0.
        let time = time.or((self.number == 1).then_some(0.0));
        time.ok_or_else(|| self.error("it is damaged, or has no timestamp"))
    }

    /// An error that points at the present message.
    pub fn error(&self, cause: impl Display) -> Error {
        Error::new(&self.path, format!("message {}: {cause}", self.number))
    }
}

fn read_plain(file: &mut dyn BufRead, message: &mut Vec<u8>) -> io::Result<bool> {
    if file.fill_buf()?.is_empty() {
        return Ok(false);
    }
    let mut length = [0; 4];
    file.read_exact(&mut length)?;
    let length = u32::from_le_bytes(length) as usize;
    if length > MAX_BYTES {
        let limit = MAX_BYTES >> 20;
        return Err(io::Error::other(format!("it is damaged, or over {limit} MiB, the limit")));
    }
    message.clear();
    match file.take(length as u64).read_to_end(message)? == length {
        true => Ok(true),
        false => Err(io::ErrorKind::UnexpectedEof.into()),
    }
}
