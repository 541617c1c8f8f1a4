//! Chooses the trials: some at random, and most as variations of those that came nearest to failing.
//!
//! For each limit a few climbers hold their best trial so far. The better a climber's is, the more
//! often it is varied. One that has found a failure, or has stalled, makes room for a new one.

use std::collections::{BTreeMap, BTreeSet};

use rand_distr::{Distribution, StandardUniform};
use rand_pcg::Pcg64Mcg;

use super::space::Space;
use super::trial::{Goal, Judged, Score};
use crate::report::finding::Verdict;
use crate::sim::metrics::Spread;
use crate::sim::scenario::Shares;
use crate::sim::sensors::noise::{Chance, normal};

/// A generation has an eighth as many trials as there have been, but so many at least and at most.
const GENERATION: (u64, u64) = (8, 128);
/// The first trials are random. So is a share of the later ones, which grows with the failures,
/// since chance finds other kinds where they are common.
const FIRST_RANDOM: u64 = 16;
const RANDOM_SHARES: (f64, f64) = (0.1, 0.5);
/// The climbers of each limit, and the share of the remaining trials that each takes in its turn.
const CLIMBERS: usize = 8;
const SELECTION: f64 = 0.5;
/// The weight of a limit that nothing has come near, where one that is in reach has 1.
const LEAST_PROMISE: f64 = 0.03;
/// A climber has stalled after this many trials that closed less than that share of its distance.
const PATIENCE: u32 = 100;
const PROGRESS: f64 = 0.02;
/// A variation moves one of these shares of the dice.
const MOVED: [f64; 2] = [0.1, 0.5];
/// The standard deviation of a long move and of the shortest, as shares of the range.
const STEPS: (f64, f64) = (0.4, 0.01);
/// The share of the variations that begin by taking half of their dice from another climber.
const CROSSOVER: f64 = 0.3;
/// Of so many variations, the one that follows the trend best is driven.
const CANDIDATES: usize = 8;
/// The share of the trend that a trial leaves, and the most that its score counts, in deviations.
const TREND_MEMORY: f64 = 0.99;
const MAX_SURPRISE: f64 = 2.0;

/// A trial to be drawn.
pub struct Proposal {
    pub subject: usize,
    pub seed: u64,
    pub shares: Shares,
    /// The limit and the climber that it is a variation for.
    parent: Option<(Goal, u64)>,
}

pub struct Climb {
    chance: Pcg64Mcg,
    /// The subjects that are yet to have their one trial, and those that have many.
    fixed: Vec<usize>,
    open: Vec<usize>,
    proposed: u64,
    failed: u64,
    /// By subject and limit.
    slopes: BTreeMap<(usize, Goal), Slope>,
}

/// The way to one limit.
#[derive(Default)]
struct Slope {
    /// The best first.
    climbers: Vec<Climber>,
    /// The scores of the random trials that met the limit.
    usual: Spread,
    /// For each share, how the score has gone with it of late.
    trend: Shares,
}

struct Climber {
    /// The seed of its first trial, which names it.
    name: u64,
    score: f64,
    shares: Shares,
    stalled: u32,
}

impl Climb {
    pub fn new(space: &Space, seed: u64) -> Self {
        let (fixed, open) =
            (0..space.subjects.len()).rev().partition(|&index| space.is_fixed(index));
        let chance = Chance::Search.generator(seed, 0);
        Self { chance, fixed, open, proposed: 0, failed: 0, slopes: BTreeMap::new() }
    }

    /// The next generation, of at `most` so many trials. It is empty when all have been tried.
    pub fn propose(&mut self, most: u64) -> Vec<Proposal> {
        let size = (self.proposed / 8).clamp(GENERATION.0, GENERATION.1).min(most);
        (0..size).map_while(|_| self.next()).collect()
    }

    fn next(&mut self) -> Option<Proposal> {
        let chance = &mut self.chance;
        let seed = StandardUniform.sample(chance);
        let random = |subject| Proposal { subject, seed, shares: Shares::new(), parent: None };
        if let Some(subject) = self.fixed.pop() {
            return Some(random(subject));
        }
        let subject = *self.open.get(self.proposed as usize % self.open.len().max(1))?;
        self.proposed += 1;
        let failing = self.failed as f64 / self.proposed as f64;
        if self.proposed <= FIRST_RANDOM * self.open.len() as u64
            || uniform(chance) < (RANDOM_SHARES.0 + 2.0 * failing).min(RANDOM_SHARES.1)
        {
            return Some(random(subject));
        }
        let mut slopes = self.slopes.iter().filter(|((own, _), _)| *own == subject);
        let mut left =
            uniform(chance) * slopes.clone().map(|(_, slope)| slope.promise()).sum::<f64>();
        let chosen = slopes.find(|(_, slope)| {
            left -= slope.promise();
            left < 0.0
        });
        Some(chosen.map_or(random(subject), |(&(_, goal), slope)| {
            let (name, shares) = slope.variation(chance);
            Proposal { subject, seed, shares, parent: Some((goal, name)) }
        }))
    }

    /// Takes a trial's result. Towards a limit for which its troubles are `known` nobody climbs.
    pub fn learn(&mut self, proposal: &Proposal, judged: &Judged, known: impl Fn(Goal) -> bool) {
        self.failed += u64::from(judged.broken().next().is_some());
        for score in &judged.scores {
            let slope = self.slopes.entry((proposal.subject, score.goal)).or_default();
            match proposal.parent {
                None if known(score.goal) => {}
                None => slope.start(proposal, score),
                Some((goal, name)) if goal == score.goal => {
                    slope.step(name, proposal, score, known(goal))
                }
                Some(_) => {}
            }
            slope.climbers.sort_by(|a, b| b.score.total_cmp(&a.score));
            slope.climbers.truncate(CLIMBERS);
        }
    }
}

