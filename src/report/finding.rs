//! The findings of a check.

use super::mark::Mark;
use crate::sim::Run;
use crate::sim::metrics::Metric;

/// The most seeds of a piece of evidence, beside the one that it names.
const MAX_SEEDS: usize = 32;

/// How one comparison came out.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Verdict {
    Passed,
    Failed,
    Skipped,
}

/// One comparison with a baseline or a requirement.
#[derive(Clone, Debug)]
pub struct Finding {
    pub scenario: String,
    /// What should hold. It stays the same from one check to the next.
    pub name: String,
    /// What holds in its place if it fails.
    pub breach: String,
    pub verdict: Verdict,
    /// What was found, a fact a line.
    pub details: Vec<String>,
    /// The run that shows it best.
    pub witness: Option<Mark>,
    /// The numbers behind each line of `details`, if it is about a metric.
    pub evidence: Vec<Evidence>,
    /// By what share of a numeric limit it was passed, or for a margin by how many m; negative where there is room.
    pub excess: Option<f64>,
    /// If it is on a requirement that has a name.
    pub criterion: Option<Criterion>,
}

/// One limit of a named requirement, in words.
#[derive(Clone, Debug, PartialEq)]
pub struct Criterion {
    pub planner: String,
    pub name: String,
    pub limit: String,
}

/// A metric over the seeds, beside what it was or may be.
#[derive(Clone, Debug)]
pub struct Evidence {
    /// The run that shows it best, with the metric.
    pub mark: Mark,
    /// Each seed, its value, and its old value or not a number.
    pub values: Vec<(u64, f64, f64)>,
    pub limit: Option<f64>,
}

impl Finding {
    pub fn new(scenario: &str, name: String, verdict: Verdict, details: Vec<String>) -> Self {
        let (scenario, breach) = (scenario.into(), format!("it is not so that {name}"));
        Self {
            scenario,
            name,
            breach,
            verdict,
            details,
            witness: None,
            evidence: Vec::new(),
            excess: None,
            criterion: None,
        }
    }

    /// A finding that `run` shows.
    pub fn on(run: &Run, name: String, verdict: Verdict, details: Vec<String>) -> Self {
        let witness = Some(Mark::of_metric(run, Metric::MaxOffset));
        Self { witness, ..Self::new(&run.scenario, name, verdict, details) }
    }

    /// This finding with the `evidence` of its lines.
    pub fn with(self, evidence: Vec<Evidence>) -> Self {
        Self { witness: evidence.first().map(|first| first.mark.clone()), evidence, ..self }
    }

    /// The run that the line of this index is about.
    pub fn mark(&self, line: usize) -> Option<&Mark> {
        self.evidence.get(line).map(|evidence| &evidence.mark).or(self.witness.as_ref())
    }
}

impl Evidence {
    /// The `metric` of `run` and its `peers`, each of which comes with its old value.
    pub fn new<'a>(
        run: &Run,
        metric: Metric,
        peers: impl Iterator<Item = (&'a Run, f64)>,
        limit: Option<f64>,
    ) -> Self {
        let kept =
            peers.enumerate().filter(|(i, (peer, _))| *i < MAX_SEEDS || peer.seed == run.seed);
        let values = kept.map(|(_, (peer, old))| (peer.seed, peer.metrics[metric], old)).collect();
        Self { mark: Mark::of_metric(run, metric), values, limit }
    }
}

/// How many of `findings` came out as `verdict`.
pub fn count(findings: &[Finding], verdict: Verdict) -> usize {
    findings.iter().filter(|f| f.verdict == verdict).count()
}
