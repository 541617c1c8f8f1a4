//! The settings of a sweep over all its scenarios, and the best of them.

use std::collections::BTreeMap;

use super::sweep::{Group, Overview, short};
use super::table::{completed, left_the_lane};
use super::tally::Measure;
use crate::sim::metrics::{Metric, Metrics};

/// One planner at one point of the grid, over all scenarios.
pub struct Setting<'a> {
    pub planner: &'a str,
    pub point: &'a [String],
    /// The geometric means over the scenarios of the means over the seeds.
    pub means: Metrics,
    pub left_the_lane: bool,
    pub completed: bool,
}

pub struct Balance<'a> {
    overview: &'a Overview,
    /// Offset and jerk; the costs only where the shards are too old to have the jerk.
    pub measure: Measure,
    /// How many scenarios the settings span.
    pub scenarios: usize,
    /// Those that the most scenarios have in common, in the order of the grid.
    pub settings: Vec<Setting<'a>>,
}

impl<'a> Balance<'a> {
    pub fn new(overview: &'a Overview) -> Self {
        let mut scenarios: Vec<_> =
            overview.groups.chunk_by(|a, b| a.scenario == b.scenario).collect();
        // The last scenario of an overview that was cut short lacks points.
        if overview.omitted > 0 && scenarios.len() > 1 {
            scenarios.pop();
        }
        let (mut places, mut gathered) = (BTreeMap::new(), Vec::<Vec<&Group>>::new());
        for group in scenarios.iter().copied().flatten() {
            let place = *places.entry((&group.planner, &group.point)).or_insert(gathered.len());
            if place == gathered.len() {
                gathered.push(Vec::new());
            }
            gathered[place].push(group);
        }
        let most = gathered.iter().map(Vec::len).max().unwrap_or(0);
        let common = gathered.iter().filter(|groups| groups.len() == most);
        let settings: Vec<_> = common.map(|groups| Setting::new(groups)).collect();
        let is_old =
            settings.iter().any(|s| s.completed && s.means[Metric::RmsSmoothedJerk].is_nan());
        let measure = if is_old { Measure::Costs } else { Measure::Ride };
        Self { overview, measure, scenarios: scenarios.len(), settings }
    }

    /// The two metrics of a setting.
    pub fn pair(&self, setting: &Setting) -> [f64; 2] {
        self.measure.metrics().map(|metric| setting.means[metric])
    }

    /// The settings that no other beats in both metrics, by the first of them.
    ///
    /// `ideal` cannot be built, so it counts only where it is alone.
    pub fn front(&self) -> Vec<&Setting<'a>> {
        let only_ideal = self.settings.iter().all(|setting| setting.planner == "ideal");
        let counts = |s: &&Setting| s.completed && (only_ideal || s.planner != "ideal");
        let mut front: Vec<_> = self.settings.iter().filter(counts).collect();
        front.sort_by(|a, b| {
            let [a, b] = [a, b].map(|setting| self.pair(setting));
            a[0].total_cmp(&b[0]).then(a[1].total_cmp(&b[1]))
        });
        let mut least = f64::INFINITY;
        front.retain(|setting| {
            let is_better = self.pair(setting)[1] < least;
            least = least.min(self.pair(setting)[1]);
            is_better
        });
        front
    }

    /// The setting with the least product of the two.
    pub fn best(&self) -> Option<&Setting<'a>> {
        let product = |setting: &Setting| self.pair(setting).iter().product::<f64>();
        self.front().into_iter().min_by(|a, b| product(a).total_cmp(&product(b)))
    }

    /// Names the best setting.
    pub fn sentence(&self) -> Option<String> {
        let (best, axes) = (self.best()?, &self.overview.axes);
        let of = if self.measure == Measure::Ride { "offset and jerk" } else { "the two costs" };
        let part = if self.overview.omitted > 0 { " in the first part of the sweep" } else { "" };
        let start =
            if best.left_the_lane { "The car left the lane even at the best" } else { "Best" };
        let values = best.values(axes);
        let with = if values.is_empty() { "" } else { " with " };
        Some(format!("{start} balance of {of}{part}: {}{with}{values}", best.planner))
    }

    /// Says so if the best setting has the least or the largest number of an axis that matters to it.
    pub fn edge(&self) -> Option<String> {
        let best = self.best()?;
        let end = |(axis, name): (usize, &String)| {
            let differs_only_there = |other: &&Setting| {
                let mut pairs = other.point.iter().zip(best.point).enumerate();
                other.planner == best.planner && pairs.all(|(i, (a, b))| i == axis || a == b)
            };
            let line = || self.settings.iter().filter(differs_only_there);
            let numbers = line().map(|other| other.point[axis].parse().ok());
            let (numbers, own) =
                (numbers.collect::<Option<Vec<f64>>>()?, best.point[axis].parse::<f64>().ok()?);
            line().find(|other| self.pair(other) != self.pair(best))?;
            let end = match (numbers.iter().any(|&n| n < own), numbers.iter().any(|&n| n > own)) {
                (false, true) => "least",
                (true, false) => "largest",
                _ => return None,
            };
            Some(format!("{name} = {} is the {end} value tried", short(&best.point[axis])))
        };
        let ends: Vec<_> = self.overview.axes.iter().enumerate().filter_map(end).collect();
        (!ends.is_empty()).then(|| {
            format!(
                "The best point is on the grid's edge, so a better one may lie beyond: {}",
                ends.join("; ")
            )
        })
    }
}

impl<'a> Setting<'a> {
    fn new(groups: &[&'a Group]) -> Self {
        let (summaries, mut means) =
            (|| groups.iter().map(|group| &group.summary), Metrics::default());
        for metric in [Measure::Ride, Measure::Costs].map(Measure::metrics).concat() {
            let logarithms: f64 = summaries().map(|summary| summary[metric].mean.ln()).sum();
            means[metric] = (logarithms / groups.len() as f64).exp();
        }
        Self {
            planner: &groups[0].planner,
            point: &groups[0].point,
            means,
            left_the_lane: summaries().any(left_the_lane),
            completed: summaries().all(completed),
        }
    }

    /// Like `weight.u = 100, funnel.rho = 0.6`, without the values that are set for another planner.
    pub fn values(&self, axes: &[String]) -> String {
        let is_own =
            |axis: &str| axis.split_once(':').is_none_or(|(planner, _)| planner == self.planner);
        let own = axes.iter().zip(self.point).filter(|(axis, _)| is_own(axis));
        own.map(|(axis, value)| format!("{axis} = {}", short(value))).collect::<Vec<_>>().join(", ")
    }
}
