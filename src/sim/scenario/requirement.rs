//! What a scenario demands of a planner.

use std::collections::BTreeMap;

use serde::Deserialize;

use crate::sim::metrics::Metric;

/// A limit for each of some metrics.
pub type Limits = BTreeMap<Metric, f64>;

/// An entry of `[[require]]`.
#[derive(Clone, Debug, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct Requirement {
    pub planner: String,
    /// Holds for every seed.
    pub at_most: Limits,
    /// Holds for every seed.
    pub at_least: Limits,
    /// The values of `status` that may occur.
    pub statuses: Option<Vec<u8>>,
    /// The planner that the next two compare with.
    pub against: Option<String>,
    /// The mean over the seeds, divided by the other planner's.
    pub ratio_at_most: Limits,
    /// The mean over the seeds, minus the other planner's.
    pub excess_at_most: Limits,
    /// Whether it is judged once, over all the scenarios that the file stands for.
    pub pooled: bool,
}

impl Default for Requirement {
    fn default() -> Self {
        Self {
            planner: "default".into(),
            at_most: Limits::new(),
            at_least: Limits::new(),
            statuses: None,
            against: None,
            ratio_at_most: Limits::new(),
            excess_at_most: Limits::new(),
            pooled: false,
        }
    }
}
