//! `funnel run`.

use std::path::PathBuf;

use clap::Args;

use super::check::requirements;
use super::results::{self, Plotted, Results, Wanted};
use super::study::{Case, Selection, Study};
use super::{idle, output, say};
use crate::formats::{Result, counted, printable};
use crate::report::alerts::Kind;
use crate::report::mark::Mark;
use crate::report::table::Style;
use crate::report::tally::Outcome;
use crate::report::verdict::{Verdict, under_test, verdicts};
use crate::report::{comparison, conditions, fleet, html, record};
use crate::sim::scenario::{Scenario, flatten};

/// The most log messages shown.
const MAX_MESSAGES: usize = 5;

#[derive(Args)]
pub struct Options {
    #[command(flatten)]
    selection: Selection,
    /// The folder for the results
    #[arg(long, value_name = "DIR", default_value = "results")]
    out: PathBuf,
    /// Write summary.csv alone
    #[arg(long)]
    summary_only: bool,
    /// Write coverage.csv too: how often the funnel held the true road
    #[arg(long)]
    coverage: bool,
    #[command(flatten)]
    plotted: Plotted,
}

/// Returns whether each FMU ran to the end.
pub fn execute(options: &Options) -> Result<bool> {
    let selection = &options.selection;
    let study = Study::open(selection, selection.fmu.as_deref(), &[])?;
    let cases = study.cases()?;
    let (figures, coverage) = (!options.summary_only, options.coverage);
    let wanted =
        Wanted { command: "run", figures, coverage, plotted: &options.plotted.seeds, search: None };
    let claim = output::claim(&options.out, &[])?;
    let mut results = Results::new(&options.out, &cases, wanted, &study.inputs(&cases))?;
    let mut judged = vec![Vec::new(); cases.len()];
    results::simulate(&study, &cases, Some(&mut results), |index, run| {
        judged[index].extend(cases[index].has_record().then_some(run));
    })?;
    let findings = requirements::findings(&study.entries, &cases, &judged, |r| r.name.is_some());
    let outcomes = results.finish(&study, &findings, None)?;
    drop(claim);

    show(&cases, &outcomes)?;
    record::summary(&findings).into_iter().for_each(|record| say(format_args!("\n{record}")));
    let mut tallies = outcomes.iter().flat_map(|outcome| &outcome.tallies);
    let is_whole = tallies.all(|tally| tally.failed == 0) && study.is_whole();
    idle::point_out(&study, |document| vec![document.clone()])?;
    say(printable(&format!("Results are in {}", options.out.display())));
    if figures {
        let page = options.out.join(html::FILE_NAME);
        say(printable(&format!("Open {} for the figures", page.display())));
    }
    Ok(is_whole)
}

/// Prints the results, with what ships first, and then who left the lane.
fn show(cases: &[Case], outcomes: &[Outcome]) -> Result<()> {
    for case in cases {
        if let Some(seed) = case.only_seed()
            && let Some(drawn) = case.scenario.draw(seed)?
        {
            show_drawn(&drawn, seed);
        }
    }
    let verdicts = verdicts(outcomes);
    let failures = verdicts.iter().filter_map(Verdict::failure);
    let departures: Vec<_> =
        failures.chain(verdicts.iter().filter_map(Verdict::departure)).collect();
    if departures.is_empty() {
        say("Every run stayed in its lane.");
    } else {
        verdicts.iter().filter_map(Verdict::kept_lane).for_each(say);
    }
    departures.iter().for_each(|departure| say(printable(&departure.to_string())));
    show_alerts(&verdicts);
    say("");

    let (fleets, plain): (Vec<_>, Vec<_>) = outcomes.iter().partition(|outcome| outcome.is_fleet);
    let of_fleets = fleets.iter().flat_map(|outcome| fleet::tables(outcome, Style::Terminal));
    comparison::tables(&plain, Style::Terminal).into_iter().chain(of_fleets).for_each(say);
    if cases.iter().any(|case| case.scenario.settings.fleet && case.only_seed().is_none()) {
        say("To rerun a seed alone and see what it drew, add --seeds 1 --first-seed SEED.");
    }
    say(conditions::sentence(&cases.iter().map(|case| &case.scenario).collect::<Vec<_>>()));
    Ok(())
}

/// Prints the alerts and the messages of the planners under test. The others share one line.
fn show_alerts(verdicts: &[Verdict]) {
    let (tested, others) = under_test(verdicts);
    for sentence in tested.iter().filter_map(|v| v.said.sentence(v.planner)) {
        say(printable(&sentence));
    }
    let mut kinds = tested.iter().flat_map(|v| v.said.kinds.iter().map(|kind| (v.planner, kind)));
    for (planner, Kind { first: Mark { scenario, seed, .. }, text, runs, .. }) in
        kinds.by_ref().take(MAX_MESSAGES)
    {
        let more = match runs - 1 {
            0 => String::new(),
            more => format!(", and {}", counted(more, "more run")),
        };
        log::info!("FMU log ({scenario}, {planner}, seed {seed}{more}): {text}");
    }
    let unshown = kinds.count() as u64;
    let mut rest = Vec::from_iter((unshown > 0).then(|| counted(unshown, "further message")));
    let others = others.iter().filter(|v| v.said.logged > 0);
    rest.extend(others.map(|v| format!("{} of {}", counted(v.said.logged, "run"), v.planner)));
    if !rest.is_empty() {
        log::info!("FMU log, not shown: {}; see the report, or add --verbose", rest.join(", "));
    }
}

/// Prints what a seed drew, as lines that a scenario file takes.
fn show_drawn(scenario: &Scenario, seed: u64) {
    say(printable(&format!("# Seed {seed} of {} drew:", scenario.name())));
    for (key, value) in flatten(&scenario.drawn) {
        say(format_args!("{key} = {value}"));
    }
    say("");
}
