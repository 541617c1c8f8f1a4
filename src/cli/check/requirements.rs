//! Judges the runs of a scenario by its requirements.

use super::alerts::{Demand, log_begins};
use crate::cli::study::{Case, Entry};
use crate::report::finding::{Criterion, Evidence, Finding, Verdict};
use crate::report::table::{figure, status_name};
use crate::sim::Run;
use crate::sim::metrics::margin::{DRIVABLE, Excursion};
use crate::sim::metrics::{Metric, Summary};
use crate::sim::settings::{Deadline, Requirement};

/// The share by which a value may pass a limit that it rides, through rounding.
const ROUNDING: f64 = 1e-9;
/// How the finding on a margin begins if no seed could be judged.
pub const NOT_JUDGED: &str = "not judged";

/// One limit of a requirement.
enum Limit<'a> {
    AtMost(Metric, f64),
    AtLeast(Metric, f64),
    Statuses(&'a [u8]),
    Ratio(Metric, f64),
    Excess(Metric, f64),
    Margin(f64),
    Alerts(Demand<'a>),
}

/// Whether a limit is met, what was found, the run that shows it, and [`Finding::excess`].
struct Judgement<'r> {
    met: bool,
    found: String,
    run: &'r Run,
    excess: Option<f64>,
    /// The value of the limit's metric that is not to be passed, if there is one.
    bound: Option<f64>,
}

impl<'r> From<(bool, String, &'r Run)> for Judgement<'r> {
    fn from((met, found, run): (bool, String, &'r Run)) -> Self {
        Self { met, found, run, excess: None, bound: None }
    }
}

/// The findings of the requirements that are `wanted`. `runs` holds those of each of `cases`.
pub fn findings(
    entries: &[Entry],
    cases: &[Case],
    runs: &[Vec<Run>],
    wanted: impl Fn(&Requirement) -> bool,
) -> Vec<Finding> {
    let (mut findings, mut first) = (Vec::new(), 0);
    for pool in entries.chunk_by(|a, b| a.input == b.input) {
        let pool = first..first + pool.len();
        let wishes = |index: usize, pooled| {
            let all = cases[index].scenario.settings.require.iter();
            all.filter(move |wish| wish.pooled == pooled).filter(|wish| wanted(wish))
        };
        for index in pool.clone() {
            findings.extend(judge(
                cases[index].scenario.name(),
                wishes(index, false),
                &runs[index..=index],
            ));
        }
        // These span all scenarios of an input.
        let name = cases[first].scenario.name().split('/').next().unwrap_or_default();
        findings.extend(judge(name, wishes(first, true), &runs[pool.clone()]));
        first = pool.end;
    }
    findings
}

