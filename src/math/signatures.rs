//! What a jump of the state would have done to a Kalman filter that does not expect it.
//!
//! This is the generalised likelihood ratio of Willsky and Jones (IEEE TAC 21, 1976). A hypothesis is a
//! state and an onset, with an unknown size. Its signature `μ` is the error, true less estimated, that a
//! jump of size 1 has left by now. It goes through `F` and `I − K·H` as the error does, so it is kept beside `P`.

pub use super::covariance::HYPOTHESES;
use crate::stored::stored;

/// What the innovations since its onset say of each hypothesis.
#[derive(Clone, Debug, Default)]
pub struct Likelihoods {
    /// `Σ g·ν/S` and `Σ g²/S`, where `g = H·μ`. Their ratio is the likeliest size.
    score: [f64; HYPOTHESES],
    information: [f64; HYPOTHESES],
}

stored!(Likelihoods { score: "score", information: "information" });

/// A hypothesis, given the innovations since its onset.
#[derive(Clone, Copy, Debug)]
pub struct Posterior {
    /// The logarithm of its odds against no jump.
    pub log_odds: f64,
    /// The mean and the variance of the jump.
    pub size: f64,
    pub variance: f64,
}

impl Likelihoods {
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

    /// Whether a jump of the very best size raises the logarithm of any hypothesis's odds by over `gain`.
    pub fn any_gains(&self, gain: f64) -> bool {
        let mut all = self.score.iter().zip(&self.information);
        all.any(|(score, information)| 0.5 * score * score > gain * information)
    }

    pub(super) fn forget(&mut self, hypothesis: usize) {
        (self.score[hypothesis], self.information[hypothesis]) = (0.0, 0.0);
    }

    /// Takes a measurement's `g/√S` and its `ν/√S`.
    #[inline(always)]
    pub(super) fn add(&mut self, seen: &[f64], innovation: f64) {
        for ((score, information), g) in self.score.iter_mut().zip(&mut self.information).zip(seen)
        {
            *score += g * innovation;
            *information += g * g;
        }
    }
}
