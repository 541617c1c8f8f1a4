//! The synthetic perception error: one smooth random function of distance a frame.
//!
//! The function is a sum of fixed shapes with standard normal weights. Each weight is an
//! Ornstein-Uhlenbeck process in time, so the error is the same process at any frame rate.

use std::f64::consts::PI;

use rand_distr::{ChiSquared, Distribution, StandardNormal, StandardUniform};
use rand_pcg::Pcg64Mcg;
use rand_pcg::rand_core::SeedableRng;

use crate::formats::road::frame::{CAMERA_LENGTH, NEAR_STD, STD_GROWTH};
use crate::sim::settings::Family;
use crate::sim::settings::event::TIME_TOLERANCE;

/// What stands for [`CAMERA_LENGTH`] in the family `wiggly`, m.
const WIGGLY_LENGTH: f64 = 20.0;
/// Standard deviations of a, b and c in the error a + b·l + c·l²/2.
const POLYNOMIAL_STD: [f64; 3] = [3e-4, 6e-5, 1.5e-6];
/// The same for the family `measured`. The first two are those of series cameras.
const MEASURED_STD: [f64; 3] = [2e-3, 1e-4, 3e-6];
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
    ShapeFlicker,
    PoseFlicker,
    Place,
    Gyro,
    Fleet,
    Search,
    Tails,
    Switch,
}

impl Chance {
    /// The generator for a seed and a scenario's stream.
    pub fn generator(self, seed: u64, stream: u64) -> Pcg64Mcg {
        let mix = |value: u64| StandardUniform.sample(&mut Pcg64Mcg::seed_from_u64(value));
        let source: u64 = mix(mix(self as u64) ^ stream);
        Pcg64Mcg::seed_from_u64(source ^ seed)
    }
}

/// A standard normal number.
pub fn normal(chance: &mut Pcg64Mcg) -> f64 {
    StandardNormal.sample(chance)
}

/// Standard normal numbers that change from frame to frame. A share of their variance is new in
/// each, and the rest is an Ornstein-Uhlenbeck process.
pub struct Wander {
    pub values: Vec<f64>,
    lasting: Vec<f64>,
    white_share: f64,
    chances: [Pcg64Mcg; 2],
}

impl Wander {
    /// `chances` are those of the lasting part and of the white one.
    pub fn new(count: usize, white_share: f64, chances: [Pcg64Mcg; 2]) -> Self {
        Self { values: vec![0.0; count], lasting: vec![0.0; count], white_share, chances }
    }

    /// Draws the next values, whose lasting part correlates with the last one by `kept`.
    pub fn advance(&mut self, kept: f64) {
        let fresh = (1.0 - kept * kept).sqrt();
        let [slow, white] = [1.0 - self.white_share, self.white_share].map(f64::sqrt);
        for (value, lasting) in self.values.iter_mut().zip(&mut self.lasting) {
            *lasting = kept * *lasting + fresh * normal(&mut self.chances[0]);
            *value = slow * *lasting;
            if white > 0.0 {
                *value += white * normal(&mut self.chances[1]);
            }
        }
    }
}

/// The factor that makes a frame's normal errors those of Student's t.
pub struct Tails {
    /// That of the next frame.
    pub factor: f64,
    degrees_of_freedom: Option<f64>,
    chance: Pcg64Mcg,
}

impl Tails {
    /// Without `degrees_of_freedom` the factor is always 1.
    pub fn new(degrees_of_freedom: Option<f64>, seed: u64, stream: u64) -> Self {
        let chance = Chance::Tails.generator(seed, stream);
        let mut tails = Self { factor: 1.0, degrees_of_freedom, chance };
        tails.advance();
        tails
    }

    pub fn advance(&mut self) {
        if let Some(degrees) = self.degrees_of_freedom
            && let Ok(squares) = ChiSquared::new(degrees)
        {
            self.factor = (degrees / squares.sample(&mut self.chance)).sqrt();
        }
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
    weights: Wander,
    /// The time of `weights`, s.
    time: f64,
    /// Slots drawn so far, and the error's gain in the last.
    slots: u64,
    gain: f64,
    burst_chance: Pcg64Mcg,
}

impl Noise {
    /// The error of `family` at `distances` in m, none of them negative.
    pub fn new(family: Family, distances: &[f64], seed: u64, stream: u64) -> Self {
        let chances = [Chance::Shape, Chance::ShapeFlicker].map(|c| c.generator(seed, stream));
        let shapes: Vec<_> = distances.iter().map(|&l| shapes(family, l)).collect();
        let count = shapes.iter().map(|s| s.first + s.values.len()).max();
        Self {
            family,
            shapes,
            weights: Wander::new(count.unwrap_or(0), 0.0, chances),
            time: f64::NEG_INFINITY,
            slots: 0,
            gain: 1.0,
            burst_chance: Chance::Burst.generator(seed, stream),
        }
    }

