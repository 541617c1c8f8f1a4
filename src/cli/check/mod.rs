//! `funnel check`.

mod baseline;
mod comparison;
mod requirements;
mod store;

use std::path::{Path, PathBuf};

use clap::Args;

use super::study::{Case, Selection, Study};
use super::{run, say};
use crate::input::{self, Error, Result, printable};
use crate::report::junit::{self, Finding, Verdict};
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
    /// Write summary.csv and the traces into this folder
    #[arg(long, value_name = "DIR")]
    out: Option<PathBuf>,
    /// Show the findings that passed too
    #[arg(long, short)]
    verbose: bool,
}

fn share(text: &str) -> std::result::Result<f64, &'static str> {
    let value = text.parse().ok().filter(|v: &f64| v.is_finite() && *v >= 0.0);
    value.ok_or("expected a number from 0 up, such as 0.01 for 1%")
}

/// Returns whether the check passed.
pub fn execute(options: &Options) -> Result<bool> {
    let selection = &options.selection;
    let study = Study::open(selection, selection.fmu.as_deref(), &[])?;
    let cases = study.cases()?;
    let mut store = match &options.against {
        Some(fmu) => runs_of(fmu, selection)?,
        None => Store::open(&study.entries, options.baseline.as_deref(), options.update)?,
    };

    let runs = run::simulate(&study, &cases, options.out.as_deref())?;
    if let Some(folder) = &options.out {
        run::write_summary(folder, &runs)?;
    }
    if options.update {
        let whole = selection.all && selection.planners.is_none();
        for path in store.update(&runs, whole)? {
            say(printable(&format!("Wrote the baseline {}", path.display())));
        }
    }

    let mut findings = Vec::new();
    for (index, runs) in runs.chunk_by(|a, b| a.scenario == b.scenario).enumerate() {
        let (scenario, baseline) = (&cases[index].scenario, store.baseline(index));
        let compare = |runs: &[Run]| comparison::compare(runs, baseline, options.tolerance);
        findings.extend(runs.chunk_by(|a, b| a.planner == b.planner).map(compare));
        let own = scenario.settings.require.iter().filter(|wish| !wish.pooled);
        findings.extend(requirements::judge(scenario.name(), own, runs));
    }
    findings.extend(pooled_findings(&study, &cases, &runs));
    if findings.iter().all(|f| f.verdict == Verdict::Skipped) {
        let cause = "has no baseline and no requirement; record a baseline with --update";
        return Err(Error::new(&study.entries[0].input, cause));
    }
    if let Some(path) = &options.junit {
        input::write_atomic(path, junit::to_xml(&findings))?;
    }
    // A baseline may well record such a run, so only a requirement fails it.
    for run in runs.iter().filter(|run| run.metrics[Metric::Completed] == 0.0) {
        let Run { scenario, planner, seed, .. } = run;
        say(printable(&format!("note {scenario}: {planner} left the road at seed {seed}")));
    }
    show(&findings, options.verbose);
    Ok(junit::count(&findings, Verdict::Failed) == 0)
}

/// The findings of the requirements that span all scenarios of an input.
fn pooled_findings(study: &Study, mut cases: &[Case], mut runs: &[Run]) -> Vec<Finding> {
    let mut findings = Vec::new();
    for entries in study.entries.chunk_by(|a, b| a.input == b.input) {
        let pool;
        (pool, cases) = cases.split_at(entries.len());
        let pooled_runs;
        (pooled_runs, runs) = runs.split_at(pool.iter().map(Case::runs).sum::<u64>() as usize);
        let scenario = &pool[0].scenario;
        let name = scenario.name().split('/').next().unwrap_or_default();
        let pooled = scenario.settings.require.iter().filter(|wish| wish.pooled);
        findings.extend(requirements::judge(name, pooled, pooled_runs));
    }
    findings
}

/// The runs of another FMU.
fn runs_of(fmu: &Path, selection: &Selection) -> Result<Store> {
    let study = Study::open(selection, Some(fmu), &[])?;
    let runs = run::simulate(&study, &study.cases()?, None)?;
    Ok(Store::of_runs(&study.entries, &runs))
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

/// A figure to four digits.
fn figure(value: f64) -> String {
    let rounded = format!("{value:.3e}");
    match value.abs() {
        _ if value.is_nan() => "none".into(),
        0.0 | 0.001..1e5 => rounded.parse().unwrap_or(value).to_string(),
        _ => rounded,
    }
}
