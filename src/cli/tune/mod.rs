//! `funnel tune`.
//!
//! Values that are best on the searched seeds often ride a limit, and pass it on others. So each
//! finalist is tried on new seeds, and where it fails, the best one with more room is next.

mod conclusion;
mod search;
mod trial;

use std::collections::HashMap;
use std::path::PathBuf;

use clap::{Args, value_parser};

use super::axis::Axis;
use super::study::{self, Selection, Study};
use super::{idle, output};
use crate::formats::{Error, Result};
use crate::master::Value;
use crate::report::table::figure;
use crate::sim::interrupt;
use crate::sim::metrics::Metric;
use crate::sim::scenario::{advice, unknown_parameter};
use conclusion::Conclusion;
use trial::{Bench, Score};

/// The trials for each parameter, unless the command line says otherwise.
const USUAL_TRIALS: usize = 30;
/// The most finalists, and how much more room each must have than the last.
const MAX_FINALISTS: u64 = 6;
const MORE_ROOM: f64 = 0.02;
/// A trial that is no better than the best is shown this often.
const SHOWN_EVERY: usize = 10;

#[derive(Args)]
pub struct Options {
    #[command(flatten)]
    selection: Selection,
    /// A parameter to search, with its range; PLANNER:NAME chooses the planner
    #[arg(long = "vary", required = true, value_name = "NAME=FROM:TO[:log]", value_parser = study::pair)]
    varied: Vec<(String, String)>,
    /// The metric whose mean is to be least, such as rms_smoothed_jerk
    #[arg(long, alias = "minimize", value_name = "METRIC")]
    minimise: String,
    /// The SSP parameter file to write
    #[arg(long, short, value_name = "FILE.ssv", default_value = "tuned.ssv")]
    output: PathBuf,
    /// The most sets of values to try [default: 30 for each parameter]
    #[arg(long, value_name = "N", value_parser = value_parser!(u32).range(1..=100_000))]
    trials: Option<u32>,
    /// The seed of the search itself
    #[arg(long, value_name = "N", default_value_t = 1)]
    search_seed: u64,
}

/// A set of values, and how it did on the searched seeds.
type Trial = (Vec<Value>, Score);

/// Returns whether the values that it wrote meet the requirements and keep the lane.
pub fn execute(options: &Options) -> Result<bool> {
    let study = Study::open(&options.selection, options.selection.fmu.as_deref(), &[])?;
    let mut bench = prepare(&study, options)?;
    let mut inputs = study.inputs(&bench.cases);
    // A file that holds the values of other components too would lose them.
    inputs.extend(
        study.values.iter().filter(|given| given.is_skipped()).map(|given| given.path.into()),
    );
    output::spare(&inputs, &options.output)?;
    let file = output::draft(&options.output, &output::PARAMETERS)?;
    let start = bench.score(&[], 0)?;
    if start.mean.is_nan() && start.departures == 0 {
        return Err(Error::new(
            "--minimise",
            format!("these scenarios give no {}", options.minimise),
        ));
    }
    log::info!("Before the search: {}", describe(&start, bench.metric));

    let mut trials = explore(&mut bench, options, &start)?;
    trials.retain(|(_, score)| score.rank() < start.rank());
    trials.sort_by(|a, b| a.1.rank().total_cmp(&b.1.rank()));
    let conclusion = select(&mut bench, start, trials)?;
    let passed = conclusion.write(&bench, file, &options.output)? & study.is_whole();
    idle::point_out(&study, |document| vec![document.clone()])?;
    Ok(passed)
}

fn prepare<'a>(study: &'a Study, options: &Options) -> Result<Bench<'a>> {
    let all = || Metric::ALL.iter().copied();
    let metric = all().find(|metric| metric.name() == options.minimise).ok_or_else(|| {
        let advice = advice(&options.minimise, all().map(Metric::name));
        Error::new("--minimise", format!("unknown metric `{}`; {advice}", options.minimise))
    })?;
    let cases = study.cases()?;
    let (mut axes, mut takers) = (Vec::<Axis>::new(), vec![Vec::new(); cases.len()]);
    let mut planner = None;
    for (given, range) in &options.varied {
        let origin = format!("--vary {given}={range}");
        let fail = |cause: String| Error::new(&origin, cause);
        let (chosen, name) = given.split_once(':').map_or((None, &**given), |(p, n)| (Some(p), n));
        let mut first = None;
        for (case, takers) in cases.iter().zip(&mut takers) {
            let found = match case.planners.iter().find(|planner| Some(&*planner.name) == chosen) {
                Some(own) => Vec::from_iter(
                    study.simulator.parameter(&case.scenario, own, name)?.map(|p| (own, p)),
                ),
                None if chosen.is_some() => Vec::new(),
                None => case.takers(&study.simulator, name)?,
            };
            takers.push(found.iter().map(|(planner, _)| planner.name.clone()).collect());
            first = first.or(found.into_iter().next());
        }
        let Some((taker, parameter)) = first else {
            let fmu = study.simulator.fmu.description();
            let is_ours = chosen.is_none() && fmu.parameter(name).is_none();
            let idle = || format!("no planner that runs has the parameter `{given}`");
            return Err(fail(if is_ours { unknown_parameter(name, fmu) } else { idle() }));
        };
        if *planner.get_or_insert(&taker.name) != &taker.name {
            return Err(fail(format!(
                "this is a parameter of `{}`; tune one planner at a time",
                taker.name
            )));
        } else if axes.iter().any(|axis| axis.name == name) {
            return Err(fail("this name is varied twice".into()));
        }
        axes.push(Axis::new(name, origin.clone(), range, &parameter).map_err(fail)?);
    }
    let planner = planner.cloned().expect("--vary is required");
    let bench = Bench { study, cases, axes, planner, metric, takers, yardsticks: HashMap::new() };
    for end in [0.0, 1.0] {
        let values: Vec<_> = bench.axes.iter().map(|axis| axis.at(end)).collect();
        for case in bench.cases_with(&values)? {
            study.workers.verify(&case.scenario, &case.planners)?;
        }
    }
    study.show_notes(&bench.cases);
    Ok(bench)
}

