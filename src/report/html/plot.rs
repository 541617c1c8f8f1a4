//! One seed of a scenario as the page shows it, with the settings that it ran under.

use serde_json::{Value, json};

use super::detail::detail;
use crate::formats::printable;
use crate::sim::Run;
use crate::sim::scenario::{Scenario, flatten};

/// The most plots of a page.
pub const MAX_PLOTS: usize = 50;
/// The most characters of a setting's value.
const MAX_VALUE: usize = 300;

/// The runs of one seed, with their traces.
pub struct Plot {
    /// Of its scenario.
    pub index: usize,
    pub seed: u64,
    /// The planner to look at first.
    pub planner: String,
    /// The scenario as the seed drew it, in a fleet.
    pub drawn: Option<Scenario>,
    /// Each planner that is our FMU, and where its parameters differ from the start values.
    pub parameters: Vec<(String, String)>,
    pub runs: Vec<Run>,
}

impl Plot {
    /// Its part of the data of a page that has so many `plots`.
    pub fn to_json(&self, scenario: &Scenario, plots: usize) -> Value {
        let scenario = self.drawn.as_ref().unwrap_or(scenario);
        let remarks = [scenario.settings.description.clone()].into_iter().chain(scenario.notes());
        json!({
            "name": scenario.name(),
            "seed": self.seed,
            "planner": self.planner,
            "remarks": remarks.filter(|text| !text.is_empty()).collect::<Vec<_>>(),
            "settings": self.settings(scenario),
            "halfLane": scenario.settings.road.half_lane(),
            "room": scenario.settings.room(),
            "detail": detail(&scenario.course.road, &self.runs, plots),
        })
    }

    /// Pairs of a title and a list of values.
    fn settings(&self, scenario: &Scenario) -> Vec<[String; 2]> {
        let list = |table: &toml::Table| {
            let is_shown = |key: &str| {
                !["format", "extends", "description", "require", "vary"]
                    .contains(&key.split('.').next().unwrap_or_default())
            };
            let line = |(key, value): (String, &toml::Value)| {
                let text = value.to_string();
                let cut: String = text.chars().take(MAX_VALUE).collect();
                format!("{key} = {cut}{}", if cut == text { "" } else { "…" })
            };
            flatten(table)
                .into_iter()
                .filter(|(key, _)| is_shown(key))
                .map(line)
                .collect::<Vec<_>>()
                .join(", ")
        };
        let mut rows = vec![["Scenario and command line".into(), list(&scenario.document.keys())]];
        rows.extend(
            self.drawn
                .as_ref()
                .map(|drawn| [format!("Drawn by seed {}", self.seed), list(&drawn.drawn)]),
        );
        for (planner, values) in &self.parameters {
            let values = if values.is_empty() { "the start values" } else { values };
            rows.push([format!("Parameters of {planner}"), values.into()]);
        }
        rows.into_iter().map(|row| row.map(|text| printable(&text))).collect()
    }
}
