//! What the first lines of a table show of the rows below its header.

use std::collections::BTreeSet;

use super::header::{Header, is_blank, split};
use super::number::Numbers;

/// The cells of those of `lines` that hold numbers.
pub fn rows(lines: &[String], separator: u8) -> impl Iterator<Item = Vec<String>> {
    let rows = lines.iter().filter(|line| !is_blank(line)).map(move |line| split(line, separator));
    rows.filter(|cells| cells.iter().any(|cell| number(cell).is_some()))
}

fn number(cell: &str) -> Option<f64> {
    Numbers::default().parse(cell, 0).ok()
}

fn filled(cells: &[String]) -> usize {
    cells.iter().rposition(|cell| !cell.is_empty()).map_or(0, |last| last + 1)
}

/// The numbers in the column with this `index`.
pub fn column(lines: &[String], separator: u8, index: usize) -> impl Iterator<Item = f64> {
    rows(lines, separator).filter_map(move |cells| number(cells.get(index)?))
}

/// Whether the column with this `index` holds a few values, and another in most `rows` than in the one before.
pub fn takes_turns(rows: &[Vec<String>], index: usize) -> bool {
    let values: BTreeSet<_> = rows.iter().map(|cells| cells.get(index)).collect();
    let changes = rows.windows(2).filter(|pair| pair[0].get(index) != pair[1].get(index));
    4 * values.len() <= rows.len() && 2 * changes.count() > rows.len()
}

/// Whether the numbers of `line` count the rows `below` it, and perhaps their columns.
pub fn is_count(line: &Header, below: &[String]) -> bool {
    let counts = line.cells.iter().filter(|cell| !cell.label.is_empty());
    let counts: Option<Vec<usize>> = counts.map(|cell| cell.label.parse().ok()).collect();
    let Some(first) = below.iter().find(|line| !is_blank(line)) else { return false };
    let row = Header::widest(first);
    let (width, seen) = (filled(&row), below.iter().filter(|line| !is_blank(line)).count());
    let rows = below.iter().filter(|line| !is_blank(line)).take(3);
    let has_fraction =
        rows.flat_map(|line| Header::widest(line)).any(|cell| cell.contains(['.', ',']));
    match counts.as_deref() {
        Some(counts) if counts.len() < width => true,
        Some(counts) => {
            has_fraction
                && counts.contains(&width)
                && counts.iter().any(|&n| n >= seen.max(width + 1))
        }
        None => false,
    }
}

/// The number of cells in a row: that of `header`, or more if all the rows `below` have further ones.
///
/// The error is the cause, where those may have shifted the others.
pub fn width(header: &Header, below: &[String]) -> Result<usize, String> {
    let named = header.cells.len();
    let rows: Vec<_> = rows(below, header.separator).collect();
    let widths = || rows.iter().map(|cells| filled(cells));
    let Some(least) = widths().min().filter(|&least| least > named) else { return Ok(named) };
    let cause = format!("{} cells, but the header has {named}", filled(&rows[0]));
    let is_whole = |cell: &str| cell.trim_start_matches('-').bytes().all(|b| b.is_ascii_digit());
    if header.separator == b',' {
        let is_grouped = |pair: &[String]| {
            let (lead, next) = (pair[0].trim_start_matches('-'), pair[1].split('.').next());
            (1..=3).contains(&lead.len()) && is_whole(lead) && next.is_some_and(|n| n.len() == 3)
        };
        if !rows.iter().flatten().any(|cell| cell.contains('.')) {
            return Err(cause + "; with decimal commas, separate the cells by semicolons");
        } else if rows.iter().all(|cells| cells[..=named].windows(2).any(is_grouped)) {
            return Err(cause + "; write numbers without thousands separators");
        }
    }
    let firsts: Vec<_> = rows.iter().map(|cells| cells[0].parse::<u64>().ok()).collect();
    let counts = firsts.windows(2).all(|pair| pair[0].is_some_and(|n| pair[1] == n.checked_add(1)));
    let is_label = rows.iter().all(|cells| number(&cells[0]).is_none());
    match least == named + 1 && (counts && firsts[0].is_some() || is_label) {
        true => Err(cause + "; the first seems to name the row, so give it a title too"),
        false => Ok(widths().max().unwrap_or(least)),
    }
}
