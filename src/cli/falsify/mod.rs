//! `funnel falsify`: searches for runs that fail, and keeps a small case of each kind.

mod cases;
mod climb;
mod file;
mod kind;
mod shrink;
mod space;
mod trial;

use std::io::{self, IsTerminal};
use std::path::PathBuf;

use clap::{Args, value_parser};
use indicatif::ProgressBar;

use super::study::{self, Selection, Study};
use super::{remarks, say};
use crate::formats::{Error, Result, counted, printable};
use crate::report::fleet::YARDSTICK;
use crate::report::html;
use crate::sim::metrics::margin::{DRIVABLE, USUAL_MARGIN};
use crate::sim::{batch, interrupt};
use cases::Cases;
use climb::Climb;
use space::Space;

/// Where there is no terminal for a bar, progress is said this many times.
const PROGRESS_LINES: u64 = 10;

#[derive(Args)]
#[command(
    mut_arg("inputs", |inputs| inputs.default_value("rough").help("Scenarios, as for `run`")),
    mut_arg("seeds", |seeds| seeds.hide(true)),
    mut_arg("first_seed", |seed| seed.hide(true))
)]
pub struct Options {
    #[command(flatten)]
    selection: Selection,
    /// The planner that a run which leaves its lane is compared with
    #[arg(long, value_name = "PLANNER", default_value = YARDSTICK)]
    against: String,
    /// How much further than that planner such a run may go
    #[arg(long, value_name = "METRES", default_value_t = USUAL_MARGIN, value_parser = metres)]
    #[arg(allow_negative_numbers = true)]
    margin: f64,
    /// A scenario key or a parameter to search as well, with its range
    #[arg(long = "vary", value_name = "NAME=FROM:TO[:log]", value_parser = study::pair)]
    varied: Vec<(String, String)>,
    /// The runs of each planner that the search may take; shrinking comes on top
    #[arg(long, value_name = "RUNS", default_value_t = 2000, value_parser = value_parser!(u64).range(1..))]
    budget: u64,
    /// End the search at this many cases
    #[arg(long, value_name = "N", default_value_t = 100, value_parser = value_parser!(u16).range(1..=1000))]
    cases: u16,
    /// The seed of the search itself
    #[arg(long, value_name = "N", default_value_t = 1)]
    search_seed: u64,
    /// The folder for the cases and their report
    #[arg(long, value_name = "DIR", default_value = "cases")]
    out: PathBuf,
}

fn metres(text: &str) -> std::result::Result<f64, &'static str> {
    study::non_negative(text).ok_or("expected a distance in m, from 0 up")
}

/// The runs so far.
#[derive(Default)]
struct Count {
    runs: u64,
    failed: u64,
    /// Those in which a margin was not judged, and those in which nothing was.
    unjudged: u64,
    void: u64,
    /// Those that did not start, and why the first did not.
    refused: u64,
    refusal: Option<Error>,
}

/// Returns whether it found nothing, and no FMU was lost.
pub fn execute(options: &Options) -> Result<bool> {
    let selection = &options.selection;
    if let Some(option) = selection.seed_option() {
        return Err(Error::new(option, "a search draws its own: see --budget and --search-seed"));
    }
    let names: Vec<_> = options.varied.iter().map(|(name, _)| name.clone()).collect();
    let study = Study::open(selection, selection.fmu.as_deref(), &names)?;
    let space = Space::new(&study, options)?;
    let mut cases = Cases::new(&space, &options.out, options.cases.into())?;

    let bar = remarks::progress_bar(options.budget);
    let count = search(&space, &mut cases, options, &bar);
    bar.finish_and_clear();
    let Count { runs, failed, unjudged, void, refused, refusal } = count?;
    let is_whole = study.is_whole();
    match refusal {
        Some(error) if refused == runs => return Err(error),
        Some(error) => {
            log::warn!("{} could not start; the first: {error}", counted(refused, "run"))
        }
        None => {}
    }

    let beyond = format!("{} does not stay within {DRIVABLE} m", options.against);
    if is_whole && void > 0 && void == runs - refused {
        return Err(Error::new("--against", format!("no run could be judged: {beyond}")));
    } else if runs < space.subjects.len() as u64 && cases.len() == 0 {
        log::warn!("the budget reached only {runs} of {} scenarios", space.subjects.len());
    }

    let found = cases.len() as u64;
    if cases.is_full() && runs < options.budget {
        log::info!("The search ended early, at --cases {}", options.cases);
    }
    let kinds = format!("{} of failure", counted(found, "kind"));
    let headline = match found {
        0 if !is_whole => format!("No case was found in {}", counted(runs - refused, "run")),
        0 => format!("Nothing failed in {}", counted(runs - refused, "run")),
        _ => format!("{failed} of {} failed, in {kinds}", counted(runs - refused, "run")),
    };
    say(format_args!("falsify: {headline}"));
    if unjudged > 0 {
        say(printable(&format!(
            "The margin was not judged in {}, where {beyond}.",
            counted(unjudged, "run")
        )));
    }
    if found > 0 {
        say(printable(&format!("To repeat one: {}", cases.command(&cases.path(1)))));
    }
    interrupt::check()?;
    cases.report(&headline)?;
    if found > 0 {
        say(printable(&format!(
            "Open {} for the figures",
            options.out.join(html::FILE_NAME).display()
        )));
    }
    Ok(found == 0 && is_whole)
}

/// Drives a generation at a time, whose trials are all chosen before the first runs. So the threads
/// do not matter. An interrupt ends it, and is no error.
fn search(space: &Space, cases: &mut Cases, options: &Options, bar: &ProgressBar) -> Result<Count> {
    let (mut climb, mut count) = (Climb::new(space, options.search_seed), Count::default());
    while count.runs < options.budget && !cases.is_full() && !interrupt::happened() {
        let (before, mut failures) = (count.runs, Vec::new());
        let proposals = climb.propose(options.budget - count.runs);
        if proposals.is_empty() {
            break;
        }
        let work = |mut proposal: climb::Proposal| {
            let trial = space.draw(proposal.subject, proposal.seed, &mut proposal.shares);
            let judged = trial.and_then(|trial| space.judge(trial, None));
            interrupt::check().map(|()| (proposal, judged))
        };
        let _ =
            batch::run(space.study.threads(), proposals.into_iter(), work, |(proposal, judged)| {
                count.runs += 1;
                bar.inc(1);
                match judged {
                    Ok(judged) => {
                        climb.learn(&proposal, &judged, |goal| cases.has(&judged.trial, goal));
                        count.unjudged += u64::from(judged.skipped() > 0);
                        count.void += u64::from(judged.skipped() == judged.scores.len());
                        if judged.broken().next().is_some() {
                            count.failed += 1;
                            failures.push((count.runs, judged));
                        }
                    }
                    Err(error) => {
                        count.refused += 1;
                        count.refusal.get_or_insert(error);
                    }
                }
                Ok(())
            });
        cases.add(&failures, |line| bar.suspend(|| say(printable(line))))?;

        let part =
            |runs: u64| u128::from(runs) * u128::from(PROGRESS_LINES) / u128::from(options.budget);
        if part(count.runs) > part(before) && !io::stderr().is_terminal() {
            let found = counted(cases.len(), "case");
            log::info!("{} of {} runs, {found}", count.runs, options.budget);
        }
    }
    Ok(count)
}
