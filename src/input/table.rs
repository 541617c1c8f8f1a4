//! Numeric CSV tables, with columns found by name.

use std::fmt::Display;
use std::path::{Path, PathBuf};

use super::header::{self, Header};
use super::number::{Numbers, unit_factor};
use super::{Error, Kind, Result, read_text};

/// The most rows in a table. An hour of 33-point frames at 100 Hz has 12 million.
const MAX_ROWS: usize = 50_000_000;

/// The wanted columns of a CSV file: finite numbers in SI units, at least one row.
#[derive(Clone, Debug)]
pub struct Table {
    path: PathBuf,
    columns: Vec<Column>,
    lines: Vec<u32>,
}

#[derive(Clone, Debug)]
struct Column {
    name: String,
    /// Position in a row of the file.
    index: usize,
    /// From the file's unit to SI.
    factor: f64,
    values: Vec<f64>,
}

impl Table {
    /// Reads the `required` columns, and those of `optional` that are there. Names are lower case.
    pub fn read(path: impl AsRef<Path>, required: &[&str], optional: &[&str]) -> Result<Self> {
        Self::read_any(path, &[required], optional)
    }

    /// Reads the first of `layouts` whose columns are all there.
    pub fn read_any(
        path: impl AsRef<Path>,
        layouts: &[&[&str]],
        optional: &[&str],
    ) -> Result<Self> {
        let path = path.as_ref();
        let text = read_text(path, Kind::Table)?;
        let (header, layout) = Header::find(path, &text, layouts)?;
        let columns = find_columns(&header, layouts[layout].iter().chain(optional))
            .map_err(|cause| Error::at(path, header.line, cause))?;
        let mut table = Self { path: path.to_owned(), columns, lines: Vec::new() };
        table.read_rows(&text[header.end..], &header)?;
        if table.is_empty() {
            return Err(Error::at(path, header.line, "no rows follow the header"));
        }
        Ok(table)
    }

    /// Number of rows.
    pub fn len(&self) -> usize {
        self.lines.len()
    }

    pub fn is_empty(&self) -> bool {
        self.lines.is_empty()
    }

    /// A column, if it was asked for and is there.
    pub fn get(&self, name: &str) -> Option<&[f64]> {
        let column = self.columns.iter().find(|column| column.name == name)?;
        Some(&column.values)
    }

    /// A required column. Panics for a name that was not required.
    pub fn column(&self, name: &str) -> &[f64] {
        self.get(name).expect("a required column")
    }

    /// The line of the file that holds `row`, which counts from 0.
    pub fn line(&self, row: usize) -> usize {
        self.lines[row] as usize
    }

    /// An error that points at `row`.
    pub fn error(&self, row: usize, cause: impl Display) -> Error {
        Error::at(&self.path, self.line(row), cause)
    }

    /// Refuses a required column that decreases anywhere.
    pub fn ascending(&self, name: &str) -> Result<&[f64]> {
        let values = self.column(name);
        match values.windows(2).position(|pair| pair[1] < pair[0]) {
            Some(row) => {
                let (from, to) = (values[row], values[row + 1]);
                Err(self.error(row + 1, format!("`{name}` goes back from {from} to {to}")))
            }
            None => Ok(values),
        }
    }

    fn read_rows(&mut self, body: &str, header: &Header) -> Result<()> {
        let mut reader = header::reader(body, header.separator);
        let mut record = csv::StringRecord::new();
        let mut numbers = Numbers::default();
        loop {
            // The reader passes over empty lines before the row that it returns.
            let position = reader.position();
            let skipped =
                body.as_bytes()[position.byte() as usize..].iter().take_while(|&&b| b == b'\n');
            let line = header.line + position.line() as usize + skipped.count();
            let read = match reader.read_record(&mut record) {
                Ok(false) => break,
                Ok(true)
                    if header.line + reader.position().line() as usize > line + 1
                        && swallows_rows(&record, header) =>
                {
                    Err("a quotation mark is not closed".to_owned())
                }
                Ok(true) => {
                    let cells: Vec<_> = header::cells(&record, header.separator).collect();
                    self.read_row(&cells, header, line, &mut numbers)
                }
                Err(error) => Err(error.to_string()),
            };
            read.map_err(|cause| Error::at(&self.path, line, cause))?;
        }
        match numbers.doubt(header.separator) {
            Some((line, cause)) => Err(Error::at(&self.path, line, cause)),
            None => Ok(()),
        }
    }

