//! The FMU's start values, as a baseline records them and a check compares them.
//!
//! Runs do not show them all: a scenario may override one, and most cars never use the steering ratio.

use std::collections::{BTreeMap, BTreeSet};

use percent_encoding::{NON_ALPHANUMERIC, utf8_percent_encode};

use crate::cli::study::Case;
use crate::formats::{self, counted, excerpt};
use crate::master::pack::MODEL_IDENTIFIER;
use crate::master::{Causality, Fmu, Type};
use crate::report::finding::{Finding, Verdict};
use crate::sim::Simulator;

const NAME: &str = "the start values match the baseline";
/// The cell of an empty list. An empty cell says that nothing was recorded.
const NONE: &str = "none";

/// Values by their parameters' names.
#[derive(Clone, Default, PartialEq)]
pub struct List(BTreeMap<String, String>);

#[derive(Clone, Default, PartialEq)]
pub struct StartValues {
    pub all: List,
    /// Those that a user has packed. The others are the release's, and a later one may improve them.
    pub packed: List,
}

impl List {
    /// Reads a cell such as `weight.u=300 funnel.rho=0.5`. The error is the cause.
    pub fn parse(cell: &str) -> Result<Self, String> {
        let pair = |word: &str| match word.split_once('=') {
            Some((name, value)) => Ok((name.into(), value.into())),
            None => Err(format!("`{}` is not a start value as NAME=VALUE", excerpt(word))),
        };
        cell.split_whitespace()
            .filter(|word| *word != NONE)
            .map(pair)
            .collect::<Result<_, _>>()
            .map(Self)
    }

    pub fn to_cell(&self) -> String {
        let pairs: Vec<_> = self.0.iter().map(|(name, value)| format!("{name}={value}")).collect();
        if pairs.is_empty() { NONE.into() } else { pairs.join(" ") }
    }
}

impl StartValues {
    /// Those of the FMU under test.
    pub fn of(simulator: &Simulator) -> Self {
        let mut values = Self::default();
        values.add("", &simulator.fmu, &simulator.packed);
        values
    }

    /// For each of `cases`: those, and as `PLANNER:NAME` those of further builds that it runs as planners.
    pub fn of_cases(simulator: &Simulator, cases: &[Case]) -> formats::Result<Vec<Self>> {
        let of_case = |Case { scenario, planners, .. }: &Case| {
            let mut values = Self::of(simulator);
            for planner in planners {
                let [controller, _] = simulator.external_fmus(scenario, planner)?;
                if let Some(fmu) =
                    controller.filter(|fmu| fmu.description().model_identifier == MODEL_IDENTIFIER)
                {
                    let name = utf8_percent_encode(&planner.name, NON_ALPHANUMERIC);
                    values.add(&format!("{name}:"), &fmu, &fmu.packed());
                }
            }
            Ok(values)
        };
        cases.iter().map(of_case).collect()
    }

    fn add(&mut self, prefix: &str, fmu: &Fmu, packed: &[String]) {
        let fmu = fmu.description();
        let pair = |name: &str| {
            let variable = fmu.parameter(name).filter(|variable| variable.kind != Type::String)?;
            Some((format!("{prefix}{name}"), variable.start.as_ref()?.to_string()))
        };
        self.all.0.extend(fmu.names(Causality::Parameter).filter_map(pair));
        self.packed.0.extend(packed.iter().filter_map(|name| pair(name)));
    }

    /// Whether they hold those of the FMU that the value `name` belongs to.
    fn covers(&self, name: &str) -> bool {
        let is_of = |planner| {
            self.all.0.keys().any(|own| own.split_once(':').is_some_and(|own| own.0 == planner))
        };
        name.split_once(':').is_none_or(|(planner, _)| is_of(planner))
    }

    /// These, with the `old` ones of the planners that did not run.
    pub fn over(&self, old: Option<&Self>) -> Self {
        let list = |of: fn(&Self) -> &List| {
            let kept =
                old.into_iter().flat_map(|old| &of(old).0).filter(|(name, _)| !self.covers(name));
            List(
                kept.chain(&of(self).0)
                    .map(|(name, value)| (name.clone(), value.clone()))
                    .collect(),
            )
        };
        Self { all: list(|values| &values.all), packed: list(|values| &values.packed) }
    }

    /// Such as `weight.u 100 → 3000`, for each value that is or was packed and differs from the `old`.
    pub fn changes(&self, old: &Self) -> Vec<String> {
        let names = self.packed.0.keys().chain(old.packed.0.keys());
        let names: BTreeSet<_> = names.filter(|name| self.covers(name)).collect();
        let change = |name: &String| {
            let [old, new] = [old, self].map(|v| v.packed.0.get(name).or(v.all.0.get(name)));
            let [old, new] = [old, new].map(|value| value.map_or("unset", String::as_str));
            let is_same = old == new || old.parse::<f64>().is_ok_and(|old| new.parse() == Ok(old));
            (!is_same).then(|| format!("{name} {old} → {new}"))
        };
        names.into_iter().filter_map(change).collect()
    }

    /// Compares them with those that `source` has for `scenario`.
    pub fn compare(&self, scenario: &str, old: Option<&Self>, source: &str) -> Finding {
        let (verdict, details) = match old.map(|old| self.changes(old)) {
            None => {
                (Verdict::Skipped, vec![format!("{source} has none; record them with --update")])
            }
            Some(changes) if changes.is_empty() => {
                (Verdict::Passed, vec![format!("{} packed", counted(self.packed.0.len(), "value"))])
            }
            Some(changes) => (Verdict::Failed, changes),
        };
        let breach = format!("the FMU is packed with other start values than {source}");
        Finding { breach, ..Finding::new(scenario, NAME.into(), verdict, details) }
    }
}
