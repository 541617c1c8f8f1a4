//! The comparison of planners, as a table for the terminal.

use super::tally::Outcome;
use crate::formats::printable;
use crate::sim::metrics::alerts::spelled;
use crate::sim::metrics::{Metric, Spread, Summary};

/// The planner that ratios are taken against.
pub(super) const REFERENCE: &str = "cec";
pub(super) const COSTS: [Metric; 2] = [Metric::InputCost, Metric::DeviationCost];

/// The headings above [`figures`].
pub const FIGURE_HEADINGS: [&str; 5] =
    ["input cost", "deviation cost", "max |d|", "status", "alerts"];

/// The runs of one planner in one scenario, or in all.
pub(super) struct Row<'a> {
    pub planner: &'a str,
    pub summary: Summary,
    /// The mean costs over those of the reference planner.
    pub ratios: Option<[f64; 2]>,
}

/// Each planner in each scenario, as mean ± standard deviation over the seeds; then over all.
pub fn comparison(outcomes: &[&Outcome]) -> String {
    let blocks: Vec<_> = outcomes.iter().map(|outcome| block(outcome)).collect();
    let headings = ["scenario", "planner", "against cec"].into_iter();
    let mut lines = vec![headings.chain(FIGURE_HEADINGS).map(String::from).collect()];
    for (outcome, rows) in outcomes.iter().zip(&blocks) {
        add_block(&mut lines, &outcome.scenario, rows);
    }
    if blocks.len() > 1 {
        let (overall, geometric) = overall(&blocks);
        add_block(&mut lines, "mean of scenarios", &overall);
        for (index, (planner, ratios)) in geometric.into_iter().enumerate() {
            let title = if index == 0 { "geometric mean" } else { "" };
            lines.push(vec![title.into(), planner.into(), ratio_cell(Some(ratios))]);
        }
    }
    align(&lines)
}

/// The cells under [`FIGURE_HEADINGS`].
pub fn figures(summary: &Summary) -> [String; 5] {
    let cost = |spread: &Spread| match spread.std() {
        0.0 => format!("{:.2e}", spread.mean),
        std => format!("{:.2e} ± {std:.1e}", spread.mean),
    };
    let offset = match summary[Metric::Completed].min {
        1.0 if left_the_lane(summary) => {
            format!("{:.2} m, out of lane", summary[Metric::MaxOffset].max)
        }
        1.0 => format!("{:.2} m", summary[Metric::MaxOffset].max),
        _ if left_the_lane(summary) => "off the road".into(),
        _ => "FMU failed".into(),
    };
    let [input, deviation] = COSTS.map(|metric| cost(&summary[metric]));
    let status = summary[Metric::WorstStatus].max.to_string();
    [input, deviation, offset, status, summary.alerts.map(spelled).unwrap_or_default()]
}

/// Whether the car was outside its lane in any run.
pub fn left_the_lane(summary: &Summary) -> bool {
    summary[Metric::TimeOutsideLane].max > 0.0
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

pub(super) fn block(outcome: &Outcome) -> Vec<Row<'_>> {
    let tallies = outcome.tallies.iter();
    let rows =
        tallies.map(|tally| Row { planner: &tally.planner, summary: tally.summary, ratios: None });
    with_ratios(rows.collect())
}

fn with_ratios(mut rows: Vec<Row>) -> Vec<Row> {
    if let Some(reference) = rows.iter().find(|row| row.planner == REFERENCE) {
        let reference = reference.summary;
        for row in rows.iter_mut().filter(|row| row.planner != REFERENCE) {
            let ratios = COSTS.map(|metric| row.summary[metric].mean / reference[metric].mean);
            row.ratios = ratios.iter().all(|ratio| ratio.is_finite()).then_some(ratios);
        }
    }
    rows
}

/// For the planners that ran in every scenario: the spread of their scenarios' means, as in the
/// paper, and the geometric mean of their ratios.
pub(super) fn overall<'a>(blocks: &[Vec<Row<'a>>]) -> (Vec<Row<'a>>, Vec<(&'a str, [f64; 2])>) {
    let (mut means, mut geometric) = (Vec::new(), Vec::new());
    for &Row { planner, .. } in blocks.first().into_iter().flatten() {
        let rows = blocks.iter().map(|rows| rows.iter().find(|r| r.planner == planner));
        let Some(rows) = rows.collect::<Option<Vec<_>>>() else {
            continue;
        };
        let mut summary = Summary::default();
        for row in &rows {
            let mut metrics = row.summary.means();
            metrics[Metric::Completed] = row.summary[Metric::Completed].min;
            for worst in [Metric::MaxOffset, Metric::WorstStatus, Metric::TimeOutsideLane] {
                metrics[worst] = row.summary[worst].max;
            }
            summary.add(&metrics);
        }
        means.push(Row { planner, summary, ratios: None });
        if let Some(ratios) = rows.iter().map(|row| row.ratios).collect::<Option<Vec<_>>>() {
            let logarithms = |cost: usize| ratios.iter().map(|r| r[cost].ln()).sum::<f64>();
            let mean = |cost| (logarithms(cost) / ratios.len() as f64).exp();
            geometric.push((planner, [mean(0), mean(1)]));
        }
    }
    (with_ratios(means), geometric)
}

fn add_block(lines: &mut Vec<Vec<String>>, title: &str, rows: &[Row]) {
    for (index, row) in rows.iter().enumerate() {
        let title = if index == 0 { title } else { "" };
        let names = [title.into(), row.planner.into(), ratio_cell(row.ratios)];
        lines.push(names.into_iter().chain(figures(&row.summary)).collect());
    }
}

pub(super) fn ratio_cell(ratios: Option<[f64; 2]>) -> String {
    ratios.map_or(String::new(), |ratios| ratios.map(ratio).join(" / "))
}

pub(super) fn ratio(ratio: f64) -> String {
    match ratio {
        ..0.001 => "<0.001".into(),
        ..0.1 => format!("{ratio:.3}"),
        ..1000.0 => format!("{ratio:.2}"),
        _ => format!("{ratio:.1e}"),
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
