//! Compares the planners of scenarios that are no fleet: by offset and jerk, and by the paper's costs.

use super::mark::{Mark, Text};
use super::ratio::Ratio;
use super::table::{self, Style, Table};
use super::tally::{Measure, Outcome, Tally};
use super::verdict::SHIPS;
use crate::sim::metrics::{Metric, Summary};

/// How each note on ratios ends.
pub(super) const INTERVALS: &str = "In brackets: the 95% confidence interval; below 1 is better.";

/// The runs of one planner in one scenario, or in all.
pub(super) struct Row<'a> {
    pub planner: &'a str,
    pub summary: Summary,
    /// Its worst run, in one scenario.
    pub worst: Option<Mark>,
    /// The planner that `ratios` are taken against. It may be this one.
    pub reference: Option<&'a str>,
    /// For the measure's two metrics.
    pub ratios: Option<[Ratio; 2]>,
}

/// The rows of each scenario under one measure, and those of the planners that ran in all.
pub(super) struct Comparison<'a> {
    measure: Measure,
    blocks: Vec<(&'a str, Vec<Row<'a>>)>,
    pub overall: Vec<Row<'a>>,
}

/// The tables of `outcomes`.
pub fn tables(outcomes: &[&Outcome], style: Style) -> Vec<Table> {
    let table = |measure| Comparison::new(outcomes, measure).table(style);
    [Measure::Ride, Measure::Costs].into_iter().filter_map(table).collect()
}

impl<'a> Comparison<'a> {
    pub fn new(outcomes: &[&'a Outcome], measure: Measure) -> Self {
        let block = |outcome: &&'a Outcome| {
            let reference = outcome.reference(measure);
            let row = |tally: &'a Tally| Row {
                planner: &tally.planner,
                summary: tally.summary,
                worst: Some(outcome.worst(tally)),
                reference: reference.map(|reference| &*reference.planner),
                ratios: reference.and_then(|reference| tally.ratios(reference, measure)),
            };
            let mut rows: Vec<_> = outcome.compared(measure).map(row).collect();
            rows.sort_by_key(|row| row.planner != SHIPS);
            (&*outcome.scenario, rows)
        };
        let blocks: Vec<_> =
            outcomes.iter().map(block).filter(|block| !block.1.is_empty()).collect();
        let first = blocks.first().into_iter().flat_map(|(_, rows)| rows);
        let overall = first.filter_map(|row| overall(&blocks, row)).collect();
        Self { measure, blocks, overall }
    }

    pub fn table(&self, style: Style) -> Option<Table> {
        let mut table = match self.measure {
            Measure::Ride => Table::new(
                [
                    "scenario",
                    "planner",
                    "max |d|",
                    "jerk",
                    "offset ratio",
                    "jerk ratio",
                    "status",
                    "alerts",
                ],
                format!(
                    "The worst offset, and the mean RMS jerk. Ratios are geometric means over the seeds. {INTERVALS}"
                ),
            ),
            Measure::Costs => Table::new(
                [
                    "scenario",
                    "planner",
                    "input cost",
                    "deviation cost",
                    "input against cec",
                    "deviation against cec",
                ],
                format!(
                    "The paper's costs, as mean ± standard deviation and as ratios of the means; funnel is the paper's planner, and cec trusts every frame. {INTERVALS}"
                ),
            ),
        };
        let blocks = self.blocks.iter().map(|(title, rows)| (*title, rows));
        let overall = (self.blocks.len() > 1).then_some(("all scenarios", &self.overall));
        for (title, rows) in blocks.chain(overall) {
            for (index, row) in rows.iter().enumerate() {
                let names = [if index == 0 { title } else { "" }, row.planner].map(String::from);
                let mut cells: Vec<_> =
                    names.into_iter().chain(self.cells(row, style)).map(Text::from).collect();
                if let (Measure::Ride, Some(worst)) = (self.measure, &row.worst) {
                    cells[2] = Text::marked(&cells[2], worst.clone());
                }
                table.add(cells);
            }
        }
        table.if_filled()
    }

    fn cells(
        &self,
        Row { planner, summary, reference, ratios, .. }: &Row,
        style: Style,
    ) -> Vec<String> {
        let ratios = match ratios {
            _ if *reference == Some(planner) => ["reference"; 2].map(String::from),
            Some(ratios) => ratios.each_ref().map(Ratio::to_string),
            None => Default::default(),
        };
        match self.measure {
            Measure::Ride => {
                [table::offset_and_jerk(summary), ratios, table::status_and_alerts(summary, style)]
                    .concat()
            }
            Measure::Costs => {
                [self.measure.metrics().map(|m| table::cost(&summary[m])), ratios].concat()
            }
        }
    }
}

/// For the planner of `first`, if it ran in every scenario: the spread of its scenarios' means, as in
/// the paper, and the geometric mean of its ratios.
fn overall<'a>(blocks: &[(&str, Vec<Row<'a>>)], first: &Row<'a>) -> Option<Row<'a>> {
    let rows = blocks.iter().map(|(_, rows)| rows.iter().find(|row| row.planner == first.planner));
    let (rows, mut summary) = (rows.collect::<Option<Vec<_>>>()?, Summary::default());
    for row in &rows {
        let mut metrics = row.summary.means();
        metrics[Metric::Completed] = row.summary[Metric::Completed].min;
        for worst in [Metric::MaxOffset, Metric::WorstStatus, Metric::TimeOutsideLane] {
            metrics[worst] = row.summary[worst].max;
        }
        summary.add(&metrics);
    }
    let reference =
        first.reference.filter(|_| rows.iter().all(|row| row.reference == first.reference));
    let mean = |index: usize| {
        let ratios = rows.iter().map(|row| Some(&row.ratios.as_ref()?[index]));
        Ratio::mean(&ratios.collect::<Option<Vec<_>>>()?)
    };
    let ratios = reference.and_then(|_| Some([mean(0)?, mean(1)?]));
    Some(Row { planner: first.planner, summary, worst: None, reference, ratios })
}
