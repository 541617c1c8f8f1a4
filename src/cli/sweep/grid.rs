//! The grid of a sweep.

use crate::formats::{Error, Result};
use crate::master::Description;
use crate::sim::scenario::{Document, Setting};

/// The most values of a range.
const MAX_VALUES: usize = 100_000;
/// The most points of a grid.
const MAX_POINTS: u64 = 100_000_000;

/// Every combination of the values of some names. The last name varies fastest.
pub struct Grid {
    axes: Vec<Vec<(String, Setting)>>,
    pub points: u64,
}

impl Grid {
    /// Reads the names and value lists of `--vary`.
    pub fn new(varied: &[(String, String)], fmu: &Description) -> Result<Self> {
        let mut grid = Self { axes: Vec::new(), points: 1 };
        for (index, (name, list)) in varied.iter().enumerate() {
            let fail = |cause: &str| Error::new(format!("--vary {name}={list}"), cause);
            if varied[..index].iter().any(|(earlier, _)| earlier == name) {
                return Err(fail("this name is varied twice"));
            }
            let setting = |value: String| {
                let setting = Setting::new("--vary", name, &value, fmu)?;
                Ok((value, setting))
            };
            let values = values(list).map_err(|cause| fail(&cause))?;
            grid.points = grid.points.saturating_mul(values.len() as u64);
            if grid.points > MAX_POINTS {
                return Err(fail(&format!("the grid has more than {MAX_POINTS} points")));
            }
            grid.axes.push(values.into_iter().map(setting).collect::<Result<_>>()?);
        }
        Ok(grid)
    }

    /// `document` at the point of this index, and the point's values.
    pub fn apply(&self, index: u64, mut document: Document) -> (Document, Vec<String>) {
        let mut stride = self.points;
        let mut values = Vec::new();
        for axis in &self.axes {
            stride /= axis.len() as u64;
            let (value, setting) = &axis[(index / stride % axis.len() as u64) as usize];
            document = setting.apply(document);
            values.push(value.clone());
        }
        (document, values)
    }
}

/// The values of `A,B,C`, `FROM:TO:COUNT` or `FROM:TO:COUNT:log`.
fn values(list: &str) -> std::result::Result<Vec<String>, String> {
    let parts: Vec<_> = list.split(':').map(str::trim).collect();
    if parts.len() > 1 && parts[0].parse::<f64>().is_ok() {
        return range(&parts).ok_or(format!(
            "a range is FROM:TO:COUNT with a COUNT from 2 to {MAX_VALUES}, or FROM:TO:COUNT:log \
             with FROM and TO above 0"
        ));
    }
    let values: Vec<_> = list.split(',').map(|value| value.trim().to_owned()).collect();
    match values.iter().any(String::is_empty) {
        true => Err("a value is empty".into()),
        false => Ok(values),
    }
}

fn range(parts: &[&str]) -> Option<Vec<String>> {
    let (&[from, to, count], scale) = parts.split_first_chunk()?;
    let (from, to): (f64, f64) = (from.parse().ok()?, to.parse().ok()?);
    let count = count.parse().ok().filter(|n| (2..=MAX_VALUES).contains(n))?;
    let logarithmic = match scale {
        [] => false,
        ["log"] if from > 0.0 && to > 0.0 => true,
        _ => return None,
    };
    let value = |index: usize| {
        let share = index as f64 / (count - 1) as f64;
        let exact = match logarithmic {
            true => from * libm::pow(to / from, share),
            false => (from * (count - 1 - index) as f64 + to * index as f64) / (count - 1) as f64,
        };
        // Ten digits, so that a step of 0.1 gives 0.3 and not 0.30000000000000004.
        let rounded: f64 = format!("{exact:.9e}").parse().ok()?;
        rounded.is_finite().then(|| rounded.to_string())
    };
    (0..count).map(value).collect()
}