/// A finding for each limit of each requirement. `scenario` says what `runs` are of.
pub fn judge<'a>(
    scenario: &str,
    requirements: impl Iterator<Item = &'a Requirement>,
    runs: &[Vec<Run>],
) -> Vec<Finding> {
    let mut findings = Vec::new();
    for requirement in requirements {
        let (planner, against) = (&requirement.planner, requirement.against.as_deref());
        let window = requirement.window();
        let runs_of = |name: &str| -> Vec<_> {
            let own = runs.iter().flatten().filter(|run| run.planner == name);
            own.map(|run| run.within(window).unwrap_or(run)).collect()
        };
        let (own, other) = (runs_of(planner), runs_of(against.unwrap_or(planner)));
        let mut judged = runs.iter().flatten();
        let missing = judged.find(|run| {
            (run.planner == *planner || Some(&*run.planner) == against)
                && run.within(window).is_none()
        });
        for limit in limits(requirement) {
            let other = if limit.is_relative() { &other } else { &own };
            let demand = format!("{}{window}", limit.describe(against.unwrap_or_default()));
            let title =
                requirement.name.as_ref().map(|name| format!("{name}: ")).unwrap_or_default();
            let name = format!("{title}{planner} {demand}");
            let finding = match limit.why_not_judged(&own, other) {
                Some(cause) => Finding::new(scenario, name, Verdict::Skipped, vec![cause]),
                None => limit.find(scenario, name, (&own, other), missing),
            };
            let criterion =
                |name| Criterion { planner: planner.clone(), name, limit: demand.clone() };
            findings.push(Finding {
                breach: format!("{planner} breaks the requirement \"{title}{demand}\""),
                criterion: requirement.name.clone().map(criterion),
                ..finding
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
    limits.extend(requirement.margin.map(Limit::Margin));
    limits.extend(Demand::all_of(requirement).into_iter().map(Limit::Alerts));
    limits
}

impl Limit<'_> {
    /// The finding of this `name` on a planner's runs and the other's. One may be `missing` its window.
    fn find(
        &self,
        scenario: &str,
        name: String,
        (own, other): (&[&Run], &[&Run]),
        missing: Option<&Run>,
    ) -> Finding {
        let is_cut = |run: &&&Run| run.metrics[Metric::Completed] == 0.0;
        let cut =
            own.iter().find(is_cut).filter(|_| !matches!(self, Self::Alerts(_) | Self::Margin(_)));
        // A seed in which the other's FMU fails is one that it cannot hold.
        let others = other.iter().filter(|_| !matches!(self, Self::Margin(_)));
        let failed = own.iter().chain(others).find(|run| run.failure.is_some());
        let mishaps = [
            (failed.copied(), "an FMU failed"),
            (cut.copied(), "the car left the road"),
            (missing, "the run has no step in that window while the planner steers"),
        ];
        let mishap = mishaps.into_iter().find_map(|(run, words)| Some((run?, words)));
        let metric = if mishap.is_some() { Metric::Completed } else { self.metric() };
        let Judgement { met, found, run, excess, bound } = match mishap {
            Some((run, words)) => (false, format!("{words} at seed {}", run.seed), run).into(),
            None => self.evaluate(own, other),
        };
        let verdict = if met { Verdict::Passed } else { Verdict::Failed };
        let peers =
            own.iter().filter(|own| (&own.scenario, &own.planner) == (&run.scenario, &run.planner));
        let evidence = Evidence::new(run, metric, peers.map(|&run| (run, f64::NAN)), bound);
        Finding {
            excess,
            ..Finding::new(scenario, name, verdict, vec![found]).with(vec![evidence])
        }
    }

    fn is_relative(&self) -> bool {
        matches!(self, Self::Ratio(..) | Self::Excess(..) | Self::Margin(_))
    }

    /// The metric that shows it.
    fn metric(&self) -> Metric {
        match *self {
            Self::AtMost(metric, _)
            | Self::AtLeast(metric, _)
            | Self::Ratio(metric, _)
            | Self::Excess(metric, _) => metric,
            Self::Statuses(_) => Metric::WorstStatus,
            Self::Margin(_) => Metric::MaxOffset,
            Self::Alerts(Demand::Raised(_, Some(_))) => Metric::FirstAlertTime,
            Self::Alerts(_) => Metric::Alerts,
        }
    }

    /// The time by which an alert must be up, s.
    fn deadline(&self) -> Option<f64> {
        match *self {
            Self::Alerts(Demand::Raised(_, Some(Deadline::Time(time)))) => Some(time),
            _ => None,
        }
    }

    fn why_not_judged(&self, own: &[&Run], other: &[&Run]) -> Option<String> {
        if own.is_empty() || other.is_empty() {
            return Some("--planners leaves out a planner of it".into());
        }
        let is_void = matches!(self, Self::Margin(_))
            && own.iter().all(|run| run.failure.is_none())
            && other.iter().all(|run| run.severity() > DRIVABLE);
        is_void.then(|| {
            format!("{NOT_JUDGED}: {} does not stay within {DRIVABLE} m", other[0].planner)
        })
    }

    fn describe(&self, against: &str) -> String {
        match *self {
            Self::AtMost(m, limit) => format!("{} at most {}", m.name(), amount(m, limit)),
            Self::AtLeast(m, limit) => format!("{} at least {}", m.name(), amount(m, limit)),
            Self::Alerts(ref demand) => demand.describe(),
            Self::Margin(margin) => format!("in lane or at most {margin} m beyond {against}"),
            Self::Statuses(allowed) => format!("status among {allowed:?}"),
            Self::Ratio(m, limit) => {
                format!("{} at most {limit} times that of {against}", m.name())
            }
            Self::Excess(m, limit) => {
                format!("{} at most {} above that of {against}", m.name(), amount(m, limit))
            }
        }
    }

    /// A metric without a value meets no limit.
    fn evaluate<'r>(&self, own: &[&'r Run], other: &[&Run]) -> Judgement<'r> {
        let means = |metric| {
            [own, other]
                .map(|runs| runs.iter().map(|run| &run.metrics).collect::<Summary>()[metric].mean)
        };
        match *self {
            Self::AtMost(metric, limit) => extreme(own, metric, limit, 1.0),
            Self::AtLeast(metric, limit) => extreme(own, metric, limit, -1.0),
            Self::Alerts(ref demand) => {
                Judgement { bound: self.deadline(), ..demand.evaluate(own).into() }
            }
            Self::Margin(limit) => margin(own, other, limit),
            Self::Statuses(allowed) => statuses(own, allowed).into(),
            Self::Ratio(metric, limit) => {
                let ([mean, yardstick], run) = (means(metric), worst(own, metric, 1.0));
                let [ratio, a, b] = [mean / yardstick, mean, yardstick].map(figure);
                let (found, most) = (format!("{ratio} times: {a} against {b}"), limit * yardstick);
                Judgement {
                    met: mean <= most,
                    found,
                    run,
                    excess: share(mean - most, most),
                    bound: Some(most),
                }
            }
            Self::Excess(metric, limit) => {
                let ([mean, yardstick], run) = (means(metric), worst(own, metric, 1.0));
                let [a, b] = [mean, yardstick].map(|value| amount(metric, value));
                let (found, excess) = (
                    format!("{a} against {b}"),
                    share(mean - yardstick - limit, yardstick + limit),
                );
                Judgement {
                    met: mean - yardstick <= limit,
                    found,
                    run,
                    excess,
                    bound: Some(yardstick + limit),
                }
            }
        }
    }
}

