//! Tells what a search found, and writes its file.

use std::path::Path;

use super::trial::{Bench, Score};
use crate::cli::say;
use crate::formats::{Draft, Result, printable};
use crate::master::{Value, ssv};
use crate::report::table::{align, figure};

/// The end of a search. Scores are those from before and after it.
pub struct Conclusion {
    /// `None`: nothing better was found.
    pub values: Option<Vec<Value>>,
    /// That of the unseen seeds.
    pub round: u64,
    pub searched: [Score; 2],
    pub unseen: [Score; 2],
}

impl Conclusion {
    /// Returns whether the values meet the requirements and keep the lane.
    pub fn write(&self, bench: &Bench, mut file: Draft, path: &Path) -> Result<bool> {
        let (planner, metric) = (&bench.planner, bench.metric.name());
        self.show(bench);
        let [_, searched] = &self.searched;
        if !searched.unmet.is_empty() {
            say(
                "Nothing better was found: no values that were tried meet the requirements, and no file is written. Before the search:",
            );
            searched.unmet.iter().for_each(|unmet| say(printable(&format!("FAIL {unmet}"))));
            return Ok(false);
        }
        if self.values.is_none() {
            say("Nothing better was found, so the file keeps the values from before the search.");
        }
        file.write(ssv::to_text(
            &format!("{planner}, tuned for the least {metric}"),
            &self.all_values(bench)?,
        ))?;
        file.finish()?;
        say(printable(&format!("Wrote {}", path.display())));

        let [_, unseen] = &self.unseen;
        unseen
            .unmet
            .iter()
            .for_each(|unmet| say(printable(&format!("FAIL on new seeds, {unmet}"))));
        if let Some(failure) = searched.failure.as_ref().or(unseen.failure.as_ref()) {
            say(printable(&format!("FAIL {failure}")));
        }
        let departures = searched.departures + unseen.departures;
        if departures > 0 {
            say(format_args!(
                "FAIL the car leaves the lane or the run is cut short in {departures} of {} runs",
                searched.runs + unseen.runs
            ));
        }
        Ok(departures == 0 && unseen.unmet.is_empty())
    }

    fn show(&self, bench: &Bench) {
        let mut lines = vec![[&bench.planner, "before", "after"].map(String::from).to_vec()];
        for (index, axis) in bench.axes.iter().enumerate() {
            let after = self.values.as_ref().map(|values| &values[index]);
            let text = |value: Option<&Value>| value.map(Value::to_string).unwrap_or_default();
            let remark =
                after.filter(|value| axis.ends_at(value)).map_or("", |_| "at an end of its range");
            lines.push(vec![
                axis.name.clone(),
                text(axis.start.as_ref()),
                text(after.or(axis.start.as_ref())),
                remark.into(),
            ]);
        }
        let is_random = bench.cases.iter().any(|case| case.scenario.is_random());
        let sets = [("searched", 0, &self.searched), ("unseen", self.round, &self.unseen)];
        for (kind, round, scores) in sets.into_iter().take(1 + usize::from(is_random)) {
            let random = bench.cases.iter().filter(|case| case.scenario.is_random() || !is_random);
            let mut spans: Vec<_> = random
                .map(|case| Bench::seeds(case, round))
                .map(|s| format!("{} to {}", s.start, s.end - 1))
                .collect();
            spans.sort();
            spans.dedup();
            let mut add = |title: &str, cell: fn(&Score) -> String| {
                lines.push([title.into()].into_iter().chain(scores.iter().map(cell)).collect());
            };
            add(&format!("On the {kind} seeds {}", spans.join(", ")), |_| String::new());
            add(&format!("  mean {}", bench.metric.name()), |score| figure(score.mean));
            add("  runs out of lane", |score| format!("{} of {}", score.departures, score.runs));
            add("  requirements not met", |score| score.unmet.len().to_string());
        }
        say(align(&lines));
        if !is_random {
            say(
                "Nothing in these scenarios is random, so there are no unseen seeds to check the result on.",
            );
        }
    }

    /// Those that were searched, and those from the command line that they were searched with.
    fn all_values(&self, bench: &Bench) -> Result<Vec<(String, Value)>> {
        let study = bench.study;
        let own = format!("{}:", bench.planner);
        let set = study
            .selection
            .settings
            .iter()
            .map(|(name, _)| name.strip_prefix(&own).unwrap_or(name));
        let given = study.values.iter().map(|given| given.entry.name.as_str());
        let component = format!("{}.", bench.planner);
        let given = given
            .flat_map(|name| [name].into_iter().chain(name.strip_prefix(&component)))
            .chain(set);
        let cases = bench.cases_with(self.values.as_deref().unwrap_or_default())?;
        let found = cases
            .iter()
            .find_map(|case| Some((case, case.planners.iter().find(|p| p.name == bench.planner)?)));
        let (case, planner) = found.expect("the tuned planner runs");
        let mut values = Vec::<(String, Value)>::new();
        for name in bench.axes.iter().map(|axis| axis.name.as_str()).chain(given) {
            let value =
                study.simulator.parameter(&case.scenario, planner, name)?.and_then(|p| p.start);
            if values.iter().all(|(known, _)| known != name) {
                values.extend(value.map(|value| (name.into(), value)));
            }
        }
        Ok(values)
    }
}