/// Searches on the scenarios' own seeds.
fn explore(bench: &mut Bench, options: &Options, start: &Score) -> Result<Vec<Trial>> {
    let dimensions = bench.axes.len();
    let most = options.trials.map_or(USUAL_TRIALS * dimensions, |trials| trials as usize);
    let first = bench.axes.iter().map(Axis::start_share).collect();
    let (mut trials, mut best) = (Vec::<Trial>::new(), start.rank());
    search::minimise(dimensions, most, options.search_seed, first, |point| {
        let values: Vec<_> = bench.axes.iter().zip(point).map(|(axis, &x)| axis.at(x)).collect();
        if let Some((_, known)) = trials.iter().find(|(tried, _)| *tried == values) {
            return Ok(Some(known.rank()));
        } else if trials.len() == most {
            return Ok(None);
        }
        let score = match bench.score(&values, 0) {
            Ok(score) => score,
            Err(error) => {
                // Values that are each in range may not fit together.
                interrupt::check()?;
                Score {
                    mean: f64::NAN,
                    unmet: vec![error.to_string()],
                    violation: 1e9,
                    ..start.clone()
                }
            }
        };
        let (rank, count) = (score.rank(), trials.len() + 1);
        let is_shown = rank < best || count.is_multiple_of(SHOWN_EVERY);
        let pairs =
            bench.axes.iter().zip(&values).map(|(axis, value)| format!("{} = {value}", axis.name));
        log::log!(
            if is_shown { log::Level::Info } else { log::Level::Debug },
            "Trial {count}/{most}: {}: {}{}",
            pairs.collect::<Vec<_>>().join(", "),
            describe(&score, bench.metric),
            if rank < best { "; the best so far" } else { "" }
        );
        best = best.min(rank);
        trials.push((values, score));
        Ok(Some(rank))
    })?;
    Ok(trials)
}

/// Tries the `trials` that beat the `start` on new seeds, the best first.
fn select(bench: &mut Bench, start: Score, trials: Vec<Trial>) -> Result<Conclusion> {
    let (mut round, mut room, mut unseen) = (0, f64::NEG_INFINITY, None);
    for (values, searched) in trials {
        if round == MAX_FINALISTS
            || (round > 0 && searched.room < room + MORE_ROOM)
            || !searched.unmet.is_empty()
        {
            continue;
        }
        (round, room) = (round + 1, searched.room);
        let (before, after) = (bench.score(&[], round)?, bench.score(&values, round)?);
        let is_no_worse =
            after.departures <= before.departures && after.unmet.len() <= before.unmet.len();
        let mends = after.departures + after.unmet.len() < before.departures + before.unmet.len();
        if is_no_worse
            && (mends || after.mean < before.mean || searched.violation < start.violation)
        {
            return Ok(Conclusion {
                values: Some(values),
                round,
                searched: [start, searched],
                unseen: [before, after],
            });
        }
        log::info!(
            "On new seeds, finalist {round} is no better: {}, against {}",
            describe(&after, bench.metric),
            describe(&before, bench.metric)
        );
        unseen = Some(before);
    }
    let before = unseen.map_or_else(|| bench.score(&[], 1), Ok)?;
    Ok(Conclusion {
        values: None,
        round: round.max(1),
        searched: [start.clone(), start],
        unseen: [before.clone(), before],
    })
}

fn describe(score: &Score, metric: Metric) -> String {
    let mut text = format!("{} {}", metric.name(), figure(score.mean));
    if score.departures > 0 {
        text += &format!(", {} of {} runs out of lane", score.departures, score.runs);
    }
    text.extend(score.failure.as_ref().map(|failure| format!(". {failure}")));
    text + &score.unmet.first().map(|unmet| format!(", fails {unmet}")).unwrap_or_default()
}
