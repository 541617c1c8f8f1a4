//! Compares the runs of one planner in one scenario with their baseline.

use super::baseline::Baseline;
use crate::report::junit::{Finding, Verdict};
use crate::report::table::figure;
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
/// `tolerance` is the share of its baseline by which a metric may differ. If `strict`, each run
/// must be in it.
pub fn compare(
    runs: &[Run],
    baseline: Option<(&Baseline, &str)>,
    tolerance: f64,
    strict: bool,
) -> Finding {
    let title = format!("{} matches the baseline", runs[0].planner);
    let finding = |verdict, details| Finding::on(&runs[0], title.clone(), verdict, details);
    let lacking = |otherwise| if strict { Verdict::Failed } else { otherwise };
    let Some((baseline, name)) = baseline else {
        let advice = "there is no baseline; record one with --update";
        return finding(lacking(Verdict::Skipped), vec![advice.into()]);
    };
    let seeds = baseline.seeds(name, &runs[0].planner);
    let pairs =
        runs.iter().filter_map(|run| Some((run.seed, seeds?.get(&run.seed)?, &run.metrics)));
    let pairs: Vec<Pair> = pairs.collect();
    if pairs.is_empty() {
        let advice = "the baseline has none of these runs; record them with --update";
        return finding(Verdict::Failed, vec![advice.into()]);
    }
    // An FMU from before the output `alert` is compared on the rest.
    let lacks = |metric| {
        runs[0].alerts.is_none() && matches!(metric, Metric::Alerts | Metric::FirstAlertTime)
    };
    let metrics = Metric::ALL.iter().filter(|&&metric| baseline.has(metric) && !lacks(metric));
    let moves: Vec<_> = metrics.filter_map(|&m| movement(m, &pairs, tolerance)).collect();
    if moves.is_empty() {
        let compared = format!("{} of {} seeds are in the baseline", pairs.len(), runs.len());
        let verdict =
            if pairs.len() < runs.len() { lacking(Verdict::Passed) } else { Verdict::Passed };
        return finding(verdict, vec![compared]);
    }
    let run = runs.iter().find(|run| run.seed == moves[0].0).unwrap_or(&runs[0]);
    Finding::on(run, title, Verdict::Failed, moves.into_iter().map(|(_, what)| what).collect())
}

/// The seed where `metric` moved most and what it did there, if it moved too far in any.
fn movement(metric: Metric, pairs: &[Pair], tolerance: f64) -> Option<(u64, String)> {
    let values = pairs.iter().map(|(seed, old, new)| (seed, old[metric], new[metric]));
    let has_moved = |&(_, old, new): &(_, f64, f64)| {
        let is_near = (new - old).abs() <= tolerance * old.abs() + noise_floor(metric);
        // A row from before a metric existed has an empty cell for it.
        let is_older = Metric::first_and_later().1.contains(&metric);
        !(is_near || old == new || (old.is_nan() && (new.is_nan() || is_older)))
    };
    let moved: Vec<_> = values.filter(has_moved).collect();
    let change = |&(_, old, new): &(_, f64, f64)| (new - old) / old.abs();
    let most = moved.iter().max_by(|a, b| change(a).abs().total_cmp(&change(b).abs()))?;
    let percent = match 100.0 * change(most) {
        percent if !percent.is_finite() || metric == Metric::Alerts => String::new(),
        percent if percent > 0.0 => format!(" (+{}%)", figure(percent)),
        percent => format!(" ({}%)", figure(percent)),
    };
    let &(seed, old, new) = most;
    let new = format!("{} {}", figure(new), metric.unit());
    Some((
        *seed,
        format!(
            "{}: {} -> {}{percent} at seed {seed}; moved in {} of {} seeds",
            metric.name(),
            figure(old),
            new.trim_end(),
            moved.len(),
            pairs.len()
        ),
    ))
}
