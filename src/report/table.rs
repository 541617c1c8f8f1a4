//! Tables for the terminal and the page, and the cells that they have in common.

use std::fmt;

use super::mark::Text;
use crate::formats::printable;
use crate::sim::metrics::alerts::{FLAGS, spelled};
use crate::sim::metrics::{Metric, Spread, Summary};

/// The values of the output `status`, from 0.
pub const STATUSES: [&str; 5] =
    ["planned", "limits relaxed", "holding", "unusable input", "no plan left"];

/// Where a table is shown. The page has room for the names of statuses and flags.
#[derive(Clone, Copy, PartialEq)]
pub enum Style {
    Terminal,
    Page,
}

/// Lines of cells, the first of them the headings, and a note that explains them.
pub struct Table {
    pub lines: Vec<Vec<Text>>,
    pub note: String,
}

impl Table {
    pub fn new(
        headings: impl IntoIterator<Item = impl Into<Text>>,
        note: impl Into<String>,
    ) -> Self {
        let mut table = Self { lines: Vec::new(), note: note.into() };
        table.add(headings);
        table
    }

    pub fn add(&mut self, cells: impl IntoIterator<Item = impl Into<Text>>) {
        self.lines.push(cells.into_iter().map(Into::into).collect());
    }

    /// This table, unless it has only its headings.
    pub fn if_filled(self) -> Option<Self> {
        (self.lines.len() > 1).then_some(self)
    }
}

/// As the terminal shows it.
impl fmt::Display for Table {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let plain = |line: &Vec<Text>| line.iter().map(Text::to_string).collect();
        writeln!(
            f,
            "{}{}",
            align(&self.lines.iter().map(plain).collect::<Vec<_>>()),
            printable(&self.note)
        )
    }
}

/// Lines of cells in columns.
pub fn align(lines: &[Vec<String>]) -> String {
    let shown = |line: &Vec<String>| line.iter().map(|cell| printable(cell)).collect();
    let lines: Vec<Vec<_>> = lines.iter().map(shown).collect();
    let mut widths = vec![0; lines.iter().map(Vec::len).max().unwrap_or(0)];
    for line in &lines {
        for (width, cell) in widths.iter_mut().zip(line) {
            *width = cell.chars().count().max(*width);
        }
    }
    let pad = |line: &Vec<String>| {
        let cells = line.iter().zip(&widths);
        let padded = cells
            .map(|(cell, &width)| cell.clone() + &" ".repeat(width + 2 - cell.chars().count()));
        padded.collect::<String>().trim_end().to_owned() + "\n"
    };
    lines.iter().map(pad).collect()
}

/// The largest offset of any run, and the mean jerk.
pub fn offset_and_jerk(summary: &Summary) -> [String; 2] {
    let [offset, jerk] = [summary[Metric::MaxOffset].max, summary[Metric::RmsSmoothedJerk].mean];
    let offset = match summary[Metric::Completed].min {
        1.0 if left_the_lane(summary) => format!("{offset:.2} m, out of lane"),
        1.0 => format!("{offset:.2} m"),
        _ if left_the_lane(summary) => "off the road".into(),
        _ => "FMU failed".into(),
    };
    [offset, if jerk.is_nan() { String::new() } else { format!("{jerk:.2} m/s³") }]
}

/// The worst status of any run, and the alerts of all.
pub fn status_and_alerts(summary: &Summary, style: Style) -> [String; 2] {
    let status = summary[Metric::WorstStatus].max;
    let [status, alerts] = match style {
        Style::Terminal => {
            [(!status.is_nan()).then(|| status.to_string()), summary.alerts.map(spelled)]
        }
        Style::Page => [in_words(Metric::WorstStatus, status), summary.alerts.map(flags_in_words)],
    };
    [status, alerts].map(Option::unwrap_or_default)
}

/// One of the paper's costs, as mean ± standard deviation.
pub fn cost(spread: &Spread) -> String {
    match spread.std() {
        _ if spread.mean.is_nan() => String::new(),
        0.0 => format!("{:.2e}", spread.mean),
        std => format!("{:.2e} ± {std:.1e}", spread.mean),
    }
}

/// Whether the car stayed on the road in every run.
pub fn completed(summary: &Summary) -> bool {
    summary[Metric::Completed].min == 1.0
}

/// Whether the car was outside its lane in any run.
pub fn left_the_lane(summary: &Summary) -> bool {
    summary[Metric::TimeOutsideLane].max > 0.0
}

/// The `value` of a `metric` with its name, if it is a status or a sum of flags.
pub fn in_words(metric: Metric, value: f64) -> Option<String> {
    match metric {
        _ if value.is_nan() => None,
        Metric::WorstStatus | Metric::FinalStatus => {
            Some(format!("{value} ({})", status_name(value as i32)))
        }
        Metric::Alerts => Some(flags_in_words(value as i32)),
        _ => None,
    }
}

pub fn status_name(status: i32) -> &'static str {
    STATUSES.get(status as usize).copied().unwrap_or("unknown")
}

fn flags_in_words(flags: i32) -> String {
    let names: Vec<_> =
        FLAGS.iter().filter(|(flag, _)| flags & flag != 0).map(|flag| flag.1).collect();
    if names.is_empty() {
        spelled(flags)
    } else {
        format!("{} ({})", spelled(flags), names.join(", "))
    }
}

/// A figure to four digits.
pub fn figure(value: f64) -> String {
    let rounded = format!("{value:.3e}");
    match value.abs() {
        _ if value.is_nan() => "none".into(),
        0.0 | 0.001..1e5 => rounded.parse().unwrap_or(value).to_string(),
        _ => rounded,
    }
}
