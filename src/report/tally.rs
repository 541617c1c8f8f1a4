//! What the reports need of many runs, gathered a run at a time. Its memory is bounded, but for
//! 32 bytes a run in a fleet with troubles.

use std::collections::BTreeMap;

use super::alerts::Said;
use crate::sim::Run;
use crate::sim::metrics::margin::Excursion;
use crate::sim::metrics::trace::Place;
use crate::sim::metrics::{Metric, Summary};
use crate::sim::scenario::{Quality, Scenario};
use crate::sim::settings::Trouble;

/// A car this far from the lane centre is lost, m.
pub const LOST: f64 = 5.0;
/// The two figures of a fleet: the largest offset, and the jerk.
pub const FLEET_METRICS: [Metric; 2] = [Metric::MaxOffset, Metric::RmsSmoothedJerk];
/// In a ratio each of them counts as at least and at most this: less is not felt, and more is lost.
const COUNTED: [(f64, f64); 2] = [(0.05, LOST), (0.1, f64::MAX)];
/// How many of the worst seeds, and of the first ones, are kept.
const WORST_SEEDS: usize = 5;
const FIRST_SEEDS: usize = 32;

/// The runs of one scenario.
pub struct Outcome {
    pub scenario: String,
    pub is_fleet: bool,
    pub has_troubles: bool,
    pub tallies: Vec<Tally>,
}

/// The runs of one planner in one scenario.
#[derive(Default)]
pub struct Tally {
    pub planner: String,
    pub summary: Summary,
    pub said: Said,
    /// Runs that left the lane, and those of them that were lost.
    pub left: u64,
    pub lost: u64,
    /// Runs that an FMU ended, and the seed and the cause of the first. They are in no other count.
    pub failed: u64,
    pub failure: Option<(u64, String)>,
    /// Of those that left the lane, the one that went furthest.
    pub departure: Option<Departure>,
    /// The largest offsets in m with their seeds, the worst first.
    pub worst: Vec<(f64, u64)>,
    /// The input and the deviation cost of the first seeds.
    pub costs: Vec<[f64; 2]>,
    /// Of each of [`FLEET_METRICS`].
    pub histograms: [Histogram; 2],
    /// For each [`Quality`]: its runs, and the sums of the logarithms of [`FLEET_METRICS`].
    logarithms: [(u64, [f64; 2]); 3],
    /// Each run with its seed, in a fleet with troubles.
    pub excursions: Vec<(u64, Trouble, Excursion)>,
}

/// A run that left its lane.
#[derive(Clone, Copy)]
pub struct Departure {
    pub seed: u64,
    pub place: Place,
    /// The run's largest offset, m. Infinite if it was cut short.
    pub offset: f64,
}

impl Outcome {
    pub fn new(scenario: &Scenario) -> Self {
        let (is_fleet, has_troubles) = (scenario.settings.fleet, scenario.has_troubles());
        Self { scenario: scenario.name().into(), is_fleet, has_troubles, tallies: Vec::new() }
    }

    /// Takes the next run. They come by planner.
    pub fn add(&mut self, run: &Run) {
        if self.tallies.last().is_none_or(|tally| tally.planner != run.planner) {
            self.tallies.push(Tally { planner: run.planner.clone(), ..Tally::default() });
        }
        let tally = self.tallies.last_mut().expect("there is one now");
        tally.add(run);
        if self.has_troubles {
            tally.excursions.push((run.seed, run.trouble, Excursion::of(run)));
        }
    }

    pub fn tally(&self, planner: &str) -> Option<&Tally> {
        self.tallies.iter().find(|tally| tally.planner == planner)
    }
}

impl Tally {
    fn add(&mut self, run: &Run) {
        let (metrics, seed) = (&run.metrics, run.seed);
        self.summary.add(metrics);
        self.said.add(run);
        let offset = run.severity();
        if let Some(failure) = &run.failure {
            self.failed += 1;
            self.failure.get_or_insert_with(|| (seed, failure.clone()));
        } else if let Some(place) = run.departure {
            self.left += 1;
            self.lost += u64::from(offset >= LOST);
            if self.departure.is_none_or(|worst| offset > worst.offset) {
                self.departure = Some(Departure { seed, place, offset });
            }
        }
        self.worst.insert(self.worst.partition_point(|worse| worse.0 >= offset), (offset, seed));
        self.worst.truncate(WORST_SEEDS);
        if self.costs.len() < FIRST_SEEDS {
            self.costs.push([metrics[Metric::InputCost], metrics[Metric::DeviationCost]]);
        }
        let (count, sums) = &mut self.logarithms[run.quality as usize];
        *count += 1;
        for (index, (least, most)) in COUNTED.into_iter().enumerate() {
            // What a failed run would have come to is unknown, and so it counts as the worst.
            let value = if run.failure.is_some() {
                LOST.max(metrics[FLEET_METRICS[index]])
            } else {
                metrics[FLEET_METRICS[index]]
            };
            self.histograms[index].add(value);
            sums[index] += value.min(most).max(least).ln();
        }
    }

    pub fn runs(&self) -> u64 {
        self.summary[Metric::Completed].count
    }

    pub fn in_lane(&self) -> u64 {
        self.runs() - self.left - self.failed
    }

    /// The runs whose lane was seen with this `quality`.
    pub fn runs_with(&self, quality: Quality) -> u64 {
        self.logarithms[quality as usize].0
    }

    /// Over those runs, the geometric means of [`FLEET_METRICS`] over those of `other`, seed by seed.
    pub fn ratios(&self, other: &Self, quality: Quality) -> Option<[f64; 2]> {
        let [(count, own), (_, theirs)] = [self, other].map(|t| t.logarithms[quality as usize]);
        (count > 0).then(|| [0, 1].map(|i| ((own[i] - theirs[i]) / count as f64).exp()))
    }
}

/// Counts of positive values, in bins that are each 0.5% wider than the last.
#[derive(Default)]
pub struct Histogram(BTreeMap<i16, u64>);

impl Histogram {
    /// Bins in a factor of e.
    const DENSITY: f64 = 200.0;
    /// Values beyond these count as these.
    const RANGE: (f64, f64) = (1e-4, 1e4);

    fn add(&mut self, value: f64) {
        let bin = Self::DENSITY * value.min(Self::RANGE.1).max(Self::RANGE.0).ln();
        *self.0.entry(bin.round() as i16).or_default() += 1;
    }

    /// Ascending values, each with the share of all that do not exceed it.
    pub fn cumulative(&self) -> impl Iterator<Item = (f64, f64)> {
        let total = self.0.values().sum::<u64>() as f64;
        self.0.iter().scan(0, move |below, (&bin, count)| {
            *below += count;
            Some(((f64::from(bin) / Self::DENSITY).exp(), *below as f64 / total))
        })
    }

    /// The least value that `share` of all do not exceed.
    pub fn percentile(&self, share: f64) -> f64 {
        self.cumulative().find(|(_, below)| *below >= share).map_or(f64::NAN, |(value, _)| value)
    }
}
