//! The synthetic perception error: one smooth random function of distance a frame.
//!
//! The function is a sum of fixed shapes with standard normal weights. Each weight is an
//! Ornstein-Uhlenbeck process in time, so the error is the same process at any frame rate.

use std::f64::consts::PI;

use rand_distr::{Distribution, StandardNormal, StandardUniform};
use rand_pcg::Pcg64Mcg;
use rand_pcg::rand_core::SeedableRng;

use crate::sim::scenario::Family;
use crate::sim::scenario::event::TIME_TOLERANCE;

/// Standard deviation of the tangent error at the car, rad.
pub const NEAR_STD: f64 = 2.2e-3;
/// Its growth with distance, rad/m.
pub const STD_GROWTH: f64 = 2.8e-5;
/// Errors Δl apart correlate as exp(−Δl²/length²), with these lengths in m.
pub const CAMERA_LENGTH: f64 = 70.0;
const WIGGLY_LENGTH: f64 = 20.0;
/// Standard deviations of a, b and c in the error a + b·l + c·l²/2.
const POLYNOMIAL_STD: [f64; 3] = [3e-4, 6e-5, 1.5e-6];
/// Errors one `SLOT` (s) apart correlate by `SLOT_CORRELATION`.
const SLOT: f64 = 0.5;
const SLOT_CORRELATION: f64 = 0.7;
/// The share of slots that are bursts, and how much larger the error is in one.
const BURST_SHARE: f64 = 0.06;
const BURST_GAIN: f64 = 5.0;
/// Bumps in a correlation length. Two leave a ripple of 1e-4 in the variance.
const BUMPS_PER_LENGTH: f64 = 2.0;
/// Bumps on each side of a point that reach it. The next would weigh under 1e-7.
const BUMP_REACH: usize = 6;

/// Something of the tangent angle and of its first two derivatives by distance.
pub type Triple = [f64; 3];

/// The independent sources of chance in a run.
#[derive(Clone, Copy)]
pub enum Chance {
    Shape,
    Burst,
    Pose,
}

impl Chance {
    /// The generator for a seed and a scenario's stream.
    pub fn generator(self, seed: u64, stream: u64) -> Pcg64Mcg {
        let mix = |value: u64| StandardUniform.sample(&mut Pcg64Mcg::seed_from_u64(value));
        let source: u64 = mix(mix(self as u64) ^ stream);
        Pcg64Mcg::seed_from_u64(source ^ seed)
    }
}

/// The shapes that reach one distance.
struct Shapes {
    /// The index of the first one's weight.
    first: usize,
    values: Vec<Triple>,
    std: Triple,
}

/// The error at fixed distances ahead of the car.
pub struct Noise {
    family: Family,
    shapes: Vec<Shapes>,
    weights: Vec<f64>,
    /// The time of `weights`, s.
    time: f64,
    /// Slots drawn so far, and the error's gain in the last.
    slots: u64,
    gain: f64,
    shape_chance: Pcg64Mcg,
    burst_chance: Pcg64Mcg,
}

impl Noise {
    /// The error of `family` at `distances` in m, none of them negative.
    pub fn new(family: Family, distances: &[f64], seed: u64, stream: u64) -> Self {
        let shapes: Vec<_> = distances.iter().map(|&l| shapes(family, l)).collect();
        let count = shapes.iter().map(|s| s.first + s.values.len()).max();
        Self {
            family,
            shapes,
            weights: vec![0.0; count.unwrap_or(0)],
            time: f64::NEG_INFINITY,
            slots: 0,
            gain: 1.0,
            shape_chance: Chance::Shape.generator(seed, stream),
            burst_chance: Chance::Burst.generator(seed, stream),
        }
    }

    /// Draws the error of a frame at `time` in s, which is later than the last one's.
    pub fn advance(&mut self, time: f64) {
        let kept = libm::pow(SLOT_CORRELATION, (time - self.time) / SLOT);
        let fresh = (1.0 - kept * kept).sqrt();
        for weight in &mut self.weights {
            let draw: f64 = StandardNormal.sample(&mut self.shape_chance);
            *weight = kept * *weight + fresh * draw;
        }
        self.time = time;

        let has_bursts = !matches!(self.family, Family::Polynomial | Family::Perfect);
        while has_bursts && self.slots as f64 * SLOT <= time + TIME_TOLERANCE {
            let draw: f64 = StandardUniform.sample(&mut self.burst_chance);
            self.gain = if draw < BURST_SHARE { BURST_GAIN } else { 1.0 };
            self.slots += 1;
        }
    }

    /// The error at the distance of this index.
    pub fn error(&self, index: usize) -> Triple {
        let Shapes { first, values, .. } = &self.shapes[index];
        let mut sum = [0.0; 3];
        for (shape, weight) in values.iter().zip(&self.weights[*first..]) {
            sum = [0, 1, 2].map(|order| sum[order] + weight * shape[order]);
        }
        sum.map(|error| self.gain * error)
    }

    /// The standard deviation that perception states there.
    pub fn stated_std(&self, index: usize) -> Triple {
        let gain = match self.family {
            Family::Overconfident => 1.0,
            _ => self.gain,
        };
        self.shapes[index].std.map(|std| gain * std)
    }
}

fn shapes(family: Family, l: f64) -> Shapes {
    let [a, b, c] = POLYNOMIAL_STD;
    let (first, values) = match family {
        Family::Perfect => (0, Vec::new()),
        Family::Polynomial => {
            let terms = [[a, 0.0, 0.0], [b * l, b, 0.0], [c * l * l / 2.0, c * l, c]];
            (0, terms.to_vec())
        }
        Family::Camera | Family::Overconfident => bumps(CAMERA_LENGTH, l),
        Family::Wiggly => bumps(WIGGLY_LENGTH, l),
    };
    let variance = |order: usize| values.iter().fold(0.0, |sum, v| sum + v[order] * v[order]);
    let std = [0, 1, 2].map(|order| variance(order).sqrt());
    Shapes { first, values, std }
}

/// Evenly spaced bumps exp(−2x²/length²), times σ(l). Their sum correlates as exp(−Δl²/length²).
fn bumps(length: f64, l: f64) -> (usize, Vec<Triple>) {
    let spacing = length / BUMPS_PER_LENGTH;
    let height = (2.0 / (BUMPS_PER_LENGTH * PI.sqrt())).sqrt();
    let sigma = NEAR_STD + STD_GROWTH * l;
    let sharpness = 4.0 / (length * length);
    let bump = |index: usize| {
        let x = l - (index as f64 - BUMP_REACH as f64) * spacing;
        let value = height * libm::exp(-0.5 * sharpness * x * x);
        let slope = -sharpness * x * value;
        let bend = sharpness * (sharpness * x * x - 1.0) * value;
        [sigma * value, sigma * slope + STD_GROWTH * value, sigma * bend + 2.0 * STD_GROWTH * slope]
    };
    let first = (l / spacing).round() as usize;
    (first, (first..=first + 2 * BUMP_REACH).map(bump).collect())
}
