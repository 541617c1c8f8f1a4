//! The reference and the target funnel along the horizon.

use serde::{Deserialize, Serialize};

use super::config::Config;
use super::lanes::Lanes;
use super::model::State;
use super::road::Curve;
use super::tracking::Start;

/// The belief at one node. Angles count from the road's tangent at node 0.
///
/// A steering bias is taken off the road here, so that the plan is the command itself.
#[derive(Clone, Copy, Debug, Default, Serialize, Deserialize)]
pub struct Target {
    /// `(0, θ_ref, κ_ref, v·dκ/ds)`.
    pub reference: State,
    /// Half the funnel's edge lengths, `ē/2`.
    pub half_width: Lanes,
    /// `s_i`, from node 0; in m.
    pub station: f64,
    /// `∫θ_ref ds` from node 0, in m.
    pub area: f64,
}

/// `Φ⁻¹(½ + ρ/2)`: the funnel's half-width in standard deviations.
pub fn quantile(rho: f64) -> f64 {
    // Bisection on erfc stays exact as ρ approaches 1, and runs once.
    let (mut low, mut high) = (0.0, 9.0);
    for _ in 0..64 {
        let middle = 0.5 * (low + high);
        if libm::erfc(middle * std::f64::consts::FRAC_1_SQRT_2) > 1.0 - rho {
            low = middle;
        } else {
            high = middle;
        }
    }
    low
}

/// Resamples the belief at the stations `s_i = Σ_{j<i} v_j·Ts`, and sizes the funnel.
#[inline(always)]
pub fn resample(
    config: &Config,
    quantile: f64,
    road: &Curve,
    start: &Start,
    speeds: &[f64],
    targets: &mut [Target],
) {
    let (first, bias) = (&start.road, start.bias);
    let mut walk = road.walk();
    let mut offset = OffsetVariance::new(config.belief_correlation_length);
    let mut s = 0.0;
    for (target, &v) in targets.iter_mut().zip(speeds) {
        let point = walk.at(first.s + s);
        let [theta_std, kappa_std, dkappa_std] = point.std;
        *target = Target {
            reference: Lanes([
                0.0,
                point.theta - first.theta - bias * s,
                point.kappa - bias,
                v * point.dkappa,
            ]),
            half_width: Lanes([offset.variance.sqrt(), theta_std, kappa_std, v * dkappa_std])
                * quantile,
            station: s,
            area: point.area - first.area - s * (first.theta + 0.5 * bias * s),
        };
        let length = v * config.horizon_dt;
        offset.step(length, theta_std);
        s += length;
    }
}

/// `Var(d_i) = Σ_{j<i} Σ_{l<i} a_j·a_l·exp(−|s_j − s_l|/L)` with `a_j = v_j·Ts·σ_θ(s_j)`, summed in
/// one pass.
struct OffsetVariance {
    variance: f64,
    /// `Σ_{j<i} a_j·exp(−(s_i − s_j)/L)`
    carried: f64,
    /// `1/L`; infinite for independent steps.
    decay_rate: f64,
    /// The last exponent and its exponential.
    decay: (f64, f64),
}

impl OffsetVariance {
    #[inline(always)]
    fn new(correlation_length: f64) -> Self {
        Self {
            variance: 0.0,
            carried: 0.0,
            decay_rate: 1.0 / correlation_length,
            decay: (f64::NAN, 0.0),
        }
    }

    #[inline(always)]
    fn step(&mut self, length: f64, theta_std: f64) {
        let a = length * theta_std;
        self.variance += a * (a + 2.0 * self.carried);
        let exponent = -length * self.decay_rate;
        // Speeds change little from step to step, and then a short series is exact to rounding.
        let x = exponent - self.decay.0;
        let factor = if x.abs() < 0.02 {
            const C: [f64; 6] =
                [1.0 / 2.0, 1.0 / 6.0, 1.0 / 24.0, 1.0 / 120.0, 1.0 / 720.0, 1.0 / 5040.0];
            let x2 = x * x;
            self.decay.1
                * ((1.0 + x)
                    + x2 * ((C[0] + x * C[1]) + x2 * ((C[2] + x * C[3]) + x2 * (C[4] + x * C[5]))))
        } else if self.decay_rate.is_finite() {
            libm::exp(exponent)
        } else {
            0.0
        };
        self.decay = (exponent, factor);
        self.carried = (self.carried + a) * factor;
    }
}
