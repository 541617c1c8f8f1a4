//! The most probable unknowns, by Gauss-Newton steps on whitened residuals, and how sure they are.
//!
//! Wind, crossfall and a camera's errors last for seconds, so each channel's noise is taken to be a
//! first-order autoregression with heavy tails. Its two numbers are estimated anew before each step.

use nalgebra::{DMatrix, DVector};

use super::model::{Prior, UNKNOWNS, Unknowns};
use super::residuals::{CHANNELS, INFLATION, LEAST_NOISE, Record, Residual};

const MAX_STEPS: usize = 40;
/// A step that gains less than this in the logarithm of the probability ends the search.
const SETTLED: f64 = 0.01;
/// Derivatives are taken over this share of a prior's deviation.
const NUDGE: f64 = 1e-3;
/// The strongest correlation of one residual with the one before.
const MOST_CORRELATION: f64 = 0.9;
/// The degrees of freedom of the noise's Student distribution.
const TAILS: f64 = 5.0;
/// The median of a standard normal's size.
const MEDIAN: f64 = 0.6745;
/// Errors that lie further apart than this count as independent, in s.
const BLOCK: f64 = 10.0;

/// Vectors and matrices count the unknowns in their priors' deviations.
pub struct Fit {
    pub best: Unknowns,
    priors: [Prior; UNKNOWNS],
    /// By the noise's model, and by how the blocks of the drive really differ.
    covariances: [DMatrix<f64>; 2],
}

/// A channel's correlation, and the deviation of what is new in each residual.
type Noise = [(f64, f64); CHANNELS];

impl Fit {
    pub fn new(records: &[Record], priors: [Prior; UNKNOWNS]) -> Option<Self> {
        let residuals =
            |x: &Unknowns| records.iter().flat_map(|r| r.residuals(x)).collect::<Vec<_>>();
        let from_prior = |x: &Unknowns| {
            DVector::from_fn(UNKNOWNS, |i, _| (x[i] - priors[i].mean) / priors[i].std)
        };
        let (mut best, mut steps) = (priors.map(|prior| prior.mean), 0);
        loop {
            let raw = residuals(&best);
            let noise = noise(&raw);
            let whitened = |x: &Unknowns| whiten(&residuals(x), &noise);
            let errors = whiten(&raw, &noise);
            let weights = errors.map(|error| ((TAILS + 1.0) / (TAILS + error * error)).sqrt());
            let mut jacobian = DMatrix::zeros(errors.len(), UNKNOWNS);
            for (i, mut column) in jacobian.column_iter_mut().enumerate() {
                let mut nudged = best;
                nudged[i] += NUDGE * priors[i].std;
                column.copy_from(&((whitened(&nudged) - &errors) / NUDGE).component_mul(&weights));
            }
            let weighted = errors.component_mul(&weights);
            let information = jacobian.tr_mul(&jacobian) + DMatrix::identity(UNKNOWNS, UNKNOWNS);
            let gradient = jacobian.tr_mul(&weighted) + from_prior(&best);

            let cost = |x: &Unknowns| {
                let tail = |error: &f64| (TAILS + 1.0) * (error * error / TAILS).ln_1p();
                0.5 * (whitened(x).iter().map(tail).sum::<f64>() + from_prior(x).norm_squared())
            };
            let present = cost(&best);
            let trials = (0..8).filter_map(|trial| {
                let damping = if trial == 0 { 0.0 } else { 10_f64.powi(trial - 1) };
                step(&best, &priors, (&information, &gradient), damping)
            });
            let better = trials.map(|x| (x, present - cost(&x))).find(|(_, gain)| *gain > 0.0);
            steps += 1;
            match better.filter(|(_, gain)| *gain > SETTLED && steps < MAX_STEPS) {
                Some((x, _)) => best = x,
                None => {
                    let covariance = information.try_inverse().filter(|_| present.is_finite())?;
                    let sandwich = &covariance * scatter(&raw, &jacobian, &weighted) * &covariance;
                    return Some(Self { best, priors, covariances: [covariance, sandwich] });
                }
            }
        }
    }

