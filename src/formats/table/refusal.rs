//! Says which columns a file lacks, which it has, and how to name them.

use std::cmp::Reverse;
use std::path::Path;

use super::columns::{COLUMN_OPTION, Column, Names, UNKNOWN, option};
use super::guess::{guess, is_of_another};
use super::header::{Cell, Header};
use super::layout;
use super::source::Source;
use crate::formats::{Error, excerpt, nearest};

/// The most layouts and titles that a message lists.
const LISTED_LAYOUTS: usize = 4;
const LISTED_TITLES: usize = 60;
/// A column with a larger number holds no road's curvature, 1/m.
const TIGHTEST: f64 = 0.5;

/// Why none of the `headers`, which are readings of the first `lines`, has one of `layouts`.
pub fn no_header(
    path: &Path,
    lines: &[String],
    headers: &[Header],
    layouts: &[&[&str]],
    names: &Names,
) -> Error {
    let listed =
        layouts.iter().take(LISTED_LAYOUTS).map(|layout| format!("`{}`", layout.join(",")));
    let expected =
        format!("expected a header row with {}", listed.collect::<Vec<_>>().join(" or "));
    let Some(first) = lines.iter().map(|line| line.trim()).find(|line| !line.is_empty()) else {
        return Error::new(path, format!("is empty, or has no lines; {expected}"));
    };
    if first.starts_with(['<', '{']) {
        return Error::new(path, format!("is of an unknown kind, XML or JSON; {expected}"));
    }
    let pairs = headers.iter().flat_map(|header| layouts.iter().map(move |l| (header, *l)));
    let nearest = pairs.min_by_key(|&(header, layout)| {
        let named = layout.iter().filter(|column| names.has(column)).count();
        let found = layout.iter().filter(|column| Source::find(header, column, names).is_some());
        let found = found.count();
        let likely = layout.iter().filter(|column| by_unit(header, column).is_some()).count();
        // A title above the table has many words, but not as many cells as the last line.
        let mut lasts = headers.iter().rev().take_while(|h| h.line == lines.len());
        let width = lasts.find(|h| h.separator == header.separator).map_or(0, |h| h.cells.len());
        let (fits_rows, titled) = (width == header.cells.len(), titles(header).count().min(2));
        // Rows may have cells beyond the last title.
        let is_short = header.separator != b' ' && titled == 2 && width > header.cells.len();
        Reverse((named, found, fits_rows && titled > 0, is_short, fits_rows, titled, likely))
    });
    let Some((header, layout)) = nearest else {
        return Error::at(path, 1, format!("{expected}, found `{}`", excerpt(first)));
    };
    if titles(header).next().is_none() {
        let counted = |layout: &&[&str]| {
            let options = layout.iter().zip(1..).map(|(c, n)| option(names.key, c, &n.to_string()));
            options.collect::<Vec<_>>().join(" ")
        };
        let may_fit = |layout: &&&[&str]| {
            layout.iter().enumerate().all(|(place, &column)| {
                let mut values = layout::column(&lines[header.line..], header.separator, place);
                match column {
                    "time" => values.next().is_none_or(|first| values.any(|value| value > first)),
                    "curvature" => values.all(|value| value.abs() < TIGHTEST),
                    "latitude" | "longitude" => values.next().is_some_and(|first| {
                        first.abs() > 1.0 && values.all(|value| (value - first).abs() < 1.0)
                    }),
                    _ => true,
                }
            })
        };
        let options: Vec<_> = layouts.iter().filter(may_fit).take(2).map(counted).collect();
        let (first, options) = (excerpt(lines[header.line - 1].trim()), options.join(", or "));
        let mut cause = format!("{expected}, found `{first}`; add one");
        cause.extend((!options.is_empty()).then(|| format!(", or count the columns: {options}")));
        return Error::at(path, header.line, cause);
    }
    let missing = lacking(header, layout, names);
    let cause = match missing.iter().find(|column| names.has(column)) {
        Some(column) => no_such_title(header, column, names),
        None => {
            let mut options = suggestions(header, &missing, names);
            let is_open = options.matches(UNKNOWN).count() == missing.len()
                && layout == layouts[0]
                && !layout.iter().any(|column| names.has(column));
            if let Some(other) = layouts.get(1).filter(|_| is_open) {
                let other = suggestions(header, &lacking(header, other, names), names);
                options.extend((other != options).then(|| format!(", or {other}")));
            }
            let lacks: Vec<_> = missing.iter().map(|column| format!("`{column}`")).collect();
            let (lacks, found) = (lacks.join(", "), listing(header));
            format!("no column {lacks}; {expected}, found {found}; name yours as in {options}")
        }
    };
    Error::at(path, header.line, cause)
}

