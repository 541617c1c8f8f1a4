//! One seed of a scenario as the page shows it, with the settings that it ran under.

use serde_json::{Value, json};

use super::detail::detail;
use crate::formats::printable;
use crate::report::mark::Mark;
use crate::sim::Run;
use crate::sim::scenario::{Scenario, flatten};

/// The most plots of a page.
pub const MAX_PLOTS: usize = 100;
/// The most messages of a run.
const MAX_MESSAGES: usize = 8;
/// The most characters of a setting's value.
const MAX_VALUE: usize = 300;

/// The runs of one seed, with their traces.
pub struct Plot {
    /// Of its scenario.
    pub index: usize,
    pub seed: u64,
    /// What the page names in it. It opens on the first.
    pub marks: Vec<Mark>,
    /// The scenario as the seed drew it, in a fleet.
    pub drawn: Option<Scenario>,
    /// Each planner that is our FMU, and where its parameters differ from the start values.
    pub parameters: Vec<(String, String)>,
    /// On the packed start values that the scenario overrides.
    pub remarks: Vec<String>,
    pub runs: Vec<Run>,
    /// Those of the FMU that a check compares with.
    pub old: Vec<Run>,
}

impl Plot {
    /// Of the scenario of this `index`, still without its runs.
    pub(super) fn new(index: usize, mark: Mark) -> Self {
        let (parameters, remarks, runs, old) = Default::default();
        Self {
            index,
            seed: mark.seed,
            marks: vec![mark],
            drawn: None,
            parameters,
            remarks,
            runs,
            old,
        }
    }

    /// Its part of the data of a page that has so many `plots`.
    pub fn to_json(&self, scenario: &Scenario, plots: usize) -> Value {
        let scenario = self.drawn.as_ref().unwrap_or(scenario);
        let remarks = [scenario.settings.description.clone()].into_iter().chain(scenario.notes());
        let remarks = remarks.chain(self.remarks.iter().cloned());
        let said = |run: &Run| {
            let messages = run.troubles().take(MAX_MESSAGES);
            let texts = run.failure.iter().chain(messages.map(|message| &message.text));
            json!({"planner": run.planner, "messages": texts.map(|text| printable(text)).collect::<Value>()})
        };
        json!({
            "name": scenario.name(),
            "seed": self.seed,
            "planner": self.marks[0].planner,
            "index": self.index,
            "said": self.runs.iter().map(said).collect::<Value>(),
            "remarks": remarks.filter(|text| !text.is_empty()).collect::<Vec<_>>(),
            "settings": self.settings(scenario),
            "halfLane": scenario.settings.road.half_lane(),
            "room": scenario.settings.room(),
            "detail": detail(&scenario.course.road, self, plots),
        })
    }

    /// Pairs of a title and a list of values.
    fn settings(&self, scenario: &Scenario) -> Vec<[String; 2]> {
        let list = |table: &toml::Table| {
            let is_shown = |key: &str| {
                !["format", "extends", "description", "require", "vary", "vary_unless_set"]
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
