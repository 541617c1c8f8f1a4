//! Chooses the trials: some at random, and most as variations of those that came nearest to failing.
//!
//! For each limit a few climbers hold their best trial so far. The better a climber's is, the more
//! often it is varied. One that has found a failure, or has stalled, makes room for a new one.

use std::collections::{BTreeMap, BTreeSet};

use rand_distr::{Distribution, StandardUniform};
use rand_pcg::Pcg64Mcg;

use super::space::Space;
use super::trial::{Goal, Judged};
use crate::report::junit::Verdict;
use crate::sim::metrics::Spread;
use crate::sim::noise::{Chance, normal};
use crate::sim::scenario::Shares;

/// A generation has an eighth as many trials as there have been, but so many at least and at most.
const GENERATION: (u64, u64) = (8, 128);
/// The first trials are random, and so is this share of the later ones.
const FIRST_RANDOM: u64 = 16;
const RANDOM_SHARE: f64 = 0.2;
/// The climbers of each limit, and the share of the remaining trials that each takes in its turn.
const CLIMBERS: usize = 8;
const SELECTION: f64 = 0.4;
/// The weight of a limit that nothing has come near, where one that is in reach has 1.
const LEAST_PROMISE: f64 = 0.03;
/// A climber has stalled after this many trials that closed less than that share of its distance.
const PATIENCE: u32 = 100;
const PROGRESS: f64 = 0.02;
/// The least and the most share of the dice that a variation moves.
const MOVED: (f64, f64) = (0.1, 0.5);
/// The least and the most standard deviation of a move, as a share of the range.
const STEPS: (f64, f64) = (0.01, 0.6);
/// The share of the variations that begin by taking half of their dice from another climber.
const CROSSOVER: f64 = 0.3;

/// A trial to be drawn.
pub struct Proposal {
    pub subject: usize,
    pub seed: u64,
    pub shares: Shares,
    step: f64,
    /// The limit and the climber that it is a variation for.
    parent: Option<(Goal, u64)>,
}

struct Climber {
    /// The seed of its first trial, which names it.
    name: u64,
    score: f64,
    shares: Shares,
    /// That of the move which led here.
    step: f64,
    stalled: u32,
}

pub struct Climb {
    chance: Pcg64Mcg,
    /// The subjects that are yet to have their one trial, and those that have many.
    fixed: Vec<usize>,
    open: Vec<usize>,
    proposed: u64,
    /// By subject and limit.
    slopes: BTreeMap<(usize, Goal), Slope>,
}

/// The way to one limit.
#[derive(Default)]
struct Slope {
    /// The best first.
    climbers: Vec<Climber>,
    /// The scores of the random trials that met it.
    usual: Spread,
}

impl Slope {
    /// Its weight in the choice of a limit: by how much of the way from a usual score is climbed.
    fn promise(&self) -> f64 {
        let climbed = |best: &Climber| (1.0 - best.score / self.usual.mean).max(0.0).min(1.0);
        self.climbers.first().map_or(0.0, |best| LEAST_PROMISE + climbed(best).powi(2))
    }
}

impl Climb {
    pub fn new(space: &Space, seed: u64) -> Self {
        let (fixed, open) =
            (0..space.subjects.len()).rev().partition(|&index| space.is_fixed(index));
        let chance = Chance::Search.generator(seed, 0);
        Self { chance, fixed, open, proposed: 0, slopes: BTreeMap::new() }
    }

    /// The next generation, of at `most` so many trials. It is empty when all have been tried.
    pub fn propose(&mut self, most: u64) -> Vec<Proposal> {
        let size = (self.proposed / 8).clamp(GENERATION.0, GENERATION.1).min(most);
        (0..size).map_while(|_| self.next()).collect()
    }

