//! Reads lines as rows of column names.

use std::io::Read;

use super::columns::Column;
use super::layout;
use super::units::{Quantity, Unit, squashed};

const SEPARATORS: [u8; 5] = [b',', b';', b'\t', b'|', b' '];
/// What a comment starts with.
pub const COMMENT_MARKS: [&str; 3] = ["#", "%", "//"];

/// A line read as column names.
pub struct Header {
    /// Counted from 1.
    pub line: usize,
    /// Of the rows below it.
    pub separator: u8,
    pub cells: Vec<Cell>,
}

/// A column's title.
pub struct Cell {
    /// As written.
    pub label: String,
    /// In lower case, without what stands in brackets: `Theta Std [deg]` is `theta_std`.
    pub name: String,
    /// What stands in brackets, or in a row of units that is not among the rows.
    pub unit: String,
    /// The name, split at punctuation and in camelCase. Empty for a number.
    pub words: Vec<String>,
    /// What a row of units has below it.
    below: String,
}

impl Header {
    /// Each of `lines`, split at each separator that it holds; but for those that count the rows, or
    /// give the units of another.
    pub fn candidates(lines: &[String]) -> Vec<Self> {
        let mut headers: Vec<Self> = Vec::new();
        for (index, line) in lines.iter().enumerate() {
            let below = lines[index + 1..].iter().find(|line| !is_blank(line));
            for separator in separators(line) {
                let mut header = Self::new(line, index + 1, separator);
                if let Some(row) = below.filter(|_| is_comment(line)) {
                    header.fit_comment_to(row);
                }
                headers.extend((!layout::is_count(&header, &lines[index + 1..])).then_some(header));
            }
        }
        // From the end, so that a row below the titles goes before one above them.
        for index in (0..headers.len()).rev() {
            if headers[index].holds_units() {
                let units = headers.remove(index);
                let is_read = !is_comment(&lines[units.line - 1]);
                let titled = headers.iter_mut().filter(|header| header.goes_with(&units, is_read));
                if titled.map(|header| header.take_units(&units, is_read)).count() == 0 {
                    headers.insert(index, units);
                }
            }
        }
        headers
    }

    /// The cells of `line`, at the separator that gives the most.
    pub fn widest(line: &str) -> Vec<String> {
        let ways = separators(line).map(|separator| split(line, separator));
        ways.max_by_key(Vec::len).unwrap_or_default()
    }

    /// Whether its cells are units, and no titles. A wide log has many that we do not know.
    fn holds_units(&self) -> bool {
        let labels = self.cells.iter().map(|cell| cell.label.trim_matches(['[', ']', '(', ')']));
        let labels: Vec<_> = labels.filter(|label| !squashed(label).is_empty()).collect();
        let is_number = |label: &str| Cell::new(label).words.is_empty();
        let is_unit = |label: &&&str| {
            let is_ratio = label.contains(['/', '%']) && !label.contains([' ', '[', '(', '_']);
            !is_number(label) && (is_known(label) || is_ratio)
        };
        // These are as often titles.
        let is_sure = |label: &&&str| !["s", "g"].contains(&label.to_lowercase().as_str());
        let units = || labels.iter().filter(is_unit);
        let sure = units().filter(is_sure).filter(|label| is_known(label)).count();
        self.cells.len() > 1
            && labels.iter().all(|label| *label == "1" || !is_number(label))
            && units().any(|label| is_known(label))
            && (2 * units().count() > labels.len() || sure > 1 && 4 * sure >= labels.len())
    }

    /// Whether these are the titles of the `units`. Any that are not read with the rows may be a remark,
    /// so those must suit them.
    fn goes_with(&self, units: &Self, is_read: bool) -> bool {
        const REACH: usize = 3;
        let suits = |(cell, unit): (&Cell, &Cell)| {
            let quantity = Column::quantity_of(&cell.words.concat());
            !is_known(&unit.label) || quantity.is_none_or(|q| q.unit(&unit.label).is_some())
        };
        (is_read && units.line > self.line || self.cells.iter().zip(&units.cells).all(suits))
            && self.separator == units.separator
            && self.line.abs_diff(units.line) <= REACH
            && self.cells.len() >= units.cells.len()
            && 2 * self.cells.iter().filter(|c| !c.words.is_empty()).count() > self.cells.len()
    }

    /// `units` that are below and `is_read` come again with the rows. Any others count like brackets.
    fn take_units(&mut self, units: &Self, is_read: bool) {
        for (cell, unit) in self.cells.iter_mut().zip(&units.cells) {
            let is_below = is_read && units.line > self.line;
            let slot = if is_below { &mut cell.below } else { &mut cell.unit };
            if slot.is_empty() && !["unit", "units"].contains(&unit.name.as_str()) {
                *slot = unit.label.trim_matches([' ', '[', ']', '(', ')', '-']).to_owned();
            }
        }
    }

    /// What names `cell` in an option: its title, or its number if a shell would change that.
    pub fn address(&self, cell: &Cell) -> String {
        let is_plain = |c: char| !(c.is_control() || "\"$`\\!%".contains(c));
        let mut same = self.cells.iter().filter(|other| other.label == cell.label);
        let is_first = same.next().is_some_and(|first| std::ptr::eq(first, cell));
        match self.cells.iter().position(|other| std::ptr::eq(other, cell)) {
            Some(index) if !(is_first && cell.label.chars().all(is_plain)) => {
                (index + 1).to_string()
            }
            _ => cell.label.clone(),
        }
    }

