//! Finds the cell of a header that one of our columns is read from.

use super::columns::{self, Column, Names};
use super::header::{Cell, Header};
use super::units::{Quantity, Unit, squashed};
use crate::formats::excerpt;

/// How a column was found, the surest way last.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Match {
    /// By a synonym, or with its unit as a suffix.
    Likely,
    Exact,
    /// By the user, who counts the columns.
    Counted,
    /// By the user, who gives its header.
    Named,
}

/// Where a file holds one of our columns, and how.
#[derive(Clone, Debug)]
pub struct Source {
    /// Our name.
    pub column: String,
    /// The file's name, or the position as text.
    pub label: String,
    /// Unless the file and the user are both silent.
    pub unit: Option<Unit>,
    pub(super) found_by: Match,
    /// Position in a row of the file.
    pub(super) index: usize,
    pub(super) quantity: Quantity,
    /// Whether the user gave the unit, which then overrules the file's.
    pub(super) has_given_unit: bool,
    /// Why the column cannot be read.
    pub(super) fault: Option<String>,
    /// The user's factor, which is −1 for a `-`.
    pub(super) scale: f64,
    /// What names the cell in an option.
    pub(super) address: String,
    pub(super) key: &'static str,
}

impl Source {
    /// The source of `column` in `header`, if there is one.
    pub(super) fn find(header: &Header, column: &str, names: &Names) -> Option<Self> {
        let known = Column::called(column);
        let at = |index: usize, found_by| Self {
            column: column.to_owned(),
            label: header.cells[index].label.clone(),
            unit: None,
            found_by,
            index,
            quantity: known.quantity,
            has_given_unit: false,
            fault: None,
            scale: 1.0,
            address: header.address(&header.cells[index]),
            key: names.key,
        };
        let (mut source, unit) = match names.given.get(column) {
            Some(text) => {
                let (index, found_by, scale, unit) = named(header, text.trim())?;
                let mut source =
                    Self { scale, has_given_unit: !unit.is_empty(), ..at(index, found_by) };
                if found_by == Match::Counted {
                    source.label = (index + 1).to_string();
                    source.address.clone_from(&source.label);
                }
                (source, unit)
            }
            None => {
                let (index, found_by, rival) = recognised(header, column, &known)?;
                let mut source = at(index, found_by);
                source.fault = rival.map(|rival| source.ambiguity(rival));
                (source, "")
            }
        };
        let cell = &header.cells[source.index];
        match [unit, &cell.unit].into_iter().find(|unit| !unit.is_empty()) {
            Some(unit) => source.set_unit(unit),
            None => source.unit = cell.suffixes(known.quantity).next().map(|(_, unit)| unit),
        }
        Some(source)
    }

    pub(super) fn set_unit(&mut self, text: &str) {
        self.unit = self.quantity.unit(text);
        if self.unit.is_none() {
            let known: Vec<_> = self.quantity.units().iter().map(|unit| unit.0).collect();
            let (text, column, option) = (excerpt(text), &self.column, self.with_unit(known[0]));
            let known = known.join(", ");
            self.fault = Some(format!(
                "`{text}` is not a unit of `{column}`; known are {known}; give one as in {option}"
            ));
        }
    }

    /// From the file's numbers to SI units.
    pub fn factor(&self) -> f64 {
        self.scale * self.unit.map_or(1.0, |unit| unit.2)
    }

    /// Whether the user said where the column is.
    pub fn is_named(&self) -> bool {
        self.found_by > Match::Exact
    }

    /// The option that states `unit` for this column.
    pub fn with_unit(&self, unit: &str) -> String {
        self.option(&self.column, 1.0, Some(unit))
    }

    /// The option that turns the column's sign, and states `unit` if there is one.
    pub fn mirrored(&self, unit: Option<&str>) -> String {
        self.option(&self.column, -1.0, unit)
    }

    /// The option that reads the same cells as our column `other`.
    pub fn read_as(&self, other: &str) -> String {
        self.option(other, 1.0, None)
    }

    /// The option that reads these cells as `column`, times `factor`, and in `unit` if there is one.
    pub fn option(&self, column: &str, factor: f64, unit: Option<&str>) -> String {
        let unit = unit.or(self.unit.map(|unit| unit.0));
        let has_unit = self.quantity.unit(&Cell::new(&self.address).unit).is_some()
            && self.address.matches(['[', '(']).count() == 1;
        let name = self.address.split(['[', '(']).next().filter(|_| has_unit);
        let name = name.unwrap_or(&self.address).trim();
        let unit = unit.map_or(String::new(), |unit| format!(" [{unit}]"));
        columns::option(self.key, column, &scaled(factor * self.scale, &(name.to_owned() + &unit)))
    }

    /// What a user would give for these cells, times `factor`.
    pub fn given(&self, factor: f64) -> String {
        let unit = self.unit.filter(|_| self.has_given_unit);
        let unit = unit.map_or(String::new(), |unit| format!(" [{}]", unit.0));
        scaled(factor * self.scale, &format!("{}{unit}", self.address))
    }

