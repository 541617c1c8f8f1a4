//! Opens files within their size limits and decodes them.

use std::fs::File;
use std::io::{self, BufRead, BufReader, Read};
use std::path::Path;

use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE};
use encoding_rs_io::DecodeReaderBytesBuilder;

use super::{Error, Result};

const MEGABYTE: u64 = 1_000_000;
const BUFFER_BYTES: usize = 1 << 16;

/// What a file holds, which sets how large it may be.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    Scenario,
    Table,
    Map,
    Baseline,
    Fmu,
}

impl Kind {
    /// The largest file of this kind, in bytes.
    pub const fn limit(self) -> u64 {
        MEGABYTE
            * match self {
                Self::Scenario => 4,
                Self::Baseline => 100,
                Self::Fmu => 500,
                Self::Table | Self::Map => 2000,
            }
    }

    fn name(self) -> &'static str {
        match self {
            Self::Scenario => "a scenario",
            Self::Table => "a CSV table",
            Self::Map => "an OpenDRIVE map",
            Self::Baseline => "a baseline",
            Self::Fmu => "an FMU",
        }
    }

    fn too_large(self) -> String {
        let limit = self.limit() / MEGABYTE;
        format!("larger than {limit} MB, the limit for {}", self.name())
    }
}

/// Opens a file, refusing it unread if it is over the limit of its kind.
pub fn open(path: impl AsRef<Path>, kind: Kind) -> Result<File> {
    let path = path.as_ref();
    if path.is_dir() {
        let cause = format!("is a folder, expected {}", kind.name());
        return Err(Error::new(path, cause));
    }
    let file = File::open(path).map_err(|e| unreadable(path, &e))?;
    if file.metadata().map_err(|e| unreadable(path, &e))?.len() > kind.limit() {
        return Err(Error::new(path, kind.too_large()));
    }
    Ok(file)
}

/// The bytes of a file.
pub fn read_bytes(path: impl AsRef<Path>, kind: Kind) -> Result<Vec<u8>> {
    let path = path.as_ref();
    let mut bytes = Vec::new();
    (Bounded::new(open(path, kind)?, kind).read_to_end(&mut bytes))
        .map_err(|e| unreadable(path, &e))?;
    Ok(bytes)
}

/// A text file as a stream without its byte-order mark, with UTF-16 turned into UTF-8.
///
/// In a map, whose names do not count, bytes of a legacy code page become U+FFFD. In other files
/// they pass unchecked.
pub fn open_text(path: &Path, kind: Kind) -> Result<impl BufRead + use<>> {
    let mut file = BufReader::new(Bounded::new(open(path, kind)?, kind));
    let start = file.fill_buf().map_err(|e| unreadable(path, &e))?;
    let encoding = wide_encoding(start).map_err(|found| {
        let cause = format!("is {found}; save {} as UTF-8 text", kind.name());
        Error::new(path, cause)
    })?;
    let decoded = DecodeReaderBytesBuilder::new()
        .encoding(encoding.or((kind == Kind::Map).then_some(UTF_8)))
        .utf8_passthru(kind != Kind::Map)
        .strip_bom(true)
        .build(file);
    Ok(BufReader::with_capacity(BUFFER_BYTES, decoded))
}

/// The text of a file in UTF-8 or UTF-16, with every line ending in `\n` alone.
///
/// A table may be in a legacy code page too, since only its numbers count.
pub fn read_text(path: impl AsRef<Path>, kind: Kind) -> Result<String> {
    let path = path.as_ref();
    let mut bytes = Vec::new();
    (open_text(path, kind)?.read_to_end(&mut bytes)).map_err(|e| unreadable(path, &e))?;
    unify_line_ends(&mut bytes);
    String::from_utf8(bytes).or_else(|error| {
        let bytes = error.as_bytes();
        if kind == Kind::Table {
            return Ok(encoding_rs::WINDOWS_1252.decode(bytes).0.into_owned());
        }
        let valid = error.utf8_error().valid_up_to();
        let line = 1 + bytes[..valid].iter().filter(|&&b| b == b'\n').count();
        let byte = bytes[valid];
        let cause = format!("byte 0x{byte:02X} is in an unknown code page; save the file as UTF-8");
        Err(Error::at(path, line, cause))
    })
}

/// Which UTF-16 a file's first bytes show, if any; or what the file is, if not readable text.
fn wide_encoding(start: &[u8]) -> std::result::Result<Option<&'static Encoding>, &'static str> {
    match start {
        [0xFF, 0xFE, 0, 0, ..] | [0, 0, 0xFE, 0xFF, ..] => Err("in UTF-32"),
        [b'P', b'K', 3, 4, ..] => Err("a workbook or a ZIP archive"),
        [0x1F, 0x8B, ..] => Err("compressed with gzip"),
        [0xFF, 0xFE, ..] | [1..=255, 0, 1..=255, 0, ..] => Ok(Some(UTF_16LE)),
        [0xFE, 0xFF, ..] | [0, 1..=255, 0, 1..=255, ..] => Ok(Some(UTF_16BE)),
        _ if start.contains(&0) => Err("a binary file"),
        _ => Ok(None),
    }
}

/// Turns CR LF and CR into LF, and drops the end mark of DOS.
fn unify_line_ends(bytes: &mut Vec<u8>) {
    const DOS_END: u8 = 0x1A;
    bytes.pop_if(|last| *last == DOS_END);
    if !bytes.contains(&b'\r') {
        return;
    }
    let mut after_return = false;
    bytes.retain_mut(|byte| {
        let keep = !(after_return && *byte == b'\n');
        after_return = *byte == b'\r';
        if after_return {
            *byte = b'\n';
        }
        keep
    });
}

fn unreadable(path: &Path, error: &io::Error) -> Error {
    match error.kind() {
        io::ErrorKind::NotFound => Error::new(path, "no such file"),
        io::ErrorKind::FileTooLarge => Error::new(path, error),
        _ => Error::new(path, format!("cannot be read: {error}")),
    }
}

/// Holds a pipe, whose size is not known beforehand, to the limit too.
struct Bounded {
    file: File,
    kind: Kind,
    read: u64,
}

impl Bounded {
    fn new(file: File, kind: Kind) -> Self {
        Self { file, kind, read: 0 }
    }
}

impl Read for Bounded {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let count = self.file.read(buffer)?;
        self.read += count as u64;
        if self.read > self.kind.limit() {
            return Err(io::Error::new(io::ErrorKind::FileTooLarge, self.kind.too_large()));
        }
        Ok(count)
    }
}