/// Why the user's name for `column` is of no use.
pub fn no_such_title(header: &Header, column: &str, names: &Names) -> String {
    let (key, given) = (names.key, excerpt(&names.given[column]));
    let dot = if key == COLUMN_OPTION { ' ' } else { '.' };
    format!("{key}{dot}{column} is `{given}`, but the columns are {}", listing(header))
}

fn lacking<'a>(header: &Header, layout: &[&'a str], names: &Names) -> Vec<&'a str> {
    layout.iter().copied().filter(|column| Source::find(header, column, names).is_none()).collect()
}

fn titles(header: &Header) -> impl Iterator<Item = &Cell> {
    header.cells.iter().filter(|cell| !cell.words.is_empty())
}

fn listing(header: &Header) -> String {
    let mut titles: Vec<_> = titles(header).map(|c| format!("`{}`", excerpt(&c.label))).collect();
    if titles.len() > LISTED_TITLES {
        let more = titles.split_off(LISTED_TITLES).len();
        titles.push(format!("and {more} more"));
    }
    titles.join(", ")
}

fn suggestions(header: &Header, columns: &[&str], names: &Names) -> String {
    let mut taken = Vec::new();
    let options = columns.iter().map(|column| {
        let title = likeliest(header, column).filter(|cell| !taken.contains(&&cell.label));
        taken.extend(title.map(|cell| &cell.label));
        option(names.key, column, &suggestion(header, column, title))
    });
    options.collect::<Vec<_>>().join(" ")
}

/// The title that is most like `column`.
pub fn likeliest<'a>(header: &'a Header, column: &str) -> Option<&'a Cell> {
    let known = Column::called(column);
    let mistyped = nearest(column, titles(header).map(|cell| &cell.name));
    let mistyped = titles(header).find(|cell| column.len() > 1 && Some(&*cell.name) == mistyped);
    let mentions = |cell: &&Cell| cell.words.iter().any(|word| known.synonyms.contains(word));
    let mentioned = || titles(header).filter(|cell| !is_of_another(cell)).find(mentions);
    let suited = by_unit(header, column).filter(|cell| !is_of_another(cell));
    mistyped.or_else(|| guess(header, column)).or_else(mentioned).or(suited)
}

/// The value to start from for naming `column`: its likeliest `title`, and a unit to check.
fn suggestion(header: &Header, column: &str, title: Option<&Cell>) -> String {
    let quantity = Column::called(column).quantity;
    let address = title.map_or(UNKNOWN.into(), |cell| header.address(cell));
    let suffix = title.and_then(|cell| cell.suffixes(quantity).next());
    match title.is_some_and(|cell| !cell.stated_unit().is_empty()) {
        true => address,
        false => format!("{address} [{}]", suffix.map_or(quantity.units()[0], |(_, unit)| unit).0),
    }
}

/// The only title whose unit suits `column`.
fn by_unit<'a>(header: &'a Header, column: &str) -> Option<&'a Cell> {
    let quantity = Column::called(column).quantity;
    let mut suited = titles(header).filter(|cell| {
        quantity.unit(cell.stated_unit()).is_some() || cell.suffixes(quantity).next().is_some()
    });
    suited.next().filter(|_| suited.next().is_none())
}
