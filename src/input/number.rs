//! Numbers and units as spreadsheets and loggers write them.

use std::f64::consts::PI;

use super::excerpt;

/// Unit, the SI unit of its quantity, and the factor that converts it.
const UNITS: &[(&str, &str, f64)] = &[
    ("s", "s", 1.0),
    ("sec", "s", 1.0),
    ("ms", "s", 1e-3),
    ("us", "s", 1e-6),
    ("ns", "s", 1e-9),
    ("m", "m", 1.0),
    ("mm", "m", 1e-3),
    ("cm", "m", 1e-2),
    ("km", "m", 1e3),
    ("ft", "m", 0.3048),
    ("m/s", "m/s", 1.0),
    ("km/h", "m/s", 1.0 / 3.6),
    ("kmh", "m/s", 1.0 / 3.6),
    ("kph", "m/s", 1.0 / 3.6),
    ("mph", "m/s", 0.44704),
    ("rad", "rad", 1.0),
    ("mrad", "rad", 1e-3),
    ("deg", "rad", PI / 180.0),
    ("°", "rad", PI / 180.0),
    ("1/m", "1/m", 1.0),
    ("rad/m", "1/m", 1.0),
    ("1/km", "1/m", 1e-3),
];

/// The SI unit of the columns that the product's tables have.
fn si_unit(column: &str) -> Option<&'static str> {
    match column {
        "time" => Some("s"),
        "s" | "x" | "y" => Some("m"),
        "speed" => Some("m/s"),
        "yaw" | "theta_std" => Some("rad"),
        "curvature" => Some("1/m"),
        _ => None,
    }
}

/// The factor that takes `column` from `unit` to SI.
pub fn unit_factor(column: &str, unit: &str) -> Result<f64, String> {
    let unit = unit.trim_matches([' ', '[', ']', '(', ')']).to_lowercase();
    if unit.is_empty() {
        return Ok(1.0);
    }
    let si = si_unit(column).ok_or_else(|| format!("`{column}` takes no unit"))?;
    let fitting = || UNITS.iter().filter(|known| known.1 == si);
    match fitting().find(|known| known.0 == unit) {
        Some(known) => Ok(known.2),
        None => {
            let known = fitting().map(|known| known.0).collect::<Vec<_>>().join(", ");
            let unit = excerpt(&unit);
            Err(format!("`{unit}` is not a unit of `{column}`; known are {known}"))
        }
    }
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
