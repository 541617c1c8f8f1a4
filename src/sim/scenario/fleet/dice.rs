//! The chance behind a draw, which a search can record and steer.

use std::cell::RefCell;
use std::collections::BTreeMap;

use rand_distr::{Distribution, StandardUniform};
use rand_pcg::Pcg64Mcg;

use crate::sim::sensors::noise::Chance;

/// Numbers from 0 to below 1, by the checksum of their dice's name and their count.
pub type Shares = BTreeMap<(u32, u32), f64>;

/// What all dice of one draw show: the `fixed` shares, and else those of the seed.
///
/// Whatever the shares are, a seed could have drawn them. So a search that moves them never leaves
/// the fleet, and a small move is a small change.
pub struct Throws {
    seed: u64,
    fixed: Shares,
    thrown: RefCell<Shares>,
}

impl Throws {
    pub fn new(seed: u64, fixed: Shares) -> Self {
        Self { seed, fixed, thrown: RefCell::default() }
    }

    /// The dice of this name, which are independent of all others.
    pub fn dice(&self, name: &str) -> Dice<'_> {
        let name = crc32fast::hash(name.as_bytes());
        Dice {
            throws: self,
            name,
            count: 0,
            chance: Chance::Fleet.generator(self.seed, name.into()),
        }
    }

    /// The shares that were thrown.
    pub fn into_shares(self) -> Shares {
        self.thrown.into_inner()
    }
}

pub struct Dice<'a> {
    throws: &'a Throws,
    name: u32,
    count: u32,
    chance: Pcg64Mcg,
}

impl Dice<'_> {
    pub fn between(&mut self, low: f64, high: f64) -> f64 {
        let (place, own) = ((self.name, self.count), StandardUniform.sample(&mut self.chance));
        let share: f64 = self.throws.fixed.get(&place).copied().unwrap_or(own);
        self.throws.thrown.borrow_mut().insert(place, share);
        self.count += 1;
        low + share * (high - low)
    }

    /// Each decade between the ends is as likely as the next.
    pub(super) fn log_between(&mut self, low: f64, high: f64) -> f64 {
        low * libm::pow(high / low, self.between(0.0, 1.0))
    }

    /// The same, with either sign.
    pub(super) fn either_way(&mut self, low: f64, high: f64) -> f64 {
        self.log_between(low, high) * self.sign()
    }

    pub(super) fn sign(&mut self) -> f64 {
        self.one_of(&[-1.0, 1.0])
    }

    pub(super) fn happens(&mut self, probability: f64) -> bool {
        self.between(0.0, 1.0) < probability
    }

    /// Between `low` and `high` half of the time, and else 0.
    pub(super) fn sometimes(&mut self, low: f64, high: f64) -> f64 {
        if self.happens(0.5) { self.between(low, high) } else { 0.0 }
    }

    pub(super) fn one_of<T: Copy>(&mut self, items: &[T]) -> T {
        items[(self.between(0.0, items.len() as f64) as usize).min(items.len() - 1)]
    }

    pub(super) fn among<T: Copy>(&mut self, weighted: &[(T, f64)]) -> T {
        let mut left = self.between(0.0, weighted.iter().map(|(_, weight)| weight).sum());
        let hit = weighted.iter().find(|(_, weight)| {
            left -= weight;
            left < 0.0
        });
        hit.unwrap_or(&weighted[0]).0
    }
}
