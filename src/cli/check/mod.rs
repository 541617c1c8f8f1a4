//! `funnel check`.

mod alerts;
mod baseline;
mod comparison;
pub mod requirements;
mod store;

use std::collections::HashMap;
use std::path::{Path, PathBuf};

use clap::Args;

use super::results::{self, Plotted, Results, Wanted};
use super::study::{Selection, Study, non_negative};
use super::{idle, say};
use crate::formats::{self, Error, Result, printable};
use crate::report::html;
use crate::report::junit::{self, Finding, Verdict};
use crate::report::verdict::counted;
use crate::sim::Run;
use crate::sim::metrics::Metric;
use store::Store;

#[derive(Args)]
pub struct Options {
    #[command(flatten)]
    selection: Selection,
    /// The baseline [default: NAME.baseline.csv beside each input; built in for bundled scenarios]
    #[arg(long, value_name = "FILE")]
    baseline: Option<PathBuf>,
    /// Rewrite the baseline from these runs
    #[arg(long)]
    update: bool,
    /// Compare with the runs of this FMU in place of a baseline
    #[arg(long, value_name = "FILE", conflicts_with_all = ["baseline", "update"])]
    against: Option<PathBuf>,
    /// By how much a metric may differ from its baseline, as a share of it
    #[arg(long, value_name = "SHARE", default_value_t = 1e-4, value_parser = share)]
    tolerance: f64,
    /// Write the findings as JUnit XML
    #[arg(long, value_name = "FILE")]
    junit: Option<PathBuf>,
    /// Write the report, summary.csv and the traces into this folder
    #[arg(long, value_name = "DIR")]
    out: Option<PathBuf>,
    #[command(flatten)]
    plotted: Plotted,
    /// Fail on a run that has no baseline, or that leaves the lane
    #[arg(long)]
    strict: bool,
}

fn share(text: &str) -> std::result::Result<f64, &'static str> {
    non_negative(text).ok_or("expected a number from 0 up, such as 0.01 for 1%")
}

/// Returns whether the check passed. If `verbose`, it shows what passed too.
pub fn execute(options: &Options, verbose: bool) -> Result<bool> {
    let selection = &options.selection;
    let study = Study::open(selection, selection.fmu.as_deref(), &[])?;
    let cases = study.cases()?;
    let mut store = match &options.against {
        Some(fmu) => runs_of(fmu, selection)?,
        None => Store::open(&study.entries, options.baseline.as_deref(), options.update)?,
    };
    let wanted =
        Wanted { figures: true, coverage: false, plotted: &options.plotted.seeds, search: None };
    let out = options.out.as_deref().map(|out| Results::new(out, &cases, wanted));
    let mut results = out.transpose()?;
    let runs = results::gather(&study, &cases, results.as_mut())?;
    let is_whole = runs.iter().flatten().all(|run| run.failure.is_none());
    if options.update && is_whole {
        let is_all = selection.all && selection.planners.is_none();
        for path in store.update(&runs, is_all)? {
            say(printable(&format!("Wrote the baseline {}", path.display())));
        }
    } else if options.update {
        log::warn!("an FMU failed, so the baseline stays as it was");
    }

    let mut findings = Vec::new();
    for (index, runs) in runs.iter().enumerate() {
        for runs in runs.chunk_by(|a, b| a.planner == b.planner) {
            findings.extend(failure(runs));
            findings.extend(options.strict.then(|| lane(runs)));
            findings.push(comparison::compare(
                runs,
                store.baseline(index),
                options.tolerance,
                options.strict,
            ));
        }
    }
    findings.extend(requirements::findings(&study.entries, &cases, &runs, |_| true));
    let order: HashMap<_, _> = cases.iter().map(|case| case.scenario.name()).zip(0..).collect();
    findings.sort_by_key(|finding| order.get(&*finding.scenario).copied().unwrap_or(usize::MAX));
    if findings.iter().all(|f| f.verdict == Verdict::Skipped) {
        let void = findings
            .iter()
            .flat_map(|f| &f.details)
            .find(|line| line.starts_with(requirements::NOT_JUDGED));
        let cause = match void {
            Some(void) => format!("has no baseline, and its margin is {void}"),
            None => "has no baseline and no requirement; record a baseline with --update".into(),
        };
        return Err(Error::new(&study.entries[0].input, cause));
    }
    if let Some(path) = &options.junit {
        formats::write_atomic(path, junit::to_xml(&findings))?;
    }
    results.map(|results| results.finish(&study, &findings)).transpose()?;
    idle::point_out(&study, |document| vec![document.clone()])?;
    note_lost(&runs);
    let passed = junit::count(&findings, Verdict::Failed) == 0;
    show(&findings, verbose);
    match &options.out {
        Some(out) => log::info!("Open {} for the figures", out.join(html::FILE_NAME).display()),
        None if passed => {}
        None => log::info!("Add --out DIR for a report that opens on the failing run"),
    }
    Ok(passed)
}

