//! Numbers and dates as spreadsheets and loggers write them.

use toml::value::{Date, Datetime, Offset};

use crate::formats::excerpt;

/// What tools write for a value that they do not have, in lower case.
const GAPS: [&str; 14] = [
    "",
    "-",
    "--",
    "nan",
    "-nan",
    "+nan",
    "-nan(ind)",
    "na",
    "n/a",
    "#n/a",
    "#nv",
    "null",
    "none",
    "sna",
];

/// Whether `cell` stands for a missing value.
pub fn is_gap(cell: &str) -> bool {
    GAPS.iter().any(|gap| gap.eq_ignore_ascii_case(cell))
}

/// The seconds in an ISO 8601 time such as `2020-12-18T06:15:50.2Z`, from an arbitrary origin.
pub fn clock_time(cell: &str) -> Option<f64> {
    let Datetime { date, time, offset } = cell.replace(',', ".").parse().ok()?;
    let time = time?;
    let zone = match offset {
        Some(Offset::Custom { minutes }) => i32::from(minutes),
        _ => 0,
    };
    let minutes = 60 * i32::from(time.hour) + i32::from(time.minute) - zone;
    let seconds = 60 * minutes + i32::from(time.second.unwrap_or(0));
    let fraction = 1e-9 * f64::from(time.nanosecond.unwrap_or(0));
    Some(86_400.0 * f64::from(date.map_or(0, day_number)) + f64::from(seconds) + fraction)
}

/// Days since 1 January 1970.
fn day_number(Date { year, month, day }: Date) -> i32 {
    // In a year that starts in March, the leap day comes last.
    let (year, month) = (i32::from(year) - i32::from(month < 3), (i32::from(month) + 9) % 12);
    let leap_days = year / 4 - year / 100 + year / 400;
    365 * year + leap_days + (153 * month + 2) / 5 + i32::from(day) - 719_469
}

/// Reads the numbers of one file, which must agree on their decimal mark.
#[derive(Default)]
pub struct Numbers {
    /// The file's decimal mark and the line that first showed it.
    mark: Option<(char, usize)>,
    /// Whether a number showed that the mark does not group thousands.
    proven: bool,
    /// Whether a number had no mark, as in a file of grouped whole numbers.
    whole: bool,
}

impl Numbers {
    /// The finite number in `cell`, or the reason why there is none.
    pub fn parse(&mut self, cell: &str, line: usize) -> Result<f64, String> {
        let (value, mark) = match cell.parse::<f64>() {
            Ok(value) => (value, cell.contains('.').then_some('.')),
            Err(_) if cell.is_empty() => return Err("the cell is empty".into()),
            Err(_) => {
                localised(cell).ok_or_else(|| format!("`{}` is not a number", excerpt(cell)))?
            }
        };
        if !value.is_finite() {
            return Err(format!("`{}` is not a finite number", excerpt(cell)));
        }
        self.proven = self.proven || (mark.is_some() && !could_be_thousands(cell));
        self.whole |= mark.is_none();
        match (mark, self.mark) {
            (Some(mark), None) => self.mark = Some((mark, line)),
            (Some(mark), Some((first, first_line))) if mark != first => {
                return Err(format!(
                    "`{}` is ambiguous, since line {first_line} has `{first}` as its decimal \
                     mark; use one mark and no thousands separators",
                    excerpt(cell)
                ));
            }
            _ => {}
        }
        Ok(value)
    }

    /// The line and cause, if all the file's marks could as well group thousands, and would do so
    /// in the countries that use its `separator`.
    pub fn doubt(&self, separator: u8) -> Option<(usize, String)> {
        let (mark, line) = self.mark.filter(|_| self.whole && !self.proven)?;
        let cause = format!(
            "ambiguous: `{mark}` may be a decimal mark or group thousands; use no thousands \
             separators, or write a fourth decimal"
        );
        ((mark == '.') == (separator == b';')).then_some((line, cause))
    }
}

/// Whether `cell` is like `12.500` or `12,500`.
fn could_be_thousands(cell: &str) -> bool {
    let digits = cell.trim_start_matches(['-', '+', '−']);
    digits.split_once(['.', ',']).is_some_and(|(whole, rest)| {
        (1..=3).contains(&whole.len()) && !whole.starts_with('0') && rest.len() == 3
    })
}

/// The value and decimal mark of a number with a decimal comma, digit groups or a typeset minus.
fn localised(cell: &str) -> Option<(f64, Option<char>)> {
    const GROUP_MARKS: [char; 7] = ['.', ',', ' ', '\'', '’', '\u{a0}', '\u{202f}'];
    let cell = cell.trim_start_matches('\'').replace('−', "-");
    let last_mark = cell.chars().rfind(|c| matches!(c, '.' | ','));
    let mark = last_mark.filter(|&mark| cell.matches(mark).count() == 1);
    let (whole, fraction) = mark.and_then(|m| cell.split_once(m)).unwrap_or((&cell, ""));
    let is_group = |group: &str| group.len() == 3 && group.bytes().all(|b| b.is_ascii_digit());
    if !whole.split(GROUP_MARKS).skip(1).all(is_group) {
        return None;
    }
    let mut plain = whole.replace(GROUP_MARKS, "");
    if mark.is_some() {
        plain.push('.');
        plain.push_str(fraction);
    }
    Some((plain.parse().ok()?, mark))
}