    fn new(text: &str, line: usize, separator: u8) -> Self {
        let mut labels: Vec<String> = Vec::new();
        for cell in split(text, separator) {
            match labels.last_mut() {
                Some(last) if separator == b' ' && cell.starts_with(['[', '(']) => {
                    *last = format!("{last} {cell}");
                }
                _ => labels.push(cell),
            }
        }
        Self { line, separator, cells: labels.iter().map(|label| Cell::new(label)).collect() }
    }

    /// A header inside a comment may have a preface, and other separators than its first `row`.
    fn fit_comment_to(&mut self, row: &str) {
        if !row.as_bytes().contains(&self.separator) {
            self.separator = separators(row).next().unwrap_or(self.separator);
        }
        let is_preface = |cell: &Cell| cell.label.is_empty() || cell.label.ends_with(':');
        let extra = self.cells.len().saturating_sub(split(row, self.separator).len());
        if self.cells[..extra].last().is_some_and(is_preface) {
            self.cells.drain(..extra);
        } else if let Some((_, label)) = self.cells.first().and_then(|c| c.label.split_once(": ")) {
            self.cells[0] = Cell::new(label);
        }
    }
}

impl Cell {
    pub fn new(label: &str) -> Self {
        let label = label.trim_start_matches(['#', '%', '/']).trim();
        let (name, unit) = label.split_at(label.find(['[', '(']).unwrap_or(label.len()));
        // As in `Speed (GPS) [km/h]`.
        let unit = unit.rfind('[').filter(|_| unit.ends_with(']')).map_or(unit, |at| &unit[at..]);
        let is_number = name.replace(',', ".").trim().parse::<f64>().is_ok();
        Self {
            label: label.to_owned(),
            name: name.trim().to_lowercase().replace([' ', '-', '\u{a0}'], "_"),
            unit: unit.trim_matches([' ', '[', ']', '(', ')', '-']).to_owned(),
            words: if is_number { Vec::new() } else { words(name) },
            below: String::new(),
        }
    }

    /// The unit in its brackets, or in the row below; else nothing.
    pub fn stated_unit(&self) -> &str {
        if self.unit.is_empty() { &self.below } else { &self.unit }
    }

    /// The ways to read the words as a name and a unit of `quantity`, as `x_m` or `v in km/h`.
    pub fn suffixes(&self, quantity: Quantity) -> impl Iterator<Item = (usize, Unit)> {
        const LONGEST_UNIT: usize = 4;
        let words = &self.words;
        (words.len().saturating_sub(LONGEST_UNIT).max(1)..words.len()).filter_map(move |at| {
            let unit = words[at..].strip_prefix(&["in".to_owned()]).unwrap_or(&words[at..]);
            Some((at, quantity.unit(&unit.concat())?))
        })
    }
}

fn is_known(unit: &str) -> bool {
    Quantity::ALL.iter().any(|quantity| quantity.unit(unit).is_some())
}

fn words(name: &str) -> Vec<String> {
    let mut spaced = String::new();
    let mut after_lower = false;
    for character in name.chars() {
        if after_lower && character.is_uppercase() {
            spaced.push(' ');
        }
        after_lower = character.is_lowercase();
        spaced.push(if character.is_alphanumeric() || character == '°' { character } else { ' ' });
    }
    spaced.split_whitespace().map(squashed).collect()
}

/// Whether `line` is empty or a comment.
pub fn is_blank(line: &str) -> bool {
    line.trim().is_empty() || is_comment(line)
}

fn is_comment(line: &str) -> bool {
    COMMENT_MARKS.iter().any(|mark| line.trim_start_matches([' ', '"']).starts_with(mark))
}

/// Spaces separate only where nothing else does, so prose is rarely taken for a header.
fn separators(line: &str) -> impl Iterator<Item = u8> {
    let holds = |separator: &u8| line.as_bytes().contains(separator);
    let spaced = !SEPARATORS.iter().any(|s| *s != b' ' && holds(s));
    SEPARATORS.into_iter().filter(move |s| if *s == b' ' { spaced } else { holds(s) })
}

pub fn split(line: &str, separator: u8) -> Vec<String> {
    let record = reader(line.as_bytes(), separator).into_records().flatten().next();
    record.map_or(Vec::new(), |record| cells(&record, separator).map(Into::into).collect())
}

/// A reader of rows of any length.
pub fn reader<R: Read>(text: R, separator: u8) -> csv::Reader<R> {
    csv::ReaderBuilder::new()
        .delimiter(separator)
        .has_headers(false)
        .flexible(true)
        .from_reader(text)
}

/// A row's trimmed cells. A run of spaces is one separator.
pub fn cells(row: &csv::StringRecord, separator: u8) -> impl Iterator<Item = &str> {
    row.iter().filter(move |cell| separator != b' ' || !cell.is_empty()).map(|cell| {
        cell.trim_matches(|c: char| c.is_whitespace() || matches!(c, '"' | '\u{feff}' | '\u{200b}'))
    })
}
