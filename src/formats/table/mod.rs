//! Numeric CSV tables, with columns found by name.
//!
//! A `Sheet` finds the header and the `Source` of each wanted column, `Rows` streams the numbers
//! below it, and a `Table` holds them all.

mod clock;
mod columns;
mod guess;
mod header;
mod layout;
mod number;
mod refusal;
mod rows;
mod sheet;
mod source;
mod units;
mod vetting;

use std::fmt::Display;
use std::path::{Path, PathBuf};

pub use clock::Clock;
pub use columns::{COLUMN_OPTION, Column, Names, lane_column};
pub use number::clock_time;
pub use rows::{Rows, Tolerance};
pub use sheet::{Request, Sheet};
pub use source::{Source, guesses};
pub use vetting::{vetted, vetted_with};

use super::{Error, Result, reserve};

/// The wanted columns of a CSV file, in SI units. It has at least one row.
#[derive(Clone, Debug)]
pub struct Table {
    path: PathBuf,
    sources: Vec<Source>,
    /// In the order of the sources.
    columns: Vec<Vec<f64>>,
    lines: Vec<u32>,
    /// See [`Rows::note`].
    pub note: Option<String>,
}

impl Table {
    /// Reads all that `request` asks for.
    pub fn read(sheet: Sheet, request: Request) -> Result<Self> {
        Self::of(sheet.rows(request)?)
    }

    pub fn of(mut rows: Rows) -> Result<Self> {
        let (mut columns, mut lines) = (vec![Vec::new(); rows.sources().len()], Vec::new());
        while rows.advance()? {
            for (column, &value) in columns.iter_mut().zip(rows.values()) {
                reserve(column, 1).map_err(|cause| rows.error(cause))?;
                column.push(value);
            }
            reserve(&mut lines, 1).map_err(|cause| rows.error(cause))?;
            lines.push(rows.line() as u32);
        }
        let (path, sources) = (rows.path().to_owned(), rows.sources().to_vec());
        Ok(Self { path, sources, columns, lines, note: rows.note() })
    }

    pub fn sources(&self) -> &[Source] {
        &self.sources
    }

    /// A column and its source, if it was asked for and is there.
    pub fn get(&self, name: &str) -> Option<(&[f64], &Source)> {
        let place = self.sources.iter().position(|source| source.column == name)?;
        Some((&self.columns[place], &self.sources[place]))
    }

    /// A column of the layout that was read. Panics for another name.
    pub fn column(&self, name: &str) -> &[f64] {
        self.get(name).expect("a column of the layout").0
    }

    pub fn path(&self) -> &Path {
        &self.path
    }

    /// The number of rows.
    pub fn rows(&self) -> usize {
        self.lines.len()
    }

    /// An error that points at `row`, which counts from 0.
    pub fn error(&self, row: usize, cause: impl Display) -> Error {
        Error::at(&self.path, self.lines[row] as usize, cause)
    }
}
