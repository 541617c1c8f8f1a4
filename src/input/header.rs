//! Finds a table's header row, its separator and its columns.

use std::path::Path;

use super::{Error, Result, excerpt, nearest};

const SEPARATORS: [u8; 5] = [b',', b';', b'\t', b'|', b' '];
/// How far down a header is looked for, and how long it may be.
const SEARCH_LINES: usize = 200;
const HEADER_BYTES: usize = 1 << 20;

/// A row read as column names.
pub struct Header {
    /// Counted from 1.
    pub line: usize,
    /// Offset of the next line in the text, bytes.
    pub end: usize,
    pub separator: u8,
    /// Name in lower case, and unit if one is given in brackets.
    pub cells: Vec<(String, String)>,
}

impl Header {
    /// The first row that names all the columns of one of `layouts`, and that layout's index.
    pub fn find(path: &Path, text: &str, layouts: &[&[&str]]) -> Result<(Self, usize)> {
        let mut best: Option<(usize, Self, usize)> = None;
        for header in candidates(text) {
            let named = |layout: usize| layouts[layout].iter().filter(|n| header.has(n)).count();
            if let Some(layout) = (0..layouts.len()).find(|&l| named(l) == layouts[l].len()) {
                return Ok((header, layout));
            }
            let layout = (0..layouts.len()).rev().max_by_key(|&l| named(l)).unwrap_or(0);
            let count = named(layout);
            if count > best.as_ref().map_or(0, |best| best.0) {
                best = Some((count, header, layout));
            }
        }
        let expected: Vec<_> = layouts.iter().map(|l| format!("`{}`", l.join(","))).collect();
        let expected = format!("expected a header row with {}", expected.join(" or "));
        Err(match best {
            Some((_, header, layout)) => {
                let cause = format!("{}; {expected}", header.missing(layouts[layout]));
                Error::at(path, header.line, cause)
            }
            None if text.trim().is_empty() => Error::new(path, format!("is empty; {expected}")),
            None => {
                let first = excerpt(text.lines().next().unwrap_or_default());
                Error::at(path, 1, format!("{expected}, found `{first}`"))
            }
        })
    }

    /// Indices of the columns called `name`.
    pub fn positions(&self, name: &str) -> impl Iterator<Item = usize> {
        (0..self.cells.len()).filter(move |&index| self.cells[index].0 == name)
    }

    fn has(&self, name: &str) -> bool {
        self.positions(name).next().is_some()
    }

    fn missing(&self, layout: &[&str]) -> String {
        let name = layout.iter().find(|name| !self.has(name)).unwrap_or(&"");
        let others = self.cells.iter().map(|cell| cell.0.as_str());
        match nearest(name, others.filter(|cell| !layout.contains(cell))) {
            Some(near) => format!("no column `{name}` (is `{near}` meant to be it?)"),
            None => format!("no column `{name}`"),
        }
    }
}

/// A reader of rows of any length.
pub fn reader(text: &str, separator: u8) -> csv::Reader<&[u8]> {
    csv::ReaderBuilder::new()
        .delimiter(separator)
        .has_headers(false)
        .flexible(true)
        .from_reader(text.as_bytes())
}

/// A row's trimmed cells. A run of spaces is one separator.
pub fn cells(row: &csv::StringRecord, separator: u8) -> impl Iterator<Item = &str> {
    row.iter().filter(move |cell| separator != b' ' || !cell.is_empty()).map(|cell| {
        cell.trim_matches(|c: char| c.is_whitespace() || "\"\u{feff}\u{200b}".contains(c))
    })
}

/// A header cell's name and unit: `Theta Std [deg]` is `theta_std` in `deg`.
pub fn name_and_unit(cell: &str) -> (String, String) {
    let cell = cell.trim_start_matches(['#', '%']);
    let (name, unit) = cell.split_at(cell.find(['[', '(']).unwrap_or(cell.len()));
    let name = name.trim().to_lowercase().replace([' ', '-', '\u{a0}'], "_");
    (name, unit.to_owned())
}

/// Each of the first lines, split at each separator that it holds.
fn candidates(text: &str) -> impl Iterator<Item = Header> {
    let lines = text.split_inclusive('\n').take(SEARCH_LINES).zip(1..);
    let placed = lines.scan(0, |end, (row, line)| {
        *end += row.len();
        Some((row, line, *end))
    });
    placed.filter(|(row, ..)| row.len() <= HEADER_BYTES).flat_map(|(row, line, end)| {
        // Spaces separate only where nothing else does, so prose is rarely taken for a header.
        let holds = |separator: &u8| row.as_bytes().contains(separator);
        let spaced = !SEPARATORS.iter().any(|s| *s != b' ' && holds(s));
        let used =
            SEPARATORS.into_iter().filter(move |s| if *s == b' ' { spaced } else { holds(s) });
        used.filter_map(move |separator| {
            let record = reader(row, separator).into_records().next()?.ok()?;
            let cells = cells(&record, separator).map(name_and_unit).collect();
            Some(Header { line, end, separator, cells })
        })
    })
}
