//! What the reports need of many runs, gathered a run at a time. It keeps 20 bytes of each, and 32 more
//! in a fleet with troubles.

use std::collections::BTreeMap;

use super::alerts::Said;
use super::fleet::YARDSTICK;
use super::mark::Mark;
use super::ratio::Ratio;
use super::table::completed;
use super::verdict::rank;
use crate::sim::metrics::margin::Excursion;
use crate::sim::metrics::trace::Place;
use crate::sim::metrics::{Metric, Summary};
use crate::sim::scenario::{Quality, Scenario};
use crate::sim::settings::Trouble;
use crate::sim::{Planner, Run};

/// A car this far from the lane centre is lost, m.
pub const LOST: f64 = 5.0;
/// In a fleet's ratios, offset and jerk count as at least and at most this: less is not felt, and more is lost.
const COUNTED: [(f64, f64); 2] = [(0.05, LOST), (0.1, f64::MAX)];
/// In other ratios they count as at least this, below which they are rounding.
const LEAST: f64 = 1e-6;
/// How many of the worst seeds are kept.
const WORST_SEEDS: usize = 5;

/// Two metrics by which planners are compared: one of tracking and one of calm.
#[derive(Clone, Copy, PartialEq)]
pub enum Measure {
    /// What the car does, which is fair to any controller.
    Ride,
    /// The paper's. The input cost takes a command's second derivative, and so suits only those that plan it.
    Costs,
}

impl Measure {
    pub fn metrics(self) -> [Metric; 2] {
        match self {
            Self::Ride => [Metric::MaxOffset, Metric::RmsSmoothedJerk],
            Self::Costs => [Metric::InputCost, Metric::DeviationCost],
        }
    }
}

/// The runs of one scenario.
pub struct Outcome {
    pub scenario: String,
    pub is_fleet: bool,
    pub has_troubles: bool,
    pub tallies: Vec<Tally>,
    /// The planners that are our FMU.
    ours: Vec<String>,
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
    /// Runs that an FMU ended, and the first with its cause. They are in no other count.
    pub failed: u64,
    pub failure: Option<(Mark, String)>,
    /// Of those that left the lane, the one that went furthest.
    pub departure: Option<Departure>,
    /// The largest offsets in m with their seeds, the worst first.
    pub worst: Vec<(f64, u64)>,
    /// Of offset and jerk.
    pub histograms: [Histogram; 2],
    /// For each run, how its lane was seen, and its metrics of each [`Measure`].
    values: Vec<(Quality, [[f32; 2]; 2])>,
    /// Each run with its seed, in a fleet with troubles.
    pub excursions: Vec<(u64, Trouble, Excursion)>,
}

/// A run that left its lane.
#[derive(Clone, Copy)]
pub struct Departure {
    pub seed: u64,
    /// Where it first did.
    pub first: Place,
    /// Its largest offset outside the lane in m, infinite if it was cut short; and the place of that.
    pub offset: f64,
    pub furthest: Place,
}

