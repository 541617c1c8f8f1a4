//! An open table whose header is still to be found.

use std::cmp::Reverse;
use std::collections::BTreeSet;
use std::io::{BufRead, Cursor, Read};
use std::path::{Path, PathBuf};

use super::columns::{Names, option};
use super::guess::guess;
use super::header::{Header, is_blank};
use super::rows::{Rows, Tolerance, decoded};
use super::source::{Match, Source};
use super::units::squashed;
use super::{layout, refusal};
use crate::formats::text::unreadable;
use crate::formats::{Error, Kind, Result, open_text};

/// How far down a header is looked for, in lines and in bytes.
const SEARCH_LINES: usize = 200;
const SEARCH_BYTES: u64 = 2_000_000;

/// The columns that a reader asks for, by our names.
#[derive(Clone, Copy)]
pub struct Request<'a> {
    /// Sets of columns, of which the file must have one. Among equals, the first is read.
    pub layouts: &'a [&'a [&'a str]],
    /// Read if they are there.
    pub optional: &'a [&'a str],
    pub names: &'a Names,
    pub tolerance: fn(&str) -> Tolerance,
}

impl<'a> Request<'a> {
    /// Asks for one of `layouts`, with a number in every cell.
    pub fn new(layouts: &'a [&'a [&'a str]], names: &'a Names) -> Self {
        Self { layouts, optional: &[], names, tolerance: |_| Tolerance::None }
    }
}

pub struct Sheet {
    path: PathBuf,
    /// The first lines, and all that follows them.
    head: Vec<String>,
    rest: Box<dyn BufRead>,
    headers: Vec<Header>,
}

impl Sheet {
    pub fn open(path: &Path) -> Result<Self> {
        let mut text = open_text(path, Kind::Table)?.take(SEARCH_BYTES);
        let (mut head, mut line) = (Vec::new(), Vec::new());
        while head.len() < SEARCH_LINES
            && text.read_until(b'\n', &mut line).map_err(|error| unreadable(path, &error))? > 0
            && text.limit() > 0
        {
            head.push(decoded(&line).into_owned());
            line.clear();
        }
        let (headers, rest) =
            (Header::candidates(&head), Cursor::new(line).chain(text.into_inner()));
        Ok(Self { path: path.to_owned(), head, rest: Box::new(rest), headers })
    }

    pub fn path(&self) -> &Path {
        &self.path
    }

    /// The sources of the one of `layouts` that would be read, if the file has any.
    pub fn find(&self, layouts: &[&[&str]], names: &Names) -> Option<Vec<Source>> {
        self.best(layouts, names).map(|(_, sources)| sources)
    }

    /// The source of `column` in the header that has the time: as [`Self::find`] has it, or else under a
    /// title that holds more than its name, if it `may_guess`.
    pub fn beside_time(&self, column: &str, names: &Names, may_guess: bool) -> Option<Source> {
        let header =
            self.best(&[&["time"]], names).map(|best| best.0).or_else(|| self.fullest())?;
        Source::find(header, column, names).or_else(|| {
            let cell = guess(header, column).filter(|_| may_guess && !names.has(column))?;
            let given = [(column.to_owned(), header.address(cell))].into();
            let source = Source::find(header, column, &Names { key: names.key, given })?;
            Some(Source { found_by: Match::Likely, ..source })
        })
    }

    /// Whether a title hints at `column`, by its words or its unit.
    pub fn hints_at(&self, column: &str) -> bool {
        self.fullest().is_some_and(|header| refusal::likeliest(header, column).is_some())
    }

    /// The options that read the vehicle from a title that `request` leaves unread, and whose cells take turns.
    pub fn options_for_vehicle(&self, request: Request) -> Vec<String> {
        const MOST: usize = 3;
        let Ok((header, sources)) = self.select(request) else { return Vec::new() };
        let unread = header.cells.iter().enumerate().filter(|(index, cell)| {
            !cell.words.is_empty() && sources.iter().all(|source| source.index != *index)
        });
        let rows: Vec<_> = layout::rows(&self.head[header.line..], header.separator).collect();
        let ids = unread.filter(|(index, _)| layout::takes_turns(&rows, *index)).take(MOST);
        ids.map(|(_, cell)| option(request.names.key, "vehicle", &header.address(cell))).collect()
    }

    /// The header with the most titles.
    fn fullest(&self) -> Option<&Header> {
        let titles = |header: &&Header| header.cells.iter().filter(|c| !c.words.is_empty()).count();
        self.headers.iter().rev().max_by_key(titles)
    }