    /// This error with a share of its variance new in each frame.
    pub fn with_white_share(mut self, share: f64) -> Self {
        self.weights.white_share = share;
        self
    }

    /// Moves the points to other `distances`, which reach no further than the first ones did.
    pub fn move_to(&mut self, distances: &[f64]) {
        self.shapes = distances.iter().map(|&l| shapes(self.family, l)).collect();
    }

    /// Draws the error of a frame at `time` in s, which is later than the last one's.
    pub fn advance(&mut self, time: f64) {
        self.weights.advance(libm::pow(SLOT_CORRELATION, (time - self.time) / SLOT));
        self.time = time;

        let has_bursts =
            matches!(self.family, Family::Camera | Family::Wiggly | Family::Overconfident);
        while has_bursts && self.slots as f64 * SLOT <= time + TIME_TOLERANCE {
            let draw: f64 = StandardUniform.sample(&mut self.burst_chance);
            self.gain = if draw < BURST_SHARE { BURST_GAIN } else { 1.0 };
            self.slots += 1;
        }
    }

    /// The error at the distance of this index.
    pub fn error(&self, index: usize) -> Triple {
        let Shapes { first, values, .. } = &self.shapes[index];
        weighted(values, &self.weights.values[*first..]).map(|error| self.gain * error)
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

/// A tangent error that belongs to the station, and so is the same in every frame.
pub struct PlaceNoise {
    /// rad.
    std: f64,
    /// The weights of the bumps, drawn as far as the car has seen.
    weights: Vec<f64>,
    chance: Pcg64Mcg,
}

impl PlaceNoise {
    pub fn new(std: f64, seed: u64, stream: u64) -> Self {
        Self { std, weights: Vec::new(), chance: Chance::Place.generator(seed, stream) }
    }

    /// The error at `station` in m, and its standard deviation. Before the start it is mirrored.
    pub fn at(&mut self, station: f64) -> (Triple, Triple) {
        let Shapes { first, values, std } =
            Shapes::new(bumps(CAMERA_LENGTH, station.abs(), (self.std, 0.0)));
        let count = self.weights.len().max(first + values.len());
        self.weights.resize_with(count, || normal(&mut self.chance));
        let [theta, kappa, dkappa] = weighted(&values, &self.weights[first..]);
        ([theta, kappa * station.signum(), dkappa], std)
    }
}

impl Shapes {
    fn new((first, values): (usize, Vec<Triple>)) -> Self {
        let variance = |order: usize| values.iter().fold(0.0, |sum, v| sum + v[order] * v[order]);
        let std = [0, 1, 2].map(|order| variance(order).sqrt());
        Self { first, values, std }
    }
}

fn weighted(shapes: &[Triple], weights: &[f64]) -> Triple {
    shapes.iter().zip(weights).fold([0.0; 3], |sum, (shape, weight)| {
        [0, 1, 2].map(|order| sum[order] + weight * shape[order])
    })
}

fn shapes(family: Family, l: f64) -> Shapes {
    let polynomial =
        |[a, b, c]: Triple| (0, vec![[a, 0.0, 0.0], [b * l, b, 0.0], [c * l * l / 2.0, c * l, c]]);
    let growing = (NEAR_STD + STD_GROWTH * l, STD_GROWTH);
    Shapes::new(match family {
        Family::Perfect => (0, Vec::new()),
        Family::Polynomial => polynomial(POLYNOMIAL_STD),
        Family::Measured => polynomial(MEASURED_STD),
        Family::Camera | Family::Overconfident => bumps(CAMERA_LENGTH, l, growing),
        Family::Wiggly => bumps(WIGGLY_LENGTH, l, growing),
    })
}

/// Evenly spaced bumps exp(−2x²/length²), times a σ that has this value and growth at `l`.
/// Their sum correlates as exp(−Δl²/length²).
fn bumps(length: f64, l: f64, (sigma, growth): (f64, f64)) -> (usize, Vec<Triple>) {
    let spacing = length / BUMPS_PER_LENGTH;
    let height = (2.0 / (BUMPS_PER_LENGTH * PI.sqrt())).sqrt();
    let sharpness = 4.0 / (length * length);
    let bump = |index: usize| {
        let x = l - (index as f64 - BUMP_REACH as f64) * spacing;
        let value = height * libm::exp(-0.5 * sharpness * x * x);
        let slope = -sharpness * x * value;
        let bend = sharpness * (sharpness * x * x - 1.0) * value;
        [sigma * value, sigma * slope + growth * value, sigma * bend + 2.0 * growth * slope]
    };
    let first = (l / spacing).round() as usize;
    (first, (first..=first + 2 * BUMP_REACH).map(bump).collect())
}
