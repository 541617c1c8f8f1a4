//! How often each planner does much worse than the yardstick, for each kind of trouble.

use std::collections::BTreeMap;

use super::fleet::{YARDSTICK, share_rounded_up};
use super::mark::{Mark, Text};
use super::table::Table;
use super::tally::{Outcome, Tally};
use crate::sim::metrics::margin::{DRIVABLE, USUAL_MARGIN};
use crate::sim::settings::Trouble;

/// The runs of one planner under one kind of trouble.
#[derive(Default)]
struct Count {
    runs: u64,
    judged: u64,
    failed: u64,
    /// The largest excess of a run that left the lane, in m, and its seed.
    worst: Option<(f64, u64)>,
}

/// The table, if the fleet has troubles and the yardstick ran beside others.
pub fn table(outcome: &Outcome) -> Option<Table> {
    let yardstick = outcome.tally(YARDSTICK).filter(|_| outcome.has_troubles)?;
    let headings =
        ["troubles", "kind", "runs", "judged", "failed", "share", "worst excess", "worst seed"];
    let note = format!(
        "Failed: out of lane, and over {USUAL_MARGIN} m beyond {YARDSTICK}. A run that {YARDSTICK} cannot hold within \
         {DRIVABLE} m is not judged. Excess: in m, of the runs out of lane."
    );
    let mut table = Table::new(headings, note);
    for tally in outcome.tallies.iter().filter(|tally| tally.planner != YARDSTICK) {
        for (trouble, Count { runs, judged, failed, worst }) in counts(tally, yardstick) {
            let mut line =
                vec![tally.planner.clone(), trouble.map_or("all".into(), |t| t.to_string())];
            line.extend([runs, judged, failed].map(|count| count.to_string()));
            line.push(share_rounded_up(failed, judged));
            let worst = worst.map_or_else(Default::default, |(excess, seed)| {
                let excess =
                    if excess.is_finite() { format!("{excess:.2}") } else { "off-road".into() };
                [
                    excess.into(),
                    Text::marked(seed, Mark::new(&outcome.scenario, &tally.planner, seed)),
                ]
            });
            table.add(line.into_iter().map(Text::from).chain(worst));
        }
    }
    table.if_filled()
}

/// By the kind of trouble; `None` stands for all.
fn counts(tally: &Tally, yardstick: &Tally) -> BTreeMap<Option<Trouble>, Count> {
    let mut counts = BTreeMap::<_, Count>::new();
    for (&(seed, trouble, own), &(.., other)) in tally.excursions.iter().zip(&yardstick.excursions)
    {
        for kind in [None, Some(trouble)] {
            let (count, excess) = (counts.entry(kind).or_default(), own.beyond(other));
            count.runs += 1;
            count.judged += u64::from(excess.is_some());
            count.failed += u64::from(own.fails(other, USUAL_MARGIN));
            let is_worst = |excess: &f64| count.worst.is_none_or(|(worst, _)| *excess > worst);
            if let Some(excess) = excess.filter(is_worst).filter(|_| own.is_out_of_lane) {
                count.worst = Some((excess, seed));
            }
        }
    }
    counts
}
