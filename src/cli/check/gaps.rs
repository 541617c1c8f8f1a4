//! Points out what a baseline and a check do not have in common, and so is not compared.

use std::collections::BTreeSet;

use super::store::Store;
use crate::cli::study::Case;
use crate::formats::counted;
use crate::sim::metrics::Metric;

/// Remarks on the metrics that the baselines of `cases` lack, and on their planners that no longer run.
/// With `planners_are_chosen`, the user has left those out on purpose.
pub fn point_out(store: &Store, cases: &[Case], planners_are_chosen: bool) {
    let mut lacking = BTreeSet::new();
    for (index, case) in cases.iter().enumerate() {
        let Some((baseline, name)) = store.baseline(index) else {
            continue;
        };
        lacking
            .extend(Metric::ALL.iter().filter(|&&metric| !baseline.has(metric)).map(|m| m.name()));
        let running = case.planners.iter().map(|planner| planner.name.as_str());
        let idle = baseline.other_planners(name, running).join(", ");
        if !idle.is_empty() && !planners_are_chosen {
            log::warn!(
                "{}: the baseline has runs of {idle}, which no longer runs",
                case.scenario.name()
            );
        }
    }
    if !lacking.is_empty() {
        let names = Vec::from_iter(lacking).join(", ");
        log::warn!("the baseline has no column for {names}; they are not compared until --update");
    }
}

/// Warns of the stored runs that an update with `cases` drops, since their seeds do not run.
pub fn point_out_dropped(store: &Store, cases: &[Case]) {
    let dropped = |(index, case): (usize, &Case)| {
        let (baseline, name) = store.baseline(index)?;
        let stored = case.planners.iter().filter_map(|planner| baseline.seeds(name, &planner.name));
        Some(
            stored.flat_map(|seeds| seeds.keys()).filter(|seed| !case.seeds.contains(seed)).count(),
        )
    };
    let count: usize = cases.iter().enumerate().filter_map(dropped).sum();
    if count > 0 {
        log::warn!("the update drops {} of other seeds from the baseline", counted(count, "run"));
    }
}
