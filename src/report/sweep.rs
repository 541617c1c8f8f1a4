//! The results of a sweep, averaged over the seeds.

use super::balance::Balance;
use super::table::Style;
use super::tally::Measure;
use super::{files, table};
use crate::formats::{counted, printable};
use crate::sim::metrics::{Metric, Summary};

/// The most groups that an overview holds, so that its memory is bounded.
const MAX_GROUPS: usize = 2000;
/// The most groups shown in the terminal.
const MAX_LINES: usize = 60;
/// The metrics whose standard deviation `means.csv` has too.
const WITH_SPREAD: [Metric; 2] = [Metric::DeviationCost, Metric::InputCost];

/// The runs of one planner in one scenario at one point of the grid.
#[derive(Clone, Debug)]
pub struct Group {
    pub scenario: String,
    pub planner: String,
    /// A value for each axis.
    pub point: Vec<String>,
    pub summary: Summary,
}

impl Group {
    pub fn is_same_as(&self, other: &Self) -> bool {
        self.keys().eq(other.keys())
    }

    /// The header of `means.csv`.
    pub fn header(axes: &[String]) -> String {
        let mut cells = vec!["scenario".into(), "planner".into()];
        cells.extend(axes.iter().map(|axis| files::text(axis)));
        cells.push("runs".into());
        let spreads = WITH_SPREAD.map(|metric| format!("{}_std", metric.name()));
        cells.extend(columns(|metric| metric.name().into(), spreads));
        files::line(cells)
    }

    /// A row of `means.csv`.
    pub fn row(&self) -> String {
        let mut cells: Vec<_> = self.keys().map(|key| files::text(key)).collect();
        cells.push(self.summary[Metric::InputCost].count.to_string());
        let spreads = WITH_SPREAD.map(|metric| files::number(self.summary[metric].std()));
        let means = self.summary.means();
        cells.extend(columns(|&metric| files::number(means[metric]), spreads));
        files::line(cells)
    }

    fn keys(&self) -> impl Iterator<Item = &String> {
        [&self.scenario, &self.planner].into_iter().chain(&self.point)
    }
}

/// A value of an axis as it was given, or to four digits if it is a long number from a range.
pub fn short(value: &str) -> String {
    match value.parse() {
        Ok(number) if value.len() > 7 => table::figure(number),
        _ => value.into(),
    }
}

/// A `cell` for each metric, with `spreads` where the first release had its last columns.
fn columns(cell: impl Fn(&Metric) -> String, spreads: [String; 2]) -> Vec<String> {
    let (first, later) = Metric::first_and_later();
    first.iter().map(&cell).chain(spreads).chain(later.iter().map(&cell)).collect()
}

/// The first groups of a sweep.
#[derive(Debug)]
pub struct Overview {
    /// The names that vary.
    pub axes: Vec<String>,
    pub runs: u64,
    /// By scenario, then by point, then by planner.
    pub groups: Vec<Group>,
    /// The further groups, which only `means.csv` has.
    pub omitted: u64,
}

impl Overview {
    pub fn new(axes: Vec<String>, runs: u64) -> Self {
        Self { axes, runs, groups: Vec::new(), omitted: 0 }
    }

    pub fn add(&mut self, group: Group) {
        match self.groups.len() < MAX_GROUPS {
            true => self.groups.push(group),
            false => self.omitted += 1,
        }
    }

    /// A sentence that says in how many groups the car left the lane, if it did.
    pub fn departures(&self) -> Option<String> {
        let left = self.groups.iter().filter(|group| table::left_the_lane(&group.summary)).count();
        let all = counted(self.groups.len(), "combination");
        (left > 0).then(|| {
            format!("The car left the lane in {left} of {all}; time_outside_lane in summary.csv shows the seeds")
        })
    }

    /// The first groups as a table for the terminal.
    pub fn to_table(&self) -> String {
        let mut headings = vec!["scenario".into(), "planner".into()];
        headings.extend(self.axes.iter().cloned());
        headings.extend(
            ["max |d|", "jerk", "input cost", "deviation cost", "status", "alerts"]
                .map(String::from),
        );
        let line = |group: &Group| {
            let values = group.point.iter().map(|value| short(value));
            let names = [group.scenario.clone(), group.planner.clone()].into_iter();
            let summary = &group.summary;
            let costs = Measure::Costs.metrics().map(|metric| table::cost(&summary[metric]));
            let figures = [
                table::offset_and_jerk(summary),
                costs,
                table::status_and_alerts(summary, Style::Terminal),
            ];
            names.chain(values).chain(figures.concat()).collect()
        };
        let mut lines = vec![headings];
        lines.extend(self.groups.iter().take(MAX_LINES).map(line));
        let mut text = self.departures().map(|text| text + ".\n\n").unwrap_or_default();
        text += &table::align(&lines);
        let more = self.groups.len().saturating_sub(MAX_LINES) as u64 + self.omitted;
        if more > 0 {
            text += &format!("... and {more} more in means.csv\n");
        }
        let balance = Balance::new(self);
        text.extend(
            balance
                .sentence()
                .into_iter()
                .chain(balance.edge())
                .map(|line| printable(&line) + ".\n"),
        );
        text
    }
}
