//! Drives the runs of `run` and `check`, and writes their files.

use std::collections::HashMap;
use std::path::{Path, PathBuf};

use clap::Args;

use super::folder::{COVERAGE, Folder, RECORD, SUMMARY};
use super::output;
use super::study::{Case, Study};
use crate::formats::{Draft, Result};
use crate::report::finding::Finding;
use crate::report::html::{self, Plot, RunPage};
use crate::report::table::figure;
use crate::report::tally::Outcome;
use crate::report::{files, record};
use crate::sim::metrics::Metric;
use crate::sim::metrics::trace::{Detail, Trace};
use crate::sim::{Planner, Run, batch};

/// The most lost runs that are remembered, so that they need not crash or hang again for the report.
const MAX_LOST: usize = 10_000;

#[derive(Args)]
pub struct Plotted {
    /// Seeds for the report to plot, beside those that it names
    #[arg(long = "plot-seed", id = "plot_seed", value_name = "LIST", value_delimiter = ',')]
    pub seeds: Vec<u32>,
}

/// What is written besides `summary.csv`.
#[derive(Clone, Copy)]
pub struct Wanted<'a> {
    /// The command that writes it.
    pub command: &'static str,
    /// The report and the traces.
    pub figures: bool,
    pub coverage: bool,
    pub plotted: &'a [u32],
    /// The outcome of the search whose cases these are, in a few words.
    pub search: Option<&'a str>,
}

/// Cases with the study whose FMU drives them.
pub type Driven<'a> = (&'a Study<'a>, &'a [Case]);

/// The files of some cases, while they are written.
pub struct Results<'a> {
    cases: &'a [Case],
    wanted: Wanted<'a>,
    report: Option<Draft>,
    record: Option<Draft>,
    tables: Tables,
    folder: Folder,
}

struct Tables {
    summary: Draft,
    coverage: Option<Draft>,
    outcomes: Vec<Outcome>,
    /// By case, planner and seed, the runs that the report has as they are: those with their whole
    /// trace, and the lost ones.
    kept: HashMap<(usize, String, u64), Run>,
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
        let mut run = study.workers.run(&case.scenario, planner, seed, detail)?;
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
        self.summary.write(files::summary_row(run))?;
        self.coverage.as_mut().map(|file| file.write(files::coverage_rows(run))).transpose()?;
        self.outcomes[index].add(run);
        if let Some(trace) =
            trace.or((run.is_lost && self.kept.len() < MAX_LOST).then(Trace::default))
        {
            self.kept.insert((index, run.planner.clone(), run.seed), Run { trace, ..run.clone() });
        }
        Ok(())
    }
}

impl<'a> Results<'a> {
    /// Checks that the files can be written, and that they replace none of the `inputs`. The caller
    /// has claimed `folder`.
    pub fn new(
        folder: &Path,
        cases: &'a [Case],
        wanted: Wanted<'a>,
        inputs: &[PathBuf],
    ) -> Result<Self> {
        let draft = |name, header| {
            output::spare(inputs, &folder.join(name))?;
            Draft::new(&folder.join(name), header)
        };
        let header = files::summary_header(&[]);
        let tables = Tables {
            summary: draft(SUMMARY, &header)?,
            coverage: wanted
                .coverage
                .then(|| draft(COVERAGE, files::COVERAGE_HEADER))
                .transpose()?,
            outcomes: cases
                .iter()
                .map(|case| Outcome::new(&case.scenario, &case.planners))
                .collect(),
            kept: HashMap::new(),
        };
        let report = wanted.figures.then(|| draft(html::FILE_NAME, "")).transpose()?;
        let has_record = wanted.figures && cases.iter().any(Case::has_record);
        let record = has_record.then(|| draft(RECORD, record::CSV_HEADER)).transpose()?;
        Ok(Self {
            cases,
            wanted,
            report,
            record,
            tables,
            folder: Folder::new(folder, wanted.figures)?,
        })
    }

    /// Puts the files in place. The report opens on the first of a check's `findings` that failed.
    /// It shows the runs of the `old` FMU beside the new.
    pub fn finish(
        self,
        study: &Study,
        findings: &[Finding],
        old: Option<Driven>,
    ) -> Result<Vec<Outcome>> {
        if let Some(report) = self.report {
            let scenarios: Vec<_> = self.cases.iter().map(|case| &case.scenario).collect();
            let page = RunPage::new(
                &scenarios,
                &self.tables.outcomes,
                findings,
                self.wanted.command,
                self.wanted.search,
            );
            let mut plots = page.plots(self.wanted.plotted);
            drive(&mut plots, (study, self.cases), old, &self.tables.kept, &self.folder)?;
            let old = old.map(|(study, _)| study.simulator.fmu.path().to_string_lossy());
            report.finish_with(page.render(&plots, old.as_deref()))?;
        }
        self.tables.summary.finish()?;
        self.tables.coverage.map(Draft::finish).transpose()?;
        let has_record = self.record.is_some();
        self.record.map(|file| file.finish_with(record::csv_rows(findings))).transpose()?;
        self.folder.finish(self.wanted.figures, self.wanted.coverage, has_record)?;
        Ok(self.tables.outcomes)
    }
}

/// Drives the seeds of `plots` again, now with all that the figures need.
fn drive(
    plots: &mut [Plot],
    (study, cases): Driven,
    old: Option<Driven>,
    kept: &HashMap<(usize, String, u64), Run>,
    folder: &Folder,
) -> Result<()> {
    let mut jobs = Vec::new();
    for (place, plot) in plots.iter_mut().enumerate() {
        let Case { scenario, planners, .. } = &cases[plot.index];
        plot.drawn = scenario.draw(plot.seed)?;
        let scenario = plot.drawn.as_ref().unwrap_or(scenario);
        plot.parameters = study.simulator.assignments(scenario, planners)?;
        plot.remarks = study.simulator.overrides(scenario, planners)?;
        let job = |planner, is_old| (place, plot.index, plot.seed, planner, is_old);
        jobs.extend(planners.iter().map(|planner| job(planner, false)));
        let old_planners = old.iter().flat_map(|(_, cases)| &cases[plot.index].planners);
        jobs.extend(
            old_planners.filter(|planner| planner.is_ours()).map(|planner| job(planner, true)),
        );
    }
    let work = |(place, index, seed, planner, is_old): (usize, usize, u64, &Planner, bool)| {
        let run = match (old.filter(|_| is_old), kept.get(&(index, planner.name.clone(), seed))) {
            (Some((study, cases)), _) => {
                study.workers.run(&cases[index].scenario, planner, seed, Detail::Samples)?
            }
            (_, Some(run)) => run.clone(),
            _ => {
                let run =
                    study.workers.run(&cases[index].scenario, planner, seed, Detail::Plans)?;
                folder.write_trace(&run)?;
                run
            }
        };
        Ok((place, run, is_old))
    };
    batch::run(study.threads(), jobs.into_iter(), work, |(place, run, is_old)| {
        let Plot { runs, old, .. } = &mut plots[place];
        if is_old {
            old.push(run)
        } else {
            runs.push(run)
        }
        Ok(())
    })
}
