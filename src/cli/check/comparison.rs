//! Compares the runs of one planner in one scenario with their baseline.

use super::baseline::Baseline;
use crate::report::finding::{Evidence, Finding, Verdict};
use crate::report::table::{figure, in_words};
use crate::sim::Run;
use crate::sim::metrics::{Metric, Metrics};

/// A run and its stored metrics.
type Pair<'a> = (&'a Run, &'a Metrics);

/// How runs are held against their baseline.
pub struct Comparison<'a> {
    /// What the baseline is called: by that word, or as the FMU that it comes from.
    pub source: &'a str,
    /// The share of its baseline by which a metric may differ.
    pub tolerance: f64,
    /// Whether each run must be in it.
    pub strict: bool,
}

/// A difference that is rounding, however small the metric itself is.
fn noise_floor(metric: Metric) -> f64 {
    match metric {
        Metric::InputCost => 1e-14,
        Metric::DeviationCost => 1e-12,
        Metric::MaxCurvature => 1e-9,
        _ => 1e-6,
    }
}

impl Comparison<'_> {
    /// `baseline` comes with the scenario's name in it.
    pub fn judge(&self, runs: &[Run], baseline: Option<(&Baseline, &str)>) -> Finding {
        let (planner, source) = (&runs[0].planner, self.source);
        let title = format!("{planner} matches the baseline");
        let lacking = |otherwise, detail: String| {
            let verdict = if self.strict { Verdict::Failed } else { otherwise };
            let breach = format!("{planner} has runs without a baseline");
            Finding { breach, ..Finding::on(&runs[0], title.clone(), verdict, vec![detail]) }
        };
        let Some((baseline, name)) = baseline else {
            return lacking(
                Verdict::Skipped,
                "there is no baseline; record one with --update".into(),
            );
        };
        let seeds = baseline.seeds(name, planner);
        let pairs: Vec<Pair> =
            runs.iter().filter_map(|run| Some((run, seeds?.get(&run.seed)?))).collect();
        if pairs.is_empty() {
            let advice = "the baseline has none of these runs; record them with --update";
            return lacking(Verdict::Failed, advice.into());
        }
        // An FMU from before the output `alert` is compared on the rest.
        let lacks = |metric| {
            runs[0].alerts.is_none() && matches!(metric, Metric::Alerts | Metric::FirstAlertTime)
        };
        let metrics = Metric::ALL.iter().filter(|&&metric| baseline.has(metric) && !lacks(metric));
        let (details, evidence): (Vec<_>, Vec<_>) =
            metrics.filter_map(|&m| self.movement(m, &pairs)).unzip();
        if details.is_empty() {
            let compared = format!("{} of {} seeds are in the baseline", pairs.len(), runs.len());
            return match pairs.len() < runs.len() {
                true => lacking(Verdict::Passed, compared),
                false => Finding::on(&runs[0], title, Verdict::Passed, vec![compared]),
            };
        }
        let finding = Finding::new(&runs[0].scenario, title, Verdict::Failed, details);
        Finding { breach: format!("{planner} differs from {source}"), ..finding.with(evidence) }
    }

    /// What `metric` did in the seed where it moved most, if it moved too far in any.
    fn movement(&self, metric: Metric, pairs: &[Pair]) -> Option<(String, Evidence)> {
        let values = || pairs.iter().map(|&(run, old)| (run, old[metric], run.metrics[metric]));
        let has_moved = |&(_, old, new): &(_, f64, f64)| {
            let is_near = old.is_finite()
                && (new - old).abs() <= self.tolerance * old.abs() + noise_floor(metric);
            // A row from before a metric existed has an empty cell for it.
            let is_older = Metric::first_and_later().1.contains(&metric);
            !(is_near || old == new || (old.is_nan() && (new.is_nan() || is_older)))
        };
        let moved: Vec<_> = values().filter(has_moved).collect();
        let change = |&(_, old, new): &(_, f64, f64)| (new - old) / old.abs();
        let most = moved.iter().max_by(|a, b| change(a).abs().total_cmp(&change(b).abs()))?;
        let &(run, old, new) = most;
        let movement = match (in_words(metric, old), in_words(metric, new), 100.0 * change(most)) {
            (Some(old), Some(new), _) => format!("{old} -> {new}"),
            (.., percent) => {
                let both = format!("{} -> {} {}", figure(old), figure(new), metric.unit());
                let sign = if percent > 0.0 { "+" } else { "" };
                let percent = percent.is_finite().then(|| format!(" ({sign}{}%)", figure(percent)));
                format!("{}{}", both.trim_end(), percent.unwrap_or_default())
            }
        };
        let (name, seed, count, all) = (metric.name(), run.seed, moved.len(), pairs.len());
        Some((
            format!("{name}: {movement} at seed {seed}; moved in {count} of {all} seeds"),
            Evidence::new(run, metric, values().map(|(run, old, _)| (run, old)), None),
        ))
    }
}
