//! Drives one set of values through all scenarios, and scores it.

use std::collections::HashMap;

use crate::cli::axis::Axis;
use crate::cli::check::requirements;
use crate::cli::study::{Case, Study};
use crate::formats::Result;
use crate::master::Value;
use crate::report::finding::Verdict;
use crate::sim::metrics::Metric;
use crate::sim::metrics::trace::Detail;
use crate::sim::scenario::Setting;
use crate::sim::settings::Requirement;
use crate::sim::{Planner, Run, batch};

/// How one set of values did.
#[derive(Clone)]
pub struct Score {
    /// The metric's mean over the runs that have it.
    pub mean: f64,
    pub runs: usize,
    /// Runs that left the lane or were cut short.
    pub departures: usize,
    /// A sentence on the first of those that an FMU ended.
    pub failure: Option<String>,
    /// The requirements that are not met.
    pub unmet: Vec<String>,
    /// How far all of that is from being met; 0 if it is.
    pub violation: f64,
    /// The least room under a limit, as a share of that limit or of the lane.
    pub room: f64,
}

impl Score {
    /// A number by which scores can be ordered: first by their violation, and then by their mean.
    pub fn rank(&self) -> f64 {
        /// Above the logarithm of any mean.
        const INFEASIBLE: f64 = 1e4;
        let mean = self.mean.signum() * libm::log1p(self.mean.abs() / 1e-30);
        let mean = if mean.is_nan() { INFEASIBLE } else { mean };
        match self.violation > 0.0 {
            true => INFEASIBLE * (2.0 + self.violation) + 1e-3 * mean,
            false => mean,
        }
    }
}

/// What all trials share.
pub struct Bench<'a> {
    pub study: &'a Study<'a>,
    /// With the values from before the search.
    pub cases: Vec<Case>,
    pub axes: Vec<Axis>,
    /// The planner whose metric counts.
    pub planner: String,
    pub metric: Metric,
    /// For each case and axis, the planners that take the value.
    pub takers: Vec<Vec<Vec<String>>>,
    /// The runs of the planners that take none, by case, planner and seed.
    pub yardsticks: HashMap<(usize, String, u64), Run>,
}

impl Bench<'_> {
    /// The seeds of `case` in a round: its own in round 0, and twice as many new ones in each later.
    pub fn seeds(case: &Case, round: u64) -> std::ops::Range<u64> {
        let count = 2 * (case.seeds.end - case.seeds.start);
        match round {
            0 => case.seeds.clone(),
            _ => case.seeds.end + (round - 1) * count..case.seeds.end + round * count,
        }
    }

    /// The cases with a value for each axis; with none, they are as before the search.
    pub fn cases_with(&self, values: &[Value]) -> Result<Vec<Case>> {
        let case = |(case, takers): (&Case, &Vec<Vec<String>>)| {
            let mut document = case.scenario.document.clone();
            for ((axis, value), planners) in self.axes.iter().zip(values).zip(takers) {
                for planner in planners {
                    document = Setting::of_planner(&axis.origin, planner, &axis.name, value)
                        .apply(document);
                }
            }
            self.study.plain_case(document)
        };
        self.cases.iter().zip(&self.takers).map(case).collect()
    }

    pub fn score(&mut self, values: &[Value], round: u64) -> Result<Score> {
        let cases = self.cases_with(values)?;
        let is_tuned =
            |name: &String| self.takers.iter().flatten().flatten().any(|taker| taker == name);
        let is_wanted =
            |wish: &Requirement| is_tuned(&wish.planner) || wish.against.iter().any(is_tuned);
        let mut jobs = Vec::new();
        for (index, case) in cases.iter().enumerate() {
            let wishes = || case.scenario.settings.require.iter().filter(|wish| is_wanted(wish));
            let is_named = |name: &String| {
                wishes().any(|w| w.planner == *name || w.against.as_ref() == Some(name))
            };
            for planner in case.planners.iter().filter(|p| is_tuned(&p.name) || is_named(&p.name)) {
                let seeds = Self::seeds(case, round).take(if case.scenario.is_random() {
                    usize::MAX
                } else {
                    1
                });
                jobs.extend(seeds.map(|seed| (index, planner, seed)));
            }
        }
        let mut runs = vec![Vec::new(); cases.len()];
        let work = |(index, planner, seed): (usize, &Planner, u64)| {
            let known = self.yardsticks.get(&(index, planner.name.clone(), seed)).cloned();
            let drive =
                || self.study.workers.run(&cases[index].scenario, planner, seed, Detail::Metrics);
            Ok((index, known.map_or_else(drive, Ok)?))
        };
        batch::run(self.study.threads(), jobs.into_iter(), work, |(index, run)| {
            runs[index].push(run);
            Ok(())
        })?;

        let mut score = Score {
            mean: 0.0,
            runs: 0,
            departures: 0,
            failure: None,
            unmet: Vec::new(),
            violation: 0.0,
            room: 1.0,
        };
        for finding in requirements::findings(&self.study.entries, &cases, &runs, is_wanted) {
            if finding.verdict == Verdict::Failed {
                score.violation += finding.excess.unwrap_or(1.0).clamp(1e-6, 1e3);
                score.unmet.push(format!(
                    "{}: {} ({})",
                    finding.scenario,
                    finding.name,
                    finding.details.join("; ")
                ));
            }
            // A limit of 0 that is met has no room to lose.
            score.room = score
                .room
                .min(finding.excess.filter(|excess| *excess != 0.0).map_or(1.0, |excess| -excess));
        }
        let mut measured = Vec::new();
        for (index, run) in runs
            .into_iter()
            .enumerate()
            .flat_map(|(i, runs)| runs.into_iter().map(move |run| (i, run)))
        {
            if !is_tuned(&run.planner) {
                self.yardsticks.insert((index, run.planner.clone(), run.seed), run);
                continue;
            }
            let settings = &cases[index].scenario.settings;
            score.runs += 1;
            // An offset beyond the lane's room without a departure is that of a lane change.
            let room =
                1.0 - run.severity() / (settings.road.half_lane() - 0.5 * settings.plant.width);
            score.room = score.room.min(if room > 0.0 { room } else { 1.0 });
            if run.departure.is_some() || run.severity().is_infinite() {
                score.departures += 1;
                score.failure = score.failure.or(run.failure_in_words());
                score.violation += 1.0 + 0.01 * run.severity().min(100.0);
            }
            measured.extend(
                Some(run.metrics[self.metric])
                    .filter(|v| run.planner == self.planner && !v.is_nan()),
            );
        }
        score.mean = measured.iter().sum::<f64>() / measured.len() as f64;
        Ok(score)
    }
}