    fn next(&mut self) -> Option<Proposal> {
        let chance = &mut self.chance;
        let seed = StandardUniform.sample(chance);
        let random = |subject| Proposal {
            subject,
            seed,
            shares: Shares::new(),
            step: STEPS.1,
            parent: None,
        };
        if let Some(subject) = self.fixed.pop() {
            return Some(random(subject));
        }
        let subject = *self.open.get(self.proposed as usize % self.open.len().max(1))?;
        self.proposed += 1;
        let slopes = self.slopes.iter().filter(|((own, _), _)| *own == subject);
        let mut left =
            uniform(chance) * slopes.clone().map(|(_, slope)| slope.promise()).sum::<f64>();
        let slope = slopes.clone().find(|(_, slope)| {
            left -= slope.promise();
            left < 0.0
        });
        let is_early = self.proposed <= FIRST_RANDOM * self.open.len() as u64;
        let slope = slope.filter(|_| !is_early && uniform(chance) >= RANDOM_SHARE);
        let Some((&(_, goal), Slope { climbers, .. })) = slope else {
            return Some(random(subject));
        };
        let [parent, other] = [(); 2].map(|()| {
            let chosen = climbers.iter().find(|_| uniform(chance) < SELECTION);
            chosen.unwrap_or(&climbers[0])
        });
        let step = (parent.step * libm::exp(normal(chance))).clamp(STEPS.0, STEPS.1);
        let shares = vary(&parent.shares, &other.shares, step, chance);
        Some(Proposal { subject, seed, shares, step, parent: Some((goal, parent.name)) })
    }

    /// Takes a trial's result. Towards a limit for which its troubles are `known` nobody climbs.
    pub fn learn(&mut self, proposal: Proposal, judged: &Judged, known: impl Fn(Goal) -> bool) {
        let Proposal { subject, seed, shares, step, parent } = proposal;
        for score in &judged.scores {
            let Slope { climbers, usual } = self.slopes.entry((subject, score.goal)).or_default();
            let has_failed = score.finding.verdict == Verdict::Failed;
            let new = |name| Climber {
                name,
                score: score.value,
                shares: shares.clone(),
                step,
                stalled: 0,
            };
            match parent {
                None if !has_failed && !known(score.goal) => {
                    usual.add(score.value);
                    climbers.push(new(seed));
                }
                Some((goal, name)) if goal == score.goal => {
                    let Some(index) = climbers.iter().position(|climber| climber.name == name)
                    else {
                        continue;
                    };
                    let (climber, is_new) = (&mut climbers[index], !known(goal));
                    let gain = score.value - climber.score;
                    let has_progressed = is_new && gain > PROGRESS * climber.score.abs();
                    let stalled = if has_progressed { 0 } else { climber.stalled + 1 };
                    if is_new && gain >= 0.0 {
                        *climber = new(name);
                    }
                    climber.stalled = stalled;
                    if (is_new && has_failed) || stalled > PATIENCE {
                        climbers.remove(index);
                    }
                }
                _ => {}
            }
            climbers.sort_by(|a, b| b.score.total_cmp(&a.score));
            climbers.truncate(CLIMBERS);
        }
    }
}

/// `shares`, with some dice taken from `other` and some moved by about `step`.
///
/// A move ends at the edge of the range, which is where failures tend to be.
fn vary(shares: &Shares, other: &Shares, step: f64, chance: &mut Pcg64Mcg) -> Shares {
    let dice: BTreeSet<_> = shares.keys().map(|&(name, _)| name).collect();
    let mut some = |share: f64| -> BTreeSet<u32> {
        let sure = (uniform(chance) * dice.len() as f64) as usize;
        let is_chosen = |(index, _): &(usize, u32)| uniform(chance) < share || *index == sure;
        dice.iter().copied().enumerate().filter(is_chosen).map(|(_, name)| name).collect()
    };
    let (crossed, few, many) = (some(0.5), some(MOVED.0), some(MOVED.1));
    let (is_crossed, moved) =
        (uniform(chance) < CROSSOVER, if uniform(chance) < 0.5 { few } else { many });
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