    /// The unit in which its numbers would be `factor` times as large, if there is another.
    pub fn unit_times(&self, factor: f64) -> Option<&'static str> {
        let size = factor * self.unit.map_or(1.0, |unit| unit.2);
        let is_it = |unit: &&Unit| factor != 1.0 && (unit.2 / size - 1.0).abs() < 1e-4;
        self.quantity.units().iter().find(is_it).map(|unit| unit.0)
    }

    pub fn is_same_cell(&self, other: &Self) -> bool {
        self.index == other.index
    }

    fn ambiguity(&self, rival: &Cell) -> String {
        let Self { column, label, .. } = self;
        if label.eq_ignore_ascii_case(&rival.label) {
            let option = columns::option(self.key, column, &(self.index + 1).to_string());
            return format!("two columns are called `{column}`; rename one, or count it: {option}");
        }
        let option = columns::option(self.key, column, &self.address);
        let (label, rival) = (excerpt(label), excerpt(&rival.label));
        format!("two columns could be `{column}`, `{label}` and `{rival}`; choose as in {option}")
    }
}

fn scaled(factor: f64, text: &str) -> String {
    match factor {
        1.0 => text.to_owned(),
        -1.0 => format!("-{text}"),
        _ => format!("{factor}*{text}"),
    }
}

/// Like `reads `t` as time, `psi` as yaw`, if any of `sources` was only likely.
pub fn guesses<'a>(sources: impl IntoIterator<Item = &'a Source>) -> Option<String> {
    let mut guesses: Vec<String> = Vec::new();
    for source in sources.into_iter().filter(|source| source.found_by == Match::Likely) {
        let guess = format!("`{}` as {}", excerpt(&source.label), source.column);
        if !guesses.contains(&guess) {
            guesses.push(guess);
        }
    }
    (!guesses.is_empty()).then(|| format!("reads {}", guesses.join(", ")))
}

/// The cell that the user's `text` means, their factor, and the unit that they give.
fn named<'a>(header: &Header, text: &'a str) -> Option<(usize, Match, f64, &'a str)> {
    let titled = |title: &str| {
        let wanted = Cell::new(title);
        let cells = || header.cells.iter().map(|cell| (!cell.words.is_empty()).then_some(cell));
        let has = |same: &dyn Fn(&Cell) -> bool| cells().position(|cell| cell.is_some_and(same));
        has(&|cell| cell.label == wanted.label)
            .or_else(|| has(&|cell| cell.label.eq_ignore_ascii_case(&wanted.label)))
            .or_else(|| has(&|cell| wanted.unit.is_empty() && cell.name == wanted.name))
            .map(|index| (index, Match::Named))
    };
    let counted = |title: &str| {
        let index = title.trim().parse::<usize>().ok()?.checked_sub(1)?;
        (index < header.cells.len()).then_some((index, Match::Counted))
    };
    let with_unit = |text: &'a str| {
        let (title, unit) = text.strip_suffix([']', ')'])?.rsplit_once(['[', '('])?;
        Some((titled(title).or_else(|| counted(title))?, unit))
    };
    let find = |text: &'a str| {
        let whole = titled(text).or_else(|| counted(text));
        whole.map(|place| (place, "")).or_else(|| with_unit(text))
    };
    let times = || {
        let (factor, rest) = text.split_once('*')?;
        let factor = factor.trim().parse::<f64>().ok().filter(|factor| factor.is_normal())?;
        Some((find(rest.trim_start())?, factor))
    };
    let plain = find(text).map(|found| (found, 1.0));
    let (((index, by), unit), factor) =
        plain.or_else(|| Some((find(text.strip_prefix('-')?)?, -1.0))).or_else(times)?;
    Some((index, by, factor, unit))
}

/// The cell that is most like `column`, and another that is as like it.
fn recognised<'a>(
    header: &'a Header,
    column: &str,
    known: &Column,
) -> Option<(usize, Match, Option<&'a Cell>)> {
    let ranked = header.cells.iter().enumerate().filter(|(_, cell)| !cell.words.is_empty());
    let mut ranked: Vec<_> =
        ranked.filter_map(|(index, cell)| Some((rank(cell, column, known)?, index))).collect();
    ranked.sort();
    let &(best, index) = ranked.first()?;
    // `speed_kmh` beside `speed_mps` is the same signal twice.
    let rival =
        ranked.get(1).filter(|next| next.0 == best && !matches!(best, Rank::Synonym(_, false)));
    let found_by = if best == Rank::Exact { Match::Exact } else { Match::Likely };
    Some((index, found_by, rival.map(|&(_, index)| &header.cells[index])))
}

/// How well a title fits, the best first. The numbers are places among the synonyms.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Rank {
    Exact,
    /// And whether it lacks a suffix.
    Synonym(usize, bool),
    /// The end of a path such as `gps.latitude`.
    Tail(usize),
}

fn rank(cell: &Cell, column: &str, known: &Column) -> Option<Rank> {
    if cell.name == column {
        return Some(Rank::Exact);
    }
    let place = |name: &str| known.synonyms.iter().position(|synonym| synonym == name);
    let whole = place(&cell.words.concat()).map(|place| Rank::Synonym(place, true));
    let suffixed =
        cell.suffixes(known.quantity).filter_map(|(at, _)| place(&cell.words[..at].concat()));
    // A last `x` is as often that of an orientation or a force.
    let tails = cell.name.match_indices('.').map(|(at, _)| squashed(&cell.name[at..]));
    let tails = tails.filter(|tail| tail.len() > 1).filter_map(|tail| place(&tail));
    suffixed
        .map(|place| Rank::Synonym(place, false))
        .chain(whole)
        .chain(tails.map(Rank::Tail))
        .min()
}
