//! Results as CSV: `summary.csv`, and a trace for each run.

use std::fmt::Write;

use crate::formats::printable;
use crate::sim::Run;
use crate::sim::metrics::Metric;
use crate::sim::metrics::coverage::Coverage;
use crate::sim::metrics::trace::{Sample, rounded};

/// The columns that say which run a row is.
pub const RUN_COLUMNS: [&str; 3] = ["scenario", "planner", "seed"];

/// A column of a trace: its name and its value.
type Column = (&'static str, fn(&Sample) -> f64);

const TRACE_COLUMNS: [Column; 27] = [
    ("time", |x| rounded(x.time)),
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
    ("alert", |x| x.alert.map_or(f64::NAN, f64::from)),
    ("observer_bias", |x| x.learnt.map_or(f64::NAN, |learnt| learnt.bias)),
    ("observer_delay", |x| x.learnt.map_or(f64::NAN, |learnt| learnt.delay)),
    ("observer_understeer_gradient", |x| {
        x.learnt.map_or(f64::NAN, |learnt| learnt.understeer_gradient)
    }),
    ("lane_offset", Sample::offset),
    // Programs may count on a number in every cell of our FMU's trace.
    ("mean_jerk", |x| x.peaks.mean_jerk.unwrap_or(0.0)),
    ("line_distance", |x| x.peaks.line_distance.unwrap_or(f64::NAN)),
    ("change_phase", |x| x.learnt.map_or(f64::NAN, |learnt| learnt.phase)),
    ("advice_speed", |x| x.learnt.map_or(f64::NAN, |learnt| learnt.advice)),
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

/// The text that [`text`] made this cell of.
pub fn unguarded(cell: &str) -> &str {
    cell.strip_prefix('\'').filter(|bare| text(bare) == cell).unwrap_or(cell)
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

pub const MESSAGE_COLUMN: &str = "first_message";

/// What `summary.csv` holds after the columns of the run and of a sweep's axes: metrics, and for none the
/// first message, where that was released.
pub fn results() -> impl Iterator<Item = Option<Metric>> {
    let (before, after) = Metric::ALL.split_at(Metric::MaxMeanJerk as usize);
    before.iter().copied().map(Some).chain([None]).chain(after.iter().copied().map(Some))
}

/// The names of those columns.
pub fn result_columns() -> impl Iterator<Item = &'static str> {
    results().map(|metric| metric.map_or(MESSAGE_COLUMN, Metric::name))
}

/// The header of `summary.csv`, with a column for each of a sweep's `axes`.
pub fn summary_header(axes: &[String]) -> String {
    let keys = RUN_COLUMNS.into_iter().chain(axes.iter().map(String::as_str));
    line(keys.map(text).chain(result_columns().map(text)))
}

/// The cells of a row of `summary.csv`, for a run at this `point` of a sweep.
pub fn summary_cells(run: &Run, point: &[String]) -> Vec<String> {
    let mut cells = vec![text(&run.scenario), text(&run.planner), run.seed.to_string()];
    cells.extend(point.iter().map(|value| text(value)));
    let said = run.failure.as_ref().or(run.troubles().next().map(|message| &message.text));
    let message = || said.map(|said| text(said)).unwrap_or_default();
    cells.extend(results().map(|metric| metric.map_or_else(message, |m| number(run.metrics[m]))));
    cells
}

/// A row of `summary.csv` outside a sweep.
pub fn summary_row(run: &Run) -> String {
    line(summary_cells(run, &[]))
}

pub const COVERAGE_HEADER: &str = "scenario,planner,seed,signals,node,plans,theta,kappa\n";

/// The rows of `coverage.csv` for a run, one for each node.
pub fn coverage_rows(run: &Run) -> String {
    let signals = format!("{:?}", run.quality).to_lowercase();
    let names = [text(&run.scenario), text(&run.planner), run.seed.to_string(), signals];
    let row = |(count, node): (&Coverage, u32)| {
        let counts = [node, count.plans, count.theta, count.kappa].map(|n| n.to_string());
        line(names.iter().chain(&counts))
    };
    run.coverage.iter().zip(0..).map(row).collect()
}

/// How each trace begins.
pub const TRACE_START: &str = "time,s,speed,d,theta,kappa,kappa_dot,u,road_theta,";

/// The trace of a run.
pub fn trace(samples: &[Sample]) -> String {
    let row = |sample| line(TRACE_COLUMNS.map(|(_, value)| number(value(sample))));
    let header = line(TRACE_COLUMNS.map(|(name, _)| name));
    std::iter::once(header).chain(samples.iter().map(row)).collect()
}

/// Whether [`trace_name`] can give this `name`.
pub fn is_trace_name(name: &str) -> bool {
    let parts: Vec<_> = name.strip_suffix(".csv").unwrap_or_default().split('~').collect();
    matches!(parts[..], [_, _, seed] if seed.parse::<u64>().is_ok())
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
