//! Streams the rows of a table as numbers in SI units.

use std::borrow::Cow;
use std::fmt::Display;
use std::io::{Read, Take};
use std::path::{Path, PathBuf};

use csv::{ByteRecord, StringRecord};

use super::clock::Clock;
use super::header::{self, COMMENT_MARKS, Cell};
use super::number::{Numbers, clock_time, is_gap};
use super::source::Source;
use super::units::{Quantity, squashed};
use crate::formats::text::unreadable;
use crate::formats::{Error, Result, excerpt};

/// The most rows in a table. An hour of 33-point frames at 100 Hz has 12 million.
const MAX_ROWS: usize = 50_000_000;
const MAX_ROW_BYTES: u64 = 10_000_000;

/// Which cells of a column read as NaN instead of being refused.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Tolerance {
    None,
    /// Those that are empty, or say that they have no value.
    Gaps,
    /// All that hold no number.
    All,
}

pub struct Rows {
    path: PathBuf,
    reader: csv::Reader<Take<Box<dyn Read>>>,
    /// Kept for its room.
    record: Option<ByteRecord>,
    /// Lines of the file above the reader's first.
    above: usize,
    /// The most cells in a row.
    width: usize,
    separator: u8,
    sources: Vec<Source>,
    tolerances: Vec<Tolerance>,
    numbers: Numbers,
    /// Of the present row.
    values: Vec<f64>,
    line: usize,
    count: usize,
    clock: Option<Clock>,
    /// The row before, if there is a column that tells vehicles apart and must not.
    last: Vec<f64>,
}

impl Rows {
    pub(super) fn new(
        path: PathBuf,
        text: Box<dyn Read>,
        above: usize,
        (width, separator): (usize, u8),
        sources: Vec<Source>,
        tolerance: fn(&str) -> Tolerance,
    ) -> Self {
        // With a line end after every row, its line follows from where the reader stops.
        let text: Box<dyn Read> = Box::new(text.chain(&b"\n"[..]));
        Self {
            path,
            reader: header::reader(text.take(0), separator),
            record: None,
            above,
            width,
            separator,
            tolerances: sources.iter().map(|source| tolerance(&source.column)).collect(),
            values: vec![f64::NAN; sources.len()],
            sources,
            numbers: Numbers::default(),
            line: above,
            count: 0,
            clock: None,
            last: Vec::new(),
        }
    }

    /// The rows with times of their own where `least` or more share one. The time is the first column.
    pub fn spreading(mut self, least: usize) -> Self {
        self.clock = (self.sources[0].quantity == Quantity::Time).then(|| Clock::new(least));
        self
    }

    /// What [`Self::spreading`] has done so far, if anything.
    pub fn note(&self) -> Option<String> {
        self.clock.as_ref()?.note()
    }

    /// Goes to the next row of numbers. False at the end, which must not come before the first.
    pub fn advance(&mut self) -> Result<bool> {
        loop {
            let Some(clock) = &mut self.clock else { return self.read_next() };
            if let Some(line) = clock.pop(&mut self.values) {
                self.line = line;
                return Ok(true);
            } else if clock.has_ended {
                return Ok(false);
            }
            let has_row = self.read_next()?;
            self.check_vehicle()?;
            let clock = self.clock.as_mut().expect("it was there above");
            match has_row {
                true => clock.push(&self.values, self.line),
                false => clock.has_ended = true,
            }
        }
    }

    /// Refuses a row that gives another vehicle's speed for a time that has had its row.
    fn check_vehicle(&mut self) -> Result<()> {
        let Some(id) = self.place("vehicle") else { return Ok(()) };
        let differs = |place: usize| (self.values[place] - self.last[place]).abs() > 0.0;
        let speed = self.sources.iter().position(|source| source.quantity == Quantity::Speed);
        if self.last.first().is_some_and(|&time| time >= self.values[0])
            && differs(id)
            && speed.is_some_and(differs)
        {
            let label = excerpt(&self.sources[id].label);
            return Err(self.error(format!("`{label}` tells vehicles apart; keep the rows of one")));
        }
        self.last.clone_from(&self.values);
        Ok(())
    }

    fn read_next(&mut self) -> Result<bool> {
        while let Some(record) = self.read_record()? {
            let cells: Vec<_> = header::cells(&record, self.separator).collect();
            let is_data = self.read_row(&cells).map_err(|cause| self.error(cause))?;
            self.record = Some(record.into_byte_record());
            if is_data {
                return Ok(true);
            }
        }
        match self.numbers.doubt(self.separator) {
            Some((line, cause)) => Err(Error::at(&self.path, line, cause)),
            None if self.count > 0 => Ok(false),
            None => Err(Error::at(&self.path, self.above, "no rows follow the header")),
        }
    }

    /// The present row, in the order of `sources`: the layout's columns, then the optional ones.
    pub fn values(&self) -> &[f64] {
        &self.values
    }

    /// Their units are final from the first row on, since a row of units may come before it.
    pub fn sources(&self) -> &[Source] {
        &self.sources
    }

    /// The place of `column` among the values, if it is read.
    pub fn place(&self, column: &str) -> Option<usize> {
        self.sources.iter().position(|source| source.column == column)
    }

    pub fn path(&self) -> &Path {
        &self.path
    }

    /// The line of the present row, counted from 1.
    pub fn line(&self) -> usize {
        self.line
    }

    /// An error that points at the present row.
    pub fn error(&self, cause: impl Display) -> Error {
        Error::at(&self.path, self.line, cause)
    }

