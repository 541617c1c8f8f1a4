//! Results as CSV: `summary.csv`, and a trace for each run.

use std::fmt::Write;

use crate::input::printable;
use crate::sim::Run;
use crate::sim::metrics::{Metric, Metrics};
use crate::sim::trace::Sample;

/// The columns that say which run a row is.
pub const RUN_COLUMNS: [&str; 3] = ["scenario", "planner", "seed"];

/// A column of a trace: its name and its value.
type Column = (&'static str, fn(&Sample) -> f64);

const TRACE_COLUMNS: [Column; 18] = [
    // Rounded to a nanosecond, so that 0.3 s is not written as 0.30000000000000004.
    ("time", |x| (x.time * 1e9).round() / 1e9),
    ("s", |x| x.vehicle.station),
    ("speed", |x| x.speed),
    ("d", |x| x.vehicle.d),
    ("theta", |x| x.vehicle.theta),
    ("kappa", |x| x.vehicle.kappa),
    ("kappa_dot", |x| x.vehicle.kappa_dot),
    ("u", |x| x.command.u),
    ("road_theta", |x| x.road.theta),
    ("road_kappa", |x| x.road.kappa),
    ("road_kappa_dot", |x| x.speed * x.road.dkappa),
    ("cmd_kappa", |x| x.command.kappa),
    ("cmd_kappa_dot", |x| x.command.kappa_dot),
    ("cmd_steering_angle", |x| x.command.steering_angle),
    ("side_slip", |x| x.vehicle.side_slip),
    ("lateral_acceleration", |x| x.vehicle.lateral_acceleration),
    ("lateral_jerk", |x| x.vehicle.lateral_jerk),
    ("status", |x| x.status.into()),
];

/// A user's text as a cell, before quoting: on one line, and no formula to a spreadsheet.
pub fn text(text: &str) -> String {
    let text = printable(text);
    let is_formula = text.trim_start().starts_with(['=', '+', '-', '@']);
    match is_formula && text.parse::<f64>().is_err() {
        true => format!("'{text}"),
        false => text,
    }
}

/// A number as the shortest cell that reads back exactly; an empty one if it is not a number.
pub fn number(value: f64) -> String {
    if value.is_nan() {
        String::new()
    } else if value == 0.0 {
        "0".into()
    } else if (1e-4..1e15).contains(&value.abs()) {
        value.to_string()
    } else {
        format!("{value:e}")
    }
}

/// A line of CSV, with its line end.
pub fn line(cells: impl IntoIterator<Item = impl AsRef<str>>) -> String {
    let mut line = String::new();
    for cell in cells {
        match cell.as_ref() {
            cell if cell.contains([',', ';', '"']) => {
                let _ = write!(line, "\"{}\"", cell.replace('"', "\"\""));
            }
            cell => line.push_str(cell),
        }
        line.push(',');
    }
    line.pop();
    line + "\n"
}

/// The header of `summary.csv`, with a column for each of a sweep's `axes`.
pub fn summary_header(axes: &[String]) -> String {
    let keys = RUN_COLUMNS.into_iter().chain(axes.iter().map(String::as_str));
    line(keys.chain(Metric::ALL.iter().map(|m| m.name())).map(text))
}

/// A row of `summary.csv`, for a run at this `point` of a sweep.
pub fn summary_row(run: &Run, point: &[String]) -> String {
    let keys = [text(&run.scenario), text(&run.planner), run.seed.to_string()];
    let point = point.iter().map(|value| text(value));
    line(keys.into_iter().chain(point).chain(cells(&run.metrics)))
}

/// A cell for each metric.
pub fn cells(metrics: &Metrics) -> impl Iterator<Item = String> {
    Metric::ALL.iter().map(|&metric| number(metrics[metric]))
}

/// The whole of `summary.csv`.
pub fn summary(runs: &[Run]) -> String {
    let rows = runs.iter().map(|run| summary_row(run, &[]));
    std::iter::once(summary_header(&[])).chain(rows).collect()
}

/// The trace of a run.
pub fn trace(samples: &[Sample]) -> String {
    let row = |sample| line(TRACE_COLUMNS.map(|(_, value)| number(value(sample))));
    let header = line(TRACE_COLUMNS.map(|(name, _)| name));
    std::iter::once(header).chain(samples.iter().map(row)).collect()
}

/// The file name of a run's trace. It is safe on every platform, and differs from run to run.
pub fn trace_name(run: &Run) -> String {
    let mut name = String::new();
    for part in [&run.scenario, &run.planner] {
        for character in part.chars() {
            match character {
                '/' => name.push(','),
                '-' | '=' | '.' | '+' | '_' => name.push(character),
                _ if character.is_alphanumeric() => name.push(character),
                _ => drop(write!(name, "%{:02X}", u32::from(character))),
            }
        }
        name.push('~');
    }
    format!("{name}{}.csv", run.seed)
}