    /// The `value` of the best unknowns, and the larger of its two standard deviations.
    pub fn estimate(&self, value: &dyn Fn(&Unknowns) -> f64) -> (f64, f64) {
        let slope = DVector::from_fn(UNKNOWNS, |i, _| {
            let mut nudged = self.best;
            nudged[i] += NUDGE * self.priors[i].std;
            (value(&nudged) - value(&self.best)) / NUDGE
        });
        let [by_model, by_blocks] = self.covariances.each_ref().map(|c| slope.dot(&(c * &slope)));
        (value(&self.best), by_model.max(by_blocks).sqrt())
    }
}

/// A step of Levenberg's from `x`, in which an unknown that presses against its bound stays there.
fn step(
    x: &Unknowns,
    priors: &[Prior; UNKNOWNS],
    (information, gradient): (&DMatrix<f64>, &DVector<f64>),
    damping: f64,
) -> Option<Unknowns> {
    let mut damped = information.clone();
    for (i, prior) in priors.iter().enumerate() {
        let is_held = if gradient[i] > 0.0 { x[i] <= prior.low } else { x[i] >= prior.high };
        damped[(i, i)] += if is_held { 1e20 } else { damping };
    }
    let change = damped.cholesky()?.solve(gradient);
    Some(std::array::from_fn(|i| {
        (x[i] - change[i] * priors[i].std).clamp(priors[i].low, priors[i].high)
    }))
}

/// Each residual with the one before it in its channel and stretch, if there is one.
fn with_last(residuals: &[Residual]) -> impl Iterator<Item = (Residual, Option<f64>)> {
    residuals.iter().enumerate().map(|(i, &now)| {
        let last = residuals[..i]
            .last()
            .filter(|last| last.channel == now.channel && last.time < now.time);
        (now, last.map(|last| last.value))
    })
}

fn noise(residuals: &[Residual]) -> Noise {
    std::array::from_fn(|channel| {
        let pairs = with_last(residuals).filter(|(now, _)| now.channel == channel);
        let pairs: Vec<_> = pairs.filter_map(|(now, last)| Some((now.value, last?))).collect();
        let deviation = |correlation: f64| {
            let mut sizes: Vec<_> =
                pairs.iter().map(|(now, last)| (now - correlation * last).abs()).collect();
            sizes.sort_by(f64::total_cmp);
            sizes.get(sizes.len() / 2).map_or(1.0, |median| median / MEDIAN)
        };
        // From the spreads of sums and differences, which an outlier does not move.
        let [sum, difference] = [-1.0, 1.0].map(|sign| deviation(sign).powi(2) + f64::MIN_POSITIVE);
        let correlation = ((sum - difference) / (sum + difference)).clamp(0.0, MOST_CORRELATION);
        (correlation, INFLATION[channel] * deviation(correlation).max(LEAST_NOISE[channel]))
    })
}

fn whiten(residuals: &[Residual], noise: &Noise) -> DVector<f64> {
    let white = with_last(residuals).map(|(now, last)| {
        let (correlation, deviation) = noise[now.channel];
        let first = || now.value * (1.0 - correlation * correlation).sqrt();
        last.map_or_else(first, |last| now.value - correlation * last) / deviation
    });
    DVector::from_iterator(residuals.len(), white)
}

/// The covariance of the gradient, from the parts that the blocks of time add to it, and from the prior.
fn scatter(residuals: &[Residual], jacobian: &DMatrix<f64>, errors: &DVector<f64>) -> DMatrix<f64> {
    let (mut sum, mut start) = (DMatrix::identity(UNKNOWNS, UNKNOWNS), 0);
    let block = |residual: &Residual| (residual.channel, (residual.time / BLOCK) as usize);
    for length in residuals.chunk_by(|a, b| block(a) == block(b)).map(<[_]>::len) {
        let part = jacobian.rows(start, length).tr_mul(&errors.rows(start, length));
        sum += &part * part.transpose();
        start += length;
    }
    sum
}
