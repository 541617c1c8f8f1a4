//! `funnel check`.

mod alerts;
mod baseline;
mod comparison;
mod gaps;
pub mod requirements;
pub mod start_values;
mod store;

use std::collections::{BTreeSet, HashMap};
use std::path::PathBuf;

use clap::Args;

use super::results::{self, Driven, Plotted, Results, Wanted};
use super::study::{Case, Selection, Study, non_negative};
use super::{idle, output, remarks, say};
use crate::formats::{Error, Result, counted, printable};
use crate::report::finding::{self, Finding, Verdict};
use crate::report::mark::Mark;
use crate::report::{html, junit, record};
use crate::sim::Run;
use crate::sim::metrics::Metric;
use comparison::Comparison;
use start_values::StartValues;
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
    let old_study = options.against.as_deref().map(|fmu| Study::open(selection, Some(fmu), &[]));
    let old_study = old_study.transpose()?;
    let old_cases = old_study.as_ref().map(Study::cases).transpose()?;
    let old = old_study.as_ref().zip(old_cases.as_deref());
    let stored = old
        .is_none()
        .then(|| Store::open(&study.entries, options.baseline.as_deref(), options.update));
    let stored = stored.transpose()?;

    let mut inputs = study.inputs(&cases);
    inputs.extend(stored.iter().flat_map(Store::files).chain(options.against.clone()));
    let junit =
        |path| output::spare(&inputs, path).and_then(|()| output::draft(path, &output::JUNIT));
    let junit = options.junit.as_deref().map(junit).transpose()?;
    let wanted = Wanted {
        command: "check",
        figures: true,
        coverage: false,
        plotted: &options.plotted.seeds,
        search: None,
    };
    let claim = options.out.as_deref().map(|out| output::claim(out, &[])).transpose()?;
    let out = options.out.as_deref().map(|out| Results::new(out, &cases, wanted, &inputs));
    let mut results = out.transpose()?;

    let mut findings = Vec::new();
    let mut store = match old {
        Some(old) => runs_of(old, &mut findings)?,
        None => stored.expect("it is read unless there is an old FMU"),
    };
    let runs = results::gather(&study, &cases, results.as_mut())?;
    let start_values = StartValues::of_cases(&study.simulator, &cases)?;
    if options.update {
        update(&mut store, selection, &cases, &runs, &start_values)?;
    }
    gaps::point_out(&store, &cases, selection.planners.is_some());
    findings.extend(judge(options, &study, &cases, &runs, &start_values, &store));
    let order: HashMap<_, _> = cases.iter().map(|case| case.scenario.name()).zip(0..).collect();
    findings.sort_by_key(|finding| order.get(&*finding.scenario).copied().unwrap_or(usize::MAX));
    if findings.iter().all(|f| f.verdict == Verdict::Skipped) {
        return Err(Error::new(&study.entries[0].input, why_void(&findings)));
    }

    findings.extend(other_loss(&study, &findings));
    results.map(|results| results.finish(&study, &findings, old)).transpose()?;
    drop(claim);
    // The report has repeated some runs, and one of those may have been lost.
    findings.extend(other_loss(&study, &findings));
    junit.map(|file| file.finish_with(junit::to_xml(&findings))).transpose()?;
    idle::point_out(&study, |document| vec![document.clone()])?;
    note_lost(&runs);
    let passed = finding::count(&findings, Verdict::Failed) == 0;
    show(&findings, verbose);
    match &options.out {
        Some(out) => log::info!("Open {} for the figures", out.join(html::FILE_NAME).display()),
        None if passed => {}
        None => log::info!("Add --out DIR for a report that opens on the failing run"),
    }
    Ok(passed)
}

/// The runs of another FMU. Where it fails, nothing can be compared, and `findings` says so.
fn runs_of((study, cases): Driven, findings: &mut Vec<Finding>) -> Result<Store> {
    let runs = results::gather(study, cases, None)?;
    for runs in runs.iter().flat_map(|runs| runs.chunk_by(|a, b| a.planner == b.planner)) {
        let old = format!("{} of {}", runs[0].planner, study.simulator.fmu.path().display());
        findings.extend(failure(runs, &old));
    }
    Ok(Store::of_runs(&study.entries, &runs, &StartValues::of_cases(&study.simulator, cases)?))
}

/// Records `runs`, unless an FMU has failed in one.
fn update(
    store: &mut Store,
    selection: &Selection,
    cases: &[Case],
    runs: &[Vec<Run>],
    start_values: &[StartValues],
) -> Result<()> {
    if runs.iter().flatten().any(|run| run.failure.is_some()) {
        log::warn!("an FMU failed, so the baseline stays as it was");
        return Ok(());
    }
    gaps::point_out_dropped(store, cases);
    let stored =
        store.start_values(start_values).into_iter().filter_map(|(i, old)| Some((i, old?)));
    let changes: BTreeSet<_> = stored.flat_map(|(i, old)| start_values[i].changes(old)).collect();
    store.update(runs, start_values, selection.all && selection.planners.is_none())?;
    for path in store.files() {
        say(printable(&format!("Wrote the baseline {}", path.display())));
    }
    changes.iter().for_each(|change| say(printable(&format!("  start value {change}"))));
    Ok(())
}

