//! Words that name a run or a moment of it. The page turns them into links.

use std::fmt;

use crate::sim::Run;
use crate::sim::metrics::Metric;

/// A run by name, and what to look at in it.
#[derive(Clone, Debug)]
pub struct Mark {
    pub scenario: String,
    pub planner: String,
    pub seed: u64,
    /// s. Without it, the moment is the peak of the metric's figure.
    pub time: Option<f64>,
    pub metric: Metric,
}

impl Mark {
    /// Where the car of a run was furthest off.
    pub fn new(scenario: &str, planner: &str, seed: u64) -> Self {
        let (scenario, planner) = (scenario.into(), planner.into());
        Self { scenario, planner, seed, time: None, metric: Metric::MaxOffset }
    }

    /// The moment of `run` that `metric` is about.
    pub fn of_metric(run: &Run, metric: Metric) -> Self {
        let time = match metric {
            Metric::Completed | Metric::FinalOffset | Metric::FinalStatus => Some(run.end),
            Metric::DepartureTime | Metric::TimeOutsideLane => {
                run.departure.map(|place| place.time)
            }
            Metric::Alerts | Metric::FirstAlertTime => {
                run.alerts.as_ref().and_then(|a| a.first(None))
            }
            _ => None,
        };
        Self { time, metric, ..Self::new(&run.scenario, &run.planner, run.seed) }
    }

    pub fn at(&self, time: f64) -> Self {
        Self { time: Some(time), ..self.clone() }
    }
}

/// A sentence or a cell, in pieces, of which some name a run.
#[derive(Clone, Default)]
pub struct Text(pub Vec<(String, Option<Mark>)>);

impl Text {
    /// What stands between the items of a list.
    pub const COMMA: &str = ", ";

    pub fn marked(words: impl fmt::Display, mark: Mark) -> Self {
        Self(vec![(words.to_string(), Some(mark))])
    }

    pub fn list(items: impl Iterator<Item = Self>) -> Self {
        items.reduce(|list, item| list.then(Self::COMMA).then(item)).unwrap_or_default()
    }

    pub fn then(mut self, more: impl Into<Self>) -> Self {
        self.0.extend(more.into().0);
        self
    }

    pub fn marks(&self) -> impl Iterator<Item = &Mark> {
        self.0.iter().filter_map(|(_, mark)| mark.as_ref())
    }
}

impl<T: AsRef<str>> From<T> for Text {
    fn from(words: T) -> Self {
        Self(vec![(words.as_ref().into(), None)])
    }
}

impl fmt::Display for Text {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        self.0.iter().try_for_each(|(words, _)| f.write_str(words))
    }
}
