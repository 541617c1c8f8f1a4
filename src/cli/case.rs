//! A scenario as a command runs it.

use std::ops::Range;

use crate::formats::Result;
use crate::master::Variable;
use crate::report::verdict::rank;
use crate::sim::scenario::{Scenario, flatten};
use crate::sim::{Planner, Simulator};

/// Planners, each with a parameter that it has.
type Takers<'a> = Vec<(&'a Planner, Variable)>;

/// A scenario with its planners and seeds.
pub struct Case {
    pub scenario: Scenario,
    pub planners: Vec<Planner>,
    pub seeds: Range<u64>,
}

impl Case {
    /// Its seed, if it has just one.
    pub fn only_seed(&self) -> Option<u64> {
        (self.seeds.end == self.seeds.start + 1).then_some(self.seeds.start)
    }

    /// Whether a requirement has a name, and so goes into the test record.
    pub fn has_record(&self) -> bool {
        self.scenario.settings.require.iter().any(|requirement| requirement.name.is_some())
    }

    /// The number of its runs.
    pub fn runs(&self) -> u64 {
        self.planners.len() as u64 * (self.seeds.end - self.seeds.start)
    }

    /// The planners that take a value for the parameter `name`, with that parameter.
    ///
    /// They are those that start from the FMU's start values, so that the yardsticks keep theirs; or,
    /// if none of those runs or has it, each one that has it.
    /// Beside `default`, a planner keeps a value that it sets itself.
    pub fn takers(&self, simulator: &Simulator, name: &str) -> Result<Takers<'_>> {
        let mut takers = Vec::new();
        for planner in &self.planners {
            takers.extend(
                simulator.parameter(&self.scenario, planner, name)?.map(|found| (planner, found)),
            );
        }
        takers.sort_by_key(|(planner, _)| rank(&planner.name));
        if takers.iter().any(|(planner, _)| planner.is_default) {
            takers.retain(|(planner, _)| planner.is_default);
        }
        if takers.first().is_some_and(|(planner, _)| planner.name == "default") {
            let sets_it = |planner: &str| {
                let own = self.scenario.settings.planners.get(planner);
                own.is_some_and(|own| flatten(&own.parameters).iter().any(|(own, _)| own == name))
            };
            takers.retain(|(planner, _)| planner.name == "default" || !sets_it(&planner.name));
        }
        Ok(takers)
    }

    /// The same for a `name` of a parameter file, which may begin with that of a planner; and the
    /// parameter's own name.
    pub fn takers_of_entry<'n>(
        &self,
        simulator: &Simulator,
        name: &'n str,
    ) -> Result<(&'n str, Takers<'_>)> {
        for planner in &self.planners {
            if let Some(own) = name.strip_prefix(&planner.name).and_then(|n| n.strip_prefix('.'))
                && let Some(parameter) = simulator.parameter(&self.scenario, planner, own)?
            {
                return Ok((own, vec![(planner, parameter)]));
            }
        }
        Ok((name, self.takers(simulator, name)?))
    }
}
