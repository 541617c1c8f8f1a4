//! `funnel run`.

use std::path::{Path, PathBuf};

use clap::Args;

use super::study::{Case, Selection, Study};
use super::{interrupt, say, warn};
use crate::input::{self, Result, printable};
use crate::report::{files, html, table};
use crate::sim::trace::{Detail, Trace};
use crate::sim::{Run, batch};

/// The most log messages shown for a scenario.
const MAX_MESSAGES: usize = 3;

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
}

pub fn execute(options: &Options) -> Result<()> {
    let selection = &options.selection;
    let study = Study::open(selection, selection.fmu.as_deref(), &[])?;
    let cases = study.cases()?;
    let runs = simulate(&study, &cases, Some(&*options.out).filter(|_| !options.summary_only))?;
    write_summary(&options.out, &runs)?;
    let page = options.out.join(html::FILE_NAME);
    if !options.summary_only {
        let scenarios: Vec<_> = cases.iter().map(|case| &case.scenario).collect();
        input::write_atomic(&page, html::run_page(&scenarios, &runs, provenance(&cases)))?;
    }

    show_messages(&runs);
    say(table::comparison(&runs));
    say("Costs: mean ± standard deviation. Against cec: input cost / deviation cost.");
    say(provenance(&cases));
    say(printable(&format!("Results are in {}", options.out.display())));
    if !options.summary_only {
        say(printable(&format!("Open {} for the figures", page.display())));
    }
    Ok(())
}

/// Every run of `cases`, in order. With a `folder` each run's trace is written there, and the runs
/// of the first seed keep theirs.
pub fn simulate(study: &Study, cases: &[Case], folder: Option<&Path>) -> Result<Vec<Run>> {
    for Case { scenario, .. } in cases {
        for note in scenario.notes() {
            say(printable(&note));
        }
    }
    let jobs = cases.iter().flat_map(|case| {
        let seeds = move |planner| case.seeds.clone().map(move |seed| (case, planner, seed));
        case.planners.iter().flat_map(seeds)
    });
    let work = |(case, planner, seed): (&Case, _, _)| {
        interrupt::check()?;
        let detail = match folder {
            None => Detail::Metrics,
            Some(_) if seed == case.seeds.start => Detail::Plans,
            Some(_) => Detail::Samples,
        };
        let mut run = study.simulator.run(&case.scenario, planner, seed, detail)?;
        if let Some(folder) = folder {
            let path = folder.join("traces").join(files::trace_name(&run));
            input::write_atomic(path, files::trace(&run.trace.samples))?;
        }
        if detail != Detail::Plans {
            run.trace = Trace::default();
        }
        run.messages.truncate(MAX_MESSAGES);
        Ok(run)
    };
    let mut runs = Vec::new();
    batch::run(study.threads(), jobs, work, |run| {
        runs.push(run);
        Ok(())
    })?;
    Ok(runs)
}

pub fn write_summary(folder: &Path, runs: &[Run]) -> Result<()> {
    input::write_atomic(folder.join("summary.csv"), files::summary(runs))
}

/// Shows what the FMU logged in the first run of each scenario in which it logged anything.
fn show_messages(runs: &[Run]) {
    for runs in runs.chunk_by(|a, b| a.scenario == b.scenario) {
        let Some(run) = runs.iter().find(|run| !run.messages.is_empty()) else {
            continue;
        };
        let source = format!("{}, {}, seed {}", run.scenario, run.planner, run.seed);
        for message in &run.messages {
            warn(printable(&format!("FMU log ({source}): {}", message.text)));
        }
    }
}

/// What the figures rest on.
fn provenance(cases: &[Case]) -> &'static str {
    let recorded = |case: &Case| case.scenario.family().is_none();
    match (cases.iter().any(recorded), cases.iter().all(recorded)) {
        (false, _) => "Perception is synthetic; the paper's recordings are not public.",
        (true, true) => "Perception is recorded; the true road is the driven path, smoothed.",
        (true, false) => "Perception is recorded in the drives, and synthetic elsewhere.",
    }
}