    /// A quick test of whether any title holds a text, in any case and punctuation.
    pub fn mentions(&self) -> impl Fn(&str) -> bool + use<> {
        let titles = self.headers.iter().flat_map(|header| &header.cells);
        let titles: BTreeSet<_> = titles.map(|cell| cell.words.concat()).collect();
        move |text| {
            let text = squashed(text);
            titles.iter().any(|title| title.contains(&text))
        }
    }

    /// Whether the file has one of `layouts` under our own names.
    pub fn has_exactly(&self, layouts: &[&[&str]]) -> bool {
        let found = self.find(layouts, &Names::default());
        found.is_some_and(|sources| sources.iter().all(|s| s.found_by == Match::Exact))
    }

    /// Whether the file has one of `layouts`, and no other column.
    pub fn has_only(&self, layouts: &[&[&str]]) -> bool {
        let found = self.best(layouts, &Names::default());
        found.is_some_and(|(header, sources)| header.cells.len() == sources.len())
    }

    /// The rows of the file.
    pub fn rows(self, request: Request) -> Result<Rows> {
        let (header, sources) = self.select(request)?;
        let (above, below) = self.split(header, &sources);
        let form = self.form(header, above)?;
        let text = Box::new(below.chain(self.rest));
        Ok(Rows::new(self.path, text, above, form, sources, request.tolerance))
    }

    /// The first rows of the file, which leaves it open.
    pub fn preview(&self, request: Request) -> Result<Rows> {
        let (header, sources) = self.select(request)?;
        let (above, below) = self.split(header, &sources);
        let form = self.form(header, above)?;
        Ok(Rows::new(self.path.clone(), Box::new(below), above, form, sources, request.tolerance))
    }

    /// The most cells in a row, and their separator.
    fn form(&self, header: &Header, above: usize) -> Result<(usize, u8)> {
        let first = above + 1 + self.head[above..].iter().take_while(|l| is_blank(l)).count();
        let width = layout::width(header, &self.head[above..]);
        Ok((width.map_err(|cause| Error::at(&self.path, first, cause))?, header.separator))
    }

    /// The number of lines above the rows, and the rows among the first lines.
    fn split(&self, header: &Header, sources: &[Source]) -> (usize, Cursor<String>) {
        let above = header.line - usize::from(is_row(header, sources));
        (above, Cursor::new(self.head[above..].concat()))
    }

    /// The header, and the sources of the layout that fits best and of the optional columns.
    fn select(&self, request: Request) -> Result<(&Header, Vec<Source>)> {
        let Request { layouts, optional, names, tolerance } = request;
        let Some((header, mut sources)) = self.best(layouts, names) else {
            return Err(refusal::no_header(&self.path, &self.head, &self.headers, layouts, names));
        };
        let refuse = |cause: &str| Error::at(&self.path, header.line, cause);
        for column in layouts.concat().iter().chain(optional).filter(|column| names.has(column)) {
            if Source::find(header, column, names).is_none() {
                return Err(refuse(&refusal::no_such_title(header, column, names)));
            }
        }
        for source in optional.iter().filter_map(|column| Source::find(header, column, names)) {
            let is_taken = sources.iter().any(|other| other.index == source.index);
            let is_idle = source.fault.is_some() && tolerance(&source.column) == Tolerance::All;
            if !(is_taken || is_idle) {
                sources.push(source);
            }
        }
        match sources.iter().find_map(|source| source.fault.as_ref()) {
            Some(fault) => Err(refuse(fault)),
            None => Ok((header, sources)),
        }
    }

    /// What the user names counts most, then our own names, then the order of lines and layouts.
    fn best(&self, layouts: &[&[&str]], names: &Names) -> Option<(&Header, Vec<Source>)> {
        let counts = names.given.values().any(|text| text.contains(|c: char| c.is_ascii_digit()));
        let titled = |header: &&Header| counts || header.cells.iter().any(|c| !c.words.is_empty());
        let fits = self.headers.iter().filter(titled).flat_map(|header| {
            layouts.iter().filter_map(move |layout| {
                let sources = layout.iter().map(|column| Source::find(header, column, names));
                let sources = sources.collect::<Option<Vec<_>>>()?;
                let is_counted = sources.iter().all(|source| source.found_by == Match::Counted);
                (!is_counted || is_row(header, &sources)).then_some((header, sources))
            })
        });
        fits.min_by_key(|(_, sources)| {
            let named = sources.iter().filter(|source| source.is_named()).count();
            (Reverse(named), sources.iter().any(|source| source.found_by == Match::Likely))
        })
    }
}

/// Whether `header` is the first row of numbers, as where the user counts all columns.
fn is_row(header: &Header, sources: &[Source]) -> bool {
    sources
        .iter()
        .map(|source| &header.cells[source.index])
        .all(|cell| cell.words.is_empty() && cell.label.contains(|c: char| c.is_ascii_digit()))
}
