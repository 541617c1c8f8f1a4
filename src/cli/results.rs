//! Drives the runs of `run` and `check`, and writes their files.

use std::path::Path;

use clap::Args;

use super::folder::{COVERAGE, Folder, SUMMARY};
use super::study::{Case, Study};
use crate::formats::{self, Draft, Result};
use crate::report::files;
use crate::report::html::{self, Plot};
use crate::report::junit::{Finding, Verdict};
use crate::report::table::figure;
use crate::report::tally::Outcome;
use crate::report::verdict::{rank, verdicts};
use crate::sim::metrics::Metric;
use crate::sim::metrics::trace::{Detail, Trace};
use crate::sim::{Run, batch};

#[derive(Args)]
pub struct Plotted {
    /// The seeds that the report plots [default: the worst, or the one that fails]
    #[arg(long = "plot-seed", id = "plot_seed", value_name = "LIST", value_delimiter = ',')]
    pub seeds: Vec<u32>,
}

/// What is written besides `summary.csv`.
#[derive(Clone, Copy)]
pub struct Wanted<'a> {
    /// The report and the traces.
    pub figures: bool,
    pub coverage: bool,
    pub plotted: &'a [u32],
    /// The outcome of the search whose cases these are, in a few words.
    pub search: Option<&'a str>,
}

/// The files of some cases, while they are written.
pub struct Results<'a> {
    cases: &'a [Case],
    wanted: Wanted<'a>,
    folder: Folder,
    tables: Tables,
}

struct Tables {
    summary: Draft,
    coverage: Option<Draft>,
    outcomes: Vec<Outcome>,
    /// For each case with just one seed, its runs with their traces.
    traced: Vec<Vec<Run>>,
}

/// Gives every run of `cases` to `results`, and then without its trace to `sink`, in order and with
/// the index of its case. A fleet has traces only of the seeds that are plotted.
pub fn simulate(
    study: &Study,
    cases: &[Case],
    results: Option<&mut Results>,
    mut sink: impl FnMut(usize, Run) + Send,
) -> Result<()> {
    study.show_notes(cases);
    let (files, mut tables) = results.map(|r| ((&r.folder, r.wanted), &mut r.tables)).unzip();
    let jobs = cases.iter().enumerate().flat_map(|(index, case)| {
        let seeds = move |planner| case.seeds.clone().map(move |seed| (index, planner, seed));
        case.planners.iter().flat_map(seeds)
    });
    let work = |(index, planner, seed): (usize, _, _)| {
        let case = &cases[index];
        let (figures, coverage) = files.map_or((false, false), |(_, w)| (w.figures, w.coverage));
        let is_plotted = figures && case.only_seed().is_some() && index < html::MAX_PLOTS;
        let has_trace = figures && (!case.scenario.settings.fleet || case.only_seed().is_some());
        let detail = match (is_plotted || coverage, has_trace) {
            (true, _) => Detail::Plans,
            (_, true) => Detail::Samples,
            _ => Detail::Metrics,
        };
        let mut run = study.simulator.run(&case.scenario, planner, seed, detail)?;
        files.filter(|_| has_trace).map(|(folder, _)| folder.write_trace(&run)).transpose()?;
        let trace = std::mem::take(&mut run.trace);
        Ok((index, run, is_plotted.then_some(trace)))
    };
    batch::run(study.threads(), jobs, work, |(index, run, trace)| {
        narrate(&run);
        tables.as_mut().map(|tables| tables.add(index, &run, trace)).transpose()?;
        sink(index, run);
        Ok(())
    })
}

/// The runs of each case, in order.
pub fn gather(
    study: &Study,
    cases: &[Case],
    results: Option<&mut Results>,
) -> Result<Vec<Vec<Run>>> {
    let mut runs = vec![Vec::new(); cases.len()];
    simulate(study, cases, results, |index, run| runs[index].push(run))?;
    Ok(runs)
}

fn narrate(run @ Run { scenario, planner, seed, .. }: &Run) {
    log::debug!(
        "{scenario}, {planner}, seed {seed}: up to {} m off",
        figure(run.metrics[Metric::MaxOffset])
    );
    let said = run.messages.iter().map(|message| &message.text);
    said.chain(&run.failure).for_each(|text| log::debug!("  {text}"));
}

impl Tables {
    fn add(&mut self, index: usize, run: &Run, trace: Option<Trace>) -> Result<()> {
        self.summary.write(&files::summary_row(run))?;
        self.coverage.as_mut().map(|file| file.write(&files::coverage_rows(run))).transpose()?;
        self.outcomes[index].add(run);
        self.traced[index].extend(trace.map(|trace| Run { trace, ..run.clone() }));
        Ok(())
    }
}

