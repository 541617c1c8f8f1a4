//! Finds a `--set` that has no effect, by driving without it. That covers each cause alike: a
//! planner that does not run, a later value, a feature that is off, a limit that is never reached.

use super::study::{Case, Study};
use crate::formats::Result;
use crate::sim::metrics::Metric;
use crate::sim::metrics::trace::Detail;
use crate::sim::scenario::Document;
use crate::sim::{batch, interrupt};

/// Keys that are not meant to move a run.
const NOT_DRIVEN: [&str; 2] = ["description", "require"];
/// Most settings show within this much of the first run, s.
const GLANCE: f64 = 10.0;
/// The most seeds that are compared: of a fleet, whose seeds differ in kind, and of the others.
const FLEET_SEEDS: usize = 32;
const SEEDS: usize = 2;

/// Warns of each `--set` without effect. `points` gives the variants of a scenario that were run.
pub fn point_out(study: &Study, points: impl Fn(&Document) -> Vec<Document>) -> Result<()> {
    for (index, (name, value)) in study.selection.settings.iter().enumerate() {
        let is_driven = !NOT_DRIVEN.iter().any(|key| name.starts_with(key));
        if log::log_enabled!(log::Level::Warn)
            && is_driven
            && study.workers.first_loss().is_none()
            && is_idle(study, index, &points).is_ok_and(|idle| idle)
        {
            log::warn!("--set {name}={value} has no effect: the runs come out the same without it");
        }
    }
    interrupt::check()
}

/// An error says that the runs do not even start without the setting of this index.
fn is_idle(
    study: &Study,
    index: usize,
    points: impl Fn(&Document) -> Vec<Document>,
) -> Result<bool> {
    let others = study.entries_without(Some(index))?;
    if others.len() != study.entries.len() {
        return Ok(false);
    }
    for most in [Some(GLANCE), None] {
        for (entry, other) in study.entries.iter().zip(&others) {
            for (with, without) in points(&entry.document).into_iter().zip(points(&other.document))
            {
                if !agree(study, [study.case(with)?, study.case(without)?], most)? {
                    return Ok(false);
                }
            }
        }
    }
    Ok(true)
}

/// Whether two cases have the same results; with `most`, in so many seconds of their first seed.
fn agree(study: &Study, mut cases: [Case; 2], most: Option<f64>) -> Result<bool> {
    let [own, other] = cases.each_ref().map(|case| {
        let names: Vec<_> = case.planners.iter().map(|planner| planner.name.clone()).collect();
        (names, case.seeds.clone(), case.scenario.duration)
    });
    if own != other {
        return Ok(false);
    }
    cases.iter_mut().for_each(|case| case.scenario.duration = own.2.min(most.unwrap_or(f64::MAX)));
    let count = if most.is_some() {
        1
    } else if cases[0].scenario.settings.fleet {
        FLEET_SEEDS
    } else {
        SEEDS
    };
    let jobs =
        own.1.take(count).flat_map(|seed| (0..own.0.len()).map(move |planner| (planner, seed)));
    let compare = |(planner, seed): (usize, u64)| {
        let run = |case: &Case| {
            study.workers.run(&case.scenario, &case.planners[planner], seed, Detail::Metrics)
        };
        let (a, b) = (run(&cases[0])?, run(&cases[1])?);
        let is_same = |&metric: &Metric| a.metrics[metric].to_bits() == b.metrics[metric].to_bits();
        Ok(a.failure.is_none() && a.messages == b.messages && Metric::ALL.iter().all(is_same))
    };
    let mut all_agree = true;
    batch::run(study.threads(), jobs, compare, |is_same| {
        all_agree &= is_same;
        Ok(())
    })?;
    Ok(all_agree)
}