    fn read_record(&mut self) -> Result<Option<StringRecord>> {
        let mut record = self.record.take().unwrap_or_default();
        let earliest = self.reader.position().line() as usize;
        self.reader.get_mut().set_limit(MAX_ROW_BYTES);
        let found =
            self.reader.read_byte_record(&mut record).map_err(|error| match error.kind() {
                csv::ErrorKind::Io(error) => unreadable(&self.path, error),
                _ => self.error(error),
            })?;
        let breaks = record.as_slice().iter().filter(|&&byte| byte == b'\n').count();
        let after = self.reader.position().line() as usize;
        self.line = self.above + after.saturating_sub(1 + breaks).max(earliest);
        let record = StringRecord::from_byte_record(record)
            .unwrap_or_else(|error| error.into_byte_record().iter().map(decoded).collect());
        if breaks > 0 && self.swallows_rows(&record) {
            return Err(self.error("a quotation mark is not closed"));
        }
        if self.reader.get_ref().limit() == 0 {
            let limit = MAX_ROW_BYTES / 1_000_000;
            return Err(self.error(format!("the row is longer than {limit} MB, the limit")));
        }
        Ok(found.then_some(record))
    }

    /// Whether a quoted cell goes on over a line that looks like a row of its own.
    fn swallows_rows(&self, record: &StringRecord) -> bool {
        let is_row = |line: &str| line.split(char::from(self.separator)).count() >= self.width;
        record.iter().any(|cell| cell.lines().skip(1).any(is_row))
    }

    /// Reads `cells` into the values, unless they are no data.
    fn read_row(&mut self, cells: &[&str]) -> std::result::Result<bool, String> {
        let Some(last) = cells.iter().rposition(|cell| !cell.is_empty()) else {
            return Ok(false);
        };
        let first = &self.sources[0];
        if is_remark(cells[0], cell(cells, first), first)
            || self.count == 0 && self.take_units(cells)?
        {
            return Ok(false);
        }
        if last >= self.width {
            let hint = match self.separator {
                b',' if !cells.iter().any(|cell| cell.contains('.')) => {
                    "; with decimal commas, separate the cells by semicolons"
                }
                _ => "",
            };
            return Err(format!("{} cells, but the header has {}{hint}", last + 1, self.width));
        }
        if self.count == MAX_ROWS {
            return Err(format!("more than {MAX_ROWS} rows, the limit for a table"));
        }
        self.count += 1;
        for (place, source) in self.sources.iter().enumerate() {
            let (cell, tolerance) = (cell(cells, source), self.tolerances[place]);
            let number = match tolerance {
                _ if source.column == "vehicle" => Ok(crc32fast::hash(cell.as_bytes()).into()),
                // Such a column must not cast doubt on the others' decimal mark.
                Tolerance::All => Numbers::default().parse(cell, self.line),
                _ => self.numbers.parse(cell, self.line),
            };
            self.values[place] = match number {
                Ok(number) => number * source.factor(),
                Err(cause) => {
                    match clock_time(cell).filter(|_| source.quantity == Quantity::Time) {
                        Some(time) => time,
                        None if tolerance == Tolerance::All => f64::NAN,
                        None if tolerance == Tolerance::Gaps && is_gap(cell) => f64::NAN,
                        None => return Err(format!("column `{}`: {cause}", source.column)),
                    }
                }
            };
        }
        Ok(true)
    }

    /// Takes `cells` as a row of units, if that is what they are.
    fn take_units(&mut self, cells: &[&str]) -> std::result::Result<bool, String> {
        let is_unit = |source: &Source| {
            let cell = cell(cells, source);
            ["-", "[-]"].contains(&cell) || source.quantity.unit(cell).is_some()
        };
        let is_number = |source| Numbers::default().parse(cell(cells, source), 0).is_ok();
        if !self.sources.iter().any(is_unit) || self.sources.iter().any(is_number) {
            return Ok(false);
        }
        for (source, &tolerance) in self.sources.iter_mut().zip(&self.tolerances) {
            let unit = cell(cells, source);
            if !(source.has_given_unit || squashed(unit).is_empty()) {
                source.set_unit(unit);
                source.fault.take().filter(|_| tolerance != Tolerance::All).map_or(Ok(()), Err)?;
            }
        }
        Ok(true)
    }
}

/// Text in UTF-8, or else in a legacy code page, which will do since only numbers count.
pub(super) fn decoded(bytes: &[u8]) -> Cow<'_, str> {
    let legacy = |_| encoding_rs::WINDOWS_1252.decode_without_bom_handling(bytes).0;
    str::from_utf8(bytes).map_or_else(legacy, Cow::Borrowed)
}

fn cell<'a>(cells: &[&'a str], source: &Source) -> &'a str {
    cells.get(source.index).copied().unwrap_or_default()
}

/// Whether a row that begins with `start`, and has `cell` in the column of `source`, is a comment
/// or the header again, as where two files were joined.
fn is_remark(start: &str, cell: &str, source: &Source) -> bool {
    if COMMENT_MARKS.iter().any(|mark| start.starts_with(mark)) {
        return !is_spreadsheet_error(start) && cell.replace(',', ".").parse::<f64>().is_err();
    }
    cell.starts_with(char::is_alphabetic) && Cell::new(cell).name == Cell::new(&source.label).name
}

/// Whether `cell` is like `#N/A` or `#DIV/0!`, which is a lost value and no comment.
fn is_spreadsheet_error(cell: &str) -> bool {
    !cell.contains(' ') && (cell.ends_with(['!', '?']) || ["#N/A", "#NV"].contains(&cell))
}
