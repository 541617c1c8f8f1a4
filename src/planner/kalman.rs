//! A small Kalman filter with scalar measurements.

use std::array::from_fn;

use serde::{Deserialize, Serialize};

use super::noise::Noise;

pub const STATES: usize = 6;
pub type Vector = [f64; STATES];

#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub struct Filter {
    pub x: Vector,
    covariance: [Vector; STATES],
}

/// A measurement of `h·x`.
pub struct Measurement {
    pub h: Vector,
    pub value: f64,
    /// The least variance of its noise.
    pub variance: f64,
    /// A surprise this far beyond five standard deviations is a jump of the state `jumps`.
    pub gate: f64,
    pub jumps: usize,
}

#[inline(always)]
fn dot(a: &Vector, b: &Vector) -> f64 {
    a.iter().zip(b).map(|(a, b)| a * b).sum()
}

impl Filter {
    pub fn variance(&self, state: usize) -> f64 {
        self.covariance[state][state]
    }

    /// Makes a state independent of the others, with this variance.
    pub fn isolate(&mut self, state: usize, variance: f64) {
        self.covariance[state] = [0.0; STATES];
        self.covariance.iter_mut().for_each(|row| row[state] = 0.0);
        self.covariance[state][state] = variance;
    }

    /// Carries the covariance through `x[state] += row·x`, where `row[state]` is 0.
    #[inline(always)]
    pub fn shear(&mut self, state: usize, row: Vector) {
        let added: Vector = from_fn(|i| dot(&self.covariance[i], &row));
        for (i, added) in added.into_iter().enumerate() {
            self.covariance[state][i] += added;
            self.covariance[i][state] += added;
        }
        self.covariance[state][state] += dot(&added, &row);
    }

    /// Adds noise of this variance along `direction`.
    #[inline(always)]
    pub fn add_noise(&mut self, direction: Vector, variance: f64) {
        for (row, a) in self.covariance.iter_mut().zip(direction) {
            for (entry, b) in row.iter_mut().zip(direction) {
                *entry += a * b * variance;
            }
        }
    }

    /// Adds noise of this variance to one state.
    #[inline(always)]
    pub fn loosen(&mut self, state: usize, variance: f64) {
        self.covariance[state][state] += variance;
    }

    #[inline(always)]
    pub fn update(&mut self, measurement: &Measurement, noise: &mut Noise) {
        let Measurement { h, value, variance, gate, jumps } = *measurement;
        let ph: Vector = from_fn(|i| dot(&self.covariance[i], &h));
        let (surprise, expected) = (value - dot(&self.x, &h), dot(&ph, &h).max(0.0));
        let total = expected + variance.max(noise.variance());
        if surprise.abs() > gate && (surprise.abs() - gate).powi(2) > 25.0 * total {
            self.x[jumps] += surprise;
            return self.isolate(jumps, total);
        }
        noise.learn(surprise, expected, total);
        let inverse = 1.0 / (expected + variance.max(noise.variance()));
        self.x = from_fn(|i| self.x[i] + ph[i] * (surprise * inverse));
        self.add_noise(ph, -inverse);
    }
}
