//! Judges the runs of a scenario by its requirements.

use super::figure;
use crate::report::junit::{Finding, Verdict};
use crate::sim::Run;
use crate::sim::metrics::{Metric, Summary};
use crate::sim::scenario::Requirement;

/// The share by which a value may pass a limit that it rides, through rounding.
const ROUNDING: f64 = 1e-9;

/// One limit of a requirement.
enum Limit<'a> {
    AtMost(Metric, f64),
    AtLeast(Metric, f64),
    Statuses(&'a [u8]),
    Ratio(Metric, f64),
    Excess(Metric, f64),
}

/// A finding for each limit of each requirement. `name` says what `runs` are of.
pub fn judge<'a>(
    name: &str,
    requirements: impl Iterator<Item = &'a Requirement>,
    runs: &[Run],
) -> Vec<Finding> {
    let runs_of = |name: &str| -> Vec<_> { runs.iter().filter(|r| r.planner == name).collect() };
    let mut findings = Vec::new();
    for requirement in requirements {
        let (planner, against) = (&requirement.planner, requirement.against.as_deref());
        let (own, other) = (runs_of(planner), runs_of(against.unwrap_or(planner)));
        for limit in limits(requirement) {
            let other = if limit.is_relative() { &other } else { &own };
            let lost = own.iter().find(|run| run.metrics[Metric::Completed] == 0.0);
            let (verdict, detail) = if own.is_empty() || other.is_empty() {
                (Verdict::Skipped, "--planners leaves out a planner of it".into())
            } else if let Some(run) = lost {
                (Verdict::Failed, format!("the car left the road at seed {}", run.seed))
            } else {
                let (met, detail) = limit.evaluate(&own, other);
                (if met { Verdict::Passed } else { Verdict::Failed }, detail)
            };
            findings.push(Finding {
                scenario: name.into(),
                name: format!("{planner} {}", limit.describe(against.unwrap_or_default())),
                verdict,
                details: vec![detail],
            });
        }
    }
    findings
}

fn limits(requirement: &Requirement) -> Vec<Limit<'_>> {
    let mut limits = Vec::new();
    limits.extend(requirement.at_most.iter().map(|(&m, &v)| Limit::AtMost(m, v)));
    limits.extend(requirement.at_least.iter().map(|(&m, &v)| Limit::AtLeast(m, v)));
    limits.extend(requirement.statuses.as_deref().map(Limit::Statuses));
    limits.extend(requirement.ratio_at_most.iter().map(|(&m, &v)| Limit::Ratio(m, v)));
    limits.extend(requirement.excess_at_most.iter().map(|(&m, &v)| Limit::Excess(m, v)));
    limits
}

impl Limit<'_> {
    fn is_relative(&self) -> bool {
        matches!(self, Self::Ratio(..) | Self::Excess(..))
    }

    fn describe(&self, against: &str) -> String {
        match *self {
            Self::AtMost(m, limit) => format!("{} at most {}", m.name(), amount(m, limit)),
            Self::AtLeast(m, limit) => format!("{} at least {}", m.name(), amount(m, limit)),
            Self::Statuses(allowed) => format!("status among {allowed:?}"),
            Self::Ratio(m, limit) => {
                format!("{} at most {limit} times that of {against}", m.name())
            }
            Self::Excess(m, limit) => {
                format!("{} at most {} above that of {against}", m.name(), amount(m, limit))
            }
        }
    }

    /// Whether the limit is met, and what was found. A metric without a value meets none.
    fn evaluate(&self, own: &[&Run], other: &[&Run]) -> (bool, String) {
        let mean = |runs: &[&Run], metric| {
            let summary: Summary = runs.iter().map(|run| &run.metrics).collect();
            summary[metric].mean
        };
        match *self {
            Self::AtMost(metric, limit) => extreme(own, metric, limit, 1.0),
            Self::AtLeast(metric, limit) => extreme(own, metric, limit, -1.0),
            Self::Statuses(allowed) => statuses(own, allowed),
            Self::Ratio(metric, limit) => {
                let (own, other) = (mean(own, metric), mean(other, metric));
                let [ratio, a, b] = [own / other, own, other].map(figure);
                (own <= limit * other, format!("{ratio} times: {a} against {b}"))
            }
            Self::Excess(metric, limit) => {
                let (own, other) = (mean(own, metric), mean(other, metric));
                let [a, b] = [own, other].map(|value| amount(metric, value));
                (own - other <= limit, format!("{a} against {b}"))
            }
        }
    }
}

/// The worst run against an upper limit, or with a `sign` of -1 against a lower one.
fn extreme(runs: &[&Run], metric: Metric, limit: f64, sign: f64) -> (bool, String) {
    let excess = |run: &Run| sign * (run.metrics[metric] - limit);
    let worst = runs.iter().max_by(|a, b| excess(a).total_cmp(&excess(b)));
    match worst {
        Some(worst) if !runs.iter().any(|run| excess(run).is_nan()) => {
            let found = amount(metric, worst.metrics[metric]);
            let met = excess(worst) <= ROUNDING * limit.abs();
            (met, format!("{found} at seed {}", worst.seed))
        }
        _ => (false, format!("this scenario gives no {}", metric.name())),
    }
}

fn statuses(runs: &[&Run], allowed: &[u8]) -> (bool, String) {
    let is_allowed = |status: i32| allowed.iter().any(|&a| i32::from(a) == status);
    let offence = runs.iter().find_map(|run| {
        let status = run.statuses.iter().find(|&&status| !is_allowed(status))?;
        let why = run.messages.first().map(|m| format!("; the FMU's log begins: {}", m.text));
        Some(format!("status {status} at seed {}{}", run.seed, why.unwrap_or_default()))
    });
    (offence.is_none(), offence.unwrap_or("no other occurred".into()))
}

fn amount(metric: Metric, value: f64) -> String {
    format!("{} {}", figure(value), metric.unit()).trim_end().into()
}