impl<'a> Results<'a> {
    pub fn new(folder: &Path, cases: &'a [Case], wanted: Wanted<'a>) -> Result<Self> {
        let coverage = || Draft::new(&folder.join(COVERAGE), files::COVERAGE_HEADER);
        let tables = Tables {
            summary: Draft::new(&folder.join(SUMMARY), &files::summary_header(&[]))?,
            coverage: wanted.coverage.then(coverage).transpose()?,
            outcomes: cases.iter().map(|case| Outcome::new(&case.scenario)).collect(),
            traced: vec![Vec::new(); cases.len()],
        };
        Ok(Self { cases, wanted, folder: Folder::new(folder, wanted.figures)?, tables })
    }

    /// Puts the files in place. The report opens on the first of a check's `findings` that failed.
    pub fn finish(mut self, study: &Study, findings: &[Finding]) -> Result<Vec<Outcome>> {
        if self.wanted.figures {
            let plots = self.plots(study, findings)?;
            let scenarios: Vec<_> = self.cases.iter().map(|case| &case.scenario).collect();
            let page = html::run_page(
                &scenarios,
                &self.tables.outcomes,
                &plots,
                findings,
                self.wanted.search,
            );
            formats::write_atomic(self.folder.path.join(html::FILE_NAME), page)?;
        }
        self.tables.summary.finish()?;
        self.tables.coverage.map(Draft::finish).transpose()?;
        self.folder.finish(self.wanted.figures, self.wanted.coverage)?;
        Ok(self.tables.outcomes)
    }

    /// The seeds to plot, each with its case and the planner to look at: first those that fail.
    fn choose(&self, findings: &[Finding]) -> Vec<(usize, u64, String)> {
        let failed = findings.iter().filter(|finding| finding.verdict == Verdict::Failed);
        let mut witnesses: Vec<_> = failed.filter_map(|finding| finding.witness.as_ref()).collect();
        witnesses.sort_by_key(|witness| rank(&witness.planner));
        let index_of = |name: &str| self.cases.iter().position(|case| case.scenario.name() == name);
        let failing = witnesses
            .iter()
            .filter_map(|w| Some((index_of(&w.scenario)?, w.seed, w.planner.clone())));
        let worst = self.tables.outcomes.iter().enumerate().map(|(index, outcome)| {
            let verdicts = verdicts(std::slice::from_ref(outcome));
            let planner = verdicts.iter().find(|v| v.failed > 0).unwrap_or(&verdicts[0]).planner;
            let (_, seed) =
                outcome.tally(planner).expect("a verdict is on a planner that ran").worst[0];
            (index, seed, planner.to_owned())
        });
        let (mut chosen, mut shown) = (Vec::new(), vec![false; self.cases.len()]);
        let usual = failing.map(|plot| (plot, true)).chain(worst.map(|plot| (plot, false)));
        for ((index, seed, planner), fails) in usual {
            let is_first = !std::mem::replace(&mut shown[index], true);
            let asked = self.wanted.plotted.iter().map(|&seed| u64::from(seed));
            let is_default = fails || (is_first && self.wanted.plotted.is_empty());
            for seed in asked.chain(is_default.then_some(seed)) {
                if chosen.len() < html::MAX_PLOTS
                    && !chosen.iter().any(|&(i, s, _)| (i, s) == (index, seed))
                {
                    chosen.push((index, seed, planner.clone()));
                }
            }
        }
        chosen
    }

    /// Drives the chosen seeds again, now with all that the figures need.
    fn plots(&mut self, study: &Study, findings: &[Finding]) -> Result<Vec<Plot>> {
        let mut plots = Vec::new();
        for (index, seed, planner) in self.choose(findings) {
            let Case { scenario, planners, .. } = &self.cases[index];
            let kept = &mut self.tables.traced[index];
            let mut runs: Vec<_> = kept.extract_if(.., |run| run.seed == seed).collect();
            let work = |planner| {
                let run = study.simulator.run(scenario, planner, seed, Detail::Plans)?;
                // After `fmi2Fatal` a run cannot be repeated, and its first trace is the true one.
                if !run.trace.samples.is_empty() {
                    self.folder.write_trace(&run)?;
                }
                Ok(run)
            };
            batch::run(study.threads(), planners[runs.len()..].iter(), work, |run| {
                runs.push(run);
                Ok(())
            })?;
            let drawn = scenario.draw(seed)?;
            let parameters =
                study.simulator.assignments(drawn.as_ref().unwrap_or(scenario), planners)?;
            plots.push(Plot { index, seed, planner, drawn, parameters, runs });
        }
        Ok(plots)
    }
}
