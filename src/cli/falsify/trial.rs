//! One point of a search: its keys, its runs, and how near they come to failing.

use std::sync::Arc;

use toml::Value;

use super::space::Space;
use crate::cli::check::requirements;
use crate::formats::Result;
use crate::report::finding::{Finding, Verdict};
use crate::sim::metrics::margin::DRIVABLE;
use crate::sim::metrics::trace::Detail;
use crate::sim::scenario::{Document, Scenario, Setting};

/// The seed of every trial, and so of `funnel check` on a case.
pub const SEED: u64 = 1;
/// An excess counts as at most this, so that a lost car compares with others.
const MAX_EXCESS: f64 = 5.0;

/// A key that the search has set.
#[derive(Clone)]
pub struct Key {
    pub path: Vec<String>,
    pub value: Value,
    /// The `--vary` that it is from, if any.
    pub option: Option<String>,
}

impl Key {
    pub fn new(name: &str, value: Value) -> Self {
        Self { path: name.split('.').map(Into::into).collect(), value, option: None }
    }

    pub fn name(&self) -> String {
        self.path.join(".")
    }

    pub fn apply(document: Document, key: &Self) -> Document {
        let origin = key.option.as_deref().unwrap_or("the search");
        Setting::of_key(origin, &key.path, key.value.clone()).apply(document)
    }
}

/// A scenario under some keys.
#[derive(Clone)]
pub struct Trial {
    /// The index of the scenario.
    pub subject: usize,
    pub keys: Vec<Key>,
}

/// One limit: the index of its demand, and its own among that demand's.
pub type Goal = (usize, usize);

/// A trial that has run.
#[derive(Clone)]
pub struct Judged {
    pub trial: Trial,
    pub scenario: Arc<Scenario>,
    pub scores: Vec<Score>,
}

#[derive(Clone)]
pub struct Score {
    pub goal: Goal,
    /// It rises towards a failure, and is about 0 where that begins.
    pub value: f64,
    pub finding: Finding,
}

impl Judged {
    pub fn broken(&self) -> impl Iterator<Item = &Score> {
        self.scores.iter().filter(|score| score.finding.verdict == Verdict::Failed)
    }

    /// How many of its limits could not be judged.
    pub fn skipped(&self) -> usize {
        self.scores.iter().filter(|score| score.finding.verdict == Verdict::Skipped).count()
    }

    /// The score of `goal`, if that is broken.
    pub fn breach(&self, goal: Goal) -> Option<&Score> {
        self.broken().find(|score| score.goal == goal)
    }
}

impl Space<'_> {
    /// Drives the planners that the subject's demands name, or `only` that of one index.
    pub fn judge(&self, trial: Trial, only: Option<usize>) -> Result<Judged> {
        let (subject, simulator) = (&self.subjects[trial.subject], &self.study.simulator);
        let indices =
            (0..subject.demands.len()).filter(|&index| only.is_none_or(|only| only == index));
        let demands: Vec<_> = indices.clone().map(|index| subject.demands[index].clone()).collect();
        let fixed = [Key::new("fleet", false.into()), Key::new("require", demands.into())];
        let document = trial.keys.iter().chain(&fixed).fold(subject.document.clone(), Key::apply);
        let scenario = self.study.case(document)?.scenario;

        let requirements = &scenario.settings.require;
        let named = requirements.iter().flat_map(|r| [&r.planner].into_iter().chain(&r.against));
        let planners = simulator.planners(&scenario, Some(&named.cloned().collect::<Vec<_>>()))?;
        let runs = planners
            .iter()
            .map(|planner| self.study.workers.run(&scenario, planner, SEED, Detail::Metrics));
        let runs = [runs.collect::<Result<Vec<_>>>()?];

        let mut scores = Vec::new();
        for (demand, requirement) in indices.zip(requirements) {
            let findings = requirements::judge(scenario.name(), [requirement].into_iter(), &runs);
            let own = runs[0].iter().find(|run| run.planner == requirement.planner);
            let offset = own.map_or(0.0, |run| run.severity());
            for (limit, mut finding) in findings.into_iter().enumerate() {
                if let Some(cause) = own.and_then(|run| run.failure.as_ref()) {
                    finding.details[0] += &format!(", {cause}");
                }
                // A status or an alert has no distance to its limit, so the offset leads the way.
                let otherwise = match finding.verdict {
                    Verdict::Failed => MAX_EXCESS,
                    Verdict::Skipped => -DRIVABLE,
                    Verdict::Passed => -1.0 / (1.0 + offset),
                };
                let value = finding.excess.unwrap_or(otherwise).min(MAX_EXCESS);
                scores.push(Score { goal: (demand, limit), value, finding });
            }
        }
        Ok(Judged { trial, scenario: scenario.into(), scores })
    }
}
