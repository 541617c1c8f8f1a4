//! Opens files within their size limits and decodes them.

use std::fs::File;
use std::io::{self, BufRead, BufReader, Read};
use std::path::Path;

use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE};
use encoding_rs_io::DecodeReaderBytesBuilder;
use flate2::bufread::MultiGzDecoder;
use quick_xml::events::Event;

use super::{Error, Result};

const MEGABYTE: u64 = 1_000_000;
const BUFFER_BYTES: usize = 1 << 16;
/// With the method, deflate, since a trace may begin with any two bytes.
const GZIP_MARK: [u8; 3] = [0x1F, 0x8B, 8];

/// What a file holds, which sets how large it may be.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    Scenario,
    Table,
    Map,
    Track,
    Baseline,
    Fmu,
    Trace,
}

impl Kind {
    /// The largest file of this kind, in bytes.
    pub const fn limit(self) -> u64 {
        MEGABYTE
            * match self {
                Self::Scenario => 4,
                Self::Baseline => 100,
                Self::Fmu => 500,
                Self::Table | Self::Map | Self::Track => 2000,
                Self::Trace => 1_000_000,
            }
    }

    fn name(self) -> &'static str {
        match self {
            Self::Scenario => "a scenario",
            Self::Table => "a CSV table",
            Self::Map => "an OpenDRIVE map",
            Self::Track => "a GPX track",
            Self::Baseline => "a baseline",
            Self::Fmu => "an FMU",
            Self::Trace => "a log",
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
    (Bounded::new(open(path, kind)?, kind, "").read_to_end(&mut bytes))
        .map_err(|e| unreadable(path, &e))?;
    Ok(bytes)
}

/// A file as a stream, unpacked if it is gzip.
pub fn open_bytes(path: &Path, kind: Kind) -> Result<Box<dyn BufRead>> {
    let mut file = buffered(Bounded::new(open(path, kind)?, kind, ""));
    Ok(match file.fill_buf().map_err(|e| unreadable(path, &e))?.starts_with(&GZIP_MARK) {
        true => buffered(Bounded::new(MultiGzDecoder::new(file), kind, "unpacked, it is ")),
        false => file,
    })
}

/// Refuses a file whose `start` shows a measuring tool's own format, and says how to replay it.
pub fn refuse_measurement(path: &Path, start: &[u8]) -> Result<()> {
    const MARKS: [(&[u8], &str); 3] = [
        (b"MDF     ", "an MDF file"),
        (b"UnFinMF ", "an MDF file"),
        (b"CM-ERG\0", "a CarMaker result"),
    ];
    MARKS.iter().find(|(mark, _)| start.starts_with(mark)).map_or(Ok(()), |(_, format)| {
        let cause = format!(
            "is {format}, which funnel does not read; `funnel replay` takes its signals as a table, and \
             the example replay_mdf.py shows how, for an .mf4 through asammdf: \
             python -m target_funnel.examples.replay_mdf --help"
        );
        Err(Error::new(path, cause))
    })
}

/// A text file as a stream: unpacked if it is gzip, without its byte-order mark, with UTF-16 turned
/// into UTF-8, and with every line ending in `\n` alone.
///
/// In XML, whose names do not count, bytes of a legacy code page become U+FFFD. In other files
/// they pass unchecked.
pub fn open_text(path: &Path, kind: Kind) -> Result<Box<dyn BufRead>> {
    let mut file = open_bytes(path, kind)?;
    let start = file.fill_buf().map_err(|e| unreadable(path, &e))?;
    refuse_measurement(path, start)?;
    let encoding = wide_encoding(start).map_err(|found| {
        let cause = format!("is {found}; save {} as UTF-8 text", kind.name());
        Error::new(path, cause)
    })?;
    let is_xml = matches!(kind, Kind::Map | Kind::Track);
    let text = DecodeReaderBytesBuilder::new()
        .encoding(encoding.or(is_xml.then_some(UTF_8)))
        .utf8_passthru(!is_xml)
        .strip_bom(true)
        .build(file);
    Ok(buffered(LineEnds { text, after_return: false }))
}

/// The whole text of a file in UTF-8 or UTF-16, as `open_text` gives it.
pub fn read_text(path: impl AsRef<Path>, kind: Kind) -> Result<String> {
    read_decoded(path.as_ref(), kind, |_| None)
}

/// The same for XML, which may also be in the code page that it declares.
pub fn read_xml(path: &Path, kind: Kind) -> Result<String> {
    read_decoded(path, kind, |bytes| {
        match quick_xml::Reader::from_reader(first_tag(bytes)).read_event() {
            Ok(Event::Decl(declaration)) => {
                Encoding::for_label(declaration.encoding()?.ok()?.as_bytes())
            }
            _ => None,
        }
    })
}

/// `bytes` up to the end of their first tag.
fn first_tag(bytes: &[u8]) -> &[u8] {
    bytes.split_inclusive(|&byte| byte == b'>').next().unwrap_or_default()
}

/// A text that is no UTF-8 is taken to be in the `code_page` that its bytes give.
fn read_decoded(
    path: &Path,
    kind: Kind,
    code_page: impl Fn(&[u8]) -> Option<&'static Encoding>,
) -> Result<String> {
    let mut bytes = Vec::new();
    (open_text(path, kind)?.read_to_end(&mut bytes)).map_err(|e| unreadable(path, &e))?;
    String::from_utf8(bytes).or_else(|error| {
        let bytes = error.as_bytes();
        if let Some(encoding) = code_page(bytes).filter(|page| page.output_encoding() != UTF_8) {
            return Ok(encoding.decode(bytes).0.into_owned());
        }
        let valid = error.utf8_error().valid_up_to();
        let line = 1 + bytes[..valid].iter().filter(|&&b| b == b'\n').count();
        let byte = bytes[valid];
        let cause = format!("byte 0x{byte:02X} is in an unknown code page; save the file as UTF-8");
        Err(Error::at(path, line, cause))
    })
}

fn buffered(source: impl Read + 'static) -> Box<dyn BufRead> {
    Box::new(BufReader::with_capacity(BUFFER_BYTES, source))
}

/// Which UTF-16 a file's first bytes show, if any; or what the file is, if not readable text.
fn wide_encoding(start: &[u8]) -> std::result::Result<Option<&'static Encoding>, &'static str> {
    match start {
        [0xFF, 0xFE, 0, 0, ..] | [0, 0, 0xFE, 0xFF, ..] => Err("in UTF-32"),
        [b'P', b'K', 3, 4, ..] => Err("a workbook or a ZIP archive"),
        [0x1F, 0x8B, ..] => Err("compressed twice"),
        [0xFF, 0xFE, ..] | [1..=255, 0, 1..=255, 0, ..] => Ok(Some(UTF_16LE)),
        [0xFE, 0xFF, ..] | [0, 1..=255, 0, 1..=255, ..] => Ok(Some(UTF_16BE)),
        _ if start.contains(&0) => Err("a binary file"),
        _ => Ok(None),
    }
}

/// Turns CR LF, CR and the end mark of DOS into LF.
struct LineEnds<R> {
    text: R,
    after_return: bool,
}

impl<R: Read> Read for LineEnds<R> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        const DOS_END: u8 = 0x1A;
        loop {
            let count = self.text.read(buffer)?;
            let read = &mut buffer[..count];
            if !(self.after_return || read.contains(&b'\r') || read.contains(&DOS_END)) {
                return Ok(count);
            }
            let mut kept = 0;
            for index in 0..count {
                let byte = read[index];
                read[kept] = if matches!(byte, b'\r' | DOS_END) { b'\n' } else { byte };
                kept += usize::from(!(self.after_return && byte == b'\n'));
                self.after_return = byte == b'\r';
            }
            if kept > 0 || count == 0 {
                return Ok(kept);
            }
        }
    }
}

pub(super) fn unreadable(path: &Path, error: &io::Error) -> Error {
    match error.kind() {
        io::ErrorKind::NotFound => Error::new(path, "no such file"),
        io::ErrorKind::FileTooLarge => Error::new(path, error),
        _ => Error::new(path, format!("cannot be read: {error}")),
    }
}

/// Holds a pipe or an unpacked file, whose size is not known beforehand, to the limit too.
struct Bounded<R> {
    source: R,
    kind: Kind,
    /// Opens the message.
    preface: &'static str,
    read: u64,
}

impl<R> Bounded<R> {
    fn new(source: R, kind: Kind, preface: &'static str) -> Self {
        Self { source, kind, preface, read: 0 }
    }
}

impl<R: Read> Read for Bounded<R> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let count = self.source.read(buffer)?;
        self.read += count as u64;
        if self.read > self.kind.limit() {
            let cause = format!("{}{}", self.preface, self.kind.too_large());
            return Err(io::Error::new(io::ErrorKind::FileTooLarge, cause));
        }
        Ok(count)
    }
}
