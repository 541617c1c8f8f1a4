//! Who left the lane. It is said before any ratio, since a car outside its lane may be cheap to steer.

use super::alerts::Said;
use super::mark::{Mark, Text};
use super::tally::{Departure, Outcome};
use crate::formats::counted;
use crate::sim::BUILT_IN;
use crate::sim::metrics::trace::Place;

/// The planner with the FMU's start values.
pub const SHIPS: &str = "default";

/// The runs of one planner in all scenarios.
#[derive(Default)]
pub struct Verdict<'a> {
    pub planner: &'a str,
    pub runs: u64,
    /// Those that left the lane.
    pub left: u64,
    /// The worst of those, and its scenario.
    worst: Option<(Departure, &'a str)>,
    /// The runs that an FMU ended, and the first with its cause.
    pub failed: u64,
    failure: Option<&'a (Mark, String)>,
    pub said: Said,
}

/// A verdict for each planner. That on the planner under test comes first: `default`, or else
/// the first that is no yardstick.
pub fn verdicts(outcomes: &[Outcome]) -> Vec<Verdict<'_>> {
    let mut verdicts: Vec<Verdict> = Vec::new();
    for outcome in outcomes {
        for tally in &outcome.tallies {
            let known = verdicts.iter().position(|verdict| verdict.planner == tally.planner);
            let index = known.unwrap_or_else(|| {
                verdicts.push(Verdict { planner: &tally.planner, ..Verdict::default() });
                verdicts.len() - 1
            });
            let verdict = &mut verdicts[index];
            verdict.runs += tally.runs();
            verdict.left += tally.left;
            verdict.failed += tally.failed;
            verdict.failure = verdict.failure.or(tally.failure.as_ref());
            verdict.said.merge(&tally.said);
            let is_worse =
                |new: &Departure| verdict.worst.is_none_or(|(old, _)| new.offset > old.offset);
            if let Some(departure) = tally.departure.filter(is_worse) {
                verdict.worst = Some((departure, &outcome.scenario));
            }
        }
    }
    verdicts.sort_by_key(|verdict| rank(verdict.planner));
    verdicts
}

/// The lower, the likelier `planner` is the one under test.
pub fn rank(planner: &str) -> u8 {
    match planner {
        SHIPS => 0,
        "funnel" => 1,
        "cec" | "pursuit" | "stanley" | "lqr" => 3,
        "ideal" => 4,
        _ => 2,
    }
}

/// The verdicts whose alerts are spelled out, which are the first and those on a scenario's own
/// planners; and the others.
pub fn under_test<'a>(verdicts: &'a [Verdict<'a>]) -> (Vec<&'a Verdict<'a>>, Vec<&'a Verdict<'a>>) {
    let is_tested = |planner| planner == verdicts[0].planner || !BUILT_IN.contains(&planner);
    verdicts.iter().partition(|verdict| is_tested(verdict.planner))
}

impl Verdict<'_> {
    /// A sentence with planner, seed and cause, if an FMU ended a run.
    pub fn failure(&self) -> Option<Text> {
        let (mark @ Mark { scenario, seed, .. }, cause) = self.failure?;
        let (planner, failed, runs) = (self.planner, self.failed, counted(self.runs, "run"));
        let text =
            Text::from(format!("An FMU failed in {failed} of {runs} of {planner}; first in "));
        Some(
            text.then(Text::marked(format!("{scenario}, seed {seed}"), mark.clone()))
                .then(format!(": {cause}")),
        )
    }

    /// A sentence if this is the planner that ships, and it kept its lane in every run.
    pub fn kept_lane(&self) -> Option<String> {
        (self.planner == SHIPS && self.left + self.failed == 0).then(|| {
            format!(
                "{SHIPS}, the planner that ships, kept its lane in {} of {}.",
                self.runs,
                counted(self.runs, "run")
            )
        })
    }

    /// A sentence with planner, seed and places, if the planner left the lane.
    pub fn departure(&self) -> Option<Text> {
        let Self { planner, runs, left, .. } = *self;
        let (Departure { seed, first, offset, furthest }, scenario) = self.worst?;
        let run = Mark::new(scenario, planner, seed);
        let place = |place: Place| Text::marked(place, run.at(place.time));
        let text = Text::from(format!(
            "{planner} left the lane in {left} of {}; worst in ",
            counted(runs, "run")
        ));
        let text = text
            .then(Text::marked(format!("{scenario}, seed {seed}"), run.at(first.time)))
            .then(": ");
        Some(match offset.is_finite() {
            true if furthest.time == first.time => {
                text.then(place(first)).then(format!(" it was {offset:.2} m from the centre"))
            }
            true => text
                .then(place(furthest))
                .then(format!(" it was {offset:.2} m from the centre, having first left "))
                .then(place(first)),
            false => text.then(place(first)).then(", and then it left the road"),
        })
    }
}
