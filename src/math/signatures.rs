//! What a jump of the state would have done to a Kalman filter that does not expect it.
//!
//! This is the generalised likelihood ratio of Willsky and Jones (IEEE TAC 21, 1976). A hypothesis is a
//! direction of the state and an onset, with an unknown size. Its signature `μ` is the error, true less
//! estimated, that a jump of size 1 has left by now. It goes through `F` and `I − K·H` as the error does.

use super::kalman::{STATES, Vector};
use super::vector::{Task, Vector as Four, dispatch};
use crate::stored::stored;

pub const HYPOTHESES: usize = 20;

/// A number for each hypothesis.
pub type Each = [f64; HYPOTHESES];

#[derive(Clone, Debug)]
#[repr(C, align(64))]
pub struct Signatures {
    /// `μ`, by state.
    pub(super) errors: [Each; STATES],
    /// `Σ g·ν/S` and `Σ g²/S` since the onset, where `g = H·μ`. Their ratio is the likeliest size.
    score: Each,
    information: Each,
}

stored!(Signatures { errors: "errors", score: "score", information: "information" });

impl Default for Signatures {
    fn default() -> Self {
        let zero = [0.0; HYPOTHESES];
        Self { errors: [zero; STATES], score: zero, information: zero }
    }
}

/// A hypothesis, given the innovations since its onset.
#[derive(Clone, Copy, Debug)]
pub struct Posterior {
    /// The logarithm of its odds against no jump.
    pub log_odds: f64,
    /// The mean and the variance of the jump.
    pub size: f64,
    pub variance: f64,
}

impl Signatures {
    /// That of a hypothesis with these `prior` odds, for a jump of the standard deviation `std`.
    pub fn posterior(&self, hypothesis: usize, prior: f64, std: f64) -> Posterior {
        let score = self.score[hypothesis];
        let variance = (self.information[hypothesis] + (std * std).recip()).recip();
        let size = score * variance;
        let log_odds = 0.5 * score * size + libm::log(prior * variance.sqrt() / std);
        Posterior { log_odds, size, variance }
    }

    /// The same for a jump that may be far larger than `usual`. Its prior has the tails of Cauchy's.
    pub fn heavy_tailed(&self, hypothesis: usize, prior: f64, usual: f64) -> Posterior {
        let (score, information) = (self.score[hypothesis], self.information[hypothesis]);
        let shown = (score * score - information).max(0.0) / information.powi(2).max(1e-100);
        let std = (usual * usual + shown).sqrt();
        self.posterior(hypothesis, prior * usual / std, std)
    }

    /// Makes a hypothesis that of a jump along `direction`, now.
    pub fn begin(&mut self, hypothesis: usize, direction: &Vector) {
        self.errors.iter_mut().zip(direction).for_each(|(errors, x)| errors[hypothesis] = *x);
        (self.score[hypothesis], self.information[hypothesis]) = (0.0, 0.0);
    }

    pub fn error(&self, hypothesis: usize) -> Vector {
        Vector::from_fn(|state, _| self.errors[state][hypothesis])
    }

    /// `h·μ`.
    pub(super) fn along(&self, h: &Vector) -> Each {
        dispatch(Along(self, h))
    }

    /// Takes a measurement with the row `h`, the `innovation` `ν` of this `variance` `S`, and `P·Hᵀ`.
    pub(super) fn correct(&mut self, h: &Vector, innovation: f64, variance: f64, cross: &Vector) {
        let seen = self.along(h);
        dispatch(Correct { signatures: self, seen, innovation, variance, cross });
    }
}

struct Along<'a>(&'a Signatures, &'a Vector);

impl Task for Along<'_> {
    type Output = Each;

    #[inline(always)]
    fn run<V: Four>(self) -> Each {
        let mut sums = [0.0; HYPOTHESES];
        for (errors, &slope) in self.0.errors.iter().zip(self.1.as_slice()) {
            if slope != 0.0 {
                sums.iter_mut().zip(errors).for_each(|(sum, error)| *sum += slope * error);
            }
        }
        sums
    }
}

struct Correct<'a> {
    signatures: &'a mut Signatures,
    seen: Each,
    innovation: f64,
    variance: f64,
    cross: &'a Vector,
}

impl Task for Correct<'_> {
    type Output = ();

    #[inline(always)]
    fn run<V: Four>(self) {
        let (Signatures { errors, score, information }, seen) = (self.signatures, self.seen);
        let weight = self.variance.recip();
        for ((score, information), g) in score.iter_mut().zip(information).zip(seen) {
            *score += g * weight * self.innovation;
            *information += g * weight * g;
        }
        for (errors, &cross) in errors.iter_mut().zip(self.cross.as_slice()) {
            if cross != 0.0 {
                let gain = cross * weight;
                errors.iter_mut().zip(&seen).for_each(|(error, g)| *error -= gain * g);
            }
        }
    }
}