/// `excess` as a share of `limit`, or as it is where that is 0.
fn share(excess: f64, limit: f64) -> Option<f64> {
    Some(if limit == 0.0 { excess } else { excess / limit.abs() }).filter(|share| share.is_finite())
}

/// The run with the most of `metric`, or with a `sign` of -1 the least.
fn worst<'r>(runs: &[&'r Run], metric: Metric, sign: f64) -> &'r Run {
    let value = |run: &Run| sign * run.metrics[metric];
    runs.iter().max_by(|a, b| value(a).total_cmp(&value(b))).expect("the planner ran")
}

/// The worst run against an upper limit, or with a `sign` of -1 against a lower one.
fn extreme<'r>(runs: &[&'r Run], metric: Metric, limit: f64, sign: f64) -> Judgement<'r> {
    let run = worst(runs, metric, sign);
    if let Some(&run) = runs.iter().find(|run| run.metrics[metric].is_nan()) {
        let found = match metric.is_of_lane_change() {
            true => {
                format!("no lane change is asked for then, or gets that far, at seed {}", run.seed)
            }
            false => format!("this scenario gives no {}", metric.name()),
        };
        return (false, found, run).into();
    }
    let excess = sign * (run.metrics[metric] - limit);
    let found = format!("{} at seed {}", amount(metric, run.metrics[metric]), run.seed);
    Judgement {
        met: excess <= ROUNDING * limit.abs(),
        found,
        run,
        excess: share(excess, limit),
        bound: Some(limit),
    }
}

/// The run that is nearest to failing the `margin` against `other`'s, or fails it by most.
fn margin<'r>(own: &[&'r Run], other: &[&Run], margin: f64) -> Judgement<'r> {
    let judge = |(&run, &theirs): (&&'r Run, &&Run)| {
        let (ours, other) = (Excursion::of(run), Excursion::of(theirs));
        let to_the_edge =
            if ours.is_out_of_lane { f64::MAX } else { (ours.offset - run.room).min(0.0) };
        let excess = (ours.beyond(other)? - margin).min(to_the_edge);
        let how_far = match ours.offset.is_finite() {
            true => format!("{} m off", figure(ours.offset)),
            false => "off the road".into(),
        };
        let found = format!("{how_far} against {} m at seed {}", figure(other.offset), run.seed);
        let bound = Some(run.room.max(other.offset + margin));
        Some(Judgement { met: !ours.fails(other, margin), found, run, excess: Some(excess), bound })
    };
    let judged = own.iter().zip(other).filter_map(judge);
    let worst = judged.reduce(|worst, next| if next.excess > worst.excess { next } else { worst });
    worst.expect("a margin is evaluated only if a seed is judged")
}

fn statuses<'r>(runs: &[&'r Run], allowed: &[u8]) -> (bool, String, &'r Run) {
    let is_allowed = |status: i32| allowed.iter().any(|&a| i32::from(a) == status);
    let offence = runs.iter().find_map(|run| {
        let status = run.statuses.iter().find(|&&status| !is_allowed(status))?;
        let (seed, name) = (run.seed, status_name(*status));
        Some((false, format!("status {status} at seed {seed} ({name}){}", log_begins(run)), *run))
    });
    offence.unwrap_or((true, "no other occurred".into(), runs[0]))
}

fn amount(metric: Metric, value: f64) -> String {
    format!("{} {}", figure(value), metric.unit()).trim_end().into()
}