/// The runs of another FMU.
fn runs_of(fmu: &Path, selection: &Selection) -> Result<Store> {
    let study = Study::open(selection, Some(fmu), &[])?;
    let runs = results::gather(&study, &study.cases()?, None)?;
    Ok(Store::of_runs(&study.entries, &runs))
}

/// A finding, if an FMU ended one of these runs of a planner.
fn failure(runs: &[Run]) -> Option<Finding> {
    let (run, cause) = runs.iter().find_map(|run| Some((run, run.failure.as_ref()?)))?;
    let details = vec![format!("seed {}: {cause}", run.seed)];
    Some(Finding::on(run, format!("{} runs to the end", run.planner), Verdict::Failed, details))
}

/// Whether these runs of a planner stayed in the lane.
fn lane(runs: &[Run]) -> Finding {
    let name = format!("{} stays in the lane", runs[0].planner);
    let left = || runs.iter().filter_map(|run| Some((run, run.departure?)));
    let Some((run, place)) = left().max_by(|a, b| a.0.severity().total_cmp(&b.0.severity())) else {
        return Finding::on(
            &runs[0],
            name,
            Verdict::Passed,
            vec![counted(runs.len() as u64, "run")],
        );
    };
    let found = format!(
        "it left the lane in {} of {}; worst at seed {}, at {:.0} m after {:.1} s",
        left().count(),
        counted(runs.len() as u64, "run"),
        run.seed,
        place.station,
        place.time
    );
    Finding::on(run, name, Verdict::Failed, vec![found])
}

/// A line for each planner that left the road. A baseline may well record such a run, so only a
/// requirement or `--strict` fails it.
fn note_lost(runs: &[Vec<Run>]) {
    let is_lost = |run: &&Run| run.metrics[Metric::Completed] == 0.0 && run.failure.is_none();
    let mut lost: Vec<_> = runs.iter().flatten().filter(is_lost).collect();
    lost.sort_by_key(|run| &run.planner);
    for runs in lost.chunk_by(|a, b| a.planner == b.planner) {
        let Run { scenario, planner, seed, .. } = runs[0];
        let more = match runs.len() as u64 - 1 {
            0 => String::new(),
            more => format!(", and in {}", counted(more, "more run")),
        };
        log::info!("note {scenario}: {planner} left the road at seed {seed}{more}");
    }
}

fn show(findings: &[Finding], verbose: bool) {
    for finding in findings {
        let word = match finding.verdict {
            Verdict::Passed if !verbose => continue,
            Verdict::Passed => "ok  ",
            Verdict::Failed => "FAIL",
            Verdict::Skipped => "skip",
        };
        say(printable(&format!("{word} {}: {}", finding.scenario, finding.name)));
        for line in &finding.details {
            say(format_args!("       {}", printable(line)));
        }
    }
    let [passed, failed, skipped] =
        [Verdict::Passed, Verdict::Failed, Verdict::Skipped].map(|v| junit::count(findings, v));
    say(format_args!("check: {passed} passed, {failed} failed, {skipped} skipped"));
}
