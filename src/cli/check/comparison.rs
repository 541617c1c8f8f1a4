//! Compares the runs of one planner in one scenario with their baseline.

use super::baseline::Baseline;
use super::figure;
use crate::report::junit::{Finding, Verdict};
use crate::sim::Run;
use crate::sim::metrics::{Metric, Metrics};

/// A run's seed, its stored metrics and its present ones.
type Pair<'a> = (u64, &'a Metrics, &'a Metrics);

/// A difference that is rounding, however small the metric itself is.
fn noise_floor(metric: Metric) -> f64 {
    match metric {
        Metric::InputCost => 1e-14,
        Metric::DeviationCost => 1e-12,
        Metric::MaxCurvature => 1e-9,
        _ => 1e-6,
    }
}

/// `baseline` comes with the scenario's name in it.
/// `tolerance` is the share of its baseline by which a metric may differ.
pub fn compare(runs: &[Run], baseline: Option<(&Baseline, &str)>, tolerance: f64) -> Finding {
    let finding = |verdict, details| Finding {
        scenario: runs[0].scenario.clone(),
        name: format!("{} matches the baseline", runs[0].planner),
        verdict,
        details,
    };
    let Some((baseline, name)) = baseline else {
        let advice = "there is no baseline; record one with --update";
        return finding(Verdict::Skipped, vec![advice.into()]);
    };
    let seeds = baseline.seeds(name, &runs[0].planner);
    let pairs =
        runs.iter().filter_map(|run| Some((run.seed, seeds?.get(&run.seed)?, &run.metrics)));
    let pairs: Vec<Pair> = pairs.collect();
    if pairs.is_empty() {
        let advice = "the baseline has none of these runs; record them with --update";
        return finding(Verdict::Failed, vec![advice.into()]);
    }
    let metrics = Metric::ALL.iter().filter(|&&metric| baseline.has(metric));
    let moves: Vec<_> = metrics.filter_map(|&m| movement(m, &pairs, tolerance)).collect();
    if moves.is_empty() {
        let compared = format!("{} of {} seeds are in the baseline", pairs.len(), runs.len());
        return finding(Verdict::Passed, vec![compared]);
    }
    finding(Verdict::Failed, moves)
}

/// What `metric` did in the run where it moved most, if it moved too far in any.
fn movement(metric: Metric, pairs: &[Pair], tolerance: f64) -> Option<String> {
    let values = pairs.iter().map(|(seed, old, new)| (seed, old[metric], new[metric]));
    let has_moved = |&(_, old, new): &(_, f64, f64)| {
        let is_near = (new - old).abs() <= tolerance * old.abs() + noise_floor(metric);
        !(is_near || old == new || (old.is_nan() && new.is_nan()))
    };
    let moved: Vec<_> = values.filter(has_moved).collect();
    let change = |&(_, old, new): &(_, f64, f64)| (new - old) / old.abs();
    let most = moved.iter().max_by(|a, b| change(a).abs().total_cmp(&change(b).abs()))?;
    let percent = match 100.0 * change(most) {
        percent if !percent.is_finite() => String::new(),
        percent if percent > 0.0 => format!(" (+{}%)", figure(percent)),
        percent => format!(" ({}%)", figure(percent)),
    };
    let &(seed, old, new) = most;
    let new = format!("{} {}", figure(new), metric.unit());
    Some(format!(
        "{}: {} -> {}{percent} at seed {seed}; moved in {} of {} seeds",
        metric.name(),
        figure(old),
        new.trim_end(),
        moved.len(),
        pairs.len()
    ))
}
