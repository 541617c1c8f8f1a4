//! Which runs a page holds: those that it names, the weightiest first, for as long as there is room.

use std::collections::HashMap;

use super::findings;
use super::plot::{MAX_PLOTS, Plot};
use super::run::RunPage;
use crate::report::mark::{Mark, Text};
use crate::report::tally::Outcome;
use crate::report::verdict::rank;

/// The plots that `--plot-seed` leaves free for what the headline and the lines below it name.
const RESERVED: usize = 20;

struct Choice<'a> {
    /// Of each scenario, by its name.
    indices: HashMap<&'a str, usize>,
    plots: Vec<Plot>,
}

impl RunPage<'_> {
    /// The plots to drive, among them the seeds that were `asked` for. The page opens on the first.
    pub fn plots(&self, asked: &[u32]) -> Vec<Plot> {
        let indices = self.outcomes.iter().map(|outcome| &*outcome.scenario).zip(0..).collect();
        let mut choice = Choice { indices, plots: Vec::new() };
        choice
            .add(self.failed.iter().find_map(|f| findings::lead(f).marks().next().cloned()).iter());
        let worst: Vec<_> = self.outcomes.iter().map(worst).collect();
        let asked = worst
            .iter()
            .flat_map(|mark| asked.iter().map(|&s| Mark { seed: s.into(), ..mark.clone() }));
        asked.take(MAX_PLOTS - RESERVED).for_each(|mark| choice.add([&mark].into_iter()));
        choice.add_each(self.headline.marks().chain(&worst[..1]));
        choice.add_each(self.warnings.iter().flat_map(Text::marks));
        self.failed.iter().for_each(|finding| choice.add(findings::marks(finding)));
        choice.add_each(
            self.record.iter().flat_map(|t| t.lines.iter().flatten()).flat_map(Text::marks),
        );
        choice.add_each(worst.iter());
        let tables = self.fleet_tables.iter().chain(&self.log);
        choice
            .add_each(tables.flat_map(|table| table.lines.iter().flatten()).flat_map(Text::marks));
        // The table of results gives these as bad news.
        for outcome in self.outcomes {
            let bad = outcome.tallies.iter().filter(|tally| tally.in_lane() < tally.runs());
            bad.for_each(|tally| choice.add([&outcome.worst(tally)].into_iter()));
        }
        choice.plots
    }
}

impl Choice<'_> {
    /// Takes all of `marks`, or none.
    fn add<'m>(&mut self, marks: impl Iterator<Item = &'m Mark>) {
        let before = self.plots.len();
        for mark in marks {
            let index = self.indices[&*mark.scenario];
            match self.plots.iter_mut().find(|plot| (plot.index, plot.seed) == (index, mark.seed)) {
                Some(plot) => plot.marks.push(mark.clone()),
                None => self.plots.push(Plot::new(index, mark.clone())),
            }
        }
        if self.plots.len() > MAX_PLOTS {
            self.plots.truncate(before);
        }
    }

    fn add_each<'m>(&mut self, marks: impl Iterator<Item = &'m Mark>) {
        marks.for_each(|mark| self.add([mark].into_iter()));
    }
}

/// The worst run of the planner under test.
fn worst(outcome: &Outcome) -> Mark {
    let tally =
        outcome.tallies.iter().min_by_key(|tally| rank(&tally.planner)).expect("a planner ran");
    outcome.worst(tally)
}