    fn read_row(
        &mut self,
        cells: &[&str],
        header: &Header,
        line: usize,
        numbers: &mut Numbers,
    ) -> std::result::Result<(), String> {
        let Some(last) = cells.iter().rposition(|cell| !cell.is_empty()) else {
            return Ok(());
        };
        let cell = |column: &Column| cells.get(column.index).copied().unwrap_or_default();
        if self.is_empty() && self.take_units(cells) {
            return Ok(());
        }
        if is_remark(cells[0], cell(&self.columns[0]), &self.columns[0].name) {
            return Ok(());
        }
        if last >= header.cells.len() {
            let (found, expected) = (last + 1, header.cells.len());
            let hint = match header.separator {
                b',' => "; with decimal commas, separate the cells by semicolons",
                _ => "",
            };
            return Err(format!("{found} cells, but the header has {expected}{hint}"));
        }
        if self.len() == MAX_ROWS {
            return Err(format!("more than {MAX_ROWS} rows, the limit for a table"));
        }
        for column in &mut self.columns {
            let value = (numbers.parse(cell(column), line))
                .map_err(|cause| format!("column `{}`: {cause}", column.name))?;
            column.values.push(value * column.factor);
        }
        self.lines.push(line as u32);
        Ok(())
    }

    /// Takes `cells` as a row of units, if that is what they are.
    fn take_units(&mut self, cells: &[&str]) -> bool {
        let factor = |column: &Column| {
            let unit = cells.get(column.index)?;
            if ["-", "[-]"].contains(unit) {
                return Some(column.factor);
            }
            let is_unit = !unit.is_empty() && unit.parse::<f64>().is_err();
            unit_factor(&column.name, unit).ok().filter(|_| is_unit)
        };
        let Some(factors) = self.columns.iter().map(factor).collect::<Option<Vec<_>>>() else {
            return false;
        };
        for (column, factor) in self.columns.iter_mut().zip(factors) {
            column.factor = factor;
        }
        true
    }
}

/// Whether a quoted cell goes on over a line that looks like a row of its own.
fn swallows_rows(record: &csv::StringRecord, header: &Header) -> bool {
    let is_row =
        |line: &str| line.split(char::from(header.separator)).count() >= header.cells.len();
    record.iter().any(|cell| cell.lines().skip(1).any(is_row))
}

/// Whether a row that begins with `start`, and has `cell` in the column `name`, is a comment or
/// the header again, as where two files were joined.
fn is_remark(start: &str, cell: &str, name: &str) -> bool {
    if start.starts_with('#') {
        return !is_spreadsheet_error(start) && cell.replace(',', ".").parse::<f64>().is_err();
    }
    cell.starts_with(char::is_alphabetic) && header::name_and_unit(cell).0 == name
}

/// Whether `cell` is like `#N/A` or `#DIV/0!`, which is a lost value and no comment.
fn is_spreadsheet_error(cell: &str) -> bool {
    !cell.contains(' ') && (cell.ends_with(['!', '?']) || ["#N/A", "#NV"].contains(&cell))
}

fn find_columns<'a>(
    header: &Header,
    names: impl Iterator<Item = &'a &'a str>,
) -> std::result::Result<Vec<Column>, String> {
    let mut columns = Vec::new();
    for &name in names {
        let mut positions = header.positions(name);
        let Some(index) = positions.next() else {
            continue;
        };
        if positions.next().is_some() {
            return Err(format!("two columns are called `{name}`; rename one"));
        }
        let factor = unit_factor(name, &header.cells[index].1)?;
        columns.push(Column { name: name.to_owned(), index, factor, values: Vec::new() });
    }
    Ok(columns)
}
