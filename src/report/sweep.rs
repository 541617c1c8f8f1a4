//! The results of a sweep, averaged over the seeds.

use super::{files, table};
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
        cells.extend(Metric::ALL.iter().map(|metric| metric.name().into()));
        cells.extend(WITH_SPREAD.map(|metric| format!("{}_std", metric.name())));
        files::line(cells)
    }

    /// A row of `means.csv`.
    pub fn row(&self) -> String {
        let mut cells: Vec<_> = self.keys().cloned().collect();
        cells.push(self.summary[Metric::InputCost].count.to_string());
        cells.extend(files::cells(&self.summary.means()));
        cells.extend(WITH_SPREAD.map(|metric| files::number(self.summary[metric].std())));
        files::line(cells)
    }

    fn keys(&self) -> impl Iterator<Item = &String> {
        [&self.scenario, &self.planner].into_iter().chain(&self.point)
    }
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

    /// The first groups as a table for the terminal.
    pub fn to_table(&self) -> String {
        let mut headings = vec!["scenario".into(), "planner".into()];
        headings.extend(self.axes.iter().cloned());
        headings.extend(table::FIGURE_HEADINGS.map(String::from));
        let line =
            |group: &Group| group.keys().cloned().chain(table::figures(&group.summary)).collect();
        let mut lines = vec![headings];
        lines.extend(self.groups.iter().take(MAX_LINES).map(line));
        let mut text = table::align(&lines);
        let more = self.groups.len().saturating_sub(MAX_LINES) as u64 + self.omitted;
        if more > 0 {
            text += &format!("... and {more} more in means.csv\n");
        }
        text
    }
}