impl Slope {
    /// Its weight in the choice of a limit: by how much of the way from a usual score is climbed.
    fn promise(&self) -> f64 {
        let mean = self.usual.mean.min(-f64::MIN_POSITIVE);
        let climbed = |best: &Climber| (1.0 - best.score / mean).clamp(0.0, 1.0);
        self.climbers.first().map_or(0.0, |best| LEAST_PROMISE + climbed(best).powi(2))
    }

    /// The name of a climber, and its next trial. The longer it has stalled, the shorter it moves.
    fn variation(&self, chance: &mut Pcg64Mcg) -> (u64, Shares) {
        let [parent, other] = [(); 2].map(|()| {
            let chosen = self.climbers.iter().find(|_| uniform(chance) < SELECTION);
            chosen.unwrap_or(&self.climbers[0])
        });
        let is_short =
            uniform(chance) < 0.25 + 0.5 * f64::from(parent.stalled) / f64::from(PATIENCE);
        let step =
            STEPS.0 * libm::pow(STEPS.1 / STEPS.0, if is_short { uniform(chance) } else { 0.0 });
        let worth = |shares: &Shares| -> f64 {
            shares.iter().filter_map(|(place, share)| Some(share * self.trend.get(place)?)).sum()
        };
        let candidates = (0..CANDIDATES).map(|_| vary(&parent.shares, &other.shares, step, chance));
        let best =
            candidates.map(|shares| (worth(&shares), shares)).max_by(|a, b| a.0.total_cmp(&b.0));
        (parent.name, best.unwrap_or_default().1)
    }

    /// Takes a random trial.
    fn start(&mut self, Proposal { seed, shares, .. }: &Proposal, score: &Score) {
        let gain = self.in_deviations(score.value - self.usual.mean);
        follow(&mut self.trend, gain, shares, |_| Some(0.5));
        if score.finding.verdict != Verdict::Failed {
            self.usual.add(score.value);
            self.climbers.push(Climber {
                name: *seed,
                score: score.value,
                shares: shares.clone(),
                stalled: 0,
            });
        }
    }

    /// Takes a variation of the climber `name`.
    fn step(
        &mut self,
        name: u64,
        Proposal { shares, .. }: &Proposal,
        score: &Score,
        is_known: bool,
    ) {
        let Some(index) = self.climbers.iter().position(|climber| climber.name == name) else {
            return;
        };
        let gain = if is_known { f64::MIN } else { score.value - self.climbers[index].score };
        let (surprise, climber) = (self.in_deviations(gain), &mut self.climbers[index]);
        follow(&mut self.trend, surprise, shares, |place| climber.shares.get(place).copied());
        climber.stalled =
            if gain > PROGRESS * climber.score.abs() { 0 } else { climber.stalled + 1 };
        if gain >= 0.0 {
            (climber.score, climber.shares) = (score.value, shares.clone());
        }
        if (!is_known && score.finding.verdict == Verdict::Failed) || climber.stalled > PATIENCE {
            self.climbers.remove(index);
        }
    }

    fn in_deviations(&self, gain: f64) -> f64 {
        let deviation = self.usual.std();
        if deviation > 0.0 { (gain / deviation).clamp(-MAX_SURPRISE, MAX_SURPRISE) } else { 0.0 }
    }
}

/// Adds to `trend` that the score made this `gain` when the shares came from `before` to `shares`.
fn follow(
    trend: &mut Shares,
    gain: f64,
    shares: &Shares,
    before: impl Fn(&(u32, u32)) -> Option<f64>,
) {
    for (place, share) in shares {
        let own = trend.entry(*place).or_default();
        *own = TREND_MEMORY * *own + gain * (share - before(place).unwrap_or(*share));
    }
}

/// `shares`, with some dice taken from `other` and some moved by about `step`.
///
/// A move ends at the edge of the range, which is where failures tend to be.
fn vary(shares: &Shares, other: &Shares, step: f64, chance: &mut Pcg64Mcg) -> Shares {
    let dice: BTreeSet<_> = shares.keys().map(|&(name, _)| name).collect();
    let (is_crossed, moved) =
        (uniform(chance) < CROSSOVER, MOVED[usize::from(uniform(chance) < 0.5)]);
    let [crossed, moved] = [0.5, moved].map(|share| {
        let sure = (uniform(chance) * dice.len() as f64) as usize;
        let is_chosen = |(index, _): &(usize, &u32)| uniform(chance) < share || *index == sure;
        dice.iter().enumerate().filter(is_chosen).map(|(_, name)| name).collect::<BTreeSet<_>>()
    });
    let share = |(place, &own): (&(u32, u32), &f64)| {
        let theirs = other.get(place).filter(|_| is_crossed && crossed.contains(&place.0));
        let shift = if moved.contains(&place.0) { step * normal(chance) } else { 0.0 };
        (*place, (theirs.unwrap_or(&own) + shift).clamp(0.0, 1.0 - f64::EPSILON))
    };
    shares.iter().map(share).collect()
}

fn uniform(chance: &mut Pcg64Mcg) -> f64 {
    StandardUniform.sample(chance)
}