/// All that is found of `runs`, which are those of `cases`.
fn judge(
    options: &Options,
    study: &Study,
    cases: &[Case],
    runs: &[Vec<Run>],
    start_values: &[StartValues],
    store: &Store,
) -> Vec<Finding> {
    let source =
        options.against.as_ref().map_or("the baseline".into(), |fmu| fmu.to_string_lossy());
    let comparison =
        Comparison { source: &source, tolerance: options.tolerance, strict: options.strict };
    let compare = |(index, old): (usize, _)| {
        start_values[index].compare(cases[index].scenario.name(), old, &source)
    };
    let mut findings: Vec<_> = store.start_values(start_values).into_iter().map(compare).collect();
    for (index, runs) in runs.iter().enumerate() {
        for runs in runs.chunk_by(|a, b| a.planner == b.planner) {
            findings.extend(failure(runs, &runs[0].planner));
            findings.extend(options.strict.then(|| lane(runs)));
            findings.push(comparison.judge(runs, store.baseline(index)));
        }
    }
    findings.extend(requirements::findings(&study.entries, cases, runs, |_| true));
    findings
}

/// A finding, if all `findings` hold and yet an FMU was lost: on trying its parameters, or in a run that
/// was repeated for the report.
fn other_loss(study: &Study, findings: &[Finding]) -> Option<Finding> {
    let loss =
        study.workers.first_loss().filter(|_| finding::count(findings, Verdict::Failed) == 0)?;
    let (scenario, name) = (&findings.last()?.scenario, "no FMU crashes, exits or hangs".into());
    Some(Finding::new(scenario, name, Verdict::Failed, vec![loss.into()]))
}

/// Why there are only skipped `findings`.
fn why_void(findings: &[Finding]) -> String {
    let mut lines = findings.iter().flat_map(|finding| &finding.details);
    match lines.find(|line| line.starts_with(requirements::NOT_JUDGED)) {
        Some(void) => format!("has no baseline, and its margin is {void}"),
        None => "has no baseline and no requirement; record a baseline with --update".into(),
    }
}

/// A finding, if an FMU ended one of these runs of a `planner`.
fn failure(runs: &[Run], planner: &str) -> Option<Finding> {
    let failed = || runs.iter().filter_map(|run| Some((run, run.failure.as_ref()?)));
    let (run, cause) = failed().next()?;
    let (count, all) = (failed().count(), counted(runs.len(), "run"));
    let details = vec![format!("seed {}: {cause}; an FMU failed in {count} of {all}", run.seed)];
    Some(Finding {
        breach: format!("{planner} does not run to the end"),
        witness: Some(Mark::of_metric(run, Metric::Completed)),
        ..Finding::on(run, format!("{planner} runs to the end"), Verdict::Failed, details)
    })
}

/// Whether these runs of a planner stayed in the lane.
fn lane(runs: &[Run]) -> Finding {
    let (planner, all) = (&runs[0].planner, counted(runs.len(), "run"));
    let name = format!("{planner} stays in the lane");
    let left = || runs.iter().filter_map(|run| Some((run, run.departure?)));
    let Some((run, place)) = left().max_by(|a, b| a.0.severity().total_cmp(&b.0.severity())) else {
        return Finding::on(&runs[0], name, Verdict::Passed, vec![all]);
    };
    let found = format!(
        "it left the lane in {} of {all}; in the worst, seed {}, {place}",
        left().count(),
        run.seed
    );
    Finding {
        breach: format!("{planner} leaves the lane"),
        witness: Some(Mark::of_metric(run, Metric::DepartureTime)),
        ..Finding::on(run, name, Verdict::Failed, vec![found])
    }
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
    let print = |word: &str, scenario: &str, name: &str, details: &[String]| {
        say(printable(&format!("{word} {scenario}: {name}")));
        details.iter().for_each(|line| say(format_args!("       {}", printable(line))));
    };
    let skipped = findings.iter().filter(|finding| finding.verdict == Verdict::Skipped);
    let skipped = skipped.map(|finding| ((&finding.name, &finding.details), &*finding.scenario));
    for ((name, details), scenarios) in remarks::shared(skipped) {
        print("skip", &scenarios, name, details);
    }
    for finding in findings {
        let word = match finding.verdict {
            Verdict::Passed if verbose => "ok  ",
            Verdict::Failed => "FAIL",
            _ => continue,
        };
        print(word, &finding.scenario, &finding.name, &finding.details);
    }
    record::summary(findings).into_iter().for_each(say);
    let [passed, failed, skipped] =
        [Verdict::Passed, Verdict::Failed, Verdict::Skipped].map(|v| finding::count(findings, v));
    say(format_args!("check: {passed} passed, {failed} failed, {skipped} skipped"));
}