impl Outcome {
    pub fn new(scenario: &Scenario, planners: &[Planner]) -> Self {
        let (is_fleet, has_troubles) = (scenario.settings.fleet, scenario.has_troubles());
        let ours = planners.iter().filter(|p| p.is_ours()).map(|p| p.name.clone()).collect();
        Self { scenario: scenario.name().into(), is_fleet, has_troubles, tallies: Vec::new(), ours }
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

    /// The worst run of one of its tallies.
    pub fn worst(&self, tally: &Tally) -> Mark {
        Mark::new(&self.scenario, &tally.planner, tally.worst[0].1)
    }

    /// The planners that `measure` is shown for. The costs are left out beside other controllers, unless
    /// `cec` makes it the paper's comparison.
    pub fn compared(&self, measure: Measure) -> impl Iterator<Item = &Tally> {
        let has_costs = self.ours.len() == self.tallies.len() || self.tally("cec").is_some();
        let is_shown = move |tally: &&Tally| {
            measure == Measure::Ride || (has_costs && self.ours.contains(&tally.planner))
        };
        self.tallies.iter().filter(is_shown)
    }

    /// The planner that the others' ratios are taken against: a yardstick, or else the one under test.
    pub fn reference(&self, measure: Measure) -> Option<&Tally> {
        let reference = match measure {
            Measure::Costs => self.tally("cec"),
            Measure::Ride => {
                let yardstick = [YARDSTICK, "cec"].into_iter().find_map(|name| self.tally(name));
                yardstick.or_else(|| self.tallies.iter().min_by_key(|tally| rank(&tally.planner)))
            }
        };
        reference.filter(|_| self.compared(measure).count() > 1)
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
            self.failure
                .get_or_insert_with(|| (Mark::of_metric(run, Metric::Completed), failure.clone()));
        } else if let Some((first, (outside, furthest))) = run.departure.zip(run.furthest) {
            self.left += 1;
            self.lost += u64::from(offset >= LOST);
            let offset = if offset.is_finite() { outside } else { offset };
            if self.departure.is_none_or(|worst| offset > worst.offset) {
                self.departure = Some(Departure { seed, first, offset, furthest });
            }
        }
        self.worst.insert(self.worst.partition_point(|worse| worse.0 >= offset), (offset, seed));
        self.worst.truncate(WORST_SEEDS);
        // What a failed run would have come to is unknown, and so it counts as the worst.
        let least = if run.failure.is_some() { LOST } else { 0.0 };
        let ride = Measure::Ride.metrics().map(|metric| metrics[metric].max(least));
        let costs = Measure::Costs.metrics().map(|metric| metrics[metric]);
        self.histograms.iter_mut().zip(ride).for_each(|(histogram, value)| histogram.add(value));
        self.values.push((run.quality, [ride, costs].map(|pair| pair.map(|value| value as f32))));
    }

    pub fn runs(&self) -> u64 {
        self.summary[Metric::Completed].count
    }

    pub fn in_lane(&self) -> u64 {
        self.runs() - self.left - self.failed
    }

    /// The runs whose lane was seen with this `quality`.
    pub fn runs_with(&self, quality: Quality) -> u64 {
        self.values.iter().filter(|(own, _)| *own == quality).count() as u64
    }

    /// Each run's metric of this index in `measure`.
    pub fn values(&self, measure: Measure, index: usize) -> impl Iterator<Item = f64> + Clone {
        self.values.iter().map(move |(_, values)| values[measure as usize][index].into())
    }

    /// Its two metrics over those of another planner, if no run of either was cut short.
    pub(super) fn ratios(&self, other: &Self, measure: Measure) -> Option<[Ratio; 2]> {
        let ratio = |index| {
            let pairs =
                self.values(measure, index).zip(other.values(measure, index)).map(<[f64; 2]>::from);
            match measure {
                Measure::Ride => {
                    Ratio::geometric(pairs.map(|pair| pair.map(|value| value.max(LEAST))))
                }
                Measure::Costs => Ratio::of_means(pairs),
            }
        };
        let is_whole = completed(&self.summary) && completed(&other.summary);
        Some([ratio(0)?, ratio(1)?]).filter(|_| is_whole && self.planner != other.planner)
    }

    /// In a fleet: its offset and jerk over those of `other`, in the runs with this `quality`.
    pub(super) fn fleet_ratios(&self, other: &Self, quality: Quality) -> Option<[Ratio; 2]> {
        let ratio = |index: usize| {
            let pairs = self.values(Measure::Ride, index).zip(other.values(Measure::Ride, index));
            let pairs = pairs.zip(&self.values).filter(|(_, (own, _))| *own == quality);
            let (least, most) = COUNTED[index];
            Ratio::geometric(pairs.map(|((a, b), _)| [a, b].map(|value| value.clamp(least, most))))
        };
        Some([ratio(0)?, ratio(1)?])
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
